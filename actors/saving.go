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
	last    time.Duration // when the latest began
	sealed  bool          // no later state is wanted
}

// save begins a checkpoint, and gives up any that is unfinished.
func (e *environment) save(c *cell) {
	s := &e.saving
	if c.keep == nil || s.sealed {
		return
	}
	s.draft = &State{
		Generation: e.settled, Prepared: e.prepared == e.settled, Matching: e.matching,
		Population: make([]membranes.Individual, len(c.membranes)),
		Divisions:  min(c.gauges.divisions.Load(), int64(e.settled)*int64(c.cfg.PoolSize)), // the rest is done again
		Lost:       c.gauges.lost.Load(), Crashes: c.gauges.crashes.Load(), Moves: c.gauges.moves.Load(),
	}
	s.awaited, s.last = len(c.membranes)+2, c.scheduler.now()
	c.broadcast(slices.Concat(c.membranes, []*peer{c.archive, c.pool}), &save{s.draft})
}

// seal begins the last checkpoint.
func (e *environment) seal(c *cell) {
	e.save(c)
	e.saving.sealed = true
}

func (s *saving) collect(c *cell, msg *saved) {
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
		state.Elapsed, state.History = o.latest.Elapsed, slices.Clone(o.history)
		if last && !o.lockstep { // a delayed Select may have come after the Save
			state.Archive = *o.gauges.front.Load()
		}
		o.keep(state)
	}
	// A simulation asks by its own clock, so that its log stays repeatable.
	if !last && !o.simulated && o.latest.Elapsed-o.saved >= o.saveEvery {
		o.saved = o.latest.Elapsed
		o.interject(&save{})
	}
}
