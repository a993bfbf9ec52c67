package exact

import (
	"math/bits"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

const (
	maxRemovable = 24
	wordSize     = 64 // a set is one word
)

// enumerate tries every set of the removable nodes, in Gray code order.
func enumerate(p *evaluator.Problem, removable []evaluator.Node, budget evaluator.Cost, proceed func(float64) bool) (evaluator.Front, error) {
	g := p.Graph()
	var rows [wordSize]uint64
	for v := range evaluator.Node(g.Nodes()) {
		rows[v] = evaluator.NewSet(wordSize, g.Neighbours(v)...)[0]
	}
	all := ^uint64(0) >> (wordSize - g.Nodes())
	cheapest := make([]evaluator.Solution, p.IntactPairs()+1) // by pairs
	count := func(removed uint64) int64 { return pairsWithin(&rows, all&^removed) }
	if p.Question() != (evaluator.Question{}) {
		e, set := evaluator.New(p), evaluator.Set{0}
		count = func(removed uint64) int64 {
			set[0] = removed
			return e.Evaluate(set).Pairs
		}
	}
	var removed uint64
	var cost evaluator.Cost
	for i, sets := uint64(1), uint64(1)<<len(removable); ; i++ {
		if cost <= budget {
			pairs := count(removed)
			if best := &cheapest[pairs]; best.Removed == nil || cost < best.Cost {
				*best = evaluator.Solution{Point: evaluator.Point{Cost: cost, Pairs: pairs}, Removed: evaluator.Set{removed}}
			}
		}
		if i == sets {
			break
		}
		if i%(1<<16) == 0 && !proceed(float64(i)/float64(sets)) {
			return nil, errStopped
		}
		v := removable[bits.TrailingZeros64(i)]
		if removed ^= 1 << v; removed>>v&1 == 1 {
			cost += p.Cost(v)
		} else {
			cost -= p.Cost(v)
		}
	}
	var found []evaluator.Solution
	for _, s := range cheapest {
		if s.Removed != nil {
			found = append(found, s)
		}
	}
	return evaluator.NewFront(found), nil
}

func pairsWithin(rows *[wordSize]uint64, left uint64) (pairs int64) {
	for left != 0 {
		size, frontier := 0, left&-left
		for left &^= frontier; frontier != 0; size++ {
			reached := rows[bits.TrailingZeros64(frontier)%wordSize] & left
			frontier, left = frontier&(frontier-1)|reached, left&^reached
		}
		pairs += evaluator.PairsAmong(size)
	}
	return pairs
}
