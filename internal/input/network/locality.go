package network

import (
	"math/bits"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// cachedNodes is about the most nodes whose rows the cache can follow in any order.
const cachedNodes = 1 << 20

// inTiles returns the edges grouped by the ranges in which their two ends lie,
// so that building the graph works on a few megabytes at a time.
func inTiles(edges []evaluator.Edge, nodes int) []evaluator.Edge {
	const rangeBits = 6
	shift := max(0, bits.Len(uint(nodes))-rangeBits)
	tile := func(e evaluator.Edge) int32 { return e[0]>>shift<<rangeBits | e[1]>>shift }
	var next [1<<(2*rangeBits) + 1]int
	for _, e := range edges {
		next[tile(e)+1]++
	}
	for i := 1; i < len(next); i++ {
		next[i] += next[i-1]
	}
	tiled := make([]evaluator.Edge, len(edges))
	for _, e := range edges {
		tiled[next[tile(e)]] = e
		next[tile(e)]++
	}
	return tiled
}
