package refine

import (
	"cmp"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// removal is a kept node with the pairs that removing it alone would save.
type removal struct {
	v    node
	gain float32
}

// Fill spends what a solution leaves of a budget on greedy removals. It works
// in rounds of about two passes each, as many as the work allows and at least one.
func (r *Refiner) Fill(s evaluator.Solution, budget evaluator.Cost, work int64) evaluator.Solution {
	if s.Cost >= budget || r.outOfTime() {
		return s
	}
	r.load(r.inward(s.Removed))
	var options []removal
	for rounds := max(1, work/(2*r.Size())); rounds > 0; rounds-- {
		if options = r.listRemovals(options[:0], budget-r.at.Cost); len(options) == 0 {
			break
		}
		r.removeBest(options, budget, (budget-r.at.Cost)/evaluator.Cost(min(rounds, fillDivisor)), rounds == 1)
		r.regroup()
	}
	return r.outward(evaluator.Solution{Point: r.at, Removed: r.set})
}

// listRemovals lists the nodes within the slack whose removal gains anything. The groups must be fresh from regroup.
func (r *Refiner) listRemovals(options []removal, slack evaluator.Cost) []removal {
	gains := r.barriers // no anneal is under way
	clear(gains)
	for root := range r.order() {
		if at := &r.nodes[root]; at.group != removedGroup && at.slot == 0 {
			r.searchCuts(root, func(v node, branches []branch) int32 {
				gain, _ := r.gainOf(v, branches)
				gains[v] = float32(gain)
				return 0
			})
		}
	}
	for v, at := range r.nodes {
		if at.group == removedGroup || r.exact[v] > slack || r.graph.Protected(node(v)) {
			continue
		}
		size := r.groups[at.group].size
		if gain := max(gains[v], float32(pairs(size)-pairs(size-at.weight))); gain > 0 {
			options = append(options, removal{node(v), gain})
		}
	}
	return options
}

// shortlist drops options that the slack could never reach, which saves sorting them. It judges by a sample.
func (r *Refiner) shortlist(options []removal, slack evaluator.Cost) []removal {
	stride := len(options) / shortlistSample
	if stride < 2 {
		return options
	}
	rate := func(o removal) float32 { return o.gain / r.graph.Costs[o.v] }
	sample := make([]removal, 0, shortlistSample+stride)
	for i := 0; i < len(options); i += stride {
		sample = append(sample, options[i])
	}
	slices.SortFunc(sample, func(a, b removal) int { return cmp.Or(cmp.Compare(rate(b), rate(a)), cmp.Compare(a.v, b.v)) })
	var cost evaluator.Cost
	for _, o := range sample {
		if cost += r.exact[o.v]; cost > shortlistSurplus*(slack/evaluator.Cost(stride)+r.exact[o.v]) {
			// Of the options that tie with this one, as most do, only enough to spend the slack are kept.
			return slices.DeleteFunc(options, func(other removal) bool {
				if rate(other) == rate(o) && slack > 0 {
					slack -= r.exact[other.v]
					return false
				}
				return rate(other) <= rate(o)
			})
		}
	}
	return options
}

// removeBest removes the options that gain most for their cost, at least one, until they cost the quota.
func (r *Refiner) removeBest(options []removal, budget, quota evaluator.Cost, last bool) {
	options = r.shortlist(options, budget-r.at.Cost)
	slices.SortFunc(options, func(a, b removal) int {
		if x, y := b.gain*r.graph.Costs[a.v], a.gain*r.graph.Costs[b.v]; x != y {
			return cmp.Compare(x, y)
		}
		return cmp.Or(cmp.Compare(len(r.row(b.v)), len(r.row(a.v))), cmp.Compare(a.v, b.v))
	})
	r.work += moveWork * int64(len(options))

	// As in any knapsack, one large gain may beat all the bargains that would crowd it out.
	greatest, together, slack := options[0], float32(0), budget-r.at.Cost
	for _, o := range options {
		if o.gain > greatest.gain {
			greatest = o
		}
		if r.exact[o.v] <= slack {
			together, slack = together+o.gain, slack-r.exact[o.v]
		}
	}
	if greatest.gain > together {
		r.drop(greatest.v)
	}

	// Neighbours often owe their gains to the same branch, as along a chain, so they wait for the next round.
	end, seen := r.at.Cost+max(1, quota), evaluator.NewSet(int(r.order()))
	affordable := func(v node) bool { return !r.set.Has(v) && r.at.Cost+r.exact[v] <= budget }
	for _, o := range options {
		if r.at.Cost >= end {
			return
		}
		if affordable(o.v) && !slices.ContainsFunc(r.row(o.v), seen.Has) {
			r.drop(o.v)
		}
		seen.Add(o.v)
	}
	for _, o := range options {
		if last && affordable(o.v) {
			r.drop(o.v)
		}
	}
}
