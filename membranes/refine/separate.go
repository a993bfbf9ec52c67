package refine

import (
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/multilevel"
)

// Separate runs one multilevel cycle, and returns a set that costs about the
// bound, or nil if time ran out. Without a start it cuts the graph afresh.
// Otherwise it improves the start, and can also cut where the others do.
func (r *Refiner) Separate(bound evaluator.Cost, start evaluator.Set, others ...evaluator.Set) evaluator.Set {
	var boundary evaluator.Set
	if start != nil {
		boundary = slices.Clone(start)
		for _, set := range others {
			unite(boundary, set)
		}
		start, boundary = r.inward(start), r.inward(boundary)
	}
	set := r.separate(bound, start, boundary)
	if set == nil {
		return nil
	}
	return r.outward(evaluator.Solution{Removed: set}).Removed
}

func (r *Refiner) separate(bound evaluator.Cost, start, boundary evaluator.Set) evaluator.Set {
	if bound <= 0 || r.order() == 0 {
		return evaluator.NewSet(int(r.order()))
	}
	plan := multilevel.Plan{
		Seed: r.rng.Next(), Target: float64(bound) / r.unit, Start: start, Boundary: boundary,
		Choice: r.rng.LogUniform(choiceLow, choiceHigh), Heat: r.rng.LogUniform(cycleHeatLow, cycleHeatHigh), LevelWork: r.scale,
		TimeUsed: func(work int64) float64 { return r.timeUsed(r.work + work) },
	}
	if start == nil {
		plan.Whole, plan.Overshoot = r.rng.Float() < wholeRate, mostOvershoot*r.rng.Float()
	}
	set, work := r.partitioner.Separate(&r.graph, plan)
	r.work += work
	if set != nil && start == nil && !r.withoutFlows && set.Len()*thinCutWeight < int(r.order()) {
		return r.refineByFlows(set)
	}
	return set
}

// Polish is a short and cool anneal of a set whose separators are in about the
// right places. Its result is within the bound.
func (r *Refiner) Polish(start evaluator.Set, bound evaluator.Cost) evaluator.Solution {
	return r.outward(r.polish(r.inward(start), bound))
}

func (r *Refiner) polish(start evaluator.Set, bound evaluator.Cost) evaluator.Solution {
	r.lambdaHint = r.marginalRate(start)
	s := r.annealFrom(start, Plan{Bound: bound, Work: int64(polishPasses * float64(r.Size())), Heat: polishHeat}, true)
	return r.descend(s, bound, bound)
}

// polishNear is polish on a model that is focused on the start.
func (r *Refiner) polishNear(start evaluator.Set, bound evaluator.Cost) evaluator.Solution {
	inner := r.focus(start, nil, bandFactor)
	if inner == r {
		return r.polish(start, bound)
	}
	s := inner.polish(r.contraction.inward(start), bound)
	r.Resume(inner)
	return r.contraction.outward(s, r.order())
}
