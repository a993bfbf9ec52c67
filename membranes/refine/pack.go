package refine

import (
	"cmp"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// pack chooses a parent for each region. It returns the child that promises
// the fewest pairs within the bound, or nil if none is within it.
func (r *Refiner) pack(a evaluator.Solution, maxCost evaluator.Cost) evaluator.Set {
	x := &r.mixer
	child := evaluator.Solution{Point: a.Point, Removed: slices.Clone(a.Removed)}
	toggle := func(set evaluator.Set, in *region) {
		for _, v := range x.changes[in.first:in.end] {
			set[v>>6] ^= 1 << (v & 63)
		}
	}
	flip := func(in *region) {
		toggle(child.Removed, in)
		child.Point = plus(child.Point, in.step)
		in.step = evaluator.Point{Cost: -in.step.Cost, Pairs: -in.step.Pairs}
	}

	// Start from the cheapest child. What is left to choose are trades of cost for pairs.
	trades := x.regions[:0]
	for _, in := range x.regions {
		if in.step.Compare(evaluator.Point{}) < 0 {
			flip(&in)
		}
		if in.step.Pairs < 0 {
			trades = append(trades, in)
		}
	}
	slices.SortStableFunc(trades, func(p, q region) int {
		return cmp.Compare(float64(p.step.Pairs)*float64(q.step.Cost), float64(q.step.Pairs)*float64(p.step.Cost))
	})
	affordable := 0
	for cost := child.Cost; affordable < len(trades) && cost+trades[affordable].step.Cost <= maxCost; affordable++ {
		cost += trades[affordable].step.Cost
	}
	first := max(0, min(affordable-knapsackWindow/2, len(trades)-knapsackWindow))

	var best evaluator.Set
	for i := 0; i <= len(trades); i++ {
		r.offer(child.Point, child.Removed)
		if i == first {
			open := trades[first:min(len(trades), first+knapsackWindow)]
			choices := knapsack(child.Point, open)
			within := -1
			for within+1 < len(choices) && choices[within+1].Cost <= maxCost {
				within++
			}
			for k, c := range choices {
				if k != within && (!r.harvest.beats(c.Point) || !r.mayCopy()) {
					continue
				}
				set := slices.Clone(child.Removed)
				for j := range open {
					if c.taken>>j&1 != 0 {
						toggle(set, &open[j])
					}
				}
				if r.offer(c.Point, set); k == within {
					best = set
				}
			}
		}
		if i < len(trades) {
			flip(&trades[i])
		}
	}
	return best
}

// choice is a subset of trades, with the point that it leads to.
type choice struct {
	evaluator.Point
	taken uint32
}

// knapsack returns the nondominated subsets of the trades, in rising cost,
// by the algorithm of Nemhauser and Ullmann.
func knapsack(from evaluator.Point, trades []region) []choice {
	list, next := []choice{{Point: from}}, []choice(nil)
	for j, trade := range trades {
		if len(list) > maxChoices {
			break
		}
		next = next[:0]
		add := func(c choice) {
			if len(next) == 0 || c.Pairs < next[len(next)-1].Pairs {
				next = append(next, c)
			}
		}
		without := list
		for _, c := range list {
			with := choice{plus(c.Point, trade.step), c.taken | 1<<j}
			for ; len(without) > 0 && without[0].Compare(with.Point) <= 0; without = without[1:] {
				add(without[0])
			}
			add(with)
		}
		list, next = next, list
	}
	return list
}

func plus(p, q evaluator.Point) evaluator.Point {
	return evaluator.Point{Cost: p.Cost + q.Cost, Pairs: p.Pairs + q.Pairs}
}
