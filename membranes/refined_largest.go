package membranes

import (
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/limit"
	"github.com/cndp-actors/cndp-actors/membranes/internal/multilevel"
	"github.com/cndp-actors/cndp-actors/membranes/refine"
)

// largestSearch minimises the largest component. Each division looks for the cheapest set that
// meets one limit on its size. A budget or a whole front is a series of such limits.
type largestSearch struct {
	*refined
	model *refine.Model
	graph *multilevel.Reduction
	floor int // the lowest limit that can be met
}

func newLargestSearch(r *refined) *largestSearch {
	model := refine.NewModel(r.problem, r.uses(config.Folding))
	s := &largestSearch{refined: r, model: model, graph: model.Reduction()}
	s.floor = limit.Floor(s.graph)
	return s
}

// firstFront is the greedy front of connected pairs, counted again.
func (s *largestSearch) firstFront(w *Workspace) evaluator.Front {
	return limit.Recount(s.graph, s.model.Greedy(s.cfg.ArchiveSize, s.budget, w.timeUsed))
}

func (s *largestSearch) span() (always, allowed evaluator.Set) {
	return s.model.Nothing(), s.model.Everything()
}

func (s *largestSearch) passWork() int64 { return s.model.Size() }

// largestGrowth is one division of a [largestSearch].
type largestGrowth struct {
	*growth
	ladder
	search *largestSearch
	size   int // the limit that it works at
}

func (s *largestSearch) grow(frame *growth) (Kind, evaluator.Solution) {
	w := frame.clock
	if w.solver == nil {
		w.solver = limit.New(s.graph)
	}
	w.solver.Begin(frame.rng.Uint64(), w.timeUsed)
	g := largestGrowth{growth: frame, search: s}
	g.ladder = ladder{
		solver: w.solver, random: frame.rng, known: g.Front, most: s.budget, floor: s.floor,
		stepWork: max(s.cfg.Effort/stepDivisor, leastStepPasses*s.passWork()),
	}
	g.chooseParent()
	g.size = g.chooseSize()
	kind := g.drawKind()
	child := g.recombine(g.growAs(kind))
	g.offer(child)
	switch {
	case s.budgeted():
		child = g.fit(child, g.solver.Import(g.Own.Solution), g.spent()+int64(fitEffortShare*float64(s.cfg.Effort)), kind == DissectionKind)
	case !s.limited() && s.uses(config.Harvest):
		g.explore(child, g.spent()+int64(exploreEffortShare*float64(s.cfg.Effort)))
	}
	if s.uses(config.Harvest) && (!s.focused() || g.parent.Origin == 0) {
		g.descend(child)
	}
	solution := g.solver.Export(child)
	g.found = append(append(g.found, solution), g.harvest...)
	g.work, g.moves = g.solver.Spent()
	return kind, solution
}

// chooseSize returns the limit that a division works at.
func (g *largestGrowth) chooseSize() int {
	if g.limited() {
		return g.limit()
	}
	i := evaluator.Within(g.Front, g.maxCost)
	size := limit.Size(g.Front[i])
	if g.budgeted() {
		// Of two neighbouring small limits, the lower may be out of reach. The higher then gives better parents.
		return max(g.floor, size-g.rng.IntN(2))
	}
	next := limit.Size(g.Front[min(i+1, len(g.Front)-1)])
	return max(g.floor, next+g.rng.IntN(size-next+1))
}

// recombine returns what is offered to the membranes. What mixes with the archive
// goes only to the archive: if the membranes took it, they would all soon hold the same solution.
func (g *largestGrowth) recombine(child limit.Cut) limit.Cut {
	if !g.uses(config.Recombination) || !g.uses(config.Population) || g.late() {
		return child
	}
	mix := func(with Individual) limit.Cut { return g.solver.Mix(child, g.solver.Import(with.Solution), g.size) }
	if g.passes() < ownParentPasses {
		return mix(g.Archived)
	}
	child = mix(g.Own)
	g.offer(mix(g.Archived))
	if g.rng.Float64() < mateCrossoverRate {
		child = mix(g.Mate)
	}
	return child
}

// betweenLargest is [Between] for the largest component.
func betweenLargest(p *evaluator.Problem, cheaper, costlier evaluator.Solution, budget evaluator.Cost) evaluator.Solution {
	graph := refine.NewModel(p, false).Reduction()
	solver := limit.New(graph)
	solver.Begin(0, func(int64) float64 { return 0 })
	l := ladder{solver: solver, random: stream(0, growing, 0, 0, 0), most: budget, floor: limit.Floor(graph), stepWork: betweenWork / stepDivisor}
	counted := func(s evaluator.Solution) limit.Cut { return solver.Count(solver.Import(s).Removed) }
	within := counted(cheaper)
	start := within
	if costlier.Removed != nil {
		start = counted(costlier)
	}
	if best := solver.Export(l.fit(start, within, betweenWork, false)); best.Pairs < cheaper.Pairs {
		return best
	}
	return cheaper
}
