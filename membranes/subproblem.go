package membranes

import (
	"math"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Objective is one of the two objectives.
type Objective uint8

// The objectives, in the paper's order.
const (
	Pairs Objective = iota
	Cost
)

// String returns "pairs" or "cost".
func (o Objective) String() string { return [...]string{"pairs", "cost"}[o] }

func (o Objective) other() Objective { return 1 - o }

func (o Objective) of(p evaluator.Point) int64 {
	if o == Pairs {
		return p.Pairs
	}
	return int64(p.Cost)
}

// Subproblem is a membrane's task: to minimise the main objective while the
// other, scaled to [0, 1], stays within the upper bound ε = Bound/(N−1).
type Subproblem struct {
	Main  Objective
	Bound int // the index of the upper bound, from 0; not a cost
}

// Scale is the box between the ideal point z* and the nadir point.
type Scale struct{ Ideal, Nadir evaluator.Point }

// ScaleOf returns the box of a front. An archive always keeps its ends, so its
// ideal point is that of every solution it was offered.
func ScaleOf(front []evaluator.Point) Scale {
	first, last := front[0], front[len(front)-1]
	return Scale{
		Ideal: evaluator.Point{Cost: first.Cost, Pairs: last.Pairs},
		Nadir: evaluator.Point{Cost: last.Cost, Pairs: first.Pairs},
	}
}

// including updates z* with a new point (Algorithm 2, line 19).
func (s Scale) including(p evaluator.Point) Scale {
	s.Ideal = evaluator.Point{Cost: min(s.Ideal.Cost, p.Cost), Pairs: min(s.Ideal.Pairs, p.Pairs)}
	return s
}

// share returns an objective at p, as 0 at the ideal point and 1 at the nadir.
func (s Scale) share(o Objective, p evaluator.Point) float64 {
	return float64(o.of(p)-o.of(s.Ideal)) / float64(max(1, o.of(s.Nadir)-o.of(s.Ideal)))
}

// Span is the bounds from First up to, but without, End.
type Span struct{ First, End int }

// subproblems is the decomposition into subproblems, which all rule sets share.
type subproblems struct {
	problem *evaluator.Problem
	cfg     config.Config
	budget  evaluator.Cost // the most that an archived solution may cost
	ceiling int64          // under a limit, the most pairs that meet it
}

func newSubproblems(p *evaluator.Problem, cfg config.Config) subproblems {
	f := subproblems{problem: p, cfg: cfg, budget: p.TotalCost()}
	if f.budgeted() {
		f.budget = p.Afford(*cfg.Budget)
	}
	if f.limited() {
		f.ceiling = evaluator.PairsAmong(f.limit())
	}
	return f
}

// budgeted reports whether every bound is the budget, and the main objective always pairs.
func (f *subproblems) budgeted() bool { return f.cfg.Budget != nil }

// limited reports whether every bound is the limit on the largest component, and the main objective always cost.
func (f *subproblems) limited() bool { return f.cfg.Largest.IsSet() }

// limit returns the most nodes that a component may have in a limited run.
func (f *subproblems) limit() int {
	nodes := f.problem.Graph().Nodes()
	return min(nodes, f.cfg.Largest.Of(nodes))
}

// focused reports whether all bounds are the same: a budget or a limit.
func (f *subproblems) focused() bool { return f.cfg.Focused() }

// newArchive returns an empty archive that makes room in the given way.
func (f *subproblems) newArchive(thin func([]evaluator.Point, int) []int) *Archive {
	return &Archive{size: f.cfg.ArchiveSize, budget: f.budget, ceiling: f.ceiling, limited: f.limited(), thin: thin}
}

// feasible returns a solution that meets the one bound of a focused run, which every membrane may violate at first.
func (f *subproblems) feasible(w *Workspace) Individual {
	if f.limited() {
		return Individual{Solution: w.evaluate(f.problem, removable(f.problem))}
	}
	return Individual{Solution: w.evaluate(f.problem, evaluator.NewSet(f.problem.Variables()))}
}

func (f *subproblems) epsilon(bound int) float64 { return float64(bound) / float64(f.cfg.Membranes-1) }

// neighbours returns the T bounds nearest to a bound, itself included.
func (f *subproblems) neighbours(bound int) Span {
	first := max(0, min(bound-f.cfg.Neighbours/2, f.cfg.Membranes-f.cfg.Neighbours))
	return Span{first, first + f.cfg.Neighbours}
}

// value returns main + ρ·bounded, on the paper's scale.
func (f *subproblems) value(main Objective, p evaluator.Point) float64 {
	o := f.problem.Objectives(p)
	if main == Pairs {
		return o.F1 + f.cfg.Rho*o.F2
	}
	return o.F2 + f.cfg.Rho*o.F1
}

// violation returns how far p lies past a subproblem's bound.
func (f *subproblems) violation(sub Subproblem, s Scale, p evaluator.Point) float64 {
	if f.budgeted() {
		return float64(max(0, p.Cost-f.budget))
	}
	if f.limited() {
		return float64(max(0, p.Pairs-f.ceiling))
	}
	return math.Max(0, s.share(sub.Main.other(), p)-f.epsilon(sub.Bound))
}
