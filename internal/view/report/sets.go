package report

import (
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/run/delta"
	"github.com/cndp-actors/cndp-actors/internal/run/thinning"
)

// chooseListed returns at most size nodes or links. Up to half are those of the cheapest
// sets, which can thus be shown whole, and the rest are those in the most sets.
func chooseListed(front evaluator.Front, variables, size int) evaluator.Set {
	// A node that is in the sets from a to b-1 loses a as it enters, and gains b as it leaves.
	times := make([]int32, variables)
	for i, before := range delta.Steps(front) {
		for v := range delta.Nodes(before, front[i].Removed) {
			times[v] -= int32(i * delta.Sign(before, v))
		}
	}
	for v := range front[len(front)-1].Removed.All() {
		times[v] += int32(len(front))
	}
	chosen, room := evaluator.NewSet(variables), size/2
cheapest:
	for _, s := range front {
		for v := range s.Removed.All() {
			if room == 0 {
				break cheapest
			}
			if !chosen.Has(v) {
				chosen.Add(v)
				times[v], room, size = 0, room-1, size-1
			}
		}
	}
	tally := make([]int, len(front)+1)
	for _, t := range times {
		tally[t]++
	}
	least := len(front)
	for ; least > 1 && tally[least] < size; least-- {
		size -= tally[least]
	}
	for v, t := range times {
		if int(t) == least {
			size--
		}
		if int(t) > least || int(t) == least && size >= 0 {
			chosen.Add(evaluator.Node(v))
		}
	}
	return chosen
}

// listedSets returns each set's listed members, by the page's numbers for them.
func listedSets(front evaluator.Front, listed evaluator.Set, variables int) []evaluator.Set {
	places, count := make([]int32, variables), int32(0)
	for v := range listed.All() {
		places[v], count = count, count+1
	}
	sets := make([]evaluator.Set, len(front))
	set := evaluator.NewSet(listed.Len())
	for i, before := range delta.Steps(front) {
		for v := range delta.Nodes(before, front[i].Removed) {
			if listed.Has(v) {
				set[places[v]>>6] ^= 1 << (places[v] & 63)
			}
		}
		sets[i] = slices.Clone(set)
	}
	return sets
}

// shownPoints returns the indices of a part of the front, with its ends and its
// knee, whose listed sets take at most limit changes to code.
func shownPoints(front evaluator.Front, sets []evaluator.Set, limit int) []int {
	counted := map[[2]int]int{} // thinning asks about most pairs of sets many times
	return thinning.ToFit(front.Points(), int64(limit), func(kept []int) int64 {
		total := sets[kept[0]].Len()
		for k, i := range kept[1:] {
			pair := [2]int{kept[k], i}
			if _, known := counted[pair]; !known {
				counted[pair] = delta.Len(sets[pair[0]], sets[i])
			}
			total += counted[pair]
		}
		return int64(total)
	})
}

// changes returns the gaps between the members in which two sets differ.
func changes(before, after evaluator.Set) (gaps numbers) {
	var last evaluator.Node
	for v := range delta.Nodes(before, after) {
		gaps.add(int(v - last))
		last = v
	}
	return gaps
}
