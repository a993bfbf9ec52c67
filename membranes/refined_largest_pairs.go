package membranes

import (
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/limit"
	"github.com/cndp-actors/cndp-actors/membranes/refine"
)

// A component that holds much of the graph also holds most of its pairs, so the two questions
// nearly agree. The search for pairs then does better, since every node that it parts from that
// component is a gain to it, where a limit sees only a wall.

// borrowsPairs reports whether a division of a kind begins with the search for pairs.
func (g *largestGrowth) borrowsPairs(kind Kind) bool {
	share := float64(g.size) / float64(limit.Size(g.Front[0]))
	return kind != RegionKind && kind != MultilevelKind && g.maxCost > 0 && g.uses(config.Population) &&
		g.rng.Float64() < borrowRate*min(1, share*share/(giantShare*giantShare))
}

// growByPairs minimises the connected pairs at the division's cost. Its cut need not meet the limit.
func (g *largestGrowth) growByPairs(kind Kind) limit.Cut {
	w, model := g.clock, g.search.model
	if w.refiner == nil {
		w.refiner = refine.New(model)
	}
	r := w.refiner
	r.Begin(refine.Task{
		Seed: g.rng.Uint64(), Known: g.Front, Hurry: func(work int64) float64 { return w.timeUsed(work) / borrowedTimeShare },
		WithoutFlows: !g.uses(config.Flows), WithoutFocus: !g.uses(config.Focus),
	})
	// It neither harvests nor recombines, since the points of the front and of the parents do not count all pairs.
	borrowed := pairsGrowth{growth: g.growth, model: model, whole: r, refiner: r}
	var s evaluator.Solution
	switch {
	case kind != DissectionKind:
		s = borrowed.growAs(kind)
	case r.IsWide(g.maxCost):
		s = borrowed.dissectWide()
	default:
		s = g.parent.Solution
		if cut := r.Separate(g.maxCost, nil); cut != nil {
			borrowed.focus(cut)
			s = borrowed.refiner.Polish(cut, g.maxCost)
		}
	}
	g.solver.Charge(borrowed.refiner.Spent())
	return g.solver.Count(g.solver.Import(s).Removed)
}
