package centrality

import (
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Front returns the nondominated prefixes of an order, thinned to at most size.
func Front(p *evaluator.Problem, order []evaluator.Node, size int) evaluator.Front {
	if p.Question().Hops > 0 {
		return sampledFront(p, order, size)
	}
	var points []evaluator.Point
	var lengths []int
	var cost evaluator.Cost
	for length, pairs := range pairsAlong(p, order) {
		if length > 0 {
			cost += p.Cost(order[length-1])
		}
		last := len(points) - 1
		if last >= 0 && pairs == points[last].Pairs {
			continue
		}
		if last >= 0 && cost == points[last].Cost {
			points, lengths = points[:last], lengths[:last]
		}
		points, lengths = append(points, evaluator.Point{Cost: cost, Pairs: pairs}), append(lengths, length)
	}
	var front evaluator.Front
	removed, length := evaluator.NewSet(p.Graph().Nodes()), 0
	for _, i := range evaluator.ThinByRegret(points, size) {
		for ; length < lengths[i]; length++ {
			removed.Add(order[length])
		}
		front = append(front, evaluator.Solution{Point: points[i], Removed: slices.Clone(removed)})
	}
	return front
}

// pairsAlong returns the pairs left by each prefix of an order. It puts the
// nodes back from the end, where components only ever unite.
func pairsAlong(p *evaluator.Problem, order []evaluator.Node) []int64 {
	g := p.Graph()
	leaders, sizes := make([]evaluator.Node, g.Nodes()), make([]int64, g.Nodes())
	find := func(v evaluator.Node) evaluator.Node {
		for ; leaders[v] != v; v = leaders[v] {
			leaders[v] = leaders[leaders[v]]
		}
		return v
	}
	var pairs, largest int64
	counted := &pairs
	if p.Question().Largest {
		counted = &largest
	}
	restore := func(v evaluator.Node) {
		leaders[v], sizes[v] = v, 1
		for _, u := range g.Neighbours(v) {
			if sizes[u] == 0 {
				continue
			}
			if small, large := find(v), find(u); small != large {
				if sizes[small] > sizes[large] {
					small, large = large, small
				}
				pairs += sizes[small] * sizes[large]
				leaders[small], sizes[large] = large, sizes[small]+sizes[large]
				largest = max(largest, evaluator.PairsAmong(int(sizes[large])))
			}
		}
	}
	removed := evaluator.NewSet(g.Nodes(), order...)
	for v := range evaluator.Node(g.Nodes()) {
		if !removed.Has(v) {
			restore(v)
		}
	}
	along := make([]int64, len(order)+1)
	for i, v := range slices.Backward(order) {
		along[i+1] = *counted
		restore(v)
	}
	along[0] = *counted
	return along
}

// Until returns the shortest prefix of an order that leaves at most so many pairs,
// or else all of it. The problem must not count hops.
func Until(p *evaluator.Problem, order []evaluator.Node, pairs int64) []evaluator.Node {
	if length := slices.IndexFunc(pairsAlong(p, order), func(left int64) bool { return left <= pairs }); length >= 0 {
		return order[:length]
	}
	return order
}

// sampledFront counts at most size prefixes from scratch, since pairs within some hops cannot
// be counted along an order. The prefixes lie closest at the cheap end.
func sampledFront(p *evaluator.Problem, order []evaluator.Node, size int) evaluator.Front {
	var counted []evaluator.Solution
	e, removed, length := evaluator.New(p), evaluator.NewSet(p.Variables()), 0
	size = max(2, size)
	for i := range size {
		share := float64(i) / float64(size-1)
		for end := min(len(order), max(i, int(math.Round(share*share*float64(len(order)))))); length < end; length++ {
			removed.Add(order[length])
		}
		counted = append(counted, evaluator.Solution{Point: e.Evaluate(removed), Removed: slices.Clone(removed)})
		if length == len(order) {
			break
		}
	}
	return evaluator.NewFront(counted)
}
