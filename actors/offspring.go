package actors

import (
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// stoppable is an offspring, which the pool's restart may stop at any time. Unless it
// panics, it sends the pool exactly one Divided or Recall. So no evaluation goes uncounted,
// and none is done twice.
type stoppable interface {
	stopping(c *actorCell)
}

// offspring does the heavy work of one division, reports, and dissolves.
type offspring struct {
	position
	begun bool
}

func (e *offspring) receive(c *actorCell, msg message) trace.Outcome {
	if msg, ok := msg.(*grow); ok {
		e.begun = true
		report(c, msg, c.growHere(msg.division))
	}
	return ""
}

func (e *offspring) stopping(c *actorCell) {
	if !e.begun {
		c.send(c.pool, &recall{position: e.position, stopped: true})
		c.flush()
	}
}

func (c *actorCell) growHere(d *membranes.Division) *membranes.Offspring {
	o := new(membranes.Offspring)
	t := task{began: c.scheduler.now(), slowdown: c.inForce().slowdown(d.Membrane)}
	c.scheduler.compute(func(spent func(time.Duration)) {
		t.spent = spent
		c.withWorkspace(t, func(w *membranes.Workspace) { *o = c.rules.Grow(d, w) })
		spent(t.timeOf(o.Work))
	})
	c.prolong(t)
	return o
}

// prolong makes a slowed task last its factor longer on the real clock.
func (s *system) prolong(t task) {
	if s.virtual || t.slowdown == 1 {
		return
	}
	timer := time.NewTimer(stretch(s.scheduler.now()-t.began, t.slowdown-1))
	defer timer.Stop()
	select {
	case <-timer.C:
	case <-s.halted.Done():
	}
}

// report offers a grown offspring to the membranes and the archive, and ends its actor.
func report(c *actorCell, msg *grow, o *membranes.Offspring) {
	o, peers := c.contacts.Offer(msg.division, o)
	c.outbox = make([]outgoing, 0, 3+len(o.Chosen)+len(peers))
	offer := &fuse{msg.position, o}
	for _, m := range peers {
		c.send(c.membranes[m], offer)
	}
	if peers == nil {
		holders := msg.roster.holders
		c.broadcast(holders[o.Neighbours.First:o.Neighbours.End], offer)
		for _, bound := range o.Chosen {
			c.send(holders[bound], offer)
		}
	}
	c.send(c.archive, &selection{msg.position, o})
	c.send(c.pool, &divided{msg.position, o})
	c.dissolve()
}
