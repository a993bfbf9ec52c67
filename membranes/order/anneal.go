package order

import (
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// walk is simulated annealing on the sequence of a small graph. Every move ends
// by putting one node in its best place, and takes one pass.
type walk struct {
	*inserter
	*task
	sequence, trial []node
	area            float64
	marked          []bool // by vertex; scratch
	moved           []node // scratch
}

// anneal returns the best sequence that a walk of so many moves meets.
func (t *task) anneal(g *graph, start []node, moves int) []node {
	n := len(start)
	if n < 2 {
		return start
	}
	w := &walk{inserter: newInserter(g), task: t, sequence: slices.Clone(start), trial: make([]node, n), marked: make([]bool, len(g.weights))}
	w.area = w.try(start[n-1], start[:n-1])[n-1]
	best, least := slices.Clone(start), w.area
	var heat float64
	if moves >= leastWarmSweeps*n {
		heat = w.typicalRise() * t.rng.LogUniform(heatLow, heatHigh)
	}
	clockInterval := int(1 + clockWork/g.size())
	for move := range moves {
		if move%clockInterval == 0 && t.stop() {
			break
		}
		temperature := heat * max(0, 1-float64(move)/float64(moves)/(1-quenchShare))
		if area := w.propose(); area <= w.area+temperature*float64(random.Exponential(t.rng.Next())) {
			w.sequence, w.trial, w.area = w.trial, w.sequence, area
		}
		if w.area < least {
			least = w.area
			copy(best, w.sequence)
		}
	}
	return best
}

// typicalRise returns by how much the milder of the bad moves raise the area.
func (w *walk) typicalRise() float64 {
	var rises []float64
	for range heatSamples {
		if rise := w.propose() - w.area; rise > roundingShare*w.area {
			rises = append(rises, rise)
		}
	}
	if len(rises) == 0 {
		return 0
	}
	slices.Sort(rises)
	return rises[len(rises)/heatQuantile]
}

// propose makes the trial a neighbour of the sequence, and returns its area.
func (w *walk) propose() float64 {
	w.work += w.size()
	copy(w.trial, w.sequence)
	v := w.trial[w.below(len(w.trial))]
	switch draw := w.rng.Float(); {
	case draw < slideRate:
		v = w.slide(v)
	case draw < slideRate+blockRate:
		w.cutOff(v)
	}
	at := slices.Index(w.trial, v)
	others := slices.Delete(w.trial, at, at+1)
	areas := w.try(v, others)
	// Starting the search anywhere lets a node drift among places that are equally good.
	place := w.below(len(areas))
	for other, area := range areas {
		if area < areas[place] {
			place = other
		}
	}
	w.trial = slices.Insert(others, place, v)
	return areas[place]
}

// slide swaps a node with a neighbour, which moves a separator by one step. It returns one of the two.
func (w *walk) slide(v node) node {
	u := w.neighbour(v)
	if w.fixed(u) {
		u = w.neighbour(u)
	}
	i, j := slices.Index(w.trial, v), slices.Index(w.trial, u)
	w.trial[i], w.trial[j] = u, v
	if w.rng.Float() < raiseRate {
		return w.trial[min(i, j)]
	}
	return w.trial[max(i, j)]
}

func (w *walk) neighbour(v node) node {
	if row := w.row(v); len(row) > 0 {
		return row[w.below(len(row))]
	}
	return v
}

// cutOff moves all neighbours of a node, or of a fixed vertex next to it, together:
// to a later place, where they are removed sooner. None of them would gain by going alone.
func (w *walk) cutOff(v node) {
	if u := w.neighbour(v); w.fixed(u) {
		v = u
	}
	for _, u := range w.row(v) {
		w.marked[u] = true
	}
	end := len(w.trial) + 1 - int(math.Round(w.rng.LogUniform(1, float64(len(w.trial)))))
	kept, moved := w.trial[:0], w.moved[:0]
	for _, u := range w.trial[:end] {
		if w.marked[u] {
			moved = append(moved, u)
		} else {
			kept = append(kept, u)
		}
	}
	copy(w.trial[len(kept):], moved)
	w.moved = moved
	clear(w.marked)
}
