package order

import (
	"cmp"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// chained reorders a sequence so that a few sets of the front are removed in turn. It takes only a pass for each.
func (s *search) chained(sequence []node, front evaluator.Front) []node {
	links := min(chainedSets, len(front))
	for i := links; i > 0; i-- {
		set := front[i*len(front)/links-1].Removed
		inside := slices.DeleteFunc(slices.Clone(sequence), func(v node) bool { return !set.Has(s.origin[v]) })
		sequence = append(s.without(sequence, inside), inside...)
	}
	return sequence
}

// start takes the best of the order by degree and a chain of sets, which are there
// however short the time. Two greedy orders follow, unless they would take too much of it.
func (s *search) start(front evaluator.Front) {
	byDegree := s.byDegree()
	quick := make([]*forest, 2)
	s.Each(len(quick), func(i int) { quick[i] = s.schedule(s.chained(byDegree, front[:i*len(front)])) })
	s.best = quick[0]
	s.offer(quick[1])

	sets := make(frontSets, len(front))
	s.Each(len(sets), func(i int) {
		if !s.stopped() {
			sets[i] = newFrontSet(s.graph, front[i].Removed)
		}
	})
	if s.work += int64(startPasses+len(sets)) * s.size(); s.stopped() {
		return
	}
	slices.SortStableFunc(sets, func(a, b frontSet) int { return cmp.Compare(b.largest, a.largest) })
	s.front = sets

	if outlooks := []float64{1, s.weight()}; float64(len(outlooks)*peelingPasses)*float64(s.size()) < greedyShare*s.horizon() {
		s.offer(s.attempt(len(outlooks), func(t *task, i int) *forest {
			return t.schedule(s.graph, t.restored(s.graph, byDegree, noiseLow, outlooks[i]))
		})...)
	}
	s.sweep(sets.cutting(s.weight()))
}

// byDegree returns the sequence by rising degree for the cost; of equals, the dearest first.
func (g *graph) byDegree() []node {
	type rank struct {
		degree, cost float64
		v            node
	}
	ranks := make([]rank, g.nodes())
	for v, cost := range g.costs {
		ranks[v] = rank{float64(len(g.row(node(v)))) / cost, cost, node(v)}
	}
	slices.SortFunc(ranks, func(a, b rank) int { return cmp.Or(cmp.Compare(a.degree, b.degree), cmp.Compare(b.cost, a.cost)) })
	sequence := make([]node, len(ranks))
	for i, r := range ranks {
		sequence[i] = r.v
	}
	return sequence
}

// sweep goes through some sets from the dearest to the cheapest, and puts each first if that lowers the area.
func (s *search) sweep(sets frontSets) {
	for left := len(sets); left > 0 && !s.stopped(); {
		rounds := startShare * s.horizon() / (nestPasses * float64(s.size())) / leastTasks
		stride := 1 + int(float64(len(sets))/max(fewestStartRounds, rounds)/leastTasks)
		whole := part{graph: s.graph, sequence: s.best.sequence}
		s.offer(s.attempt(leastTasks, func(t *task, i int) *forest {
			return t.schedule(s.graph, t.first(whole, s.members(sets[max(0, left-(i+1)*stride)].removed)))
		})...)
		left -= leastTasks * stride
	}
}
