package membranes

import (
	"sort"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// fit is lines 1 to 8 of Algorithm 8. It returns the tightest bound that p
// satisfies, or else the one that it violates least.
func (f *subproblems) fit(parent Subproblem, s Scale, p evaluator.Point) int {
	if f.focused() { // all bounds fit alike
		return parent.Bound
	}
	share := s.share(parent.Main.other(), p)
	return sort.Search(f.cfg.Membranes-1, func(bound int) bool { return share <= f.epsilon(bound) })
}

// Adopts is lines 9 to 19 of Algorithm 8: less violation wins, and where there
// is none, the lower subproblem value.
func (f *subproblems) Adopts(sub Subproblem, own Individual, o *Offspring) bool {
	mine, theirs := f.violation(sub, o.Scale, own.Point), f.violation(sub, o.Scale, o.Point)
	if mine > 0 || theirs > 0 {
		return theirs < mine
	}
	return f.value(sub.Main, o.Point) < f.value(sub.Main, own.Point)
}
