package multilevel

import (
	"math"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

type node = evaluator.Node

// Graph is an undirected graph in compressed rows, whose nodes may each stand for several.
type Graph struct {
	Offsets []int32 // the neighbours of v are Targets[Offsets[v]:Offsets[v+1]]
	Targets []node
	Weights []int32   // the number of original nodes in each
	Costs   []float32 // positive; +Inf for a protected node
}

// Nodes returns the number of nodes.
func (g *Graph) Nodes() int { return len(g.Weights) }

// Row returns the neighbours of v.
func (g *Graph) Row(v node) []node { return g.Targets[g.Offsets[v]:g.Offsets[v+1]] }

// Protected reports whether v may never be removed.
func (g *Graph) Protected(v node) bool { return g.Costs[v] > math.MaxFloat32 }

// Zeroed returns n zero values, in the memory of s if that is large enough.
func Zeroed[T comparable](s []T, n int) []T {
	if cap(s) < n {
		return make([]T, n)
	}
	s = s[:n]
	clear(s)
	return s
}

// hash spreads small numbers over 64 bits, so that the sum of the hashes of a
// multiset identifies it. A collision could cost quality, but never a wrong
// result, since results are counted again.
func hash(i int32) uint64 {
	x := uint64(i+1) * 0x9e3779b97f4a7c15
	x = (x ^ x>>32) * 0xd6e8feb86659fd93
	return x ^ x>>29
}
