package actors

import (
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// tracedMessage is a message together with what the log says about its sending. A message
// that neither a tracer nor a watcher wants is sent bare.
type tracedMessage struct {
	msg        message
	from, to   *actorRef
	id, cause  int64
	lamport    int64
	basis      int64 // divisions finished when the sender's knowledge was current
	sent       time.Duration
	generation int32
	received   bool // its actor has seen it, so it is no dead letter
	followed   bool // it is in the watcher's sample
}

// recorder keeps one actor's Lamport clock, and logs the messages that the actor handles.
type recorder struct {
	// A Fuse that brings this scale again cannot move the upper bound. Every Fuse reads the two,
	// so they come first, in one cache line.
	scale      membranes.Scale
	knowsScale bool

	lamport      int64
	cause, basis int64         // copied into the messages that the actor sends now
	began, ended time.Duration // the times of the latest handling; ended is 0 until it is known
	following    bool          // the latest handling is in the watcher's sample
	round        bool          // so is the latest round of steering that the actor began

	// The log gives only the changes in what a membrane holds. This is what it last gave.
	set   evaluator.Set
	upper membranes.UpperBound

	entry entry
}

// follow makes a message the cause of what the actor sends next. A bare message, where
// traced is nil, cannot be named as a cause.
func (r *recorder) follow(c *actorCell, traced *tracedMessage) {
	switch {
	case r == nil:
	case traced == nil:
		r.cause, r.basis, r.ended, r.following = 0, c.gauges.divisions.Load(), 0, false
	default:
		r.cause, r.basis, r.lamport, r.ended = traced.id, traced.basis, max(r.lamport, traced.lamport)+1, 0
		r.following = traced.followed
	}
}

// ignoresUnlessAdopted reports whether a message is a bare Fuse that leaves the upper bound
// where it is. Most messages of a watched run of mea are such, so they must cost next to nothing.
func (r *recorder) ignoresUnlessAdopted(d delivery) bool {
	msg, ok := d.msg.(*fuse)
	return ok && d.traced == nil && r.knowsScale && msg.offspring.Scale == r.scale
}

func (r *recorder) beginHandling(c *actorCell, d delivery) {
	if r.follow(c, d.traced); d.traced != nil {
		r.began = c.scheduler.now()
	}
}

func (r *recorder) endHandling(c *actorCell, d delivery, outcome trace.Outcome) {
	boundMoved := outcome != trace.Crashed && r.noteHolding(c, d.msg)
	changed := boundMoved || outcome == trace.Adopted || outcome == trace.Admitted
	traced := d.traced
	if traced == nil {
		if !changed {
			return
		}
		traced = r.wrapOnArrival(c, d.msg)
	}
	e := &r.entry
	r.ended = c.scheduler.now()
	c.fillRecord(e, traced, trace.Delivered, r.began)
	e.Took, e.Outcome, e.Depth = r.ended-r.began, outcome, c.mailbox.UserMessageCount()+len(c.heldBack)
	if boundMoved {
		c.setUpperBound(e, c.behaviour.(*membrane).subproblem.Main, r.upper)
	}
	switch {
	case outcome == trace.Admitted:
		admitted := c.behaviour.(*archive).latest
		e.Admitted = len(admitted)
		c.setValue(e, &admitted[0])
	case outcome == trace.Adopted && c.sets:
		own := c.behaviour.(*membrane).own.Removed
		e.setDifference(0, r.set, own)
		r.set = own
	}
	c.log(e, traced.followed || changed)
}

// noteHolding keeps up with what the log has said of a membrane. It reports whether the
// message is a Fuse that has moved the upper bound.
func (r *recorder) noteHolding(c *actorCell, msg message) (boundMoved bool) {
	switch msg := msg.(type) {
	case *fuse:
		upper, ok := c.upperBounds.Against(c.behaviour.(*membrane).subproblem, msg.offspring)
		r.scale, r.knowsScale = msg.offspring.Scale, c.cfg.Algorithm != config.MEALS // Its bounds follow the whole front.
		if ok && upper != r.upper {
			r.upper = upper
			return true
		}
	case *match:
		r.hold(c.system, &msg.holding)
	case *restore:
		r.hold(c.system, &msg.holding)
	}
	return false
}

func (r *recorder) hold(s *system, h *holding) {
	if h.subproblem != nil {
		r.knowsScale = false
		r.upper, _ = s.upperBounds.On(*h.subproblem, h.front)
	}
	if h.solution != nil && s.sets {
		r.set = h.solution.Removed
	}
}

// follows reports whether a message that the actor sends is in the watcher's sample.
func (r *recorder) follows(c *actorCell, p *outgoing) bool {
	if c.watcher == nil {
		return false
	}
	switch msg := p.msg.(type) {
	case positioned:
		return msg.at().number == 0 || msg.at().followed
	case *survey, *commit, *save:
		if p.toAll != nil { // A round begins with its broadcast.
			r.round = c.watcher.Follows(0)
		}
		return r.round
	case *standing, *saved, *deposit:
		return r.following
	}
	return true
}

// wrap prepares a message for sending.
func (r *recorder) wrap(c *actorCell, to *actorRef, msg message, followed bool) *tracedMessage {
	if r.ended == 0 {
		r.ended = c.scheduler.now()
	}
	r.lamport++
	traced := &tracedMessage{
		msg: msg, from: &c.self, to: to, id: c.lastMessageID.Add(1), cause: r.cause, followed: followed,
		lamport: r.lamport, basis: r.basis, sent: r.ended, generation: int32(c.gauges.generation.Load()),
	}
	switch msg.(type) {
	case *divide, *survey, *step, *generation, *commit, *timeout, *finish, *drained, *cytolysis, *divided, *save, *credit,
		*spawned, *restarted, *deposit, *recovery:
		traced.basis = c.gauges.divisions.Load()
	}
	return traced
}

// wrapOnArrival stands in for the sending of a bare Fuse or Select that the watcher must see after all.
func (r *recorder) wrapOnArrival(c *actorCell, msg message) *tracedMessage {
	r.began = c.scheduler.now()
	from := &actorRef{address: trace.Address{Role: trace.Offspring, Index: msg.(positioned).at().number}}
	traced := &tracedMessage{msg: msg, from: from, to: &c.self, id: c.lastMessageID.Add(1), basis: c.gauges.divisions.Load(), sent: r.began}
	r.follow(c, traced)
	return traced
}

// logEvent logs a Spawn or a Restart, which happen when they are sent.
func (r *recorder) logEvent(c *actorCell, traced *tracedMessage) {
	c.fillRecord(&r.entry, traced, trace.Delivered, traced.sent)
	c.log(&r.entry, traced.followed)
}

// wrapAnswer logs the Delegate that a worker has answered, and returns the answer as it is
// to be posted to the remote offspring.
func (s *system) wrapAnswer(asked *tracedMessage, msg message) any {
	s.gauges.messages.Add(1)
	if asked == nil {
		return msg
	}
	e, now := new(entry), s.scheduler.now()
	s.fillRecord(e, asked, trace.Delivered, asked.sent)
	e.Took = now - asked.sent
	s.log(e, asked.followed)
	return &tracedMessage{
		msg: msg, from: asked.to, to: asked.from, id: s.lastMessageID.Add(1), cause: asked.id, followed: asked.followed,
		lamport: asked.lamport + 2, basis: asked.basis, sent: now, generation: asked.generation,
	}
}
