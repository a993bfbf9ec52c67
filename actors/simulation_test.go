package actors

import (
	"runtime"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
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
