package describe

import (
	"math/rand/v2"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Work is counted in visits to a node or to an edge's end.
const (
	exactClusteringWork = 5e7
	exactPathWork       = 2e8
	sampledPathWork     = 5e7

	clusteringSamples = 200_000 // the standard error is at most 0.5/sqrt of this
	fewestPathSamples = 8
)

func seeded() *rand.Rand { return rand.New(rand.NewPCG(1, 1)) }

// articulationPoints counts the nodes whose removal splits their component, by
// Hopcroft and Tarjan's search with a stack of its own.
func articulationPoints(g *evaluator.Graph) int {
	type frame struct {
		node      evaluator.Node
		next, low int32
	}
	var stack []frame
	var clock int32
	order, cuts := make([]int32, g.Nodes()), evaluator.NewSet(g.Nodes())
	enter := func(v evaluator.Node) {
		clock++
		order[v], stack = clock, append(stack, frame{node: v, low: clock})
	}
	for root := range evaluator.Node(g.Nodes()) {
		if order[root] != 0 {
			continue
		}
		branches := 0
		for enter(root); len(stack) > 0; {
			top := &stack[len(stack)-1]
			if neighbours := g.Neighbours(top.node); int(top.next) < len(neighbours) {
				u := neighbours[top.next]
				if top.next++; order[u] == 0 {
					enter(u)
				} else {
					top.low = min(top.low, order[u])
				}
				continue
			}
			if stack = stack[:len(stack)-1]; len(stack) == 0 {
				break
			}
			parent := &stack[len(stack)-1]
			if parent.low = min(parent.low, top.low); parent.node == root {
				branches++
			}
			if top.low >= order[parent.node] && (parent.node != root || branches > 1) {
				cuts.Add(parent.node)
			}
		}
	}
	return cuts.Len()
}

// clustering returns the mean, over all nodes, of the share of a node's pairs
// of neighbours that are joined. A node without such a pair counts as 0.
func clustering(g *evaluator.Graph, mostWork float64) (mean float64, samples int) {
	var work float64
	for v := range evaluator.Node(g.Nodes()) {
		work += float64(g.Degree(v)) * float64(g.Degree(v))
	}
	if work > mostWork {
		return sampledClustering(g), clusteringSamples
	}
	near := evaluator.NewSet(g.Nodes())
	for v := range evaluator.Node(g.Nodes()) {
		neighbours, joined := g.Neighbours(v), 0
		for _, u := range neighbours {
			for _, w := range g.Neighbours(u) {
				if near.Has(w) {
					joined++
				}
			}
			near.Add(u)
		}
		for _, u := range neighbours {
			near.Delete(u)
		}
		mean += float64(joined) / float64(max(1, evaluator.PairsAmong(len(neighbours))))
	}
	return mean / float64(g.Nodes()), 0
}

// sampledClustering tries a random pair of neighbours of each random node.
func sampledClustering(g *evaluator.Graph) float64 {
	rng, joined := seeded(), 0
	for range clusteringSamples {
		neighbours := g.Neighbours(evaluator.Node(rng.IntN(g.Nodes())))
		if d := len(neighbours); d > 1 {
			i := rng.IntN(d)
			if _, ok := slices.BinarySearch(g.Neighbours(neighbours[i]), neighbours[(i+1+rng.IntN(d-1))%d]); ok {
				joined++
			}
		}
	}
	return float64(joined) / clusteringSamples
}

// meanPathLength returns the mean distance between connected nodes. If sampled,
// it searches from random nodes until the work is spent, and says from how many.
func meanPathLength(g *evaluator.Graph, sampled bool, work int) (mean float64, samples int) {
	var queue []evaluator.Node
	var total, pairs float64
	seen := evaluator.NewSet(g.Nodes())
	for i, source := range seeded().Perm(g.Nodes()) {
		if sampled && work < 0 && i >= fewestPathSamples {
			samples = i
			break
		}
		queue = append(queue[:0], evaluator.Node(source))
		seen.Add(queue[0])
		for from, distance := 0, 1; from < len(queue); distance++ {
			level := queue[from:]
			from = len(queue)
			for _, v := range level {
				work -= 1 + g.Degree(v)
				for _, u := range g.Neighbours(v) {
					if !seen.Has(u) {
						seen.Add(u)
						queue = append(queue, u)
					}
				}
			}
			total += float64(distance) * float64(len(queue)-from)
		}
		pairs += float64(len(queue) - 1)
		for _, v := range queue {
			seen.Delete(v)
		}
	}
	return total / max(1, pairs), samples
}
