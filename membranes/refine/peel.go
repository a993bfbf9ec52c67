package refine

import (
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/multilevel"
	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// While most of the graph stays in one component, what counts is how many nodes
// are peeled off it. A peeling anneals just that choice, and removes the neighbours
// of the peeled nodes. Each move flips one node and can be undone by the next, so
// the walk stays in equilibrium far better than one that tracks groups.

// peeling is the state of that anneal.
type peeling struct {
	*Model
	peeled evaluator.Set // kept, and apart from the giant component
	bared  evaluator.Set // nodes whose folded leaves are peeled
	covers []int32       // by node: the peeled among itself, its neighbours, and its leaves as one
	open   []exposure    // by node: its neighbours that nothing covers
	visits int64         // of edges, since the last sweep
	cost   evaluator.Cost
	giant  int32 // the weight of the nodes that nothing covers
	seen   evaluator.Set
	stack  []node

	// barriers holds, for each node, an estimate from below of what its flip costs. Most trials end there.
	barriers []float32
	draws    []float32 // exponential; each sweep reads another stretch of them
	sweeps   int
}

// exposure is the total cost and weight of some nodes.
type exposure struct{ cost, weight float64 }

// prohibitive stands for the cost of a protected node in an exposure, from which it must be subtracted again.
const prohibitive = 1 << 24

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

// annealPeeling starts from the loaded state. It minimises cost + price × giant, where a
// proportional-integral controller sets the price of a node of the giant component.
func (r *Refiner) annealPeeling(bound evaluator.Cost, work int64) evaluator.Set {
	p := &r.peeling
	p.load(&r.grouping)
	best, fewest := slices.Clone(r.set), int64(math.MaxInt64)
	typical := float64(r.at.Cost) / float64(len(r.removed))
	gain := r.rng.LogUniform(peelGainLow, peelGainHigh) / math.Sqrt(float64(len(r.removed)+fewRemoved)) / typical
	basePrice := peelFirstPrice * float64(r.at.Cost) / r.unit / float64(max(1, r.weight-p.giant))
	heat, repulsion := r.rng.LogUniform(peelHeatLow, peelHeatHigh), float32(peelRepulsion*r.rng.Float()*typical/r.unit)
	slack := float32(peelSlack * typical / r.unit)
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
		temperature := float32(typical / r.unit * heat * math.Pow(peelFreeze/heat, done))
		price := float32(basePrice * (1 - drive()))
		draws := p.beginSweep(&r.rng)
		for v := p.nextTrial(0, draws, temperature); v < r.order(); v = p.nextTrial(v+1, draws, temperature) {
			if !p.tryMove(v, price, repulsion, temperature*draws[v], slack) {
				continue
			}
			price = float32(basePrice * (1 - drive()))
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

// load peels all that is not in the largest group. A removed node that no peeled one needs is restored.
func (p *peeling) load(s *grouping) {
	n, largest := int(s.order()), int32(1)
	for g := range s.groups {
		if s.groups[g].size > s.groups[largest].size {
			largest = int32(g)
		}
	}
	p.Model, p.cost, p.giant, p.covers = s.Model, 0, 0, multilevel.Zeroed(p.covers, n)
	p.peeled, p.bared, p.seen = multilevel.Zeroed(p.peeled, len(s.set)), multilevel.Zeroed(p.bared, len(s.set)), multilevel.Zeroed(p.seen, len(s.set))
	p.barriers, p.draws, p.sweeps = multilevel.Zeroed(p.barriers, n), multilevel.Zeroed(p.draws, 2*n), 0
	p.open = multilevel.Zeroed(p.open, n)
	for v := range s.order() {
		p.expose(v, 1)
	}
	for v, at := range s.nodes {
		if p.giant += at.weight; at.group != largest && at.group != removedGroup {
			p.flip(node(v))
		}
	}
	p.visits = 0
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

// tryMove flips v, or else its folded leaves, if that costs no more than the allowance.
func (p *peeling) tryMove(v node, price, repulsion, allowance, slack float32) bool {
	p.visits += moveWork
	effect := p.flipEffect(v, price, repulsion)
	switch {
	case effect <= allowance:
		p.flip(v)
		return true
	case p.graph.Weights[v] > 1:
		return p.tryBare(v, price, allowance)
	}
	p.barriers[v] = effect - slack
	return false
}

// flipEffect returns what it costs to peel v, or to return it. Repulsion is the price of an
// edge between peeled nodes, which stands in for the pairs among them.
func (p *peeling) flipEffect(v node, price, repulsion float32) float32 {
	g, covers := &p.graph, p.covers
	was := int32(p.peeled[v>>6] >> (v & 63) & 1)
	// This is the effect of peeling v, in either case.
	effect := repulsion*float32(covers[v]-was) - g.Costs[v]
	if covers[v] == was {
		effect = -price * float32(g.Weights[v])
	}
	if was == 0 {
		return effect + float32(p.open[v].cost) - price*float32(p.open[v].weight)
	}
	for _, u := range g.Row(v) {
		if covers[u] == 1 {
			effect += g.Costs[u] - price*float32(g.Weights[u])
		}
	}
	p.visits += int64(len(g.Row(v)))
	return -effect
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

// flip peels v, or returns it.
func (p *peeling) flip(v node) {
	change := 1 - 2*int32(p.peeled[v>>6]>>(v&63)&1)
	p.visits += int64(len(p.row(v)))
	p.peeled[v>>6] ^= 1 << (v & 63)
	p.cost -= evaluator.Cost(change) * p.exact[v]
	p.cover(v, change)
	for _, u := range p.row(v) {
		p.cover(u, change)
	}
}

func (p *peeling) cover(v node, change int32) {
	was := p.covers[v]
	p.covers[v], p.barriers[v] = was+change, -math.MaxFloat32
	if was == 2 && change < 0 { // the node that is left to cover v gains more by returning
		for _, u := range p.row(v) {
			if p.peeled.Has(u) {
				p.barriers[u] = -math.MaxFloat32
			}
		}
		p.visits += int64(len(p.row(v)))
	}
	if was == 0 || p.covers[v] == 0 {
		p.cost += evaluator.Cost(change) * p.exact[v]
		p.giant -= change * p.graph.Weights[v]
		p.expose(v, -float64(change))
	}
}

// expose adds v to the exposures of its neighbours if change is 1, and takes it away if that is -1.
func (p *peeling) expose(v node, change float64) {
	cost, weight, row := change*float64(least(p.graph.Costs[v], prohibitive)), change*float64(p.graph.Weights[v]), p.row(v)
	for _, u := range row {
		p.open[u].cost += cost
		p.open[u].weight += weight
		p.barriers[u] = -math.MaxFloat32
	}
	p.visits += int64(len(row))
}

// countPairs returns the pairs, if the giant is in one piece, and the work of counting. It stops once there are enough.
func (p *peeling) countPairs(enough int64) (left, work int64) {
	clear(p.seen)
	left, work = pairs(p.giant), int64(len(p.seen))
	for root := range p.peeled.All() {
		if p.seen.Has(root) {
			continue
		}
		p.seen.Add(root)
		size := int32(0)
		for p.stack = append(p.stack[:0], root); len(p.stack) > 0; {
			v := p.stack[len(p.stack)-1]
			p.stack, size, work = p.stack[:len(p.stack)-1], size+p.graph.Weights[v], work+1+int64(len(p.row(v)))
			for _, u := range p.row(v) {
				if p.peeled.Has(u) && !p.seen.Has(u) {
					p.seen.Add(u)
					p.stack = append(p.stack, u)
				}
			}
		}
		if left += pairs(size); left >= enough {
			break
		}
	}
	return left, work
}

// separator writes the removed nodes into a set.
func (p *peeling) separator(set evaluator.Set) {
	clear(set)
	for v, covers := range p.covers {
		if covers > 0 && !p.peeled.Has(node(v)) {
			set.Add(node(v))
		}
	}
}
