package actors

import (
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// tracedMessage is a message together with what the log says about its sending. An
// untraced run sends bare messages.
type tracedMessage struct {
	msg        message
	from, to   *actorRef
	id, cause  int64
	lamport    int64
	basis      int64 // divisions finished when the sender's knowledge was current
	sent       time.Duration
	generation int32
	received   bool // its actor has seen it, so it is no dead letter
}

// recorder keeps one actor's Lamport clock, and logs the messages that the actor handles.
type recorder struct {
	lamport      int64
	cause, basis int64         // copied into the messages that the actor sends now
	began, ended time.Duration // the times of the latest handling; ended is 0 until it is known
	entry        entry
	delegated    *tracedMessage // a remote offspring's Delegate, which is logged when the worker answers
}

// entry is a record with room for what it points to, so that logging allocates nothing.
type entry struct {
	trace.Record
	value   trace.Value
	parents [3]trace.Value
}

// follow makes a message the cause of what the actor sends next.
func (r *recorder) follow(traced *tracedMessage) {
	if r != nil {
		r.cause, r.basis, r.lamport, r.ended = traced.id, traced.basis, max(r.lamport, traced.lamport)+1, 0
	}
}

func (r *recorder) beginHandling(c *actorCell, traced *tracedMessage) {
	r.follow(traced)
	r.began = c.scheduler.now()
}

func (r *recorder) endHandling(c *actorCell, traced *tracedMessage, outcome trace.Outcome) {
	r.ended = c.scheduler.now()
	c.fillRecord(&r.entry, traced, trace.Delivered, r.began)
	r.entry.Took, r.entry.Outcome, r.entry.Depth = r.ended-r.began, outcome, c.mailbox.UserMessageCount()
	if a, ok := c.behaviour.(*archived); ok && r.entry.Type == trace.Cytolysis {
		c.setValue(&r.entry, &a.solution)
	}
	c.log(&r.entry)
}

// wrap prepares a message for sending in a traced run. It returns nil for an event that is
// only logged and not sent: a Spawn, a Restart or a Delegate.
func (r *recorder) wrap(c *actorCell, to *actorRef, msg message) *tracedMessage {
	if r.ended == 0 {
		r.ended = c.scheduler.now()
	}
	r.lamport++
	traced := &tracedMessage{
		msg: msg, from: &c.self, to: to, id: c.lastMessageID.Add(1), cause: r.cause,
		lamport: r.lamport, basis: r.basis, sent: r.ended, generation: int32(c.gauges.generation.Load()),
	}
	switch msg.(type) {
	case *divide, *survey, *step, *generation, *commit, *timeout, *finish, *drained, *cytolysis, *divided, *save, *credit:
		traced.basis = c.gauges.divisions.Load()
	case *delegate:
		r.delegated = traced
		return nil
	case *spawned, *restarted:
		traced.basis = c.gauges.divisions.Load()
		c.fillRecord(&r.entry, traced, trace.Delivered, traced.sent)
		c.log(&r.entry)
		return nil
	}
	return traced
}

// wrapAnswer logs the Delegate that a worker has answered, and returns the answer as it is
// to be posted to the remote offspring.
func (r *recorder) wrapAnswer(c *actorCell, msg message) any {
	if r == nil {
		return msg
	}
	asked, now := r.delegated, c.scheduler.now()
	c.fillRecord(&r.entry, asked, trace.Delivered, asked.sent)
	r.entry.Took = now - asked.sent
	c.log(&r.entry)
	return &tracedMessage{
		msg: msg, from: asked.to, to: &c.self, id: c.lastMessageID.Add(1), cause: asked.id,
		lamport: asked.lamport + 2, basis: asked.basis, sent: now, generation: asked.generation,
	}
}

func (s *system) fillRecord(e *entry, traced *tracedMessage, fate trace.Fate, received time.Duration) {
	e.Record = trace.Record{
		ID: traced.id, Cause: traced.cause, Type: traced.msg.kind(), From: traced.from.address, To: traced.to.address,
		Generation: int(traced.generation), Fate: fate, Lamport: traced.lamport, Sent: traced.sent, Received: received,
		Stale: s.gauges.divisions.Load() - traced.basis,
	}
	var at position
	switch msg := traced.msg.(type) {
	case *fuse:
		at = msg.position
		s.setValue(e, &msg.offspring.Individual)
	case *selection:
		at = msg.position
		s.setValue(e, &msg.offspring.Individual)
	case *grown:
		at = msg.position
		s.setValue(e, &msg.offspring.Individual)
	case *divided:
		at = msg.position
		if o := msg.offspring; o.Kind != membranes.NoKind {
			e.Kind, e.Work, e.Gain = o.Kind.String(), o.Work, o.Gain
		}
	case *variables:
		at = msg.position
		s.setValue(e, &msg.parent)
	case *bud:
		at = msg.position
		s.setParents(e, msg.division)
	case *grow:
		at = msg.position
		s.setParents(e, msg.division)
	case *standing:
		if msg.membrane != fromArchive {
			s.setValue(e, &msg.own)
		}
	case *match:
		e.Bound, e.Main = &msg.subproblem.Bound, msg.subproblem.Main.String()
	case *spawned:
		at, e.Bound, e.Outcome = msg.position, msg.bound, msg.outcome
		if msg.solution != nil {
			s.setValue(e, msg.solution)
		}
	case interface{ at() position }:
		at = msg.at()
	}
	if at.number != 0 {
		e.Division, e.Generation = at.number, at.generation
	}
}

func (s *system) setValue(e *entry, i *membranes.Individual) {
	e.value = s.valueOf(i)
	e.Value = &e.value
}

func (s *system) setParents(e *entry, d *membranes.Division) {
	e.parents = [...]trace.Value{s.valueOf(&d.Own), s.valueOf(&d.Archived), s.valueOf(&d.Mate)}
	e.Parents = e.parents[:]
}

func (s *system) valueOf(i *membranes.Individual) trace.Value {
	return trace.Value{Cost: s.problem.Amount(i.Cost), Pairs: i.Pairs, Origin: i.Origin}
}

func (s *system) log(e *entry) {
	if err := s.tracer.Log(&e.Record); err != nil {
		s.failure.CompareAndSwap(nil, new(err))
		s.halt(err)
	}
}

// logLoss logs a message that did not arrive. It does nothing in an untraced run, where
// traced is nil.
func (s *system) logLoss(traced *tracedMessage, fate trace.Fate) {
	if traced != nil {
		e := new(entry)
		s.fillRecord(e, traced, fate, max(traced.sent, s.scheduler.now()))
		s.log(e)
	}
}
