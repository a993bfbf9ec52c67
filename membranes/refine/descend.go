package refine

import (
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Descend merges the components of a solution greedily, until it costs at most
// the floor, and offers the harvest the nested sets on the way. It returns the
// first of them that is within the bound. With a floor below the bound, it goes
// on past the floor for as long as the sets beat the known front.
func (r *Refiner) Descend(s evaluator.Solution, bound, floor evaluator.Cost) evaluator.Solution {
	s.Removed = r.inward(s.Removed)
	return r.outward(r.descend(s, bound, floor))
}

func (r *Refiner) descend(s evaluator.Solution, bound, floor evaluator.Cost) evaluator.Solution {
	within, descending := s, floor < bound
	if s.Cost <= floor {
		return within
	}
	at, set, offered := s.Point, slices.Clone(s.Removed), s.Cost
	for step := range r.merger.Restorations(&r.graph, s.Removed) {
		if step.First { // within a bundle, the pairs are already paid and the cost not yet saved
			if within.Cost > bound && at.Cost <= bound {
				within = evaluator.Solution{Point: at, Removed: slices.Clone(set)}
			}
			if float64(at.Cost) < descentSpacing*float64(offered) {
				offered = at.Cost
				if r.offerCounted(at, set) && descending {
					floor = min(floor, evaluator.Cost(descentReach*float64(at.Cost)))
				}
			}
			if at.Cost <= floor || within.Cost <= bound && r.outOfTime() {
				break
			}
		}
		set.Delete(step.Node)
		at = plus(at, evaluator.Point{Cost: -r.exact[step.Node], Pairs: step.Added})
	}
	r.work, r.merger.Work = r.work+r.merger.Work, 0
	if within.Cost > bound {
		within = evaluator.Solution{Point: at, Removed: set}
	}
	return within
}

func (r *Refiner) offerCounted(at evaluator.Point, set evaluator.Set) (kept bool) {
	return r.counted.beats(at) && r.counted.keep(at, set)
}

// marginalRate estimates the multiplier at which a set is in equilibrium, from the merges that would add the fewest pairs.
func (r *Refiner) marginalRate(set evaluator.Set) (rate float64) {
	left := set.Len() / marginalDivisor
	for step := range r.merger.Restorations(&r.graph, set) {
		rate = max(rate, step.Rate)
		if left--; left < 0 {
			break
		}
	}
	r.work, r.merger.Work = r.work+r.merger.Work, 0
	return marginalDiscount * rate
}
