package refine

// tryRemove tries to remove a kept node, drawn half of the time in proportion
// to degree. It counts on no piece falling off, so this is mostly a move uphill
// that opens the way for a cut of several nodes.
func (w *walk) tryRemove(roll uint64) bool {
	w.work += moveWork
	v := w.live[below(roll, len(w.live))]
	if roll>>luckBits&1 != 0 && len(w.targets) > 0 {
		v = w.targets[below(roll, len(w.targets))]
	}
	at := &w.sites[v]
	if at.group == gone {
		return false
	}
	size := w.groups[at.group].size
	if !w.pays(v, pairs(size)-pairs(size-at.weight), roll) {
		return false
	}
	w.remove(v)
	return true
}

// pays is the Metropolis test of a removal.
func (w *walk) pays(v node, gain int64, roll uint64) bool {
	return float32(gain) >= w.price*w.sites[v].price-w.temperature*luckOf(roll)
}
