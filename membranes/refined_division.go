package membranes

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/refine"
)

// growth is one division of mea-ls while it makes its offspring.
type growth struct {
	*refined
	*Division
	rng     *rand.Rand
	clock   *Workspace
	whole   *refine.Refiner // of the whole graph
	refiner *refine.Refiner // that one, or one that is focused on the offspring's cut

	maxCost evaluator.Cost // the cost that the division works at
	parent  Individual
	found   []evaluator.Solution // for the archive
}

// Grow makes one solution in the way of a kind that it draws, and then mixes it with the parents.
func (r *refined) Grow(d *Division, w *Workspace) Offspring {
	o := Offspring{Individual: d.Own, Scale: ScaleOf(d.Front), Neighbours: r.neighbours(d.Subproblem.Bound)}
	for bound := o.Neighbours.First; bound < o.Neighbours.End; bound++ {
		o.MaxCosts = append(o.MaxCosts, r.costAt(r.epsilon(bound), d.Front))
	}
	if w.timeUsed(0) >= 1 {
		return o
	}
	if w.refiner == nil {
		w.refiner = refine.New(r.model)
	}
	share, _ := r.target(d)
	g := growth{
		refined: r, Division: d, rng: d.stream(r.cfg.Seed, growing), clock: w,
		whole: w.refiner, refiner: w.refiner, maxCost: r.costAt(share, d.Front), parent: d.Own,
	}
	g.whole.Begin(refine.Task{
		Seed: g.rng.Uint64(), Known: d.Front, Limit: r.budget, Room: r.harvestCapacity(), Hurry: w.timeUsed,
		WithoutFlows: !r.uses(config.Flows), WithoutFocus: !r.uses(config.Focus),
	})
	if (!r.budgeted() || r.passes() < ownParentPasses) && g.rng.Float64() < archivedParentRate {
		g.parent = d.Archived
	}
	o.Kind = g.drawKind()
	child := g.recombine(g.finish(o.Kind, g.search(o.Kind)))

	o.Individual = Individual{Solution: child, Origin: d.Number}
	g.found = append(g.found, g.refiner.Harvest()...)
	if g.refiner != g.whole {
		g.found = append(g.found, g.whole.Harvest()...)
	}
	front := evaluator.NewFront(g.found)
	for _, s := range front {
		o.Candidates = append(o.Candidates, Individual{Solution: s, Origin: d.Number})
	}
	o.Work, o.Moves = g.refiner.Spent()
	o.Gain = g.gain(child, front.Points())
	return o
}

func (g *growth) search(kind Kind) evaluator.Solution {
	switch kind {
	case FreshKind:
		return g.annealAfresh()
	case DissectionKind:
		return g.dissect()
	case MultilevelKind:
		return g.cycle()
	case RegionKind:
		return g.recut()
	}
	return g.annealParent()
}

// focus goes on in a model that holds a band around a set, and the parents' nodes.
func (g *growth) focus(near evaluator.Set, also ...evaluator.Set) {
	g.unfocus()
	g.refiner = g.whole.Focus(near, append(also, g.Own.Removed, g.Archived.Removed, g.Mate.Removed)...)
}

// unfocus goes back to the whole graph.
func (g *growth) unfocus() {
	if g.refiner != g.whole {
		g.found = append(g.found, g.refiner.Harvest()...)
		g.whole.Resume(g.refiner)
		g.refiner = g.whole
	}
}

// finish makes the most of the cost that the division works at, and of those below it.
func (g *growth) finish(kind Kind, child evaluator.Solution) evaluator.Solution {
	floor := g.maxCost
	if g.uses(config.Harvest) && kind >= DissectionKind && (!g.budgeted() || g.parent.Origin == 0) {
		floor = evaluator.Cost(descentShare * float64(floor))
	}
	if kind == DissectionKind && (g.smallCut() || g.refiner != g.whole) && !g.budgeted() && g.uses(config.Harvest) {
		g.cascade(child)
	}
	if child.Cost > floor && (kind >= DissectionKind || g.budgeted()) {
		child = g.refiner.Descend(child, g.maxCost, floor)
	}
	if g.budgeted() { // along a front, the neighbouring bounds supply these
		if !g.hasGiantComponent(child) {
			child = g.refiner.Exchange(child, g.cfg.Effort/exchangeDivisor)
		}
		child = g.refiner.Fill(child, g.maxCost, g.cfg.Effort/exchangeDivisor)
	}
	g.found = append(g.found, child)
	return child
}

// recombine returns what is offered to the membranes. What mixes with the archive
// goes only to the archive: if the membranes took it, they would all soon hold the same solution.
func (g *growth) recombine(child evaluator.Solution) evaluator.Solution {
	if !g.uses(config.Recombination) || !g.uses(config.Population) {
		return child
	}
	if float64(g.cfg.Effort) < fewPasses*float64(g.refiner.Size()) { // each crossover takes several passes
		child = g.refiner.Mix(child, g.Archived.Solution, g.maxCost)
		g.found = append(g.found, child)
		return child
	}
	bound := g.costAt(g.epsilon(g.Subproblem.Bound), g.Front)
	child = g.refiner.Mix(child, g.Own.Solution, bound)
	g.found = append(g.found, child, g.refiner.Mix(child, g.Archived.Solution, g.maxCost))
	if g.rng.Float64() < mateCrossoverRate {
		child = g.refiner.Mix(child, g.Mate.Solution, bound)
		g.found = append(g.found, child)
	}
	return child
}

// hasGiantComponent reports whether a solution leaves a component that holds much of the graph.
func (r *refined) hasGiantComponent(s evaluator.Solution) bool {
	return s.Pairs > r.problem.IntactPairs()/giantDivisor
}

// passes is the effort of a division, in passes over the graph.
func (r *refined) passes() float64 { return float64(r.cfg.Effort) / float64(r.model.Size()) }

// harvestCapacity is how many solutions an anneal may harvest. Each takes a pass to count.
func (r *refined) harvestCapacity() int {
	switch {
	case !r.uses(config.Harvest):
		return 0
	case r.budgeted():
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
