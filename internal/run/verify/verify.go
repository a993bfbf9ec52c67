// Package verify checks a front against its problem, trusting nothing that a
// search or a file claims.
package verify

import (
	"errors"
	"fmt"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/run/components"
	"github.com/cndp-actors/cndp-actors/internal/run/delta"
)

// Order returns an error unless the points are a front: there is at least one,
// none is negative, the costs rise and the pairs fall.
func Order(points []evaluator.Point) error {
	if len(points) == 0 {
		return errors.New("the front is empty")
	}
	for i, at := range points {
		if at.Cost < 0 || at.Pairs < 0 || i > 0 && (at.Cost <= points[i-1].Cost || at.Pairs >= points[i-1].Pairs) {
			return fmt.Errorf("point %d of the front is out of order or dominated", i)
		}
	}
	return nil
}

// Shape makes sure that a front is in [Order], and that its sets fit the graph.
func Shape(p *evaluator.Problem, front evaluator.Front) error {
	n := p.Variables()
	for i, s := range front {
		if len(s.Removed) != (n+63)/64 || n%64 != 0 && s.Removed[n/64]>>(n%64) != 0 {
			return fmt.Errorf("the set of point %d does not fit a graph of %d %ss", i, n, p.Question().Element())
		}
	}
	return Order(front.Points())
}

// Recompute works out every point of a front of the right [Shape] from the problem
// and its set, and returns the components that each leaves.
func Recompute(p *evaluator.Problem, front evaluator.Front) ([]components.Summary, error) {
	sets, cores := setsOf(front), runtime.GOMAXPROCS(0)
	summaries := components.SummariseOn(cores, p, sets)
	if err := compare(p, front, counts(cores, p, sets, summaries)); err != nil {
		return nil, err
	}
	return summaries, nil
}

// Claims is [Recompute] on one core, for solutions whose sets fit the graph. They
// need not be a front, but it is quickest when each set is much like the one before.
func Claims(p *evaluator.Problem, claims []evaluator.Solution) error {
	var summaries []components.Summary
	sets := setsOf(claims)
	if p.Question().Hops == 0 {
		summaries = components.SummariseOn(1, p, sets)
	}
	return compare(p, claims, counts(1, p, sets, summaries))
}

// counts returns the [evaluator.Point.Pairs] of each set. Only the pairs within some hops do not follow from the summaries.
func counts(cores int, p *evaluator.Problem, sets []evaluator.Set, summaries []components.Summary) []int64 {
	if p.Question().Hops > 0 {
		return nearPairs(cores, p, sets)
	}
	pairs := make([]int64, len(sets))
	for i := range summaries {
		if pairs[i] = summaries[i].Pairs; p.Question().Largest {
			pairs[i] = evaluator.PairsAmong(int(summaries[i].Largest[0]))
		}
	}
	return pairs
}

func nearPairs(cores int, p *evaluator.Problem, sets []evaluator.Set) []int64 {
	var (
		pairs = make([]int64, len(sets))
		taken atomic.Int64
		group sync.WaitGroup
	)
	for range min(cores, len(sets)) {
		group.Go(func() {
			e := evaluator.New(p)
			for i := int(taken.Add(1)) - 1; i < len(sets); i = int(taken.Add(1)) - 1 {
				pairs[i] = e.Evaluate(sets[i]).Pairs
			}
		})
	}
	group.Wait()
	return pairs
}

func setsOf(solutions []evaluator.Solution) []evaluator.Set {
	sets := make([]evaluator.Set, len(solutions))
	for i, s := range solutions {
		sets[i] = s.Removed
	}
	return sets
}

func compare(p *evaluator.Problem, front evaluator.Front, pairs []int64) error {
	// The cost is a running sum, and a protected node is caught in the first set that it enters.
	var cost evaluator.Cost
	q := p.Question()
	for i, before := range delta.Steps(front) {
		s := front[i]
		for v := range delta.Nodes(before, s.Removed) {
			if p.Protected(v) {
				return fmt.Errorf("point %d removes the protected %s %q", i, q.Element(), p.Name(v))
			}
			cost += evaluator.Cost(delta.Sign(before, v)) * p.Cost(v)
		}
		actual := evaluator.Point{Cost: cost, Pairs: pairs[i]}
		if actual != s.Point {
			return fmt.Errorf("point %d claims the cost %v and %d pairs, but its %ss give %v and %d",
				i, p.Amount(s.Cost), s.Pairs, q.Element(), p.Amount(actual.Cost), actual.Pairs)
		}
	}
	return nil
}
