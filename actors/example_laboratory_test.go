package actors_test

import (
	"context"
	"fmt"
	"log"
	"time"

	"gonum.org/v1/gonum/graph/simple"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// stubborn is the built-in rules, but for membranes that never adopt an offspring.
type stubborn struct{ membranes.Rules }

func (stubborn) Adopts(membranes.Subproblem, membranes.Individual, *membranes.Offspring) bool {
	return false
}

func ExampleWithRules() {
	g := simple.NewUndirectedGraph() // the path 1-2-3-4-5
	for id := range simple.Node(4) {
		g.SetEdge(simple.Edge{F: id + 1, T: id + 2})
	}
	cfg := config.Default()
	cfg.Generations = 3
	rules := actors.WithRules(func(p *evaluator.Problem, resolved config.Config) membranes.Rules {
		return stubborn{membranes.New(p, resolved)}
	})
	result, err := actors.RunGraph(context.Background(), g, nil, cfg, rules)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Divisions, "divisions,", result.Adoptions, "fusions adopted")
	// Output:
	// 48 divisions, 0 fusions adopted
}

func ExampleWithNetwork() {
	g := simple.NewUndirectedGraph() // the path 1-2-3-4-5
	for id := range simple.Node(4) {
		g.SetEdge(simple.Edge{F: id + 1, T: id + 2})
	}
	cfg := config.Default()
	cfg.Generations, cfg.Clock = 3, config.VirtualClock

	// Every message takes 2 ms on average, and half of the offers of fusion are lost.
	network := actors.WithNetwork(func(m actors.Transit) (delay time.Duration, lost bool) {
		delay = time.Duration(m.Rand.ExpFloat64() * float64(2*time.Millisecond))
		return delay, m.Type == trace.Fuse && m.Rand.Float64() < 0.5
	})
	result, err := actors.RunGraph(context.Background(), g, nil, cfg, network)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Divisions, "divisions; messages were lost:", result.Dropped > 0)
	// Output:
	// 48 divisions; messages were lost: true
}
