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
	home    int // the membrane that the actor is, or whose offspring it is; otherwise noMembrane
}

const noMembrane = -1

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
	heldBack  []delivery // messages that wait for a Restore
	generator *rand.Rand // nil until [actorCell.rng] is first called
	recorder  *recorder  // nil unless the run is traced or watched, and in an offspring that neither concerns
	down      bool       // the latest unreliable message found the actor down
	crash     *crash     // set between a panic and the restart
}

// outgoing is a message in the outbox, for one receiver or for several.
type outgoing struct {
	msg   message
	to    *actorRef
	toAll []*actorRef
	after time.Duration
	event bool // it is only logged, and not posted
}

// delivery is a message that has arrived. Its field traced is nil if it came bare.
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
	case *actor.Stopping:
		if child, ok := c.behaviour.(stoppable); ok {
			child.stopping(c)
		}
	case message:
		c.accept(delivery{msg: msg})
	}
}

func (c *actorCell) accept(d delivery) {
	switch {
	case c.cfg.Amnesia && c.holdBack(d):
	case c.faults.onArrival && c.injectOnArrival(d):
	case c.lockstep && c.deferUntilCommit(d):
	default:
		c.handle(d)
		switch d.msg.(type) {
		case *commit:
			c.handleDeferred()
		case *restore:
			c.acceptHeldBack()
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
	recorded := c.recorder != nil && !c.recorder.ignoresUnlessAdopted(d)
	if recorded {
		c.recorder.beginHandling(c, d)
	}
	if c.virtual {
		c.scheduler.spend(stretch(handlingTime, c.inForce().slowdown(c.self.home)))
	}
	outcome := c.try(d)
	if outcome == trace.Crashed && deservesRetry(d.msg) {
		outcome = c.try(d)
	}
	if recorded || outcome == trace.Adopted && c.recorder != nil {
		c.recorder.endHandling(c, d, outcome)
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
	c.outbox = append(c.outbox, outgoing{msg: event, to: to, event: true})
}

func (c *actorCell) flush() {
	sent := 0
	for i := range c.outbox {
		p := &c.outbox[i]
		followed := c.recorder != nil && c.recorder.follows(c, p)
		if p.to != nil {
			sent++
			c.post(p.to, p, followed)
		}
		for _, to := range p.toAll {
			c.post(to, p, followed)
		}
		sent += len(p.toAll)
		*p = outgoing{}
	}
	c.outbox = c.outbox[:0]
	c.gauges.messages.Add(int64(sent))
}

// post hands one message to protoactor: now, later or never.
func (c *actorCell) post(to *actorRef, p *outgoing, followed bool) {
	var mail any = p.msg
	var traced *tracedMessage
	if c.recorder != nil && (followed || c.tracer != nil) {
		traced = c.recorder.wrap(c, to, p.msg, followed)
		mail = traced
	}
	if p.event {
		if msg, ok := p.msg.(*delegate); ok {
			msg.await(traced)
		} else if traced != nil {
			c.recorder.logEvent(c, traced)
		}
		return
	}
	after := p.after
	if c.faults.inTransit {
		delay, lost, why := c.injectInTransit(to, p.msg)
		if lost {
			c.drop(traced, why)
			return
		}
		after += delay
	}
	if after == 0 {
		c.root.Send(to.pid, mail)
		return
	}
	c.scheduler.after(after, func() { c.root.Send(to.pid, mail) })
	if _, ok := p.msg.(deferred); ok && c.lockstep {
		raise(&c.lastArrival, int64(c.scheduler.now()+after))
	}
}

// spawn starts a child of this actor.
func (c *actorCell) spawn(role trace.Role, index int64, b behaviour, event *spawned) *actorRef {
	child, props := c.newCell(trace.Address{Role: role, Index: index}, b)
	if role == trace.Membrane || role == trace.Offspring {
		child.self.home = event.home
	}
	// Most offspring of a run that is only watched lie outside the sample, and send only bare messages.
	if c.recorder != nil && child.heavy && (c.tracer != nil || event.followed) {
		child.recorder = new(recorder)
	}
	if r := child.recorder; r != nil {
		// An offspring that is stopped before its Grow has handled nothing that could cause its Recall.
		r.cause, r.basis, r.lamport = c.recorder.cause, c.recorder.basis, c.recorder.lamport
		r.hold(c.system, &event.holding)
	}
	c.ctx.Spawn(props)
	c.logEvent(&child.self, event)
	return &child.self
}

func (c *actorCell) dissolve() { c.ctx.Stop(c.self.pid) }
