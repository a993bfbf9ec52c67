package actors

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"sync/atomic"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/long"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// bruteForce tries every set.
func bruteForce(p *evaluator.Problem) []evaluator.Point {
	e := evaluator.New(p)
	var all []evaluator.Solution
	for bits := range uint64(1) << p.Variables() {
		if set := (evaluator.Set{bits}); !slices.ContainsFunc(slices.Collect(set.All()), p.Protected) {
			all = append(all, evaluator.Solution{Point: e.Evaluate(set)})
		}
	}
	return evaluator.NewFront(all).Points()
}

// checkAgainstBruteForce runs for the whole front, and then for its middle point's budget with
// so many generations. It returns the front and that point.
func checkAgainstBruteForce(t *testing.T, p *evaluator.Problem, cfg config.Config, budgetGenerations int) (evaluator.Front, evaluator.Point) {
	t.Helper()
	front, want := must.Value(Run(t.Context(), p, cfg))(t).Front, bruteForce(p)
	checkFront(t, p, front)
	if diff := cmp.Diff(want, front.Points()); diff != "" {
		t.Errorf("seed %d (-brute force +run)\n%s", cfg.Seed, diff)
	}

	best := want[len(want)/2]
	cfg.Budget, cfg.Generations = new(p.Amount(best.Cost)), budgetGenerations
	aimed := must.Value(Run(t.Context(), p, cfg))(t).Front
	checkFront(t, p, aimed)
	if got := aimed[len(aimed)-1].Point; got != best {
		t.Errorf("seed %d: the budget's front ends at %v, want %v", cfg.Seed, got, best)
	}
	return front, best
}

// tinyProblem has 1 to 14 nodes, and by turns unit, fractional, zero and protected costs.
func tinyProblem(t *testing.T, seed uint64) *evaluator.Problem {
	rng := rand.New(rand.NewPCG(seed, 2))
	n := 1 + int(seed%14)
	g := randomGraph(t, rng, n, rng.IntN(3*n))
	costs := evaluator.RandomCosts(g, seed, 0.2, 3)
	var protected []evaluator.Node
	switch seed / 14 % 4 {
	case 0:
		costs = nil
	case 1:
		for v := range costs {
			costs[v] = float64(rng.IntN(4))
		}
	case 2:
		protected = []evaluator.Node{rng.Int32N(int32(n)), rng.Int32N(int32(n)), rng.Int32N(int32(n))}
	}
	return must.Value(evaluator.NewProblem(g, costs, protected...))(t)
}

func TestFrontEqualsBruteForce(t *testing.T) {
	long.Skip(t)
	for seed := range uint64(112) {
		p := tinyProblem(t, seed)
		cfg := config.Default()
		cfg.Schedule, cfg.Seed, cfg.Effort, cfg.Generations = config.Lockstep, seed, 3000, 20
		checkAgainstBruteForce(t, p, cfg, 5)
	}
}

func TestPaperFindsTheFrontOfTinyGraphs(t *testing.T) {
	long.Skip(t)
	for seed := range uint64(56) {
		if p := tinyProblem(t, seed); p.Graph().Nodes() <= 5 {
			cfg := small(config.MEA, config.Lockstep)
			cfg.Generations = 150
			if diff := cmp.Diff(bruteForce(p), must.Value(Run(t.Context(), p, cfg))(t).Front.Points()); diff != "" {
				t.Errorf("seed %d (-brute force +run)\n%s", seed, diff)
			}
		}
	}
}

func TestRunCompletesItsGenerations(t *testing.T) {
	p := randomProblem(t, 1, 80)
	forEachEngine(t, func(t *testing.T, cfg config.Config) {
		var seen []Progress
		r := must.Value(Run(t.Context(), p, cfg, WithProgress(func(p Progress) { seen = append(seen, p) })))(t)
		checkFront(t, p, r.Front)
		if r.Generations != 20 || r.Divisions != 80 || r.Lost != 0 || r.Crashes != 0 || r.Interrupted {
			t.Errorf("got %+v", r)
		}
		first, last := seen[0], seen[len(seen)-1]
		if last.Fraction != 1 || last.FrontSize != len(r.Front) || last.HV != p.HV(r.Front.Points()) || last.HV <= first.HV {
			t.Errorf("progress went from %+v to %+v", first, last)
		}
		if r.History[0] != first || r.History[len(r.History)-1] != last {
			t.Errorf("the history %v lacks an end", r.History)
		}
		if ends := r.Front; cfg.Algorithm == config.MEALS && (ends[0].Cost != 0 || ends[len(ends)-1].Pairs != 0) {
			t.Errorf("the front runs from %v to %v", ends[0].Point, ends[len(ends)-1].Point)
		}
	})
}

