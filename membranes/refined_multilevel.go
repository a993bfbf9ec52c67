package membranes

import (
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/refine"
)

// dissect cuts the graph afresh. A multilevel cycle finds many good separators,
// but seldom the best choice among them. So it may cut at a greater cost than is
// wanted, and a V-cycle then chooses among its separators and those found before.
func (g *pairsGrowth) dissect() evaluator.Solution {
	if g.whole.IsWide(g.maxCost) {
		return g.dissectWide()
	}
	best, combining := g.parent.Solution, g.uses(config.Recombination) && (g.parent.Origin != 0 && g.rng.Float64() < combineRate)
	for first := true; first || g.mayRepeat(cycleEffortShare); first = false {
		cost := g.maxCost
		if g.smallCut() {
			cost = evaluator.Cost(float64(cost) * g.logUniform(1, mostSurplus))
		}
		g.unfocus()
		cut := g.whole.Separate(cost, nil)
		if cut == nil {
			break
		}
		g.focus(cut, best.Removed)
		s := g.refiner.Polish(cut, cost)
		if cost > g.maxCost {
			g.found = append(g.found, s)
		}
		if g.smallCut() {
			fresh, start := s, s
			if combining && g.rng.Float64() < 0.5 {
				start = best
			}
			others := []evaluator.Set{fresh.Removed}
			if combining {
				others = append(others, best.Removed, g.Mate.Removed)
			}
			if cut = g.refiner.Separate(g.maxCost, start.Removed, others...); cut != nil {
				s = g.refiner.Polish(cut, g.maxCost)
			}
		}
		if !combining || g.better(s, best) || first && !g.budgeted() {
			best = s
		}
		combining = true
	}
	return best
}

// dissectWide spends a whole division on one cut, since annealing it gains more than choosing among several.
func (g *pairsGrowth) dissectWide() evaluator.Solution {
	corrections := 0
	if g.budgeted() {
		corrections = 1 + int(min(mostCorrections, g.passes()/correctionPasses))
	}
	return g.settle(g.whole.Draft(g.maxCost, corrections))
}

// settle anneals a draft with the rest of the effort.
func (g *pairsGrowth) settle(draft refine.Draft) evaluator.Solution {
	if draft.Removed == nil {
		return g.parent.Solution
	}
	bound, passes := g.maxCost, float64(budgetSettlePasses)
	if !g.budgeted() { // any cost serves the front
		bound, passes = max(1, draft.Settled), frontSettlePasses
	}
	g.focus(draft.Removed)
	spent, _ := g.refiner.Spent()
	least, most := int64(passes*float64(g.refiner.Size())), int64(mostFocusedPasses*float64(g.refiner.Size()))
	return g.refiner.Settle(draft, bound, max(least, min(most, g.cfg.Effort-spent)))
}

// cascade chooses among the separators of a solution at ever lower costs, for as
// long as that improves the archive's front. It does better than greedy merging,
// and costs little, since the model is focused on those separators.
func (g *pairsGrowth) cascade(s evaluator.Solution) {
	separators := s.Removed
	for misses := 0; misses < 2 && (g.refiner != g.whole || g.mayRepeat(1)); {
		cost := evaluator.Cost(cascadeShare * float64(s.Cost))
		g.refiner.Descend(s, s.Cost, cost)
		cut := g.refiner.Choose(cost, s.Removed, separators)
		if cut.Removed == nil || cut.Cost == 0 {
			return
		}
		if s = cut; s.Pairs < g.Front[evaluator.Within(g.Front, s.Cost)].Pairs {
			g.found, misses = append(g.found, s), 0
		} else {
			misses++
		}
	}
}

// smallCut reports whether the division removes only a small share of the graph,
// so that its components are few and choosing among separators is what counts.
func (g *pairsGrowth) smallCut() bool {
	return float64(g.maxCost) < smallCutShare*float64(g.problem.TotalCost())
}

// cycle improves the parent by V-cycles.
func (g *pairsGrowth) cycle() evaluator.Solution {
	best := g.parent.Solution
	if g.whole.IsWide(g.maxCost) {
		return g.settle(g.whole.Redraft(g.maxCost, best.Removed, g.otherCuts()...))
	}
	for first := true; first || g.mayRepeat(cycleEffortShare); first = false {
		g.unfocus()
		cut := g.whole.Separate(g.maxCost, best.Removed, g.otherCuts()...)
		if cut == nil {
			break
		}
		g.focus(cut, best.Removed)
		if s := g.refiner.Polish(cut, g.maxCost); first || g.better(s, best) {
			best = s
		}
	}
	return best
}

// otherCuts returns the sets at which a V-cycle may cut besides its start: at times those of the other parents.
func (g *pairsGrowth) otherCuts() []evaluator.Set {
	if g.uses(config.Recombination) && g.rng.Float64() < combineRate {
		return []evaluator.Set{g.Mate.Removed, g.Own.Removed}
	}
	return nil
}

// mayRepeat reports whether the division has used less than a share of its effort, and has time left.
func (g *pairsGrowth) mayRepeat(share float64) bool {
	work, _ := g.refiner.Spent()
	return float64(work) < share*float64(g.cfg.Effort) && g.clock.timeUsed(work) < repeatTimeShare
}

func (g *pairsGrowth) better(a, b evaluator.Solution) bool {
	return a.Cost <= g.maxCost && (b.Cost > g.maxCost || a.Pairs <= b.Pairs)
}
