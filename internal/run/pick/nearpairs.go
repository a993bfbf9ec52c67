package pick

import (
	"math/bits"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// nearPairs counts the pairs within some hops that one removed node would bring
// back. It looks only at that node's surroundings: a path of at most so many hops
// between two nodes that it joins never leaves them.
type nearPairs struct {
	graph   *evaluator.Graph
	removed evaluator.Set
	hops    int

	ball     []evaluator.Node // the spared node, and the kept ones within the hops of it, nearest first
	distance []int32          // from the spared node; 0 outside the ball, and for that node itself
	// Bit i of these words is for source i of a batch.
	reached, fresh, next []uint64
}

const batchSources = 64

func newNearPairs(g *evaluator.Graph, removed evaluator.Set, hops int) *nearPairs {
	n := g.Nodes()
	return &nearPairs{
		graph: g, removed: removed, hops: min(hops, n), distance: make([]int32, n),
		reached: make([]uint64, n), fresh: make([]uint64, n), next: make([]uint64, n),
	}
}

// through returns the near pairs that come back if v alone is spared.
func (n *nearPairs) through(v evaluator.Node) int64 {
	n.surround(v)
	others := n.ball[1:]
	back := int64(len(others))
	// Of two nodes that v joins, the nearer is within half the hops of it. A batch's sources are equally near.
	for from := 0; from < len(others) && 2*int(n.distance[others[from]]) <= n.hops; {
		to := from + 1
		for to < min(len(others), from+batchSources) && n.distance[others[to]] == n.distance[others[from]] {
			to++
		}
		back += n.joined(others, from, to)
		from = to
	}
	for _, u := range others {
		n.distance[u] = 0
	}
	return back
}

func (n *nearPairs) surround(v evaluator.Node) {
	n.ball = append(n.ball[:0], v)
	for head := 0; head < len(n.ball) && int(n.distance[n.ball[head]]) < n.hops; head++ {
		at := n.ball[head]
		for _, u := range n.graph.Neighbours(at) {
			if n.distance[u] == 0 && !n.removed.Has(u) {
				n.distance[u], n.ball = n.distance[at]+1, append(n.ball, u)
			}
		}
	}
}

// joined counts the pairs of a source in others[from:to] and a later node that are near only through the spared node.
func (n *nearPairs) joined(others []evaluator.Node, from, to int) (pairs int64) {
	n.spread(others[from:to])
	reach := int32(n.hops) - n.distance[others[from]]
	for i := from + 1; i < len(others) && n.distance[others[i]] <= reach; i++ {
		earlier := ^uint64(0) >> (batchSources - (min(i, to) - from))
		pairs += int64(bits.OnesCount64(earlier &^ n.reached[others[i]]))
	}
	for _, u := range others {
		n.reached[u], n.fresh[u] = 0, 0
	}
	return pairs
}

// spread marks what each source reaches within the hops, without the spared node.
func (n *nearPairs) spread(sources []evaluator.Node) {
	for i, u := range sources {
		n.reached[u], n.fresh[u] = 1<<i, 1<<i
	}
	rim := sources
	for hop := 0; hop < n.hops && len(rim) > 0; hop++ {
		var wider []evaluator.Node
		for _, at := range rim {
			for _, u := range n.graph.Neighbours(at) {
				if arriving := n.fresh[at] &^ n.reached[u]; arriving != 0 && n.distance[u] != 0 {
					if n.next[u] == 0 {
						wider = append(wider, u)
					}
					n.reached[u] |= arriving
					n.next[u] |= arriving
				}
			}
		}
		for _, u := range wider {
			n.fresh[u], n.next[u] = n.next[u], 0
		}
		rim = wider
	}
}
