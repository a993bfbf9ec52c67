package refine

import "github.com/cndp-actors/cndp-actors/evaluator"

// Recut improves a start by V-cycles, for about the given work, and returns the best solution within the bound.
// The search does not use it. It remains for programs that do.
func (r *Refiner) Recut(start evaluator.Set, bound evaluator.Cost, work int64) evaluator.Solution {
	best := r.outward(r.descend(r.count(r.inward(start)), bound, bound))
	for end := r.work + work; r.work < end && r.timeUsed(r.work) < annealShare; {
		cut := r.Separate(bound, best.Removed)
		if cut == nil {
			break
		}
		if s := r.Polish(cut, bound); s.Pairs < best.Pairs {
			best = s
		}
	}
	return best
}
