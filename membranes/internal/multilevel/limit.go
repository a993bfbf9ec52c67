package multilevel

import (
	"math"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Limit turns a cycle to another aim: the cheapest cut that leaves no group over a size.
// The overflow, which is the weight of the groups beyond that size, takes the place of the pairs.
type Limit struct {
	Size        int32
	ClusterMass float32 // the most that a cluster may weigh

	// A level's price of a unit of overflow is the greater of two: GroupPrice times
	// the cut's cost over the graph's weight, and VertexPrice times the cost of a
	// typical cut net over the weight of a typical vertex.
	GroupPrice, VertexPrice float64
}

// harm returns what a group of the given weight adds to the objective.
func (s *partition) harm(weight int32) float64 {
	if s.limit > 0 {
		return float64(max(0, weight-s.limit))
	}
	return pairsAmong(weight)
}

// Confine runs one cycle for plan.Limit, and uses no target. A group of the result may still overflow a little.
func (p *Partitioner) Confine(g *Graph, plan Plan) Cut {
	if !p.Coarsen(g, plan) {
		return Cut{Work: p.work}
	}
	var weight float64
	for _, w := range g.Weights {
		weight += float64(w)
	}
	top := p.top
	for top > 0 && len(p.levels[top].nets) == 0 {
		top--
	}
	p.firstGroups(top, plan.Start)
	for level := top; level >= 0; level-- {
		h, used := p.levels[level], plan.TimeUsed(p.work)
		if used >= 1 {
			return Cut{Work: p.work}
		}
		heat, rounds := plan.Heat, coarsestRounds
		if level < top {
			p.project(h)
			heat, rounds = heat*refineHeat, 1
		}
		if used >= hurriedShare || len(h.nets) == 0 || level == 0 && top > 0 { // the caller's anneal does better on the finest level
			continue
		}
		for range rounds {
			p.load(h)
			p.work += 2 * h.size()
			typical := p.typicalCost()
			price := max(plan.Limit.GroupPrice*max(p.cost, typical), plan.Limit.VertexPrice*typical*float64(h.vertices())) / weight
			p.baseLambda = 1 / price
			p.anneal(goal{most: math.Inf(1)}, heat, plan.sweeps(h), 1, 1)
		}
	}
	return Cut{Removed: p.finest.separator(p.groups), Work: p.work + int64(g.Nodes()+len(g.Targets))}
}

// firstGroups gives the vertices of a level the components that a set leaves, or without one a group each.
func (p *Partitioner) firstGroups(top int, start evaluator.Set) {
	if start == nil {
		p.groups = Zeroed(p.groups, p.levels[top].vertices())
		for x := range p.groups {
			p.groups[x] = int32(x)
		}
		return
	}
	p.groups = p.finest.labelComponents(p.groups, p.levels[0].vertices(), start)
	for level := range top {
		p.groups, p.spare = liftLabels(p.spare, p.groups, p.levels[level], p.levels[level+1].vertices()), p.groups
	}
	p.work += int64(len(p.finest.graph.Targets))
}

// bestWithinLimit returns the best of the targets that [annealer.tryMove] has listed, and what that move costs.
func (a *annealer) bestWithinLimit(x, leaving int32, newlyCut float32) (best int32, least float32) {
	weight, from := a.h.weights[x], &a.totals[a.groups[x]]
	added := func(to, by int32) float32 { return a.perPair * float32(max(0, min(by, to+by-a.limit))) }
	base := newlyCut - added(from.weight-leaving, leaving)
	best, least = ownGroup, base+added(0, weight)
	if from.vertices == 1 || newlyCut == 0 && weight == 0 {
		least = math.MaxFloat32
	}
	for _, g := range a.targets {
		t := &a.totals[g]
		if change := base - t.netCost + added(t.weight, weight+t.netWeight); change < least {
			best, least = g, change
		}
		t.netWeight, t.netCost = 0, 0
	}
	return best, least
}
