package actors

import (
	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// offspring does the heavy work of one division, reports, and dissolves.
type offspring struct{}

func (offspring) receive(c *actorCell, msg message) trace.Outcome {
	if msg, ok := msg.(*grow); ok {
		var o membranes.Offspring
		c.withWorkspace(func(w *membranes.Workspace) { o = c.rules.Grow(msg.division, w) })
		c.scheduler.spend(workTime(o.Work))
		report(c, msg, &o)
	}
	return ""
}

// report offers a grown offspring to the membranes and the archive, and ends its actor.
func report(c *actorCell, msg *grow, o *membranes.Offspring) {
	c.outbox = make([]outgoing, 0, 3+len(o.Chosen))
	offer := &fuse{msg.position, o}
	c.broadcast(msg.holders[o.Neighbours.First:o.Neighbours.End], offer)
	for _, bound := range o.Chosen {
		c.send(msg.holders[bound], offer)
	}
	c.send(c.archive, &selection{msg.position, o})
	c.send(c.pool, &divided{msg.position, o})
	c.dissolve()
}
