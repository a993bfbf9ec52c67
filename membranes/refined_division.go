package membranes

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/refine"
)

// Grow anneals one solution, and then mixes it with the parents.
func (r *refined) Grow(d *Division, w *Workspace) Offspring {
	o := Offspring{Individual: d.Own, Scale: ScaleOf(d.Front), Neighbours: r.neighbours(d.Subproblem.Bound)}
	if w.hurry(0) >= 1 {
		return o
	}
	if w.refiner == nil {
		w.refiner = refine.New(r.model)
	}
	x, rng := w.refiner, d.stream(r.cfg.Seed, growing)
	x.Begin(refine.Task{Seed: rng.Uint64(), Known: d.Front, Limit: r.budget, Room: r.room(), Hurry: w.hurry})
	start, plan := r.plan(d, rng)
	child := x.Anneal(start, plan)
	if r.budgeted() && !r.giant(child) { // along a front, the neighbouring bounds supply these swaps
		child = x.Exchange(child, r.cfg.Effort/16)
	}
	found := []evaluator.Solution{child}

	// What mixes with the archive goes only to the archive. If the membranes took
	// it, they would all soon hold the same solution.
	if r.uses(config.Recombination) && r.uses(config.Population) {
		bound := r.costAt(r.epsilon(d.Subproblem.Bound), d.Front)
		child = x.Mix(child, d.Own.Solution, bound)
		found = append(found, child, x.Mix(child, d.Archived.Solution, plan.Bound))
		if rng.Float64() < 0.4 {
			child = x.Mix(child, d.Mate.Solution, bound)
			found = append(found, child)
		}
	}

	o.Individual = Individual{Solution: child, Origin: d.Number}
	for _, s := range evaluator.NewFront(append(found, x.Harvest()...)) {
		o.Candidates = append(o.Candidates, Individual{Solution: s, Origin: d.Number})
	}
	o.Work, o.Moves = x.Spent()
	return o
}

// giant reports whether a solution leaves a component that holds much of the graph.
func (r *refined) giant(s evaluator.Solution) bool { return s.Pairs > r.problem.IntactPairs()/50 }

// passes is the effort of a division, in passes over the graph.
func (r *refined) passes() float64 { return float64(r.cfg.Effort) / float64(r.model.Size()) }

// room is how many solutions a division may harvest. Each takes a pass to count.
func (r *refined) room() int {
	switch {
	case !r.uses(config.Harvest):
		return 0
	case r.budgeted():
		return 4
	}
	return int(min(1024, 4+r.passes()/16))
}

// fewPasses is the effort below which an anneal cannot afford to melt its start.
const fewPasses = 150

// plan chooses where an offspring's anneal starts, and how hot and long it is.
// No one kind of anneal suits every graph, so the kinds are drawn at random.
func (r *refined) plan(d *Division, rng *rand.Rand) (start evaluator.Set, plan refine.Plan) {
	between := func(low, high float64) float64 { return low * math.Pow(high/low, rng.Float64()) }
	share, _ := r.aim(d)
	plan.Bound = r.costAt(share, d.Front)
	if !r.uses(config.Population) {
		plan.Work, plan.Heat, plan.Lead = r.cfg.Effort, 0.25, 0.075
		return r.model.Everything(), plan
	}
	parent, fresh := d.Own, 0.3
	if !r.budgeted() {
		fresh = 0.08 // along a front, the neighbours are a better start
		plan.Sway = r.costAt(1.5*r.epsilon(1), d.Front)
		if rng.Float64() < 0.9 {
			parent = d.Archived
		}
	}
	work := float64(r.cfg.Effort)
	if r.giant(parent.Solution) && r.passes() >= fewPasses {
		work *= 3 // around a giant component, one long anneal beats a mix of short ones
	}

	founder := r.budgeted() && d.Own.Origin == 0 // all membranes still hold the same greedy set
	if (founder || rng.Float64() < fresh) && r.uses(config.Fresh) && r.passes() >= fewPasses {
		plan.Work, plan.Heat = int64(work), between(0.18, 0.35)
		// Coming from no removal finds the natural communities of a graph. Coming
		// from total removal finds cuts that no articulation point leads to.
		if founder && d.Draw%2 == 1 || !founder && rng.Float64() < 0.3 {
			return r.model.Nothing(), plan
		}
		plan.Lead = 0.15 * rng.Float64()
		return r.model.Everything(), plan
	}

	plan.Work, plan.Heat = int64(work*between(0.1, 1))+1, between(0.08, 0.22)
	if r.passes() < fewPasses {
		plan.Work, plan.Heat = int64(work), plan.Heat*max(0.1, r.passes()/fewPasses)
	}
	start = parent.Removed
	switch kind := rng.Float64(); {
	case kind < 0.2 && r.uses(config.Recombination): // both parents' cuts; the price restores the weaker
		start = slices.Clone(start)
		for i, word := range d.Mate.Removed {
			start[i] |= word
		}
	case kind > 0.7 && r.passes() >= fewPasses: // break it up further, and come back
		plan.Lead = between(0.02, 0.2)
	}
	return start, plan
}
