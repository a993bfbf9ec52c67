package refine

import (
	"math"

	"github.com/cndp-actors/cndp-actors/membranes/internal/multilevel"
)

// A kept node with a single kept neighbour is a leaf for now, and falls off if
// that neighbour is removed. Around a dense core, such leaves are nearly all that
// a removal gains, and a search of all edges is a slow way to find them. So there
// the walk keeps count of them, and offers many more removals. Counting also pays while a
// cut settles on a large graph with hubs, where there is time for only a few such searches.

// support describes a node's kept neighbours.
type support struct {
	count  int32
	xor    node  // of their numbers, which is the neighbour if there is one
	leaves int32 // the weight of those that have no other kept neighbour
}

// planRemovals sets the removals of a round and the work between two regroupings, for an anneal from the loaded state.
func (w *walk) planRemovals(plan Plan) {
	degree := float64(len(w.graph.Targets)) / float64(w.order())
	w.removals, w.regroupWork = roundRemovals, int64(regroupPasses*float64(w.Size()))
	if plan.Loose && w.hubs && !w.links && w.Size() > largeModel {
		w.removals, w.regroupWork = int(math.Ceil(degree)), int64(settleRegroupPasses*float64(w.Size()))
		w.countLeaves()
	} else if degree >= denseDegree {
		w.removals = int(math.Ceil(degree * w.rng.LogUniform(denseRemovalsLow, denseRemovalsHigh)))
		w.regroupWork = int64(denseRegroupPasses * float64(w.Size()))
		w.countLeaves()
	}
}

func (w *walk) countLeaves() {
	w.supports = multilevel.Zeroed(w.supports, len(w.nodes))
	for v := range w.order() {
		s := &w.supports[v]
		for _, u := range w.row(v) {
			if !w.set.Has(u) {
				s.count++
				s.xor ^= u
			}
		}
		if s.count == 1 && !w.set.Has(v) {
			w.supports[s.xor].leaves += w.nodes[v].weight
		}
	}
	w.work += w.Size()
}

// forgetLeaves ends the counting, so that other searches may change the state freely.
func (w *walk) forgetLeaves() { w.supports, w.isolated = w.supports[:0], w.isolated[:0] }

func (w *walk) countsLeaves() bool { return len(w.supports) > 0 }

// recountLeaves follows a node that has just been restored, with change 1, or removed, with change -1.
func (w *walk) recountLeaves(v node, change int32) {
	nodes, supports := w.nodes, w.supports
	if s := supports[v]; s.count == 1 {
		supports[s.xor].leaves += change * nodes[v].weight
	}
	for _, u := range w.row(v) {
		s := &supports[u]
		was := *s
		s.count += change
		s.xor ^= v
		switch {
		case was.count != 1 && s.count != 1 || nodes[u].group == removedGroup:
		case was.count == 1:
			supports[was.xor].leaves -= nodes[u].weight
			if s.count == 0 {
				w.isolated = append(w.isolated, u)
			}
		default:
			supports[s.xor].leaves += nodes[u].weight
		}
	}
}

// shedLeaves ends a move. It gives each node that the move has isolated a group of its own.
func (w *walk) shedLeaves() {
	for _, u := range w.isolated {
		if at := &w.nodes[u]; w.supports[u].count == 0 && at.group != removedGroup && w.groups[at.group].size > at.weight {
			w.split(u, w.newGroup())
		}
	}
	w.isolated = w.isolated[:0]
}
