package refine

import (
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

type node = evaluator.Node

// Model is a problem without the nodes whose fate is plain. A node that costs
// nothing is always removed. A leaf that costs at least as much as its
// neighbour never is, since the neighbour would do as well: it is folded into
// that neighbour's weight. Nodes keep their numbers, so sets need no translation.
type Model struct {
	problem *evaluator.Problem
	live    []node        // the nodes that are left to decide on
	free    evaluator.Set // always removed
	offsets []int32
	targets []node
	weights []int32   // the nodes that each stands for; 0 unless it is live
	costs   []float32 // costs in units of unit; +Inf if protected
	unit    float64   // the mean cost of a node
}

// NewModel reduces a problem. Leaves are folded only if fold is set.
func NewModel(p *evaluator.Problem, fold bool) *Model {
	g := p.Graph()
	n := g.Nodes()
	m := &Model{
		problem: p, free: evaluator.NewSet(n), offsets: make([]int32, n+1),
		weights: make([]int32, n), costs: make([]float32, n), unit: max(1, float64(p.TotalCost())/float64(n)),
	}
	for v := range node(n) {
		m.weights[v], m.costs[v] = 1, float32(float64(p.Cost(v))/m.unit)
		switch {
		case g.Degree(v) == 0:
			m.weights[v] = 0
		case p.Protected(v):
			m.costs[v] = float32(math.Inf(1))
		case p.Cost(v) == 0:
			m.weights[v] = 0
			m.free.Add(v)
		}
	}
	if fold {
		m.foldLeaves()
	}
	m.targets = make([]node, 0, 2*g.Edges())
	for v := range node(n) {
		if m.weights[v] > 0 {
			m.live = append(m.live, v)
			for _, u := range g.Neighbours(v) {
				if m.weights[u] > 0 {
					m.targets = append(m.targets, u)
				}
			}
		}
		m.offsets[v+1] = int32(len(m.targets))
	}
	return m
}

func (m *Model) foldLeaves() {
	p, g := m.problem, m.problem.Graph()
	for leaf := range node(g.Nodes()) {
		if g.Degree(leaf) != 1 || m.weights[leaf] != 1 {
			continue
		}
		stem := g.Neighbours(leaf)[0]
		if m.weights[stem] > 0 && (p.Protected(leaf) || !p.Protected(stem) && p.Cost(stem) <= p.Cost(leaf)) {
			m.weights[leaf] = 0
			m.weights[stem]++
		}
	}
}

func (m *Model) row(v node) []node { return m.targets[m.offsets[v]:m.offsets[v+1]] }

// Size is the work of one pass over the model.
func (m *Model) Size() int64 { return int64(len(m.live) + len(m.targets) + 1) }

// Nothing returns the cheapest set worth having: the nodes that cost nothing to remove.
func (m *Model) Nothing() evaluator.Set { return slices.Clone(m.free) }

// Everything returns the set of all nodes that are worth removing at some budget.
func (m *Model) Everything() evaluator.Set {
	all := m.Nothing()
	for _, v := range m.live {
		if !m.problem.Protected(v) {
			all.Add(v)
		}
	}
	return all
}

func pairs(size int32) int64 { return int64(size) * int64(size-1) >> 1 }
