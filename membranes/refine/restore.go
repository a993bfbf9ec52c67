package refine

// moveWork is the work of a move apart from the edges that it visits.
const moveWork = 3

// tryRestore tries to put a removed node into the group of a random kept
// neighbour, or now and then into a new one. Each other group that it touches
// is either merged or cut back, whichever costs less. Cutting back slides a
// separator through the graph.
func (w *walk) tryRestore(v node, roll uint64) bool {
	sites, groups, row := w.sites, w.groups, w.row(v)
	w.work += moveWork
	home := int32(gone)
	if len(row) > 0 && roll>>luckBits&kNew != 0 {
		i := below(roll, len(row))
		for range min(len(row), 16) {
			if home = sites[row[i]].group; home != gone {
				break
			}
			if i++; i == len(row) {
				i = 0
			}
		}
	}
	price, weight := w.price, float32(sites[v].weight)
	size := float32(groups[home].size)
	allowed := w.temperature*luckOf(roll) + price*sites[v].price - weight*(size+0.5*(weight-1))
	if allowed < 0 {
		return false
	}
	size += weight

	// floor estimates from below what the other groups will cost. It turns most
	// hubs down after a few of their edges.
	w.trial++
	others, floor := w.others[:0], float32(0)
	for i, u := range row {
		at := &sites[u]
		if at.group == home || at.group == gone {
			continue
		}
		g := &groups[at.group]
		theirs := float32(g.size)
		merge := size * theirs
		if g.trial != w.trial {
			g.trial, g.weight, g.price = w.trial, at.weight, at.price
			others = append(others, at.group)
		} else {
			floor -= least(merge, price*g.price-float32(g.weight)*theirs)
			g.weight += at.weight
			g.price += at.price
		}
		if floor += least(merge, price*g.price-float32(g.weight)*theirs); floor > allowed {
			w.work += int64(i)
			return false
		}
	}
	w.work += int64(len(row))

	largest := home
	for _, other := range others {
		g := &groups[other]
		theirs, cut := float32(g.size), float32(g.weight)
		if merge, cutBack := size*theirs, price*g.price-cut*(theirs-0.5*(cut+1)); cutBack < merge {
			allowed -= cutBack
			continue
		}
		allowed -= size * theirs
		size += theirs
		g.weight = 0 // 0 marks it for merging
		if g.size > groups[largest].size {
			largest = other
		}
	}
	if allowed < 0 {
		return false
	}
	w.restore(v, home, largest, len(others) > 0)
	return true
}

// restore carries out the move on trial. The merged groups take the label of the largest.
func (w *walk) restore(v node, home, largest int32, touches bool) {
	if largest == gone {
		largest = w.newGroup()
	}
	w.put(v, largest)
	w.work += 2 * moveWork
	if !touches {
		return
	}
	row := w.row(v)
	w.work += int64(len(row))
	for _, u := range row {
		switch g := w.sites[u].group; {
		case g == largest || g == gone:
		case g == home || w.groups[g].weight == 0:
			w.flood(u, largest)
		default:
			w.take(u)
		}
	}
}

// least is min without its care for NaN, which costs time in the hot loop.
func least(a, b float32) float32 {
	if a < b {
		return a
	}
	return b
}
