package actors

import (
	"math/rand/v2"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/asynkron/protoactor-go/actor"

	"github.com/cndp-actors/cndp-actors/config"
)

// These are the times that things take on the virtual clock.
const (
	handlingTime   = 200 * time.Nanosecond // for handling any message
	messageLatency = time.Microsecond      // for the delivery of any message
	messageJitter  = time.Microsecond      // the mean of a seeded addition to an unreliable message's latency
)

func workTime(work int64) time.Duration {
	return time.Duration(work) * (time.Second / config.WorkPerSecond)
}

// simulatedScheduler is the scheduler of virtual time, a discrete-event simulation: one
// goroutine gives the actors their turns in a seeded order.
type simulatedScheduler struct {
	clock atomic.Int64    // the time of the current turn, which runs ahead of the queue as it spends
	cores []time.Duration // when each virtual core is free

	mu     sync.Mutex // only an interrupt comes from another goroutine
	events eventQueue
	ranks  uint64
	rng    *rand.Rand
}

func newSimulatedScheduler(seed uint64, cores int) *simulatedScheduler {
	return &simulatedScheduler{cores: make([]time.Duration, cores), rng: rand.New(rand.NewPCG(seed, 0))}
}

// simulatedDispatcher is the dispatcher of one actor. While the actor is busy, its mail
// piles up.
type simulatedDispatcher struct {
	scheduler *simulatedScheduler
	heavy     bool
	free      time.Duration // when the actor has finished its latest turn
}

func (d *simulatedDispatcher) Throughput() int { return throughput }

// Schedule queues a turn. Turns that are due at one time are taken in seeded order. The
// top bit of their rank puts them after that time's calls of after.
func (d *simulatedDispatcher) Schedule(fn func()) {
	s := d.scheduler
	s.mu.Lock()
	defer s.mu.Unlock()
	s.events.add(&event{at: s.now(), rank: 1<<63 | s.rng.Uint64(), fn: fn, actor: d})
}

func (s *simulatedScheduler) dispatcher(heavy bool) actor.Dispatcher {
	return &simulatedDispatcher{scheduler: s, heavy: heavy}
}

func (s *simulatedScheduler) now() time.Duration    { return time.Duration(s.clock.Load()) }
func (s *simulatedScheduler) spend(d time.Duration) { s.clock.Add(int64(d)) }
func (s *simulatedScheduler) runLight(fn func())    { fn() }
func (s *simulatedScheduler) await(fn func())       { fn() }
func (s *simulatedScheduler) skipDelays()           {}

func (s *simulatedScheduler) after(d time.Duration, fn func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.ranks++
	s.events.add(&event{at: s.now() + d, rank: s.ranks, fn: fn})
}

func (s *simulatedScheduler) run() {
	for e := s.next(); e != nil; e = s.next() {
		s.clock.Store(int64(e.at))
		e.fn()
		if d := e.actor; d != nil {
			d.free = s.now()
			if d.heavy {
				s.cores[slices.Index(s.cores, slices.Min(s.cores))] = d.free
			}
		}
	}
}

// next returns the first event whose actor, and core if it needs one, is free.
func (s *simulatedScheduler) next() *event {
	s.mu.Lock()
	defer s.mu.Unlock()
	for len(s.events) > 0 {
		e := s.events.take()
		var free time.Duration
		if d := e.actor; d != nil {
			if free = d.free; d.heavy {
				free = max(free, slices.Min(s.cores))
			}
		}
		if free <= e.at {
			return e
		}
		e.at = free
		s.events.add(e)
	}
	return nil
}
