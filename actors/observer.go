package actors

import (
	"errors"
	"slices"
	"time"

	"github.com/cndp-actors/cndp-actors/membranes"
)

const (
	// observeEvery is the interval at which progress is reported.
	observeEvery = 100 * time.Millisecond

	// maxHistory is the most entries that [Result.History] has.
	maxHistory = 400
)

var errTimeUp = errors.New("time is up")

// observer watches a run from outside: it reports progress, keeps the time
// limit, and passes on checkpoints.
type observer struct {
	*system
	history  []Progress
	spacing  time.Duration // the least time between two moments of the history
	latest   Progress
	meter    *frontMeter
	seen     *membranes.Snapshot
	timer    *time.Timer   // nil unless the run has a limit in real time
	lastSave time.Duration // when the latest checkpoint was asked for
	credit   int           // the workers' credit, as the pool last heard it
}

func newObserver(s *system) *observer {
	o := &observer{system: s, meter: newFrontMeter(s.problem, s.cfg), lastSave: s.scheduler.now()}
	if s.resumed != nil && len(s.resumed.History) > 0 {
		past := s.resumed.History
		o.history = slices.Clone(past[:min(len(past), maxHistory)])
		o.spacing = s.resumed.Elapsed / maxHistory
	}
	if s.cfg.Time > 0 && !s.simulated {
		o.timer = time.AfterFunc(s.cfg.Time-s.scheduler.now(), func() { s.halt(errTimeUp) })
		o.updateDeadline()
	}
	return o
}

// updateDeadline moves the deadline so as to leave the caller the time that [WithOverhead]
// asks for.
func (o *observer) updateDeadline() {
	if o.timer != nil && o.overhead != nil {
		deadline := o.cfg.Time - o.overhead(o.latest)
		o.deadline.Store(int64(deadline))
		o.timer.Reset(deadline - o.scheduler.now())
	}
}

// watch runs the actors until they are quiescent; see [scheduler].
func (o *observer) watch() {
	quiescent := make(chan struct{})
	o.observe(false)
	go func() {
		defer close(quiescent)
		o.scheduler.run()
	}()
	ticker := time.NewTicker(observeEvery)
	defer ticker.Stop()
	for halted := o.halted.Done(); ; {
		select {
		case <-ticker.C:
			o.observe(false)
		case <-halted:
			halted = nil
			o.tellWhileRunning(&finish{})
			o.cancelRemote()
		case <-quiescent:
			o.observe(true)
			if o.timer != nil {
				o.timer.Stop()
			}
			return
		}
	}
}

func (o *observer) observe(last bool) {
	p := &o.latest
	p.Elapsed, p.Generation = max(p.Elapsed, o.scheduler.now()), int(o.gauges.generation.Load())
	if snapshot := o.gauges.front.Load(); snapshot != o.seen {
		o.seen = snapshot
		o.meter.measure(p, snapshot.Front())
	}
	o.updateDeadline()
	if o.cfg.Generations > 0 {
		done := max(float64(p.Generation), float64(o.gauges.divisions.Load())/float64(o.cfg.PoolSize))
		p.Fraction = max(p.Fraction, min(1, done/float64(o.cfg.Generations)))
	}
	if o.cfg.Time > 0 {
		p.Fraction = max(p.Fraction, min(1, float64(p.Elapsed)/float64(max(1, o.deadline.Load()))))
	}
	o.extendHistory(last)
	o.checkpoint(last)
	if !last {
		o.updateWorkers()
	}
	if o.progress != nil {
		o.progress(*p)
	}
}

// extendHistory adds the latest progress to the history. A full history first loses every
// other entry.
func (o *observer) extendHistory(last bool) {
	if n := len(o.history); n > 0 && !last && o.latest.Elapsed-o.history[n-1].Elapsed < o.spacing {
		return
	}
	if len(o.history) == maxHistory {
		for i := range maxHistory / 2 {
			o.history[i] = o.history[2*i]
		}
		o.history, o.spacing = o.history[:maxHistory/2], o.latest.Elapsed/(maxHistory/2)
	}
	o.history = append(o.history, o.latest)
}
