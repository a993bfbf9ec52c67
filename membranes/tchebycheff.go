package membranes

import "github.com/cndp-actors/cndp-actors/evaluator"

// tchebycheff is MOEA/D's decomposition. Subproblem i weighs the scaled pairs
// by i/(N−1), and the scaled cost by the rest. A budget puts itself in place of
// the weights, as it does of the bounds.
type tchebycheff struct{ *subproblems }

// aggregate returns the greater weighted objective. No weight is less than ρ,
// so that the two end subproblems break their ties.
func (t tchebycheff) aggregate(subproblem int, s Scale, p evaluator.Point) float64 {
	weight := t.epsilon(subproblem)
	return max(max(weight, t.cfg.Rho)*s.share(Pairs, p), max(1-weight, t.cfg.Rho)*s.share(Cost, p))
}

func (t tchebycheff) Adopts(sub Subproblem, own Individual, o *Offspring) bool {
	if t.focused() {
		return t.subproblems.Adopts(sub, own, o)
	}
	return t.aggregate(sub.Bound, o.Scale, o.Point) < t.aggregate(sub.Bound, o.Scale, own.Point)
}

// fit returns the subproblem on which p has the least aggregate. That is one of
// the two beside the weight at which both terms are equal.
func (t tchebycheff) fit(parent Subproblem, s Scale, p evaluator.Point) int {
	pairs, cost := s.share(Pairs, p), s.share(Cost, p)
	if t.focused() || pairs+cost == 0 { // all subproblems fit alike
		return parent.Bound
	}
	last := t.cfg.Membranes - 1
	below := min(last-1, int(cost/(pairs+cost)*float64(last)))
	if t.aggregate(below+1, s, p) < t.aggregate(below, s, p) {
		return below + 1
	}
	return below
}

// Renew puts every membrane in the pool. A smaller pool takes them in turn, evenly spaced.
func (t tchebycheff) Renew(pool *Pool, c Census) {
	n, turn := t.cfg.Membranes, c.Generation/t.cfg.PoolInterval
	pool.Members = make([]int, t.cfg.PoolSize)
	for i := range pool.Members {
		pool.Members[i] = (i*n/t.cfg.PoolSize + turn) % n
	}
}

// Match changes nothing: each membrane keeps its weights.
func (t tchebycheff) Match(c Census) Matching { return c.Matching }
