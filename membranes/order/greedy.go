package order

import (
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// greedy restores nodes in the order of the least added pairs for the cost saved.
//
// A node's key is about its gain, which is the weight that it brings to the
// largest component next to it, times the size of that component. The size is
// rounded, so that a growing component outdates the keys around it only now and then.
type greedy struct {
	*components
	rng      *random.Source
	sequence []node
	work     int64

	// outlook is added to the size of each component. If it is large, a cheap node is not restored
	// early just because it joins nothing yet, and the order peels such nodes off a giant component.
	outlook float64

	scales       []float64 // by node: one over its cost, with noise
	gains, bases []int32   // by node: its gain and that size, or less
	queue        queue
	next         []node  // by vertex: the next in the ring of its component
	counts       []int32 // by root: the vertices of its component
	stamps       []int32
	stamp        int32
}

// newGreedy starts with every node removed. Noise is the most by which it misjudges a cost, as a share.
func newGreedy(g *graph, rng *random.Source, noise float64) *greedy {
	n, vertices := g.nodes(), len(g.weights)
	r := &greedy{
		components: newComponents(g), rng: rng, sequence: make([]node, 0, n),
		scales: make([]float64, n), gains: make([]int32, n), bases: make([]int32, n), queue: newQueue(n),
		next: identity(vertices), counts: slices.Repeat([]int32{1}, vertices), stamps: make([]int32, vertices),
	}
	for v, cost := range g.costs {
		r.scales[v] = (1 + noise*rng.Float()) / cost
	}
	return r
}

// restoreInOrder restores nodes as they are listed.
func (r *greedy) restoreInOrder(nodes []node) {
	for _, v := range nodes {
		r.take(v)
	}
}

// restoreBest restores nodes in the greedy order, or once stop returns true, in any.
func (r *greedy) restoreBest(nodes []node, stop func() bool) {
	for _, v := range nodes {
		r.queue.set(v, r.rate(v))
	}
	for turn := 1; len(r.queue.entries) > 0; turn++ {
		if turn%greedyClockInterval == 0 && stop() {
			r.restoreInOrder(r.queue.drain())
			return
		}
		first := r.queue.entries[0]
		if key := r.rate(first.v); key > first.key {
			r.queue.set(first.v, key)
			continue
		}
		r.queue.pop()
		r.take(first.v)
	}
}

// rate measures a node's gain, and returns its key.
func (r *greedy) rate(v node) float64 {
	r.stamp++
	r.work += greedyStepWork + int64(len(r.row(v)))
	total, base := r.weights[v], int32(0)
	for _, u := range r.row(v) {
		if r.links[u] == none {
			continue
		}
		if root := r.root(u); r.stamps[root] != r.stamp {
			r.stamps[root] = r.stamp
			total, base = total+r.sizes[root], max(base, r.sizes[root])
		}
	}
	r.gains[v], r.bases[v] = total-base, base
	return r.key(v)
}

func (r *greedy) key(v node) float64 {
	const dropped = 52 - roundedSizeBits // of a float64's mantissa
	base := math.Float64frombits(math.Float64bits(float64(r.bases[v])) >> dropped << dropped)
	gain, degree := float64(r.gains[v]), float64(len(r.row(v)))
	tieBreak := degree / (degree + tieBreakDegree)
	return (gain*(r.outlook+base+(gain-1)/2) + tieBreak) * r.scales[v]
}

// take restores a node. A waiting neighbour of the smaller components that it
// joins may now gain less, which a queue that only looks at its top would miss.
func (r *greedy) take(v node) {
	r.restore(v)
	r.sequence = append(r.sequence, v)
	r.work += int64(len(r.row(v)))
	longest := node(none)
	for _, root := range r.joined {
		if longest == none || r.counts[root] > r.counts[longest] {
			longest = root
		}
	}
	for _, root := range r.joined {
		if root != longest && len(r.queue.entries) > 0 {
			r.discount(root)
		}
		r.counts[v] += r.counts[root]
		r.next[v], r.next[root] = r.next[root], r.next[v]
	}
}

// discount takes a component's size off the gains of the waiting nodes around it.
func (r *greedy) discount(root node) {
	r.stamp++
	for member := r.next[root]; ; member = r.next[member] {
		r.work += int64(len(r.row(member)))
		for _, u := range r.row(member) {
			if r.links[u] == none && r.stamps[u] != r.stamp && r.queue.has(u) {
				r.stamps[u], r.gains[u] = r.stamp, max(r.weights[u], r.gains[u]-r.sizes[root])
				r.queue.set(u, r.key(u))
			}
		}
		if member == root {
			return
		}
	}
}
