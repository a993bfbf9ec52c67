// Package delta walks a front by the nodes in which each set differs from the
// one before, which are far fewer than the sets' members.
package delta

import (
	"iter"
	"math/bits"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Steps yields the index of each point with the set before it. The first has the empty set.
func Steps(front evaluator.Front) iter.Seq2[int, evaluator.Set] {
	return func(yield func(int, evaluator.Set) bool) {
		var before evaluator.Set
		for i, s := range front {
			if i == 0 {
				before = make(evaluator.Set, len(s.Removed))
			}
			if !yield(i, before) {
				return
			}
			before = s.Removed
		}
	}
}

// Nodes yields in rising order the nodes that are in just one of two sets.
func Nodes(before, after evaluator.Set) iter.Seq[evaluator.Node] {
	return func(yield func(evaluator.Node) bool) {
		before := before[:len(after)]
		for i, word := range after {
			for word ^= before[i]; word != 0; word &= word - 1 {
				if !yield(evaluator.Node(i<<6 + bits.TrailingZeros64(word))) {
					return
				}
			}
		}
	}
}

// Sign returns 1 for one of the [Nodes] that enters, and -1 for one that leaves. It
// has no branch, since which of the two comes next cannot be predicted.
func Sign(before evaluator.Set, v evaluator.Node) int { return 1 - 2*int(before[v>>6]>>(v&63)&1) }

// Len returns the number of [Nodes].
func Len(before, after evaluator.Set) (n int) {
	for i, word := range after {
		n += bits.OnesCount64(word ^ before[i])
	}
	return n
}
