// Package centrality holds what practitioners do: remove the most central node
// per unit of cost, measure again, and go on. Every prefix of that order is a solution.
//
// Each function passes over protected nodes and those that no longer fit the
// budget, and calls proceed now and then with the share of the work that is
// done. If that returns false, it returns the order so far.
package centrality

import "github.com/cndp-actors/cndp-actors/evaluator"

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
