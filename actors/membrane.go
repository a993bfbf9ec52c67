package actors

import (
	"slices"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// maxAsks is how often a membrane asks its mate. If no answer comes, it is its own mate, so
// that it goes on dividing while it is cut off from others.
const maxAsks = 4

// membrane holds its decision variables and its upper bound. It gathers the
// parents when told to divide, and decides for itself whom to fuse with.
type membrane struct {
	index      int
	own        membranes.Individual
	subproblem membranes.Subproblem
	roster     *roster
	dividing   []*bud // divisions that still lack a parent
}

func (m *membrane) receive(c *actorCell, msg message) trace.Outcome {
	switch msg := msg.(type) {
	case *fuse:
		if !c.rules.Adopts(m.subproblem, m.own, msg.offspring) {
			return trace.Refused
		}
		m.own = msg.offspring.Individual
		c.gauges.adoptions.Add(1)
		return trace.Adopted
	case *divide:
		m.divide(c, msg)
	case *ask:
		c.send(msg.replyTo, &variables{position: msg.position, parent: m.own})
	case *variables:
		return m.gather(c, msg)
	case *survey:
		c.send(c.environment, &standing{membrane: m.index, own: m.own})
	case *save:
		c.send(c.environment, &saved{draft: msg.draft, membrane: m.index, own: m.own})
	case *match:
		m.subproblem, m.roster = *msg.subproblem, msg.roster
	}
	return ""
}

// divide asks for the parents. A repeated Divide asks again for those that did not come.
func (m *membrane) divide(c *actorCell, msg *divide) {
	at := msg.position
	i := m.find(at)
	if i < 0 {
		if len(m.dividing) > msg.highestLimit { // The pool must have given up on the oldest.
			m.dividing = slices.Delete(m.dividing, 0, 1)
		}
		i = len(m.dividing)
		m.dividing = append(m.dividing, &bud{position: at, roster: m.roster, division: &membranes.Division{
			Number: at.number, Generation: at.generation, Membrane: m.index, Draw: at.slot,
			Subproblem: m.subproblem, Own: m.own, Standings: msg.standings,
		}})
		if msg.preferences != nil {
			m.dividing[i].division.Preferences = *msg.preferences
		}
	}
	b := m.dividing[i]
	d := b.division
	invited := c.rules.Invite(d)
	if d.Archived.Removed == nil {
		c.send(c.archive, &draw{position: at, pick: invited.Archived, replyTo: &c.self})
	}
	if d.Mate.Removed != nil {
		return
	}
	if mate, ok := c.contacts.Mate(d, invited, b.roster.numbers); ok && b.asks < maxAsks {
		b.asks++
		c.send(c.membranes[mate], &ask{position: at, replyTo: &c.self})
		return
	}
	d.Mate = d.Own
	m.budIfReady(c, i)
}

func (m *membrane) gather(c *actorCell, msg *variables) trace.Outcome {
	i := m.find(msg.position)
	if i < 0 {
		return trace.Refused
	}
	d := m.dividing[i].division
	if msg.front != nil {
		d.Archived, d.Front = msg.parent, msg.front
	} else {
		d.Mate = msg.parent
	}
	m.budIfReady(c, i)
	return ""
}

func (m *membrane) budIfReady(c *actorCell, i int) {
	if d := m.dividing[i].division; d.Archived.Removed != nil && d.Mate.Removed != nil {
		c.send(c.pool, m.dividing[i])
		m.dividing = slices.Delete(m.dividing, i, i+1)
	}
}

func (m *membrane) find(at position) int {
	return slices.IndexFunc(m.dividing, func(b *bud) bool { return b.number == at.number })
}
