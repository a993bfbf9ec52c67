package actors

import (
	"slices"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// Under amnesia a restarted actor holds nothing. It sends Recover to its supervisor, the
// environment, which answers with Restore. Messages from one sender keep their order, so
// the environment has by then every Deposit and Standing that the actor sent before its crash.

// backup is what the environment knows of its children, to rebuild them from.
type backup struct {
	population []membranes.Individual // as each membrane last answered a Survey
	archive    map[evaluator.Point]*archived
	admitted   int64
	pool       *ledger
}

// keep takes in a Deposit.
func (b *backup) keep(msg *deposit) {
	if msg.pool != nil {
		b.pool = msg.pool
		return
	}
	for _, p := range msg.gone {
		delete(b.archive, p)
	}
	for _, member := range msg.admitted {
		b.archive[member.solution.Point], b.admitted = member, max(b.admitted, member.number)
	}
}

// restore answers a Recover.
func (e *environment) restore(c *actorCell, child *actorRef) {
	msg := new(restore)
	switch child.address.Role {
	case trace.Membrane:
		i := int(child.address.Index)
		msg.holding, msg.roster = e.holdingOf(e.backup.population[i], slices.Index(e.matching.Holders, i)), e.roster
	case trace.Archive:
		for _, member := range e.backup.archive {
			msg.archive = append(msg.archive, member)
		}
		msg.admitted = e.backup.admitted
	default:
		msg.pool = e.backup.pool
	}
	c.send(child, msg)
}

// deposit sends the environment a change to the archive, so that no solution can be lost.
func (a *archive) deposit(c *actorCell, s membranes.Selection) {
	msg := &deposit{gone: slices.Concat(s.Dissolved, s.Thinned)}
	for _, member := range s.Admitted {
		msg.admitted = append(msg.admitted, a.children[member.Point].archived)
	}
	if len(msg.gone)+len(msg.admitted) > 0 {
		c.send(c.environment, msg)
	}
}

// deposit sends the environment the pool's ledger. Without it, a pool that crashed often
// would count no generation to its end. What the pool has learnt is not deposited.
func (p *pool) deposit(c *actorCell) {
	if c.cfg.Amnesia {
		c.send(c.environment, &deposit{pool: p.clone()})
	}
}

// empty is the behaviour of an actor between its restart and its Restore. Its cell holds
// all other mail back.
type empty struct{ restart *restarted }

func (e empty) receive(c *actorCell, msg message) trace.Outcome {
	from := msg.(*restore)
	switch c.self.address.Role {
	case trace.Membrane:
		c.behaviour = &membrane{index: int(c.self.address.Index), own: *from.solution, subproblem: *from.subproblem, roster: from.roster}
	case trace.Archive:
		c.behaviour = rebuildArchive(c.rules.NewArchive(), from)
	default:
		c.behaviour = &pool{ledger: *from.pool.clone(), inherited: membranes.Pool{Members: slices.Clone(from.pool.members)}}
	}
	return c.behaviour.receive(c, e.restart)
}

func rebuildArchive(index *membranes.Archive, from *restore) *archive {
	a := &archive{index: index, children: map[evaluator.Point]child{}, admitted: from.admitted}
	solutions := make([]membranes.Individual, len(from.archive))
	for i, member := range from.archive {
		solutions[i], a.children[member.solution.Point] = member.solution, child{archived: member}
	}
	index.Select(solutions) // It sorts them, so their order does not matter.
	return a
}

// forget empties the actor, and asks for its state.
func (c *actorCell) forget(restart *restarted) {
	c.behaviour = empty{restart}
	c.send(c.environment, &recovery{replyTo: &c.self})
}

// holdBack sets a message aside if the actor is empty, and reports whether it did.
func (c *actorCell) holdBack(d delivery) bool {
	if _, isEmpty := c.behaviour.(empty); !isEmpty {
		return false
	}
	if _, ok := d.msg.(*restore); ok {
		return false
	}
	c.heldBack = append(c.heldBack, d)
	return true
}

// acceptHeldBack follows a Restore. If a message crashes the actor again, the rest wait
// for the next Restore.
func (c *actorCell) acceptHeldBack() {
	for len(c.heldBack) > 0 && c.crash == nil {
		d := c.heldBack[0]
		c.heldBack[0], c.heldBack = delivery{}, c.heldBack[1:]
		c.accept(d)
	}
}
