package actors

import (
	"math"
	"math/rand/v2"
	"sync"
	"sync/atomic"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
)

// scenario follows the timed disturbances of a run. It stands for the world around the
// actors, and holds nothing of the algorithm's state.
type scenario struct {
	current atomic.Pointer[conditions]

	mu     sync.Mutex // is held while the conditions change
	phases []phase    // by event
}

// phase says how far an event has come. It only moves forward, even where the virtual
// clock of one actor runs a little ahead of another's.
type phase uint8

const (
	eventAhead phase = iota
	eventInForce
	eventOver
)

// conditions are the events in force for a stretch of the run. They never change. A nil
// *conditions has no events.
type conditions struct {
	events    []*config.Event
	membranes int

	// The stretch ends at the first of these.
	untilTime time.Duration
	untilDone float64
}

// inForce returns the conditions of this moment, or nil if the run has no scenario.
func (s *system) inForce() *conditions {
	if len(s.cfg.Scenario) == 0 {
		return nil
	}
	now := s.scheduler.now()
	done := s.shareDone(now)
	if c := s.scenario.current.Load(); c != nil && now < c.untilTime && done < c.untilDone {
		return c
	}
	return s.advanceScenario(now, done)
}

// shareDone returns how much of the run is over. Abandoned divisions count, so that it
// rises whatever the disturbances.
func (s *system) shareDone(now time.Duration) (done float64) {
	if s.cfg.Generations > 0 {
		done = float64(s.gauges.finished.Load()) / (float64(s.cfg.Generations) * float64(s.cfg.PoolSize))
	}
	if s.cfg.Time > 0 {
		done = max(done, float64(now)/float64(s.cfg.Time))
	}
	return done
}

func (s *system) advanceScenario(now time.Duration, done float64) *conditions {
	sc := &s.scenario
	sc.mu.Lock()
	defer sc.mu.Unlock()
	next := &conditions{membranes: s.cfg.Membranes, untilTime: math.MaxInt64, untilDone: math.Inf(1)}
	for i := range s.cfg.Scenario {
		e, at := &s.cfg.Scenario[i], &sc.phases[i]
		if *at == eventAhead && e.Active(now, done) {
			*at = eventInForce
			s.logScenario(trace.Onset, i, now)
		}
		if *at != eventOver && e.To != (config.Moment{}) && e.To.Reached(now, done) {
			if *at == eventInForce {
				s.logScenario(trace.Relief, i, now)
			}
			*at = eventOver
		}
		switch *at {
		case eventAhead:
			next.endAt(e.From)
		case eventInForce:
			next.events = append(next.events, e)
			next.endAt(e.To)
		}
	}
	sc.current.Store(next)
	return next
}

func (c *conditions) endAt(m config.Moment) {
	if m.Time > 0 {
		c.untilTime = min(c.untilTime, m.Time)
	}
	if m.Percent > 0 {
		c.untilDone = min(c.untilDone, m.Percent/100)
	}
}

func (s *system) logScenario(change trace.Type, event int, now time.Duration) {
	s.gauges.messages.Add(1)
	if s.recorded {
		s.log(&entry{Record: trace.Record{
			ID: s.lastMessageID.Add(1), Type: change, Generation: int(s.gauges.generation.Load()),
			Fate: trace.Delivered, Sent: now, Received: now, Event: event + 1,
		}}, true)
	}
}

// with yields the events of one effect.
func (c *conditions) with(effect config.Effect) func(yield func(*config.Event) bool) {
	return func(yield func(*config.Event) bool) {
		if c == nil {
			return
		}
		for _, e := range c.events {
			if e.Effect == effect && !yield(e) {
				return
			}
		}
	}
}

func (c *conditions) touches(e *config.Event, membrane int) bool {
	return membrane != noMembrane && e.Membranes.Contains(membrane, c.membranes)
}

// slowdown returns how many times longer a membrane and its offspring take.
func (c *conditions) slowdown(membrane int) float64 {
	const most = 1e6 // keeps a product of many factors from overflowing a duration
	factor := 1.0
	for e := range c.with(config.Slow) {
		if c.touches(e, membrane) {
			factor = min(factor*e.Factor, most)
		}
	}
	return factor
}

func (c *conditions) down(membrane int) bool {
	for e := range c.with(config.Down) {
		if c.touches(e, membrane) {
			return true
		}
	}
	return false
}

// cut reports whether two membranes are cut apart. The pool and the archive reach all.
func (c *conditions) cut(from, to int) bool {
	for e := range c.with(config.Cut) {
		if from != noMembrane && to != noMembrane && e.Side(from, c.membranes) != e.Side(to, c.membranes) {
			return true
		}
	}
	return false
}

func (c *conditions) delay(from, to int, rng *rand.Rand) (sum time.Duration) {
	for e := range c.with(config.Delayed) {
		if e.Membranes == nil || c.touches(e, from) || c.touches(e, to) {
			sum += e.Delays.Quantile(rng.Float64())
		}
	}
	return sum
}

// meanDelay returns that of a message to which every delay in force applies.
func (c *conditions) meanDelay() (sum time.Duration) {
	for e := range c.with(config.Delayed) {
		sum += e.Delays.Mean
	}
	return sum
}

// outageEnds returns the first time by which the clock alone will have ended an outage
// that is in force, or false if there is no such outage.
func (c *conditions) outageEnds(limit time.Duration) (at time.Duration, ok bool) {
	for e := range c.with(config.Down) {
		end := max(e.To.Time, time.Duration(e.To.Percent/100*float64(limit)))
		if limit > 0 && (end == 0 || end > limit) {
			end = limit
		}
		if end > 0 && (!ok || end < at) {
			at, ok = end, true
		}
	}
	return at, ok
}
