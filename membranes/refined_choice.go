package membranes

import (
	"math"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

// drawKind follows the pool's preferences, among the kinds that suit the parent.
func (g *pairsGrowth) drawKind() Kind {
	if !g.uses(config.Population) {
		return FreshKind
	}
	// An anneal moves single nodes, which is enough while the components are small.
	size := g.typicalComponent(g.parent.Point)
	large := size / (size + largeComponent)
	// So is a long anneal where the cut is wide, since good cuts then lie near the present one.
	costShare, passes := float64(g.maxCost)/float64(max(1, g.problem.TotalCost())), g.usefulPasses()
	ample := passes / amplePasses
	large *= max(leastMultilevelShare, wideCutShare/(wideCutShare+costShare), 1/(1+ample*ample))
	// A wide cut is annealed after its cycle. So it gains from one even with small
	// components, unless the anneal is very long or the graph too small to coarsen.
	wide := 0.0
	if nodes := float64(g.problem.Graph().Nodes()); g.whole.IsWide(g.maxCost) {
		wide = size / (size + tailComponent) * nodes / (nodes + largeComponent) / (1 + passes/freshPasses)
	}
	var weights kindWeights
	weights[AnnealKind] = 1 - annealYield*large
	if g.passes() >= fewPasses && g.uses(config.Fresh) {
		weights[FreshKind] = weights[AnnealKind] * freshOddsFront
		if g.budgeted() {
			weights[FreshKind] = weights[AnnealKind] * freshOddsBudget
		}
		weights[FreshKind] *= 1 - max(large, wide)*max(0, 1-passes/freshPasses)
	}
	if g.maxCost > 0 && g.uses(config.Dissection) {
		weights[DissectionKind] = dissectionWeight * max(large, wide)
		if g.budgeted() && g.parent.Origin != 0 { // many small components average out the luck of another try
			weights[DissectionKind] = dissectionWeight * max(large*size/(size+largeComponent), retryShare*wide)
		}
	}
	if g.parent.Cost > 0 && g.uses(config.Multilevel) {
		weights[MultilevelKind] = multilevelWeight * max(large, wide)
	}
	if g.suitsPeeling() {
		weights[PeelKind] = peelWeight
	}
	if g.suitsIteration() {
		weights[IteratedKind] = iteratedWeight
	}
	if g.budgeted() && g.Own.Origin == 0 && g.parent.Origin == 0 || !g.budgeted() && g.Generation == 0 && g.rng.Float64() < size/(size+firstComponent) {
		// The parent comes from a greedy start, and its cuts may be far from any good one.
		if weights[FreshKind]+weights[DissectionKind] > 0 {
			weights[AnnealKind], weights[MultilevelKind] = 0, 0
		}
	}
	return g.chooseKind(weights)
}

// usefulPasses is the effort in passes, as far as a long anneal gains from it. Among hubs, single moves
// hardly rearrange large components, so even the long divisions of one budget are better spent on cycles.
func (g *pairsGrowth) usefulPasses() float64 {
	if g.budgeted() && g.whole.HasHubs() {
		return g.passes() / (1 + g.typicalComponent(g.parent.Point)/largeComponent)
	}
	return g.passes()
}

// suitsPeeling reports whether a wide cut on one budget leaves most of the graph in one piece, and there is time for a slow anneal.
func (g *pairsGrowth) suitsPeeling() bool {
	return g.budgeted() && g.uses(config.Peeling) && !g.problem.Question().Links && g.usefulPasses() >= giantPasses && g.whole.IsWide(g.maxCost) &&
		float64(g.Front[len(g.Front)-1].Pairs) > peelPairsShare*float64(g.problem.IntactPairs())
}

// suitsIteration reports whether one budget has a searched solution with many components, and there is time for many anneals.
func (g *pairsGrowth) suitsIteration() bool {
	return g.budgeted() && g.uses(config.Iteration) && g.uses(config.Recombination) && g.passes() >= giantPasses && g.Own.Origin != 0 &&
		g.Archived.Cost > 0 && iteratedComponents*g.typicalComponent(g.Archived.Point) < float64(g.problem.Graph().Nodes())
}

// kindWeights holds the odds of each kind, before the run has shown what it gains.
type kindWeights [len(kindNames)]float64

// chooseKind draws a kind by its weight and the pool's preference for it.
func (g *growth) chooseKind(weights kindWeights) Kind {
	var total float64
	for k := range weights {
		if g.uses(config.Adaptation) {
			weights[k] *= math.Exp(preferencePower * float64(g.Preferences[k]))
		}
		total += weights[k]
	}
	left := g.rng.Float64() * total
	for k, weight := range weights {
		if left -= weight; left < 0 {
			return Kind(k)
		}
	}
	return AnnealKind
}

// gain is the fall in the logarithm of the pairs that a division brings. On one
// budget that is from its parent, as far as it comes near the archive's best. Otherwise it is the area between the archive's
// front and the candidates, with costs on a logarithmic axis.
func (g *growth) gain(child evaluator.Solution, candidates []evaluator.Point) (gain float64) {
	fall := func(from, to int64) float64 { return max(0, math.Log(float64(from+1)/float64(to+1))) }
	if g.limited() { // the same for the cost
		if child.Pairs > g.ceiling {
			return 0
		}
		return fall(int64(min(g.parent.Cost, evaluator.Cost(nearBest*float64(g.maxCost))+1)), int64(child.Cost))
	}
	if g.budgeted() {
		best := g.Front[len(g.Front)-1].Pairs
		if i := evaluator.Within(candidates, g.budget); i >= 0 {
			gain = recordWeight * fall(best, candidates[i].Pairs)
		}
		if child.Cost <= g.budget {
			gain += fall(min(g.parent.Pairs, int64(nearBest*float64(best))), child.Pairs)
		}
		return gain
	}
	for i, c := range candidates {
		for k := max(0, evaluator.Within(g.Front, c.Cost)); k+1 < len(g.Front) && g.Front[k].Pairs > c.Pairs; k++ {
			from, to := max(c.Cost, g.Front[k].Cost), g.Front[k+1].Cost
			if i+1 < len(candidates) {
				to = min(to, candidates[i+1].Cost)
			}
			if to <= from {
				break
			}
			gain += fall(g.Front[k].Pairs, c.Pairs) * float64(to-from) / float64(to)
		}
	}
	return gain
}
