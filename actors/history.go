package actors

import (
	"slices"
	"sync"
	"time"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes"
)

const (
	// maxHistory is the most entries that [Result.History] has.
	maxHistory = 400

	// virtualSpacing is the least time between two moments of a history on the virtual clock.
	virtualSpacing = 100 * time.Microsecond
)

// progressMeter reads a run's progress from its gauges.
type progressMeter struct {
	latest Progress
	points []evaluator.Point // of the latest front
	front  *frontMeter
	seen   *membranes.Snapshot
}

func (m *progressMeter) measure(s *system, now time.Duration) {
	p := &m.latest
	p.Elapsed, p.Generation = max(p.Elapsed, now), int(s.gauges.generation.Load())
	if snapshot := s.gauges.front.Load(); snapshot != m.seen {
		m.seen = snapshot
		front := snapshot.Front()
		m.front.measure(p, front)
		m.points = front.Points()
	}
	if s.cfg.Generations > 0 {
		done := max(float64(p.Generation), float64(s.gauges.divisions.Load())/float64(s.cfg.PoolSize))
		p.Fraction = max(p.Fraction, min(1, done/float64(s.cfg.Generations)))
	}
	if s.cfg.Time > 0 {
		p.Fraction = max(p.Fraction, min(1, float64(p.Elapsed)/float64(max(1, s.deadline.Load()))))
	}
}

// history is the progress at evenly spaced moments. On the virtual clock the simulation
// extends it, so that it is repeatable, while the observer copies it for checkpoints.
type history struct {
	mu      sync.Mutex
	moments []Progress
	spacing time.Duration // the least time between two moments

	milestones []Milestone
}

// extend adds a moment, unless it is too close to the one before and not the last of the
// run. A full history first loses every other entry. It returns when the next moment is due.
func (h *history) extend(p Progress, last bool) (due time.Duration) {
	h.mu.Lock()
	defer h.mu.Unlock()
	if n := len(h.moments); n > 0 && !last && p.Elapsed-h.moments[n-1].Elapsed < h.spacing {
		return h.moments[n-1].Elapsed + h.spacing
	}
	if len(h.moments) == maxHistory {
		for i := range maxHistory / 2 {
			h.moments[i] = h.moments[2*i]
		}
		h.moments, h.spacing = h.moments[:maxHistory/2], p.Elapsed/(maxHistory/2)
	}
	h.moments = append(h.moments, p)
	return p.Elapsed + h.spacing
}

// until returns a copy of the moments up to a time.
func (h *history) until(t time.Duration) []Progress {
	h.mu.Lock()
	defer h.mu.Unlock()
	return slices.DeleteFunc(slices.Clone(h.moments), func(p Progress) bool { return p.Elapsed > t })
}

// followVirtualClock makes the simulation extend the history.
func (h *history) followVirtualClock(s *system, simulation *simulatedScheduler) {
	h.spacing = max(h.spacing, virtualSpacing)
	meter := progressMeter{front: newFrontMeter(s.problem, s.cfg)}
	var due time.Duration
	simulation.tick = func(now time.Duration) {
		if now >= due {
			meter.measure(s, now)
			due = h.extend(meter.latest, false)
			h.mark(&meter)
		}
	}
}
