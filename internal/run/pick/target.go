package pick

import (
	"errors"
	"fmt"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

func within(run *result.Run, budget float64) (int, string, error) {
	index := evaluator.Within(run.Points, run.Problem.Afford(budget))
	if index < 0 {
		return 0, "", fmt.Errorf("no solution of this run costs at most %s; the cheapest costs %s",
			numfmt.Amount(budget), numfmt.Amount(run.Problem.Amount(run.Points[0].Cost)))
	}
	return index, "the best solution found within a budget of " + numfmt.Amount(budget), nil
}

// leaving finds the cheapest point with at most so many pairs. For a run on the
// largest component, those are the pairs of all components.
func leaving(run *result.Run, pairs int64) (int, string, error) {
	q := run.Problem.Question()
	index := firstWithin(run, pairs)
	left := run.Points[len(run.Points)-1].Pairs
	if q.Largest {
		var err error
		if index, left, err = firstMeasured(run, index, pairs, pieces.pairs); err != nil {
			return 0, "", err
		}
	}
	if index < 0 {
		return 0, "", fmt.Errorf("no solution of this run leaves at most %s; its front ends with %s at the cost %s", countPairs(q, pairs), countPairs(q, left), lastCost(run))
	}
	return index, "the cheapest solution found that leaves at most " + countPairs(q, pairs), nil
}

// meeting finds the cheapest point that leaves no component of more nodes than the limit.
func meeting(run *result.Run, limit int) (int, string, error) {
	q, nodes := run.Problem.Question(), run.Problem.Graph().Nodes()
	index := firstWithin(run, evaluator.PairsAmong(min(limit, nodes)))
	left := q.Value(run.Points[len(run.Points)-1].Pairs)
	switch {
	case q.Hops > 0:
		return 0, "", errors.New("-largest does not apply to a run with -hops; choose by -budget, -pairs or -connectivity")
	case !q.Largest:
		// Within the limit, no node is connected to more than limit-1 others.
		from := firstWithin(run, int64(nodes)*int64(min(limit, nodes)-1)/2)
		var err error
		if index, left, err = firstMeasured(run, from, int64(limit), func(p pieces) int64 { return int64(p.largest()) }); err != nil {
			return 0, "", err
		}
	}
	wanted := "component of more than " + numfmt.Counted(limit, "node")
	if index < 0 {
		advice := fmt.Sprintf("; solve with -largest %d to search for one", limit)
		if q.Links {
			advice = ""
		}
		return 0, "", fmt.Errorf("every solution of this run leaves a %s; its front ends with one of %s at the cost %s%s", wanted, numfmt.Count(left), lastCost(run), advice)
	}
	return index, "the cheapest solution found that leaves no " + wanted, nil
}

func firstWithin(run *result.Run, pairs int64) int {
	return slices.IndexFunc(run.Points, func(at evaluator.Point) bool { return at.Pairs <= pairs })
}

// firstMeasured finds the cheapest point by a measure that the front is not sorted
// by. No point before from can pass, and none at all if from is negative. If none
// passes, it returns -1 and the measure of the last point.
func firstMeasured(run *result.Run, from int, most int64, measure func(pieces) int64) (index int, value int64, err error) {
	if from < 0 {
		from = len(run.Points) - 1
	}
	for i := from; i < len(run.Points); i++ {
		s, err := run.Solution(i)
		if err != nil {
			return 0, 0, err
		}
		if value = measure(piecesWithout(run.Problem, s.Removed)); value <= most {
			return i, value, nil
		}
	}
	return -1, value, nil
}

func lastCost(run *result.Run) string {
	return numfmt.Amount(run.Problem.Amount(run.Points[len(run.Points)-1].Cost))
}

func countPairs(q evaluator.Question, pairs int64) string {
	if q.Hops > 0 {
		return numfmt.Counted(pairs, "pair") + " within " + numfmt.Counted(q.Hops, "hop")
	}
	return numfmt.Counted(pairs, "pair")
}

// intactPairs returns the pairs of the intact network that pick reports: all that are connected, or with hops, the near ones.
func intactPairs(p *evaluator.Problem) int64 {
	if p.Question().Largest {
		return piecesWithout(p, evaluator.NewSet(p.Variables())).pairs()
	}
	return p.IntactPairs()
}
