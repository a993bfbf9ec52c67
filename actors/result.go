package actors

import (
	"math/bits"
	"time"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Result is what a run found.
type Result struct {
	Front   evaluator.Front
	Problem *evaluator.Problem
	Config  config.Config // with every default filled in

	Interrupted bool // the context ended the run
	Elapsed     time.Duration
	Generations int   // generations completed
	Divisions   int64 // divisions completed
	Lost        int64 // divisions that were lost on the way
	Crashes     int64 // panics in actors, injected or not
	Moves       int64 // moves that the refinement tried

	History []Progress // a few hundred moments at most, first and last included
}

// Nodes returns the ids of the nodes that a solution removes.
func (r *Result) Nodes(s evaluator.Solution) []string {
	ids := make([]string, 0, s.Removed.Len())
	for v := range s.Removed.All() {
		ids = append(ids, r.Problem.Graph().ID(v))
	}
	return ids
}

// Progress is the state of a run at one moment.
type Progress struct {
	Elapsed      time.Duration // virtual in the simulated schedule
	Fraction     float64       // of the run that is done, from 0 to 1
	Generation   int
	FrontSize    int     // solutions in the archive
	FrontNodes   int64   // the sum of their sizes
	FrontChanges int64   // the nodes in which each set differs from the one before, summed along the front
	HV           float64 // see [evaluator.Problem.HV]
}

// measure sets the fields that describe the front.
func (p *Progress) measure(problem *evaluator.Problem, front evaluator.Front) {
	members, changes, before := 0, 0, evaluator.NewSet(problem.Graph().Nodes())
	for _, s := range front {
		for i, word := range s.Removed {
			members += bits.OnesCount64(word)
			changes += bits.OnesCount64(word ^ before[i])
		}
		before = s.Removed
	}
	p.FrontSize, p.FrontNodes, p.FrontChanges, p.HV = len(front), int64(members), int64(changes), problem.HV(front.Points())
}
