package refine

import (
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// Recut is a large neighbourhood search. It takes a few neighbouring components
// with the removed nodes between them, cuts that region afresh, and keeps the
// result if pairs + λ × cost falls. The work of a step depends on its region,
// and not on the graph. Recut returns the best solution that it met within the
// bound, or else where it ended.
func (r *Refiner) Recut(start evaluator.Set, bound evaluator.Cost, work int64) evaluator.Solution {
	r.load(r.inward(start))
	r.best.Pairs, r.maxCost = math.MaxInt64, bound
	r.recordCounted()
	end := r.work + work
	lambda := r.marginalRate(r.set) / r.unit
	for r.work < end && len(r.removed) > 0 && r.timeUsed(r.work) < annealShare {
		r.growRegion()
		inner := r.submodel(false)
		old := inner.count(r.contraction.inward(r.set))

		// The multiplier and the region's share follow the distance from the bound.
		typical := float64(r.at.Cost) / float64(len(r.removed))
		spread := max(typical, float64(old.Cost))
		excess := max(-1, min(1, float64(r.at.Cost-bound)/spread))
		lambda *= math.Exp(regionIntegralGain * excess)
		target := max(0, old.Cost-evaluator.Cost(math.Round(spread*regionSpread*(excess+2*r.rng.Float()-1))))
		if slack := bound - r.at.Cost; math.Abs(float64(slack)) <= max(typical, regionSpread*spread) && r.rng.Float() < exactTargetRate {
			target = max(0, old.Cost+slack)
		}

		fresh, ok := inner.cutAfresh(old, target, lambda)
		r.Resume(inner)
		change := float64(fresh.Cost - old.Cost)
		rate := lambda * math.Exp(regionGain*max(-1, min(1, excess+change/2/spread)))
		if ok && float64(fresh.Pairs-old.Pairs)+rate*change < 0 {
			inner.load(fresh.Removed)
			r.replaceRegion(inner)
			r.recordCounted()
		}
	}
	if r.best.Pairs == math.MaxInt64 {
		return r.outward(evaluator.Solution{Point: r.at, Removed: r.set})
	}
	return r.outward(r.best)
}

// recordCounted is record for a state whose groups are its true components.
func (r *Refiner) recordCounted() {
	r.recordBest()
	r.offerCounted(r.at, r.set)
}

// cutAfresh solves a region.
func (r *Refiner) cutAfresh(old evaluator.Solution, target evaluator.Cost, lambda float64) (fresh evaluator.Solution, ok bool) {
	var start evaluator.Set
	if r.rng.Float() < regionCycleRate {
		start = old.Removed
	}
	if start == nil && target > 0 && !r.isThin(target) {
		fresh = r.cutWide(target)
	} else if set := r.separate(target, start, start); set != nil {
		fresh = r.polishNear(set, target)
	}
	if fresh.Removed == nil {
		return old, false
	}

	// The polish spends the whole target, even on nodes that are not worth their cost.
	for step := range r.merger.Restorations(&r.graph, fresh.Removed) {
		if step.Rate >= regionTrim*lambda*r.unit {
			break
		}
		fresh.Removed.Delete(step.Node)
		fresh.Point = plus(fresh.Point, evaluator.Point{Cost: -r.exact[step.Node], Pairs: step.Added})
	}
	r.work, r.merger.Work = r.work+r.merger.Work, 0
	return fresh, true
}

// growRegion makes the members of the contraction a component, some of those
// around it, and the removed nodes that border no other.
func (r *Refiner) growRegion() {
	c := &r.contraction
	c.begin(r.order())
	var rim []node // removed nodes, once for each edge from the region
	var weight int32
	include := func(v node) {
		weight += r.groups[r.nodes[v].group].size
		head := len(c.members)
		for c.add(v); head < len(c.members); head++ {
			for _, u := range r.row(c.members[head]) {
				if r.nodes[u].group == removedGroup {
					rim = append(rim, u)
				} else {
					c.add(u)
				}
			}
		}
	}
	// outside returns a kept neighbour of v that is not in the region.
	outside := func(v node) (node, bool) {
		row := r.row(v)
		first := random.Below(r.rng.Next(), len(row))
		for i := range row {
			r.work++
			if u := row[(first+i)%len(row)]; r.nodes[u].group != removedGroup && !c.has(u) {
				return u, true
			}
		}
		return 0, false
	}

	seed := node(random.Below(r.rng.Next(), int(r.order())))
	if r.nodes[seed].group == removedGroup {
		rim = append(rim, seed)
	} else {
		include(seed)
	}
	wanted := max(smallestRegion, float64(weight)*r.rng.LogUniform(regionFactorLow, regionFactorHigh))
	for next := 0; next < len(rim) && float64(weight) < wanted; {
		// Drawing among the older entries keeps the region compact.
		i := next + random.Below(r.rng.Next(), (len(rim)-next+1)/2)
		rim[next], rim[i] = rim[i], rim[next]
		if len(r.row(rim[next])) == 0 {
			next++
		} else if u, ok := outside(rim[next]); ok {
			include(u)
		} else {
			next++
		}
	}
	slices.Sort(rim)
	for _, v := range slices.Compact(rim) {
		if len(r.row(v)) == 0 {
			continue
		}
		if _, borders := outside(v); !borders {
			c.add(v)
		}
	}
	r.work += moveWork * int64(1+len(c.members))
}

// replaceRegion gives the members of the contraction the state that its refiner has loaded.
func (r *Refiner) replaceRegion(inner *Refiner) {
	members := r.contraction.members
	for _, v := range members {
		if r.nodes[v].group != removedGroup {
			r.drop(v)
		}
	}
	groups := make([]int32, len(inner.groups))
	for i, v := range members {
		if g := inner.nodes[i].group; g != removedGroup {
			if groups[g] == removedGroup {
				groups[g] = r.newGroup()
			}
			r.keep(v, groups[g])
		}
	}
}
