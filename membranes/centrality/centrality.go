// Package centrality holds what practitioners do: remove the most central node
// per unit of cost, measure again, and go on. Every prefix of that order is a solution.
//
// Each function passes over protected nodes and those that no longer fit the
// budget, and calls proceed now and then with the share of the work that is
// done. If that returns false, it returns the order so far.
package centrality

import (
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// attack is a removal under way.
type attack struct {
	problem *evaluator.Problem
	left    evaluator.Cost // of the budget
	order   []evaluator.Node
	removed evaluator.Set
	degrees []int32 // among the nodes that remain
	edges   int     // that remain
}

func newAttack(p *evaluator.Problem, budget evaluator.Cost) *attack {
	g := p.Graph()
	a := &attack{problem: p, left: budget, removed: evaluator.NewSet(g.Nodes()), degrees: make([]int32, g.Nodes()), edges: g.Edges()}
	for v := range a.degrees {
		a.degrees[v] = int32(g.Degree(evaluator.Node(v)))
	}
	return a
}

// worthwhile reports whether v may be removed, and would disconnect anything.
func (a *attack) worthwhile(v evaluator.Node) bool {
	return !a.problem.Protected(v) && a.problem.Cost(v) <= a.left && a.degrees[v] > 0
}

func (a *attack) remove(v evaluator.Node) {
	a.order, a.left, a.edges = append(a.order, v), a.left-a.problem.Cost(v), a.edges-int(a.degrees[v])
	a.removed.Add(v)
	for _, u := range a.problem.Graph().Neighbours(v) {
		a.degrees[u]--
	}
}

func (a *attack) done() float64 {
	return 1 - float64(a.edges)/float64(max(1, a.problem.Graph().Edges()))
}

// perCost is infinite for a central node that is free.
func (a *attack) perCost(centrality float64, v evaluator.Node) float64 {
	if centrality == 0 {
		return 0
	}
	return centrality / float64(a.problem.Cost(v))
}

// Front returns the nondominated prefixes of an order, thinned to at most size.
func Front(p *evaluator.Problem, order []evaluator.Node, size int) evaluator.Front {
	var points []evaluator.Point
	var lengths []int
	var cost evaluator.Cost
	for length, pairs := range pairsAlong(p.Graph(), order) {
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
func pairsAlong(g *evaluator.Graph, order []evaluator.Node) []int64 {
	leaders, sizes := make([]evaluator.Node, g.Nodes()), make([]int64, g.Nodes())
	find := func(v evaluator.Node) evaluator.Node {
		for ; leaders[v] != v; v = leaders[v] {
			leaders[v] = leaders[leaders[v]]
		}
		return v
	}
	var pairs int64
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
		along[i+1] = pairs
		restore(v)
	}
	along[0] = pairs
	return along
}
