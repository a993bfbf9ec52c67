package order

import (
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// dissection is nested dissection: it removes the best of several cuts of a
// component, and goes on in each of the components that this leaves.
type dissection struct {
	*task
	exponent float64 // the area that a component will add is taken to grow with this power of its size
	smallest int     // a component of fewer nodes keeps its order
	fresh    bool    // whether multilevel cycles add to the cuts of the front
}

// dissect rebuilds a connected part from the top.
func (t *task) dissect(p part, fresh bool) []node {
	d := &dissection{task: t, fresh: fresh, exponent: t.rng.LogUniform(exponentLow, exponentHigh)}
	d.smallest = max(smallestDissected, int(float64(p.nodes())/t.rng.LogUniform(depthLow, depthHigh)))
	return d.split(p)
}

func (d *dissection) split(p part) []node {
	cut := d.bestCut(p)
	if cut == nil {
		return p.sequence
	}
	sequence := p.without(p.sequence, cut)
	empty := newComponents(p.graph)
	for _, stretch := range p.group(sequence) {
		if len(stretch) >= d.smallest && d.work < d.mostWork && !d.stop() {
			inner := empty.part(stretch)
			inner.outward(stretch, d.split(inner))
		}
	}
	d.work += splitPasses * p.size()
	return append(sequence, cut...)
}

// bestCut returns a cut in its order of restoration, or nil if none is good enough.
func (d *dissection) bestCut(p part) (best []node) {
	weight := p.weight()
	limit := weight * d.rng.LogUniform(balanceLow, balanceHigh)
	cuttable, unit := p.forCutting()
	own, highest := p.cutTo(limit*d.rng.LogUniform(ownCutDepth, 1)), 0.0
	consider := func(sequence []node) {
		if cut, worth := d.bestEnd(p, sequence, limit); worth > highest {
			best, highest = cut, worth
		}
	}
	if d.rng.Float() < ownCutRate {
		consider(own)
	}
	var tried []int // A set is known by the number of those from it on.
	for range frontCuts {
		if sets := d.front.under(limit * d.rng.LogUniform(frontCutDepth, 1)); len(sets) > 0 && !slices.Contains(tried, len(sets)) && !d.stop() {
			tried = append(tried, len(sets))
			consider(d.merged(p.graph, p.members(sets[0].removed)))
		}
	}
	for i := 0; d.fresh && i < freshCuts; i++ {
		if set := d.separate(cuttable, p.cost(own)/unit*d.rng.LogUniform(targetLow, targetHigh)); set != nil {
			consider(d.merged(p.graph, set))
		}
	}
	if best == nil {
		consider(own)
	}
	return best
}

// bestEnd returns the end of a sequence of restorations whose removal leaves no
// component over the limit and is worth most, and its worth: the area that it
// saves in the components below, over the area under its own steps.
func (d *dissection) bestEnd(p part, sequence []node, limit float64) (end []node, worth float64) {
	d.work += p.size()
	c := newComponents(p.graph)
	largest := c.restoreAllBut(evaluator.NewSet(p.nodes(), sequence...))
	potential := func(root node) float64 { return math.Pow(float64(c.sizes[root]), d.exponent) }
	saved := math.Pow(p.weight(), d.exponent)
	for v, link := range c.links {
		if link == node(v) {
			saved -= potential(link)
		}
	}
	var savings, areas []float64
	var area float64
	for _, v := range sequence {
		if float64(largest) <= limit {
			savings = append(savings, saved)
		}
		c.restore(v)
		largest, saved = max(largest, c.sizes[v]), saved-potential(v)
		for _, root := range c.joined {
			saved += potential(root)
		}
		areas = append(areas, p.costs[v]*float64(c.sizes[v]))
		area += areas[len(areas)-1]
	}
	for i, saved := range savings {
		if saved > worth*area {
			end, worth = sequence[i:], saved/area
		}
		area -= areas[i]
	}
	return end, worth
}
