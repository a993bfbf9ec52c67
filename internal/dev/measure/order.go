package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/run/order"
)

const (
	frontSeconds, orderSeconds = 15, 5

	dismantledShare = 0.1 // of the nodes: MIND's area ends once the largest component is smaller
)

func (l *lab) order() string {
	t := newTable("Network", "Objective", "Costs", "Measure", "Reference", "Area", "÷ reference")
	var ratios []float64
	for _, row := range orderKeys {
		runs := l.seeded(keyOf("order", row), 1, l.orderRun)
		best, area := float64(orderRows[row][1])/1000, runs.median((*outcome).value)
		ratios = append(ratios, area/best)
		t.row(append(strings.Split(row, "/"), figure("%.2f", best), figure("%.2f", area)+runs.mark(), ratio(area/best))...)
	}
	sums := newSummary()
	sums.add("÷ reference", ratios)
	return sums.String() + "\n" + t.String()
}

func (l *lab) orderRun(out *outcome) error {
	settings := strings.Split(out.Variant, "/")
	objective, byDegree, measure := settings[0], settings[1] == "degree", settings[2]
	q := evaluator.Question{Largest: objective == "largest"}
	_, p, err := l.loadNetwork(out.Graph, q)
	if err != nil {
		return err
	}
	g, weights := p.Graph(), unitCosts
	costs := evaluator.UnitCosts(g)
	if byDegree {
		text := []byte("node,cost\n")
		for v := range evaluator.Node(g.Nodes()) {
			costs[v], text = float64(g.Degree(v)), fmt.Appendf(text, "%s,%d\n", g.ID(v), g.Degree(v))
		}
		weights = filepath.Join(l.scratch, "degrees.csv")
		if err := os.WriteFile(weights, text, 0o666); err != nil {
			return err
		}
	}
	return l.solveQuestion(q, frontSeconds, []string{"-objective", objective, "-weights", weights}, out, func(folder string, p *evaluator.Problem) error {
		a, err := l.ask("order", folder, "-time", l.seconds(orderSeconds).String())
		if err != nil {
			return err
		}
		curve, err := order.Trace(p, wholeOrder(g, a.Nodes))
		if err == nil {
			out.Value = areaUnder(curve, measure, costs, q, int(orderRows[out.Graph+"/"+out.Variant][0]))
		}
		return err
	})
}

// wholeOrder returns the listed nodes, and then the others.
func wholeOrder(g *evaluator.Graph, ids []string) (all []evaluator.Node) {
	nodes := nodesByID(g)
	for _, id := range ids {
		all = append(all, nodes[id])
	}
	listed := evaluator.NewSet(g.Nodes(), all...)
	for v := range evaluator.Node(g.Nodes()) {
		if !listed.Has(v) {
			all = append(all, v)
		}
	}
	return all
}

// areaUnder returns FINDER's measure, anc, or MIND's, auc10, on a network that was published with so many nodes.
func areaUnder(c *order.Curve, measure string, costs []float64, q evaluator.Question, nodes int) float64 {
	intact, shares := float64(q.Value(evaluator.PairsAmong(nodes))), make([]float64, len(c.Order))
	for i := range len(shares) - 1 { // The last step leaves nothing.
		shares[i] = float64(c.Left(i+1)) / intact
	}
	if measure == "auc10" {
		return simpson(shares[:1+slices.IndexFunc(shares, func(share float64) bool { return share < dismantledShare })])
	}
	var area, total float64
	for i, v := range c.Order {
		area, total = area+shares[i]*costs[v], total+costs[v]
	}
	return 100 * area / total
}

// simpson integrates values at unit steps by parabolas. An odd last step
// follows the parabola through the last three values, as in SciPy, which MIND uses.
func simpson(y []float64) (area float64) {
	last := len(y) - 1
	if last == 1 {
		return (y[0] + y[1]) / 2
	}
	for i := 2; i <= last; i += 2 {
		area += (y[i-2] + 4*y[i-1] + y[i]) / 3
	}
	if last%2 == 1 {
		area += (5*y[last] + 8*y[last-1] - y[last-2]) / 12
	}
	return area
}
