package refine

import (
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Plan describes one anneal of pairs + price × cost, whose price keeps
// adjusting so that the walk hovers at a target cost.
type Plan struct {
	Bound evaluator.Cost // the target, and the most that the result may cost
	Work  int64

	// Heat is the first temperature, as a share of the price of a typical removed node.
	Heat float64

	// Approach is the share of the work during which the target moves from the
	// start's cost to the bound.
	Approach float64
	Lead float64

	// Sway is how far the target swings to either side of the bound once the
	// walk is cold, for the harvest's sake.
	Sway evaluator.Cost
}

// walk is the state of an anneal.
type walk struct {
	grouping
	dice               dice
	price, temperature float32 // in pairs: for a unit of cost, and for luck
	cursor             int     // restorations go round the removed nodes

	trial  uint32
	others []int32
	twigs  []twig
	path []step
}

// Anneal walks from a set, and returns the best solution that it met within the
// bound. If it met none, it returns where it ended.
func (r *Refiner) Anneal(start evaluator.Set, plan Plan) evaluator.Solution {
	r.load(start)
	r.best.Pairs, r.bound = math.MaxInt64, plan.Bound
	if len(r.live) > 0 {
		r.anneal(plan)
	}
	r.regroup()
	r.copied = 0
	r.notice()
	if r.best.Pairs == math.MaxInt64 {
		return evaluator.Solution{Point: r.at, Removed: slices.Clone(r.set)}
	}
	return r.count(slices.Clone(r.best.Removed))
}

func (r *Refiner) anneal(plan Plan) {
	began, from := r.work, float64(r.at.Cost)
	price := r.firstPrice()
	regrouped, asked, pace := r.work, r.work, 0.0
	for {
		if r.work-asked > askEvery {
			asked, pace = r.work, r.hurry(r.work)
		}
		done := max(pace, float64(r.work-began)/float64(plan.Work))
		if done >= 1 {
			return
		}
		typical := 1.0
		if len(r.removed) > 0 {
			typical = float64(r.at.Cost) / r.unit / float64(len(r.removed))
		}
		target := plan.target(from, done)
		r.temperature = float32(plan.temperature(price*typical, done))
		stiffness := kStiff / math.Pow(float64(len(r.removed)+8), kStiffPow) / (typical * r.unit)
		moves := min(2*len(r.removed)+50, 1<<14)
		excess := r.sweep(moves, price, target, stiffness)
		price *= math.Exp(max(-kStep, min(kStep, kGain*excess)))
		price = max(1e-9, min(1e24, price))
		r.debug(done, price, target)
		if r.work-regrouped > kRegroup*r.Size() {
			r.regroup()
			r.notice()
			if kPrune > 0 && r.prune(func() float32 { return float32(price*(1+max(-0.5, min(1, stiffness*(float64(r.at.Cost)-target))))) }) {
				r.notice()
			}
			regrouped = r.work
		}
	}
}

// askEvery is the work between two questions about the time: about a millisecond.
const askEvery = 200_000

func (p Plan) target(from, done float64) float64 {
	bound := float64(p.Bound)
	switch {
	case done < p.Approach:
		return bound + p.Lead*bound*math.Pow(1-done/p.Approach, kRampPow)
	case done > 1-kSway:
		return max(0, bound+float64(p.Sway)*math.Sin(2*math.Pi*(1-done)/kSway))
	}
	return bound
}

// temperature falls geometrically until the number of removed nodes freezes,
// and then quickly on to where single pairs count.
func (p Plan) temperature(nodePrice, done float64) float64 {
	cold := min(kCold, p.Heat)
	if done < 1-kQuench {
		return nodePrice * p.Heat * math.Pow(cold/p.Heat, done/(1-kQuench))
	}
	warm := nodePrice * cold
	return warm * math.Pow(min(1, max(kFloor, 0.3/warm)), (done-1+kQuench)/kQuench)
}

// sweep tries some moves. The price that they see rises with the cost, which
// holds the walk even where the front is concave. It returns the mean of that rise.
func (r *Refiner) sweep(moves int, price, target, stiffness float64) float64 {
	var sum float64
	excess := max(-0.5, min(1, stiffness*(float64(r.at.Cost)-target)))
	r.price = float32(price * (1 + excess))
	for range moves {
		roll, moved := r.dice.roll(), false
		if roll>>24&255 < kRemove || len(r.removed) == 0 {
			moved = r.tryRemove(roll)
		} else {
			if r.cursor++; r.cursor >= len(r.removed) {
				r.cursor = 0
			}
			moved = r.tryRestore(r.removed[r.cursor], roll)
		}
		if moved {
			if excess = stiffness * (float64(r.at.Cost) - target); excess > 1 {
				excess = 1
			} else if excess < -0.5 {
				excess = -0.5
			}
			r.price = float32(price * (1 + excess))
			r.notice()
		}
		sum += excess
	}
	r.moves += int64(moves)
	return sum / float64(moves)
}

// firstPrice guesses the price at which the current state is at rest, from what
// it would cost to restore the removed nodes that are least missed.
func (w *walk) firstPrice() float64 {
	var rates []float64
	for i := 0; i < len(w.removed); i += 1 + len(w.removed)/512 {
		v := w.removed[i]
		w.trial++
		size := int64(w.sites[v].weight)
		added := pairs(int32(size))
		for _, u := range w.row(v) {
			if g := &w.groups[w.sites[u].group]; g.trial != w.trial {
				g.trial = w.trial
				added += size * int64(g.size)
				size += int64(g.size)
			}
		}
		rates = append(rates, (float64(added)+0.5)/float64(w.sites[v].price))
	}
	if len(rates) == 0 {
		return float64(w.at.Pairs)/float64(len(w.live)) + 1
	}
	slices.Sort(rates)
	return kFirst * rates[len(rates)/16]
}
