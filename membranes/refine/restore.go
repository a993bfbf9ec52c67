package refine

import (
	"math"

	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// border is a group next to the node on trial.
type border struct {
	group   int32
	size    float32
	weight  float32 // of the node's neighbours in it, with their counted leaves
	cost    float32 // of those neighbours
	cutBack float32 // what removing them would cost, net of the pairs saved
}

// tryRestore tries to put a removed node into a group that it borders, or now
// and then into a new one. Each other group that it borders is either merged or
// cut back, whichever costs less. Cutting back slides a separator through the graph.
//
// If every home costs more than the allowance, the least of the costs becomes the node's barrier.
func (w *walk) tryRestore(v node, allowance float32, draw uint64) bool {
	borders := w.adjacentGroups(v)
	weight := float32(w.nodes[v].weight)
	base := 0.5*weight*(weight-1) - w.lambda*w.nodes[v].cost
	if len(borders) == 0 || draw>>random.QuantileBits%newGroupOdds == 0 {
		cost := base + restoreCost(borders, -1, weight)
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
		selectHomes(borders)
	}
	barrier, home := float32(math.MaxFloat32), random.Below(draw, homes)
	for range homes {
		cost := base + restoreCost(borders, home, weight)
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

// adjacentGroups returns the groups that a removed node borders.
func (w *walk) adjacentGroups(v node) []border {
	nodes, groups, row, borders := w.nodes, w.groups, w.row(v), w.borders[:0]
	w.work += moveWork + int64(len(row))
	for _, u := range row {
		at := &nodes[u]
		if at.group == removedGroup {
			continue
		}
		g, weight := &groups[at.group], at.weight
		if w.countsLeaves() {
			weight += w.supports[u].leaves
		}
		// g.border may be left over from any earlier call, so it is checked.
		if i := int(g.border); i < len(borders) && borders[i].group == at.group {
			borders[i].weight += float32(weight)
			borders[i].cost += at.cost
			continue
		}
		g.border = int32(len(borders))
		borders = append(borders, border{group: at.group, size: float32(g.size), weight: float32(weight), cost: at.cost})
	}
	for i := range borders {
		b := &borders[i]
		b.weight = least(b.weight, b.size) // a leaf may be a neighbour too
		b.cutBack = w.lambda*b.cost - b.weight*(b.size-0.5*(b.weight+1))
	}
	return borders
}

// selectHomes moves the groups that are most costly to cut back to the front: they are the likely homes.
func selectHomes(borders []border) {
	for i := range maxHomes {
		costliest := i
		for j := i + 1; j < len(borders); j++ {
			if borders[j].cutBack > borders[costliest].cutBack {
				costliest = j
			}
		}
		borders[i], borders[costliest] = borders[costliest], borders[i]
	}
}

// restoreCost returns what it costs to put a node of the given weight into
// borders[home], or into a new group if home is -1.
func restoreCost(borders []border, home int, weight float32) (cost float32) {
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

// restore carries out the move that [restoreCost] priced. The merged groups take the label of the largest.
func (w *walk) restore(v node, borders []border, home int) {
	size, largest := float32(w.nodes[v].weight), int32(removedGroup)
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
	if largest == removedGroup {
		largest = w.newGroup()
	}
	w.keep(v, largest)
	if w.countsLeaves() {
		w.recountLeaves(v, 1)
	}
	w.work += 2 * moveWork
	w.relaxBarriers(v)
	for _, u := range w.row(v) {
		switch g := w.nodes[u].group; {
		case g == largest || g == removedGroup:
		case w.groups[g].border == merged:
			w.split(u, largest)
		default:
			w.remove(u)
		}
	}
	w.shedLeaves()
}

// least is min without its care for NaN, which costs time in the hot loop.
func least(a, b float32) float32 {
	if a < b {
		return a
	}
	return b
}
