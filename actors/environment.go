package actors

import (
	"cmp"
	"math"
	"slices"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// environmentState says what the environment is waiting for.
//
//	preparing ⇄ dividing → drained → ended
//
// Only lockstep returns to preparing, at each commit. A run that is interrupted
// while it prepares goes straight to drained.
type environmentState uint8

const (
	// environmentPreparing means that the pool has not yet been allowed the
	// current generation, because a census may have to come first.
	environmentPreparing environmentState = iota

	// environmentDividing means that the pool has been sent its Step. Unless the
	// schedule is lockstep, later censuses are taken in this state.
	environmentDividing

	// environmentDrained means that the pool has reported its last division.
	// Under lockstep, the last commit is still to come.
	environmentDrained

	// environmentEnded means that the run has ended in good order.
	environmentEnded
)

// environment is the outermost membrane, the skin of the P-system. It runs the main loop
// of Algorithm 2 around the divisions, supervises everything inside it, and ends the run.
type environment struct {
	state environmentState

	// The environment holds these only until it has spawned the actors that own them.
	population []membranes.Individual
	index      *membranes.Archive
	pool       *pool

	generation int // generations that the pool has completed
	applied    int // generations whose results the membranes have been told to apply
	prepared   int // the generation of the latest census; -1 before the first
	matching   membranes.Matching
	roster     *roster           // of that matching
	front      []evaluator.Point // the archive's, as last heard

	// A census collects the objectives of every membrane, by Survey and Standing.
	census  membranes.Census
	awaited int              // answers that the census still lacks
	agenda  membranes.Agenda // what this census will decide
	due     membranes.Agenda // what waits for the next census

	saving saving
	backup *backup // nil without amnesia
}

func (e *environment) receive(c *actorCell, msg message) trace.Outcome {
	switch msg := msg.(type) {
	case *start:
		e.spawnChildren(c)
		e.beginGeneration(c)
	case *standing:
		e.recordStanding(c, msg)
	case *generation:
		e.generation = msg.complete
		c.gauges.generation.Store(int64(msg.complete))
		e.endGeneration(c)
		if c.virtual && c.scheduler.now()-e.saving.last >= c.saveEvery {
			e.save(c)
		}
	case *drained:
		e.state = environmentDrained
		c.scheduler.skipDelays()
		e.endGeneration(c)
	case *timeout:
		e.commit(c)
	case *finish, *credit:
		c.send(c.pool, msg)
	case *save:
		e.save(c)
	case *saved:
		e.saving.collect(c, msg)
	case *deposit:
		e.backup.keep(msg)
	case *recovery:
		e.restore(c, msg.replyTo)
	}
	return ""
}

func (e *environment) spawnChildren(c *actorCell) {
	c.membranes = make([]*actorRef, len(e.population))
	e.front = e.index.Points()
	e.roster = &roster{holders: make([]*actorRef, len(e.population)), numbers: e.matching.Holders}
	for bound, i := range e.matching.Holders {
		h := e.holdingOf(e.population[i], bound)
		m := &membrane{index: i, own: *h.solution, subproblem: *h.subproblem, roster: e.roster}
		c.membranes[i] = c.spawn(trace.Membrane, int64(i), m, &spawned{holding: h, home: i})
		e.roster.holders[bound] = c.membranes[i]
	}
	if c.cfg.Amnesia {
		e.backup = &backup{population: slices.Clone(e.population), archive: map[evaluator.Point]*archived{}, pool: e.pool.clone()}
	}
	c.pool = c.spawn(trace.Pool, 0, e.pool, &spawned{})
	c.archive = c.spawn(trace.Archive, 0, &archive{index: e.index, children: map[evaluator.Point]child{}}, &spawned{})
	c.send(c.archive, &start{})
	e.population, e.index, e.pool = nil, nil, nil
}

func (e *environment) holdingOf(own membranes.Individual, bound int) holding {
	return holding{solution: &own, subproblem: &membranes.Subproblem{Main: e.matching.Main, Bound: bound}, front: e.front}
}

// endGeneration follows the end of a generation, or of the last division. A lockstep
// commit must arrive after every Fuse and Select of its step, so it waits until the last
// of them is due. That is an ideal barrier, whose acknowledgements cost nothing.
func (e *environment) endGeneration(c *actorCell) {
	switch {
	case !c.lockstep:
		e.beginGeneration(c)
	case c.faults.inTransit:
		c.setTimer(time.Duration(c.lastArrival.Load()) - c.scheduler.now())
	default:
		e.commit(c)
	}
}

// commit tells the membranes and the archive to apply a lockstep step. It needs no
// answers: control messages arrive in causal order, so each of them has applied the step
// before it hears of the next.
func (e *environment) commit(c *actorCell) {
	if c.halted.Err() != nil || c.expired() { // The step may have been cut short, so a resumed run must take it again.
		e.saveLast(c)
	}
	c.broadcast(c.membranes, &commit{})
	c.send(c.archive, &commit{})
	if e.state == environmentDividing {
		e.state = environmentPreparing
	}
	e.beginGeneration(c)
}

// beginGeneration begins the current generation, or ends the run.
func (e *environment) beginGeneration(c *actorCell) {
	e.applied = e.generation
	switch {
	case e.state >= environmentDrained:
		e.saveLast(c)
		e.state = environmentEnded
	case e.generation >= e.lastGeneration(c):
		c.send(c.pool, &finish{})
	default:
		now := membranes.AgendaAt(e.generation, c.cfg)
		if e.prepared == e.generation { // Both were done before the checkpoint that this run resumes.
			now.Renew, now.Match = false, false
		}
		e.due = membranes.Agenda{Renew: e.due.Renew || now.Renew, Match: e.due.Match || now.Match, Hear: now.Hear}
		e.proceed(c)
	}
}

func (e *environment) lastGeneration(c *actorCell) int { return cmp.Or(c.cfg.Generations, math.MaxInt) }

// proceed takes the census that is due, and then lets the pool divide. Only
// lockstep makes the pool wait for any census but the first.
func (e *environment) proceed(c *actorCell) {
	switch {
	case e.awaited > 0 || e.state >= environmentDrained:
	case e.due != membranes.Agenda{}:
		e.agenda, e.due = e.due, membranes.Agenda{}
		e.census = membranes.Census{Generation: e.generation, Matching: e.matching, Points: make([]evaluator.Point, len(c.membranes))}
		e.awaited = len(c.membranes) + 1
		c.broadcast(c.membranes, &survey{})
		c.send(c.archive, &survey{})
	case e.state == environmentDividing:
	case c.lockstep:
		e.state = environmentDividing
		c.send(c.pool, &step{until: e.generation + 1})
	default:
		e.state = environmentDividing
		c.send(c.pool, &step{until: e.lastGeneration(c)})
	}
}

// recordStanding adds an answer to the census, and acts on the census once it is complete.
// The last answer is counted only at the end, so that it can be handled again after a
// panic in the rules.
func (e *environment) recordStanding(c *actorCell, msg *standing) {
	if msg.membrane == fromArchive {
		e.front, e.census.Scale = msg.front, membranes.ScaleOf(msg.front)
	} else {
		e.census.Points[msg.membrane] = msg.own.Point
		if e.backup != nil {
			e.backup.population[msg.membrane] = msg.own
		}
	}
	if e.awaited > 1 {
		e.awaited--
		return
	}
	if e.agenda.Match {
		e.matching = c.rules.Match(e.census)
	}
	e.sendRenewal(c)
	if e.agenda.Match {
		e.sendMatching(c)
	}
	e.awaited, e.prepared = 0, e.census.Generation
	e.proceed(c)
}

// sendRenewal tells the pool what it needs of the census.
func (e *environment) sendRenewal(c *actorCell) {
	var news renew
	if e.agenda.Renew {
		news.census = new(e.census)
	}
	if e.agenda.Hear {
		news.standings = e.census.Standings(e.matching)
	}
	if e.agenda.Renew || e.agenda.Hear {
		c.send(c.pool, &news)
	}
}

// sendMatching tells each membrane its subproblem, and which membrane holds each bound.
func (e *environment) sendMatching(c *actorCell) {
	holders := make([]*actorRef, len(c.membranes))
	for bound, m := range e.matching.Holders {
		holders[bound] = c.membranes[m]
	}
	e.roster = &roster{holders: holders, numbers: e.matching.Holders}
	for bound, holder := range holders {
		sub := &membranes.Subproblem{Main: e.matching.Main, Bound: bound}
		c.send(holder, &match{holding{subproblem: sub, front: e.front}, e.roster})
	}
}
