package report

import (
	"math/bits"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/run/delta"
	"github.com/cndp-actors/cndp-actors/internal/run/thinning"
)

// sampledSets is about the number of sets by which members are judged to be frequent.
const sampledSets = 16

// chooseListed returns at most size nodes or links. Up to half are those of the cheapest sets, which can
// thus be shown whole. Then come those of the set on which the page opens, if they fit, and those in the most sets.
func chooseListed(front evaluator.Front, opening, variables, size int) evaluator.Set {
	var sample evaluator.Front
	for i := 0; i < len(front); i += max(1, len(front)/sampledSets) {
		sample = append(sample, front[i])
	}
	// A node that is in the sets from a to b-1 loses a as it enters, and gains b as it leaves.
	times := make([]int32, variables)
	for i, before := range delta.Steps(sample) {
		for v := range delta.Nodes(before, sample[i].Removed) {
			times[v] -= int32(i * delta.Sign(before, v))
		}
	}
	for v := range sample[len(sample)-1].Removed.All() {
		times[v] += int32(len(sample))
	}
	chosen, room := evaluator.NewSet(variables), size/2
cheapest:
	for i, before := range delta.Steps(front) {
		// What leaves a set was chosen with the one before.
		for v := range delta.Nodes(before, front[i].Removed) {
			if room == 0 {
				break cheapest
			}
			if !chosen.Has(v) {
				chosen.Add(v)
				times[v], room, size = 0, room-1, size-1
			}
		}
	}
	if front[opening].Removed.Len() <= size {
		for v := range front[opening].Removed.All() {
			if !chosen.Has(v) {
				chosen.Add(v)
				times[v], size = 0, size-1
			}
		}
	}
	tally := make([]int, len(sample)+1)
	for _, t := range times {
		tally[t]++
	}
	least := len(sample)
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

// listedSets returns each set's listed members, by their places among all that are listed.
func listedSets(front evaluator.Front, listed evaluator.Set) []evaluator.Set {
	sets := make([]evaluator.Set, len(front))
	set := evaluator.NewSet(listed.Len())
	earlier := make([]int, len(listed)+1) // the listed members before each word
	for w, word := range listed {
		earlier[w+1] = earlier[w] + bits.OnesCount64(word)
	}
	for i, before := range delta.Steps(front) {
		for w, word := range front[i].Removed {
			for changed := (word ^ before[w]) & listed[w]; changed != 0; changed &= changed - 1 {
				place := earlier[w] + bits.OnesCount64(listed[w]&(changed&-changed-1))
				set[place>>6] ^= 1 << (place & 63)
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
