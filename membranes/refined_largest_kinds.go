package membranes

import (
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/limit"
)

// drawKind follows the pool's preferences, among the kinds that suit the limit.
func (g *largestGrowth) drawKind() Kind {
	if !g.uses(config.Population) {
		return FreshKind
	}
	// An anneal moves single nodes, which is enough while the components are small.
	size := float64(g.size)
	large := size / (size + largeLimit)
	var weights kindWeights
	weights[AnnealKind] = 1 - annealYield*large
	if g.passes() >= limitFreshPasses && g.uses(config.Fresh) {
		weights[FreshKind] = limitFreshWeight * max(leastFreshShare, 1-large)
	}
	if g.uses(config.Dissection) {
		weights[DissectionKind] = limitDissectionWeight * large
	}
	if g.parent.Cost > 0 && g.uses(config.Multilevel) {
		weights[MultilevelKind] = limitMultilevelWeight * large
	}
	// The cuts of a greedy start may be far from any good one.
	if g.parent.Origin == 0 && weights[FreshKind]+weights[DissectionKind] > 0 && (g.passes() >= fewPasses || g.rng.Float64() < size/(size+firstComponent)) {
		weights[AnnealKind], weights[MultilevelKind] = 0, 0
	}
	return g.chooseKind(weights)
}

// growAs returns a cut that meets the division's limit.
func (g *largestGrowth) growAs(kind Kind) limit.Cut {
	if g.borrowsPairs(kind) {
		cut := g.growByPairs(kind)
		if g.offer(cut); !g.limited() {
			g.size = cut.Largest
		}
		return g.solver.Polish(cut.Removed, g.size, g.stepWork)
	}
	parent := g.solver.Import(g.parent.Solution)
	switch kind {
	case FreshKind:
		// From total removal the hubs stay out. From none, a dense core can stay whole.
		start := evaluator.NewSet(g.search.graph.Nodes())
		if g.rng.Float64() >= fromNothingRate {
			start = g.solver.Everything().Removed
		}
		return g.solver.Anneal(start, limit.Plan{Limit: g.size, Work: g.cfg.Effort, Heat: g.logUniform(limitFreshHeatLow, limitFreshHeatHigh)})
	case DissectionKind:
		return g.cycle(parent, true)
	case MultilevelKind:
		return g.cycle(parent, false)
	}
	plan := limit.Plan{Limit: g.size, Work: g.cfg.Effort, Heat: g.logUniform(limitHeatLow, limitHeatHigh)}
	if g.passes() >= fewPasses {
		plan.Work = int64(float64(plan.Work) * g.logUniform(leastEffortShare, 1))
	}
	return g.solver.Anneal(parent.Removed, plan)
}

// cycle runs multilevel cycles while the effort lasts. The first cuts the graph
// afresh or improves the parent, and the others improve the best cut so far.
func (g *largestGrowth) cycle(parent limit.Cut, afresh bool) limit.Cut {
	best := parent
	for first := true; first || float64(g.spent()) < limitCycleShare*float64(g.cfg.Effort) && !g.late(); first = false {
		var parents []evaluator.Set
		if !first || !afresh {
			parents = append(parents, best.Removed)
			if g.uses(config.Recombination) && g.rng.Float64() < combineRate {
				parents = append(parents, g.solver.Import([...]Individual{g.Mate, g.Own, g.Archived}[g.rng.IntN(3)].Solution).Removed)
			}
		}
		set := g.solver.Cycle(g.size, parents...)
		if set == nil {
			set = best.Removed
		}
		cut := g.solver.Polish(set, g.size, max(g.stepWork, g.cfg.Effort-g.spent()))
		switch {
		case parents != nil && g.uses(config.Recombination):
			best = g.solver.Mix(cut, best, g.size)
		case first || cut.Cost <= best.Cost:
			best = cut
		}
	}
	return best
}
