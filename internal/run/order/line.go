package order

import (
	"cmp"
	"slices"
	"sort"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Corner is a cost, and the pairs or the size of the largest component that it leaves.
type Corner struct {
	Cost evaluator.Cost
	Left int64
}

// Line is a falling staircase. Its first corner costs nothing, and each holds until the cost of the next.
type Line []Corner

// extend adds a corner that costs no less than the others, if it leaves less.
func (l Line) extend(c Corner) Line {
	switch last := len(l) - 1; {
	case last >= 0 && c.Left >= l[last].Left:
		return l
	case last >= 0 && c.Cost == l[last].Cost:
		l = l[:last]
	}
	return append(l, c)
}

// lowest returns the line that is the lower of two at each cost.
func lowest(a, b Line) (line Line) {
	corners := slices.Concat(a, b)
	slices.SortFunc(corners, func(x, y Corner) int { return cmp.Compare(x.Cost, y.Cost) })
	for _, c := range corners {
		line = line.extend(c)
	}
	return line
}

// At returns what is left at a cost.
func (l Line) At(cost evaluator.Cost) int64 {
	return l[sort.Search(len(l), func(i int) bool { return l[i].Cost > cost })-1].Left
}

// Reach returns the least cost that leaves at most so much, if there is one.
func (l Line) Reach(left int64) (cost evaluator.Cost, ok bool) {
	i := sort.Search(len(l), func(i int) bool { return l[i].Left <= left })
	if i == len(l) {
		return 0, false
	}
	return l[i].Cost, true
}

// Mean returns what is left on average from no cost up to a given one, which is the area over that cost.
func (l Line) Mean(upTo evaluator.Cost) float64 {
	if upTo == 0 {
		return float64(l[0].Left)
	}
	var area float64
	for i, c := range l {
		end := upTo
		if i+1 < len(l) {
			end = min(end, l[i+1].Cost)
		}
		area += float64(c.Left) * float64(max(0, end-c.Cost))
	}
	return area / float64(upTo)
}
