package pick

import (
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// pieces are the components that a set leaves.
type pieces struct {
	sizes       []int   // falling
	componentOf []int32 // each node's component, from 1; 0 if the node is removed
}

func piecesWithout(p *evaluator.Problem, removed evaluator.Set) pieces {
	var found [][]evaluator.Node
	evaluator.New(p).Components(removed, func(members []evaluator.Node) {
		found = append(found, slices.Clone(members))
	})
	slices.SortStableFunc(found, func(a, b []evaluator.Node) int { return len(b) - len(a) })
	left := pieces{componentOf: make([]int32, p.Graph().Nodes())}
	for _, members := range found {
		left.sizes = append(left.sizes, len(members))
		for _, v := range members {
			left.componentOf[v] = int32(len(left.sizes))
		}
	}
	return left
}

func (p pieces) largest() int {
	if len(p.sizes) == 0 {
		return 0
	}
	return p.sizes[0]
}

// pairs returns the pairs that are connected.
func (p pieces) pairs() (total int64) {
	for _, size := range p.sizes {
		total += evaluator.PairsAmong(size)
	}
	return total
}

// sizeAt returns the size of a node's component, or 0 if the node is removed.
func (p pieces) sizeAt(v evaluator.Node) int {
	if c := p.componentOf[v]; c != 0 {
		return p.sizes[c-1]
	}
	return 0
}