func TestBudgetEndsTheFront(t *testing.T) {
	p := randomProblem(t, 2, 80)
	forEachEngine(t, func(t *testing.T, cfg config.Config) {
		cfg.Budget = new(6.5)
		front := must.Value(Run(t.Context(), p, cfg))(t).Front
		checkFront(t, p, front)
		if last := front[len(front)-1]; p.Amount(last.Cost) > 6.5 || last.Pairs >= p.IntactPairs() {
			t.Errorf("the front ends at %v", last.Point)
		}
	})
}

// endless gives a run, and each of its refinements, more work than any test could wait for.
func endless(cfg config.Config) config.Config {
	if cfg.Generations = 1e9; cfg.Algorithm == config.MEALS {
		cfg.Effort = 1e12
	}
	return cfg
}

type tracerFunc func(*trace.Record) error

func (f tracerFunc) Log(r *trace.Record) error { return f(r) }

func TestInterruptKeepsTheFront(t *testing.T) {
	p := randomProblem(t, 3, 80)
	forEachEngine(t, func(t *testing.T, cfg config.Config) {
		cfg.Delay = time.Millisecond
		ctx, cancel := context.WithCancel(t.Context())
		defer cancel()
		r := must.Value(runOrGiveUp(ctx, t, p, endless(cfg), WithTracer(tracerFunc(func(r *trace.Record) error {
			if r.Type == trace.Bud {
				cancel()
			}
			return nil
		}))))(t)
		checkFront(t, p, r.Front)
		if !r.Interrupted || r.Divisions == 0 {
			t.Errorf("interrupted: %v, after %d divisions", r.Interrupted, r.Divisions)
		}

		r = must.Value(runOrGiveUp(ctx, t, p, endless(cfg)))(t)
		checkFront(t, p, r.Front)
		if !r.Interrupted {
			t.Error("a run that was cancelled beforehand is not marked as interrupted")
		}
	})
}

func TestTimeAndOverheadEndTheRun(t *testing.T) {
	p := randomProblem(t, 4, 80)
	forEachEngine(t, func(t *testing.T, cfg config.Config) {
		cfg.Time = 3 * time.Millisecond
		if r := must.Value(runOrGiveUp(t.Context(), t, p, endless(cfg)))(t); r.Interrupted {
			t.Error("running out of time counts as an interrupt")
		}
		if cfg.Schedule != config.Simulated {
			cfg.Time = time.Hour
			r := must.Value(runOrGiveUp(t.Context(), t, p, endless(cfg), WithOverhead(func(Progress) time.Duration { return time.Hour })))(t)
			checkFront(t, p, r.Front)
		}
	})
}

// slowRules are rules whose offspring each take a millisecond longer.
type slowRules struct{ membranes.Rules }

func (r slowRules) Grow(d *membranes.Division, w *membranes.Workspace) membranes.Offspring {
	time.Sleep(time.Millisecond)
	return r.Rules.Grow(d, w)
}

func TestRunEndsAtItsTimeLessTheOverhead(t *testing.T) {
	p := randomProblem(t, 4, 80)
	slow := withChangedRules(func(r membranes.Rules) membranes.Rules { return slowRules{r} })
	for _, schedule := range []config.Schedule{config.Async, config.Lockstep} {
		for _, overhead := range []time.Duration{0, 30 * time.Millisecond} {
			inFakeTime(t, func(t *testing.T) {
				// The generations would take a second, so a run that ignores its time still ends.
				cfg := small(config.MEA, schedule)
				cfg.Time, cfg.Generations, cfg.Cores = 50*time.Millisecond, 500, 2
				r := must.Value(Run(t.Context(), p, cfg, slow, WithOverhead(func(Progress) time.Duration { return overhead })))(t)
				// The offspring that were in flight at the deadline may still finish.
				late, allowed := r.Elapsed-(cfg.Time-overhead), time.Duration(r.Config.InFlight)*time.Millisecond
				if late < 0 || late > allowed || r.Interrupted {
					t.Errorf("%s with an overhead of %v ended after %v; interrupted: %v", schedule, overhead, r.Elapsed, r.Interrupted)
				}
			})
		}
	}
}

func TestTracerErrorEndsTheRunWithItsFront(t *testing.T) {
	p, full := randomProblem(t, 5, 80), errors.New("disk full")
	forEachEngine(t, func(t *testing.T, cfg config.Config) {
		var lines atomic.Int64
		cfg.Generations = 1e9
		r, err := runOrGiveUp(t.Context(), t, p, cfg, WithTracer(tracerFunc(func(*trace.Record) error {
			if lines.Add(1) > 500 {
				return full
			}
			return nil
		})))
		if !errors.Is(err, full) || r.Interrupted {
			t.Fatalf("got %v, and the result %+v", err, r)
		}
		checkFront(t, p, r.Front)
	})
}

func TestImpossibleConfigurationIsRefused(t *testing.T) {
	cfg := config.Default()
	cfg.Delta = 2
	if _, err := Run(t.Context(), randomProblem(t, 6, 10), cfg); err == nil {
		t.Error("δ = 2 was accepted")
	}
}
