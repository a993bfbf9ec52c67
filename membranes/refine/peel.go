package refine

import (
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// While most of the graph stays in one component, what counts is how many nodes
// are peeled off it. A peeling anneals just that choice, and removes the neighbours
// of the peeled nodes. Each move flips one node and can be undone by the next, so
// the walk stays in equilibrium far better than one that tracks groups.

// Peel anneals the part of a start that is cut off from its largest component, and polishes the best
// solution that it met within the bound. The model must not be one of links.
func (r *Refiner) Peel(start evaluator.Set, bound evaluator.Cost, work int64) evaluator.Solution {
	r.load(r.inward(start))
	if len(r.removed) == 0 || len(r.groups) == 1 {
		return r.outward(r.descend(evaluator.Solution{Point: r.at, Removed: slices.Clone(r.set)}, bound, bound))
	}
	best := r.annealPeeling(bound, int64(peelShare*float64(work)))
	plan := Plan{Bound: bound, Work: int64((1-peelShare)*float64(work)) + 1, Heat: r.rng.LogUniform(peelPolishLow, peelPolishHigh)}
	return r.outward(r.descend(r.annealFrom(best, plan, true), bound, bound))
}

// peelTerms is what a peeling's moves are judged by, in the units of the model's costs.
type peelTerms struct {
	price       float32 // of a node of the giant component
	pairWeight  float32 // how many times a pair among the peeled nodes counts
	temperature float32
	slack       float32 // by which a barrier is lower than its flip's last cost
}

// annealPeeling starts from the loaded state. It minimises cost + price × giant, with a term for the pairs
// among the peeled nodes. A proportional-integral controller sets the price.
func (r *Refiner) annealPeeling(bound evaluator.Cost, work int64) evaluator.Set {
	p := &r.peeling
	p.load(&r.grouping)
	best, fewest := slices.Clone(r.set), int64(math.MaxInt64)
	typical := float64(r.at.Cost) / float64(len(r.removed))
	gain := r.rng.LogUniform(peelGainLow, peelGainHigh) / math.Sqrt(float64(len(r.removed)+fewRemoved)) / typical
	basePrice := peelFirstPrice * float64(r.at.Cost) / r.unit / float64(max(1, r.weight-p.giant))
	heat := r.rng.LogUniform(peelHeatLow, peelHeatHigh)
	terms := peelTerms{pairWeight: float32(r.rng.LogUniform(peelPairWeightLow, peelPairWeightHigh)), slack: float32(peelSlack * typical / r.unit)}
	smallest := int32(peelGiantShare * float64(p.giant))
	drive := func() float64 {
		if p.giant < smallest { // Peeling everything costs nothing, and must not look like a way to meet the bound.
			return 1
		}
		return max(-1, min(1, gain*float64(p.cost-bound)))
	}

	var counting int64 // the work of exact counts, which must not outgrow that of the moves
	for began, asked, pace, priced := r.work, r.work, 0.0, false; ; {
		if r.work-asked > clockInterval {
			asked, pace = r.work, r.timeUsed(r.work)/annealShare/peelShare
		}
		done := max(pace, float64(r.work-began)/float64(work+1))
		if done >= 1 {
			return best
		}
		if !priced && done > peelPricingShare { // The first price is a guess, at which the walk has lost its start.
			p.load(&r.grouping)
			priced = true
		}
		terms.temperature = float32(typical / r.unit * heat * math.Pow(peelFreeze/heat, done))
		terms.price = float32(basePrice * (1 - drive()))
		draws := p.beginSweep(&r.rng)
		for v := p.nextTrial(0, draws, terms.temperature); v < r.order(); v = p.nextTrial(v+1, draws, terms.temperature) {
			if !p.tryMove(v, &terms, draws[v], &r.rng) {
				continue
			}
			terms.price = float32(basePrice * (1 - drive()))
			if p.cost <= bound && pairs(p.giant) < fewest && done > peelCountingStart && int64(peelCountingDivisor)*counting < r.work-began {
				left, spent := p.countPairs(fewest)
				if counting += spent; left < fewest {
					fewest = left
					p.separator(best)
				}
			}
		}
		basePrice *= 1 - peelIntegralGain*drive()
		r.work, r.moves, p.visits = r.work+int64(r.order())/peelSweepDivisor+moveWork+p.visits, r.moves+int64(r.order()), 0
	}
}

// beginSweep returns a draw for each node. Now and then it renews them, and drops the barriers, since the price drifts.
func (p *peeling) beginSweep(rng *random.Source) []float32 {
	n := len(p.barriers)
	if p.sweeps%peelRenewalSweeps == 0 {
		for i := range p.draws {
			p.draws[i] = random.Exponential(rng.Next())
		}
		for v := range p.barriers {
			p.barriers[v] = -math.MaxFloat32
		}
		p.visits += int64(len(p.draws))
	}
	p.sweeps++
	return p.draws[random.Below(rng.Next(), n):][:n]
}

// nextTrial returns the first node from v on whose draw passes its barrier, or the number of nodes.
func (p *peeling) nextTrial(v node, draws []float32, temperature float32) node {
	barriers, i := p.barriers[:len(draws)], uint(v)
	for i < uint(len(draws)) && barriers[i] > temperature*draws[i] {
		i++
	}
	return node(i)
}

// tryMove flips v, or else its folded leaves, if that passes the Metropolis test. The pairs that a flip
// joins take a search to count, so they get a second test of their own, as in delayed acceptance.
func (p *peeling) tryMove(v node, terms *peelTerms, draw float32, rng *random.Source) bool {
	p.visits += moveWork
	effect, allowance := p.flipEffect(v, terms.price), terms.temperature*draw
	if effect > allowance {
		if p.graph.Weights[v] > 1 {
			return p.tryBare(v, terms.price, allowance)
		}
		p.barriers[v] = effect - terms.slack
		return false
	}
	if !p.peeled.Has(v) && p.covers[v] > 0 {
		// A node of the giant stands for about as many pairs as the giant has nodes.
		joined := terms.price * terms.pairWeight * float32(p.joinedPairs(v)) / float32(p.giant+1)
		if joined > terms.temperature*random.Exponential(rng.Next()) {
			return false
		}
	}
	p.flip(v)
	return true
}

// tryBare peels the leaves that are folded into v, or returns them.
func (p *peeling) tryBare(v node, price, allowance float32) bool {
	change := 1 - 2*int32(p.bared[v>>6]>>(v&63)&1)
	if p.graph.Protected(v) || p.covers[v]+min(0, change) == 0 && float32(change)*(p.graph.Costs[v]-price*float32(p.graph.Weights[v])) > allowance {
		return false
	}
	p.bared[v>>6] ^= 1 << (v & 63)
	p.cover(v, change)
	return true
}
