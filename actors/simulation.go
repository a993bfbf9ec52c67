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

// What things take on the virtual clock.
const (
	handlingTime   = 200 * time.Nanosecond // any message
	messageLatency = time.Microsecond      // every journey
	messageJitter  = time.Microsecond      // the mean of a seeded addition to an exposed message's journey
)

func workTime(work int64) time.Duration {
	return time.Duration(work) * (time.Second / config.WorkPerSecond)
}

// simulation is the scheduler of virtual time: one goroutine gives the actors
// their turns in a seeded order.
type simulation struct {
	clock atomic.Int64    // the time of the current turn, which runs ahead of the timeline as it spends
	cores []time.Duration // when each virtual core is free

	mu     sync.Mutex // only an interrupt comes from another goroutine
	events timeline
	ranks  uint64
	rng    *rand.Rand
}

func newSimulation(seed uint64, cores int) *simulation {
	return &simulation{cores: make([]time.Duration, cores), rng: rand.New(rand.NewPCG(seed, 0))}
}

// lane is the dispatcher of one actor. While the actor is busy, its mail piles up.
type lane struct {
	simulation *simulation
	heavy      bool
	free       time.Duration
}

func (l *lane) Throughput() int { return throughput }

// Schedule queues a turn. Turns that are due at one time are taken in seeded
// order, after that time's calls.
func (l *lane) Schedule(fn func()) {
	s := l.simulation
	s.mu.Lock()
	defer s.mu.Unlock()
	s.events.add(&event{at: s.now(), rank: 1<<63 | s.rng.Uint64(), fn: fn, lane: l})
}

func (s *simulation) dispatcher(heavy bool) actor.Dispatcher {
	return &lane{simulation: s, heavy: heavy}
}

func (s *simulation) now() time.Duration    { return time.Duration(s.clock.Load()) }
func (s *simulation) spend(d time.Duration) { s.clock.Add(int64(d)) }
func (s *simulation) handOver(fn func())    { fn() }
func (s *simulation) await(fn func())       { fn() }
func (s *simulation) hurry()                {}

func (s *simulation) after(d time.Duration, fn func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.ranks++
	s.events.add(&event{at: s.now() + d, rank: s.ranks, fn: fn})
}

func (s *simulation) run() {
	for e := s.next(); e != nil; e = s.next() {
		s.clock.Store(int64(e.at))
		e.fn()
		if l := e.lane; l != nil {
			l.free = s.now()
			if l.heavy {
				s.cores[slices.Index(s.cores, slices.Min(s.cores))] = l.free
			}
		}
	}
}

// next returns the first event whose actor, and core if it needs one, is free.
func (s *simulation) next() *event {
	s.mu.Lock()
	defer s.mu.Unlock()
	for len(s.events) > 0 {
		e := s.events.take()
		var free time.Duration
		if l := e.lane; l != nil {
			if free = l.free; l.heavy {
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
