package membranes

import (
	"math"
	"math/rand/v2"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/limit"
)

// ladder carries a cut to other limits, by one short anneal for each.
type ladder struct {
	solver   *limit.Solver
	random   *rand.Rand
	known    []evaluator.Point // the front to beat
	most     evaluator.Cost    // the budget
	floor    int               // the lowest limit that can be met
	stepWork int64             // the most for one anneal
	harvest  []evaluator.Solution
}

func (l *ladder) spent() int64 {
	work, _ := l.solver.Spent()
	return work
}

func (l *ladder) late() bool { return l.solver.TimeUsed() >= lateShare }

// offer harvests a cut if it beats the known front, and reports whether it does.
func (l *ladder) offer(c limit.Cut) bool {
	i := evaluator.Within(l.known, c.Cost)
	if i < 0 || c.Cost > l.most || c.Point().Pairs >= l.known[i].Pairs {
		return false
	}
	l.harvest = append(l.harvest, l.solver.Export(c))
	return true
}

// descend offers the nested cuts below one, for as long as they beat the known front now and then.
func (l *ladder) descend(start limit.Cut) {
	end := descentShare * float64(start.Cost)
	for c := range l.solver.Descent(start) {
		if l.offer(c) {
			end = descentShare * float64(c.Cost)
		}
		if float64(c.Cost) <= end || l.solver.TimeUsed() >= 1 {
			return
		}
	}
}

// explore steps from a cut to lower and to higher limits in turn, until the work
// has reached an end. It gives up a direction that keeps missing the known front.
func (l *ladder) explore(start limit.Cut, end int64) {
	at, misses := [2]limit.Cut{start, start}, [2]int{}
	for side := l.random.IntN(2); min(misses[0], misses[1]) < mostMisses && l.spent() < end && !l.late(); side = 1 - side {
		from := at[side]
		// A step changes the cost by about one node, or by a small share if the nodes are many.
		share := max(leastStep, 1/float64(from.Removed.Len()+1)) * stepLow * math.Pow(stepHigh/stepLow, l.random.Float64())
		size := from.Largest + max(1, int(share*float64(from.Largest)))
		if side == 0 {
			size = min(from.Largest-1, int(float64(from.Largest)/(1+share)))
		}
		if misses[side] >= mostMisses || size < l.floor || side == 1 && from.Cost == 0 {
			misses[side] = mostMisses
			continue
		}
		at[side] = l.solver.Polish(from.Removed, size, l.stepWork)
		if misses[side]++; l.offer(at[side]) {
			misses[side] = 0
		}
	}
}

// fit searches from a cut for the lowest limit that the budget can meet, until the work has reached
// an end. It returns the best cut that it finds within the budget, or else the fallback.
// With cycles, a limit far from the last is tried by cutting the graph afresh.
func (l *ladder) fit(start, fallback limit.Cut, end int64, cycles bool) limit.Cut {
	var within, beyond limit.Cut // the nearest to the budget on either side
	at, stride := start, 1.0
	for first := true; ; first = false {
		if at.Cost > l.most {
			beyond = at
		} else if l.offer(at); within.Removed == nil || at.Largest <= within.Largest {
			within = at
		}
		size, ok := l.nextSize(within, beyond, stride)
		if !ok || !first && l.spent() >= end || l.late() {
			break
		}
		set := at.Removed
		if far := math.Abs(math.Log(float64(size)/float64(at.Largest))) > farStep; far && cycles {
			if set = l.solver.Cycle(size); set == nil {
				break
			}
		} else if within.Removed != nil && beyond.Removed != nil && l.random.IntN(2) == 0 {
			set = within.Removed
		}
		at, stride = l.solver.Polish(set, size, l.stepWork), stride*strideGrowth
	}
	if within.Removed == nil {
		for within = range l.solver.Descent(beyond) {
			if within.Cost <= l.most {
				break
			}
		}
		if fallback.Largest < within.Largest {
			return fallback
		}
	}
	return within
}

// nextSize guesses the limit at which the cost meets the budget, from the cuts on either side of it. One may be missing.
func (l *ladder) nextSize(within, beyond limit.Cut, stride float64) (size int, ok bool) {
	logRatio := func(a, b evaluator.Cost) float64 { return math.Log((float64(a) + 0.5) / (float64(b) + 0.5)) }
	step := func(from limit.Cut) int {
		change := sizeElasticity * logRatio(from.Cost, l.most)
		least := firstStep / float64(from.Removed.Len()+1)
		return int(float64(from.Largest) * math.Exp(math.Copysign(min(longestStep, stride*max(least, math.Abs(change))), float64(from.Cost-l.most)-0.5)))
	}
	switch {
	case within.Removed == nil:
		return max(beyond.Largest+1, step(beyond)), true
	case beyond.Removed == nil || beyond.Largest >= within.Largest:
		return max(l.floor, min(within.Largest-1, step(within))), within.Largest > l.floor
	}
	share := max(leastShare, min(1-leastShare, logRatio(l.most, within.Cost)/logRatio(beyond.Cost, within.Cost)))
	size = within.Largest - max(1, int(share*float64(within.Largest-beyond.Largest)))
	return size, size > beyond.Largest
}
