package actors

import (
	"errors"
	"slices"
	"time"
)

// observeEvery is the interval at which progress is reported.
const observeEvery = 100 * time.Millisecond

var errTimeUp = errors.New("time is up")

// observer watches a run from outside: it reports progress, keeps the time
// limit, and passes on checkpoints.
type observer struct {
	*system
	progressMeter
	history  history
	timer    *time.Timer   // nil unless the run has a limit in real time
	lastSave time.Duration // when the latest checkpoint was asked for
	credit   int           // the workers' credit, as the pool last heard it
}

func newObserver(s *system) *observer {
	o := &observer{system: s, progressMeter: progressMeter{front: newFrontMeter(s.problem, s.cfg)}, lastSave: s.scheduler.now()}
	if s.resumed != nil && len(s.resumed.History) > 0 {
		past := s.resumed.History
		o.history.moments = slices.Clone(past[:min(len(past), maxHistory)])
		o.history.spacing = s.resumed.Elapsed / maxHistory
		o.history.milestones = slices.Clone(s.resumed.Milestones)
	}
	if simulation, ok := s.scheduler.(*simulatedScheduler); ok {
		o.history.followVirtualClock(s, simulation)
	}
	if s.cfg.Time > 0 && !s.virtual {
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
	if o.virtual {
		o.history.extend(o.latest, false)
		o.history.mark(&o.progressMeter)
	}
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
			return
		}
	}
}

func (o *observer) stop() {
	if o.timer != nil {
		o.timer.Stop()
	}
}

func (o *observer) observe(last bool) {
	o.measure(o.system, o.scheduler.now())
	o.updateDeadline()
	if last || !o.virtual {
		o.history.extend(o.latest, last)
		o.history.mark(&o.progressMeter)
	}
	o.checkpoint(last)
	if !last {
		o.updateWorkers()
	}
	if o.progress != nil {
		o.progress(o.latest)
	}
}
