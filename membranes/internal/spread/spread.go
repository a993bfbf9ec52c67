// Package spread measures position along a front, in the way that mea-ls
// spreads its bounds, its effort and its archive.
//
// Cost alone would not do. On a road network, the pairs fall from 100% to 1%
// within the first hundredth of the front's cost, and that is where decisions are made.
package spread

import (
	"math"
	"sort"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// A position is a weighted sum of four shares, each of which rises from 0 to 1 along a front.
const (
	costWeight    = 0.25 // the share of the front's cost
	sizeWeight    = 0.1  // how far the root of the pairs has fallen, which follows the largest component
	stretchWeight = 0.25 // how far their logarithm has fallen within the stretch
	tailWeight    = 0.4  // how far it has fallen on the whole front

	stretch     = 100 // the factor by which the pairs fall in the stretch
	pairsOffset = 10  // added to pairs under a logarithm, so that the last few do not dominate
)

// position returns where the point i of a front of several lies, from 0 to 1.
func position(front []evaluator.Point, i int) float64 {
	first, at, last := front[0], front[i], front[len(front)-1]
	size := func(p evaluator.Point) float64 { return math.Sqrt(float64(first.Pairs)) - math.Sqrt(float64(p.Pairs)) }
	fall := func(p evaluator.Point) float64 {
		return math.Log1p(float64(first.Pairs-p.Pairs) / float64(p.Pairs+pairsOffset))
	}
	return costWeight*float64(at.Cost-first.Cost)/float64(last.Cost-first.Cost) +
		sizeWeight*size(at)/max(size(last), math.SmallestNonzeroFloat64) +
		stretchWeight*min(1, fall(at)/min(fall(last), math.Log(stretch))) +
		tailWeight*fall(at)/fall(last)
}

// CostAt returns the cost at a position along a front. Between two points it is
// linear, so that the budgets within a wide step are searched too.
func CostAt(front []evaluator.Point, share float64) evaluator.Cost {
	last := len(front) - 1
	if last == 0 || share >= 1 {
		return front[last].Cost
	}
	i := sort.Search(last-1, func(i int) bool { return position(front, i+1) > share })
	from, to := position(front, i), position(front, i+1)
	if to <= from || share <= from {
		return front[i].Cost
	}
	return front[i].Cost + evaluator.Cost(math.Round(min(1, (share-from)/(to-from))*float64(front[i+1].Cost-front[i].Cost)))
}

// logCostWeight is what the logarithm of the cost adds to a position, for thinning.
const logCostWeight = 0.25

// Thin is [evaluator.ThinByRegret] with widths measured by position, and also by the
// logarithm of the cost. By position alone, a plateau has next to no width. Its first
// point would then give way to one that costs ten times as much and leaves nearly the same pairs.
func Thin(front []evaluator.Point, size int) []int {
	const resolution = 1e15
	if len(front) <= max(size, 2) {
		return evaluator.ThinByRegret(front, size)
	}
	logCost := func(i int) float64 {
		return math.Log1p(float64(front[i].Cost-front[0].Cost) / float64(front[1].Cost-front[0].Cost))
	}
	placed, perLogCost := make([]evaluator.Point, len(front)), logCostWeight/logCost(len(front)-1)
	for i, p := range front {
		placed[i] = evaluator.Point{Cost: evaluator.Cost(resolution * (position(front, i) + perLogCost*logCost(i))), Pairs: p.Pairs}
	}
	return evaluator.ThinByRegret(placed, size)
}
