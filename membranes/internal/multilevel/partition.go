package multilevel

import "github.com/cndp-actors/cndp-actors/evaluator"

// partition puts each vertex of a level into a group. A group weighs as much as
// its vertices and its uncut nets.
type partition struct {
	h      *hypergraph
	groups []int32 // by vertex
	totals []total // by group
	unused []int32 // groups without a vertex
	pairs  float64 // within the groups
	cost   float64 // of the cut nets
	cut    int     // nets
	limit  int32   // if positive, pairs holds the overflow; see [Limit]

	spare []int32 // for the next value of groups
}

type total struct {
	weight   int32
	vertices int32

	// These are scratch for the move on trial: the nets that it would bring into this group.
	netWeight int32
	netCost   float32
}

func pairsAmong(weight int32) float64 { return float64(evaluator.PairsAmong(int(weight))) }

func (s *partition) isCut(e *net) bool { return e.sum != uint64(e.size)*hash(s.groups[e.first]) }

// load starts on a level whose groups are set. It splits each group into its
// connected parts, which can only lower the pairs.
func (s *partition) load(h *hypergraph) {
	s.h = h
	parents := Zeroed(s.spare, h.vertices())
	for x := range parents {
		parents[x] = int32(x)
	}
	root := func(x int32) int32 {
		for parents[x] != x {
			parents[x] = parents[parents[x]]
			x = parents[x]
		}
		return x
	}
	for i := range h.nets {
		e := &h.nets[i]
		pins, group := h.pinsOf(e), s.groups[e.first]
		e.sum = 0
		for _, x := range pins[1:] {
			if s.groups[x] != group {
				e.sum = 1 // marks it as cut, until the groups have their numbers
				break
			}
		}
		if e.sum == 0 {
			for _, x := range pins[1:] {
				a, b := root(x), root(e.first)
				parents[max(a, b)] = min(a, b)
			}
		}
	}

	s.totals, s.unused, s.pairs, s.cost, s.cut = s.totals[:0], s.unused[:0], 0, 0, 0
	for x, parent := range parents {
		if parent == int32(x) {
			s.groups[x] = int32(len(s.totals))
			s.totals = append(s.totals, total{})
		} else {
			s.groups[x] = s.groups[parent] // a parent comes before its children
		}
		t := &s.totals[s.groups[x]]
		t.weight += h.weights[x]
		t.vertices++
	}
	s.spare = parents
	for i := range h.nets {
		e := &h.nets[i]
		if e.sum == 0 {
			e.sum = uint64(e.size) * hash(s.groups[e.first])
		} else {
			e.sum = 0
			for _, x := range h.pinsOf(e) {
				e.sum += hash(s.groups[x])
			}
		}
		if s.isCut(e) {
			s.cost += float64(e.cost)
			s.cut++
		} else {
			s.totals[s.groups[e.first]].weight += e.weight
		}
	}
	for _, t := range s.totals {
		s.pairs += s.harm(t.weight)
	}
}

// project carries the groups to the next finer level.
func (s *partition) project(fine *hypergraph) {
	groups := Zeroed(s.spare, fine.vertices())
	for x, c := range fine.coarser {
		groups[x] = s.groups[c]
	}
	s.groups, s.spare = groups, s.groups
}

func (s *partition) newGroup() int32 {
	if n := len(s.unused); n > 0 {
		g := s.unused[n-1]
		s.unused = s.unused[:n-1]
		return g
	}
	s.totals = append(s.totals, total{})
	return int32(len(s.totals) - 1)
}

func (s *partition) resize(g, weight, vertices int32) {
	t := &s.totals[g]
	s.pairs += s.harm(t.weight+weight) - s.harm(t.weight)
	t.weight += weight
	if t.vertices += vertices; t.vertices == 0 {
		s.unused = append(s.unused, g)
	}
}

// quotient is a partition as a graph: a kept node for each group, and a removed one for each cut net.
type quotient struct {
	Graph
	merger Merger
}

// mergeGroups merges groups greedily while more returns true for the rate of
// the next merge and the cost so far. It returns the last rate that it met.
func (p *Partitioner) mergeGroups(more func(rate, cost float64) bool) (rate float64) {
	q, h := &p.quotient, p.h
	groups := len(p.totals)
	q.Offsets, q.Targets, q.Weights, q.Costs = Zeroed(q.Offsets, groups+1), q.Targets[:0], q.Weights[:0], Zeroed(q.Costs, groups)
	for _, t := range p.totals {
		q.Weights = append(q.Weights, t.weight)
	}
	removed := evaluator.NewSet(groups + p.cut)
	for i := range h.nets {
		if e := &h.nets[i]; p.isCut(e) {
			last := int32(none)
			for _, x := range h.pinsOf(e) {
				if p.groups[x] != last {
					last = p.groups[x]
					q.Targets = append(q.Targets, last)
				}
			}
			removed.Add(node(q.Nodes()))
			q.Offsets, q.Weights, q.Costs = append(q.Offsets, int32(len(q.Targets))), append(q.Weights, e.weight), append(q.Costs, e.cost)
		}
	}

	// A bundle is restored whole, since its first node has already merged the groups.
	cost, merged := p.cost, false
	for step := range q.merger.Restorations(&q.Graph, removed) {
		if step.First {
			if rate = step.Rate; !more(rate, cost) {
				break
			}
		}
		cost, merged = cost-float64(q.Costs[step.Node]), true
	}
	p.work += q.merger.Work + int64(len(h.nets))
	q.merger.Work = 0
	if merged {
		for x, g := range p.groups {
			p.groups[x] = q.merger.root(g)
		}
		p.load(h)
		p.work += 2 * h.size()
	}
	return rate
}
