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
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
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
	cfg = must.Value(cfg.Resolve(p.Graph().Nodes(), p.Graph().Edges()))(t)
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
		want := must.Value(Run(t.Context(), p, cfg))(t)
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
			got := must.Value(Run(t.Context(), p, cfg, WithWorkers(workers, c.only), WithTracer(log)))(t)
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
		r := must.Value(Run(t.Context(), p, cfg, WithWorkers(newFakeWorkers(t, p, cfg, 2), true), WithTracer(log)))(t)
		log.check(t, r)
		if checkFront(t, p, r.Front); r.Generations != cfg.Generations || r.Crashes == 0 {
			t.Errorf("%s: %d generations, %d crashes", schedule, r.Generations, r.Crashes)
		}
	}
}

func TestOnlyTheDefaultInFlightGrowsWithCredit(t *testing.T) {
	const credit = 30
	p := randomProblem(t, 10, 100)
	for inFlight, want := range map[int]int{0: credit, 1: 1} {
		inFakeTime(t, func(t *testing.T) {
			cfg := small(config.MEALS, config.Async)
			cfg.InFlight = inFlight
			workers := newFakeWorkers(t, p, cfg, credit)
			var mu sync.Mutex
			held, most := 0, 0
			add := func(n int) {
				mu.Lock()
				defer mu.Unlock()
				held += n
				most = max(most, held)
			}
			// The sleep ends only when the pool has sent all the divisions that it may.
			workers.before = func(context.Context, int64) error {
				add(1)
				time.Sleep(time.Millisecond)
				add(-1)
				return nil
			}
			checkFront(t, p, must.Value(Run(t.Context(), p, cfg, WithWorkers(workers, true)))(t).Front)
			if most != want {
				t.Errorf("with InFlight %d the workers held at most %d divisions, want %d", inFlight, most, want)
			}
		})
	}
}

func TestFrozenWorkersDoNotOutlastTheTime(t *testing.T) {
	inFakeTime(t, func(t *testing.T) {
		p, cfg := randomProblem(t, 11, 100), small(config.MEALS, config.Async)
		cfg.Time = 150 * time.Millisecond
		workers := newFakeWorkers(t, p, cfg, 2)
		workers.before = func(ctx context.Context, _ int64) error {
			select {
			case <-ctx.Done():
			case <-time.After(time.Second): // A run that waits this long fails below, and does not hang.
			}
			return errors.New("frozen")
		}
		r := must.Value(Run(t.Context(), p, cfg, WithWorkers(workers, true)))(t)
		checkFront(t, p, r.Front)
		if calls := workers.calls.Load(); calls != 2 || r.Elapsed != cfg.Time+remoteGrace {
			t.Errorf("the run ended after %v, with %d divisions on the workers", r.Elapsed, calls)
		}
		if diff := cmp.Diff([]time.Duration{cfg.Time, cfg.Time - observeEvery, 0}, workers.paces); diff != "" {
			t.Errorf("the time left that the workers were told (-want +got)\n%s", diff)
		}
	})
}

func TestSimulationRefusesWorkers(t *testing.T) {
	_, err := Run(t.Context(), randomProblem(t, 12, 20), small(config.MEA, config.Simulated), WithWorkers(new(fakeWorkers), false))
	if !errors.Is(err, errSimulatedWorkers) {
		t.Error(err)
	}
}
