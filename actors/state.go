package actors

import (
	"errors"
	"slices"
	"time"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// State is a run at one moment, without its divisions under way. It shares its
// sets with the run, so nobody may change it.
type State struct {
	Generation int  // generations completed
	Prepared   bool // the renewal and rematching before the next one are done

	Matching   membranes.Matching
	Population []membranes.Individual // by membrane
	Archive    membranes.Snapshot
	Pool       membranes.PoolMemory
	Numbered   int64 // the last division number given out

	Elapsed                         time.Duration
	Divisions, Lost, Crashes, Moves int64
	Counts
	History    []Progress
	Milestones []Milestone
}

// WithCheckpoints passes the run's state to keep at an interval, which is
// on the run's clock, and at the end. The calls come from the
// goroutine that called [Run], which also keeps the time limit, so keep should
// leave slow work to another.
func WithCheckpoints(every time.Duration, keep func(*State)) Option {
	return func(o *options) { o.saveEvery, o.keep = every, keep }
}

// WithResume goes on from a state of the same problem and configuration. Only
// the limits, Cores and InFlight may differ; the limits count the earlier
// generations and time too. Under lockstep, the front is that of an unbroken run.
//
// [Run] refuses a state whose sizes do not fit, or of which a sample of solutions
// has other objectives on the given problem than the state says.
func WithResume(from *State) Option {
	return func(o *options) { o.resumed = from }
}

var errForeignState = errors.New("the state to resume is not one of this problem and configuration")

// sampledSolutions is how many solutions of the population, and how many of the
// archive, are evaluated again before a state is resumed. Evaluating all of them
// could take minutes on a large graph.
const sampledSolutions = 8

// fits reports whether the state is one of this problem and configuration. A state
// does not name its problem, so a sample of its solutions must have the stated
// objectives on it.
func (s *State) fits(p *evaluator.Problem, cfg config.Config) bool {
	return s.hasShapeOf(cfg) && solutionsFit(p, s.Population) && solutionsFit(p, s.archived())
}

// hasShapeOf reports whether the state has the configuration's numbers of membranes.
func (s *State) hasShapeOf(cfg config.Config) bool {
	n, pool, fresh := cfg.Membranes, s.Pool, s.Generation == 0 && !s.Prepared
	return s.Generation >= 0 && s.Matching.Main <= membranes.Cost &&
		slices.Equal(slices.Sorted(slices.Values(s.Matching.Holders)), membranes.FirstMatching(n).Holders) &&
		len(s.Population) == n && len(s.Archive) > 0 &&
		(len(pool.Members) >= cfg.PoolSize || fresh) &&
		!slices.ContainsFunc(pool.Members, func(m int) bool { return m < 0 || m >= n }) &&
		(pool.Utility == nil || len(pool.Utility) == n && len(pool.Last) == n)
}

// solutionsFit reports whether every set holds only variables of the problem, and an
// evenly spaced sample of them has the objectives that it states.
func solutionsFit(p *evaluator.Problem, solutions []membranes.Individual) bool {
	nodes := p.Variables()
	words := len(evaluator.NewSet(nodes))
	for _, s := range solutions {
		if len(s.Removed) != words || nodes%64 != 0 && s.Removed[words-1]>>(nodes%64) != 0 {
			return false
		}
	}
	e, sampled := evaluator.New(p), min(sampledSolutions, len(solutions))
	for i := range sampled {
		if s := solutions[i*len(solutions)/sampled]; e.Evaluate(s.Removed) != s.Point {
			return false
		}
	}
	return true
}

func (s *State) archived() []membranes.Individual {
	members := make([]membranes.Individual, len(s.Archive))
	for i, member := range s.Archive {
		members[i] = *member
	}
	return members
}

// restore gives the environment what it would otherwise have from the rules' start.
func (s *system) restore(env *environment, from *State) {
	env.index.Select(from.archived())
	env.population, env.matching, env.generation = from.Population, from.Matching, from.Generation
	if from.Prepared {
		env.prepared = from.Generation
	}
	done := int64(from.Generation) * int64(s.cfg.PoolSize)
	env.pool = &pool{inherited: from.Pool.Pool(), ledger: ledger{members: from.Pool.Members, numbered: from.Numbered, begun: done, finished: done}}

	s.gauges.generation.Store(int64(from.Generation))
	s.gauges.divisions.Store(from.Divisions)
	s.gauges.finished.Store(done)
	s.gauges.setCounts(from.Counts)
	s.gauges.lost.Store(from.Lost)
	s.gauges.crashes.Store(from.Crashes)
	s.gauges.moves.Store(from.Moves)
}
