package order

import (
	"cmp"
	"slices"
)

// balanced orders a part whose nodes are all taken to be removed from one giant
// component, and whose fixed vertices are the pieces that they cut off.
//
// A piece falls only once all its neighbours are gone, so each piece shares its
// weight among them, as evenly for their costs as it can. The loads that result
// approach Sidney's decomposition into the ever denser sets that are best removed
// together. The nodes are restored by rising load, and greedily among like loads.
func (t *task) balanced(p part) []node {
	loads := t.loads(p.graph)
	byLoad := identity(p.nodes())
	slices.SortFunc(byLoad, func(u, v node) int { return cmp.Compare(loads[u], loads[v]) })
	r, tolerance := newGreedy(p.graph, &t.rng, noiseLow), 1+t.rng.LogUniform(loadToleranceLow, loadToleranceHigh)
	for len(byLoad) > 0 {
		like := 1
		for like < len(byLoad) && loads[byLoad[like]] <= tolerance*loads[byLoad[0]] {
			like++
		}
		r.restoreBest(byLoad[:like], t.stop)
		byLoad = byLoad[like:]
	}
	t.work += r.work
	return r.sequence
}

// loads returns the weight that falls with each node, for its cost. In each round,
// a piece divides the share that it gives a neighbour by that neighbour's load.
func (t *task) loads(g *graph) []float64 {
	var pieces []node
	half := g.weight() / 2
	for v := node(g.nodes()); int(v) < len(g.weights); v++ {
		if float64(g.weights[v]) <= half {
			pieces = append(pieces, v)
		}
	}
	shares := slices.Repeat([]float64{1}, len(g.targets))
	loads, next := slices.Repeat([]float64{1}, g.nodes()), make([]float64, g.nodes())
	for round := 0; round < balancingRounds && !t.stop(); round++ {
		for v := range next {
			next[v] = max(leastLoad, float64(g.weights[v]))
		}
		for _, piece := range pieces {
			own, total := shares[g.offsets[piece]:g.offsets[piece+1]], 0.0
			for i, v := range g.row(piece) {
				own[i] = max(leastLoad, own[i]) / loads[v]
				total += own[i]
			}
			scale := float64(g.weights[piece]) / total
			for i, v := range g.row(piece) {
				own[i] *= scale
				next[v] += own[i]
			}
			t.work += int64(len(own))
		}
		for v := range next {
			loads[v] = next[v] / g.costs[v]
		}
	}
	return loads
}
