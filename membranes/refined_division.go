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
	child := g.recombine(g.finish(o.Kind, g.make(o.Kind)))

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

// drawKind follows the pool's preferences, among the kinds that suit the parent.
func (g *growth) drawKind() Kind {
	if !g.uses(config.Population) {
		return FreshKind
	}
	// An anneal moves single nodes, which is enough while the components are small.
	size := 2 * float64(g.parent.Pairs) / float64(g.problem.Graph().Nodes()) // of a typical node's component
	large := size / (size + largeComponent)
	var weights [len(kindNames)]float64
	weights[AnnealKind] = 1 - annealYield*large
	if g.passes() >= fewPasses && g.uses(config.Fresh) {
		weights[FreshKind] = weights[AnnealKind] * freshOddsFront
		if g.budgeted() {
			weights[FreshKind] = weights[AnnealKind] * freshOddsBudget
		}
	}
	if g.maxCost > 0 && g.uses(config.Dissection) {
		weights[DissectionKind] = dissectionWeight * large
	}
	if g.parent.Cost > 0 && g.uses(config.Multilevel) {
		weights[MultilevelKind] = multilevelWeight * large
	}
	if g.parent.Cost > 0 && g.uses(config.Regions) {
		whole := size / float64(g.problem.Graph().Nodes()) // near 1 when a region would be the whole graph
		weights[RegionKind] = regionWeight * max(leastRegionShare, large) * max(0, 1-whole/regionGraphShare)
	}
	if g.Own.Origin == 0 && g.parent.Origin == 0 && (g.budgeted() || g.rng.Float64() < large) {
		// The parent is still a greedy set, whose cuts may be far from any good one.
		if weights[FreshKind]+weights[DissectionKind] > 0 {
			weights[AnnealKind], weights[MultilevelKind], weights[RegionKind] = 0, 0, 0
		}
	}
	var total float64
	for k := range weights {
		if g.uses(config.Adaptation) {
			weights[k] *= math.Exp(preferencePower * float64(g.Preferences[k]))
		}
		total += weights[k]
	}
	left := g.rng.Float64() * total
	for k, weight := range weights {
		if left -= weight; left < 0 {
			return Kind(k)
		}
	}
	return AnnealKind
}

func (g *growth) make(kind Kind) evaluator.Solution {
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
	bound := g.costAt(g.epsilon(g.Subproblem.Bound), g.Front)
	child = g.refiner.Mix(child, g.Own.Solution, bound)
	g.found = append(g.found, child, g.refiner.Mix(child, g.Archived.Solution, g.maxCost))
	if g.rng.Float64() < mateCrossoverRate {
		child = g.refiner.Mix(child, g.Mate.Solution, bound)
		g.found = append(g.found, child)
	}
	return child
}

// gain is the fall in the logarithm of the pairs that a division brings. On one
// budget that is from its parent; otherwise it is the area between the archive's
// front and the candidates, with costs on a logarithmic axis.
func (g *growth) gain(child evaluator.Solution, candidates []evaluator.Point) (gain float64) {
	fall := func(from, to int64) float64 { return max(0, math.Log(float64(from+1)/float64(to+1))) }
	if g.budgeted() {
		if child.Cost > g.budget {
			return 0
		}
		return fall(g.parent.Pairs, child.Pairs)
	}
	for i, c := range candidates {
		for k := max(0, evaluator.Within(g.Front, c.Cost)); k+1 < len(g.Front) && g.Front[k].Pairs > c.Pairs; k++ {
			from, to := max(c.Cost, g.Front[k].Cost), g.Front[k+1].Cost
			if i+1 < len(candidates) {
				to = min(to, candidates[i+1].Cost)
			}
			if to <= from {
				break
			}
			gain += fall(g.Front[k].Pairs, c.Pairs) * float64(to-from) / float64(to)
		}
	}
	return gain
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
