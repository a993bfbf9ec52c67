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

const noDeadline = math.MaxInt64

// workerSession is a worker's side of one session.
type workerSession struct {
	session   *session
	cores     int
	problem   chan *wire.Problem
	divisions chan *wire.Division
	start     time.Time
	deadline  atomic.Int64 // since start
	grown     atomic.Int64
}

func newWorkerSession(s *session, cores int) *workerSession {
	ws := &workerSession{
		session: s, cores: cores, start: time.Now(),
		problem: make(chan *wire.Problem, 1), divisions: make(chan *wire.Division, creditFor(cores)),
	}
	ws.deadline.Store(noDeadline)
	return ws
}

func (ws *workerSession) handle(note *wire.Note) error {
	switch body := note.GetBody().(type) {
	case *wire.Note_Heartbeat:
		if left := body.Heartbeat.NanosecondsLeft; left != nil {
			ws.deadline.Store(int64(time.Since(ws.start)) + min(*left, noDeadline/2))
		}
		return nil
	case *wire.Note_Problem:
		return trySend(ws.problem, body.Problem)
	case *wire.Note_Division:
		return trySend(ws.divisions, body.Division)
	}
	return errMalformed
}

// trySend fails if the peer sends more than it may.
func trySend[T any](to chan<- T, item T) error {
	select {
	case to <- item:
		return nil
	default:
		return errMalformed
	}
}

// run returns when the session has ended and its work is dropped.
func (ws *workerSession) run() {
	defer ws.recoverPanic()
	var m *wire.Problem
	select {
	case m = <-ws.problem:
	case <-ws.session.ctx.Done():
		return
	}
	problem, cfg, err := decodeProblem(m)
	if err != nil {
		ws.session.abort(fmt.Errorf("the worker cannot use the problem: %w", err))
		return
	}
	rules := membranes.New(problem, cfg)
	ws.session.send(&wire.Note{Body: &wire.Note_Ready{Ready: &wire.Ready{Cores: uint32(ws.cores)}}})
	var cores sync.WaitGroup
	for range ws.cores {
		cores.Go(func() { ws.grow(rules, problem.Variables()) })
	}
	cores.Wait()
}

// grow takes one division after another, on one core, until the session ends.
func (ws *workerSession) grow(rules membranes.Rules, variables int) {
	defer ws.recoverPanic()
	var began time.Duration
	w := &membranes.Workspace{Hurry: func(int64) float64 { return ws.timeUsed(began) }}
	for {
		select {
		case <-ws.session.ctx.Done():
			return
		case m := <-ws.divisions:
			d := decodeDivision(m)
			if words := (variables + 63) / 64; len(d.Own.Removed) != words || len(d.Archived.Removed) != words || len(d.Mate.Removed) != words {
				ws.session.abort(errMalformed)
				return
			}
			began = time.Since(ws.start)
			o := rules.Grow(d, w)
			ws.session.send(&wire.Note{Body: &wire.Note_Offspring{Offspring: encodeOffspring(d.Number, &o)}})
			ws.grown.Add(1)
		}
	}
}

// timeUsed returns the share that a division has used of the time that the run had left.
func (ws *workerSession) timeUsed(began time.Duration) float64 {
	runtime.Gosched() // lets notes through while every core is busy
	switch deadline := time.Duration(ws.deadline.Load()); {
	case ws.session.ctx.Err() != nil:
		return 1
	case deadline == noDeadline:
		return 0
	default:
		return float64(time.Since(ws.start)-began+1) / float64(max(1, deadline-began))
	}
}

// recoverPanic makes a panic in the rules cost the session, and not the worker.
func (ws *workerSession) recoverPanic() {
	if reason := recover(); reason != nil {
		ws.session.abort(fmt.Errorf("the worker failed on what it was sent: %v", reason))
	}
}
