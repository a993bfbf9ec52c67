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
	receive(c *cell, msg message) trace.Outcome
}

// peer is an actor as others know it.
type peer struct {
	pid     *actor.PID
	address trace.Address
}

// cell is the protoactor actor around a behaviour. It gives every kind of
// membrane the same tracing, disturbances and supervision.
//
// What a behaviour sends leaves only when it has returned. So a handling that
// panics sends nothing, and a message is logged before its effects.
type cell struct {
	*system
	self      peer
	behaviour behaviour
	ctx       actor.Context
	heavy     bool // it takes a core; see [scheduler]

	mailbox mailbox
	outbox  []parcel
	ballots []delivery // under lockstep, held until the commit
	dice    *rand.Rand // for disturbances; see [cell.roll]
	journal *journal   // nil unless the run is traced
	crash   *crash     // between a panic and the restart
}

// parcel is a message that is about to leave.
type parcel struct {
	msg   message
	to    *peer
	toAll []*peer
	after time.Duration
}

// delivery is a message that has arrived, with its letter if the run is traced.
type delivery struct {
	msg    message
	letter *letter
}

// Receive implements [actor.Actor].
func (c *cell) Receive(ctx actor.Context) {
	c.ctx = ctx
	switch msg := ctx.Message().(type) {
	case *letter:
		msg.opened = true
		c.accept(delivery{msg.msg, msg})
	case *actor.Started:
		c.revive()
	case message:
		c.accept(delivery{msg: msg})
	}
}

func (c *cell) accept(d delivery) {
	switch {
	case c.faults.crash > 0 && c.strike(d):
	case c.lockstep && c.hold(d):
	default:
		c.handle(d)
		if _, ok := d.msg.(*commit); ok {
			c.release()
		}
	}
	if c.crash != nil {
		c.escalate()
	}
}

func (c *cell) hold(d delivery) bool {
	_, ok := d.msg.(ballot)
	if ok {
		c.ballots = append(c.ballots, d)
	}
	return ok
}

// release handles the ballots in the order of their divisions, whatever the order of their arrival.
func (c *cell) release() {
	slices.SortStableFunc(c.ballots, func(a, b delivery) int {
		return cmp.Compare(a.msg.(ballot).order(), b.msg.(ballot).order())
	})
	for _, d := range c.ballots {
		c.handle(d)
	}
	clear(c.ballots)
	c.ballots = c.ballots[:0]
}

func (c *cell) handle(d delivery) {
	if c.journal != nil {
		c.journal.open(c, d.letter)
	}
	if c.simulated {
		c.scheduler.spend(handlingTime)
	}
	outcome := c.try(d)
	if outcome == trace.Crashed && deservesRetry(d.msg) {
		outcome = c.try(d)
	}
	if c.journal != nil {
		c.journal.close(c, d.letter, outcome)
	}
	switch {
	case len(c.outbox) == 0:
	case c.heavy: // its only handling, so nothing else touches the outbox
		c.scheduler.handOver(c.flush)
	default:
		c.flush()
	}
}

func (c *cell) send(to *peer, msg message) { c.outbox = append(c.outbox, parcel{msg: msg, to: to}) }

func (c *cell) broadcast(to []*peer, msg message) {
	c.outbox = append(c.outbox, parcel{msg: msg, toAll: to})
}

// alarm sends the actor a Timeout after a while.
func (c *cell) alarm(after time.Duration) {
	c.outbox = append(c.outbox, parcel{msg: &timeout{}, to: &c.self, after: max(after, 1)})
}

// note logs an event that protoactor carries, in its place among the messages.
func (c *cell) note(child *peer, event message) {
	if c.journal != nil {
		c.send(child, event)
	}
}

func (c *cell) flush() {
	for i := range c.outbox {
		p := &c.outbox[i]
		if p.to != nil {
			c.post(p.to, p.msg, p.after)
		}
		for _, to := range p.toAll {
			c.post(to, p.msg, 0)
		}
		*p = parcel{}
	}
	c.outbox = c.outbox[:0]
}

// post hands one message to protoactor: now, later or never.
func (c *cell) post(to *peer, msg message, after time.Duration) {
	var mail any = msg
	var l *letter
	if c.journal != nil {
		if l = c.journal.stamp(c, to, msg); l == nil {
			return
		}
		mail = l
	}
	if c.faults.travelled {
		delay, lost := c.travel(msg)
		if lost {
			c.logLoss(l, trace.Dropped)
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
func (c *cell) spawn(role trace.Role, index int64, b behaviour, event *spawned) *peer {
	child, props := c.newCell(trace.Address{Role: role, Index: index}, b)
	c.ctx.Spawn(props)
	c.note(&child.self, event)
	return &child.self
}

func (c *cell) dissolve() { c.ctx.Stop(c.self.pid) }
