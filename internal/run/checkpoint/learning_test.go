package checkpoint

import (
	"bytes"
	"errors"
	"math"
	"slices"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/dev/gridtest"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/membranes"
)

func reread(t *testing.T, state *actors.State) (*Checkpoint, error) {
	t.Helper()
	var file bytes.Buffer
	must.Succeed(t, (&Checkpoint{State: state}).Encode(&file))
	return Decode(file.Bytes())
}

func TestLearningIsKeptAndChecked(t *testing.T) {
	p, cfg := gridtest.Problem(t, 20), config.Default()
	cfg.Schedule, cfg.Membranes, cfg.Neighbours, cfg.PoolSize, cfg.PoolInterval, cfg.Effort = config.Lockstep, 8, 3, 4, 2, 20_000
	cfg.Generations = 3
	var state *actors.State
	must.Value(actors.Run(t.Context(), p, cfg, actors.WithCheckpoints(time.Hour, func(s *actors.State) { state = s })))(t)
	if len(state.Pool.Outcomes) != cfg.PoolSize || !slices.ContainsFunc(state.Pool.Yields, func(y membranes.Yields) bool { return y.Typical > 0 }) {
		t.Fatalf("the pool has learnt too little for this test: %+v", state.Pool)
	}
	read := must.Value(reread(t, state))(t).State
	if diff := cmp.Diff(state, read); diff != "" {
		t.Fatalf("(-written +read)\n%s", diff)
	}

	cfg.Generations = 8
	unbroken := must.Value(actors.Run(t.Context(), p, cfg))(t)
	if resumed := must.Value(actors.Run(t.Context(), p, cfg, actors.WithResume(read)))(t); !cmp.Equal(unbroken.Front, resumed.Front) {
		t.Error("the resumed run has another front")
	}

	for name, damage := range map[string]func(*membranes.PoolMemory){
		"negative typical reward": func(m *membranes.PoolMemory) { m.Yields[0].Typical = -1 },
		"negative trials":         func(m *membranes.PoolMemory) { m.Yields[0].Trials[1] = -1.5 },
		"huge rewards":            func(m *membranes.PoolMemory) { m.Yields[0].Rewards[1] = math.MaxFloat64 },
		"too many zones":          func(m *membranes.PoolMemory) { m.Yields = make([]membranes.Yields, 9) },
		"unknown kind":            func(m *membranes.PoolMemory) { m.Outcomes[0].Kind = 200 },
		"unknown membrane":        func(m *membranes.PoolMemory) { m.Outcomes[0].Membrane = 8 },
		"negative gain":           func(m *membranes.PoolMemory) { m.Outcomes[0].Gain = -1 },
		"negative work":           func(m *membranes.PoolMemory) { m.Outcomes[0].Work = -1 },
		"endless work":            func(m *membranes.PoolMemory) { m.Outcomes[0].Work = math.MaxInt64 },
	} {
		damaged := must.Value(reread(t, state))(t).State
		damage(&damaged.Pool)
		if _, err := reread(t, damaged); !errors.Is(err, files.ErrDamaged) {
			t.Errorf("%s: %v", name, err)
		}
	}
}
