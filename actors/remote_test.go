package actors

import (
	"context"
	"errors"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// fakeWorkers grows offspring in this process.
type fakeWorkers struct {
	rules  membranes.Rules
	credit int
	before func(ctx context.Context, call int64) error // may delay or lose a division
	calls  atomic.Int64
	paces  []time.Duration
}

func newFakeWorkers(t *testing.T, p *evaluator.Problem, cfg config.Config, credit int) *fakeWorkers {
	cfg = must(cfg.Resolve(p.Graph().Nodes(), p.Graph().Edges()))(t)
	return &fakeWorkers{rules: membranes.New(p, cfg), credit: credit, before: func(context.Context, int64) error { return nil }}
}

func (f *fakeWorkers) Credit() int             { return f.credit }
func (f *fakeWorkers) Pace(left time.Duration) { f.paces = append(f.paces, left) }

func (f *fakeWorkers) Assign(d *membranes.Division) (int, func(context.Context) (*membranes.Offspring, error)) {
	call := f.calls.Add(1)
	return int(call % 2), func(ctx context.Context) (*membranes.Offspring, error) {
		if err := f.before(ctx, call); err != nil {
			return nil, err
		}
		return new(f.rules.Grow(d, new(membranes.Workspace))), nil
	}
}

func TestLockstepFrontDoesNotDependOnWorkers(t *testing.T) {
	p := randomProblem(t, 9, 150)
	for name, cfg := range lockstepVariants() {
		want := must(Run(t.Context(), p, cfg))(t)
		for _, c := range []struct {
			credit    int
			only      bool
			loseEvery int64
		}{{0, true, 1}, {1, false, 1000}, {5, true, 1000}, {3, true, 3}, {2, true, 1}} {
			workers, log := newFakeWorkers(t, p, cfg, c.credit), new(audit)
			workers.before = func(_ context.Context, call int64) error {
				if call%c.loseEvery == 0 {
					return errors.New("lost")
				}
				return nil
			}
			got := must(Run(t.Context(), p, cfg, WithWorkers(workers, c.only), WithTracer(log)))(t)
			log.check(t, got)
			if diff := cmp.Diff(want.Front, got.Front); diff != "" {
				t.Fatalf("%s %+v (-local +remote)\n%s", name, c, diff)
			}
			calls := workers.calls.Load()
			logged := log.count(func(r *trace.Record) bool { return r.Type == trace.Delegate })
			if int64(logged) != calls || c.only && c.credit > 0 && calls < got.Divisions || got.Lost < calls/c.loseEvery {
				t.Errorf("%s %+v: %d sent, %d logged and %d lost of %d", name, c, calls, logged, got.Lost, got.Divisions)
			}
		}
	}
}

func TestWorkersAmongInjectedFaults(t *testing.T) {
	p := randomProblem(t, 13, 100)
	for _, schedule := range []config.Schedule{config.Async, config.Lockstep} {
		cfg, log := small(config.MEA, schedule), new(audit)
		cfg.Drop, cfg.Crash = 0.05, 0.1
		r := must(Run(t.Context(), p, cfg, WithWorkers(newFakeWorkers(t, p, cfg, 2), true), WithTracer(log)))(t)
		log.check(t, r)
		if checkFront(t, p, r.Front); r.Generations != cfg.Generations || r.Crashes == 0 {
			t.Errorf("%s: %d generations, %d crashes", schedule, r.Generations, r.Crashes)
		}
	}
}

func TestDefaultInFlightGrowsWithCredit(t *testing.T) {
	const credit = 30
	p, cfg := randomProblem(t, 10, 100), small(config.MEALS, config.Async)
	workers := newFakeWorkers(t, p, cfg, credit)
	var all sync.WaitGroup // the run ends only if the workers get their fill at once
	all.Add(credit)
	workers.before = func(_ context.Context, call int64) error {
		if call <= credit {
			all.Done()
			all.Wait()
		}
		return nil
	}
	checkFront(t, p, must(Run(t.Context(), p, cfg, WithWorkers(workers, true)))(t).Front)

	cfg.InFlight = 1
	var away atomic.Int64
	workers.before = func(context.Context, int64) error {
		defer away.Add(-1)
		if away.Add(1) > 1 {
			t.Error("a limit that was given is exceeded")
		}
		time.Sleep(100 * time.Microsecond)
		return nil
	}
	must(Run(t.Context(), p, cfg, WithWorkers(workers, true)))(t)
}

func TestFrozenWorkersDoNotOutlastTheTime(t *testing.T) {
	p, cfg := randomProblem(t, 11, 100), small(config.MEALS, config.Async)
	cfg.Time = 150 * time.Millisecond
	workers := newFakeWorkers(t, p, cfg, 2)
	workers.before = func(ctx context.Context, _ int64) error {
		<-ctx.Done()
		return ctx.Err()
	}
	checkFront(t, p, must(Run(t.Context(), p, cfg, WithWorkers(workers, true)))(t).Front)
	if paces := workers.paces; len(paces) == 0 || paces[0] > cfg.Time || paces[len(paces)-1] != 0 {
		t.Errorf("the workers were given %v", paces)
	}
}

func TestSimulationRefusesWorkers(t *testing.T) {
	_, err := Run(t.Context(), randomProblem(t, 12, 20), small(config.MEA, config.Simulated), WithWorkers(new(fakeWorkers), false))
	if !errors.Is(err, errSimulatedWorkers) {
		t.Error(err)
	}
}
