package actors

import (
	"context"
	"errors"
	"slices"
	"sync/atomic"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

// lastState runs until the given message, or to the end for 0, and returns the last checkpoint.
func lastState(t *testing.T, p *evaluator.Problem, cfg config.Config, messages int64, opts ...Option) (r *Result, last *State) {
	t.Helper()
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var logged atomic.Int64
	interrupt := tracerFunc(func(*trace.Record) error {
		if logged.Add(1) == messages {
			cancel()
		}
		return nil
	})
	opts = append(opts, WithTracer(interrupt), WithCheckpoints(time.Hour, func(s *State) { last = s }))
	r = must.Value(Run(ctx, p, cfg, opts...))(t)
	if last == nil {
		t.Fatal("the run left no checkpoint")
	}
	return r, last
}

func lockstepVariants() map[string]config.Config {
	rival, delayed := small(config.IDMOEAEC, config.Lockstep), small(config.MEA, config.Lockstep)
	delayed.Delay = 20 * time.Microsecond
	variants := map[string]config.Config{
		"mea": small(config.MEA, config.Lockstep), "mea-ls": small(config.MEALS, config.Lockstep), "rival": rival, "delayed": delayed,
	}
	for name, cfg := range variants {
		if name != "mea-ls" {
			cfg.SwitchInterval = 4
		}
		variants[name] = cfg
	}
	return variants
}

func TestLockstepResumesToTheUnbrokenState(t *testing.T) {
	p := randomProblem(t, 3, 150)
	for name, cfg := range lockstepVariants() {
		t.Run(name, func(t *testing.T) {
			unbroken, want := lastState(t, p, cfg, 0)
			// Each resumed run is interrupted at another message: in a census, in a step, in a commit.
			r, state := lastState(t, p, cfg, 1)
			resumes := int64(0)
			for ; r.Interrupted; resumes++ {
				cfg.Cores = 1 + int(resumes%3)
				r, state = lastState(t, p, cfg, int64(len(state.Archive))+7*resumes+1, WithResume(state))
			}
			if resumes < 10 {
				t.Fatalf("only %d resumes", resumes)
			}
			if diff := cmp.Diff(unbroken.Front, r.Front) + cmp.Diff(want.Pool, state.Pool) + cmp.Diff(want.Matching, state.Matching); diff != "" {
				t.Errorf("(-unbroken +resumed)\n%s", diff)
			}
			if r.Divisions != unbroken.Divisions || r.Generations != unbroken.Generations {
				t.Errorf("%d divisions in %d generations, want %d in %d", r.Divisions, r.Generations, unbroken.Divisions, unbroken.Generations)
			}
		})
	}
}

func TestFinishedLockstepRunTakesMoreGenerations(t *testing.T) {
	p := randomProblem(t, 4, 150)
	for name, cfg := range lockstepVariants() {
		short := cfg
		short.Generations = 12 // a renewal and a rematching are due there
		_, state := lastState(t, p, short, 0)
		_, state = lastState(t, p, short, 0, WithResume(state)) // with nothing to do
		resumed := must.Value(Run(t.Context(), p, cfg, WithResume(state)))(t)
		if diff := cmp.Diff(must.Value(Run(t.Context(), p, cfg))(t).Front, resumed.Front); diff != "" {
			t.Errorf("%s (-unbroken +resumed)\n%s", name, diff)
		}
	}
}

func TestResumedRunKeepsItsFrontAndItsCounts(t *testing.T) {
	p := randomProblem(t, 5, 100)
	forEachEngine(t, func(t *testing.T, cfg config.Config) {
		cfg.ArchiveSize = 1000
		first, state := lastState(t, p, cfg, 0)
		if diff := cmp.Diff(first.Front, state.Archive.Front()); diff != "" {
			t.Fatalf("(-result +checkpoint)\n%s", diff)
		}
		cfg.Generations *= 2
		log := new(audit)
		r := must.Value(Run(t.Context(), p, cfg, WithResume(state), WithTracer(log), WithCheckpoints(time.Microsecond, func(*State) {})))(t)
		log.check(t, r)
		checkFront(t, p, r.Front)
		for _, old := range first.Front {
			if !slices.ContainsFunc(r.Front, func(s evaluator.Solution) bool { return s.Covers(old.Point) }) {
				t.Fatalf("%v is lost", old.Point)
			}
		}
		if r.Divisions != 2*first.Divisions || r.Elapsed <= first.Elapsed || r.History[0] != first.History[0] {
			t.Errorf("%d divisions in %v follow %d in %v", r.Divisions, r.Elapsed, first.Divisions, first.Elapsed)
		}
	})
}

func TestCheckpointsLeaveASimulationRepeatable(t *testing.T) {
	p, cfg := randomProblem(t, 6, 100), small(config.MEA, config.Simulated)
	var logs [2]audit
	for i := range logs {
		must.Value(Run(t.Context(), p, cfg, WithTracer(&logs[i]), WithCheckpoints(50*time.Microsecond, func(*State) {})))(t)
	}
	if saves := logs[0].count(func(r *trace.Record) bool { return r.Type == trace.Save && r.To.Role == trace.Pool }); saves < 3 {
		t.Errorf("%d checkpoints", saves)
	}
	if diff := cmp.Diff(logs[0].records, logs[1].records); diff != "" {
		t.Error(diff)
	}
}

func TestInterruptedLockstepStartIsNotSaved(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	keep := WithCheckpoints(time.Hour, func(*State) { t.Error("a state was kept") })
	must.Value(Run(ctx, randomProblem(t, 7, 100), small(config.MEA, config.Lockstep), keep))(t)
}

func TestForeignStateIsRefused(t *testing.T) {
	p, cfg := randomProblem(t, 8, 100), small(config.MEA, config.Async)
	_, state := lastState(t, p, cfg, 0)
	if _, err := Run(t.Context(), randomProblem(t, 8, 100), cfg, WithResume(state)); err != nil {
		t.Fatalf("the same problem, built again: %v", err)
	}
	costs := evaluator.RandomCosts(p.Graph(), 8, 0.2, 3)
	for name, other := range map[string]*evaluator.Problem{
		"a larger graph":                    randomProblem(t, 8, 200),
		"a smaller graph with sets as long": randomProblem(t, 8, 70),
		"other edges among as many nodes":   must.Value(evaluator.NewProblem(randomProblem(t, 9, 100).Graph(), costs))(t),
		"other costs":                       must.Value(evaluator.NewProblem(p.Graph(), evaluator.RandomCosts(p.Graph(), 9, 0.2, 3)))(t),
	} {
		if _, err := Run(t.Context(), other, cfg, WithResume(state)); !errors.Is(err, errForeignState) {
			t.Errorf("%s: %v", name, err)
		}
	}
	cfg.Membranes++
	if _, err := Run(t.Context(), p, cfg, WithResume(state)); !errors.Is(err, errForeignState) {
		t.Errorf("another population: %v", err)
	}
}
