package evaluator_test

import (
	"math"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/gridtest"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

// trueFront tries every set of a small problem.
func trueFront(p *evaluator.Problem) []evaluator.Point {
	var all []evaluator.Solution
	e := evaluator.New(p)
	for word := range uint64(1) << p.Graph().Nodes() {
		set, allowed := evaluator.Set{word}, true
		for v := range set.All() {
			allowed = allowed && !p.Protected(v)
		}
		if allowed {
			all = append(all, evaluator.Solution{Point: e.Evaluate(set)})
		}
	}
	return evaluator.NewFront(all).Points()
}

func TestBreakupCostOfAPathOfThreeNodes(t *testing.T) {
	g := must.Value(evaluator.NewGraph([]string{"a", "b", "c"}, []evaluator.Edge{{0, 1}, {1, 2}}))(t)
	for name, c := range map[string]struct {
		costs     []float64
		protected []evaluator.Node
		want      float64
	}{
		"the middle is cheapest": {[]float64{3, 2.5, 3}, nil, 2.5},
		// Of the 20 levels, four allow at least one of the 3 pairs.
		"an end is cheapest":     {[]float64{1, 8, 9}, nil, math.Pow(8, 16.0/20)},
		"a free end":             {[]float64{0, 8, 5}, nil, 5},
		"a protected edge":       {[]float64{1, 1, 7}, []evaluator.Node{0, 1}, 7},
		"a protected free node":  {[]float64{4, 0, 4}, []evaluator.Node{1}, 4 * math.Pow(2, 16.0/20)},
		"free nodes do it all":   {[]float64{1, 0, 1}, nil, 0},
		"nothing may be removed": {nil, []evaluator.Node{0, 1, 2}, 0},
	} {
		p := must.Value(evaluator.NewProblem(g, c.costs, c.protected...))(t)
		if got := evaluator.NewBreakup(p).Cost(trueFront(p)); !(math.Abs(got-c.want) < 1e-9) {
			t.Errorf("%s: %v, want %v", name, got, c.want)
		}
	}
}

func TestBreakupCostSeesWhatHVDoesNot(t *testing.T) {
	p := gridtest.Problem(t, 100)
	intact, b := p.IntactPairs(), evaluator.NewBreakup(p)
	front := func(cost evaluator.Cost) []evaluator.Point {
		unit := p.Cost(0)
		return []evaluator.Point{{Pairs: intact}, {Cost: cost * unit, Pairs: intact / 100}, {Cost: 5000 * unit}}
	}
	good, bad := front(2), front(20)
	if got, worse := b.Cost(good), b.Cost(bad); math.Abs(got-2) > 1e-9 || math.Abs(worse-20) > 1e-9 || p.HV(good)-p.HV(bad) > 0.002 {
		t.Errorf("breakup costs %v and %v, HV %v and %v", got, worse, p.HV(good), p.HV(bad))
	}
	if got := b.Cost(good[:1]); math.Abs(got-10_000) > 1e-6 {
		t.Errorf("a front that reaches no level has %v, and not the cost of all nodes", got)
	}
}
