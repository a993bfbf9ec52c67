package evaluator_test

import (
	"math/rand/v2"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

// The graphs are long ones, whose sources are clustered, and dense ones, whose hops pull.
func TestNearPairsAreCountedAsByPlainSearchesAfterAnInterruption(t *testing.T) {
	const n = 200
	for seed := range uint64(8) {
		rng := rand.New(rand.NewPCG(seed, 6))
		edges := randomEdges(rng, n, 5*n*int(seed%2))
		for v := evaluator.Node(3); v < n; v++ {
			edges = append(edges, evaluator.Edge{v, v - 1}, evaluator.Edge{v, v - 2 - rng.Int32N(2)})
		}
		g, set := numbered(t, n, edges...), evaluator.NewSet(n, rng.Int32N(n), rng.Int32N(n))
		for _, hops := range []int{1, 2, 3, 4, 30, 170} {
			p := must.Value(evaluator.Question{Hops: hops}.Problem(g, nil))(t)
			e := evaluator.New(p)
			if _, whole := e.EvaluateWhile(set, func(int64) bool { return false }); whole {
				t.Errorf("seed %d, %d hops: an interrupted count claims to be whole", seed, hops)
			}
			if got, whole := e.EvaluateWhile(set, func(int64) bool { return true }); !whole || got.Pairs != countPlainly(p, set) {
				t.Errorf("seed %d, %d hops: got %d pairs, want %d", seed, hops, got.Pairs, countPlainly(p, set))
			}
		}
	}
}
