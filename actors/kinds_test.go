package actors

import (
	"context"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/dev/gridtest"
	"github.com/cndp-actors/cndp-actors/internal/dev/long"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/membranes"
)

func TestLockstepFollowsThePoolsPreferences(t *testing.T) {
	long.Skip(t)
	p, cfg := gridtest.Problem(t, 30), small(config.MEALS, config.Lockstep)
	want := plainLoop(t, p, cfg)
	for _, cfg.Cores = range []int{1, 3} {
		if diff := cmp.Diff(want, must.Value(Run(t.Context(), p, cfg))(t).Front); diff != "" {
			t.Errorf("%d cores (-loop +actors)\n%s", cfg.Cores, diff)
		}
	}
	if cfg.Without = []config.Part{config.Adaptation}; cmp.Equal(want, plainLoop(t, p, cfg)) {
		t.Error("the preferences change nothing here, so the comparison shows little")
	}
}

func TestEachDivisionIsObservedOnceAndLoggedWithItsKind(t *testing.T) {
	p := randomProblem(t, 2, 100)
	forEachEngine(t, func(t *testing.T, cfg config.Config) {
		cfg.PoolInterval = 2 * cfg.Generations // No renewal takes the outcomes in.
		var state *State
		log := new(audit)
		r := must.Value(Run(t.Context(), p, cfg, WithTracer(log), WithCheckpoints(time.Hour, func(s *State) { state = s })))(t)
		want := int(r.Divisions)
		if cfg.Algorithm == config.MEA {
			want = 0
		}
		if logged := log.count(func(r *trace.Record) bool { return r.Kind != "" }); logged != want || len(state.Pool.Outcomes) != want {
			t.Fatalf("%d kinds logged and %d outcomes, want %d", logged, len(state.Pool.Outcomes), want)
		}
		for _, o := range state.Pool.Outcomes {
			number := int64(o.Generation*cfg.PoolSize + o.Draw + 1)
			if o.Membrane != state.Pool.Members[o.Draw] || log.count(func(r *trace.Record) bool {
				return r.Type == trace.Divided && r.Division == number && r.Kind == o.Kind.String() && r.Work == o.Work && r.Gain == o.Gain
			}) != 1 {
				t.Errorf("%+v is not in the log", o)
			}
		}
	})
}

func TestAnUncommittedStepLeavesNoOutcomeInTheCheckpoint(t *testing.T) {
	cfg := small(config.MEALS, config.Lockstep)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	interrupt := tracerFunc(func(r *trace.Record) error {
		if r.Type == trace.Divided && r.Division == int64(2*cfg.PoolSize) {
			cancel()
		}
		return nil
	})
	cfg.InFlight = 1 // That division is then the last of the second step.
	var state *State
	must.Value(Run(ctx, randomProblem(t, 2, 100), cfg, WithTracer(interrupt), WithCheckpoints(time.Hour, func(s *State) { state = s })))(t)
	last := func(outcomes []membranes.Outcome) int { return outcomes[len(outcomes)-1].Generation }
	if state.Generation != 1 || len(state.Pool.Outcomes) != cfg.PoolSize || last(state.Pool.Outcomes) != 0 {
		t.Errorf("after %d generations: %+v", state.Generation, state.Pool.Outcomes)
	}
}
