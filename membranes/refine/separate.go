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

// isThin reports whether a cost removes so few of the nodes that its separators are narrow places.
func (r *Refiner) isThin(cost evaluator.Cost) bool {
	return float64(cost)/r.unit*thinCutWeight < float64(r.weight)
}

// Choose is a short V-cycle that brings a start down to the bound, with no polish.
// It can cut at any of the separators. Removed is nil if time ran out.
func (r *Refiner) Choose(bound evaluator.Cost, start, separators evaluator.Set) evaluator.Solution {
	defer func(scale int64) { r.scale = scale }(r.scale)
	r.scale = r.Size()
	start, separators = r.inward(start), r.inward(separators)
	unite(separators, start)
	set := r.separate(bound, start, separators)
	if set == nil {
		return evaluator.Solution{}
	}
	return r.outward(r.descend(r.count(set), bound, bound))
}

func (r *Refiner) separate(bound evaluator.Cost, start, boundary evaluator.Set) evaluator.Set {
	if bound <= 0 || r.order() == 0 {
		return evaluator.NewSet(int(r.order()))
	}
	if start == nil && !r.isThin(bound) {
		return r.cutWide(bound).Removed
	}
	plan, thin := r.cyclePlan(bound), r.isThin(bound)
	plan.Start, plan.Boundary, plan.Choice = start, boundary, r.rng.LogUniform(choiceLow, choiceHigh)
	plan.SweepFactor, plan.Elasticity = thinCutSweeps, leastElasticity
	if !thin {
		plan.SweepFactor = wideCutSweeps
	}
	if start == nil {
		plan.Whole, plan.Overshoot = r.rng.Float() < wholeRate, thinOvershoot*r.rng.LogUniform(leastOvershoot, 1)
	}
	cut := r.partitioner.Separate(&r.graph, plan)
	r.work += cut.Work
	// Flows cost little in a focused model. In a whole one they pay only for the thinnest cuts.
	if cut.Removed != nil && !r.withoutFlows && (thin && r.focused || plan.Target*flowCutWeight < float64(r.weight)) {
		return r.refineByFlows(cut.Removed)
	}
	return cut.Removed
}

// cyclePlan returns what all multilevel cycles have in common.
func (r *Refiner) cyclePlan(bound evaluator.Cost) multilevel.Plan {
	return multilevel.Plan{
		Seed: r.rng.Next(), Target: float64(bound) / r.unit,
		Heat: r.rng.LogUniform(cycleHeatLow, cycleHeatHigh), LevelWork: min(r.scale, mostLevelWork),
		TimeUsed: func(work int64) float64 { return r.timeUsed(r.work + work) },
	}
}

// Polish is a short and cool anneal of a set whose separators are in about the
// right places. Its result is within the bound.
func (r *Refiner) Polish(start evaluator.Set, bound evaluator.Cost) evaluator.Solution {
	return r.outward(r.polish(r.inward(start), bound))
}

func (r *Refiner) polish(start evaluator.Set, bound evaluator.Cost) evaluator.Solution {
	// An anneal that starts over its bound raises λ until large components merge at random, and cannot undo that.
	var cost evaluator.Cost
	for v := range start.All() {
		cost += r.exact[v]
	}
	if cost > bound {
		start = r.descend(r.count(start), bound, bound).Removed
	}
	r.lambdaHint = r.marginalRate(start)
	s := r.annealFrom(start, Plan{Bound: bound, Work: int64(polishPasses * float64(r.Size())), Heat: polishHeat}, true)
	return r.descend(s, bound, bound)
}
