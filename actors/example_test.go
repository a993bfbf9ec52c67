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

func Example() {
	g := simple.NewUndirectedGraph() // the path 1-2-3-4-5
	for id := range simple.Node(4) {
		g.SetEdge(simple.Edge{F: id + 1, T: id + 2})
	}
	result, err := actors.RunGraph(context.Background(), g, nil, config.Default())
	if err != nil {
		log.Fatal(err)
	}
	for _, s := range result.Front {
		fmt.Println(result.Problem.Amount(s.Cost), s.Pairs, result.Nodes(s))
	}
	// Output:
	// 0 10 []
	// 1 2 [3]
	// 2 0 [2 4]
}

func ExampleRunGraph() {
	// A path of seven nodes, 1 to 7. The middle one is the most expensive to remove.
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

func ExampleRun() {
	g, err := evaluator.NewGraph([]string{"mill", "bridge", "port"}, []evaluator.Edge{{0, 1}, {1, 2}})
	if err != nil {
		log.Fatal(err)
	}
	problem, err := evaluator.NewProblem(g, []float64{2, 4.5, 1}, 2) // the port is protected
	if err != nil {
		log.Fatal(err)
	}

	cfg := config.Default()
	cfg.Generations, cfg.Time = 5, time.Minute // whichever comes first ends the run
	result, err := actors.Run(context.Background(), problem, cfg)
	if err != nil {
		log.Fatal(err)
	}
	for _, s := range result.Front {
		fmt.Println(problem.Amount(s.Cost), s.Pairs, result.Nodes(s))
	}
	// Output:
	// 0 3 []
	// 2 1 [mill]
	// 4.5 0 [bridge]
}

func ExampleResult() {
	g := simple.NewUndirectedGraph() // the path 1-2-3-4-5
	for id := range simple.Node(4) {
		g.SetEdge(simple.Edge{F: id + 1, T: id + 2})
	}
	result, err := actors.RunGraph(context.Background(), g, func(int64) float64 { return 1.5 }, config.Default())
	if err != nil {
		log.Fatal(err)
	}

	problem, points := result.Problem, result.Front.Points()
	best := result.Front[evaluator.Within(points, problem.Afford(3))]
	fmt.Println("best within 3:", result.Nodes(best), "at cost", problem.Amount(best.Cost))
	fmt.Println("knee:", result.Nodes(result.Front[evaluator.Knee(points)]))
	fmt.Printf("hypervolume: %.2f\n", problem.HV(points))
	first := evaluator.NewSet(problem.Graph().Nodes(), 0)
	fmt.Println("pairs without the first node:", evaluator.New(problem).Evaluate(first).Pairs)
	// Output:
	// best within 3: [2 4] at cost 3
	// knee: [3]
	// hypervolume: 0.76
	// pairs without the first node: 6
}

func ExampleWithProgress() {
	g := simple.NewUndirectedGraph()
	g.SetEdge(simple.Edge{F: simple.Node(1), T: simple.Node(2)})
	cfg := config.Default()
	cfg.Time = time.Hour

	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	result, err := actors.RunGraph(ctx, g, nil, cfg, actors.WithProgress(func(at actors.Progress) {
		if at.FrontSize >= 2 {
			stop()
		}
	}))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(result.Front), "points; interrupted:", result.Interrupted)
	// Output:
	// 2 points; interrupted: true
}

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
