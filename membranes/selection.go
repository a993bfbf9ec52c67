package membranes

import (
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/spread"
)

// Archive is the external archive: the nondominated solutions so far.
type Archive struct {
	size    int
	budget  evaluator.Cost
	limited bool // the front ends at its first point with no more pairs than the ceiling
	ceiling int64
	thin    func(front []evaluator.Point, size int) []int

	// A change replaces both slices, so that they can be shared.
	members []*Individual
	points  []evaluator.Point
}

// Pick names a member of an archive that the caller cannot see.
type Pick struct {
	Share    float64 // from 0 to 1: how far along the front
	ByCost   bool    // measure that along the cost axis, and not by counting members
	BySpread bool    // or in the way that mea-ls spreads its bounds
}

// Selection is the change that candidates made to an archive.
type Selection struct {
	Admitted  []Individual
	Dissolved []evaluator.Point // members that a candidate dominates
	Thinned   []evaluator.Point // members that made room in a full archive
}

// Points returns the members' objectives in rising cost. The slice never changes.
func (a *Archive) Points() []evaluator.Point { return a.points }

// Snapshot is an archive's members at one moment, in rising cost. Neither the
// slice nor what it points to ever changes.
type Snapshot []*Individual

// Front returns the members' solutions.
func (s Snapshot) Front() evaluator.Front {
	front := make(evaluator.Front, len(s))
	for i, member := range s {
		front[i] = member.Solution
	}
	return front
}

// Snapshot returns the members without copying them.
func (a *Archive) Snapshot() Snapshot { return a.members }

// Member returns the member at Points()[i].
func (a *Archive) Member(i int) Individual { return *a.members[i] }

// Find returns the index of the member that p names.
func (a *Archive) Find(p Pick) int {
	last := len(a.points) - 1
	if p.BySpread {
		return evaluator.Within(a.points, spread.CostAt(a.points, p.Share))
	}
	if p.ByCost {
		return max(0, evaluator.Within(a.points, evaluator.Cost(p.Share*float64(a.points[last].Cost))))
	}
	return min(last, int(p.Share*float64(len(a.points))))
}

// Select is Algorithm 9. A candidate enters unless it is dominated, equalled or
// over the budget, and the members that it dominates undergo cytolysis. Under
// a limit, the cheapest solution that meets it dominates all that cost more.
func (a *Archive) Select(candidates []Individual) Selection {
	var entering []*Individual
	for _, c := range candidates {
		if i := evaluator.Within(a.points, c.Cost); c.Cost <= a.budget && (i < 0 || a.improves(c.Point, a.points[i])) {
			entering = append(entering, new(c))
		}
	}
	if len(entering) == 0 {
		return Selection{}
	}
	slices.SortStableFunc(entering, func(x, y *Individual) int { return x.Compare(y.Point) })

	var s Selection
	before := a.points
	s.Dissolved = a.merge(entering)
	for _, p := range a.trim() {
		if _, old := slices.BinarySearchFunc(before, p, evaluator.Point.Compare); old {
			s.Thinned = append(s.Thinned, p)
		}
	}
	for _, c := range entering {
		if i := evaluator.Within(a.points, c.Cost); a.members[i] == c {
			s.Admitted = append(s.Admitted, *c)
		}
	}
	return s
}

// improves reports whether p is worth having beside a point that costs no more.
func (a *Archive) improves(p, cheaper evaluator.Point) bool {
	return p.Pairs < cheaper.Pairs && (!a.limited || cheaper.Pairs > a.ceiling || p.Cost == cheaper.Cost)
}

// merge adds sorted candidates, and returns the members that they dominate.
func (a *Archive) merge(entering []*Individual) (dissolved []evaluator.Point) {
	members := make([]*Individual, 0, len(a.members)+len(entering))
	points := make([]evaluator.Point, 0, cap(members))
	keep := func(m *Individual, p evaluator.Point) bool {
		if len(points) > 0 && !a.improves(p, points[len(points)-1]) {
			return false
		}
		members, points = append(members, m), append(points, p)
		return true
	}
	for i, p := range a.points {
		for ; len(entering) > 0 && entering[0].Compare(p) < 0; entering = entering[1:] {
			keep(entering[0], entering[0].Point)
		}
		if !keep(a.members[i], p) {
			dissolved = append(dissolved, p)
		}
	}
	for _, c := range entering {
		keep(c, c.Point)
	}
	a.members, a.points = members, points
	return dissolved
}

// trim thins a newly merged archive to its size, and returns what it dropped.
func (a *Archive) trim() (dropped []evaluator.Point) {
	if len(a.points) <= a.size {
		return nil
	}
	kept, n := a.thin(a.points, a.size), 0
	for i, p := range a.points {
		if kept[n] != i {
			dropped = append(dropped, p)
			continue
		}
		a.members[n], a.points[n] = a.members[i], p
		n++
	}
	clear(a.members[n:])
	a.members, a.points = a.members[:n], a.points[:n]
	return dropped
}
