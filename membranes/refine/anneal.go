package refine

import (
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// Anneal walks from a set, and returns the best solution that it met within the
// bound. If it met none, or has no time to count that one, it returns
// where it ended.
func (r *Refiner) Anneal(start evaluator.Set, plan Plan) evaluator.Solution {
	return r.outward(r.annealFrom(r.inward(start), plan, false))
}

// annealFrom takes the start itself for a result only if keepStart is set. Without
// it an anneal brings something new, which recombination can use even if it is worse.
func (r *Refiner) annealFrom(start evaluator.Set, plan Plan, keepStart bool) evaluator.Solution {
	r.load(start)
	r.best.Pairs, r.maxCost = math.MaxInt64, plan.Bound
	if keepStart {
		r.copied = 0
		r.record()
	}
	if r.order() > 0 {
		r.anneal(plan)
	}
	r.regroup()
	r.copied = 0
	r.record()
	if r.best.Pairs == math.MaxInt64 || r.outOfTime() {
		return evaluator.Solution{Point: r.at, Removed: slices.Clone(r.set)}
	}
	best := r.count(slices.Clone(r.best.Removed))
	if r.harvest.capacity > 0 && !r.links {
		r.offerSingleRemovals()
	}
	return best
}

// offerSingleRemovals offers the harvest the current state with one more node removed. Such a
// node seldom pays for itself, but may be the best use of a little spare budget.
func (r *Refiner) offerSingleRemovals() {
	for v := range r.order() {
		at := &r.nodes[v]
		if at.group == removedGroup || r.graph.Protected(v) {
			continue
		}
		size := r.groups[at.group].size
		r.set.Add(v)
		r.offer(plus(r.at, evaluator.Point{Cost: r.exact[v], Pairs: pairs(size-at.weight) - pairs(size)}), r.set)
		r.set.Delete(v)
	}
	r.work += int64(r.order())
}

func (r *Refiner) anneal(plan Plan) {
	r.initLambda()
	r.planRemovals(plan)
	defer r.forgetLeaves()
	began, regrouped, asked := r.work, r.work, r.work
	pace, lowered := 0.0, r.baseLambda
	highest, timeShare := float64(maxLambda), annealShare
	if plan.Loose { // single moves merge small components well, and large ones at random
		highest = r.baseLambda * (looseLambdaRise + smallLambdaRise*r.smallness(r.at))
		timeShare = settleShare
	}
	for {
		if r.work-asked > clockInterval {
			asked, pace = r.work, r.timeUsed(r.work)/timeShare
		}
		done := max(pace, float64(r.work-began)/float64(plan.Work))
		if done >= 1 {
			return
		}
		r.followPlan(plan, done)
		if r.links {
			r.updateBaseLambda(r.sweepLinks())
		} else {
			r.updateBaseLambda(r.sweep())
		}
		r.baseLambda = min(r.baseLambda, highest)
		if r.baseLambda > barrierLambdaRange*lowered || lowered > barrierLambdaRange*r.baseLambda {
			r.dropBarriers()
			lowered = r.baseLambda
		}
		if r.work-regrouped > r.regroupWork {
			r.regroup()
			r.record()
			if r.outOfTime() {
				return
			}
			r.prune()
			r.record()
			r.lowerBarriers()
			regrouped = r.work
		}
	}
}

// sweep offers restoration to every removed node about twice, with a removal
// now and then. It returns the mean proportional term.
func (r *Refiner) sweep() float64 {
	rounds := min(2+2*len(r.removed)/roundRestorations, maxRounds)
	var sum float64
	for range rounds {
		for range r.removals {
			if r.tryRemove(r.rng.Next()) {
				r.setLambda()
				r.record()
			}
		}
		for i := 0; i < roundRestorations && len(r.removed) > 0; i++ {
			if r.cursor++; r.cursor >= len(r.removed) {
				r.cursor = 0
			}
			v, draw := r.removed[r.cursor], r.rng.Next()
			allowance := r.temperature * random.Exponential(draw)
			if r.barriers[v] <= allowance+barrierSlack*r.lambda && r.tryRestore(v, allowance, draw) {
				r.setLambda()
				r.record()
			}
		}
		sum += r.proportional
	}
	r.work += int64(rounds * roundRestorations / 2)
	r.moves += int64(rounds * (roundRestorations + r.removals))
	return sum / float64(rounds)
}
