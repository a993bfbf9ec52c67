package refine

import (
	"math"

	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// In a model of links, a cut slides when the end of a link goes over to another
// group, as in a Potts model. The barriers then belong to the ends.

// sweepLinks is [Refiner.sweep] for a model of links. It offers a move to the ends of
// the removed links, and now and then to any other.
func (r *Refiner) sweepLinks() float64 {
	rounds := min(2+2*len(r.removed)/roundRestorations, maxRounds)
	var sum float64
	for range rounds {
		for range roundDetachments {
			if v := node(random.Below(r.rng.Next(), int(r.order()))); r.graph.Protected(v) {
				r.offerMove(v, r.rng.Next())
			}
		}
		for i := 0; i < roundRestorations && len(r.removed) > 0; i++ {
			if r.cursor++; r.cursor >= len(r.removed) {
				r.cursor = 0
			}
			link, draw := r.removed[r.cursor], r.rng.Next()
			ends := r.row(link) // In a focused model, both may lie in one contracted node.
			if g := r.nodes[ends[0]].group; g == r.nodes[ends[len(ends)-1]].group {
				r.keep(link, g)
				r.setLambda()
				r.record()
				continue
			}
			r.offerMove(ends[draw>>random.QuantileBits&1], draw)
		}
		sum += r.proportional
	}
	r.work += int64(rounds * (roundRestorations + roundDetachments))
	r.moves += int64(rounds * (roundRestorations + roundDetachments))
	return sum / float64(rounds)
}

func (r *Refiner) offerMove(end node, draw uint64) {
	allowance := r.temperature * random.Exponential(draw)
	if r.barriers[end] <= allowance+barrierSlack*r.lambda && r.tryMove(end, allowance, draw) {
		r.setLambda()
		r.record()
	}
}

// otherEnd returns the end of a link that is not v, or v if it has no other.
func (w *walk) otherEnd(link, v node) node {
	ends := w.row(link)
	if ends[0] != v {
		return ends[0]
	}
	return ends[len(ends)-1]
}

// tryMove takes an end to the bordering group that suits it best, or to a new one, or merges
// its group with a bordering one. If all cost more than the allowance, the least becomes its barrier.
func (w *walk) tryMove(v node, allowance float32, draw uint64) bool {
	borders, held := w.groupsAcross(v)
	weight, size := float32(w.nodes[v].weight), float32(w.groups[w.nodes[v].group].size)
	leaving := w.lambda*held - weight*(size-weight)
	best, lowest, merge := int32(removedGroup), leaving, false
	if size == weight || weight == 0 {
		lowest = math.MaxFloat32 // a new group would change nothing
	}
	first := random.Below(draw, max(1, len(borders))) // breaks ties
	for i := range borders {
		if i += first; i >= len(borders) {
			i -= len(borders)
		}
		b := &borders[i]
		saved := w.lambda * b.cost
		if cost := leaving + weight*b.size - saved; cost < lowest {
			best, lowest, merge = b.group, cost, false
		}
		if cost := size*b.size - saved; cost < lowest {
			best, lowest, merge = b.group, cost, true
		}
	}
	switch {
	case lowest > allowance:
		w.barriers[v] = lowest
		return false
	case merge:
		w.mergeAcross(v, best)
	case best == removedGroup:
		w.moveEnd(v, w.newGroup())
	default:
		w.moveEnd(v, best)
	}
	return true
}

// groupsAcross returns the other groups that an end's removed links lead to, with the
// cost of those links, and the cost of its kept links.
func (w *walk) groupsAcross(v node) (borders []border, held float32) {
	nodes, row, own := w.nodes, w.row(v), w.nodes[v].group
	borders = w.borders[:0]
	w.work += moveWork + 2*int64(len(row))
	for _, link := range row {
		at := &nodes[link]
		if at.group != removedGroup {
			held += at.cost
			continue
		}
		other := nodes[w.otherEnd(link, v)].group
		if other == own {
			continue
		}
		g := &w.groups[other]
		if i := int(g.border); i < len(borders) && borders[i].group == other {
			borders[i].cost += at.cost
			continue
		}
		g.border = int32(len(borders))
		borders = append(borders, border{group: other, size: float32(g.size), cost: at.cost})
	}
	return borders, held
}

// moveEnd takes v to a group. Its links into that group are restored, and its others removed.
func (w *walk) moveEnd(v node, to int32) {
	at := &w.nodes[v]
	w.resize(to, at.weight)
	w.resize(at.group, -at.weight)
	at.group, w.barriers[v] = to, -math.MaxFloat32
	for _, link := range w.row(v) {
		other := w.otherEnd(link, v)
		if w.nodes[link].group != removedGroup {
			w.drop(link)
		}
		if w.nodes[other].group == to {
			w.keep(link, to)
		}
		w.barriers[other] -= 2 * w.lambda * w.nodes[link].cost
	}
	w.work += 2*moveWork + 3*int64(len(w.row(v)))
}

// mergeAcross restores v's links to a group, and gives the parts that they join one label.
func (w *walk) mergeAcross(v node, g int32) {
	own := w.nodes[v].group
	if w.groups[own].size <= w.groups[g].size {
		w.split(v, g)
		own = g
	}
	for _, link := range w.row(v) {
		if w.nodes[link].group != removedGroup {
			continue
		}
		other := w.otherEnd(link, v)
		if w.nodes[other].group == g && g != own {
			w.split(other, own)
		}
		if w.nodes[other].group == own {
			w.keep(link, own)
		}
	}
}

func (w *walk) dropEndBarriers() {
	for v := range w.barriers {
		w.barriers[v] = -math.MaxFloat32
	}
}
