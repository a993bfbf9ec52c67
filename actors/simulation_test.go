package actors

import (
	"fmt"

	"runtime"

	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/long"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

func disturbed(seed uint64) config.Config {
	cfg := small(algorithms[seed%2], config.Simulated)
	cfg.Seed, cfg.Generations, cfg.InFlight = seed, 10, 1+int(seed%7)
	cfg.Drop, cfg.Crash = 0.05*float64(seed%5), 0.02*float64(1+seed%3)
	cfg.Delay = time.Duration(seed%11) * 20 * time.Microsecond
	cfg.ArchiveSize = 5 + int(seed%13)*5
	return cfg
}

func TestOneSeedGivesOneLog(t *testing.T) {
	p := randomProblem(t, 10, 40)
	for seed := uint64(1); seed <= 4; seed++ {
		run := func(seed uint64, cores int) ([]trace.Record, evaluator.Front) {
			defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(cores))
			var log audit
			front := must.Value(Run(t.Context(), p, disturbed(seed), WithTracer(&log)))(t).Front
			return log.records, front
		}
		log, front := run(seed, 1)
		if again, _ := run(seed, 2); !cmp.Equal(log, again) {
			t.Errorf("seed %d gives two logs", seed)
		}
		if untraced := must.Value(Run(t.Context(), p, disturbed(seed)))(t).Front; !cmp.Equal(front, untraced) {
			t.Errorf("seed %d: tracing changes the run", seed)
		}
	}
}

func TestInvariantsUnderFaults(t *testing.T) {
	long.Skip(t)
	seen := map[string]int{}
	for seed := range uint64(240) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			p, cfg := randomProblem(t, seed, 30), disturbed(seed)
			var log audit
			r := must.Value(Run(t.Context(), p, cfg, WithTracer(&log)))(t)
			checkFront(t, p, r.Front)
			log.check(t, r)
			if r.Generations != cfg.Generations {
				t.Errorf("the run ended after %d generations", r.Generations)
			}
			crashed := log.count(func(r *trace.Record) bool { return r.Outcome == trace.Crashed })
			restarted := log.count(func(r *trace.Record) bool { return r.Type == trace.Restart })
			if crashed != restarted || int64(crashed) != r.Crashes {
				t.Errorf("%d crashes, of which the log has %d, with %d restarts", r.Crashes, crashed, restarted)
			}
			for _, r := range log.records {
				seen[string(r.Fate)]++
				seen[string(r.Outcome)]++
				seen[string(r.Type)+" "+r.To.Role.String()]++
			}
		})
	}
	for _, event := range []string{
		"dropped", "dead", "replaced", "recovered", "thinned", "dissolved", "adopted",
		"Match membrane", "Restart membrane", "Restart pool", "Restart archive",
	} {
		if seen[event] == 0 {
			t.Errorf("no run had the event %q, so the invariants were not tried on it", event)
		}
	}
}

func TestDivisionsInFlightStayWithinTheLimit(t *testing.T) {
	cfg := small(config.MEA, config.Simulated)
	cfg.InFlight, cfg.Delay = 3, time.Millisecond
	open, most := 0, 0
	must.Value(Run(t.Context(), randomProblem(t, 11, 30), cfg, WithTracer(tracerFunc(func(r *trace.Record) error {
		switch r.Type {
		case trace.Divide:
			open++
		case trace.Divided:
			open--
		}
		most = max(most, open)
		return nil
	}))))(t)
	if most != 3 {
		t.Errorf("at most %d divisions were in flight, want 3", most)
	}
}
