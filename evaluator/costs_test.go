package evaluator_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

func priced(t must.Test, costs ...float64) *evaluator.Problem {
	return must.Value(evaluator.NewProblem(numbered(t, len(costs)), costs))(t)
}

func TestCostsAddUpExactly(t *testing.T) {
	p := priced(t, 0.1, 0.2, 0.3)
	sum := evaluator.New(p).Evaluate(evaluator.NewSet(3, 0, 1)).Cost
	if sum != p.Cost(2) || p.Amount(sum) != 0.3 || p.Amount(p.TotalCost()) != 0.6 {
		t.Errorf("0.1 + 0.2 = %v, of a total of %v", p.Amount(sum), p.Amount(p.TotalCost()))
	}
}

func TestDecimalCostsComeBackAsGiven(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		scale := math.Pow10(rapid.IntRange(0, 9).Draw(t, "decimals"))
		var costs []float64
		var total int64
		for _, units := range rapid.SliceOfN(rapid.Int64Range(0, 1e12), 1, 50).Draw(t, "units") {
			costs, total = append(costs, float64(units)/scale), total+units
		}
		p := priced(t, costs...)
		for v, want := range costs {
			cost := p.Cost(evaluator.Node(v))
			if p.Amount(cost) != want || p.Afford(want) != cost {
				t.Fatalf("%v came back as %v, and affords %v", want, p.Amount(cost), p.Amount(p.Afford(want)))
			}
		}
		if got := p.Amount(p.TotalCost()); got != float64(total)/scale {
			t.Fatalf("the total is %v, want %v", got, float64(total)/scale)
		}
	})
}

func TestCostsOfAnyScaleAreKeptClosely(t *testing.T) {
	for _, costs := range [][]float64{{1.0 / 3, math.Pi}, {1e30, 2.5e28}, {1e-30, 7e-33}, {0, 0}} {
		p := priced(t, costs...)
		for v, want := range costs {
			if got := p.Amount(p.Cost(evaluator.Node(v))); math.Abs(got-want) > 1e-12*want {
				t.Errorf("%v came back as %v", want, got)
			}
		}
	}
}

func TestAffordRoundsDown(t *testing.T) {
	p := priced(t, 0.1, 0.2, 0.7)
	for budget, want := range map[float64]float64{0: 0, 0.09: 0, 0.29: 0.2, 0.3: 0.3, 1: 1, 1e300: 1} {
		if got := p.Amount(p.Afford(budget)); got != want {
			t.Errorf("%v affords %v, want %v", budget, got, want)
		}
	}
}

func TestImpossibleProblems(t *testing.T) {
	for _, c := range []struct {
		costs     []float64
		protected []evaluator.Node
		want      string
	}{
		{[]float64{1, -1}, nil, `node "1" has the cost -1`},
		{[]float64{math.NaN(), 1}, nil, `node "0" has the cost NaN`},
		{[]float64{1, math.Inf(1)}, nil, "cost +Inf"},
		{[]float64{1e308, 1e308}, nil, "rescale"},
		{[]float64{1e18, 1}, nil, `node "1" is too fine`},
		{[]float64{1}, nil, "1 costs for 2 nodes"},
		{nil, []evaluator.Node{2}, "protected node 2"},
	} {
		if _, err := evaluator.NewProblem(numbered(t, 2), c.costs, c.protected...); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func TestLogCosts(t *testing.T) {
	g := numbered(t, 5, edges{{0, 1}, {0, 2}, {0, 3}, {1, 2}}...)
	want := []float64{1.598612, 1.193147, 1.193147, 0.5, 0.5}
	if got := evaluator.LogCosts(g, 0.5); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestRandomCostsFillTheirRangeAndFollowTheSeed(t *testing.T) {
	g := numbered(t, 2000)
	costs := evaluator.RandomCosts(g, 1, 0.2, 3)
	if low, high := slices.Min(costs), slices.Max(costs); low < 0.2 || low > 0.22 || high > 3 || high < 2.98 {
		t.Errorf("costs from %v to %v", low, high)
	}
	if !slices.Equal(costs, evaluator.RandomCosts(g, 1, 0.2, 3)) || slices.Equal(costs, evaluator.RandomCosts(g, 2, 0.2, 3)) {
		t.Error("the seed does not decide the costs")
	}
}

func TestObjectivesAreShares(t *testing.T) {
	p := must.Value(evaluator.NewProblem(numbered(t, 5, edges{{0, 1}, {1, 2}, {2, 3}}...), []float64{1, 2, 3, 1, 1}, 3))(t)
	got := p.Objectives(evaluator.New(p).Evaluate(evaluator.NewSet(5, 1)))
	if want := (evaluator.Objectives{F1: 0.1, F2: 0.25}); got != want || p.IntactPairs() != 6 {
		t.Errorf("got %v and %d pairs, want %v and 6", got, p.IntactPairs(), want)
	}
	if !p.Protected(3) || p.Protected(1) {
		t.Error("node 3 alone is protected")
	}
	if got := priced(t, 0).Objectives(evaluator.Point{}); got != (evaluator.Objectives{}) {
		t.Errorf("one free node has the objectives %v", got)
	}
}
