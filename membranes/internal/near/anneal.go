package near

import (
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// Plan describes one run of simulated annealing.
type Plan struct {
	Bound evaluator.Cost // the most that any set of the walk costs
	Work  int64
	Heat  float64 // the first temperature, as a share of the stake of a typical removed node
}

// walk is an anneal whose moves swap nodes. Its energy is the pairs, less the worth of a little unspent cost.
type walk struct {
	*Searcher
	Plan
	temperature float64
	price       float64 // of unspent cost, in pairs
	reserve     float64 // the most unspent cost that has a price
	trail       []step  // of the present move
	best        evaluator.Solution
}

type step struct {
	node  node
	stake int64
}

// Anneal walks from the present set, which must be within the bound, and goes on from the best that it met. It needs a survey.
func (s *Searcher) Anneal(plan Plan) {
	if len(s.members) == 0 && len(s.ranked) == 0 {
		return
	}
	w := walk{Searcher: s, Plan: plan, best: s.Solution()}
	allowed := s.allow(plan.Work, annealTimeShare)
	typical := w.calibrate()
	for !s.poll() && allowed.used() < 1 {
		w.temperature = typical * math.Pow(cooling, allowed.used())
		for range movesPerTemperature {
			if w.move(); allowed.spent() >= plan.Work || s.poll() {
				break
			}
		}
	}
	s.Load(w.best)
	s.offer()
}

// calibrate counts a sample of the removed nodes, sets the price, and returns the first temperature.
func (w *walk) calibrate() float64 {
	began, size := w.work(), min(len(w.members), calibrationSample)
	var stakes, ratios, costs []float64
	for i := 0; i < size && (i == 0 || w.work()-began < w.Work/calibrationDivisor); i++ {
		v := w.members[i*len(w.members)/size]
		w.note(v, w.stakeOf(v, 0))
		stakes, ratios, costs = append(stakes, float64(w.stake[v])), append(ratios, float64(w.stake[v])/w.cost(v)), append(costs, w.cost(v))
	}
	if size == 0 {
		return 0
	}
	slices.Sort(stakes)
	if w.reserve = slices.Max(costs); slices.Min(costs) < w.reserve {
		w.price = slices.Min(ratios) * w.rng.LogUniform(leastPriceShare, 1)
	}
	// A walk with few trials for each removed node could not repair what heat breaks.
	trials := float64(w.Work) * float64(len(stakes)) / float64(w.work()-began+1) / float64(len(w.members))
	return w.Heat * max(1, stakes[len(stakes)/3]) * min(1, trials/warmTrials)
}

func (w *walk) energy(at evaluator.Point) float64 {
	return float64(at.Pairs) - float64(w.price*min(w.reserve, float64(w.Bound-at.Cost)))
}

// move restores a node, and tries a few others in its place.
func (w *walk) move() {
	w.trail = w.trail[:0]
	w.ticks += moveTicks
	ceiling := w.energy(w.at) + float64(w.temperature*float64(random.Exponential(w.rng.Next())))
	if len(w.members) == 0 || w.at.Cost < w.Bound && w.rng.Float() < fillRate {
		if v := w.promising(); w.replace(v, ceiling, true) {
			w.accept()
		}
		return
	}
	local, rivals := w.rng.Float() < localRate, 1
	if !local {
		rivals = 1 + random.Below(w.rng.Next(), mostRestoreRivals)
	}
	u := w.weakest(rivals)
	if !w.restore(u) {
		return
	}
	for try := 0; try < triesPerMove && w.stake[u] > 0; try++ {
		var v node
		switch {
		case local:
			v = w.beside(u)
		case len(w.members) > 0 && w.rng.Float() < besideOtherRate:
			v = w.beside(w.pick(w.members))
		default:
			v = w.promising()
		}
		if v != u && w.replace(v, ceiling, !local) {
			w.accept()
			return
		}
	}
	if w.energy(w.at) <= ceiling {
		w.accept()
		return
	}
	w.undo(0)
}

// replace removes v, and restores other nodes until it fits. It undoes that, and reports false,
// if the energy ends above the ceiling. A stake is typical unless v is beside a node just restored.
func (w *walk) replace(v node, ceiling float64, typical bool) bool {
	w.moves++
	w.ticks += moveTicks
	if !w.removable(v) || w.problem.Cost(v) > w.Bound {
		return false
	}
	after := evaluator.Point{Cost: w.at.Cost + w.problem.Cost(v), Pairs: w.at.Pairs}
	least := max(1, int64(math.Ceil(w.energy(after)-ceiling)))
	if typical && w.stake[v] != unknown && staleGrowth*float64(w.stake[v]) < float64(least) && w.rng.Float() > doubtRate {
		return false
	}
	stake := w.stakeOf(v, least)
	if typical {
		w.note(v, stake)
	}
	if stake < least || w.stopped() {
		return false
	}
	mark := len(w.trail)
	w.take(v, stake)
	for tries := 0; w.at.Cost > w.Bound && tries < mostRestorations && w.energy(w.at) <= ceiling; tries++ {
		if u := w.weakest(mostRestoreRivals); u != v && !w.restore(u) {
			break
		}
	}
	if w.at.Cost > w.Bound || w.energy(w.at) > ceiling {
		w.undo(mark)
		return false
	}
	w.note(v, stake)
	return true
}

// restore reports false if time has run out.
func (w *walk) restore(u node) bool {
	stake := w.stakeOf(u, 0)
	if w.stopped() {
		return false
	}
	w.note(u, stake)
	w.take(u, stake)
	return true
}

func (w *walk) take(v node, stake int64) {
	w.trail = append(w.trail, step{v, stake})
	w.flip(v, stake)
}

func (w *walk) undo(mark int) {
	for _, s := range slices.Backward(w.trail[mark:]) {
		w.flip(s.node, s.stake)
	}
	w.trail = w.trail[:mark]
}

func (w *walk) accept() {
	if w.at.Pairs < w.best.Pairs || w.at.Pairs == w.best.Pairs && w.at.Cost < w.best.Cost {
		w.best.Point = w.at
		w.ticks += int64(copy(w.best.Removed, w.set))
	}
	if w.at.Cost != w.best.Cost {
		w.offerSometimes()
	}
}
