package refine

// tryRemove tries to remove a kept node, drawn half of the time in proportion
// to degree. It counts on no piece falling off, so this is mostly a move uphill
// that opens the way for a cut of several nodes.
func (w *walk) tryRemove(random uint64) bool {
	w.work += moveWork
	v := w.live[below(random, len(w.live))]
	if random>>quantileBits&1 != 0 && len(w.targets) > 0 {
		v = w.targets[below(random, len(w.targets))]
	}
	at := &w.nodes[v]
	if at.group == removedGroup {
		return false
	}
	size := w.groups[at.group].size
	if !w.acceptsRemoval(v, pairs(size)-pairs(size-at.weight), random) {
		return false
	}
	w.remove(v)
	return true
}

// acceptsRemoval is the Metropolis test of a removal.
func (w *walk) acceptsRemoval(v node, gain int64, random uint64) bool {
	return float32(gain) >= w.lambda*w.nodes[v].cost-w.temperature*exponential(random)
}
