package evaluator

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// Problem is a [Question] about a graph, with a removal cost for each variable.
// The variables are the nodes, or the links if the question removes those.
type Problem struct {
	graph     *Graph
	question  Question
	links     []Edge // by variable, if links are removed
	linkAt    []Node // likewise: the variable of each of the graph's targets
	costs     []Cost
	decimals  int
	total     Cost
	protected Set
	intact    int64
	hopsWork  int64 // of counting the intact pairs, if only near ones count
}

// NewProblem returns the problem in which removing node v costs costs[v], and
// the protected nodes are never removed. Nil costs mean 1 for every node.
func NewProblem(g *Graph, costs []float64, protected ...Node) (*Problem, error) {
	return Question{}.Problem(g, costs, protected...)
}

// Problem is [NewProblem] for any question. Costs and protection go by variable; see [Graph.Links].
func (q Question) Problem(g *Graph, costs []float64, protected ...Node) (*Problem, error) {
	if err := q.Validate(); err != nil {
		return nil, err
	}
	p := &Problem{graph: g, question: q}
	if q.Links {
		if g.Edges() == 0 {
			return nil, errors.New("the graph has no links to remove")
		}
		p.numberLinks()
	}
	n := p.Variables()
	if costs == nil {
		costs = slices.Repeat([]float64{1}, n)
	}
	if len(costs) != n {
		return nil, fmt.Errorf("%d costs for %d %ss", len(costs), n, q.Element())
	}
	for _, v := range protected {
		if v < 0 || int(v) >= n {
			return nil, fmt.Errorf("protected %s %d is outside 0 to %d", q.Element(), v, n-1)
		}
	}
	fixed, decimals, err := p.fixCosts(costs)
	if err != nil {
		return nil, err
	}
	p.costs, p.decimals, p.protected = fixed, decimals, NewSet(n, protected...)
	for _, c := range fixed {
		p.total += c
	}
	e := New(p)
	p.intact = e.Evaluate(NewSet(n)).Pairs
	p.hopsWork = e.hops.work()
	return p, nil
}

// Graph returns the problem's graph.
func (p *Problem) Graph() *Graph { return p.graph }

// Question returns what the problem removes and counts.
func (p *Problem) Question() Question { return p.question }

// Variables returns the number of nodes, or of links, that a [Set] ranges over.
func (p *Problem) Variables() int {
	if p.question.Links {
		return len(p.links)
	}
	return p.graph.Nodes()
}

// Name returns a variable's name for messages: a node's id, or the ids of a link's ends.
func (p *Problem) Name(v Node) string {
	if p.question.Links {
		return p.graph.ID(p.links[v][0]) + " – " + p.graph.ID(p.links[v][1])
	}
	return p.graph.ID(v)
}

// Cost returns the cost of removing v.
func (p *Problem) Cost(v Node) Cost { return p.costs[v] }

// TotalCost returns the cost of all variables, protected or not.
func (p *Problem) TotalCost() Cost { return p.total }

// Protected reports whether v may never be removed.
func (p *Problem) Protected(v Node) bool { return p.protected.Has(v) }

// IntactPairs returns the pairs that the question counts when nothing is removed.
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
