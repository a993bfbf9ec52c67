package actors

import (
	"runtime"
	"slices"
	"sync/atomic"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/membranes"
)

func onTheVirtualClock(t *testing.T, algorithm config.Algorithm, schedule config.Schedule, scenario string) config.Config {
	cfg := small(algorithm, schedule)
	cfg.Clock = config.VirtualClock
	must.Succeed(t, cfg.Scenario.Set(scenario))
	return cfg
}

// timed is rules whose offspring each take a millisecond of virtual time, and report it in halves.
type timed struct {
	membranes.Rules
	meanwhile func()
}

func (r timed) Grow(d *membranes.Division, w *membranes.Workspace) membranes.Offspring {
	o := r.Rules.Grow(d, w)
	o.Work = config.WorkPerSecond / 1000
	w.Hurry(o.Work / 2)
	r.meanwhile()
	return o
}

func withTimedOffspring(meanwhile func()) Option {
	return withChangedRules(func(r membranes.Rules) membranes.Rules { return timed{r, meanwhile} })
}

func TestVirtualTimeFollowsWorkAndCores(t *testing.T) {
	p := randomProblem(t, 2, 20)
	for _, c := range []struct {
		schedule config.Schedule
		cores    int
		scenario string
		want     float64 // milliseconds, for 8 generations of 4 divisions
	}{
		{config.Async, 1, "none", 32}, {config.Async, 8, "none", 4}, {config.Async, 1024, "none", 1},
		{config.Lockstep, 1, "none", 32}, {config.Lockstep, 2, "none", 16}, {config.Lockstep, 1024, "none", 8},
		{config.Async, 1024, "[{slow: all, factor: 10}]", 10}, {config.Lockstep, 4, "[{slow: all, factor: 10, to: 50%}]", 44},
	} {
		cfg := onTheVirtualClock(t, config.MEA, c.schedule, c.scenario)
		cfg.Generations, cfg.Cores, cfg.InFlight = 8, c.cores, 32
		r := must.Value(Run(t.Context(), p, cfg, withTimedOffspring(func() {})))(t)
		if got := r.Elapsed.Seconds() * 1000; got < c.want || got > 1.1*c.want {
			t.Errorf("%+v took %v", c, r.Elapsed)
		}
	}
}

func TestSimulationGrowsOnSeveralRealCores(t *testing.T) {
	run := func(realCores int) (r *Result, log *audit, overlapped bool) {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(realCores))
		var inside atomic.Int64
		var overlap atomic.Bool
		inFakeTime(t, func(t *testing.T) {
			cfg := onTheVirtualClock(t, config.MEALS, config.Async, "[{slow: all/3, factor: 4}]")
			cfg.Generations, cfg.Crash, log = 5, 0.05, new(audit)
			r = must.Value(Run(t.Context(), randomProblem(t, 3, 30), cfg, WithTracer(log), withTimedOffspring(func() {
				if inside.Add(1) > 1 {
					overlap.Store(true)
				}
				time.Sleep(time.Millisecond)
				inside.Add(-1)
			})))(t)
		})
		return r, log, overlap.Load()
	}
	one, oneLog, oneOverlapped := run(1)
	two, twoLog, twoOverlapped := run(2)
	if oneOverlapped || !twoOverlapped {
		t.Errorf("offspring grew at once on one real core: %v; on two: %v", oneOverlapped, twoOverlapped)
	}
	if !cmp.Equal(oneLog.records, twoLog.records) || !slices.Equal(one.History, two.History) || len(one.History) < 10 {
		t.Errorf("the real cores change the log or the history, which has %d and %d moments", len(one.History), len(two.History))
	}
}
