package membranes

import (
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/refine"
)

// pairsSearch minimises the connected pairs, by removing nodes or links.
type pairsSearch struct {
	*refined
	model *refine.Model
}

func newPairsSearch(r *refined) *pairsSearch {
	return &pairsSearch{r, refine.NewModel(r.problem, r.uses(config.Folding))}
}

func (s *pairsSearch) firstFront(w *Workspace) evaluator.Front {
	return s.model.Greedy(s.cfg.ArchiveSize, s.budget, w.timeUsed)
}

func (s *pairsSearch) span() (always, allowed evaluator.Set) {
	return s.model.Nothing(), s.model.Everything()
}

func (s *pairsSearch) passWork() int64 { return s.model.Size() }

// pairsGrowth is one division of a [pairsSearch].
type pairsGrowth struct {
	*growth
	model   *refine.Model
	whole   *refine.Refiner // of the whole graph
	refiner *refine.Refiner // that one, or one that is focused on the offspring's cut
}

// grow makes one solution in the way of a kind that it draws, and then mixes it with the parents.
func (s *pairsSearch) grow(frame *growth) (Kind, evaluator.Solution) {
	w := frame.clock
	if w.refiner == nil {
		w.refiner = refine.New(s.model)
	}
	g := pairsGrowth{growth: frame, model: s.model, whole: w.refiner, refiner: w.refiner}
	g.whole.Begin(refine.Task{
		Seed: g.rng.Uint64(), Known: g.Front, Limit: s.budget, Room: s.harvestCapacity(), Hurry: w.timeUsed,
		WithoutFlows: !s.uses(config.Flows), WithoutFocus: !s.uses(config.Focus),
	})
	g.chooseParent()
	kind := g.drawKind()
	child := g.recombine(g.finish(kind, g.growAs(kind)))

	g.found = append(g.found, g.refiner.Harvest()...)
	if g.refiner != g.whole {
		g.found = append(g.found, g.whole.Harvest()...)
	}
	g.work, g.moves = g.refiner.Spent()
	return kind, child
}

func (g *pairsGrowth) growAs(kind Kind) evaluator.Solution {
	switch kind {
	case FreshKind:
		return g.annealAfresh()
	case DissectionKind:
		return g.dissect()
	case MultilevelKind:
		return g.cycle()
	case PeelKind:
		return g.peel()
	case IteratedKind:
		return g.iterate()
	}
	return g.annealParent()
}

// longEffort draws the work of a kind that gains from lasting longer than the others.
func (g *pairsGrowth) longEffort() int64 {
	return int64(float64(g.cfg.Effort) * g.logUniform(1, float64(giantEffortFactor)))
}

// focus goes on in a model that holds a band around a set, and the parents' nodes.
func (g *pairsGrowth) focus(near evaluator.Set, also ...evaluator.Set) {
	g.unfocus()
	g.refiner = g.whole.Focus(near, append(also, g.Own.Removed, g.Archived.Removed, g.Mate.Removed)...)
}

// unfocus goes back to the whole graph.
func (g *pairsGrowth) unfocus() {
	if g.refiner != g.whole {
		g.found = append(g.found, g.refiner.Harvest()...)
		g.whole.Resume(g.refiner)
		g.refiner = g.whole
	}
}

// finish makes the most of the cost that the division works at, and of those below it.
func (g *pairsGrowth) finish(kind Kind, child evaluator.Solution) evaluator.Solution {
	floor := g.maxCost
	work, _ := g.refiner.Spent()
	if g.uses(config.Harvest) && kind >= DissectionKind && (!g.budgeted() || g.parent.Origin == 0 && g.clock.timeUsed(work) < repeatTimeShare) {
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
func (g *pairsGrowth) recombine(child evaluator.Solution) evaluator.Solution {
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
