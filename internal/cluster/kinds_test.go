package cluster

import (
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"
	"google.golang.org/protobuf/proto"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/cluster/wire"
	"github.com/cndp-actors/cndp-actors/internal/dev/gridtest"
	"github.com/cndp-actors/cndp-actors/internal/dev/long"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/study/serial"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// remoteKinds is a tracer that counts the divisions that a worker grew, by kind.
type remoteKinds struct {
	mu     sync.Mutex
	grown  map[int64]bool
	counts map[string]int
}

func (k *remoteKinds) Log(r *trace.Record) error {
	k.mu.Lock()
	defer k.mu.Unlock()
	if r.Type == trace.Grown {
		k.grown[r.Division] = true
	} else if r.Type == trace.Divided && k.grown[r.Division] {
		k.counts[r.Kind]++
	}
	return nil
}

func TestMultilevelKindsOnAWorkerGiveTheLockstepFront(t *testing.T) {
	long.Skip(t)
	if !isolated(t) {
		return
	}
	p, cfg := gridtest.Problem(t, 40), config.Default()
	cfg.Schedule, cfg.Membranes, cfg.Neighbours, cfg.PoolSize, cfg.PoolInterval = config.Lockstep, 12, 3, 6, 2
	cfg.Generations, cfg.Effort = 16, 50_000
	cfg = must.Value(cfg.Resolve(p.Graph().Nodes(), p.Graph().Edges()))(t)
	address, _ := startWorker(t, "v1")
	c := newCoordinator(t, address)
	sample{problem: p, cfg: cfg}.start(c).await(t, "joined")

	kinds := &remoteKinds{grown: map[int64]bool{}, counts: map[string]int{}}
	r := must.Value(actors.Run(t.Context(), p, cfg, actors.WithWorkers(c, true), actors.WithTracer(kinds)))(t)
	if diff := cmp.Diff(serial.Run(p, cfg, func(int, []evaluator.Point) bool { return true }), r.Front); diff != "" {
		t.Errorf("(-loop +worker)\n%s", diff)
	}
	if r.Lost > 0 || int64(len(kinds.grown)) != r.Divisions {
		t.Errorf("the worker grew %d of %d divisions, and lost %d", len(kinds.grown), r.Divisions, r.Lost)
	}
	for _, kind := range []membranes.Kind{membranes.DissectionKind, membranes.MultilevelKind} {
		if kinds.counts[kind.String()] == 0 {
			t.Errorf("no %s among %v", kind, kinds.counts)
		}
	}
}

func TestAnOffspringOfManySetsOfAMillionNodesTravels(t *testing.T) {
	long.Skip(t)
	if !isolated(t) {
		return
	}
	o := new(membranes.Offspring)
	for v := range evaluator.Node(150) {
		o.Candidates = append(o.Candidates, membranes.Individual{Solution: evaluator.Solution{Removed: evaluator.NewSet(1_000_000, 6000*v)}})
	}
	sent := &wire.Note{Body: &wire.Note_Offspring{Offspring: encodeOffspring(1, o)}}
	from, to := &newCoordinator(t).endpoint, &newCoordinator(t).endpoint
	received := make(chan *wire.Note, 1)
	to.newSession(t.Context(), 1, from.system.Address()).open(func(note *wire.Note) error { return trySend(received, note) })
	from.newSession(t.Context(), 1, to.system.Address()).send(sent)
	eventually(t, "offspring", func() bool { return len(received) > 0 })
	if !proto.Equal(sent, <-received) {
		t.Error("it changed on the way")
	}
}
