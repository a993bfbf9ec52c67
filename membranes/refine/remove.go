package refine

import "github.com/cndp-actors/cndp-actors/membranes/internal/random"

// tryRemove tries to remove a kept node, drawn half of the time in proportion
// to degree. It counts on no piece falling off but the counted leaves, so this is
// mostly a move uphill that opens the way for a cut of several nodes.
func (w *walk) tryRemove(draw uint64) bool {
	w.work += moveWork
	v := node(random.Below(draw, int(w.order())))
	if draw>>random.QuantileBits&1 != 0 && len(w.graph.Targets) > 0 {
		v = w.graph.Targets[random.Below(draw, len(w.graph.Targets))]
	}
	at := &w.nodes[v]
	if at.group == removedGroup {
		return false
	}
	size, leaves := w.groups[at.group].size, int32(0)
	if w.countsLeaves() {
		leaves = w.supports[v].leaves
	}
	if !w.acceptsRemoval(v, pairs(size)-pairs(size-at.weight-leaves), draw) {
		return false
	}
	w.remove(v)
	w.shedLeaves()
	return true
}

// acceptsRemoval is the Metropolis test of a removal.
func (w *walk) acceptsRemoval(v node, gain int64, draw uint64) bool {
	return float32(gain) >= w.lambda*w.nodes[v].cost-w.temperature*random.Exponential(draw)
}
