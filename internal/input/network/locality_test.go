package network

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

func TestTilesKeepEveryEdge(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for _, nodes := range []int32{1, 63, 64, 1 << 21, MaxNodes} {
		edges := []evaluator.Edge{{nodes - 1, nodes - 1}}
		for range 500 {
			edges = append(edges, evaluator.Edge{rng.Int32N(nodes), rng.Int32N(nodes)})
		}
		order := func(a, b evaluator.Edge) int { return slices.Compare(a[:], b[:]) }
		tiled := slices.SortedFunc(slices.Values(inTiles(edges, int(nodes))), order)
		if slices.SortFunc(edges, order); !slices.Equal(tiled, edges) {
			t.Errorf("the edges among %d nodes changed", nodes)
		}
	}
}
