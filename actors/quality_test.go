//go:build !race

// The race detector slows these long searches twentyfold, and finds nothing in them that the short ones do not show.

package actors

import (
	"math"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/dev/roadlike"
)

// These tests hold mea-ls to a quality on graphs of the published sizes. They
// count work and not time, so they give the same result on every run.

func repeatable(seed uint64, generations int, effort int64) config.Config {
	cfg := config.Default()
	cfg.Schedule, cfg.Seed, cfg.Generations, cfg.Effort = config.Lockstep, seed, generations, effort
	return cfg
}

func foundFront(t *testing.T, p *evaluator.Problem, cfg config.Config) evaluator.Front {
	t.Helper()
	result, err := Run(t.Context(), p, cfg)
	if err != nil {
		t.Fatal(err)
	}
	return result.Front
}

func TestTheFrontOfATreeIsExact(t *testing.T) {
	p := standIn(t, "BA500")
	exact := config.Default()
	exact.Algorithm = config.Exact
	want := foundFront(t, p, exact).Points()
	for seed := range uint64(2) {
		if diff := cmp.Diff(want, foundFront(t, p, repeatable(seed, 10, 200_000)).Points()); diff != "" {
			t.Errorf("seed %d: the front differs from the exact one:\n%s", seed, diff)
		}
	}
}

func TestOneBudgetComesNearTheBestKnown(t *testing.T) {
	const tolerance = 1.03
	for _, c := range []struct {
		name      string
		budget    float64
		bestKnown int64 // from a run with 30 times the work
	}{{"ER466", 80, 1578}, {"WS500", 125, 2347}} {
		for seed := range uint64(2) {
			cfg := repeatable(seed, 4, 2_000_000)
			cfg.Budget, cfg.Membranes = &c.budget, 4
			front := foundFront(t, standIn(t, c.name), cfg)
			if got := front[len(front)-1].Pairs; float64(got) > math.Ceil(tolerance*float64(c.bestKnown)) {
				t.Errorf("%s, seed %d: %d pairs are left, against %d", c.name, seed, got, c.bestKnown)
			}
		}
	}
}

func roads(t *testing.T, seed uint64, nodes int) (*evaluator.Problem, evaluator.Point) {
	network := roadlike.Generate(seed, nodes)
	planted := evaluator.Point{Cost: evaluator.Cost(len(network.Cut)), Pairs: network.Pairs}
	return must.Value(evaluator.NewProblem(must.Value(network.Graph())(t), nil))(t), planted
}

func TestTheFrontHoldsAPlantedCut(t *testing.T) {
	for seed := range uint64(2) {
		p, planted := roads(t, seed, 20_000)
		front := foundFront(t, p, repeatable(seed, 2, 1_000_000))
		checkFront(t, p, front)
		if got := front[evaluator.Within(front.Points(), planted.Cost)].Point; !got.Covers(planted) {
			t.Errorf("seed %d: the front has %v, and %v is planted", seed, got, planted)
		}
	}
}

// TestEachPartTakesPartInTheSearch shows that -without switches off every part that it lists.
// What each part gains takes long runs to tell, and is on the records page.
func TestEachPartTakesPartInTheSearch(t *testing.T) {
	network, _ := roads(t, 1, 4000)
	large, _ := roads(t, 1, 12_000)
	giant := repeatable(1, 2, 2_000_000)
	giant.Budget, giant.Membranes, giant.PoolSize = new(20.0), 2, 2
	pieces := repeatable(1, 3, 1_200_000)
	pieces.Budget, pieces.Membranes, pieces.PoolSize = new(50.0), 2, 2
	for _, c := range []struct {
		problem *evaluator.Problem
		cfg     config.Config
		parts   []config.Part
	}{
		{standIn(t, "ER235"), repeatable(1, 3, 200_000), []config.Part{config.Recombination, config.Fresh, config.Harvest, config.Steering, config.Folding, config.Population}},
		{network, repeatable(1, 2, 200_000), []config.Part{config.Dissection, config.Multilevel, config.Focus, config.Adaptation}},
		{randomProblem(t, 1, 300), giant, []config.Part{config.Peeling}},
		{standIn(t, "FF250"), pieces, []config.Part{config.Iteration}},
		{large, repeatable(1, 1, 400_000), []config.Part{config.Flows}},
	} {
		whole := foundFront(t, c.problem, c.cfg)
		if !cmp.Equal(whole, foundFront(t, c.problem, c.cfg)) {
			t.Fatal("two equal runs differ, so a difference would show nothing")
		}
		for _, part := range c.parts {
			c.cfg.Without = []config.Part{part}
			if slices.EqualFunc(whole, foundFront(t, c.problem, c.cfg), func(a, b evaluator.Solution) bool { return slices.Equal(a.Removed, b.Removed) }) {
				t.Errorf("without %s, the run finds the very same sets", part)
			}
		}
	}
}

func TestWithoutRegionsIsAcceptedAndChangesNothing(t *testing.T) {
	network, _ := roads(t, 1, 4000)
	p, cfg := asking(t, network, evaluator.Question{Largest: true}), repeatable(1, 1, 200_000)
	whole := foundFront(t, p, cfg)
	cfg.Without = []config.Part{config.Regions}
	if err := cfg.Validate(); err != nil {
		t.Fatal(err)
	}
	if !cmp.Equal(whole, foundFront(t, p, cfg)) {
		t.Error("without regions, the run finds other sets")
	}
}
