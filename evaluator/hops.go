package evaluator

import (
	"math/bits"
	"slices"
)

const (
	batchSources  = 64 // a bit of a word for each
	pullAdvantage = 3  // a hop pulls unless that reads so many times the edges that a push writes
	deepFactor    = 3  // a component is deep if its breadth-first levels outnumber so many times the logarithm of its size

	// The work of the steps, in ticks.
	ticksPerVisit = 3
	pushTicks     = 2 // for an edge that is written along; one that is only read takes 1
	nodeTicks     = 6
)

// hopCounter counts the near pairs of one component at a time. It runs 64
// breadth-first searches at once, one in each bit of a word.
type hopCounter struct {
	// The component is copied with its nodes numbered so that each batch of sources lies close together.
	numbers []Node // by the graph's node
	offsets []int32
	targets []Node

	reach                  []reach  // by number
	latest                 []uint64 // likewise: the sources that reached a node in the last hop
	rim, arrivals, touched []Node   // the nodes with bits in latest, in next, and in seen
	ticks                  int64
}

// reach is the sources that have reached a node, and those that arrive in this hop. They
// share a cache line, since a large graph's count waits mostly for memory.
type reach struct{ seen, next uint64 }

// EvaluateWhile is [Evaluator.Evaluate] for a caller that may have to stop. A count of near
// pairs calls proceed now and then, with its work so far in edge visits. If that
// returns false, so does EvaluateWhile, and the point means nothing.
func (e *Evaluator) EvaluateWhile(removed Set, proceed func(work int64) bool) (Point, bool) {
	if e.problem.question.Hops == 0 {
		return e.Evaluate(removed), true
	}
	pairs, whole := e.nearPairs(removed, proceed)
	return Point{Cost: e.costOf(removed), Pairs: pairs}, whole
}

func (e *Evaluator) nearPairs(removed Set, proceed func(work int64) bool) (pairs int64, whole bool) {
	g, hops, c := e.problem.graph, e.problem.question.Hops, &e.hops
	if counted := e.problem.hopsWork > 0; counted && removed.Len() == 0 {
		return e.problem.intact, true
	}
	if n := g.Nodes(); c.numbers == nil {
		c.numbers, c.arrivals = make([]Node, n), make([]Node, n+1)
		c.reach, c.latest = make([]reach, n), make([]uint64, n)
	}
	going := true
	c.ticks = int64(nodeTicks*g.Nodes() + 2*pushTicks*g.Edges())
	e.Components(removed, func(members []Node) {
		depth := 0
		if going && len(members)-1 > hops {
			depth = c.load(g, removed, members)
		}
		if 2*depth <= hops { // every pair is near, by way of the first member
			pairs += PairsAmong(len(members))
			return
		}
		if depth > deepFactor*bits.Len(uint(len(members))) {
			c.load(g, removed, c.inClusters(members))
		}
		for first := 0; first < len(members) && going; first += batchSources {
			pairs += c.count(first, min(first+batchSources, len(members)), hops)
			going = proceed(c.work())
		}
	})
	return pairs, going && proceed(c.work())
}

// EvaluationWork returns the work, in edge visits, of counting the pairs of the whole graph. Evaluating a set mostly takes less.
func (p *Problem) EvaluationWork() int64 {
	return max(p.hopsWork, int64(p.graph.Nodes()+2*p.graph.Edges()))
}

func (c *hopCounter) work() int64 { return c.ticks / ticksPerVisit }

func (c *hopCounter) row(v Node) []Node { return c.targets[c.offsets[v]:c.offsets[v+1]] }

// load copies a component. If its members are in breadth-first order, it returns the depth of the last.
func (c *hopCounter) load(g *Graph, removed Set, members []Node) (depth int) {
	for i, v := range members {
		c.numbers[v] = Node(i)
	}
	c.offsets, c.targets = append(c.offsets[:0], 0), c.targets[:0]
	var levelLast, reached Node
	for i, v := range members {
		if Node(i) > levelLast {
			depth, levelLast = depth+1, reached
		}
		for _, u := range g.Neighbours(v) {
			if !removed.Has(u) {
				c.targets, reached = append(c.targets, c.numbers[u]), max(reached, c.numbers[u])
			}
		}
		c.offsets = append(c.offsets, int32(len(c.targets)))
	}
	c.ticks += int64(nodeTicks * (len(members) + len(c.targets)))
	return depth
}

// inClusters orders the loaded members so that each batch is a few compact clusters. The
// breadth-first levels of a road network are thin rings, whose searches would share few steps.
func (c *hopCounter) inClusters(members []Node) []Node {
	order, placed := make([]Node, 0, len(members)), NewSet(len(members))
	place := func(v Node) {
		if !placed.Has(v) {
			placed.Add(v)
			order = append(order, v)
		}
	}
	for seed := range Node(len(members)) {
		head := len(order)
		end := (head/batchSources + 1) * batchSources
		for place(seed); head < len(order) && len(order) < end; head++ {
			for _, u := range c.row(order[head]) {
				place(u)
			}
		}
	}
	for i, v := range order {
		order[i] = members[v]
	}
	return order
}

