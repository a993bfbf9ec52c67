package refine

import "github.com/cndp-actors/cndp-actors/evaluator"

// Between returns a set for a budget that lies between two points of a front,
// with its true objectives. It is the better of the costlier set restored
// greedily to the budget, and the cheaper set, each with what is left of the
// budget spent greedily. It leaves no more pairs than the cheaper set, which
// must be within the budget. The costlier one's Removed is nil if there is none.
func Between(p *evaluator.Problem, cheaper, costlier evaluator.Solution, budget evaluator.Cost) evaluator.Solution {
	r := New(NewModel(p, false))
	r.Begin(Task{Hurry: func(int64) float64 { return 0 }})
	best := r.Fill(cheaper, budget, betweenWork)
	if costlier.Removed != nil {
		s := r.outward(r.descend(r.count(r.inward(costlier.Removed)), budget, budget))
		if s = r.Fill(s, budget, betweenWork); s.Pairs < best.Pairs {
			best = s
		}
	}
	if best.Pairs >= cheaper.Pairs {
		return cheaper
	}
	return best
}
