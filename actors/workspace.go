package actors

import (
	"runtime"
	"time"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// task is one use of a workspace: the start, or the growth of an offspring.
type task struct {
	began    time.Duration
	slowdown float64             // 1 unless a scenario slows it
	spent    func(time.Duration) // see [scheduler.compute]
}

// timeOf returns how long some work takes the task on the virtual clock.
func (t *task) timeOf(work int64) time.Duration {
	return stretch(time.Duration(max(0, work))*(time.Second/config.WorkPerSecond), t.slowdown)
}

func stretch(d time.Duration, factor float64) time.Duration {
	const longest = 1000 * time.Hour // keeps the clock from overflowing
	return time.Duration(min(float64(d)*factor, float64(longest)))
}

// workspace is one core's scratch memory, lent to one task at a time.
type workspace struct {
	membranes.Workspace
	system *system
	task   task
}

func (s *system) withWorkspace(t task, use func(*membranes.Workspace)) {
	var w *workspace
	select {
	case w = <-s.workspaces:
	default:
		w = &workspace{system: s}
		w.Hurry = w.timeUsed
	}
	w.task = t
	use(&w.Workspace)
	s.workspaces <- w // A panic skips this, since it may have left the workspace inconsistent.
}

// timeUsed returns the share that a task has used of the time that the run had left when
// the task began. It is the [membranes.Workspace.Hurry] of every local task.
func (w *workspace) timeUsed(work int64) float64 {
	s, t := w.system, &w.task
	if s.halted.Err() != nil {
		return 1
	}
	var used time.Duration
	if s.virtual {
		used = t.timeOf(work)
		t.spent(used)
	} else {
		runtime.Gosched() // This lets due messages and timers through while every core is busy.
		used = stretch(s.scheduler.now()-t.began, t.slowdown)
	}
	if s.cfg.Time == 0 || s.lockstep { // The clock must not change a repeatable result.
		return 0
	}
	return float64(used) / float64(max(1, time.Duration(s.deadline.Load())-t.began))
}
