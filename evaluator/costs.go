package evaluator

import (
	"fmt"
	"math"
	"math/rand/v2"
)

// Cost is an exact removal cost: a whole number of its problem's unit, which
// is a power of ten. Sums of costs do not depend on their order.
// [Problem.Amount] converts one to the input's scale.
type Cost int64

// maxTotal bounds the cost of all nodes, so that distinct sums stay distinct
// as float64 amounts.
const maxTotal = 1e15

// costTolerance is the relative error that rounding may put on a node's cost.
const costTolerance = 1e-6

// UnitCosts gives every node the cost 1: the classic problem.
func UnitCosts(g *Graph) []float64 {
	return costsOf(g.Nodes(), func(Node) float64 { return 1 })
}

// RandomCosts draws each cost uniformly from [low, high], to six decimals.
// The paper's range is taken to be 0.2 to 3.
func RandomCosts(g *Graph, seed uint64, low, high float64) []float64 {
	return randomCosts(g.Nodes(), seed, low, high)
}

// RandomLinkCosts is [RandomCosts] for each of [Graph.Links].
func RandomLinkCosts(g *Graph, seed uint64, low, high float64) []float64 {
	return randomCosts(g.Edges(), seed, low, high)
}

func randomCosts(count int, seed uint64, low, high float64) []float64 {
	rng := rand.New(rand.NewPCG(seed, 0))
	// The conversion forbids a fused multiply-add, which only some processors have.
	return costsOf(count, func(Node) float64 { return low + float64((high-low)*rng.Float64()) })
}

// LogCosts gives each node the cost ln(degree) + offset, to six decimals; an
// isolated node counts as one of degree 1. The paper's offset is taken to be 0.5.
func LogCosts(g *Graph, offset float64) []float64 {
	return costsOf(g.Nodes(), func(v Node) float64 { return math.Log(float64(max(1, g.Degree(v)))) + offset })
}

func costsOf(count int, cost func(Node) float64) []float64 {
	costs := make([]float64, count)
	for v := range costs {
		costs[v] = math.Round(cost(Node(v))*1e6) / 1e6
	}
	return costs
}

// fixCosts returns the amounts as multiples of 10^-decimals, with the fewest
// decimals that state them exactly, or else the most that fit.
func (p *Problem) fixCosts(amounts []float64) (costs []Cost, decimals int, err error) {
	element := p.question.Element()
	var total float64
	for v, a := range amounts {
		if a < 0 || math.IsNaN(a) || math.IsInf(a, 0) {
			return nil, 0, fmt.Errorf("%s %q has the cost %v; a cost must be finite and not negative", element, p.Name(Node(v)), a)
		}
		total += a
	}
	if total > 1e200 || total > 0 && total < 1e-200 {
		return nil, 0, fmt.Errorf("the costs add up to %v; rescale them to a total between 1e-200 and 1e200", total)
	}
	most := 0
	if total > 0 {
		most = int(math.Floor(math.Log10(maxTotal / total)))
	}
	decimals = min(0, most)
	for _, a := range amounts {
		for decimals < most && roundingError(a, decimals) > 1e-15 {
			decimals++
		}
	}
	costs = make([]Cost, len(amounts))
	for v, a := range amounts {
		if roundingError(a, decimals) > costTolerance {
			return nil, 0, fmt.Errorf("the cost %v of %s %q is too fine beside a total of %v: costs are kept to 15 digits of their total, so round it, or protect the dearest %ss instead of pricing them out",
				a, element, p.Name(Node(v)), total, element)
		}
		costs[v] = Cost(math.Round(shift(a, decimals)))
	}
	return costs, decimals, nil
}

func roundingError(amount float64, decimals int) float64 {
	if amount == 0 {
		return 0
	}
	x := shift(amount, decimals)
	return math.Abs(x-math.Round(x)) / x
}

// shift multiplies by 10^places. Negative powers of ten are inexact, so it divides instead.
func shift(x float64, places int) float64 {
	if places < 0 {
		return x / math.Pow10(-places)
	}
	return x * math.Pow10(places)
}
