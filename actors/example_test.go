package actors_test

import (
	"context"
	"fmt"
	"log"

	"gonum.org/v1/gonum/graph/simple"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/config"
)

func ExampleRunGraph() {
	// A path of seven nodes, 1 to 7. The middle one is the dearest to remove.
	g := simple.NewUndirectedGraph()
	for id := 1; id < 7; id++ {
		g.SetEdge(simple.Edge{F: simple.Node(id), T: simple.Node(id + 1)})
	}
	costs := map[int64]float64{1: 9, 2: 2, 3: 1, 4: 5, 5: 3, 6: 2.5, 7: 9}

	result, err := actors.RunGraph(context.Background(), g, func(id int64) float64 { return costs[id] }, config.Default())
	if err != nil {
		log.Fatal(err)
	}
	for _, s := range result.Front {
		fmt.Printf("cost %3.1f leaves %2d pairs: remove %v\n", result.Problem.Amount(s.Cost), s.Pairs, result.Nodes(s))
	}
	// Output:
	// cost 0.0 leaves 21 pairs: remove []
	// cost 1.0 leaves  7 pairs: remove [3]
	// cost 3.0 leaves  6 pairs: remove [2 3]
	// cost 3.5 leaves  2 pairs: remove [3 6]
	// cost 5.5 leaves  1 pairs: remove [2 3 6]
	// cost 8.5 leaves  0 pairs: remove [2 3 5 6]
}
