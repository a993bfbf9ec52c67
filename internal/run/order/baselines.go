package order

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/centrality"
)

// Random orders differ little on a large graph, so it gets fewer.
const (
	mostRandomOrders = 15
	randomOrderWork  = 2_000_000 // nodes and edges, over all of them
)

func removable(p *evaluator.Problem) (all []evaluator.Node, cost evaluator.Cost) {
	for v := range evaluator.Node(p.Variables()) {
		if !p.Protected(v) {
			all, cost = append(all, v), cost+p.Cost(v)
		}
	}
	return all, cost
}

// byDegree removes the node with the most remaining neighbours for its cost. Links
// go by the product of their ends' degrees in the intact graph, for their cost.
func byDegree(p *evaluator.Problem) (*Curve, error) {
	if !p.Question().Links {
		return Trace(p, centrality.ByDegree(p, p.TotalCost(), func(float64) bool { return true }))
	}
	links, _ := removable(p)
	prices := make([]float64, p.Variables())
	for _, v := range links {
		ends := p.Link(v)
		prices[v] = float64(p.Cost(v)) / float64(p.Graph().Degree(ends[0])) / float64(p.Graph().Degree(ends[1]))
	}
	slices.SortFunc(links, func(u, v evaluator.Node) int { return cmp.Or(cmp.Compare(prices[u], prices[v]), cmp.Compare(u, v)) })
	return Trace(p, links)
}

// byChance returns the line of the median, by area, of some random orders. They are the same every time.
func byChance(p *evaluator.Problem) (Line, error) {
	all, total := removable(p)
	rng := rand.New(rand.NewPCG(1, 0))
	lines := make([]Line, min(mostRandomOrders, randomOrderWork/(p.Graph().Nodes()+p.Graph().Edges()))|1)
	for i := range lines {
		rng.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
		curve, err := Trace(p, all)
		if err != nil {
			return nil, err
		}
		lines[i] = curve.Line()
	}
	slices.SortStableFunc(lines, func(a, b Line) int { return cmp.Compare(a.Mean(total), b.Mean(total)) })
	return lines[len(lines)/2], nil
}
