package report

import (
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

const (
	// settledShare is the part of a front's fall that may lie beyond the stretch where decisions are made.
	settledShare = 0.01
	// pastKnee is the cost up to which the stretch has every point in any case, in that of the knee.
	pastKnee = 1.25
	// widestStretch is the share of the front's cost above which the stretch is hardly worth a view of its own.
	widestStretch = 0.6
)

// stretchEnd returns the index of the last point of the stretch where decisions are
// made. On a large network that is a few hundredths of the cost axis.
func (r *Run) stretchEnd() int {
	last, value := len(r.Front)-1, r.Problem.Question().Value
	if r.Search.Config.Focused() {
		return last
	}
	fewest := value(r.Front[last].Pairs)
	level := float64(fewest) + settledShare*float64(value(r.Front[0].Pairs)-fewest)
	points := r.Front.Points()
	end := max(
		slices.IndexFunc(points, func(at evaluator.Point) bool { return float64(value(at.Pairs)) <= level }),
		evaluator.Within(points, evaluator.Cost(pastKnee*float64(points[evaluator.Knee(points)].Cost))),
	)
	if r.Front[end].Cost == 0 || float64(r.Front[end].Cost) > widestStretch*float64(r.Front[last].Cost) {
		return last
	}
	return end
}

// advised returns the index of the point that the user most likely wants.
func (r *Run) advised() int {
	if r.Search.Config.Focused() {
		return len(r.Front) - 1
	}
	return evaluator.Knee(r.Front.Points())
}
