// Package serial applies a set of rules in a plain loop, with no actors. Its
// front is that of the lockstep schedule, bit for bit, and on one core it takes
// a fraction of the time when divisions are cheap.
package serial

import (
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// Run is Algorithm 2 for cfg.Generations, which must be resolved. It calls
// proceed with the archive's points before the first generation and after each,
// and ends early when that returns false.
func Run(p *evaluator.Problem, cfg config.Config, proceed func(complete int, front []evaluator.Point) bool) evaluator.Front {
	l := &loop{cfg: cfg, rules: membranes.New(p, cfg), matching: membranes.FirstMatching(cfg.Membranes)}
	l.contacts = membranes.NewContacts(p, cfg)
	l.bounds = membranes.FirstMatching(cfg.Membranes).Holders
	var candidates []membranes.Individual
	l.population, candidates = l.rules.Start(&l.workspace)
	l.archive = l.rules.NewArchive()
	l.archive.Select(candidates)

	offspring := make([]membranes.Offspring, cfg.PoolSize)
	peers := make([][]int, cfg.PoolSize)
	for generation := 0; proceed(generation, l.archive.Points()) && generation < cfg.Generations; generation++ {
		l.prepare(generation)
		for draw := range offspring {
			offspring[draw], peers[draw] = l.divide(generation, draw)
		}
		for i := range offspring {
			o := &offspring[i]
			l.pool.Observe(membranes.Outcome{Generation: generation, Draw: i, Membrane: l.pool.Members[i], Kind: o.Kind, Gain: o.Gain, Work: o.Work})
			l.apply(o, peers[i])
		}
	}
	return l.archive.Snapshot().Front()
}

type loop struct {
	cfg       config.Config
	rules     membranes.Rules
	contacts  *membranes.Contacts
	workspace membranes.Workspace

	population []membranes.Individual
	archive    *membranes.Archive
	pool       membranes.Pool
	matching   membranes.Matching
	bounds     []int             // by membrane
	standings  []evaluator.Point // by bound
}

func (l *loop) prepare(generation int) {
	agenda := membranes.AgendaAt(generation, l.cfg)
	if agenda == (membranes.Agenda{}) {
		return
	}
	census := membranes.Census{
		Generation: generation, Matching: l.matching, Scale: membranes.ScaleOf(l.archive.Points()),
		Points: make([]evaluator.Point, len(l.population)),
	}
	for i := range l.population {
		census.Points[i] = l.population[i].Point
	}
	if agenda.Renew {
		l.rules.Renew(&l.pool, census)
	}
	if agenda.Match {
		l.matching = l.rules.Match(census)
		for bound, m := range l.matching.Holders {
			l.bounds[m] = bound
		}
	}
	if agenda.Hear {
		l.standings = census.Standings(l.matching)
	}
}

// divide returns an offspring and, under a topology, the membranes that it is offered to.
func (l *loop) divide(generation, draw int) (membranes.Offspring, []int) {
	m := l.pool.Members[draw]
	d := membranes.Division{
		Number:     int64(generation*l.cfg.PoolSize + draw + 1),
		Generation: generation, Membrane: m, Draw: draw, Own: l.population[m], Standings: l.standings, Preferences: l.pool.Preferences(m),
		Subproblem: membranes.Subproblem{Main: l.matching.Main, Bound: l.bounds[m]},
	}
	invited := l.rules.Invite(&d)
	d.Archived, d.Front = l.archive.Member(l.archive.Find(invited.Archived)), l.archive.Points()
	d.Mate = d.Own
	if mate, ok := l.contacts.Mate(&d, invited, l.matching.Holders); ok {
		d.Mate = l.population[mate]
	}
	grown := l.rules.Grow(&d, &l.workspace)
	offered, peers := l.contacts.Offer(&d, &grown)
	return *offered, peers
}

func (l *loop) apply(o *membranes.Offspring, peers []int) {
	offer := func(bound int) {
		own := &l.population[l.matching.Holders[bound]]
		if l.rules.Adopts(membranes.Subproblem{Main: l.matching.Main, Bound: bound}, *own, o) {
			*own = o.Individual
		}
	}
	for _, m := range peers {
		offer(l.bounds[m])
	}
	if peers == nil {
		for bound := o.Neighbours.First; bound < o.Neighbours.End; bound++ {
			offer(bound)
		}
		for _, bound := range o.Chosen {
			offer(bound)
		}
	}
	l.archive.Select(o.Candidates)
}
