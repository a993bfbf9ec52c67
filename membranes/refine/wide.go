package refine

import (
	"math"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// A wide cut gets much cheaper as it is refined: by a fifth to a half between the
// coarse levels and the end. Forcing each stage down to the bound would merge
// components that no later stage can split again. So the coarse levels aim higher,
// and the finer ones and the anneal keep their multiplier and let the cost fall.

// Draft is a fresh cut that is meant to cost more than its bound until it is settled.
type Draft struct {
	evaluator.Solution                // Removed is nil if time ran out
	Lambda             float64        // the multiplier at which it was made
	Settled            evaluator.Cost // the cost that it is likely to fall to
}

// IsWide reports whether a cut of this cost should be drafted and settled. Among hubs, even a cheap cut severs many edges.
func (r *Refiner) IsWide(cost evaluator.Cost) bool { return !r.isThin(cost) || r.hubs }

// HasHubs reports whether some nodes have far more neighbours than in a mesh.
func (r *Refiner) HasHubs() bool { return r.hubs }

// Draft cuts the graph afresh. How far the cost falls depends on the graph, so a
// short trial anneal measures it. If the draft would miss the bound, the same
// levels are partitioned again with a corrected target, up to so many times.
func (r *Refiner) Draft(bound evaluator.Cost, corrections int) Draft {
	d := r.draft(bound, corrections)
	if d.Removed != nil {
		d.Solution = r.outward(d.Solution)
	}
	return d
}

func (r *Refiner) draft(bound evaluator.Cost, corrections int) Draft {
	plan := r.cyclePlan(bound)
	plan.Heat = r.rng.LogUniform(draftHeatLow, draftHeatHigh)
	plan.Choice, plan.Slack, plan.SweepFactor, plan.Elasticity = 1, draftSlack, draftSweeps, wideCutElasticity
	if bound <= 0 || r.order() == 0 || !r.partitioner.Coarsen(&r.graph, plan) {
		return Draft{}
	}
	// The more of the graph a cut removes, the less room is left to refine it in.
	width := plan.Target / float64(r.weight) / halfSurplusShare
	plan.Target *= 1 + max(leastDraftSurplus, mostDraftSurplus/(1+width*width))*r.rng.LogUniform(1/draftSurplusSpread, draftSurplusSpread)
	gain := float64(settlingGain)
	if !r.hubs && corrections > 1 { // a mesh may lose far more, and there is time for several guesses
		gain *= r.rng.LogUniform(1, meshSettlingFactor)
	} else if r.hubs && corrections == 1 { // the settling will be short too, and must not be forced
		gain = shortSettlingGain
	}
	var best Draft
	for least := math.Inf(1); ; corrections-- {
		cut := r.partitioner.Partition(plan)
		if r.work += cut.Work; cut.Removed == nil {
			return best
		}
		r.lambdaHint = cut.Lambda
		trial := Plan{Bound: -1, Work: int64(trialPasses * float64(r.Size())), Heat: settleHeat, Free: true}
		d := Draft{Solution: r.annealFrom(cut.Removed, trial, false), Lambda: cut.Lambda}
		// Small components have more border to smooth.
		d.Settled = evaluator.Cost(float64(d.Cost) / (1 + gain + smallSettlingGain*r.smallness(d.Point)))
		miss := float64(d.Settled+1) / float64(bound+1)
		if off := math.Abs(math.Log(miss)); off < least {
			best, least = d, off
		}
		if least < draftTolerance || corrections == 0 || r.timeUsed(r.work) > correctionTimeShare {
			return best
		}
		plan.Target /= max(1/mostCorrection, min(mostCorrection, miss))
	}
}

// Redraft is a V-cycle whose result is meant to be settled. See [Refiner.Separate] for the sets.
func (r *Refiner) Redraft(bound evaluator.Cost, start evaluator.Set, others ...evaluator.Set) Draft {
	cut := r.Separate(evaluator.Cost(redraftSurplus*float64(bound)), start, others...)
	if cut == nil {
		return Draft{}
	}
	return Draft{Solution: r.outward(r.count(r.inward(cut))), Lambda: r.marginalRate(r.inward(start)), Settled: bound}
}

// smallness falls from 1 to 0 as the components of a solution grow.
func (r *Refiner) smallness(at evaluator.Point) float64 {
	return 1 / (1 + 2*float64(at.Pairs)/float64(r.weight)/smallComponent)
}

// Settle anneals a draft down to the bound.
func (r *Refiner) Settle(d Draft, bound evaluator.Cost, work int64) evaluator.Solution {
	d.Removed = r.inward(d.Removed)
	return r.outward(r.settle(d, bound, work))
}

// cutWide is a draft and a short settling. Removed is nil if time ran out.
func (r *Refiner) cutWide(bound evaluator.Cost) evaluator.Solution {
	d := r.draft(bound, 0)
	if d.Removed == nil {
		return d.Solution
	}
	return r.settle(d, bound, polishPasses*r.Size())
}

func (r *Refiner) settle(d Draft, bound evaluator.Cost, work int64) evaluator.Solution {
	r.lambdaHint = d.Lambda
	plan := Plan{Bound: bound, Work: work, Heat: settleHeat, Freeze: settleFreeze, Lead: max(0, float64(d.Cost)/float64(bound)-1), Loose: true}
	s := r.annealFrom(d.Removed, plan, false)
	if s.Cost > bound {
		r.lambdaHint = r.baseLambda
		plan = Plan{Bound: bound, Work: int64(trialPasses * float64(r.Size())), Heat: polishHeat}
		s = r.annealFrom(r.descend(s, bound, bound).Removed, plan, true)
	}
	// At a knee of the front, the warm anneal cannot reach the bound without a ruinous merge, though the draft may.
	if s = r.descend(s, bound, bound); !r.outOfTime() {
		if merged := r.descend(d.Solution, bound, bound); merged.Pairs < s.Pairs {
			return merged
		}
	}
	return s
}
