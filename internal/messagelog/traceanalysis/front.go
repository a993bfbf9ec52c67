package traceanalysis

import (
	"cmp"
	"slices"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// Point is a solution's objectives, and the division that made it: 0 for the starting population.
type Point struct {
	Cost   float64 `json:"cost"`
	Pairs  int64   `json:"pairs"` // a [trace.Value.Count]; see [Marshal]
	Origin int64   `json:"origin"`
}

func pointOf(v trace.Value) Point { return Point{v.Cost, v.Count(), v.Origin} }

func comparePoints(p, q Point) int {
	return cmp.Or(cmp.Compare(p.Cost, q.Cost), cmp.Compare(p.Pairs, q.Pairs), cmp.Compare(p.Origin, q.Origin))
}

// archive follows the archived membranes, by their number.
type archive map[int64]Point

func (a archive) add(r *trace.Record) {
	if tracelog.Admits(r) {
		a[r.To.Index] = pointOf(*r.Value)
	} else if r.Type == trace.Cytolysis {
		delete(a, r.To.Index)
	}
}

// front returns the points in rising cost. A log may end between a Spawn and
// the Cytolysis that it brings, so dominated points are left out.
func (a archive) front() []Point {
	points := make([]Point, 0, len(a))
	for _, p := range a {
		points = append(points, p)
	}
	slices.SortFunc(points, comparePoints)
	front := points[:0]
	for _, p := range points {
		if len(front) == 0 || p.Pairs < front[len(front)-1].Pairs {
			front = append(front, p)
		}
	}
	return front
}
