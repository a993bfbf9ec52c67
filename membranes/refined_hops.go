package membranes

import (
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/near"
	"github.com/cndp-actors/cndp-actors/membranes/refine"
)

// hopsSearch minimises the pairs within some hops.
type hopsSearch struct {
	*refined
	model           *refine.Model // for connected pairs; what it folds away is as useless for near ones
	always, allowed evaluator.Set
}

func newHopsSearch(r *refined) *hopsSearch {
	model := refine.NewModel(r.problem, r.uses(config.Folding))
	return &hopsSearch{r, model, model.Nothing(), model.Everything()}
}

func (s *hopsSearch) span() (always, allowed evaluator.Set) { return s.always, s.allowed }

func (s *hopsSearch) passWork() int64 { return s.problem.EvaluationWork() }

func (s *hopsSearch) searcher(w *Workspace, t near.Task) *near.Searcher {
	if w.near == nil {
		w.near = near.New(s.problem, s.always, s.allowed)
	}
	w.near.Begin(t)
	return w.near
}

// firstFront is greedy from both ends: it removes nodes from the whole graph, and restores them to an empty one.
func (s *hopsSearch) firstFront(w *Workspace) evaluator.Front {
	nothing := w.evaluate(s.problem, s.always)
	n := s.searcher(w, near.Task{Known: []evaluator.Point{nothing.Point}, Limit: s.budget, Room: max(2, s.cfg.ArchiveSize-1), Hurry: w.timeUsed})
	work := s.startWork()
	restored := false
	if float64(s.budget) >= hopsWideShare*float64(s.problem.TotalCost()) && n.Count(s.allowed) {
		down := near.Pass{Work: work, Brief: true}
		if s.budgeted() {
			down.Cost = evaluator.Cost(descentShare * float64(s.budget))
		}
		n.Restore(down)
		restored = n.At().Cost <= s.budget
	}
	n.Load(nothing)
	n.Survey(work / hopsSurveyDivisor)
	n.Remove(near.Pass{Cost: min(s.budget, s.problem.TotalCost()), Work: work / 2, Brief: restored || !s.budgeted()})
	front := append(evaluator.Front{nothing}, n.Harvest()...)
	if len(front) > max(2, s.cfg.ArchiveSize) {
		front = append(front[:1], front[2:]...)
	}
	return front
}

// startWork is what a greedy pass of the start may take. The other cores wait for it.
func (s *hopsSearch) startWork() int64 {
	return max(hopsLeastStartWork, int64(float64(s.cfg.Effort)*hopsStartEfforts))
}

// betweenHops is the better of the costlier set restored greedily to the budget, and the
// cheaper set, each with what is left of the budget spent greedily.
func betweenHops(p *evaluator.Problem, cheaper, costlier evaluator.Solution, budget evaluator.Cost) evaluator.Solution {
	model, best := refine.NewModel(p, false), cheaper
	n := near.New(p, model.Nothing(), model.Everything())
	for _, from := range []evaluator.Solution{cheaper, costlier} {
		if from.Removed == nil {
			continue
		}
		// Only the cheaper set is sure to lead to an answer, so only its search runs to the end.
		hurry := func(work int64) float64 { return 0 }
		if from.Cost > budget {
			hurry = func(work int64) float64 { return float64(work) / (2 * hopsBetweenWork) }
		}
		n.Begin(near.Task{Hurry: hurry})
		n.Load(from)
		n.Restore(near.Pass{Cost: budget, Work: hopsBetweenWork})
		if n.At().Cost < budget {
			n.Survey(hopsBetweenWork / hopsSurveyDivisor)
			n.Remove(near.Pass{Cost: budget, Work: hopsBetweenWork})
		}
		if at := n.At(); at.Cost <= budget && at.Pairs < best.Pairs {
			best = n.Solution()
		}
	}
	return best
}
