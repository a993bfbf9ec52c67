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
	who      *actorRef
	traced   *tracedMessage // the message that it was handling, unless that came bare
	injected bool
}

// try runs the behaviour, and turns a panic into a crash.
func (c *actorCell) try(d delivery) (outcome trace.Outcome) {
	defer func() {
		if reason := recover(); reason != nil {
			clear(c.outbox)
			c.outbox, outcome = c.outbox[:0], trace.Crashed
			c.crash = &crash{who: &c.self, traced: d.traced}
			c.gauges.crashes.Add(1)
			stack := debug.Stack()
			if elsewhere, ok := reason.(*panicked); ok {
				reason, stack = elsewhere.reason, elsewhere.stack
			}
			if c.gauges.panics.Add(1) <= maxStacks {
				c.logger.Error().Stringer("actor", c.self.address).Str("handling", string(d.msg.kind())).
					Str("panic", fmt.Sprint(reason)).Str("stack", string(stack)).Msg("an actor panicked")
			}
		}
	}()
	return c.behaviour.receive(c, d.msg)
}

// deservesRetry reports whether a message is handled a second time after a
// panic, because the run could not go on without it.
func deservesRetry(msg message) bool {
	switch msg.(type) {
	case unreliable, *grow, *lend:
		return false
	}
	return true
}

// escalate leaves the crash to the supervisor. The environment has none, and carries on.
func (c *actorCell) escalate() {
	if c.self.address.Role == trace.Environment {
		c.crash = nil
		return
	}
	panic(c.crash)
}

// completeRestart tells the behaviour that it was restarted. Its state lives in the
// [actorCell], which outlasts the restart except under amnesia, but its children were stopped.
func (c *actorCell) completeRestart() {
	if c.crash == nil {
		return
	}
	c.recorder.follow(c, c.crash.traced)
	if restart := (&restarted{afterPanic: !c.crash.injected}); c.cfg.Amnesia {
		c.forget(restart)
	} else {
		c.try(delivery{msg: restart})
	}
	c.crash = nil // Even if that panicked too, another restart would only repeat it.
	c.flush()
}

// HandleFailure implements [actor.SupervisorStrategy]. An offspring is stopped.
// Any other child is restarted, however often: protoactor's own strategy would
// stop it at the tenth crash, and lose its mail.
func (c *actorCell) HandleFailure(_ *actor.ActorSystem, supervisor actor.Supervisor, child *actor.PID, _ *actor.RestartStatistics, reason, _ any) {
	failure, ok := reason.(*crash)
	if !ok {
		c.logger.Error().Str("actor", child.Id).Str("panic", fmt.Sprint(reason)).Msg("an actor panicked between messages")
		supervisor.ResumeChildren(child)
		return
	}
	c.recorder.follow(c, failure.traced)
	if p, ok := c.behaviour.(*pool); ok {
		supervisor.StopChildren(child)
		p.dropDivision(c, failure.who.address.Index)
		c.flush()
		return
	}
	c.logEvent(failure.who, &restarted{})
	// A panic may have lost a division. The pool finds injected losses by its own
	// timer, and those of its own crash by its restart.
	if !failure.injected && failure.who != c.pool {
		c.send(c.pool, &timeout{afterCrash: true})
	}
	c.flush()
	supervisor.RestartChildren(child)
}
