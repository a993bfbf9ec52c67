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
	children map[evaluator.Point]child
	admitted int64                  // solutions admitted so far, which numbers the children
	latest   []membranes.Individual // what the latest Select brought in, for the log
}

// child is an archived membrane as the archive knows it.
type child struct {
	*archived
	ref *actorRef
}

func (a *archive) receive(c *actorCell, msg message) trace.Outcome {
	switch msg := msg.(type) {
	case *selection:
		return a.apply(c, a.index.Select(msg.offspring.Candidates))
	case *draw:
		// Lend and Cytolysis are control messages from one sender, so a
		// request never arrives after the cytolysis.
		front := a.index.Points()
		c.send(a.children[front[a.index.Find(msg.pick)]].ref, &lend{position: msg.position, front: front, replyTo: msg.replyTo})
	case *survey:
		c.send(c.environment, &standing{membrane: fromArchive, front: a.index.Points()})
	case *save:
		c.send(c.environment, &saved{draft: msg.draft, archive: a.index.Snapshot()})
	case *start, *restarted:
		a.spawnAll(c)
	}
	return ""
}

func (a *archive) apply(c *actorCell, s membranes.Selection) trace.Outcome {
	a.latest = s.Admitted
	if len(s.Admitted)+len(s.Dissolved)+len(s.Thinned) == 0 {
		return trace.Refused
	}
	a.dissolve(c, s.Dissolved, trace.Dissolved)
	a.dissolve(c, s.Thinned, trace.Thinned)
	for _, member := range s.Admitted {
		a.admit(c, member)
	}
	a.publish(c, s)
	if len(s.Admitted) == 0 {
		return trace.Refused
	}
	c.gauges.admissions.Add(int64(len(s.Admitted)))
	return trace.Admitted
}

func (a *archive) admit(c *actorCell, member membranes.Individual) {
	a.admitted++
	a.spawn(c, &archived{number: a.admitted, solution: member}, trace.Admitted)
}

// spawn must be called in rising cost, because the log gives each set as a difference from
// the next cheaper one.
func (a *archive) spawn(c *actorCell, member *archived, why trace.Outcome) {
	event := &spawned{holding: holding{solution: &member.solution}, outcome: why}
	if c.sets {
		if i := evaluator.Within(a.index.Points(), member.solution.Cost); i > 0 {
			event.base = a.children[a.index.Points()[i-1]].archived
		}
	}
	a.children[member.solution.Point] = child{member, c.spawn(trace.Archived, member.number, member, event)}
}

func (a *archive) dissolve(c *actorCell, points []evaluator.Point, why trace.Outcome) {
	for _, p := range points {
		c.send(a.children[p].ref, &cytolysis{why, &a.children[p].solution})
		delete(a.children, p)
	}
	c.gauges.cytolyses.Add(int64(len(points)))
}

// spawnAll gives every solution of the index an archived membrane: at the start, and after
// a restart, which stopped them. Those that had one before keep their numbers.
func (a *archive) spawnAll(c *actorCell) {
	old := a.children
	a.children = make(map[evaluator.Point]child, len(old))
	var s membranes.Selection
	for i, p := range a.index.Points() {
		if known, ok := old[p]; ok {
			a.spawn(c, known.archived, trace.Recovered)
		} else {
			a.admit(c, a.index.Member(i))
			s.Admitted = append(s.Admitted, a.index.Member(i))
		}
	}
	a.publish(c, s)
}

// publish makes the current front visible to the observer. Under amnesia, it also deposits
// the change with the environment.
func (a *archive) publish(c *actorCell, s membranes.Selection) {
	c.gauges.front.Store(new(a.index.Snapshot()))
	if c.cfg.Amnesia {
		a.deposit(c, s)
	}
}

// archived holds one nondominated solution, and lends it until its cytolysis. It never changes.
type archived struct {
	number   int64
	solution membranes.Individual
}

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
