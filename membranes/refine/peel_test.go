package refine

import (
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

func TestAPeelingKeepsCountOfItsSeparator(t *testing.T) {
	for seed := range uint64(30) {
		p := randomProblem(t, seed)
		m := NewModel(p, true)
		r, front := begin(m, seed)
		start := front[len(front)/3]
		if r.load(r.inward(start.Removed)); len(r.groups) == 1 {
			continue
		}
		walk, set := &r.peeling, evaluator.NewSet(int(m.order()))
		walk.load(&r.grouping)
		for range 8 {
			for range 30 {
				if v := node(random.Below(r.rng.Next(), int(m.order()))); !walk.tryFlip(v, 0.3, 0.05, 0.5) && m.graph.Weights[v] > 1 {
					walk.tryBare(v, 0.3, 0.5)
				}
			}
			walk.separator(set)
			truth := oracle(t, p, m.outward(evaluator.Solution{Removed: set}).Removed)
			// The nodes that nothing covers may lie in several pieces, so their pairs are an upper bound.
			if pairs, _ := walk.countPairs(1 << 62); truth.Cost != walk.cost || truth.Pairs > pairs {
				t.Fatalf("seed %d: the peeling has the cost %d and %d pairs, and its set %v", seed, walk.cost, pairs, truth)
			}
		}
		s := r.Peel(start.Removed, start.Cost, 20_000)
		if checkSolutions(t, p, s); s.Cost > start.Cost {
			t.Errorf("seed %d: %v is over the bound %d", seed, s.Point, start.Cost)
		}
	}
}
