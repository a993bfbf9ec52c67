package result

import (
	"errors"
	"fmt"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/run/census"
)

// checkShape makes sure that a front is in order, and that its sets fit the graph.
func checkShape(p *evaluator.Problem, front evaluator.Front) error {
	if len(front) == 0 {
		return errors.New("the front is empty")
	}
	n := p.Graph().Nodes()
	for i, s := range front {
		if len(s.Removed) != (n+63)/64 || n%64 != 0 && s.Removed[n/64]>>(n%64) != 0 {
			return fmt.Errorf("the set of point %d does not fit a graph of %d nodes", i, n)
		}
		if i > 0 && (s.Cost <= front[i-1].Cost || s.Pairs >= front[i-1].Pairs) {
			return fmt.Errorf("point %d is out of order or dominated", i)
		}
	}
	return nil
}

// verify recomputes every point from the problem and its set, and returns the
// components that each leaves.
func verify(p *evaluator.Problem, front evaluator.Front) ([]census.Census, error) {
	sets := make([]evaluator.Set, len(front))
	for i, s := range front {
		sets[i] = s.Removed
	}
	pieces := census.Take(p.Graph(), sets)
	for i, s := range front {
		actual := evaluator.Point{Pairs: pieces[i].Pairs}
		for v := range s.Removed.All() {
			if p.Protected(v) {
				return nil, fmt.Errorf("point %d removes the protected node %q", i, p.Graph().ID(v))
			}
			actual.Cost += p.Cost(v)
		}
		if actual != s.Point {
			return nil, fmt.Errorf("point %d claims the cost %v and %d pairs, but its nodes give %v and %d",
				i, p.Amount(s.Cost), s.Pairs, p.Amount(actual.Cost), actual.Pairs)
		}
	}
	return pieces, nil
}