// count returns the near pairs of the loaded component whose lower number is from first up to end.
func (c *hopCounter) count(first, end, hops int) (pairs int64) {
	c.rim, c.touched = c.rim[:0], c.touched[:0]
	volume := int(c.offsets[end] - c.offsets[first])
	for v := first; v < end; v++ {
		c.reach[v].seen, c.latest[v] = 1<<(v-first), 1<<(v-first)
		c.rim, c.touched = append(c.rim, Node(v)), append(c.touched, Node(v))
	}
	for ; hops > 0 && len(c.rim) > 0; hops-- {
		switch {
		case hops > 1 && len(c.targets) < pullAdvantage*volume:
			volume = c.advance(c.pull())
		case hops > 1:
			volume = c.advance(c.push(volume))
		case len(c.targets)-int(c.offsets[first]) < pullAdvantage*volume:
			pairs = c.pullLast(first)
		default:
			pairs = c.pushLast(first, volume)
		}
	}
	for _, v := range c.touched {
		pairs += earlier(c.reach[v].seen, int(v)-first)
		c.reach[v].seen, c.latest[v] = 0, 0
	}
	c.ticks += int64(nodeTicks * len(c.touched) / 2)
	return pairs
}

// earlier counts those of some sources that come before a place in their batch.
func earlier(sources uint64, place int) int64 {
	return int64(bits.OnesCount64(sources & (1<<uint(max(0, place)) - 1)))
}

// push makes a hop from the rim, which has so many edges, and returns the nodes that it arrives at.
func (c *hopCounter) push(volume int) []Node {
	reach, arrivals, size := c.reach, c.arrivals, 0
	for _, v := range c.rim {
		sources := c.latest[v]
		for _, u := range c.row(v) {
			// Whether u is new is unpredictable, so it is queued without a branch.
			known, fresh := reach[u].next, 0
			if known == 0 {
				fresh = 1
			}
			arrivals[size], reach[u].next = u, known|sources
			size += fresh
		}
	}
	c.ticks += int64(pushTicks*volume + nodeTicks*len(c.rim))
	return arrivals[:size]
}

// pull makes the same hop by asking every node's neighbours, which is quicker when the rim is large.
func (c *hopCounter) pull() []Node {
	arrivals := c.arrivals[:0]
	for v := range Node(len(c.offsets) - 1) {
		if sources := c.arriving(v); sources != 0 {
			c.reach[v].next, arrivals = sources, append(arrivals, v)
		}
	}
	c.ticks += int64(len(c.targets) + nodeTicks*len(c.offsets))
	return arrivals
}

// pushLast returns the pairs that the last hop adds, without recording them.
func (c *hopCounter) pushLast(first, volume int) (pairs int64) {
	arrivals := c.push(volume)
	for _, v := range arrivals {
		at := &c.reach[v]
		pairs += earlier(at.next&^at.seen, int(v)-first)
		at.next = 0
	}
	c.ticks += int64(nodeTicks * len(arrivals))
	return pairs
}

// pullLast is pushLast for a large rim.
func (c *hopCounter) pullLast(first int) (pairs int64) {
	for v := first; v < len(c.offsets)-1; v++ {
		pairs += earlier(c.arriving(Node(v)), v-first)
	}
	c.ticks += int64(len(c.targets) - int(c.offsets[first]) + nodeTicks*(len(c.offsets)-first))
	return pairs
}

// arriving returns the sources that reach v for the first time in this hop.
func (c *hopCounter) arriving(v Node) (sources uint64) {
	latest := c.latest
	for _, u := range c.row(v) {
		sources |= latest[u]
	}
	return sources &^ c.reach[v].seen
}

// advance makes a rim of the arrivals that some source reaches for the first time, and returns its edges.
func (c *hopCounter) advance(arrivals []Node) (volume int) {
	for _, v := range c.rim {
		c.latest[v] = 0
	}
	rim, touched := slices.Grow(c.rim[:0], len(arrivals)), c.touched
	for _, v := range arrivals {
		seen := c.reach[v].seen
		if fresh := c.reach[v].next &^ seen; fresh != 0 {
			if seen == 0 {
				touched = append(touched, v)
			}
			c.reach[v].seen, c.latest[v] = seen|fresh, fresh
			rim, volume = append(rim, v), volume+int(c.offsets[v+1]-c.offsets[v])
		}
		c.reach[v].next = 0
	}
	c.rim, c.touched = rim, touched
	c.ticks += int64(nodeTicks * len(arrivals))
	return volume
}
