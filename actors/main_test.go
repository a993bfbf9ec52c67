package actors

import (
	"context"
	"errors"
	"math/rand/v2"
	"strconv"
	"testing"
	"testing/synctest"
	"time"

	"go.uber.org/goleak"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/input/instances"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

var (
	algorithms = []config.Algorithm{config.MEA, config.MEALS}
	schedules  = []config.Schedule{config.Async, config.Lockstep, config.Simulated}
)

// forEachEngine runs a test for every algorithm and schedule, on a small configuration.
func forEachEngine(t *testing.T, test func(t *testing.T, cfg config.Config)) {
	for _, algorithm := range algorithms {
		for _, schedule := range schedules {
			t.Run(string(algorithm)+"/"+string(schedule), func(t *testing.T) { test(t, small(algorithm, schedule)) })
		}
	}
}

func small(algorithm config.Algorithm, schedule config.Schedule) config.Config {
	cfg := config.Default()
	cfg.Algorithm, cfg.Schedule = algorithm, schedule
	cfg.Membranes, cfg.Neighbours, cfg.PoolSize, cfg.Generations, cfg.PoolInterval = 12, 3, 4, 20, 3
	if algorithm == config.MEALS {
		cfg.Effort = 5000
	}
	return cfg
}

// inFakeTime runs a test on the clock of package synctest, which advances only
// while every goroutine waits. No timer then fires because the machine is slow.
func inFakeTime(t *testing.T, test func(t *testing.T)) {
	synctest.Test(t, func(t *testing.T) {
		defer time.Sleep(time.Second) // This lets protoactor's throttle of dead letters end.
		test(t)
	})
}

// runOrGiveUp is [Run] for a run that would not end by itself. Where the way of
// ending it is broken, the test fails with a message instead of hanging.
func runOrGiveUp(ctx context.Context, t *testing.T, p *evaluator.Problem, cfg config.Config, opts ...Option) (*Result, error) {
	t.Helper()
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	done := make(chan struct{})
	var r *Result
	var runErr error
	go func() {
		defer close(done)
		r, runErr = Run(ctx, p, cfg, opts...)
	}()
	select {
	case <-done:
		return r, runErr
	case <-time.After(time.Minute):
		return nil, errors.New("the run is still going a minute after it should have ended")
	}
}

// randomGraph may have isolated nodes and several components.
func randomGraph(t testing.TB, rng *rand.Rand, nodes, edges int) *evaluator.Graph {
	ids := make([]string, nodes)
	for v := range ids {
		ids[v] = strconv.Itoa(v)
	}
	list := make([]evaluator.Edge, edges)
	for i := range list {
		list[i] = evaluator.Edge{rng.Int32N(int32(nodes)), rng.Int32N(int32(nodes))}
	}
	return must.Value(evaluator.NewGraph(ids, list))(t)
}

func randomProblem(t testing.TB, seed uint64, nodes int) *evaluator.Problem {
	g := randomGraph(t, rand.New(rand.NewPCG(seed, 1)), nodes, nodes*3/2)
	return must.Value(evaluator.NewProblem(g, evaluator.RandomCosts(g, seed, 0.2, 3)))(t)
}

func standIn(t testing.TB, name string) *evaluator.Problem {
	g := must.Value(must.Value(instances.Find(name))(t).StandIn())(t)
	return must.Value(evaluator.NewProblem(g, nil))(t)
}

// checkFront fails unless the front is in order and true of its sets.
func checkFront(t testing.TB, p *evaluator.Problem, front evaluator.Front) {
	t.Helper()
	if len(front) == 0 {
		t.Fatal("the front is empty")
	}
	e := evaluator.New(p)
	for i, s := range front {
		if truth := e.Evaluate(s.Removed); truth != s.Point {
			t.Fatalf("point %d claims %v, and is %v", i, s.Point, truth)
		}
		if i > 0 && (s.Cost <= front[i-1].Cost || s.Pairs >= front[i-1].Pairs) {
			t.Fatalf("point %v follows %v", s.Point, front[i-1].Point)
		}
		for v := range s.Removed.All() {
			if p.Protected(v) {
				t.Fatalf("point %d removes the protected node %d", i, v)
			}
		}
	}
}
