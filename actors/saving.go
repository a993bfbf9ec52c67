package actors

import (
	"slices"
	"time"

	"github.com/cndp-actors/cndp-actors/membranes"
)

// saving is the environment's part in a checkpoint. It sends Save to every
// actor that holds state, and puts their answers together while the run goes on.
//
// Under lockstep that is a consistent cut: only the environment's control
// messages change their state, and each is wholly before the Save or after it.
type saving struct {
	draft   *State
	awaited int           // answers that the draft still lacks
	last    time.Duration // when the latest checkpoint began
	closed  bool          // the last checkpoint has begun, and no later one is wanted
}

// save begins a checkpoint, and gives up any that is unfinished.
func (e *environment) save(c *actorCell) {
	s := &e.saving
	if c.keep == nil || s.closed {
		return
	}
	s.draft = &State{
		Generation: e.applied, Prepared: e.prepared == e.applied, Matching: e.matching,
		Population: make([]membranes.Individual, len(c.membranes)),
		// The divisions of an unfinished generation are done again after a resume.
		Divisions: min(c.gauges.divisions.Load(), int64(e.applied)*int64(c.cfg.PoolSize)),
		Lost:      c.gauges.lost.Load(), Crashes: c.gauges.crashes.Load(), Moves: c.gauges.moves.Load(), Counts: c.gauges.counts(),
	}
	s.draft.Abandoned = min(s.draft.Abandoned, int64(e.applied)*int64(c.cfg.PoolSize)-s.draft.Divisions)
	s.awaited, s.last = len(c.membranes)+2, c.scheduler.now()
	c.broadcast(slices.Concat(c.membranes, []*actorRef{c.archive, c.pool}), &save{s.draft})
}

// saveLast begins the last checkpoint of the run.
func (e *environment) saveLast(c *actorCell) {
	e.save(c)
	e.saving.closed = true
}

func (s *saving) collect(c *actorCell, msg *saved) {
	if msg.draft != s.draft {
		return
	}
	switch {
	case msg.own.Removed != nil:
		s.draft.Population[msg.membrane] = msg.own
	case msg.archive != nil:
		s.draft.Archive = msg.archive
	default:
		s.draft.Pool, s.draft.Numbered = msg.pool, msg.numbered
		if c.lockstep { // The pool may have finished a step that is not committed, and that a resumed run takes again.
			uncommitted := func(o membranes.Outcome) bool { return o.Generation >= s.draft.Generation }
			s.draft.Pool.Outcomes = slices.DeleteFunc(slices.Clone(msg.pool.Outcomes), uncommitted)
		}
	}
	if s.awaited--; s.awaited == 0 {
		c.gauges.state.Store(s.draft)
		s.draft = nil
	}
}

// checkpoint passes on the environment's latest state, and asks for another when one is due.
func (o *observer) checkpoint(last bool) {
	if o.keep == nil {
		return
	}
	if state := o.gauges.state.Swap(nil); state != nil {
		state.Elapsed, state.History = o.latest.Elapsed, o.history.until(o.latest.Elapsed)
		state.Milestones = o.history.milestonesToSave(o.latest.Elapsed)
		if last && !o.lockstep { // A delayed Select may have come after the Save.
			state.Archive = *o.gauges.front.Load()
		}
		o.keep(state)
	}
	// A simulation asks by its own clock, so that its log stays repeatable.
	if !last && !o.virtual && o.latest.Elapsed-o.lastSave >= o.saveEvery {
		o.lastSave = o.latest.Elapsed
		o.tellWhileRunning(&save{})
	}
}
