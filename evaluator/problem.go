package evaluator

import (
	"fmt"
	"math"
)

// Problem is a graph with a removal cost for each node.
type Problem struct {
	graph     *Graph
	costs     []Cost
	decimals  int
	total     Cost
	protected Set
	intact    int64
}

// NewProblem returns the problem in which removing node v costs costs[v], and
// the protected nodes are never removed. Nil costs mean 1 for every node.
func NewProblem(g *Graph, costs []float64, protected ...Node) (*Problem, error) {
	n := g.Nodes()
	if costs == nil {
		costs = UnitCosts(g)
	}
	if len(costs) != n {
		return nil, fmt.Errorf("%d costs for %d nodes", len(costs), n)
	}
	for _, v := range protected {
		if v < 0 || int(v) >= n {
			return nil, fmt.Errorf("protected node %d is outside 0 to %d", v, n-1)
		}
	}
	fixed, decimals, err := fixCosts(g, costs)
	if err != nil {
		return nil, err
	}
	p := &Problem{graph: g, costs: fixed, decimals: decimals, protected: NewSet(n, protected...)}
	for _, c := range fixed {
		p.total += c
	}
	p.intact = New(p).Evaluate(NewSet(n)).Pairs
	return p, nil
}

// Graph returns the problem's graph.
func (p *Problem) Graph() *Graph { return p.graph }

// Cost returns the cost of removing v.
func (p *Problem) Cost(v Node) Cost { return p.costs[v] }

// TotalCost returns the cost of all nodes, protected or not.
func (p *Problem) TotalCost() Cost { return p.total }

// Protected reports whether v may never be removed.
func (p *Problem) Protected(v Node) bool { return p.protected.Has(v) }

// IntactPairs returns the connected pairs when nothing is removed.
func (p *Problem) IntactPairs() int64 { return p.intact }

// Amount returns c on the scale of the costs given to [NewProblem].
func (p *Problem) Amount(c Cost) float64 { return shift(float64(c), -p.decimals) }

// Afford returns the greatest cost, up to the total, whose amount is within
// the budget, which must not be negative.
func (p *Problem) Afford(budget float64) Cost {
	if budget >= p.Amount(p.total) {
		return p.total
	}
	c := Cost(math.Round(shift(budget, p.decimals)))
	if p.Amount(c) > budget {
		c--
	}
	return c
}

// Objectives returns the paper's two objectives at a point: f1, the share of
// all pairs of nodes that is connected, and f2, the share of the total cost.
func (p *Problem) Objectives(at Point) Objectives {
	return Objectives{
		F1: float64(at.Pairs) / float64(max(1, PairsAmong(p.graph.Nodes()))),
		F2: float64(at.Cost) / float64(max(1, p.total)),
	}
}

// PairsAmong returns the connected pairs in one component of the given size.
func PairsAmong(size int) int64 { return int64(size) * int64(size-1) / 2 }
