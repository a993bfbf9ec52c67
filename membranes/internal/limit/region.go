package limit

import (
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/multilevel"
	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// region is the scratch memory for solving part of the graph on its own.
type region struct {
	members []node
	numbers []node // by node: its index in members, plus 1; 0 between uses
	rim     []node // removed nodes next to the members
	graph   multilevel.Reduction
	solver  Solver
}

// Recut is a large neighbourhood search from a cut that meets the limit. It takes a few
// neighbouring components with the removed nodes between them, solves that region
// again, and keeps the result unless it costs more. A step's work depends on its region, and not on the graph.
func (s *Solver) Recut(start Cut, limit int, work int64, cycles bool) Cut {
	if s.region == nil {
		s.region = &region{numbers: make([]node, len(s.nodes)), solver: Solver{partitioner: s.partitioner}}
	}
	s.load(start.Removed, int32(limit))
	inner := &s.region.solver
	for end := s.work + work; s.work < end && len(s.removed) > 0 && s.timeUsed(s.work) < annealShare; {
		s.growRegion(max(smallestRegion, float64(limit)*s.rng.LogUniform(regionFactorLow, regionFactorHigh)))
		removed := s.extractRegion()
		inner.attach(&s.region.graph)
		inner.rng, inner.timeUsed, inner.work, inner.moves = random.Source(s.rng.Next()), s.timeUsed, s.work+2*inner.pass(), s.moves
		old := inner.Count(removed)
		fresh := inner.solveAgain(old, limit, cycles, end-s.work)
		s.work, s.moves = inner.work, inner.moves
		if fresh.Cost <= old.Cost {
			s.replaceRegion(inner)
		}
	}
	s.restoreFitting()
	return s.snapshot()
}

// solveAgain returns another cut of a region, and leaves it loaded.
func (s *Solver) solveAgain(old Cut, limit int, cycles bool, most int64) Cut {
	most = max(most, s.pass())
	if cycles && s.rng.Float() < regionCycleRate {
		if set := s.Cycle(limit); set != nil {
			return s.Mix(s.Polish(set, limit, most), old, limit)
		}
	}
	plan := Plan{Limit: limit, Work: min(most, int64(regionPasses*float64(s.pass()))), Heat: s.rng.LogUniform(regionHeatLow, regionHeatHigh)}
	return s.Mix(s.Anneal(old.Removed, plan), old, limit)
}

// growRegion makes the members the components around a random removed node, up to
// about a weight, and the removed nodes that border no other.
func (s *Solver) growRegion(wanted float64) {
	r := s.region
	r.members, r.rim = r.members[:0], append(r.rim[:0], s.removed[random.Below(s.rng.Next(), len(s.removed))])
	const listed = -1 // the number of a node on the rim
	r.numbers[r.rim[0]] = listed
	outside := func(u node) bool { return r.numbers[u] == 0 && s.nodes[u].group != removedGroup }
	enlist := func(v node) {
		for _, u := range s.graph.Row(v) {
			if r.numbers[u] == 0 && s.nodes[u].group == removedGroup {
				r.numbers[u], r.rim = listed, append(r.rim, u)
			}
		}
		s.work += 2 * int64(len(s.graph.Row(v)))
	}
	for next, weight := 0, 0.0; next < len(r.rim) && weight < wanted; next++ {
		// Drawing among the older entries keeps the region compact.
		i := next + random.Below(s.rng.Next(), (len(r.rim)-next+1)/2)
		r.rim[next], r.rim[i] = r.rim[i], r.rim[next]
		for _, u := range s.graph.Row(r.rim[next]) {
			if outside(u) {
				weight += float64(s.groups[s.nodes[u].group].size)
				first := len(r.members)
				r.members = s.component(u, r.members)
				for j, v := range r.members[first:] {
					r.numbers[v] = node(first + j + 1)
					enlist(v)
				}
			}
		}
		weight += float64(s.nodes[r.rim[next]].weight)
		enlist(r.rim[next])
	}
	for _, v := range r.rim {
		inside := true
		for _, u := range s.graph.Row(v) {
			if s.work++; outside(u) {
				inside = false
				break
			}
		}
		if r.numbers[v] = 0; inside {
			r.members = append(r.members, v)
			r.numbers[v] = node(len(r.members))
		}
	}
}

// extractRegion builds the graph among the members, and returns those of its nodes that are removed.
func (s *Solver) extractRegion() evaluator.Set {
	r := s.region
	g, removed := &r.graph, evaluator.NewSet(len(r.members))
	g.Offsets, g.Targets, g.Weights, g.Costs, g.Exact = append(g.Offsets[:0], 0), g.Targets[:0], g.Weights[:0], g.Costs[:0], g.Exact[:0]
	for i, v := range r.members {
		for _, u := range s.graph.Row(v) {
			if r.numbers[u] > 0 {
				g.Targets = append(g.Targets, r.numbers[u]-1)
			}
		}
		g.Offsets, g.Exact = append(g.Offsets, int32(len(g.Targets))), append(g.Exact, s.graph.Exact[v])
		g.Weights, g.Costs = append(g.Weights, s.nodes[v].weight), append(g.Costs, s.nodes[v].cost)
		if s.set.Has(v) {
			removed.Add(node(i))
		}
	}
	for _, v := range r.members {
		r.numbers[v] = 0
	}
	return removed
}

// replaceRegion gives the members the state that the region's solver has loaded.
func (s *Solver) replaceRegion(inner *Solver) {
	labels := make([]int32, len(inner.groups))
	for i, v := range s.region.members {
		if s.nodes[v].group != removedGroup {
			s.drop(v)
		}
		if g := inner.nodes[i].group; g != removedGroup {
			if labels[g] == removedGroup {
				labels[g] = s.newGroup()
			}
			s.keep(v, labels[g])
		}
	}
	s.work += moveWork * int64(len(s.region.members))
}
