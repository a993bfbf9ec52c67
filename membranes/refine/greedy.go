package refine

import (
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/multilevel"
	"github.com/cndp-actors/cndp-actors/membranes/internal/spread"
)

// Greedy returns a first front of at most size points, none over the budget.
// It removes everything, and then restores the nodes in the order of the least
// added pairs for the cost saved. Once timeUsed returns 1, it restores the
// remaining nodes in whatever order is quickest.
func (m *Model) Greedy(size int, budget evaluator.Cost, timeUsed func(work int64) float64) evaluator.Front {
	removed := m.Everything()
	order, points := m.restoreAll(m.inward(removed), timeUsed)

	// points[i] is reached after i restorations; the front reads them backwards.
	var steps []int
	var front []evaluator.Point
	for i := len(points) - 1; i >= 0 && points[i].Cost <= budget; i-- {
		if len(front) == 0 || points[i].Pairs < front[len(front)-1].Pairs {
			steps, front = append(steps, i), append(front, points[i])
		}
	}
	// Thinning a million points one by one would take longer than finding them.
	if stride := len(front) / (thinningSurplus * size); stride > 1 {
		steps, front = everyNth(steps, stride), everyNth(front, stride)
	}
	kept := spread.Thin(front, size)
	solutions, done := make(evaluator.Front, len(kept)), 0
	for i, k := range slices.Backward(kept) {
		for ; done < steps[k]; done++ {
			removed.Delete(m.origin[order[done]])
		}
		solutions[i] = evaluator.Solution{Point: front[k], Removed: slices.Clone(removed)}
	}
	return solutions
}

// everyNth keeps both ends too, and more of the first, which are the cheap points.
func everyNth[T int | evaluator.Point](all []T, n int) []T {
	var kept []T
	for i := 0; i < len(all)-1; i += min(n, 1+i/cheapStrideDivisor) {
		kept = append(kept, all[i])
	}
	return append(kept, all[len(all)-1])
}

// restoreAll returns the order of restoration, and the point before each step and after the last.
//
// A node waits in the bucket of its key's logarithm, and moves on if the key
// has grown by its turn. Large graphs get wide buckets, since every key grows
// with the largest component.
func (m *Model) restoreAll(removed evaluator.Set, timeUsed func(int64) float64) (order []node, points []evaluator.Point) {
	var f multilevel.Components
	at := evaluator.Point{Pairs: f.Reset(&m.graph, removed)}
	for v := range removed.All() {
		at.Cost += m.exact[v]
	}
	perDoubling := min(mostBuckets, max(fewestBuckets, bucketWork/float64(m.Size())))
	bucketOf := func(v node, added int64) int {
		degree := float64(len(m.row(v)))
		tieBreak := (degree + 0.1) / (degree + 16) // between 0 and 1 pair, and rising with the degree
		key := (float64(added) + tieBreak) / float64(m.graph.Costs[v])
		return int(perDoubling * max(0, roughLog2(key)-leastKeyExponent))
	}
	var buckets [][]node
	wait := func(v node, bucket int) {
		for len(buckets) <= bucket {
			buckets = append(buckets, nil)
		}
		buckets[bucket] = append(buckets[bucket], v)
	}
	for v := range m.order() {
		if removed.Has(v) {
			wait(v, bucketOf(v, f.AddedPairs(v)))
		}
	}

	points = append(make([]evaluator.Point, 0, int(m.order())+1), at)
	var visits int64
	unordered := false
	for b := 0; b < len(buckets); b++ {
		for i, v := range buckets[b] {
			if i%prefetchedNodes == 0 {
				f.Prefetch(buckets[b][i:min(i+prefetchedNodes, len(buckets[b]))])
			}
			if visits++; visits%greedyClockInterval == 0 {
				unordered = timeUsed(visits) >= 1
			}
			added := f.AddedPairs(v)
			if later := bucketOf(v, added); later > b && !unordered {
				wait(v, later)
				continue
			}
			f.Restore(v)
			at = evaluator.Point{Cost: at.Cost - m.exact[v], Pairs: at.Pairs + added}
			order, points = append(order, v), append(points, at)
		}
		buckets[b] = nil
	}
	return order, points
}

// roughLog2 is exact at the powers of two, and linear between them. It reads the bits of a positive number.
func roughLog2(x float64) float64 {
	const mantissaBits, exponentBias = 52, 1023
	return float64(math.Float64bits(x))/(1<<mantissaBits) - exponentBias
}
