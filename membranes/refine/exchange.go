package refine

import (
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Exchange polishes a solution. It restores each removed node in turn, and
// removes the best articulation point, of the component that forms, that
// the saved cost and any slack under the task's limit can pay for.
//
// An anneal misses some of these swaps, because a restoration does not see the
// pieces that its cuts set free. Each takes a search of its component, so
// Exchange suits solutions whose components are small, and stops after the given work.
func (r *Refiner) Exchange(s evaluator.Solution, work int64) evaluator.Solution {
	if r.outOfTime() {
		return s
	}
	r.load(r.inward(s.Removed))
	end := r.work + work
	for _, v := range slices.Clone(r.removed) {
		if r.work > end {
			break
		}
		r.exchange(v, max(0, r.counted.limit-r.at.Cost))
	}
	return r.outward(r.count(r.set))
}

// exchange needs the groups to be the true components, and keeps them so.
func (w *walk) exchange(v node, slack evaluator.Cost) {
	before, borders := w.at.Pairs, w.adjacentGroups(v)
	for i := range borders {
		borders[i].cutBack = math.MaxFloat32
	}
	w.restore(v, borders, -1)

	best, most, home := v, w.at.Pairs-before, w.nodes[v].group
	w.searchCuts(v, func(u node, branches []branch) int32 {
		if gain, _ := w.gainOf(u, branches); gain > most && w.exact[u] <= w.exact[v]+slack && !w.graph.Protected(u) {
			best, most = u, gain
		}
		return 0
	})
	w.drop(best)
	for _, u := range w.row(best) {
		if w.nodes[u].group == home {
			for _, moved := range w.flood(u, w.newGroup()) {
				w.nodes[moved].slot = 0
			}
		}
	}
}
