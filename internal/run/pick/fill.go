package pick

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/run/verify"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// origin says where a solution comes from.
type origin string

const (
	listed     origin = "front"       // a point of result.json
	unlisted   origin = "whole-front" // a point that only front.bin holds
	neighbours origin = "neighbours"  // no point of the run, but made from those beside the budget
)

// spend replaces point i, which s holds, by a set that uses more of the budget,
// if there is a better one and the user wants it.
func (s *Solution) spend(i int, budget float64, fill *bool) error {
	run, p := s.run, s.run.Problem
	limit, searched := p.Afford(budget), run.Budget == nil || budget <= *run.Budget
	proven := run.Algorithm == config.Exact && searched && len(run.Points) == run.Found
	if proven || s.Cost == limit || s.Pairs == 0 {
		return nil
	}
	// Other algorithms are run to be compared, and so by default must answer for themselves.
	if own := cmp.Or(run.Algorithm, config.MEALS) == config.MEALS; !*cmp.Or(fill, &own) {
		s.reason = "the run's own last point within a budget of " + numfmt.Amount(budget)
		s.Notes = append(s.Notes, fmt.Sprintf("this leaves %s of the budget unspent; -fill looks for a set that uses it", numfmt.Amount(p.Amount(limit-s.Cost))))
		return nil
	}
	from := "point at the cost " + numfmt.Amount(p.Amount(s.Cost))
	var costlier evaluator.Solution
	if i+1 < len(run.Points) {
		var err error
		if costlier, err = run.Solution(i + 1); err != nil {
			return err
		}
		from = fmt.Sprintf("points at the costs %s and %s", numfmt.Amount(p.Amount(s.Cost)), numfmt.Amount(p.Amount(costlier.Cost)))
	}
	made := membranes.Between(p, s.Solution, costlier, limit)
	if _, err := verify.Recompute(p, evaluator.Front{made}); err != nil || made.Cost > limit {
		return fmt.Errorf("the set made for this budget is wrong, which is a bug in cndp-actors; -fill=false gives the run's own point: %w",
			cmp.Or(err, errors.New("it costs too much")))
	}
	if made.Pairs < s.Pairs {
		s.Solution, s.origin = made, neighbours
		s.reason = fmt.Sprintf("a solution for a budget of %s, made from the run's %s", numfmt.Amount(budget), from)
	}
	return nil
}
