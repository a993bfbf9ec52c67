package evaluator

import (
	"math"
	"sort"
)

const (
	breakupLevels    = 20
	lastBreakupShare = 0.01
)

// Breakup measures fronts by what it costs to bring the pairs from 100% down to
// 1%. On a large network that stretch takes so little of the total cost that
// [Problem.HV] does not see it.
type Breakup struct {
	levels     []int64 // of pairs, falling; empty if no cost lowers the pairs
	everything float64 // the cost of all nodes that may be removed
	problem    *Problem
}

// NewBreakup returns the measure of a problem. Its shares are of the pairs that
// cost something to separate: those that are left without the free nodes, less
// those that protected nodes hold together.
func NewBreakup(p *Problem) *Breakup {
	n := p.Variables()
	free, removable := NewSet(n), NewSet(n)
	var everything Cost
	for v := range Node(n) {
		if p.Protected(v) {
			continue
		}
		removable.Add(v)
		if everything += p.Cost(v); p.Cost(v) == 0 {
			free.Add(v)
		}
	}
	most, fewest := p.intact, int64(0)
	if free.Len() > 0 || removable.Len() < n {
		e := New(p)
		most, fewest = e.Evaluate(free).Pairs, e.Evaluate(removable).Pairs
	}
	b := &Breakup{everything: p.Amount(everything), problem: p}
	for k := 1; k <= breakupLevels && most > fewest; k++ {
		share := math.Pow(lastBreakupShare, float64(k)/breakupLevels)
		// The nudge keeps a level that is a whole number, such as 1% of 4,500, from being rounded down by one.
		b.levels = append(b.levels, fewest+int64(share*float64(most-fewest)*(1+1e-14)))
	}
	return b
}

// Cost returns the breakup cost of a front, on the scale of [Problem.Amount]:
// the geometric mean of the least cost that reaches each of 20 shares of the
// pairs, from 79% down to 1% in even steps of the logarithm. Less is better.
//
// A level that the front does not reach counts as the cost of all nodes that may
// be removed. The result is 0 only if no cost lowers the pairs.
func (b *Breakup) Cost(front []Point) float64 {
	if len(b.levels) == 0 {
		return 0
	}
	var sum float64
	for _, level := range b.levels {
		cost := b.everything
		if i := sort.Search(len(front), func(i int) bool { return front[i].Pairs <= level }); i < len(front) {
			cost = b.problem.Amount(front[i].Cost)
		}
		sum += math.Log(cost)
	}
	return math.Exp(sum / breakupLevels)
}
