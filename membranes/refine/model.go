package refine

import (
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/multilevel"
)

type node = evaluator.Node

// Model is a problem without the nodes whose fate is plain. A node that costs
// nothing is always removed. A leaf that costs at least as much as its
// neighbour never is, since the neighbour would do as well: it is folded into
// that neighbour's weight.
//
// The model numbers its nodes in breadth-first order, which keeps neighbours
// close in memory. Exported methods take and return sets of the problem's nodes.
type Model struct {
	graph  multilevel.Graph // its costs are in units of unit
	exact  []evaluator.Cost
	unit   float64       // the mean cost of a node
	origin []node        // the problem's node for each of the model's
	free   evaluator.Set // the problem's nodes that are always removed
	links  bool          // the problem removes links; see [newLinkModel]
}

// NewModel reduces a problem. Leaves are folded only if fold is set.
func NewModel(p *evaluator.Problem, fold bool) *Model {
	if p.Question().Links {
		return newLinkModel(p)
	}
	g := p.Graph()
	n := g.Nodes()
	m := &Model{free: evaluator.NewSet(n), unit: max(1, float64(p.TotalCost())/float64(n))}
	weights := make([]int32, n) // 0 for the nodes that the model leaves out
	for v := range node(n) {
		switch {
		case g.Degree(v) == 0:
		case p.Cost(v) == 0 && !p.Protected(v):
			m.free.Add(v)
		default:
			weights[v] = 1
		}
	}
	if fold {
		foldLeaves(p, weights)
	}

	m.origin, m.exact = make([]node, 0, n), make([]evaluator.Cost, 0, n)
	m.graph = multilevel.Graph{
		Offsets: make([]int32, 1, n+1), Targets: make([]node, 0, 2*g.Edges()),
		Weights: make([]int32, 0, n), Costs: make([]float32, 0, n),
	}
	numbers := make([]node, n) // in the model, plus 1
	number := func(v node) node {
		if numbers[v] == 0 {
			m.origin = append(m.origin, v)
			numbers[v] = node(len(m.origin))
		}
		return numbers[v] - 1
	}
	for root := range node(n) {
		if weights[root] > 0 {
			number(root)
		}
		for int(m.order()) < len(m.origin) {
			v := m.origin[m.order()]
			for _, u := range g.Neighbours(v) {
				if weights[u] > 0 {
					m.graph.Targets = append(m.graph.Targets, number(u))
				}
			}
			cost := float32(float64(p.Cost(v)) / m.unit)
			if p.Protected(v) {
				cost = protectedCost
			}
			m.endNode(weights[v], cost, p.Cost(v))
		}
	}
	return m
}

var protectedCost = float32(math.Inf(1))

// endNode adds the node whose neighbours have been appended to the targets.
func (m *Model) endNode(weight int32, cost float32, exact evaluator.Cost) {
	g := &m.graph
	g.Offsets, g.Weights, g.Costs = append(g.Offsets, int32(len(g.Targets))), append(g.Weights, weight), append(g.Costs, cost)
	m.exact = append(m.exact, exact)
}

func foldLeaves(p *evaluator.Problem, weights []int32) {
	g := p.Graph()
	for leaf := range node(g.Nodes()) {
		if g.Degree(leaf) != 1 || weights[leaf] != 1 {
			continue
		}
		stem := g.Neighbours(leaf)[0]
		if weights[stem] > 0 && (p.Protected(leaf) || !p.Protected(stem) && p.Cost(stem) <= p.Cost(leaf)) {
			weights[leaf] = 0
			weights[stem]++
		}
	}
}

// order is the number of nodes.
func (m *Model) order() node { return node(len(m.graph.Weights)) }

func (m *Model) row(v node) []node { return m.graph.Row(v) }

// Size is the work of one pass over the model.
func (m *Model) Size() int64 { return int64(m.order()) + int64(len(m.graph.Targets)) + 1 }

// Nothing returns the cheapest set worth having: the nodes that cost nothing to remove.
func (m *Model) Nothing() evaluator.Set { return slices.Clone(m.free) }

// Everything returns the set of all nodes that are worth removing at some budget.
func (m *Model) Everything() evaluator.Set {
	all := m.Nothing()
	for v := range m.order() {
		if !m.graph.Protected(v) {
			all.Add(m.origin[v])
		}
	}
	return all
}

// inward returns the model's nodes that are in a set of the problem's.
func (m *Model) inward(set evaluator.Set) evaluator.Set {
	own := evaluator.NewSet(int(m.order()))
	for v, origin := range m.origin {
		if !m.graph.Protected(node(v)) && set.Has(origin) {
			own.Add(node(v))
		}
	}
	return own
}

// outward returns a solution of the model as one of the problem.
func (m *Model) outward(s evaluator.Solution) evaluator.Solution {
	set := m.Nothing()
	for v := range s.Removed.All() {
		set.Add(m.origin[v])
	}
	return evaluator.Solution{Point: s.Point, Removed: set}
}

func pairs(size int32) int64 { return int64(size) * int64(size-1) >> 1 }
