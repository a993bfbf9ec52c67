package actors

import (
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// letter is a message in a traced run. An untraced run sends bare messages.
type letter struct {
	msg        message
	from, to   *peer
	id, cause  int64
	lamport    int64
	basis      int64 // divisions finished when the sender's knowledge was current
	sent       time.Duration
	generation int32
	opened     bool
}

// journal is one actor's part in the trace.
type journal struct {
	lamport      int64
	cause, basis int64         // of what the actor sends now
	began, ended time.Duration // the latest handling; ended is 0 between handlings
	entry        entry
	away         *letter // an envoy's Delegate, which is logged when the worker is done with it
}

// entry is a record with room for what it points to.
type entry struct {
	trace.Record
	value   trace.Value
	parents [3]trace.Value
}

// follow makes l the cause of what the actor sends next.
func (j *journal) follow(l *letter) {
	if j != nil {
		j.cause, j.basis, j.lamport, j.ended = l.id, l.basis, max(j.lamport, l.lamport)+1, 0
	}
}

func (j *journal) open(c *cell, l *letter) {
	j.follow(l)
	j.began = c.scheduler.now()
}

func (j *journal) close(c *cell, l *letter, outcome trace.Outcome) {
	j.ended = c.scheduler.now()
	c.describe(&j.entry, l, trace.Delivered, j.began)
	j.entry.Took, j.entry.Outcome, j.entry.Depth = j.ended-j.began, outcome, c.mailbox.UserMessageCount()
	if a, ok := c.behaviour.(*archived); ok && j.entry.Type == trace.Cytolysis {
		c.carry(&j.entry, &a.holds)
	}
	c.log(&j.entry)
}

// stamp puts a message into a letter. An event of supervision is logged at once, and gives nil.
func (j *journal) stamp(c *cell, to *peer, msg message) *letter {
	if j.ended == 0 {
		j.ended = c.scheduler.now()
	}
	j.lamport++
	l := &letter{
		msg: msg, from: &c.self, to: to, id: c.letters.Add(1), cause: j.cause,
		lamport: j.lamport, basis: j.basis, sent: j.ended, generation: int32(c.gauges.generation.Load()),
	}
	switch msg.(type) {
	case *divide, *survey, *step, *generation, *commit, *timeout, *finish, *drained, *cytolysis, *divided, *save, *credit:
		l.basis = c.gauges.divisions.Load()
	case *delegate:
		j.away = l
		return nil
	case *spawned, *restarted:
		l.basis = c.gauges.divisions.Load()
		c.describe(&j.entry, l, trace.Delivered, l.sent)
		c.log(&j.entry)
		return nil
	}
	return l
}

// answer returns the mail that brings an envoy its worker's answer.
func (j *journal) answer(c *cell, msg message) any {
	if j == nil {
		return msg
	}
	asked, now := j.away, c.scheduler.now()
	c.describe(&j.entry, asked, trace.Delivered, asked.sent)
	j.entry.Took = now - asked.sent
	c.log(&j.entry)
	return &letter{
		msg: msg, from: asked.to, to: &c.self, id: c.letters.Add(1), cause: asked.id,
		lamport: asked.lamport + 2, basis: asked.basis, sent: now, generation: asked.generation,
	}
}

func (s *system) describe(e *entry, l *letter, fate trace.Fate, received time.Duration) {
	e.Record = trace.Record{
		ID: l.id, Cause: l.cause, Type: l.msg.kind(), From: l.from.address, To: l.to.address,
		Generation: int(l.generation), Fate: fate, Lamport: l.lamport, Sent: l.sent, Received: received,
		Stale: s.gauges.divisions.Load() - l.basis,
	}
	var at place
	switch msg := l.msg.(type) {
	case *fuse:
		at = msg.place
		s.carry(e, &msg.offspring.Individual)
	case *selection:
		at = msg.place
		s.carry(e, &msg.offspring.Individual)
	case *grown:
		at = msg.place
		s.carry(e, &msg.offspring.Individual)
	case *variables:
		at = msg.place
		s.carry(e, &msg.parent)
	case *bud:
		at = msg.place
		s.carryParents(e, msg.division)
	case *grow:
		at = msg.place
		s.carryParents(e, msg.division)
	case *standing:
		if msg.membrane >= 0 {
			s.carry(e, &msg.own)
		}
	case *match:
		e.Bound, e.Main = &msg.subproblem.Bound, msg.subproblem.Main.String()
	case *spawned:
		at, e.Bound, e.Outcome = msg.place, msg.bound, msg.outcome
		if msg.holds != nil {
			s.carry(e, msg.holds)
		}
	case interface{ at() place }:
		at = msg.at()
	}
	if at.number != 0 {
		e.Division, e.Generation = at.number, at.generation
	}
}

func (s *system) carry(e *entry, i *membranes.Individual) {
	e.value = s.valueOf(i)
	e.Value = &e.value
}

func (s *system) carryParents(e *entry, d *membranes.Division) {
	e.parents = [...]trace.Value{s.valueOf(&d.Own), s.valueOf(&d.Archived), s.valueOf(&d.Mate)}
	e.Parents = e.parents[:]
}

func (s *system) valueOf(i *membranes.Individual) trace.Value {
	return trace.Value{Cost: s.problem.Amount(i.Cost), Pairs: i.Pairs, Origin: i.Origin}
}

func (s *system) log(e *entry) {
	if err := s.tracer.Log(&e.Record); err != nil {
		s.failure.CompareAndSwap(nil, new(err))
		s.abort(err)
	}
}

// logLoss logs a letter that did not arrive. It does nothing in an untraced run, where l is nil.
func (s *system) logLoss(l *letter, fate trace.Fate) {
	if l != nil {
		e := new(entry)
		s.describe(e, l, fate, max(l.sent, s.scheduler.now()))
		s.log(e)
	}
}
