package actors

import (
	"math"
	"math/bits"
	"time"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Progress is the state of a run at one moment.
type Progress struct {
	Elapsed      time.Duration // on the run's clock, which may be virtual
	Fraction     float64       // of the run that is done, from 0 to 1
	Generation   int
	FrontSize    int     // solutions in the archive
	FrontNodes   int64   // the sum of their sizes
	FrontChanges int64   // the nodes in which each set differs from the one before, summed along the front
	HV           float64 // see [evaluator.Problem.HV]

	BreakupCost float64 // see [evaluator.Breakup.Cost]; 0 under a budget or a limit, where the last point shows the progress
	FewestPairs int64   // of the front's last point; -1 in a moment from a checkpoint that lacks it
	LastCost    float64 // of that point, if the objective is the largest component; under a limit, the cost of meeting it

	// FrontWork is about how many edge visits it takes to count the near pairs of every set again.
	// It is 0 for the other questions, and in a moment from a checkpoint.
	FrontWork int64
}

// frontMeter measures one front after another. On a large graph it would be slow
// to count every set each time, so it remembers the counts of the latest front.
type frontMeter struct {
	problem *evaluator.Problem
	breakup *evaluator.Breakup // nil under a budget or a limit
	counted map[adjacentSets]setCounts
}

// adjacentSets identifies a set and the one before it by their first words. No set
// of a front ever changes, and the pointers keep their memory from being used again.
type adjacentSets struct{ before, set *uint64 }

type setCounts struct{ nodes, changes int }

func newFrontMeter(problem *evaluator.Problem, cfg config.Config) *frontMeter {
	m := &frontMeter{problem: problem}
	if !cfg.Focused() {
		m.breakup = evaluator.NewBreakup(problem)
	}
	return m
}

// measure sets the fields of p that describe the front.
func (m *frontMeter) measure(p *Progress, front evaluator.Front) {
	m.measurePoints(p, front.Points())
	p.FrontNodes, p.FrontChanges = 0, 0
	counted, before := make(map[adjacentSets]setCounts, len(front)), evaluator.NewSet(m.problem.Variables())
	for _, s := range front {
		if len(s.Removed) == 0 { // The graph has no nodes.
			continue
		}
		key := adjacentSets{&before[0], &s.Removed[0]}
		counts, known := m.counted[key]
		if !known {
			for i, word := range s.Removed {
				counts.nodes += bits.OnesCount64(word)
				counts.changes += bits.OnesCount64(word ^ before[i])
			}
		}
		p.FrontNodes += int64(counts.nodes)
		p.FrontChanges += int64(counts.changes)
		counted[key], before = counts, s.Removed
	}
	m.counted = counted
}

// measurePoints sets those fields that do not depend on the sets.
func (m *frontMeter) measurePoints(p *Progress, front []evaluator.Point) {
	p.FrontSize, p.HV, p.FewestPairs = len(front), m.problem.HV(front), m.problem.IntactPairs()
	if len(front) > 0 {
		last := front[len(front)-1]
		if p.FewestPairs = last.Pairs; m.problem.Question().Largest {
			p.LastCost = m.problem.Amount(last.Cost)
		}
	}
	if m.problem.Question().Hops > 0 {
		p.FrontWork = nearWork(m.problem, front)
	}
	if m.breakup != nil {
		p.BreakupCost = m.breakup.Cost(front)
	}
}

// nearWork relies on a fit to the fronts of real networks: besides its pass over the
// graph, a count takes the intact graph's work times the root of the share of pairs that is left.
func nearWork(p *evaluator.Problem, front []evaluator.Point) (work int64) {
	pass := int64(p.Graph().Nodes() + 2*p.Graph().Edges())
	for _, at := range front {
		if at.Pairs == p.IntactPairs() { // the problem has counted these already
			continue
		}
		work += pass + int64(float64(p.EvaluationWork())*math.Sqrt(float64(at.Pairs)/float64(max(1, p.IntactPairs()))))
	}
	return work
}
