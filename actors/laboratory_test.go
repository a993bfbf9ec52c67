package actors

import (
	"math"
	"runtime"
	"slices"
	"strings"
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

func withChangedRules(change func(membranes.Rules) membranes.Rules) Option {
	return WithRules(func(p *evaluator.Problem, cfg config.Config) membranes.Rules { return change(membranes.New(p, cfg)) })
}

func onTheVirtualClock(t *testing.T, algorithm config.Algorithm, schedule config.Schedule, scenario string) config.Config {
	cfg := small(algorithm, schedule)
	cfg.Clock = config.VirtualClock
	must.Succeed(t, cfg.Scenario.Set(scenario))
	return cfg
}

// overlapping is rules that note whether two membranes ever judge an offspring at once.
type overlapping struct {
	membranes.Rules
	inside     atomic.Int64
	overlapped atomic.Bool
}

func (r *overlapping) Adopts(s membranes.Subproblem, own membranes.Individual, o *membranes.Offspring) bool {
	if r.inside.Add(1) > 1 {
		r.overlapped.Store(true)
	}
	time.Sleep(time.Millisecond)
	r.inside.Add(-1)
	return r.Rules.Adopts(s, own, o)
}

func TestOnlyParallelMembranesOverlap(t *testing.T) {
	for dispatch, want := range map[config.Dispatch]bool{"": true, config.Parallel: true, config.Serial: false} {
		inFakeTime(t, func(t *testing.T) {
			cfg, rules := small(config.MEALS, config.Async), new(overlapping)
			cfg.Dispatch, cfg.Generations = dispatch, 2
			must.Value(Run(t.Context(), randomProblem(t, 1, 20), cfg, withChangedRules(func(r membranes.Rules) membranes.Rules {
				rules.Rules = r
				return rules
			})))(t)
			if rules.overlapped.Load() != want {
				t.Errorf("dispatch %q: two membranes overlapped: %v", dispatch, !want)
			}
		})
	}
}

func TestLockstepFrontIgnoresClockAndDispatch(t *testing.T) {
	p := randomProblem(t, 7, 40)
	for _, algorithm := range algorithms {
		for _, topology := range []string{"bounds", "ring", "isolated"} {
			cfg := small(algorithm, config.Lockstep)
			cfg.Generations = 5
			must.Succeed(t, cfg.Topology.Set(topology))
			must.Succeed(t, cfg.Scenario.Set("[{slow: 0-3, factor: 3}, {delay: 20us, law: pareto}]"))
			want := plainLoop(t, p, cfg)
			for _, cfg.Clock = range []config.Clock{config.RealClock, config.VirtualClock} {
				for _, cfg.Dispatch = range []config.Dispatch{config.Parallel, config.Serial} {
					inFakeTime(t, func(t *testing.T) {
						if got := must.Value(Run(t.Context(), p, cfg))(t).Front; !cmp.Equal(want, got) {
							t.Errorf("%s, %s, %s, %s: the front is not that of the plain loop", algorithm, topology, cfg.Clock, cfg.Dispatch)
						}
					})
				}
			}
		}
	}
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

func TestSerialDispatchSharesOneVirtualProcessor(t *testing.T) {
	for dispatch, want := range map[config.Dispatch]bool{config.Parallel: true, config.Serial: false} {
		cfg, log := onTheVirtualClock(t, config.MEA, config.Async, "none"), new(audit)
		cfg.Dispatch = dispatch
		must.Value(Run(t.Context(), randomProblem(t, 4, 20), cfg, WithTracer(log)))(t)
		var free time.Duration
		overlapped := false
		for _, r := range log.records {
			if r.To.Role == trace.Membrane && r.Took > 0 {
				overlapped, free = overlapped || r.Received < free, r.Received+r.Took
			}
		}
		if overlapped != want {
			t.Errorf("%s: two membranes overlapped: %v", dispatch, overlapped)
		}
	}
}

func TestDelaysFollowTheirLaw(t *testing.T) {
	// The medians are those of laws whose mean is a millisecond.
	for law, median := range map[string]float64{"fixed": 1, "exponential": math.Ln2, "pareto": math.Pow(2, 1/1.5) / 3} {
		cfg, log := onTheVirtualClock(t, config.MEA, config.Async, "[{delay: 1ms, law: "+law+"}]"), new(audit)
		must.Value(Run(t.Context(), randomProblem(t, 5, 20), cfg, WithTracer(log)))(t)
		var delays []float64
		for _, r := range log.records {
			if r.Type == trace.Fuse || r.Type == trace.Variables {
				delays = append(delays, (r.Received-r.Sent).Seconds()*1000)
			}
		}
		slices.Sort(delays)
		if got := delays[len(delays)/2]; math.Abs(got/median-1) > 0.15 {
			t.Errorf("%s: the median delay is %.3f ms, want %.3f", law, got, median)
		}
	}
}

func TestAnOutageOfAllIsWaitedOutOnlyIfItEnds(t *testing.T) {
	for scenario, want := range map[string]int64{
		"[{down: all, from: 10us, to: 1h}]": 0,
		"[{down: all}]":                     16,
		"[{down: all, to: 50%}]":            8,
	} {
		cfg := onTheVirtualClock(t, config.MEA, config.Lockstep, scenario)
		cfg.Generations, cfg.Amnesia = 4, true
		r := must.Value(Run(t.Context(), randomProblem(t, 6, 20), cfg))(t)
		if r.Abandoned != want || r.Divisions != 16-want || r.Lost > 2000 {
			t.Errorf("%s: %d divisions, %d abandoned, %d attempts lost", scenario, r.Divisions, r.Abandoned, r.Lost)
		}
	}
}

func TestOnlyAmnesiaLosesWhatAMembraneAdopted(t *testing.T) {
	for _, amnesia := range []bool{false, true} {
		cfg, log := onTheVirtualClock(t, config.MEA, config.Async, "[{down: all, from: 50%, to: 30ms}]"), new(audit)
		cfg.Amnesia, cfg.PoolInterval, cfg.SwitchInterval = amnesia, 100, 100 // The only census is the first.
		must.Value(Run(t.Context(), randomProblem(t, 7, 30), cfg, WithTracer(log)))(t)
		origins, forgot := map[trace.Address]int64{}, 0
		for _, r := range log.records {
			if r.Outcome == trace.Adopted {
				origins[r.To] = r.Value.Origin
			}
			if r.Type == trace.Restore && origins[r.To] != 0 && r.Value.Origin == 0 {
				forgot++
			}
		}
		if restarts := log.countType(trace.Restart); restarts == 0 || (forgot > 0) != amnesia {
			t.Errorf("amnesia %v: %d restarts, and %d membranes went back to their start", amnesia, restarts, forgot)
		}
	}
}

// sample is a watcher of every fifth division, and of no round of steering.
type sample struct{ audit }

func (s *sample) Follows(division int64) bool { return division%5 == 1 }

func (s *sample) Show(r *trace.Record) {
	_ = s.Log(r) // An audit never fails.
}

func TestWatcherGetsItsSampleAndEveryChange(t *testing.T) {
	p := randomProblem(t, 8, 30)
	for seed := range uint64(12) {
		cfg := mixed(t, seed)
		cfg.Clock = config.VirtualClock
		full, alone, beside, besideLog := &audit{sets: true}, &sample{audit: audit{sets: true}}, new(sample), &audit{sets: true}
		want := must.Value(Run(t.Context(), p, cfg, WithTracer(full)))(t)
		got := must.Value(Run(t.Context(), p, cfg, WithWatcher(alone)))(t)
		must.Value(Run(t.Context(), p, cfg, WithWatcher(beside), WithTracer(besideLog)))(t)
		if !cmp.Equal(want.Front, got.Front) || want.Counts != got.Counts || !cmp.Equal(full.records, besideLog.records) {
			t.Fatalf("seed %d: watching changes the run", seed)
		}
		wanted := func(log *audit) (lines []string) {
			for _, r := range log.records {
				if r.Division%5 == 1 || r.Set != nil || r.Upper != nil || r.Admitted > 0 || r.Type == trace.Cytolysis || r.Type == trace.Restart {
					r.ID, r.Cause, r.Stale, r.Received = 0, 0, 0, 0
					lines = append(lines, r.String())
				}
			}
			return lines
		}
		for _, watcher := range []*sample{alone, beside} {
			if diff := cmp.Diff(wanted(full), wanted(&watcher.audit)); diff != "" {
				t.Fatalf("seed %d (-log +watched)\n%s", seed, diff)
			}
			if watcher.count(func(r *trace.Record) bool {
				return r.Type == trace.Survey || r.Type == trace.Divide && r.Division%5 != 1
			}) > 0 {
				t.Errorf("seed %d: the watcher got messages that it did not ask for", seed)
			}
		}
	}
}

func TestNetworkDecidesDelayAndLoss(t *testing.T) {
	p, cfg, log := randomProblem(t, 9, 20), onTheVirtualClock(t, config.MEA, config.Lockstep, "none"), new(audit)
	r := must.Value(Run(t.Context(), p, cfg, WithTracer(log), WithNetwork(func(m Transit) (time.Duration, bool) {
		return time.Second, m.Type == trace.Fuse && m.ToMembrane != m.FromMembrane
	})))(t)
	log.check(t, r)
	log.checkCounts(t, r, new(State))
	late := log.count(func(r *trace.Record) bool { return r.Type == trace.Bud && r.Received-r.Sent >= time.Second })
	lost := log.count(func(r *trace.Record) bool { return r.Type == trace.Fuse && r.Reason == trace.ByNetwork })
	if r.Divisions != 80 || late != log.countType(trace.Bud) || lost == 0 || int64(lost) != r.Dropped {
		t.Errorf("%d divisions, %d late Buds, %d of %d losses by the network", r.Divisions, late, lost, r.Dropped)
	}

	r, err := Run(t.Context(), p, small(config.MEA, config.Async), WithNetwork(func(Transit) (time.Duration, bool) { panic("a bug") }))
	if err == nil || !strings.Contains(err.Error(), "a bug") {
		t.Fatalf("a panic in the model gave %v", err)
	}
	checkFront(t, p, r.Front)
}

type noStart struct{ membranes.Rules }

func (noStart) Start(*membranes.Workspace) (population, candidates []membranes.Individual) {
	return nil, nil
}

func TestRulesThatCannotRunAreRefused(t *testing.T) {
	p, direct, own := randomProblem(t, 10, 20), config.Default(), WithRules(membranes.New)
	direct.Algorithm = config.Degree
	cfg := small(config.MEA, config.Async)
	for want, run := range map[string]func() (*Result, error){
		"has no membranes":        func() (*Result, error) { return Run(t.Context(), p, direct, own) },
		"only the built-in rules": func() (*Result, error) { return Run(t.Context(), p, cfg, own, WithWorkers(new(fakeWorkers), false)) },
		"start with 0 membranes": func() (*Result, error) {
			return Run(t.Context(), p, cfg, withChangedRules(func(r membranes.Rules) membranes.Rules { return noStart{r} }))
		},
	} {
		if _, err := run(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

// BenchmarkDispatch measures what parallel dispatch costs. Each iteration is a pair of runs
// with the same work, in alternating order, so that a drift of the machine meets both alike.
// Lockstep does exactly the same divisions in both; async does so only on average, so its
// time is taken for each move of the refinement.
func BenchmarkDispatch(b *testing.B) {
	for _, c := range []struct {
		algorithm   config.Algorithm
		schedule    config.Schedule
		generations int
	}{{config.MEALS, config.Async, 4}, {config.MEALS, config.Lockstep, 4}, {config.MEA, config.Async, 200}} {
		b.Run(string(c.algorithm)+"/"+string(c.schedule), func(b *testing.B) {
			p, cfg := standIn(b, "BA1000"), config.Default()
			cfg.Algorithm, cfg.Schedule, cfg.Generations = c.algorithm, c.schedule, c.generations
			var ratios []float64
			for order := []config.Dispatch{config.Serial, config.Parallel}; b.Loop(); slices.Reverse(order) {
				cfg.Seed++
				took := map[config.Dispatch]float64{}
				for _, cfg.Dispatch = range order {
					r := must.Value(Run(b.Context(), p, cfg))(b)
					took[cfg.Dispatch] = r.Elapsed.Seconds() / float64(max(1, r.Moves))
				}
				ratios = append(ratios, took[config.Parallel]/took[config.Serial])
			}
			slices.Sort(ratios)
			for unit, quarter := range map[string]int{"lower-quartile": 1, "parallel/serial": 2, "upper-quartile": 3} {
				b.ReportMetric(ratios[len(ratios)*quarter/4], unit)
			}
		})
	}
}
