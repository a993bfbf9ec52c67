package limit

import (
	"math"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// Plan describes one run of simulated annealing on cost + price × overflow.
type Plan struct {
	Limit int
	Work  int64
	Heat  float64 // the first temperature, as a share of the cost of a typical removed node
}

// barrier holds, for a removed node, estimates of what its two moves cost. Most trials end
// there, without a look at the node's edges. They fade, since groups also change far from the node.
type barrier struct{ restore, exchange float32 }

// Anneal walks from a set, which need not meet the limit, and returns the cheapest cut that it met within the limit.
func (s *Solver) Anneal(start evaluator.Set, plan Plan) Cut {
	s.load(start, int32(plan.Limit))
	for _, v := range s.removed {
		s.barriers[v] = barrier{}
	}
	s.best.Cost, s.recorded = math.MaxInt64, 0
	began, asked, regrouped := s.work, s.work, s.work
	var pace float64
	var exchangeCredit, regroupWork int64
	for {
		if s.work-asked > clockInterval {
			asked, pace = s.work, s.timeUsed(s.work)/annealShare
		}
		done := max(pace, float64(s.work-began)/float64(max(1, plan.Work)))
		if done >= 1 {
			break
		}
		s.followPlan(plan, done)
		before := s.work
		s.sweep()
		exchangeCredit += int64(exchangeShare * float64(s.work-before))
		before = s.work
		s.exchange(s.work + exchangeCredit)
		exchangeCredit -= s.work - before
		if float64(s.work-regrouped) > regroupFactor*float64(regroupWork) {
			before = s.work
			s.regroup()
			s.shed()
			s.record()
			regrouped, regroupWork = s.work, s.work-before
		}
	}
	s.repair()
	if s.best.Cost < s.cost {
		s.load(s.best.Removed, s.limit)
		s.restoreFitting()
	}
	return s.snapshot()
}

// typicalCost returns the mean cost of a removed node, on the scale of the graph's costs.
func (s *Solver) typicalCost() float64 {
	if len(s.removed) == 0 {
		return float64(min(1, s.cheapest))
	}
	return float64(s.cost) / float64(len(s.removed)) * float64(s.graph.Costs[s.removed[0]]) / float64(s.graph.Exact[s.removed[0]])
}

// followPlan sets the temperature and the price for the next sweep.
func (s *Solver) followPlan(plan Plan, done float64) {
	typical := s.typicalCost()
	cold := min(freezingHeat, plan.Heat)
	heat := plan.Heat * math.Pow(cold/plan.Heat, done/(1-quenchShare))
	first := min(lastPrice, firstPrice*float64(len(s.removed)+1)/float64(s.weight))
	price := first * math.Pow(lastPrice/first, done/(1-quenchShare))
	if quenched := (done - 1 + quenchShare) / quenchShare; quenched > 0 {
		heat, price = cold*math.Pow(deepestQuench, quenched), lastPrice*math.Pow(finalPrice/lastPrice, min(1, 2*quenched))
	}
	s.temperature, s.price, s.horizon = float32(typical*heat), float32(typical*price), float32(typical)
	s.work += planWork
}

// sweep offers restoration to the removed nodes in turn.
func (s *Solver) sweep() {
	trials := max(fewestTrials, min(mostTrials, len(s.removed)))
	slack := barrierSlack * s.horizon
	cursor := random.Below(s.rng.Next(), len(s.removed))
	for i := 0; i < trials && len(s.removed) > 0; i++ {
		if cursor++; cursor >= len(s.removed) {
			cursor = 0
		}
		v, draw := s.removed[cursor], s.rng.Next()
		allowance, b := s.temperature*random.Exponential(draw), &s.barriers[v]
		if b.restore *= barrierDecay; b.restore <= allowance+slack && s.tryRestore(v, allowance, draw) {
			s.record()
		}
	}
	s.work += int64(trials)
	s.moves += int64(trials)
}

// exchange offers exchanges to random removed nodes, until the work has reached an end.
func (s *Solver) exchange(end int64) {
	slack := barrierSlack * s.horizon
	for ; s.work < end && len(s.removed) > 0; s.work++ {
		draw := s.rng.Next()
		v := s.removed[random.Below(draw, len(s.removed))]
		allowance, b := s.temperature*random.Exponential(draw), &s.barriers[v]
		if b.exchange *= barrierDecay; b.exchange <= allowance+slack && s.tryExchange(v, allowance, draw) {
			s.record()
		}
		s.moves++
	}
}

// record keeps the present state if it is the best within the limit, unless copying would outgrow the other work.
func (s *Solver) record() {
	if s.overflow == 0 && s.cost < s.best.Cost && s.work-s.recorded >= int64(len(s.set)) {
		s.best.Cost, s.best.Removed, s.recorded = s.cost, append(s.best.Removed[:0], s.set...), s.work
	}
}
