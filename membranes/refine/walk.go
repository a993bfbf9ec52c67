package refine

import (
	"math"
	"slices"
)

// walk is the state of an anneal.
type walk struct {
	grouping
	dice        dice
	temperature float32 // in pairs
	cursor      int     // restorations go round the removed nodes

	// A move sees price, the pairs that a unit of cost is worth. It is the slowly
	// steered base plus a surcharge that follows the cost at once, and so holds
	// the walk at its target even where the front is concave.
	price             float32
	base, surcharge   float64
	target, stiffness float64

	// barriers holds, for each removed node, an estimate from below of what its
	// restoration costs. Most trials end there, without a look at the node's edges.
	barriers []float32

	borders  []border
	path     []step
	branches []branch
}

func newWalk(m *Model) walk {
	widest := 0
	for _, v := range m.live {
		widest = max(widest, len(m.row(v)))
	}
	return walk{grouping: newGrouping(m), barriers: make([]float32, len(m.weights)), borders: make([]border, 0, widest)}
}

// settle prepares a walk from the loaded state. It guesses the price at which
// that is at rest, from the removed nodes that would be least missed.
func (w *walk) settle() {
	w.dropBarriers()
	var rates []float64
	for i := 0; i < len(w.removed); i += 1 + len(w.removed)/512 {
		v := w.removed[i]
		size := float64(w.sites[v].weight)
		added := size * (size - 1) / 2
		for _, b := range w.survey(v) {
			added += size * float64(b.size)
			size += float64(b.size)
		}
		rates = append(rates, (added+0.5)/float64(w.sites[v].price))
	}
	if len(rates) == 0 {
		w.base = float64(w.at.Pairs)/float64(len(w.live)) + 1
		return
	}
	slices.Sort(rates)
	w.base = 0.7 * rates[len(rates)/16]
}

// aim sets the target and the temperature for the next sweep.
func (w *walk) aim(plan Plan, done float64) {
	typical := w.unit
	if len(w.removed) > 0 {
		typical = float64(w.at.Cost) / float64(len(w.removed))
	}
	w.target, w.stiffness = plan.target(done), 0.3/math.Sqrt(float64(len(w.removed)+8))/typical
	w.temperature = float32(plan.temperature(w.base*typical/w.unit, done))
	w.reprice()
}

func (w *walk) reprice() {
	if w.surcharge = w.stiffness * (float64(w.at.Cost) - w.target); w.surcharge > 1 {
		w.surcharge = 1
	} else if w.surcharge < -0.5 {
		w.surcharge = -0.5
	}
	w.price = float32(w.base * (1 + w.surcharge))
}

// steer moves the base price towards what a sweep has paid on average.
func (w *walk) steer(surcharge float64) {
	w.base *= math.Exp(max(-0.05, min(0.05, 0.2*surcharge)))
	w.base = max(1e-9, min(1e24, w.base)) // for targets that no price reaches
}

// remove takes a kept node out.
func (w *walk) remove(v node) {
	w.take(v)
	w.stir(v)
	w.barriers[v] = -math.MaxFloat32
}

// split moves v, and all that it reaches within its group, to the group g.
func (w *walk) split(v node, g int32) {
	for _, moved := range w.flood(v, g) {
		w.stir(moved)
	}
}

// stir lowers the barriers around a node that has changed, by the most that it can matter to them.
func (w *walk) stir(v node) {
	row, barriers, by := w.row(v), w.barriers, w.price*w.sites[v].price
	w.work += int64(len(row))
	for _, u := range row {
		barriers[u] -= by
	}
}

func (w *walk) dropBarriers() {
	for _, v := range w.removed {
		w.barriers[v] = -math.MaxFloat32
	}
}

// lowerBarriers allows for what changes far from the nodes: the sizes of their groups.
func (w *walk) lowerBarriers() {
	for _, v := range w.removed {
		w.barriers[v] = least(0.5*(w.barriers[v]-w.price*w.sites[v].price), w.barriers[v])
	}
}
