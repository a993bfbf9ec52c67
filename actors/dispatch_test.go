package actors

import (
	"slices"
	"sync/atomic"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/membranes"
)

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

// BenchmarkDispatch measures what parallel dispatch costs. Each iteration is a pair of runs
// with the same work, in alternating order, so that a drift of the machine meets both alike.
// Under async the divisions are the same only on average, so the time of mea-ls is taken
// for each move of the refinement.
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
