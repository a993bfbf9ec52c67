package refine

import (
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Anneal walks from a set, and returns the best solution that it met within the
// bound. If it met none, or has no time to count that one, it returns
// where it ended.
func (r *Refiner) Anneal(start evaluator.Set, plan Plan) evaluator.Solution {
	r.load(start)
	r.best.Pairs, r.bound = math.MaxInt64, plan.Bound
	if len(r.live) > 0 {
		r.anneal(plan)
	}
	r.regroup()
	r.copied = 0
	r.notice()
	if r.best.Pairs == math.MaxInt64 || r.late() {
		return evaluator.Solution{Point: r.at, Removed: slices.Clone(r.set)}
	}
	best := r.count(slices.Clone(r.best.Removed))
	r.glean()
	return best
}

// glean offers the harvest the current state with one more node removed. Such a
// node seldom pays its price, but may be the best use of a little spare budget.
func (r *Refiner) glean() {
	for _, v := range r.live {
		at := &r.sites[v]
		if at.group == gone || r.problem.Protected(v) {
			continue
		}
		size := r.groups[at.group].size
		r.set.Add(v)
		r.offer(plus(r.at, evaluator.Point{Cost: r.problem.Cost(v), Pairs: pairs(size-at.weight) - pairs(size)}), r.set)
		r.set.Delete(v)
	}
	r.work += int64(len(r.live))
}

// askEvery is the work between two questions about the time: about a millisecond.
const askEvery = 200_000

// annealShare is the most that an anneal takes of the time left, so that its result can still be mixed.
const annealShare = 0.9

func (r *Refiner) anneal(plan Plan) {
	r.settle()
	began, regrouped, asked := r.work, r.work, r.work
	pace, lowered := 0.0, r.base
	for {
		if r.work-asked > askEvery {
			asked, pace = r.work, r.hurry(r.work)/annealShare
		}
		done := max(pace, float64(r.work-began)/float64(plan.Work))
		if done >= 1 {
			return
		}
		r.aim(plan, done)
		r.steer(r.sweep())
		if r.base > 1.15*lowered || lowered > 1.15*r.base {
			r.dropBarriers()
			lowered = r.base
		}
		if r.work-regrouped > 2*r.Size() {
			r.regroup()
			r.notice()
			if r.late() {
				return
			}
			r.prune()
			r.notice()
			r.lowerBarriers()
			regrouped = r.work
		}
	}
}

// barrierSlack, a share of the price, allows for its changes since a barrier was set.
const barrierSlack = 0.05

// sweep offers restoration to every removed node about twice, with a removal
// now and then. It returns the mean surcharge on the price.
func (r *Refiner) sweep() float64 {
	const restorations, removals = 32, 2 // in a round
	rounds := min(2+2*len(r.removed)/restorations, 512)
	var sum float64
	for range rounds {
		for range removals {
			if r.tryRemove(r.dice.roll()) {
				r.reprice()
				r.notice()
			}
		}
		for i := 0; i < restorations && len(r.removed) > 0; i++ {
			if r.cursor++; r.cursor >= len(r.removed) {
				r.cursor = 0
			}
			v, roll := r.removed[r.cursor], r.dice.roll()
			allowance := r.temperature * luckOf(roll)
			if r.barriers[v] <= allowance+barrierSlack*r.price && r.tryRestore(v, allowance, roll) {
				r.reprice()
				r.notice()
			}
		}
		sum += r.surcharge
	}
	r.work += int64(rounds * restorations / 2)
	r.moves += int64(rounds * (restorations + removals))
	return sum / float64(rounds)
}
