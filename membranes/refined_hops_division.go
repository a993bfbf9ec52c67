package membranes

import (
	"math"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/near"
	"github.com/cndp-actors/cndp-actors/membranes/refine"
)

// hopsGrowth is one division of a [hopsSearch].
type hopsGrowth struct {
	*growth
	hops *hopsSearch
	near *near.Searcher

	// ample is from 0 to 1. It is near 1 if the effort can count each removed node many times.
	ample float64
}

// grow makes a set in the way of a kind that it draws, brings it to the division's cost greedily, and anneals it.
func (s *hopsSearch) grow(frame *growth) (Kind, evaluator.Solution) {
	g := hopsGrowth{growth: frame, hops: s}
	g.near = s.searcher(g.clock, near.Task{Seed: g.rng.Uint64(), Known: g.Front, Limit: s.budget, Room: s.room(), Hurry: g.clock.timeUsed})
	sweeps := float64(g.cfg.Effort) / float64(near.SweepWork(g.problem, g.Archived.Solution))
	g.ample = sweeps / (sweeps + hopsAmpleSweeps)
	g.chooseParent()
	g.near.Load(g.parent.Solution)

	kind := g.drawKind()
	switch kind {
	case FreshKind:
		g.startAfresh()
	case DissectionKind:
		g.disconnect()
	default:
		g.shake()
	}
	child := g.finish()
	g.found = append(append(g.found, child), g.near.Harvest()...)
	g.work, g.moves = g.near.Spent()
	return kind, child
}

// room is how many solutions a division may harvest.
func (s *hopsSearch) room() int {
	switch {
	case !s.uses(config.Harvest):
		return 0
	case s.budgeted():
		return leastHarvest
	}
	return min(hopsMostHarvest, max(2, s.cfg.ArchiveSize/2))
}

// chooseParent keeps the membranes of one budget apart, if they have the time to differ.
func (g *hopsGrowth) chooseParent() {
	if g.rng.Float64() < archivedParentRate && (!g.budgeted() || g.rng.Float64() > g.ample) {
		g.parent = g.Archived
	}
}

func (g *hopsGrowth) drawKind() Kind {
	if !g.uses(config.Population) {
		return FreshKind
	}
	weights := kindWeights{AnnealKind: 1}
	if g.uses(config.Fresh) {
		weights[FreshKind] = g.ample * freshOddsFront
		if g.budgeted() {
			weights[FreshKind] = g.ample * freshOddsBudget
		}
	}
	if g.uses(config.Dissection) && g.maxCost > 0 {
		weights[DissectionKind] = (hopsDissectionWeight + hopsScarceWeight*(1-g.ample)*(1-g.ample)) * g.nearShare()
	}
	if g.budgeted() && g.uses(config.Adaptation) {
		// The pool also rewards a kind for finding the best set again. With ample
		// effort, that would lead every membrane to one local optimum.
		for k := range weights {
			weights[k] *= math.Exp(-g.ample * preferencePower * float64(g.Preferences[k]))
		}
	}
	return g.chooseKind(weights)
}

// nearShare returns the share of the parent's connected pairs that are near. The
// greater it is, the more a search for few connected pairs helps.
func (g *hopsGrowth) nearShare() float64 {
	var connected int64
	evaluator.New(g.problem).Components(g.parent.Removed, func(members []evaluator.Node) { connected += evaluator.PairsAmong(len(members)) })
	g.near.Charge(g.hops.model.Size(), 0)
	return float64(g.parent.Pairs+1) / float64(connected+1)
}

func (g *hopsGrowth) effort(share float64) int64 { return int64(share*float64(g.cfg.Effort)) + 1 }

func (g *hopsGrowth) survey() { g.near.Survey(g.cfg.Effort / hopsSurveyDivisor) }

// above returns a cost that overshoots the division's by a share that it draws.
func (g *hopsGrowth) above(low, high float64) evaluator.Cost {
	return g.maxCost + 1 + evaluator.Cost(float64(g.maxCost)*g.logUniform(low, high))
}

