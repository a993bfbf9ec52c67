package actors

import (
	"fmt"
	"runtime/debug"

	"github.com/asynkron/protoactor-go/actor"

	"github.com/cndp-actors/cndp-actors/actors/trace"
)

// maxStacks is how many panics of one run are logged. All are counted.
const maxStacks = 100

// crash is what a failed actor tells its supervisor.
type crash struct {
	who      *peer
	letter   *letter // the one it was handling, if the run is traced
	injected bool
}

// try runs the behaviour, and turns a panic into a crash.
func (c *cell) try(d delivery) (outcome trace.Outcome) {
	defer func() {
		if reason := recover(); reason != nil {
			clear(c.outbox)
			c.outbox, outcome = c.outbox[:0], trace.Crashed
			c.crash = &crash{who: &c.self, letter: d.letter}
			c.gauges.crashes.Add(1)
			if c.gauges.panics.Add(1) <= maxStacks {
				c.logger.Error().Stringer("actor", c.self.address).Str("handling", string(d.msg.kind())).
					Str("panic", fmt.Sprint(reason)).Str("stack", string(debug.Stack())).Msg("an actor panicked")
			}
		}
	}()
	return c.behaviour.receive(c, d.msg)
}

// deservesRetry reports whether a message is handled a second time after a
// panic, because the run could not go on without it.
func deservesRetry(msg message) bool {
	switch msg.(type) {
	case exposed, *grow, *lend:
		return false
	}
	return true
}

// escalate leaves the crash to the supervisor. The skin has none, and carries on.
func (c *cell) escalate() {
	if c.self.address.Role == trace.Environment {
		c.crash = nil
		return
	}
	panic(c.crash)
}

// revive completes a restart. The behaviour's state lives in the cell, which
// outlasts the restart, but its children were stopped.
func (c *cell) revive() {
	if c.crash == nil {
		return
	}
	c.journal.follow(c.crash.letter)
	c.try(delivery{msg: &restarted{}})
	c.crash = nil // even if that panicked too: another restart would only repeat it
	c.flush()
}

// HandleFailure implements [actor.SupervisorStrategy]. An offspring is stopped.
// Any other child is restarted, however often: protoactor's own strategy would
// stop it at the tenth crash, and lose its mail.
func (c *cell) HandleFailure(_ *actor.ActorSystem, supervisor actor.Supervisor, child *actor.PID, _ *actor.RestartStatistics, reason, _ any) {
	failure, ok := reason.(*crash)
	if !ok {
		c.logger.Error().Str("actor", child.Id).Str("panic", fmt.Sprint(reason)).Msg("an actor panicked between messages")
		supervisor.ResumeChildren(child)
		return
	}
	c.journal.follow(failure.letter)
	if p, ok := c.behaviour.(*pool); ok {
		supervisor.StopChildren(child)
		p.bury(c, failure.who.address.Index)
		c.flush()
		return
	}
	c.note(failure.who, &restarted{})
	if !failure.injected && failure.who != c.pool { // the pool expects injected losses, and its own
		c.send(c.pool, &timeout{afterCrash: true})
	}
	c.flush()
	supervisor.RestartChildren(child)
}
