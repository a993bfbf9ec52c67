package actors

import (
	"math"
	"math/rand/v2"
	"runtime"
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

// never is later than any time of a run.
const never = time.Duration(math.MaxInt64)

// simulatedScheduler is the scheduler of virtual time, a discrete-event simulation: the
// actors take their turns one at a time, in a seeded order.
type simulatedScheduler struct {
	clock atomic.Int64        // the time of the current turn, which runs ahead of the queue as it spends
	tick  func(time.Duration) // if not nil, is told the time before each event

	cores  processors  // for the heavy actors
	shared *processors // the one of all light actors under serial dispatch; otherwise each has its own
	lookahead

	mu     sync.Mutex // only an interrupt comes from another goroutine
	events eventQueue
	ranks  uint64
	rng    *rand.Rand
}

// processors are virtual processors, which serve turns first come, first served.
type processors struct {
	free    int
	waiting []func()
}

func newSimulatedScheduler(seed uint64, cores int, dispatch config.Dispatch) *simulatedScheduler {
	s := &simulatedScheduler{cores: processors{free: cores}, rng: rand.New(rand.NewPCG(seed, 0))}
	if dispatch == config.Serial {
		s.shared = &processors{free: 1}
	}
	s.horizon, s.advanced = never, make(chan struct{}, 1)
	s.realCores = make(chan struct{}, min(cores, runtime.GOMAXPROCS(0)))
	return s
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
	s.events.add(&event{at: max(s.now(), d.free), rank: 1<<63 | s.rng.Uint64(), fn: fn, actor: d})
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
	defer s.stopCoroutines()
	latest := s.now()
	for e := s.next(); e != nil; e = s.next() {
		s.clock.Store(int64(e.at))
		if s.tick != nil {
			s.tick(e.at)
		}
		switch d := e.actor; {
		case d == nil:
			e.fn()
		case d.heavy:
			s.cores.acquire(func() { s.beginHeavyTurn(e.fn) })
		case s.shared != nil:
			s.shared.acquire(func() {
				e.fn()
				s.release(s.shared)
			})
		default:
			e.fn()
			d.free = s.now()
		}
		latest = max(latest, s.now())
	}
	s.clock.Store(int64(latest))
}

// next returns the earliest event, once no growing offspring can end before it. It returns
// nil when the run is quiescent.
func (s *simulatedScheduler) next() *event {
	for {
		s.mu.Lock()
		first := never
		if len(s.events) > 0 {
			first = s.events[0].at
		}
		if first < s.horizon {
			e := s.events.take()
			s.mu.Unlock()
			return e
		}
		s.mu.Unlock()
		if first == never && len(s.computing) == 0 {
			return nil
		}
		s.extendHorizon(first)
	}
}

func (p *processors) acquire(turn func()) {
	if p.free == 0 {
		p.waiting = append(p.waiting, turn)
		return
	}
	p.free--
	turn()
}

// release frees a processor at the time of the current turn, which the queue may not have reached yet.
func (s *simulatedScheduler) release(p *processors) {
	s.after(0, func() {
		if p.free++; len(p.waiting) > 0 {
			turn := p.waiting[0]
			p.waiting[0], p.waiting = nil, p.waiting[1:]
			p.acquire(turn)
		}
	})
}
