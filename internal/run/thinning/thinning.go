// Package thinning chooses the points of a front that a file of limited size keeps.
package thinning

import (
	"slices"
	"sort"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

const (
	// cheapShare is the part of the limit that goes to keeping every point from the
	// cheapest on. Those have the smallest sets, and are where decisions are made.
	cheapShare = 1.0 / 3
	// margin aims a little under the limit, which saves rounds that would each drop a few points.
	margin = 0.99
)

// ToFit returns the rising indices of the points of a front that fit a file: all
// of them, or else the cheapest ones and as many of those missed least as bring
// size within the limit. The ends and the knee stay in any case.
func ToFit(front []evaluator.Point, limit int64, size func(kept []int) int64) []int {
	all := make([]int, len(front))
	for i := range all {
		all[i] = i
	}
	if size(all) <= limit {
		return all
	}
	// The rest begins with the last of the cheap points, which thinning keeps as an end.
	from := max(0, sort.Search(len(all), func(i int) bool { return float64(size(all[:i+1])) > cheapShare*float64(limit) })-1)
	fixed, knee := size(all[:from]), evaluator.Knee(front)
	for count := len(front) - from; ; {
		kept := slices.Clone(all[:from])
		for _, i := range evaluator.ThinByRegret(front[from:], count) {
			kept = append(kept, from+i)
		}
		if at, present := slices.BinarySearch(kept, knee); !present {
			kept = slices.Insert(kept, at, knee)
		}
		total := size(kept)
		if total <= limit || count <= 2 {
			return kept
		}
		count = int(margin * float64(count) * float64(limit-fixed) / float64(total-fixed))
	}
}
