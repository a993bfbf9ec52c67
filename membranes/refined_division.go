package membranes

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

// growth is one division of mea-ls while it makes its offspring.
type growth struct {
	*refined
	*Division
	rng   *rand.Rand
	clock *Workspace

	maxCost evaluator.Cost // the cost that the division works at
	parent  Individual
	found   []evaluator.Solution // for the archive

	work, moves int64
}

// Grow lets the question's search make one solution, and offers the archive all that it has found.
func (r *refined) Grow(d *Division, w *Workspace) Offspring {
	o := Offspring{Individual: d.Own, Scale: ScaleOf(d.Front), Neighbours: r.neighbours(d.Subproblem.Bound)}
	for bound := o.Neighbours.First; bound < o.Neighbours.End; bound++ {
		o.MaxCosts = append(o.MaxCosts, r.costAt(r.epsilon(bound), d.Front))
	}
	if w.timeUsed(0) >= 1 {
		return o
	}
	share, _ := r.target(d)
	g := growth{refined: r, Division: d, rng: d.stream(r.cfg.Seed, growing), clock: w, maxCost: r.costAt(share, d.Front), parent: d.Own}
	var child evaluator.Solution
	o.Kind, child = r.search.grow(&g)
	o.Individual = Individual{Solution: child, Origin: d.Number}
	front := evaluator.NewFront(g.found)
	for _, s := range front {
		o.Candidates = append(o.Candidates, Individual{Solution: s, Origin: d.Number})
	}
	o.Work, o.Moves = g.work, g.moves
	o.Gain = g.gain(child, front.Points())
	return o
}

// chooseParent turns to the archived parent at times, unless the membranes of a focused run have the time to differ.
func (g *growth) chooseParent() {
	if (!g.focused() || g.passes() < ownParentPasses) && g.rng.Float64() < archivedParentRate {
		g.parent = g.Archived
	}
}

// hasGiantComponent reports whether a solution leaves a component that holds much of the graph.
func (r *refined) hasGiantComponent(s evaluator.Solution) bool {
	return s.Pairs > r.problem.IntactPairs()/giantDivisor
}

// passes is the effort of a division, in passes over the graph.
func (r *refined) passes() float64 { return float64(r.cfg.Effort) / float64(r.search.passWork()) }

// harvestCapacity is how many solutions an anneal may harvest. Each takes a pass to count.
func (r *refined) harvestCapacity() int {
	switch {
	case !r.uses(config.Harvest):
		return 0
	case r.focused():
		return leastHarvest
	}
	return int(min(mostHarvest, leastHarvest+r.passes()/passesPerHarvested))
}

func (g *growth) logUniform(low, high float64) float64 {
	return low * math.Pow(high/low, g.rng.Float64())
}

func union(a, b evaluator.Set) evaluator.Set {
	both := slices.Clone(a)
	for i, word := range b {
		both[i] |= word
	}
	return both
}
