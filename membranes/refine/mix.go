package refine

import (
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/multilevel"
)

// mixer is the scratch memory of [Refiner.Mix].
type mixer struct {
	parents [2]labelling
	visited evaluator.Set
	changes []node
	regions []region
}

// labelling is a solution's true components.
type labelling struct {
	group []int32 // by node
	size  []int32 // by group
	match []int32 // by group: the other parent's group that is nearly the same large component, or removedGroup
}

// region is a part of the graph in which a child can follow either parent,
// whatever it does elsewhere.
type region struct {
	first, end int             // its nodes on which the parents differ, in changes
	step       evaluator.Point // the effect of changing them all
}

// Mix recombines two solutions by partition crossover, and returns the best child within the bound;
// if there is none, it returns a. Children at other costs go to the harvest.
//
// Without the nodes that both parents remove, the graph falls into regions.
// Costs and pairs add up over regions, so choosing a parent for each is a knapsack problem.
func (r *Refiner) Mix(a, b evaluator.Solution, maxCost evaluator.Cost) evaluator.Solution {
	best := a
	consider := func(s evaluator.Solution) {
		if s.Cost <= maxCost && (best.Cost > maxCost || s.Pairs < best.Pairs || s.Pairs == best.Pairs && s.Cost < best.Cost) {
			best = s
		}
	}
	consider(b)
	if slices.Equal(a.Removed, b.Removed) || r.outOfTime() {
		return best
	}
	x := &r.mixer
	a.Removed = r.inward(a.Removed)
	r.label(&x.parents[0], a.Removed)
	r.label(&x.parents[1], r.inward(b.Removed))
	for again := true; again && !r.outOfTime(); again = !r.outOfTime() && r.matchComponents() {
		r.findRegions()
		if child := r.pack(a, maxCost); child != nil {
			consider(r.outward(r.count(child)))
		}
	}
	return best
}

func (r *Refiner) label(l *labelling, set evaluator.Set) {
	r.load(set)
	l.group = multilevel.Zeroed(l.group, len(r.nodes))
	for v := range r.order() {
		l.group[v] = r.nodes[v].group
	}
	l.size = l.size[:0]
	for _, g := range r.groups {
		l.size = append(l.size, g.size)
	}
	l.match = append(l.match[:0], make([]int32, len(l.size))...)
}

// matchComponents pairs up the large components that the parents nearly share, and
// reports whether there are any that were not known.
//
// A giant component ties the whole graph into one region. But one node more or
// less in it always changes the pairs by about its size, so the part that a
// matched pair shares can separate regions too, with a small error.
func (r *Refiner) matchComponents() (found bool) {
	a, b := &r.mixer.parents[0], &r.mixer.parents[1]
	shared := map[[2]int32]int32{}
	var last [2]int32
	var run int32
	for v := range r.order() {
		pair := [2]int32{a.group[v], b.group[v]}
		if min(a.size[pair[0]], b.size[pair[1]]) < matchSize {
			continue
		}
		if pair != last {
			shared[last] += run
			last, run = pair, 0
		}
		run += r.graph.Weights[v]
	}
	shared[last] += run
	for pair, size := range shared { // only one pair can hold most of a component, so the map's order does not matter
		larger := max(a.size[pair[0]], b.size[pair[1]])
		if float64(size) > matchShare*float64(larger) && size < larger && a.match[pair[0]] == removedGroup {
			a.match[pair[0]], b.match[pair[1]], found = pair[1], pair[0], true
		}
	}
	return found
}

// findRegions lists the regions in which the parents differ, each with the
// effect of following the second parent and not the first.
func (r *Refiner) findRegions() {
	x := &r.mixer
	a, b := &x.parents[0], &x.parents[1]
	x.visited = append(x.visited[:0], make(evaluator.Set, len(r.set))...)
	x.changes, x.regions = x.changes[:0], x.regions[:0]
	differs := func(v node) bool { return (a.group[v] == removedGroup) != (b.group[v] == removedGroup) }
	for seed := range r.order() {
		if x.visited.Has(seed) || !differs(seed) {
			continue
		}
		found := region{first: len(x.changes)}
		x.visited.Add(seed)
		for queue := append(r.queue[:0], seed); len(queue) > 0; queue = queue[1:] {
			v := queue[0]
			found.step.Pairs += int64(r.graph.Weights[v]) * (b.share(v, a) - a.share(v, b))
			if differs(v) {
				x.changes = append(x.changes, v)
				if b.group[v] == removedGroup {
					found.step.Cost += r.exact[v]
				} else {
					found.step.Cost -= r.exact[v]
				}
			}
			for _, u := range r.row(v) {
				// Both parents remove u, or both keep it in matched components.
				if separates := a.match[a.group[u]] == b.group[u] && b.match[b.group[u]] == a.group[u]; !separates && !x.visited.Has(u) {
					x.visited.Add(u)
					queue = append(queue, u)
				}
			}
		}
		found.end, found.step.Pairs = len(x.changes), found.step.Pairs/2
		x.regions = append(x.regions, found)
	}
	r.work += r.Size()
}

// share returns twice one node's share of the pairs of v's component. In a matched
// component, that is the effect of one node more or less at the two parents' mean size.
func (l *labelling) share(v node, other *labelling) int64 {
	g := l.group[v]
	if match := l.match[g]; match != removedGroup {
		return int64(l.size[g]+other.size[match]) - 1
	}
	return int64(max(0, l.size[g]-1))
}
