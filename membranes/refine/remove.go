package refine

import "math"

// twig is a piece that a removal cuts off: a stretch of the queue.
type twig struct {
	end  int
	size int32
}

// tryRemove tries to remove a kept node, drawn half of the time in proportion
// to degree. A short search from each neighbour finds the twigs that would
// fall off, and each becomes a group.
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
	needed := w.price*at.price - w.temperature*luckOf(roll)
	size := w.groups[at.group].size
	rest := size - at.weight
	// At best the group falls into equal pieces, one for each edge.
	if !(float32(pairs(size))-0.5*float32(rest)*(float32(rest)/float32(max(1, len(w.row(v))))-1) >= needed) {
		return false
	}
	gain := pairs(size)
	for _, t := range w.findTwigs(v) {
		gain -= pairs(t.size)
		rest -= t.size
	}
	if float32(gain-pairs(rest)) < needed {
		return false
	}
	from, begin := at.group, 0
	w.take(v)
	for _, t := range w.twigs {
		g := w.newGroup()
		for _, u := range w.queue[begin:t.end] {
			w.sites[u].group = g
		}
		w.resize(g, t.size)
		w.resize(from, -t.size)
		begin = t.end
	}
	return true
}

// findTwigs searches from each of v's neighbours, without passing v. A search
// that grows too long, or that meets one which did, has found no twig.
func (w *walk) findTwigs(v node) []twig {
	sites, queue, row := w.sites, w.queue, w.row(v)
	if int(w.search) < math.MinInt32+len(row) {
		w.forgetSearches()
	}
	// Searches are numbered downwards, so marks below earlier are from this move.
	earlier, home, end := w.search, sites[v].group, 0
	sites[v].group = gone
	w.twigs = w.twigs[:0]
	w.work += int64(len(row))
neighbours:
	for _, first := range row {
		if sites[first].group == gone || sites[first].slot < earlier {
			continue
		}
		w.search--
		mark, tail, size, visits := w.search, end+1, int32(0), 0
		queue[end], sites[first].slot = first, mark
		for head := end; head < tail; head++ {
			next := w.row(queue[head])
			if visits += len(next); visits > kReach {
				continue neighbours
			}
			w.work += int64(len(next))
			size += sites[queue[head]].weight
			for _, u := range next {
				switch at := &sites[u]; {
				case at.group == gone || at.slot == mark:
				case at.slot < earlier:
					continue neighbours
				default:
					at.slot, queue[tail] = mark, u
					tail++
				}
			}
		}
		end = tail
		w.twigs = append(w.twigs, twig{end, size})
	}
	sites[v].group = home
	return w.twigs
}

func (w *walk) forgetSearches() {
	w.search = 0
	for _, v := range w.live {
		if at := &w.sites[v]; at.group != gone {
			at.slot = 0
		}
	}
}
