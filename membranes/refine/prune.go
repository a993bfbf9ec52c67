package refine

// step is a node on the path of a depth-first search.
type step struct {
	v          node
	next, end  int32 // its edges still to follow, in targets
	low        int32 // the earliest node that its subtree has an edge to
	below      int32 // the weight of its subtree
	cutOff     int32 // the part of that which hangs on v alone
	cutOffPair int64 // the pairs within those pieces
}

// prune offers removal to every articulation point, in one depth-first search.
// It finds the branches that are too large for [walk.findTwigs], and these gain most.
// The groups must be the true components, and are so again afterwards.
func (w *walk) prune(price func() float32) (pruned bool) {
	sites, path := w.sites, w.path[:0]
	var order int32 // counts down, as a kept node's slot is never positive
	first := int(below(w.dice.roll(), len(w.live)))
	for i := range w.live {
		if i += first; i >= len(w.live) {
			i -= len(w.live)
		}
		root := w.live[i]
		g := sites[root].group
		if g == gone || sites[root].slot != 0 || float32(pairs(w.groups[g].size)) < 0.5*w.price {
			continue
		}
		size := w.groups[g].size
		order--
		sites[root].slot = order
		at := step{v: root, next: w.offsets[root], end: w.offsets[root+1], low: order, below: sites[root].weight}
		for {
			for at.next < at.end {
				u := w.targets[at.next]
				at.next++
				if s := &sites[u]; s.slot == 0 && s.group != gone {
					order--
					s.slot = order
					path = append(path, at)
					at = step{v: u, next: w.offsets[u], end: w.offsets[u+1], low: order, below: s.weight}
				} else if s.group != gone {
					at.low = max(at.low, s.slot)
				}
			}
			s := &sites[at.v]
			w.work += int64(at.end-w.offsets[at.v]) + moveWork
			if at.cutOff > 0 {
				rest := size - at.cutOff - s.weight
				gain := pairs(size) - pairs(rest) - at.cutOffPair
				if float32(gain) >= w.price*s.price-w.temperature*luckOf(w.dice.roll()) {
					w.take(at.v)
					w.price, pruned = price(), true
					at.below -= size - rest
					size = rest
				}
			}
			if len(path) == 0 {
				break
			}
			child := at
			at, path = path[len(path)-1], path[:len(path)-1]
			at.low, at.below = max(at.low, child.low), at.below+child.below
			if child.low <= sites[at.v].slot {
				at.cutOff += child.below
				at.cutOffPair += pairs(child.below)
			}
		}
	}
	w.path = path
	w.search = order
	if pruned {
		w.regroup()
	}
	return pruned
}
