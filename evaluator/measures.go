package evaluator

import (
	"cmp"
	"math"
	"slices"
)

// Objectives is a point on the paper's scale; see [Problem.Objectives].
type Objectives struct {
	F1 float64 // connectivity
	F2 float64 // cost
}

// HV returns the hypervolume: the area that the points dominate, up to the
// reference point. More is better.
func HV(points []Objectives, reference Objectives) float64 {
	sorted := slices.Clone(points)
	slices.SortFunc(sorted, func(a, b Objectives) int { return cmp.Compare(a.F2, b.F2) })
	area, ceiling := 0.0, reference.F1
	for _, p := range sorted {
		if p.F1 < ceiling && p.F2 < reference.F2 {
			area += (ceiling - p.F1) * (reference.F2 - p.F2)
			ceiling = p.F1
		}
	}
	return area
}

// IGD returns the inverted generational distance: the mean distance from each
// reference point to the nearest of the points. Less is better.
func IGD(points, reference []Objectives) float64 {
	var sum float64
	for _, r := range reference {
		nearest := math.Inf(1)
		for _, p := range points {
			nearest = min(nearest, math.Hypot(p.F1-r.F1, p.F2-r.F2))
		}
		sum += nearest
	}
	return sum / float64(len(reference))
}

// HV returns the hypervolume of a front with the reference point (1, 1), which
// makes it comparable between all runs on the problem and between the moments of one.
func (p *Problem) HV(front []Point) float64 {
	points := make([]Objectives, len(front))
	for i, at := range front {
		points[i] = p.Objectives(at)
	}
	return HV(points, Objectives{F1: 1, F2: 1})
}
