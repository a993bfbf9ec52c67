package actors_test

import (
	"math"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/instances"
)

// These tests hold mea-ls to a quality on graphs of the published sizes. They
// count work and not time, so they give the same result on every run.

func standIn(t *testing.T, name string) *evaluator.Problem {
	t.Helper()
	in, err := instances.Find(name)
	if err != nil {
		t.Fatal(err)
	}
	g, err := in.StandIn()
	if err != nil {
		t.Fatal(err)
	}
	p, err := evaluator.NewProblem(g, nil)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func lockstep(seed uint64, generations int, effort int64) config.Config {
	cfg := config.Default()
	cfg.Schedule, cfg.Seed, cfg.Generations, cfg.Effort = config.Lockstep, seed, generations, effort
	return cfg
}

func frontOf(t *testing.T, p *evaluator.Problem, cfg config.Config) evaluator.Front {
	t.Helper()
	result, err := actors.Run(t.Context(), p, cfg)
	if err != nil {
		t.Fatal(err)
	}
	return result.Front
}

func TestTheFrontOfATreeIsExact(t *testing.T) {
	p := standIn(t, "BA500")
	exact := config.Default()
	exact.Algorithm = config.Exact
	want := frontOf(t, p, exact).Points()
	for seed := range uint64(2) {
		if diff := cmp.Diff(want, frontOf(t, p, lockstep(seed, 10, 200_000)).Points()); diff != "" {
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
			cfg := lockstep(seed, 4, 2_000_000)
			cfg.Budget, cfg.Membranes = &c.budget, 4
			front := frontOf(t, standIn(t, c.name), cfg)
			if got := front[len(front)-1].Pairs; float64(got) > math.Ceil(tolerance*float64(c.bestKnown)) {
				t.Errorf("%s, seed %d: %d pairs are left, against %d", c.name, seed, got, c.bestKnown)
			}
		}
	}
}

// TestEachPartTakesPartInTheSearch shows that no value of -without is ignored.
// What each part gains takes long runs to tell, and is on the records page.
func TestEachPartTakesPartInTheSearch(t *testing.T) {
	p := standIn(t, "ER235")
	cfg := lockstep(1, 3, 200_000)
	whole := frontOf(t, p, cfg)
	if !cmp.Equal(whole, frontOf(t, p, cfg)) {
		t.Fatal("two equal runs differ, so a difference would show nothing")
	}
	for _, part := range []config.Part{config.Recombination, config.Fresh, config.Harvest, config.Steering, config.Folding, config.Population} {
		cfg.Without = []config.Part{part}
		if slices.EqualFunc(whole, frontOf(t, p, cfg), func(a, b evaluator.Solution) bool { return slices.Equal(a.Removed, b.Removed) }) {
			t.Errorf("without %s, the run finds the very same sets", part)
		}
	}
}
