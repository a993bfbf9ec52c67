package refine

import "math"

// moveWork is the work of a move apart from the edges that it visits.
const moveWork = 3

// border is a group next to the node on trial.
type border struct {
	group   int32
	size    float32
	weight  float32 // of the node's neighbours in it
	price   float32 // of those neighbours
	cutBack float32 // what removing them would cost, net of the pairs saved
}

// maxHomes is how many of a node's bordering groups are tried as its home.
const maxHomes = 4

// tryRestore tries to put a removed node into a group that it borders, or now
// and then into a new one. Each other group that it borders is either merged or
// cut back, whichever costs less. Cutting back slides a separator through the graph.
//
// If every home costs more than the allowance, the least of the costs becomes the node's barrier.
func (w *walk) tryRestore(v node, allowance float32, roll uint64) bool {
	borders := w.survey(v)
	weight := float32(w.sites[v].weight)
	base := 0.5*weight*(weight-1) - w.price*w.sites[v].price
	if len(borders) == 0 || roll>>luckBits%32 == 0 {
		cost := base + quote(borders, -1, weight)
		if cost <= allowance {
			w.restore(v, borders, -1)
			return true
		}
		if len(borders) == 0 {
			w.barriers[v] = cost
			return false
		}
	}
	homes := len(borders)
	if homes > maxHomes {
		homes = maxHomes
		frontload(borders)
	}
	barrier, home := float32(math.MaxFloat32), below(roll, homes)
	for range homes {
		cost := base + quote(borders, home, weight)
		w.work += int64(len(borders))
		if cost <= allowance {
			w.restore(v, borders, home)
			return true
		}
		barrier = least(barrier, cost)
		if home++; home == homes {
			home = 0
		}
	}
	w.barriers[v] = barrier
	return false
}

// survey returns the groups that a removed node borders.
func (w *walk) survey(v node) []border {
	sites, groups, row, borders := w.sites, w.groups, w.row(v), w.borders[:0]
	w.work += moveWork + int64(len(row))
	for _, u := range row {
		at := &sites[u]
		if at.group == gone {
			continue
		}
		g := &groups[at.group]
		// g.border may be left over from any earlier survey, so it is checked.
		if i := int(g.border); i < len(borders) && borders[i].group == at.group {
			borders[i].weight += float32(at.weight)
			borders[i].price += at.price
			continue
		}
		g.border = int32(len(borders))
		borders = append(borders, border{group: at.group, size: float32(g.size), weight: float32(at.weight), price: at.price})
	}
	for i := range borders {
		b := &borders[i]
		b.cutBack = w.price*b.price - b.weight*(b.size-0.5*(b.weight+1))
	}
	return borders
}

// frontload moves the groups that are dearest to cut back to the front: they are the likely homes.
func frontload(borders []border) {
	for i := range maxHomes {
		dearest := i
		for j := i + 1; j < len(borders); j++ {
			if borders[j].cutBack > borders[dearest].cutBack {
				dearest = j
			}
		}
		borders[i], borders[dearest] = borders[dearest], borders[i]
	}
}

// quote returns what it costs to put a node of the given weight into
// borders[home], or into a new group if home is -1.
func quote(borders []border, home int, weight float32) (cost float32) {
	size := weight
	if home >= 0 {
		cost = weight * borders[home].size
		size += borders[home].size
	}
	for i := range borders {
		if i == home {
			continue
		}
		if b := &borders[i]; size*b.size <= b.cutBack {
			cost += size * b.size
			size += b.size
		} else {
			cost += b.cutBack
		}
	}
	return cost
}

// restore carries out what [quote] priced. The merged groups take the label of the largest.
func (w *walk) restore(v node, borders []border, home int) {
	size, largest := float32(w.sites[v].weight), int32(gone)
	if home >= 0 {
		size, largest = size+borders[home].size, borders[home].group
	}
	const merged, cut = 0, 1
	for i := range borders {
		b := &borders[i]
		g := &w.groups[b.group]
		if g.border = merged; i == home {
			continue
		}
		if size*b.size > b.cutBack {
			g.border = cut
			continue
		}
		if size += b.size; g.size > w.groups[largest].size {
			largest = b.group
		}
	}
	if largest == gone {
		largest = w.newGroup()
	}
	w.put(v, largest)
	w.work += 2 * moveWork
	w.stir(v)
	for _, u := range w.row(v) {
		switch g := w.sites[u].group; {
		case g == largest || g == gone:
		case w.groups[g].border == merged:
			w.split(u, largest)
		default:
			w.remove(u)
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
