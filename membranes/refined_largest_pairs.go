package membranes

import (
	"math"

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
	return kind != MultilevelKind && g.maxCost > 0 && g.uses(config.Population) &&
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
	// The points of the archive do not count all pairs. So the borrowed division knows no front, and what it finds is counted again.
	frame, division := *g.growth, *g.Division
	division.Front, frame.Division, frame.found = []evaluator.Point{{Pairs: math.MaxInt64}}, &division, nil
	borrowed := pairsGrowth{growth: &frame, model: model, whole: r, refiner: r}
	if kind == DissectionKind {
		frame.parent.Origin = 0 // which keeps it from comparing its cut with the parent
	}
	s := borrowed.growAs(kind)
	if kind == DissectionKind && borrowed.refiner != r && !g.focused() && g.uses(config.Harvest) {
		borrowed.cascade(s)
	}
	g.solver.Charge(borrowed.refiner.Spent())
	count := func(s evaluator.Solution) limit.Cut { return g.solver.Count(g.solver.Import(s).Removed) }
	for _, other := range frame.found {
		if g.solver.TimeUsed() < 1 {
			g.offer(count(other))
		}
	}
	return count(s)
}
