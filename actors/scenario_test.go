package actors

import (
	"math"
	"slices"
	"testing"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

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
