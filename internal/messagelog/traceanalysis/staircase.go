package traceanalysis

import (
	"math"
	"slices"
	"sort"
)

// area is a region between two fronts, on logarithmic axes of cost and of pairs + 1. It may
// reach to cost 0 or past the last point, so its size is known only once the axis has ends.
type area struct {
	inner       float64 // the size, if both ends of the axis lay at cost 1
	left, right float64 // its heights at those ends
}

func (a *area) add(b area) {
	a.inner, a.left, a.right = a.inner+b.inner, a.left+b.left, a.right+b.right
}

// staircase is the best front so far. It keeps what a full archive thins out, so that no
// gain is counted twice.
type staircase struct {
	points            []Point // in rising cost and falling pairs
	cheapest, dearest float64 // of all positive costs so far
}

// admit adds a point, and returns the area that it gains.
func (s *staircase) admit(p Point) (gain area) {
	if p.Cost > 0 && (s.cheapest == 0 || p.Cost < s.cheapest) {
		s.cheapest = p.Cost
	}
	s.dearest = max(s.dearest, p.Cost)
	next := sort.Search(len(s.points), func(i int) bool { return s.points[i].Cost > p.Cost })
	if next > 0 && s.points[next-1].Pairs <= p.Pairs {
		return gain
	}
	end := max(next-1, 0)
	for ; end < len(s.points) && s.points[end].Pairs >= p.Pairs; end++ {
		height := math.Log(float64(s.points[end].Pairs+1) / float64(p.Pairs+1))
		if from := max(p.Cost, s.points[end].Cost); from > 0 {
			gain.inner -= height * math.Log(from)
		} else {
			gain.left += height
		}
		if end+1 < len(s.points) {
			gain.inner += height * math.Log(s.points[end+1].Cost)
		} else {
			gain.right += height
		}
	}
	if next > 0 && s.points[next-1].Cost == p.Cost {
		next--
	}
	s.points = slices.Replace(s.points, next, max(next, end), p)
	return gain
}

// size measures an area between the cheapest and the dearest of all positive costs. The axis
// is widened by a factor of two on each side, so that a gain at either end counts too.
// Without a positive cost there is no axis, and the size is the height.
func (s *staircase) size(a area) float64 {
	if s.cheapest == 0 {
		return a.right
	}
	return max(0, a.inner+a.right*math.Log(2*s.dearest)-a.left*math.Log(s.cheapest/2))
}
