package limit

import (
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Mix recombines two cuts by partition crossover. The first must meet the limit, and so does the child.
//
// Without the nodes that both remove, the graph falls into regions that do not
// affect each other. The child follows the second cut wherever that is cheaper and meets the limit.
func (s *Solver) Mix(a, b Cut, limit int) Cut {
	if slices.Equal(a.Removed, b.Removed) {
		return a
	}
	var overflowing []node // a node of each component that b leaves over the limit
	if b.Largest > limit {
		s.load(b.Removed, int32(limit))
		for _, g := range s.groups {
			if g.size > s.limit {
				overflowing = append(overflowing, g.member)
			}
		}
	}
	common, differing := slices.Clone(a.Removed), slices.Clone(a.Removed)
	for i, word := range b.Removed {
		common[i] &= word
		differing[i] ^= word
	}
	s.load(common, int32(limit))
	savings := make([]evaluator.Cost, len(s.groups)) // by region, of following b
	for v := range differing.All() {
		if a.Removed.Has(v) {
			savings[s.nodes[v].group] += s.graph.Exact[v]
		} else {
			savings[s.nodes[v].group] -= s.graph.Exact[v]
		}
	}
	for _, v := range overflowing {
		savings[s.nodes[v].group] = 0
	}
	for v := range differing.All() {
		if follow := savings[s.nodes[v].group] > 0; follow == b.Removed.Has(v) {
			common.Add(v)
		}
	}
	s.load(common, int32(limit))
	s.restoreFitting()
	return s.snapshot()
}
