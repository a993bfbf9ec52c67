// Package thinning chooses the points of a front that a file of limited size keeps.
package thinning

import (
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// margin aims a little under the limit, which saves rounds that would each drop a few points.
const margin = 0.99

// ToFit returns the rising indices of the points of a front that fit a file:
// all of them, or else as many of those missed least as bring size within the
// limit. The ends and the knee stay in any case.
func ToFit(front []evaluator.Point, limit int64, size func(kept []int) int64) []int {
	knee := evaluator.Knee(front)
	for count := len(front); ; {
		kept := evaluator.ThinByRegret(front, count)
		if at, present := slices.BinarySearch(kept, knee); !present {
			kept = slices.Insert(kept, at, knee)
		}
		total := size(kept)
		if total <= limit || count <= 2 {
			return kept
		}
		count = int(margin * float64(count) * float64(limit) / float64(total))
	}
}
