package membranes

import (
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/refine"
)

// annealPlan returns what all anneals of a division have in common.
func (g *pairsGrowth) annealPlan() refine.Plan {
	plan := refine.Plan{Bound: g.maxCost, Work: g.cfg.Effort, Freeze: g.logUniform(freezeLow, freezeHigh)}
	if g.hasGiantComponent(g.parent.Solution) {
		plan.Freeze *= giantFreezeFactor
	}
	if !g.budgeted() {
		share, _ := g.target(g.Division)
		reach := oscillationBounds * g.epsilon(1)
		plan.Sway = (g.costAt(share+reach, g.Front) - g.costAt(share-reach, g.Front)) / 2
		if g.passes() < fewPasses { // a short anneal cannot follow a wide swing
			plan.Sway = evaluator.Cost(float64(plan.Sway) * g.passes() / fewPasses)
		}
	}
	if g.hasGiantComponent(g.parent.Solution) && g.usefulPasses() >= giantPasses {
		plan.Work *= giantEffortFactor // around a giant component, one long anneal beats a mix of short ones
	}
	return plan
}

// annealAfresh ignores the parents. Coming from no removal finds the natural
// communities of a graph. Coming from total removal finds cuts that no articulation point leads to.
func (g *pairsGrowth) annealAfresh() evaluator.Solution {
	if !g.uses(config.Population) {
		return g.whole.Anneal(g.model.Everything(), refine.Plan{Bound: g.maxCost, Work: g.cfg.Effort, Heat: loneHeat, Lead: loneOvershoot})
	}
	plan := g.annealPlan()
	plan.Heat, plan.Lead = g.logUniform(freshHeatLow, freshHeatHigh), freshOvershoot*g.rng.Float64()
	nothingRate := float64(fromNothingRate)
	if g.hasGiantComponent(g.parent.Solution) {
		nothingRate = giantNothingRate
	}
	if first := g.budgeted() && g.Own.Origin == 0; first && g.Draw%2 == 1 || !first && g.rng.Float64() < nothingRate {
		return g.whole.Anneal(g.model.Nothing(), plan)
	}
	return g.whole.Anneal(g.model.Everything(), plan)
}

func (g *pairsGrowth) annealParent() evaluator.Solution {
	plan, start := g.annealPlan(), g.parent.Removed
	plan.Heat = g.logUniform(parentHeatLow, parentHeatHigh)
	switch draw := g.rng.Float64(); {
	case draw < unionRate && g.uses(config.Recombination) && g.passes() >= fewPasses: // the multiplier restores the weaker cuts
		start = union(start, g.Mate.Removed)
	case draw > plainRate && g.passes() >= fewPasses: // break it up further, and come back
		plan.Lead = g.logUniform(overshootLow, overshootHigh)
	}
	if g.passes() < focusPasses {
		if g.focus(start); g.refiner != g.whole {
			plan.Work = min(plan.Work, int64(mostFocusedPasses*float64(g.refiner.Size())))
		}
	}
	if passes := float64(plan.Work) / float64(g.refiner.Size()); passes < fewPasses {
		plan.Heat *= max(leastHeatShare, min(1, passes/warmPasses))
	} else {
		plan.Work = int64(float64(plan.Work)*g.logUniform(leastEffortShare, 1)) + 1
	}
	return g.refiner.Anneal(start, plan)
}

// iterate works on the archive's best, since it is the last gains that it looks for.
func (g *pairsGrowth) iterate() evaluator.Solution {
	g.parent = g.Archived
	front := g.whole.Iterate(g.parent.Solution, g.maxCost, g.longEffort())
	g.found = append(g.found, front...)
	return front[len(front)-1]
}

// peel starts from the archive's best at times. Many sets near a good one leave the same giant component, and few of them the fewest pairs besides.
func (g *pairsGrowth) peel() evaluator.Solution {
	if g.rng.Float64() < archivedPeelRate {
		g.parent = g.Archived
	}
	return g.whole.Peel(g.parent.Removed, g.maxCost, g.longEffort())
}
