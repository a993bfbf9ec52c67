package actors

import (
	"sync"
	"sync/atomic"
	"time"

	"github.com/asynkron/protoactor-go/actor"

	"github.com/cndp-actors/cndp-actors/config"
)

// realtimeScheduler is the scheduler of real time. A fixed set of goroutines grows the
// offspring and makes the timed calls. Under serial dispatch they also serve the light
// actors, one at a time and ahead of new offspring.
type realtimeScheduler struct {
	start time.Time
	cores int

	parallel *parallelDispatcher // nil under serial dispatch
	turns    atomic.Int64        // those that it has begun and not ended

	mu           sync.Mutex
	wake         sync.Cond
	light, heavy []func() // turns that wait for a goroutine
	busy         int      // goroutines at work, and calls of await
	growing      int      // goroutines that are growing an offspring
	servingLight bool     // a goroutine is serving the light actors
	asleep       int      // goroutines that wait for wake
	quiescent    bool

	calls          eventQueue
	ranks          uint64
	timer          *time.Timer // fires when the first call is due
	due            bool        // the timer has fired
	skippingDelays bool
}

func newRealtimeScheduler(cores int, dispatch config.Dispatch, elapsed time.Duration) *realtimeScheduler {
	s := &realtimeScheduler{start: time.Now().Add(-elapsed), cores: cores}
	s.wake.L = &s.mu
	if dispatch == config.Parallel {
		s.parallel = &parallelDispatcher{actor.NewDefaultDispatcher(throughput), s}
	}
	return s
}

type (
	lightDispatcher realtimeScheduler
	heavyDispatcher realtimeScheduler
)

func (d *lightDispatcher) Throughput() int    { return throughput }
func (d *heavyDispatcher) Throughput() int    { return throughput }
func (d *lightDispatcher) Schedule(fn func()) { (*realtimeScheduler)(d).runLight(fn) }

func (d *heavyDispatcher) Schedule(fn func()) {
	s := (*realtimeScheduler)(d)
	s.mu.Lock()
	if s.heavy = append(s.heavy, fn); s.growing < s.cores {
		s.wakeOne()
	}
	s.mu.Unlock()
}

func (s *realtimeScheduler) dispatcher(heavy bool) actor.Dispatcher {
	if heavy {
		return (*heavyDispatcher)(s)
	}
	if s.parallel != nil {
		return s.parallel
	}
	return (*lightDispatcher)(s)
}

func (s *realtimeScheduler) runLight(fn func()) {
	if s.parallel != nil {
		fn()
		return
	}
	s.mu.Lock()
	if s.light = append(s.light, fn); !s.servingLight {
		s.wakeOne()
	}
	s.mu.Unlock()
}

func (s *realtimeScheduler) await(fn func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.busy++
	go func() {
		fn()
		s.mu.Lock()
		defer s.mu.Unlock()
		if s.busy--; s.busy == 0 {
			s.wakeOne() // The run may be quiescent now.
		}
	}()
}

func (s *realtimeScheduler) wakeOne() {
	if s.asleep > 0 {
		s.asleep--
		s.wake.Signal()
	}
}

func (s *realtimeScheduler) now() time.Duration  { return time.Since(s.start) }
func (s *realtimeScheduler) spend(time.Duration) {}

func (s *realtimeScheduler) compute(work func(spent func(time.Duration))) {
	work(func(time.Duration) {})
}

func (s *realtimeScheduler) after(d time.Duration, fn func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.ranks++
	e := &event{at: s.now() + d, rank: s.ranks, fn: fn}
	if s.calls.add(e); s.calls[0] == e {
		s.resetTimer()
	}
}

func (s *realtimeScheduler) skipDelays() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.skippingDelays = true
	s.resetTimer()
}

func (s *realtimeScheduler) resetTimer() {
	if len(s.calls) == 0 {
		return
	}
	wait := s.calls[0].at - s.now()
	switch {
	case wait <= 0 || s.skippingDelays:
		s.due = true
		s.wakeOne()
	case s.timer == nil:
		s.timer = time.AfterFunc(wait, s.onTimer)
	default:
		s.timer.Reset(wait)
	}
}

func (s *realtimeScheduler) onTimer() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.due = true
	s.wakeOne()
}

func (s *realtimeScheduler) run() {
	var all sync.WaitGroup
	for range s.cores + 1 { // The extra one lets membranes answer while every core grows an offspring.
		all.Go(s.serve)
	}
	all.Wait()
	if s.timer != nil {
		s.timer.Stop()
	}
}

func (s *realtimeScheduler) serve() {
	var batch []func()
	s.mu.Lock()
	defer s.mu.Unlock()
	for !s.quiescent {
		switch {
		case !s.servingLight && (len(s.light) > 0 || s.due):
			if s.due {
				s.queueDueCalls()
			}
			batch, s.light, s.servingLight = s.light, batch[:0], true
			s.runUnlocked(batch)
			s.servingLight = false
		case len(s.heavy) > 0 && s.growing < s.cores:
			batch = append(batch[:0], s.heavy[0])
			s.heavy[0], s.heavy = nil, s.heavy[1:]
			s.growing++
			s.runUnlocked(batch)
			s.growing--
		case s.busy == 0 && len(s.calls) == 0 && s.turns.Load() == 0:
			s.quiescent = true
			s.wake.Broadcast()
		default:
			s.asleep++
			s.wake.Wait()
		}
	}
}

func (s *realtimeScheduler) queueDueCalls() {
	for now := s.now(); len(s.calls) > 0 && (s.skippingDelays || s.calls[0].at <= now); {
		s.light = append(s.light, s.calls.take().fn)
	}
	s.due = false
	s.resetTimer()
}

// runUnlocked gives up the lock while it calls the batch.
func (s *realtimeScheduler) runUnlocked(batch []func()) {
	s.busy++
	s.mu.Unlock()
	for i, fn := range batch {
		batch[i] = nil
		fn()
	}
	s.mu.Lock()
	s.busy--
}
