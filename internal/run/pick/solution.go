package pick

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

// Solution is one point of a run's front, explained.
type Solution struct {
	evaluator.Solution
	Notes []string // what the user should know before relying on it

	run         *result.Run
	index       int // in result.json, of the point or else of the last that is cheaper
	origin      origin
	reason      string
	sizes       []int   // of the components, falling
	componentOf []int32 // each node's component, from 1; 0 if the node is removed
	ranking     []removal
}

type removal struct {
	node      evaluator.Node
	pairsBack int64 // if this node alone is spared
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
	if run.Found > len(run.Points) {
		s.Notes = append(s.Notes, fmt.Sprintf("the folder has %s of the %s solutions that the run found; to get the most from one budget, solve with -budget",
			numfmt.Count(len(run.Points)), numfmt.Count(run.Found)))
	}
	s.findComponents()
	s.rank()
	return s, nil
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

func (s *Solution) findComponents() {
	var found [][]evaluator.Node
	evaluator.New(s.run.Problem).Components(s.Removed, func(members []evaluator.Node) {
		found = append(found, slices.Clone(members))
	})
	slices.SortStableFunc(found, func(a, b []evaluator.Node) int { return len(b) - len(a) })
	s.componentOf = make([]int32, s.run.Problem.Graph().Nodes())
	for _, members := range found {
		s.sizes = append(s.sizes, len(members))
		for _, v := range members {
			s.componentOf[v] = int32(len(s.sizes))
		}
	}
}

// rank orders the removed nodes as the report does: by the pairs that return,
// then by degree, then the cheaper first.
func (s *Solution) rank() {
	p, g := s.run.Problem, s.run.Problem.Graph()
	joinedBy := slices.Repeat([]evaluator.Node{-1}, len(s.sizes)+1)
	for v := range s.Removed.All() {
		r, size := removal{node: v}, int64(1)
		for _, u := range g.Neighbours(v) {
			if c := s.componentOf[u]; c != 0 && joinedBy[c] != v {
				joinedBy[c] = v
				r.pairsBack += size * int64(s.sizes[c-1])
				size += int64(s.sizes[c-1])
			}
		}
		s.ranking = append(s.ranking, r)
	}
	slices.SortFunc(s.ranking, func(a, b removal) int {
		return cmp.Or(cmp.Compare(b.pairsBack, a.pairsBack), g.Degree(b.node)-g.Degree(a.node),
			cmp.Compare(p.Cost(a.node), p.Cost(b.node)), int(a.node-b.node))
	})
}

func (s *Solution) largest() int {
	if len(s.sizes) == 0 {
		return 0
	}
	return s.sizes[0]
}

func (s *Solution) cost(v evaluator.Node) float64 { return s.run.Problem.Amount(s.run.Problem.Cost(v)) }

// label returns a node's label, or else its id.
func (s *Solution) label(v evaluator.Node) string {
	if s.run.Labels != nil && s.run.Labels[v] != "" {
		return s.run.Labels[v]
	}
	return s.run.Problem.Graph().ID(v)
}