// shake adds the mate's nodes to the parent at times, or other likely ones. Greedy restoration then keeps the best.
func (g *hopsGrowth) shake() {
	switch draw := g.rng.Float64(); {
	case draw < hopsUnionRate && g.uses(config.Recombination):
		other := g.Mate.Removed
		if g.ample < 0.5 && g.parent.Origin != g.Own.Origin {
			other = g.Own.Removed
		}
		g.near.Join(other, g.effort(hopsShakeShare))
	case draw > 1-hopsOvershootRate*g.ample:
		g.survey()
		g.near.Overshoot(near.Pass{Cost: g.above(hopsOvershootLow, hopsOvershootHigh), Work: g.effort(hopsShakeShare), Noise: g.rng.Float64()})
	}
}

// startAfresh ignores the parents. It removes too many nodes by their betweenness, in a few rounds.
func (g *hopsGrowth) startAfresh() {
	if !g.near.Count(g.hops.always) {
		return
	}
	top, noise := g.above(hopsOvershootLow, hopsFreshOvershoot), g.logUniform(hopsNoiseLow, hopsNoiseHigh)
	for round := range evaluator.Cost(hopsFreshRounds) {
		g.near.Survey(g.cfg.Effort / hopsSurveyDivisor / hopsFreshRounds)
		g.near.Overshoot(near.Pass{Cost: top * (round + 1) / hopsFreshRounds, Work: g.effort(hopsShakeShare / 2), Noise: noise})
	}
}

// disconnect takes a set that leaves few connected pairs. It finds cuts of many nodes that
// pay only when they are complete, and its moves are far cheaper than those that count hops.
func (g *hopsGrowth) disconnect() {
	w, model := g.clock, g.hops.model
	if w.refiner == nil {
		w.refiner = refine.New(model)
	}
	before, _ := g.near.Spent()
	w.refiner.Begin(refine.Task{
		Seed: g.rng.Uint64(), Known: g.Front, Hurry: func(work int64) float64 { return w.timeUsed(before + work) },
		WithoutFlows: !g.uses(config.Flows), WithoutFocus: !g.uses(config.Focus),
	})
	plan := refine.Plan{Bound: g.maxCost, Work: min(g.effort(hopsDisconnectShare), hopsDisconnectPasses*model.Size()), Heat: g.logUniform(freshHeatLow, freshHeatHigh)}
	var set evaluator.Set
	switch draw, passes := g.rng.Float64(), float64(plan.Work)/float64(model.Size()); {
	case !w.refiner.IsWide(g.maxCost) && draw < hopsCycleRate:
		if set = w.refiner.Separate(g.maxCost, nil); set != nil {
			set = w.refiner.Polish(set, g.maxCost).Removed
		}
	case passes < fewPasses || draw > 1-hopsFromParentRate:
		plan.Heat = g.logUniform(parentHeatLow, parentHeatHigh) * max(leastHeatShare, min(1, passes/warmPasses))
		set = w.refiner.Anneal(g.parent.Removed, plan).Removed
	default:
		plan.Lead = freshOvershoot * g.rng.Float64()
		set = w.refiner.Anneal([]evaluator.Set{g.hops.always, g.hops.allowed}[g.rng.IntN(2)], plan).Removed
	}
	if g.near.Charge(w.refiner.Spent()); set != nil {
		g.near.Count(set)
	}
}

// finish returns the child, and then harvests the greedy sets on either side of it.
func (g *hopsGrowth) finish() evaluator.Solution {
	n, fit := g.near, near.Pass{Cost: g.maxCost, Work: g.effort(hopsGreedyShare)}
	if n.Restore(fit); n.At().Cost > g.maxCost { // time ran out
		return g.Own.Solution
	}
	g.survey()
	n.Remove(fit)
	plan := near.Plan{Bound: g.maxCost, Work: g.cfg.Effort, Heat: g.logUniform(hopsHeatLow, hopsHeatHigh)}
	if g.uses(config.Population) {
		plan.Work = g.effort(g.logUniform(hopsLeastAnnealShare, 1))
	}
	n.Anneal(plan)
	n.Remove(fit)
	child := n.Solution()
	if !g.budgeted() && g.uses(config.Harvest) {
		share, _ := g.target(g.Division)
		reach, work := oscillationBounds*g.epsilon(1), g.effort(hopsHarvestShare)
		n.Remove(near.Pass{Cost: g.costAt(share+reach, g.Front), Work: work, Brief: true})
		n.Load(child)
		n.Restore(near.Pass{Cost: g.costAt(share-reach, g.Front), Work: work, Brief: true})
	}
	return child
}
