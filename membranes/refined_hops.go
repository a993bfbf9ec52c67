package membranes

import (
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/refine"
)

// hopsSearch starts from the greedy front of connected pairs, and varies its sets as the paper does.
type hopsSearch struct {
	*refined
	paper *paper
}

func newHopsSearch(r *refined) *hopsSearch {
	return &hopsSearch{r, newPaper(r.problem, r.cfg)}
}

func (s *hopsSearch) firstFront(w *Workspace) evaluator.Front {
	const points = 16
	front := refine.NewModel(s.problem, false).Greedy(min(points, s.cfg.ArchiveSize), s.budget, w.timeUsed)
	for i := range front {
		front[i] = w.evaluate(s.problem, front[i].Removed)
	}
	return evaluator.NewFront(front)
}

func (s *hopsSearch) grow(g *growth) (Kind, evaluator.Solution) {
	child := g.clock.evaluate(s.problem, s.paper.vary(g.Archived.Removed, g.Mate.Removed, g.rng))
	g.found, g.work = append(g.found, child), s.passWork()
	return AnnealKind, child
}

func (s *hopsSearch) span() (always, allowed evaluator.Set) {
	return evaluator.NewSet(s.problem.Variables()), removable(s.problem)
}

func (s *hopsSearch) passWork() int64 {
	return int64(s.problem.Graph().Nodes() + 2*s.problem.Graph().Edges())
}

func betweenHops(_ *evaluator.Problem, cheaper, _ evaluator.Solution, _ evaluator.Cost) evaluator.Solution {
	return cheaper
}
