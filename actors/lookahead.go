package actors

import (
	"iter"
	"runtime"
	"runtime/debug"
	"slices"
	"sync/atomic"
	"time"
)

// shortComputation is the virtual time below which handing work to another goroutine
// costs about as much as it saves.
const shortComputation = 100 * time.Microsecond

// lookahead lets the offspring of a simulation grow on all real cores without changing its
// course. It is conservative parallel discrete-event simulation: an offspring's virtual
// duration is known only when it has grown, but the work that it has reported so far is a
// lower bound, and the simulation goes on up to the earliest such bound.
type lookahead struct {
	current *coroutine   // the heavy turn that is running
	idle    []*coroutine // those that wait for another turn

	computing []*computation // those whose end is not in the queue yet
	horizon   time.Duration  // none of them ends before this
	lastTook  time.Duration  // by the latest computation that ended

	realCores chan struct{} // a semaphore
	awaited   atomic.Int64  // the time that the simulation waits for the computations to pass
	advanced  chan struct{} // wakes the simulation
}

// coroutine runs heavy turns, each of which can pause while its offspring grows.
type coroutine struct {
	turn   func() // nil once the turn has ended
	resume func() (struct{}, bool)
	pause  func(struct{}) bool
	stop   func()
}

// computation is the growth of one offspring.
type computation struct {
	turn    *coroutine
	began   time.Duration
	rank    uint64
	reached atomic.Int64 // it ends no earlier than this
	done    atomic.Bool
	failure *panicked
}

// panicked carries a panic from a computation to the turn of its actor.
type panicked struct {
	reason any
	stack  []byte
}

func (s *simulatedScheduler) beginHeavyTurn(turn func()) {
	var c *coroutine
	if last := len(s.idle) - 1; last >= 0 {
		c, s.idle = s.idle[last], s.idle[:last]
	} else {
		c = new(coroutine)
		c.resume, c.stop = iter.Pull(c.serve)
	}
	c.turn = turn
	s.continueHeavyTurn(c)
}

func (c *coroutine) serve(pause func(struct{}) bool) {
	c.pause = pause
	for more := true; more; more = pause(struct{}{}) {
		c.turn()
		c.turn = nil
	}
}

func (s *simulatedScheduler) continueHeavyTurn(c *coroutine) {
	s.current = c
	if c.resume(); c.turn == nil {
		s.idle = append(s.idle, c)
		s.release(&s.cores)
	}
}

func (s *simulatedScheduler) stopCoroutines() {
	for _, c := range s.idle {
		c.stop()
	}
}

// compute pauses the current turn until the virtual time at which its work ends. That time
// and its rank do not depend on which goroutine does the work, or when.
func (s *simulatedScheduler) compute(work func(spent func(time.Duration))) {
	s.mu.Lock()
	s.ranks++
	c := &computation{turn: s.current, began: s.now(), rank: s.ranks}
	s.mu.Unlock()
	c.reached.Store(int64(c.began))
	if s.lastTook < shortComputation || cap(s.realCores) == 1 {
		c.run(work, func(d time.Duration) { raise(&c.reached, int64(c.began+d)) })
		s.queueEnd(c)
	} else {
		s.computing, s.horizon = append(s.computing, c), min(s.horizon, c.began)
		go s.computeAside(c, work)
	}
	c.turn.pause(struct{}{})
	if c.failure != nil {
		panic(c.failure)
	}
}

func (c *computation) run(work func(spent func(time.Duration)), spent func(time.Duration)) {
	defer func() {
		if reason := recover(); reason != nil {
			c.failure = &panicked{reason, debug.Stack()}
		}
	}()
	work(spent)
}

func (s *simulatedScheduler) computeAside(c *computation, work func(spent func(time.Duration))) {
	s.realCores <- struct{}{}
	c.run(work, func(d time.Duration) {
		before, now := c.reached.Load(), int64(c.began+d)
		raise(&c.reached, now)
		if awaited := s.awaited.Load(); before <= awaited && awaited < now {
			s.wake()
			runtime.Gosched() // Every real core may be growing an offspring.
		}
	})
	<-s.realCores
	c.done.Store(true)
	s.wake()
}

func (s *simulatedScheduler) wake() {
	select {
	case s.advanced <- struct{}{}:
	default:
	}
}

// extendHorizon returns when a computation has ended, or all have passed the given time.
func (s *simulatedScheduler) extendHorizon(past time.Duration) {
	s.awaited.Store(int64(past))
	for before := len(s.computing); ; <-s.advanced {
		s.horizon = never
		s.computing = slices.DeleteFunc(s.computing, func(c *computation) bool {
			if c.done.Load() {
				s.queueEnd(c)
				return true
			}
			s.horizon = min(s.horizon, time.Duration(c.reached.Load()))
			return false
		})
		if len(s.computing) < before || s.horizon > past {
			return
		}
	}
}

func (s *simulatedScheduler) queueEnd(c *computation) {
	end := time.Duration(c.reached.Load())
	s.lastTook = end - c.began
	s.mu.Lock()
	defer s.mu.Unlock()
	s.events.add(&event{at: end, rank: c.rank, fn: func() { s.continueHeavyTurn(c.turn) }})
}
