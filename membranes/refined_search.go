package membranes

import "github.com/cndp-actors/cndp-actors/evaluator"

// search is all that mea-ls knows of a question. The bounds, the pool, fusion and
// the archive are the same for every question.
type search interface {
	// firstFront returns at most an archive's worth of points. The first costs
	// nothing, none is over the budget, and one meets the limit.
	firstFront(w *Workspace) evaluator.Front

	// grow makes the child of a division. It appends what the archive should see
	// to g.found, and sets g.work and g.moves.
	grow(g *growth) (Kind, evaluator.Solution)

	// span is [Range].
	span() (always, allowed evaluator.Set)

	// passWork is the work of counting one solution, in edge visits.
	passWork() int64
}

func newSearch(f *refined) search {
	switch q := f.problem.Question(); {
	case q.Largest:
		return newLargestSearch(f)
	case q.Hops > 0:
		return newHopsSearch(f)
	}
	return newPairsSearch(f)
}
