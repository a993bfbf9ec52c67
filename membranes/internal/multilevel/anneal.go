package multilevel

import (
	"math"

	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// annealer moves single vertices between groups, to minimise pairs/λ + cost.
// A proportional-integral controller keeps the cost near its target by the Lagrange multiplier λ.
type annealer struct {
	partition
	rng      random.Source
	work     int64
	timeUsed func(work int64) float64 // see [Plan]

	baseLambda  float64 // the integral term
	perPair     float32 // 1/λ: what a pair is worth in cost
	goal        goal
	gain, drive float64 // of the proportional term; its value

	barriers []barrier
	targets  []int32 // scratch: the groups next to the vertex on trial

	journal             []move // since the best state of this level
	bestPairs, bestCost float64
}

// goal is the range of costs that a level aims at. Within it, λ stays as it is.
type goal struct {
	least, most float64
	strict      bool // a state over the range is never better than one within it
}

// excess returns how far a cost is over the range, or under it.
func (g goal) excess(cost float64) float64 { return cost - max(g.least, min(g.most, cost)) }

// barrier is an estimate from below of what the best move of a vertex costs.
// Most trials end there. It decays, since the weights of the groups and λ drift.
type barrier struct{ height, decay float32 }

type move struct{ vertex, from int32 }

const (
	ownGroup  = -2 // the target of a move into a new group
	noBarrier = -math.MaxFloat32
)

// anneal cools the loaded level from a heat, and ends in the best state that it
// met. λ may fall and rise by the given factors.
func (a *annealer) anneal(goal goal, heat float64, sweeps int, fall, rise float64) {
	h := a.h
	a.barriers = Zeroed(a.barriers, h.vertices())
	for x := range a.barriers {
		a.barriers[x] = barrier{noBarrier, 1}
	}
	a.goal, a.journal, a.bestPairs, a.bestCost = goal, a.journal[:0], a.pairs, a.cost
	cold := min(heat, finalHeat)
	lowest, highest := max(minLambda, a.baseLambda/fall), min(maxLambda, a.baseLambda*rise)
	for sweep := range sweeps {
		if h.size() > clockedSize && a.timeUsed(a.work) >= 1 {
			break
		}
		typical := a.typicalCost()
		a.gain = proportionalGain / math.Sqrt(float64(a.cut+fewCut)) / typical
		a.setLambda()
		done := float64(sweep) / float64(sweeps-1)
		temperature := heat * math.Pow(cold/heat, done/(1-quenchShare))
		if done > 1-quenchShare {
			temperature = cold * math.Pow(deepestQuench, (done-1+quenchShare)/quenchShare)
		}
		a.sweep(float32(typical*temperature), float32(typical*barrierSlack))
		a.baseLambda *= math.Exp(min(integralGain, integralReach/float64(sweeps)) * a.drive)
		a.baseLambda = max(lowest, min(highest, a.baseLambda))
	}
	for i := len(a.journal) - 1; i >= 0; i-- {
		a.groups[a.journal[i].vertex] = a.journal[i].from
	}
}

// typicalCost returns the mean cost of a cut net, or of any net if none is cut.
func (s *partition) typicalCost() float64 {
	if s.cut > 0 {
		return s.cost / float64(s.cut)
	}
	return s.h.cost / float64(max(1, len(s.h.nets)))
}

func (a *annealer) setLambda() {
	a.drive = max(-maxDrive, min(maxDrive, a.gain*a.goal.excess(a.cost)))
	factor := 1 + math.Abs(a.drive)
	if a.drive > 0 {
		factor = 1 / factor
	}
	a.perPair = float32(factor / a.baseLambda)
}

func (a *annealer) sweep(temperature, slack float32) {
	hopeless := hopelessBarrier*temperature + slack
	barriers := a.barriers
	first := random.Below(a.rng.Next(), len(barriers))
	for _, span := range [...][2]int{{first, len(barriers)}, {0, first}} {
		for x := span[0]; x < span[1]; x++ {
			b := &barriers[x]
			if b.height *= b.decay; b.height > hopeless {
				continue
			}
			if allowance := temperature * random.Exponential(a.rng.Next()); b.height <= allowance+slack && a.tryMove(int32(x), allowance) {
				a.setLambda()
				a.record()
			}
		}
	}
	a.work += int64(len(barriers)/3 + 8)
}

// record makes the current state the best if it is.
func (a *annealer) record() {
	value := func(pairs, cost float64) float64 {
		over := a.goal.excess(cost)
		switch {
		case a.goal.strict && over > costTolerance*a.goal.most:
			return pairs + over*maxLambda
		case a.goal.strict:
			return pairs
		case over > 0:
			return pairs + (cost-over+over*overPenalty)*a.baseLambda
		}
		return pairs + (cost-over+over/overPenalty)*a.baseLambda
	}
	if value(a.pairs, a.cost) <= value(a.bestPairs, a.bestCost) {
		a.journal, a.bestPairs, a.bestCost = a.journal[:0], a.pairs, a.cost
	}
}

// tryMove makes the best move of x, if that costs no more than the allowance.
func (a *annealer) tryMove(x int32, allowance float32) bool {
	h, groups, totals, targets := a.h, a.groups, a.totals, a.targets[:0]
	from, nets := groups[x], h.netsOf(x)
	a.work += moveWork + int64(len(nets))
	own := hash(from)
	leaving, newlyCut, border := h.weights[x], float32(0), false
	for _, i := range nets {
		e := &h.nets[i]
		other := e.first
		if other == x {
			other = e.second
		}
		g := groups[other]
		othersAgree := e.size == 2 || e.sum-own == uint64(e.size-1)*hash(g)
		if g == from && othersAgree {
			leaving += e.weight
			newlyCut += e.cost
			continue
		}
		if border = true; g == from || !othersAgree && e.size > plateauPins {
			continue
		}
		t := &totals[g]
		if t.netCost == 0 {
			targets = append(targets, g)
			t.netCost = math.SmallestNonzeroFloat32 * (1 << 24) // marks it as listed
		}
		if othersAgree {
			t.netWeight += e.weight
			t.netCost += e.cost
		}
	}
	a.targets = targets

	var best int32
	var least float32
	if a.limit > 0 {
		best, least = a.bestWithinLimit(x, leaving, newlyCut)
	} else {
		weight, out := float32(h.weights[x]), float32(leaving)
		base := newlyCut - a.perPair*out*(float32(totals[from].weight)-0.5*(out+1))
		best, least = ownGroup, base+a.perPair*0.5*weight*(weight-1)
		if totals[from].vertices == 1 || newlyCut == 0 && h.weights[x] == 0 {
			least = math.MaxFloat32 // the move would change nothing
		}
		for _, g := range targets {
			t := &totals[g]
			in := weight + float32(t.netWeight)
			if change := base - t.netCost + a.perPair*in*(float32(t.weight)+0.5*(in-1)); change < least {
				best, least = g, change
			}
			t.netWeight, t.netCost = 0, 0
		}
	}
	if least > allowance {
		a.barriers[x] = barrier{min(least, newlyCut+hopelessBarrier*allowance+1), barrierDecay}
		if !border && least > interiorShare*newlyCut {
			a.barriers[x].decay = 1
		}
		return false
	}
	if best == ownGroup {
		best = a.newGroup()
	}
	a.move(x, best)
	return true
}

func (a *annealer) move(x, to int32) {
	h, from := a.h, a.groups[x]
	a.journal = append(a.journal, move{x, from})
	a.groups[x] = to
	leaving, entering := h.weights[x], h.weights[x]
	old, now := hash(from), hash(to)
	for _, i := range h.netsOf(x) {
		e := &h.nets[i]
		wasWhole := e.sum == uint64(e.size)*old
		e.sum += now - old
		isWhole := e.sum == uint64(e.size)*now
		if wasWhole {
			leaving += e.weight
			a.cost += float64(e.cost)
			a.cut++
		} else if isWhole {
			entering += e.weight
			a.cost -= float64(e.cost)
			a.cut--
		}
		if !isWhole && (wasWhole || e.size <= plateauPins) {
			fall := e.cost
			if e.size == 2 {
				fall *= 2 // the other pin no longer cuts the net by leaving, and may mend it
			}
			for _, y := range h.pinsOf(e) {
				a.barriers[y] = barrier{a.barriers[y].height - fall, barrierDecay}
			}
			a.work += int64(e.size)
		}
	}
	a.barriers[x] = barrier{noBarrier, 1}
	a.resize(to, entering, 1)
	a.resize(from, -leaving, -1)
	a.work += 2*moveWork + int64(len(h.netsOf(x)))
}
