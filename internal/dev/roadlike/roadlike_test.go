package roadlike_test

import (
	"slices"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/roadlike"
)

func components(g *evaluator.Graph, removed []evaluator.Node) (count int, pairs int64) {
	seen := make([]bool, g.Nodes())
	for _, v := range removed {
		seen[v] = true
	}
	for start := range evaluator.Node(g.Nodes()) {
		if seen[start] {
			continue
		}
		seen[start] = true
		queue := []evaluator.Node{start}
		for i := 0; i < len(queue); i++ {
			for _, u := range g.Neighbours(queue[i]) {
				if !seen[u] {
					seen[u] = true
					queue = append(queue, u)
				}
			}
		}
		count++
		pairs += int64(len(queue) * (len(queue) - 1) / 2)
	}
	return count, pairs
}

func TestThePlantedCutSeparatesTheDistricts(t *testing.T) {
	for seed := range uint64(30) {
		nodes := roadlike.MinNodes + 37*int(seed*seed)
		network := roadlike.Generate(seed, nodes)
		g, err := network.Graph()
		if err != nil {
			t.Fatal(err)
		}
		if whole, _ := components(g, nil); g.Nodes() != nodes || g.Edges() != len(network.Edges) || whole != 1 {
			t.Errorf("seed %d: %d nodes, %d distinct edges of %d, %d components", seed, g.Nodes(), g.Edges(), len(network.Edges), whole)
		}
		if districts, pairs := components(g, network.Cut); districts != 12 || pairs != network.Pairs {
			t.Errorf("seed %d: the cut leaves %d components and %d pairs, want 12 and %d", seed, districts, pairs, network.Pairs)
		}
		if !slices.Equal(network.Edges, roadlike.Generate(seed, nodes).Edges) {
			t.Errorf("seed %d gave two different networks", seed)
		}
	}
}
