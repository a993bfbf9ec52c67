package refine

import (
	"slices"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

func TestAnIteratedSearchImprovesItsStartWithinTheBound(t *testing.T) {
	improved := 0
	for seed := range uint64(30) {
		p := randomProblem(t, seed)
		r, greedy := begin(NewModel(p, true), seed)
		start := greedy[len(greedy)/3]
		r.Begin(Task{Seed: seed, Known: greedy.Points(), Limit: start.Cost, Room: 4, Hurry: noDeadline})
		front := r.Iterate(start, start.Cost, 500*r.Size())
		found := slices.Concat([]evaluator.Solution(front), r.Harvest())
		checkSolutions(t, p, found...)
		if slices.ContainsFunc(found, func(s evaluator.Solution) bool { return s.Cost > start.Cost }) {
			t.Errorf("seed %d: a set is over the bound %d", seed, start.Cost)
		}
		if best := front[len(front)-1]; best.Pairs > start.Pairs {
			t.Errorf("seed %d: from %v to %v", seed, start.Point, best.Point)
		} else if best.Pairs < start.Pairs {
			improved++
		}
	}
	if improved < 5 {
		t.Errorf("only %d greedy starts were improved", improved)
	}
}
