package evaluator

import (
	"cmp"
	"slices"
	"sort"
)

// Point is a place in objective space. Both coordinates are minimised.
type Point struct {
	Cost  Cost
	Pairs int64 // those that the problem's [Question] counts
}

// Covers reports whether p dominates or equals q.
func (p Point) Covers(q Point) bool { return p.Cost <= q.Cost && p.Pairs <= q.Pairs }

// Compare orders points by cost, then by pairs.
func (p Point) Compare(q Point) int {
	return cmp.Or(cmp.Compare(p.Cost, q.Cost), cmp.Compare(p.Pairs, q.Pairs))
}

// Solution is a set of removed nodes with its objectives.
type Solution struct {
	Point
	Removed Set
}

// Front is a list of solutions in strictly rising cost and strictly falling pairs.
type Front []Solution

// NewFront returns the nondominated solutions; of equal ones, the first.
func NewFront(solutions []Solution) Front {
	sorted := slices.Clone(solutions)
	slices.SortStableFunc(sorted, func(a, b Solution) int { return a.Compare(b.Point) })
	front := Front(sorted[:0])
	for _, s := range sorted {
		if len(front) == 0 || s.Pairs < front[len(front)-1].Pairs {
			front = append(front, s)
		}
	}
	return front
}

// Points returns the front's objectives.
func (f Front) Points() []Point {
	points := make([]Point, len(f))
	for i, s := range f {
		points[i] = s.Point
	}
	return points
}

// Within returns the index of the best point of a front that costs at most
// the budget, or -1 if there is none.
func Within(front []Point, budget Cost) int {
	return sort.Search(len(front), func(i int) bool { return front[i].Cost > budget }) - 1
}

// Knee returns the index of the point of a front that lies farthest below the
// straight line between its ends: past it, a unit of cost buys fewer pairs
// than the front's average. If no point lies below, that is the last one.
func Knee(front []Point) int {
	knee, depth := len(front)-1, 0.0
	for i, p := range front {
		first, last := front[0], front[len(front)-1]
		gained := float64(first.Pairs-p.Pairs) * float64(last.Cost-first.Cost)
		spent := float64(p.Cost-first.Cost) * float64(first.Pairs-last.Pairs)
		if gained-spent > depth {
			knee, depth = i, gained-spent
		}
	}
	return knee
}
