package actors

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/asynkron/protoactor-go/actor"

	"github.com/cndp-actors/cndp-actors/actors/trace"
)

// behaviour is an actor's state and what it does with a message.
type behaviour interface {
	receive(c *actorCell, msg message) trace.Outcome
}

// actorRef is what other actors need to send to an actor, and to name it in the log.
type actorRef struct {
	pid     *actor.PID
	address trace.Address
}

// actorCell is the protoactor actor around a behaviour. It gives every kind of actor the
// same tracing, fault injection and supervision.
//
// What a behaviour sends leaves only when it has returned. So a handling that panics sends
// nothing, and a message is logged before its effects.
type actorCell struct {
	*system
	self      actorRef
	behaviour behaviour
	ctx       actor.Context
	heavy     bool // the actor occupies a core; see [scheduler]

	mailbox   mailbox
	outbox    []outgoing
	deferred  []delivery // messages that wait for the next lockstep commit
	generator *rand.Rand // nil until [actorCell.rng] is first called
	recorder  *recorder  // nil unless the run is traced
	crash     *crash     // set between a panic and the restart
}

// outgoing is a message in the outbox, for one receiver or for several.
type outgoing struct {
	msg   message
	to    *actorRef
	toAll []*actorRef
	after time.Duration
}

// delivery is a message that has arrived. Its field traced is nil unless the run is
// traced.
type delivery struct {
	msg    message
	traced *tracedMessage
}

// Receive implements [actor.Actor].
func (c *actorCell) Receive(ctx actor.Context) {
	c.ctx = ctx
	switch msg := ctx.Message().(type) {
	case *tracedMessage:
		msg.received = true
		c.accept(delivery{msg.msg, msg})
	case *actor.Started:
		c.completeRestart()
	case message:
		c.accept(delivery{msg: msg})
	}
}

func (c *actorCell) accept(d delivery) {
	switch {
	case c.faults.crash > 0 && c.injectCrash(d):
	case c.lockstep && c.deferUntilCommit(d):
	default:
		c.handle(d)
		if _, ok := d.msg.(*commit); ok {
			c.handleDeferred()
		}
	}
	if c.crash != nil {
		c.escalate()
	}
}

// deferUntilCommit sets a [deferred] message aside, and reports whether it was one.
func (c *actorCell) deferUntilCommit(d delivery) bool {
	_, ok := d.msg.(deferred)
	if ok {
		c.deferred = append(c.deferred, d)
	}
	return ok
}

// handleDeferred handles the messages that were set aside in the order of their divisions,
// whatever the order of their arrival. This makes lockstep repeatable.
func (c *actorCell) handleDeferred() {
	slices.SortStableFunc(c.deferred, func(a, b delivery) int {
		return cmp.Compare(a.msg.(deferred).order(), b.msg.(deferred).order())
	})
	for _, d := range c.deferred {
		c.handle(d)
	}
	clear(c.deferred)
	c.deferred = c.deferred[:0]
}

func (c *actorCell) handle(d delivery) {
	if c.recorder != nil {
		c.recorder.beginHandling(c, d.traced)
	}
	if c.simulated {
		c.scheduler.spend(handlingTime)
	}
	outcome := c.try(d)
	if outcome == trace.Crashed && deservesRetry(d.msg) {
		outcome = c.try(d)
	}
	if c.recorder != nil {
		c.recorder.endHandling(c, d.traced, outcome)
	}
	switch {
	case len(c.outbox) == 0:
	case c.heavy: // An offspring handles only one message, so nothing else touches its outbox.
		c.scheduler.runLight(c.flush)
	default:
		c.flush()
	}
}

func (c *actorCell) send(to *actorRef, msg message) {
	c.outbox = append(c.outbox, outgoing{msg: msg, to: to})
}

func (c *actorCell) broadcast(to []*actorRef, msg message) {
	c.outbox = append(c.outbox, outgoing{msg: msg, toAll: to})
}

// setTimer sends the actor itself a Timeout after a while.
func (c *actorCell) setTimer(after time.Duration) {
	c.outbox = append(c.outbox, outgoing{msg: &timeout{}, to: &c.self, after: max(after, 1)})
}

// logEvent logs something that does not travel as one of our messages, such as a spawn. It
// goes through the outbox to keep its order among the messages.
func (c *actorCell) logEvent(to *actorRef, event message) {
	if c.recorder != nil {
		c.send(to, event)
	}
}

func (c *actorCell) flush() {
	for i := range c.outbox {
		p := &c.outbox[i]
		if p.to != nil {
			c.post(p.to, p.msg, p.after)
		}
		for _, to := range p.toAll {
			c.post(to, p.msg, 0)
		}
		*p = outgoing{}
	}
	c.outbox = c.outbox[:0]
}

// post hands one message to protoactor: now, later or never.
func (c *actorCell) post(to *actorRef, msg message, after time.Duration) {
	var mail any = msg
	var traced *tracedMessage
	if c.recorder != nil {
		if traced = c.recorder.wrap(c, to, msg); traced == nil {
			return
		}
		mail = traced
	}
	if c.faults.delaysOrDrops {
		delay, lost := c.injectDelayOrDrop(msg)
		if lost {
			c.logLoss(traced, trace.Dropped)
			return
		}
		after += delay
	}
	if after > 0 {
		c.scheduler.after(after, func() { c.root.Send(to.pid, mail) })
		return
	}
	c.root.Send(to.pid, mail)
}

// spawn starts a child of this actor.
func (c *actorCell) spawn(role trace.Role, index int64, b behaviour, event *spawned) *actorRef {
	child, props := c.newCell(trace.Address{Role: role, Index: index}, b)
	c.ctx.Spawn(props)
	c.logEvent(&child.self, event)
	return &child.self
}

func (c *actorCell) dissolve() { c.ctx.Stop(c.self.pid) }
