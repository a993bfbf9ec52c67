package cluster

import (
	"context"
	"errors"
	"fmt"
	"math"
	"runtime"
	"slices"
	"sync"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/run/verify"
	"github.com/cndp-actors/cndp-actors/membranes"
)

var errFalseResult = errors.New("it reported a false result")

// checker recomputes what workers report.
type checker struct {
	problem    *evaluator.Problem
	bounds     int
	refined    bool                                   // the algorithm is mea-ls
	sets       func() (always, allowed evaluator.Set) // see [membranes.Range]
	evaluators chan *evaluator.Evaluator              // one for each core, which bounds the checks under way; nil until it is needed
}

func newChecker(p *evaluator.Problem, cfg config.Config) *checker {
	c := &checker{
		problem: p, bounds: cfg.Membranes, refined: cfg.Algorithm == config.MEALS,
		sets:       sync.OnceValues(func() (always, allowed evaluator.Set) { return membranes.Range(p, cfg) }),
		evaluators: make(chan *evaluator.Evaluator, runtime.GOMAXPROCS(0)),
	}
	for range cap(c.evaluators) {
		c.evaluators <- nil
	}
	return c
}

// check returns nil if the engine can use o as the offspring of d. Otherwise its
// error wraps [errFalseResult], or is that of ctx.
func (c *checker) check(ctx context.Context, d *membranes.Division, o *membranes.Offspring) error {
	if defect := c.defect(d, o); defect != "" {
		return fmt.Errorf("%w: %s", errFalseResult, defect)
	}
	claims := claimsOf(o)
	solutions := make([]evaluator.Solution, len(claims))
	for i, claim := range claims {
		switch {
		case !c.allows(claim.Removed):
			return fmt.Errorf("%w: a set removes a protected %s, or is not one that the search can make", errFalseResult, c.problem.Question().Element())
		case !slices.Contains([]int64{d.Number, d.Own.Origin, d.Archived.Origin, d.Mate.Origin}, claim.Origin):
			return fmt.Errorf("%w: a set comes from a division that had no part in it", errFalseResult)
		}
		solutions[i] = claim.Solution
	}

	e := <-c.evaluators
	if e == nil {
		e = evaluator.New(c.problem)
	}
	defer func() { c.evaluators <- e }()
	if ctx.Err() != nil {
		return ctx.Err()
	}
	if !c.allTrue(e, solutions) {
		return fmt.Errorf("%w: a set does not have the cost and pairs that it claims", errFalseResult)
	}
	return nil
}

// claimsOf returns an offspring's candidates, with its own solution in its place among them.
func claimsOf(o *membranes.Offspring) []membranes.Individual {
	same := func(i membranes.Individual) bool {
		return i.Point == o.Point && i.Origin == o.Origin && slices.Equal(i.Removed, o.Removed)
	}
	if slices.ContainsFunc(o.Candidates, same) {
		return o.Candidates
	}
	place, _ := slices.BinarySearchFunc(o.Candidates, o.Individual, func(a, b membranes.Individual) int { return a.Compare(b.Point) })
	return slices.Insert(slices.Clip(o.Candidates), place, o.Individual)
}

// allTrue reports whether each solution has the cost and pairs that it claims. The sets of one
// offspring share most of their nodes, so they are recomputed together, from their differences.
// The pairs within some hops do not follow from components, so that does not help them.
func (c *checker) allTrue(e *evaluator.Evaluator, claims []evaluator.Solution) bool {
	if len(claims) == 1 || c.problem.Question().Hops > 0 {
		return !slices.ContainsFunc(claims, func(s evaluator.Solution) bool { return e.Evaluate(s.Removed) != s.Point })
	}
	return verify.Claims(c.problem, claims) == nil
}

// defect describes what is wrong with an offspring besides its sets, if anything.
func (c *checker) defect(d *membranes.Division, o *membranes.Offspring) string {
	known := membranes.ScaleOf(d.Front)
	seen := known
	seen.Ideal = evaluator.Point{Cost: min(known.Ideal.Cost, o.Cost), Pairs: min(known.Ideal.Pairs, o.Pairs)}
	maxCosts := 0
	if c.refined {
		maxCosts = o.Neighbours.End - o.Neighbours.First
	}
	switch span := o.Neighbours; {
	case span.First < 0 || span.First > span.End || span.End > c.bounds,
		slices.ContainsFunc(o.Chosen, func(bound int) bool { return bound < 0 || bound >= c.bounds }), len(o.Chosen) > c.bounds:
		return "it names membranes that do not exist"
	case o.Scale != known && o.Scale != seen:
		return "its scale is not that of the front"
	case o.Work < 0 || o.Moves < 0:
		return "it did less than no work"
	case o.Work == math.MaxInt64: // The pool divides by one more than the work.
		return "it did more work than can be counted"
	case !o.Kind.Valid() || !c.refined && o.Kind != membranes.NoKind:
		return "its kind of division does not exist"
	case o.Gain < 0 || math.IsNaN(o.Gain) || math.IsInf(o.Gain, 0):
		return "its gain is negative or not finite"
	case len(o.MaxCosts) != maxCosts || slices.ContainsFunc(o.MaxCosts, func(cost evaluator.Cost) bool { return cost < 0 }):
		return "its costs do not fit its neighbours' bounds"
	}
	return ""
}

func (c *checker) allows(s evaluator.Set) bool {
	always, allowed := c.sets()
	if len(s) != len(allowed) {
		return false
	}
	for i, word := range s {
		if word&^allowed[i] != 0 || always[i]&^word != 0 {
			return false
		}
	}
	return true
}
