package cluster

import (
	"fmt"
	"math"
	"runtime"
	"sync"
	"sync/atomic"
	"time"

	"github.com/cndp-actors/cndp-actors/internal/cluster/wire"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// creditFor returns how many divisions a worker may hold: one for each core,
// and some in waiting, so that no core idles during a round trip.
func creditFor(cores int) int { return cores + (cores+3)/4 }

const never = math.MaxInt64

// grower is a worker's side of one session.
type grower struct {
	session   *session
	cores     int
	problem   chan *wire.Problem
	divisions chan *wire.Division
	start     time.Time
	deadline  atomic.Int64 // since start
	grown     atomic.Int64
}

func newGrower(s *session, cores int) *grower {
	g := &grower{
		session: s, cores: cores, start: time.Now(),
		problem: make(chan *wire.Problem, 1), divisions: make(chan *wire.Division, creditFor(cores)),
	}
	g.deadline.Store(never)
	return g
}

func (g *grower) handle(note *wire.Note) error {
	switch body := note.GetBody().(type) {
	case *wire.Note_Pulse:
		if left := body.Pulse.NanosecondsLeft; left != nil {
			g.deadline.Store(int64(time.Since(g.start)) + min(*left, never/2))
		}
		return nil
	case *wire.Note_Problem:
		return offer(g.problem, body.Problem)
	case *wire.Note_Division:
		return offer(g.divisions, body.Division)
	}
	return errMalformed
}

// offer fails if the peer sends more than it may.
func offer[T any](to chan<- T, item T) error {
	select {
	case to <- item:
		return nil
	default:
		return errMalformed
	}
}

// run returns when the session has ended and its work is dropped.
func (g *grower) run() {
	defer g.survive()
	var m *wire.Problem
	select {
	case m = <-g.problem:
	case <-g.session.ctx.Done():
		return
	}
	problem, cfg, err := decodeProblem(m)
	if err != nil {
		g.session.leave(fmt.Errorf("the worker cannot use the problem: %w", err))
		return
	}
	rules := membranes.New(problem, cfg)
	g.session.send(&wire.Note{Body: &wire.Note_Ready{Ready: &wire.Ready{Cores: uint32(g.cores)}}})
	var cores sync.WaitGroup
	for range g.cores {
		cores.Go(func() { g.grow(rules, problem.Graph().Nodes()) })
	}
	cores.Wait()
}

// grow is one core.
func (g *grower) grow(rules membranes.Rules, nodes int) {
	defer g.survive()
	var began time.Duration
	w := &membranes.Workspace{Hurry: func(int64) float64 { return g.hurry(began) }}
	for {
		select {
		case <-g.session.ctx.Done():
			return
		case m := <-g.divisions:
			d := decodeDivision(m)
			if words := (nodes + 63) / 64; len(d.Own.Removed) != words || len(d.Archived.Removed) != words || len(d.Mate.Removed) != words {
				g.session.leave(errMalformed)
				return
			}
			began = time.Since(g.start)
			o := rules.Grow(d, w)
			g.session.send(&wire.Note{Body: &wire.Note_Offspring{Offspring: encodeOffspring(d.Number, &o)}})
			g.grown.Add(1)
		}
	}
}

// hurry returns the share that a division has used of the time that the run had left.
func (g *grower) hurry(began time.Duration) float64 {
	runtime.Gosched() // lets notes through while every core is busy
	switch deadline := time.Duration(g.deadline.Load()); {
	case g.session.ctx.Err() != nil:
		return 1
	case deadline == never:
		return 0
	default:
		return float64(time.Since(g.start)-began+1) / float64(max(1, deadline-began))
	}
}

// survive makes a panic in the rules cost the session, and not the worker.
func (g *grower) survive() {
	if reason := recover(); reason != nil {
		g.session.leave(fmt.Errorf("the worker failed on what it was sent: %v", reason))
	}
}
