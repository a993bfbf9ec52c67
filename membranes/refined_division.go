package membranes

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/refine"
)

// Grow anneals one solution, and then mixes it with the parents.
func (r *refined) Grow(d *Division, w *Workspace) Offspring {
	o := Offspring{Individual: d.Own, Scale: ScaleOf(d.Front), Neighbours: r.neighbours(d.Subproblem.Bound)}
	if w.timeUsed(0) >= 1 {
		return o
	}
	if w.refiner == nil {
		w.refiner = refine.New(r.model)
	}
	x, rng := w.refiner, d.stream(r.cfg.Seed, growing)
	x.Begin(refine.Task{Seed: rng.Uint64(), Known: d.Front, Limit: r.budget, Room: r.harvestCapacity(), Hurry: w.timeUsed})
	start, plan := r.plan(d, rng)
	child := x.Anneal(start, plan)
	if r.budgeted() && !r.hasGiantComponent(child) { // along a front, the neighbouring bounds supply these swaps
		child = x.Exchange(child, r.cfg.Effort/exchangeDivisor)
	}
	found := []evaluator.Solution{child}

	// What mixes with the archive goes only to the archive. If the membranes took
	// it, they would all soon hold the same solution.
	if r.uses(config.Recombination) && r.uses(config.Population) {
		bound := r.costAt(r.epsilon(d.Subproblem.Bound), d.Front)
		child = x.Mix(child, d.Own.Solution, bound)
		found = append(found, child, x.Mix(child, d.Archived.Solution, plan.Bound))
		if rng.Float64() < mateCrossoverRate {
			child = x.Mix(child, d.Mate.Solution, bound)
			found = append(found, child)
		}
	}

	o.Individual = Individual{Solution: child, Origin: d.Number}
	for _, s := range evaluator.NewFront(append(found, x.Harvest()...)) {
		o.Candidates = append(o.Candidates, Individual{Solution: s, Origin: d.Number})
	}
	o.Work, o.Moves = x.Spent()
	return o
}

// hasGiantComponent reports whether a solution leaves a component that holds much of the graph.
func (r *refined) hasGiantComponent(s evaluator.Solution) bool {
	return s.Pairs > r.problem.IntactPairs()/giantDivisor
}

// passes is the effort of a division, in passes over the graph.
func (r *refined) passes() float64 { return float64(r.cfg.Effort) / float64(r.model.Size()) }

// harvestCapacity is how many solutions a division may harvest. Each takes a pass to count.
func (r *refined) harvestCapacity() int {
	switch {
	case !r.uses(config.Harvest):
		return 0
	case r.budgeted():
		return leastHarvest
	}
	return int(min(mostHarvest, leastHarvest+r.passes()/passesPerHarvested))
}

// plan chooses where an offspring's anneal starts, and how hot and long it is.
// No one kind of anneal suits every graph, so the kinds are drawn at random.
func (r *refined) plan(d *Division, rng *rand.Rand) (start evaluator.Set, plan refine.Plan) {
	between := func(low, high float64) float64 { return low * math.Pow(high/low, rng.Float64()) }
	share, _ := r.target(d)
	plan.Bound = r.costAt(share, d.Front)
	if !r.uses(config.Population) {
		plan.Work, plan.Heat, plan.Lead = r.cfg.Effort, loneHeat, loneOvershoot
		return r.model.Everything(), plan
	}
	parent, fresh := d.Own, freshRateBudget
	if !r.budgeted() {
		fresh = freshRateFront // along a front, the neighbours are a better start
		plan.Sway = r.costAt(oscillationBounds*r.epsilon(1), d.Front)
		if rng.Float64() < archivedParentRate {
			parent = d.Archived
		}
	}
	work := float64(r.cfg.Effort)
	if r.hasGiantComponent(parent.Solution) && r.passes() >= fewPasses {
		work *= giantEffortFactor // around a giant component, one long anneal beats a mix of short ones
	}

	first := r.budgeted() && d.Own.Origin == 0 // all membranes still hold the same greedy set
	if (first || rng.Float64() < fresh) && r.uses(config.Fresh) && r.passes() >= fewPasses {
		plan.Work, plan.Heat = int64(work), between(freshHeatLow, freshHeatHigh)
		// Coming from no removal finds the natural communities of a graph. Coming
		// from total removal finds cuts that no articulation point leads to.
		if first && d.Draw%2 == 1 || !first && rng.Float64() < fromNothingRate {
			return r.model.Nothing(), plan
		}
		plan.Lead = freshOvershoot * rng.Float64()
		return r.model.Everything(), plan
	}

	plan.Work, plan.Heat = int64(work*between(leastEffortShare, 1))+1, between(parentHeatLow, parentHeatHigh)
	if r.passes() < fewPasses {
		plan.Work, plan.Heat = int64(work), plan.Heat*max(leastHeatShare, r.passes()/fewPasses)
	}
	start = parent.Removed
	switch kind := rng.Float64(); {
	case kind < unionRate && r.uses(config.Recombination): // both parents' cuts; the multiplier restores the weaker
		start = slices.Clone(start)
		for i, word := range d.Mate.Removed {
			start[i] |= word
		}
	case kind > plainRate && r.passes() >= fewPasses: // break it up further, and come back
		plan.Lead = between(overshootLow, overshootHigh)
	}
	return start, plan
}
