package refine

import (
	"cmp"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/flow"
)

// crossing is a removed node that borders exactly two large groups. It may also cut off small ones, such as dead ends.
type crossing struct {
	groups [2]int32
	v      node
}

// refineByFlows replaces the separator between each two large neighbouring
// components by a minimum cut in a corridor around it, if that lowers
// pairs + λ × cost. A flow finds a narrow place that lies too far away for single moves to reach.
func (r *Refiner) refineByFlows(set evaluator.Set) evaluator.Set {
	r.load(set)
	if r.at.Cost == 0 {
		return set
	}
	lambda := flowElasticity * float64(r.at.Pairs) / float64(r.at.Cost)
	var crossings []crossing
	for _, v := range r.removed {
		if b := r.largeGroupsAt(v); len(b) == 2 {
			crossings = append(crossings, crossing{[2]int32{min(b[0].group, b[1].group), max(b[0].group, b[1].group)}, v})
		}
	}
	slices.SortFunc(crossings, func(a, b crossing) int {
		return cmp.Or(slices.Compare(a.groups[:], b.groups[:]), cmp.Compare(a.v, b.v))
	})
	for end := r.work + flowPasses*min(r.Size(), mostLevelWork); len(crossings) > 0 && r.work < end && !r.outOfTime(); {
		n := 1
		for n < len(crossings) && crossings[n].groups == crossings[0].groups {
			n++
		}
		r.growCorridor(crossings[:n])
		r.cutCorridor(crossings[0].groups, lambda)
		r.contraction.forget()
		crossings = crossings[n:]
	}
	return slices.Clone(r.set)
}

// largeGroupsAt returns the groups that a removed node borders, without the small ones.
func (r *Refiner) largeGroupsAt(v node) []border {
	return slices.DeleteFunc(r.adjacentGroups(v), func(b border) bool { return b.size < smallestFlowSide })
}

// growCorridor makes the members of the contraction a separator, the small groups next to it, and a random share of the groups on either side.
func (r *Refiner) growCorridor(separator []crossing) {
	c, groups := &r.contraction, separator[0].groups
	c.begin(r.order())
	for _, x := range separator {
		foreign := func(b border) bool { return b.group != groups[0] && b.group != groups[1] }
		if r.set.Has(x.v) && !slices.ContainsFunc(r.largeGroupsAt(x.v), foreign) { // an earlier cut may have changed it
			c.add(x.v)
		}
	}
	share := r.rng.LogUniform(corridorShareLow, corridorShareHigh)
	var room [2]int32
	for side, g := range groups {
		room[side] = int32(min(share*float64(r.groups[g].size), corridorPerNode*float64(len(separator))))
	}
	for head := 0; head < len(c.members); head++ {
		for _, u := range r.row(c.members[head]) {
			switch side := slices.Index(groups[:], r.nodes[u].group); {
			case c.has(u) || r.nodes[u].group == removedGroup:
			case side < 0:
				c.add(u)
			case r.nodes[u].weight <= room[side]:
				room[side] -= r.nodes[u].weight
				c.add(u)
			}
		}
	}
}

// cutCorridor takes the better of the corridor's two outermost minimum cuts, unless the present one is as good.
func (r *Refiner) cutCorridor(groups [2]int32, lambda float64) {
	c, network := &r.contraction, &r.network
	network.Reset()
	var oldCost evaluator.Cost
	outside := [2]int32{r.groups[groups[0]].size, r.groups[groups[1]].size}
	least := float64(pairs(outside[0]) + pairs(outside[1]))
	for _, v := range c.members {
		if r.graph.Protected(v) {
			network.AddNode(flow.Uncuttable)
		} else {
			network.AddNode(int64(r.exact[v]))
		}
		if side := slices.Index(groups[:], r.nodes[v].group); side >= 0 {
			outside[side] -= r.nodes[v].weight
		} else if r.set.Has(v) {
			oldCost += r.exact[v]
		}
	}
	for i, v := range c.members {
		for _, u := range r.row(v) {
			switch g := r.nodes[u].group; {
			case c.has(u):
				network.Join(int32(i), c.numbers[u]-1)
			case g == groups[0]:
				network.JoinSource(int32(i))
			case g == groups[1]:
				network.JoinSink(int32(i))
			}
		}
	}
	saved := lambda * float64(oldCost-evaluator.Cost(network.MinCut()))

	var best []flow.Side
	for _, nearSink := range [...]bool{false, true} {
		sides, sizes := network.Sides(nil, nearSink), [...]int32{flow.SourceSide: outside[0], flow.SinkSide: outside[1]}
		for i, v := range c.members {
			sizes[sides[i]] += r.nodes[v].weight
		}
		if value := float64(pairs(sizes[flow.SourceSide])+pairs(sizes[flow.SinkSide])) - saved; value < least {
			best, least = sides, value
		}
	}
	r.work += network.Work
	for i, side := range best { // neither group runs empty, since the corridor holds only a share of it
		v := c.members[i]
		if r.nodes[v].group != removedGroup {
			r.drop(v)
		}
		if side != flow.InCut {
			r.keep(v, groups[side/flow.SinkSide])
		}
	}
}
