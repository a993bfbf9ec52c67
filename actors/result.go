package actors

import (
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

	BreakupCost float64 // of Front; see [Progress]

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
