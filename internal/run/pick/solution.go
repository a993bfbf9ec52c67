package pick

import (
	"fmt"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
	"github.com/cndp-actors/cndp-actors/internal/run/trust"
)

// Solution is one point of a run's front, explained.
type Solution struct {
	evaluator.Solution
	Notes []string // what the user should know before relying on it

	run    *result.Run
	index  int // in result.json, of the point or else of the last that is cheaper
	origin origin
	reason string
	trust  trust.Assessment
	pieces
	ranking []removal
}

// Choose returns the solution of a run that c asks for.
func Choose(run *result.Run, c Choice) (*Solution, error) {
	index, reason, err := c.find(run)
	if err != nil {
		return nil, err
	}
	stored, err := run.Solution(index)
	if err != nil {
		return nil, err
	}
	s := &Solution{Solution: stored, run: run, index: evaluator.Within(run.Listed, stored.Cost), origin: listed, reason: reason}
	if s.index < 0 || run.Listed[s.index] != s.Point {
		s.origin = unlisted
	}
	if budget := c.budgetIn(run); budget != nil {
		if err := s.spend(index, *budget, c.fill); err != nil {
			return nil, err
		}
		s.noteOtherBudget(*budget)
	}
	s.noteOtherAim(c)
	s.trust = s.assess(c)
	if run.Found > len(run.Points) {
		s.Notes = append(s.Notes, fmt.Sprintf("the folder has %s of the %s solutions that the run found; to get the most from one budget, solve with -budget",
			numfmt.Count(len(run.Points)), numfmt.Count(run.Found)))
	}
	s.pieces = piecesWithout(run.Problem, s.Removed)
	s.rank()
	return s, nil
}

// assess says how far to trust the solution as an answer to the choice.
func (s *Solution) assess(c Choice) trust.Assessment {
	run, q := s.run, s.run.Problem.Question()
	budget, limit := c.budgetIn(run), c.limitIn(run)
	switch {
	case budget != nil:
		return run.Trust().AtBudget(*budget)
	case limit > 0 && q.Largest:
		return run.Trust().AtLimit(limit)
	case limit > 0 && s.Cost > 0:
		a := trust.Assessment{Verdict: trust.Unaimed, Text: "Not searched: the run minimised the connected pairs, and not the largest component."}
		if !q.Links {
			a.Command = run.Trust().AtLimit(limit).Command
		}
		return a
	case run.Limit > 0 && s.Point == run.Points[len(run.Points)-1]:
		return run.Trust().AtLimit(run.Limit)
	}
	return run.Trust().AtBudget(run.Problem.Amount(s.Cost))
}

// noteOtherBudget warns of a budget that a run with one of its own did not search for.
func (s *Solution) noteOtherBudget(budget float64) {
	switch own := s.run.Budget; {
	case own == nil || s.Pairs == 0:
	case budget > *own:
		s.Notes = append(s.Notes, "the run searched only up to its own budget of "+numfmt.Amount(*own))
	case s.run.Algorithm == config.MEALS && budget > 0 && s.run.Problem.Afford(budget) < s.run.Points[len(s.run.Points)-1].Cost:
		s.Notes = append(s.Notes, fmt.Sprintf("the run aimed at its own budget of %s; solving with -budget %s may do better", numfmt.Amount(*own), numfmt.Amount(budget)))
	}
}

// noteOtherAim warns of a target that is not what the run minimised, or not the run's own limit.
func (s *Solution) noteOtherAim(c Choice) {
	switch q := s.run.Problem.Question(); {
	case s.Cost == 0:
	case c.largest.IsSet() && !q.Largest:
		s.Notes = append(s.Notes, "the run minimised the connected pairs, so a cheaper set may meet this limit on the largest component")
	case q.Largest && (c.pairs != nil || c.share != nil):
		s.Notes = append(s.Notes, "the run minimised the largest component, so a cheaper set may leave as few pairs")
	case s.run.Limit > 0 && s.run.Algorithm == config.MEALS && s.Point != s.run.Points[len(s.run.Points)-1]:
		s.Notes = append(s.Notes, fmt.Sprintf("the run aimed at its own limit of %s, and searched well only for that", numfmt.Counted(s.run.Limit, "node")))
	}
}

// reportedPairs returns the pairs that stay connected, or with hops, those that stay near.
func (s *Solution) reportedPairs() int64 {
	if s.run.Problem.Question().Largest {
		return s.pairs()
	}
	return s.Pairs
}

func (s *Solution) cost(variable evaluator.Node) float64 {
	return s.run.Problem.Amount(s.run.Problem.Cost(variable))
}

// label returns a node's label, or else its id.
func (s *Solution) label(v evaluator.Node) string {
	if s.run.Labels != nil && s.run.Labels[v] != "" {
		return s.run.Labels[v]
	}
	return s.run.Problem.Graph().ID(v)
}
