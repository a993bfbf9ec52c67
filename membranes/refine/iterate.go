package refine

import (
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Among many small components, the last gains are trades: a few nodes more in one place for a few
// less in others. One anneal seldom finds both halves of a trade. So an iterated search keeps the
// best set at each cost near the bound, also above it, and crossover puts the halves together.

// Iterate runs short anneals at costs around the bound, each from the best set that it has for
// that cost, and crosses each result with the best near the bound. The start must be within the bound.
// It returns the best sets within the bound, in rising cost.
func (r *Refiner) Iterate(start evaluator.Solution, bound evaluator.Cost, work int64) evaluator.Front {
	defer func(task harvest) { r.harvest = task }(r.harvest)
	r.harvest = harvest{}
	typical := float64(start.Cost) / float64(max(1, start.Removed.Len()))
	near := func(from, to float64) evaluator.Cost {
		return bound + evaluator.Cost(math.Round(typical*iteratedReach*(from+(to-from)*r.rng.Float())))
	}
	front, limit := evaluator.Front{start}, near(1, 1)
	for end := r.work + work; r.work < end && r.timeUsed(r.work) < annealShare; {
		points, target := front.Points(), max(0, near(-1, 1))
		at := func(cost evaluator.Cost) evaluator.Solution { return front[max(0, evaluator.Within(points, cost))] }
		r.harvest.reset(slices.Insert(slices.Clone(points), 0, evaluator.Point{Cost: -1, Pairs: math.MaxInt64 / 2}), limit, iteratedHarvest)
		plan := Plan{
			Bound: target, Work: int64(float64(r.Size()) * r.rng.LogUniform(iteratedPassesLow, iteratedPassesHigh)),
			Heat: r.rng.LogUniform(iteratedHeatLow, iteratedHeatHigh), Lead: iteratedOvershoot * r.rng.Float(),
		}
		s := r.Exchange(r.Anneal(at(target).Removed, plan), plan.Work/iteratedExchangeDivisor)
		found := append(slices.Clone(front), s, r.Mix(s, at(min(bound, near(-1, 0.5))), bound))
		front = slices.DeleteFunc(evaluator.NewFront(r.appendHarvest(found)), func(s evaluator.Solution) bool { return s.Cost > limit })
	}
	return front[:evaluator.Within(front.Points(), bound)+1]
}
