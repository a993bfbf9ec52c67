package membranes

import (
	"math"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

// UpperBound is a subproblem's limit on the objective that is not the main one.
type UpperBound struct {
	Value   float64 // a cost, in the user's units, or a number of pairs
	Epsilon float64 // from 0 to 1; under a budget or a limit, 1
}

// UpperBounds turns the indices of bounds into values. A bound is a position along the
// archive's front, so its value moves with that front.
type UpperBounds struct{ subproblems subproblems }

// NewUpperBounds returns the upper bounds of a resolved configuration.
func NewUpperBounds(p *evaluator.Problem, cfg config.Config) *UpperBounds {
	return &UpperBounds{newSubproblems(p, cfg)}
}

// On returns a subproblem's upper bound while the archive has the given front. It reports
// false for an algorithm that has weights in the place of bounds.
func (u *UpperBounds) On(sub Subproblem, front []evaluator.Point) (UpperBound, bool) {
	if u.subproblems.cfg.Algorithm == config.MEALS && !u.subproblems.limited() {
		return u.ofCost(sub, u.maxCost(sub.Bound, front)), true
	}
	return u.scaled(sub, ScaleOf(front))
}

// Against returns the upper bound by which a membrane judges an offspring. It also reports
// false if the offspring says nothing about that bound.
func (u *UpperBounds) Against(sub Subproblem, o *Offspring) (UpperBound, bool) {
	if u.subproblems.cfg.Algorithm != config.MEALS || u.subproblems.limited() {
		return u.scaled(sub, o.Scale)
	}
	i := sub.Bound - o.Neighbours.First
	if i < 0 || i >= len(o.MaxCosts) {
		return UpperBound{}, false
	}
	return u.ofCost(sub, o.MaxCosts[i]), true
}

// maxCost returns the cost that a bound of mea-ls stands for.
func (u *UpperBounds) maxCost(bound int, front []evaluator.Point) evaluator.Cost {
	r := refined{subproblems: u.subproblems}
	return r.costAt(r.epsilon(bound), front)
}

// scaled returns the greatest value that does not violate the bound; see [subproblems.violation].
func (u *UpperBounds) scaled(sub Subproblem, s Scale) (UpperBound, bool) {
	f := &u.subproblems
	switch {
	case f.cfg.Algorithm.Weighted():
		return UpperBound{}, false
	case f.budgeted():
		return u.ofCost(sub, f.budget), true
	case f.limited():
		return UpperBound{Value: float64(f.ceiling), Epsilon: 1}, true
	}
	bounded, epsilon := sub.Main.other(), f.epsilon(sub.Bound)
	least := bounded.of(s.Ideal)
	value := least + int64(math.Floor(epsilon*float64(max(1, bounded.of(s.Nadir)-least))))
	if bounded == Cost {
		return u.ofCost(sub, evaluator.Cost(value)), true
	}
	return UpperBound{Value: float64(value), Epsilon: epsilon}, true
}

func (u *UpperBounds) ofCost(sub Subproblem, c evaluator.Cost) UpperBound {
	f := &u.subproblems
	if f.budgeted() {
		return UpperBound{Value: f.problem.Amount(c), Epsilon: 1}
	}
	return UpperBound{Value: f.problem.Amount(c), Epsilon: f.epsilon(sub.Bound)}
}
