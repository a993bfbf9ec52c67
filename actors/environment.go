package actors

import (
	"cmp"
	"math"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// environment is the skin membrane. It runs the frame of Algorithm 2 around
// the divisions, supervises everything inside it, and ends the run.
type environment struct {
	population []membranes.Individual // until the membranes take them over
	index      *membranes.Archive     // until the archive takes it over
	pool       *pool                  // until it is spawned

	generation int
	settled    int // generations whose results the membranes have been told to apply
	prepared   int // the generation of the latest census; -1 before the first
	matching   membranes.Matching

	due, agenda membranes.Agenda // awaiting a census; being decided by this one
	census      membranes.Census
	awaited     int // answers that the census still lacks

	stepping bool // the pool has been allowed the current generation
	drained  bool
	ended    bool

	saving saving
}

func (e *environment) receive(c *cell, msg message) trace.Outcome {
	switch msg := msg.(type) {
	case *start:
		e.populate(c)
		e.begin(c)
	case *standing:
		e.count(c, msg)
	case *generation:
		e.generation = msg.complete
		c.gauges.generation.Store(int64(msg.complete))
		e.settle(c)
		if c.simulated && c.scheduler.now()-e.saving.last >= c.saveEvery {
			e.save(c)
		}
	case *drained:
		e.drained = true
		c.scheduler.hurry()
		e.settle(c)
	case *timeout:
		e.commit(c)
	case *finish, *credit:
		c.send(c.pool, msg)
	case *save:
		e.save(c)
	case *saved:
		e.saving.collect(c, msg)
	}
	return ""
}

func (e *environment) populate(c *cell) {
	c.membranes = make([]*peer, len(e.population))
	holders := make([]*peer, len(e.population))
	for bound, i := range e.matching.Holders {
		own := e.population[i]
		m := &membrane{index: i, own: own, subproblem: membranes.Subproblem{Main: e.matching.Main, Bound: bound}, holders: holders}
		c.membranes[i] = c.spawn(trace.Membrane, int64(i), m, &spawned{holds: &own, bound: &bound})
		holders[bound] = c.membranes[i]
	}
	c.pool = c.spawn(trace.Pool, 0, e.pool, &spawned{})
	c.archive = c.spawn(trace.Archive, 0, &archive{index: e.index, children: map[evaluator.Point]*peer{}}, &spawned{})
	c.send(c.archive, &start{})
	e.population, e.index, e.pool = nil, nil, nil
}

// settle follows the end of a generation, or of the last division. A lockstep
// commit must come after every ballot, so it waits out the longest delay.
func (e *environment) settle(c *cell) {
	switch {
	case !c.lockstep:
		e.begin(c)
	case c.faults.longestDelay() > 0:
		c.alarm(c.faults.longestDelay())
	default:
		e.commit(c)
	}
}

// commit needs no answers: control messages arrive in causal order, so each
// membrane has applied the step before it hears of the next.
func (e *environment) commit(c *cell) {
	if c.halted.Err() != nil { // the step may have been cut short, so a resumed run takes it again
		e.seal(c)
	}
	c.broadcast(c.membranes, &commit{})
	c.send(c.archive, &commit{})
	e.stepping = false
	e.begin(c)
}

// begin opens the current generation, or ends the run.
func (e *environment) begin(c *cell) {
	e.settled = e.generation
	switch {
	case e.drained:
		e.seal(c)
		e.ended = true
	case e.generation >= e.last(c):
		c.send(c.pool, &finish{})
	default:
		now := membranes.AgendaAt(e.generation, c.cfg)
		if e.prepared == e.generation { // before the checkpoint that this run resumes
			now.Renew, now.Match = false, false
		}
		e.due = membranes.Agenda{Renew: e.due.Renew || now.Renew, Match: e.due.Match || now.Match, Hear: now.Hear}
		e.proceed(c)
	}
}

func (e *environment) last(c *cell) int { return cmp.Or(c.cfg.Generations, math.MaxInt) }

// proceed takes the census that is due, and then lets the pool divide. Only
// lockstep makes the pool wait for any census but the first.
func (e *environment) proceed(c *cell) {
	switch {
	case e.awaited > 0 || e.drained:
	case e.due != membranes.Agenda{}:
		e.agenda, e.due = e.due, membranes.Agenda{}
		e.census = membranes.Census{Generation: e.generation, Matching: e.matching, Points: make([]evaluator.Point, len(c.membranes))}
		e.awaited = len(c.membranes) + 1
		c.broadcast(c.membranes, &survey{})
		c.send(c.archive, &survey{})
	case e.stepping:
	case c.lockstep:
		e.stepping = true
		c.send(c.pool, &step{until: e.generation + 1})
	default:
		e.stepping = true
		c.send(c.pool, &step{until: e.last(c)})
	}
}

func (e *environment) count(c *cell, msg *standing) {
	if msg.membrane < 0 {
		e.census.Scale = msg.scale
	} else {
		e.census.Points[msg.membrane] = msg.own.Point
	}
	if e.awaited > 1 {
		e.awaited--
		return
	}
	if e.agenda.Match {
		e.matching = c.rules.Match(e.census)
	}
	e.inform(c)
	if e.agenda.Match {
		e.deal(c)
	}
	e.awaited, e.prepared = 0, e.census.Generation
	e.proceed(c)
}

// inform tells the pool what it needs of the census.
func (e *environment) inform(c *cell) {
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

// deal tells each membrane its place in the matching.
func (e *environment) deal(c *cell) {
	holders := make([]*peer, len(c.membranes))
	for bound, m := range e.matching.Holders {
		holders[bound] = c.membranes[m]
	}
	for bound, holder := range holders {
		c.send(holder, &match{membranes.Subproblem{Main: e.matching.Main, Bound: bound}, holders})
	}
}
