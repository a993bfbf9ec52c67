package actors

import (
	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// archive keeps the nondominated index, and supervises an archived membrane
// for each of its solutions.
type archive struct {
	index    *membranes.Archive
	children map[evaluator.Point]*actorRef
	admitted int64 // solutions admitted so far, which numbers the children
}

func (a *archive) receive(c *actorCell, msg message) trace.Outcome {
	switch msg := msg.(type) {
	case *selection:
		return a.apply(c, a.index.Select(msg.offspring.Candidates))
	case *draw:
		// Lend and Cytolysis are control messages from one sender, so a
		// request never arrives after the cytolysis.
		front := a.index.Points()
		c.send(a.children[front[a.index.Find(msg.pick)]], &lend{position: msg.position, front: front, replyTo: msg.replyTo})
	case *survey:
		c.send(c.environment, &standing{membrane: fromArchive, scale: membranes.ScaleOf(a.index.Points())})
	case *save:
		c.send(c.environment, &saved{draft: msg.draft, archive: a.index.Snapshot()})
	case *restarted:
		a.afterRestart(c)
	case *start:
		for i := range a.index.Points() {
			a.admit(c, a.index.Member(i))
		}
		a.publish(c)
	}
	return ""
}

func (a *archive) apply(c *actorCell, s membranes.Selection) trace.Outcome {
	if len(s.Admitted)+len(s.Dissolved)+len(s.Thinned) == 0 {
		return trace.Refused
	}
	a.dissolve(c, s.Dissolved, trace.Dissolved)
	a.dissolve(c, s.Thinned, trace.Thinned)
	for _, member := range s.Admitted {
		a.admit(c, member)
	}
	a.publish(c)
	return trace.Admitted
}

func (a *archive) admit(c *actorCell, member membranes.Individual) {
	a.admitted++
	a.spawn(c, a.admitted, member, trace.Admitted)
}

func (a *archive) spawn(c *actorCell, number int64, member membranes.Individual, why trace.Outcome) {
	child := &archived{solution: member}
	a.children[member.Point] = c.spawn(trace.Archived, number, child, &spawned{solution: &child.solution, outcome: why})
}

func (a *archive) dissolve(c *actorCell, points []evaluator.Point, why trace.Outcome) {
	for _, p := range points {
		c.send(a.children[p], &cytolysis{why})
		delete(a.children, p)
	}
}

// afterRestart spawns the archived membranes again, because the restart stopped them.
func (a *archive) afterRestart(c *actorCell) {
	old := a.children
	a.children = make(map[evaluator.Point]*actorRef, len(old))
	for i, p := range a.index.Points() {
		if child, ok := old[p]; ok {
			a.spawn(c, child.address.Index, a.index.Member(i), trace.Recovered)
		} else { // The crash came between its selection and its spawn.
			a.admit(c, a.index.Member(i))
		}
	}
	a.publish(c)
}

// publish makes the current front visible to the observer.
func (a *archive) publish(c *actorCell) { c.gauges.front.Store(new(a.index.Snapshot())) }

// archived holds one nondominated solution, and lends it until its cytolysis.
type archived struct{ solution membranes.Individual }

func (a *archived) receive(c *actorCell, msg message) trace.Outcome {
	switch msg := msg.(type) {
	case *lend:
		c.send(msg.replyTo, &variables{position: msg.position, parent: a.solution, front: msg.front})
	case *cytolysis:
		c.dissolve()
		return msg.why
	}
	return ""
}
