package load_test

import (
	"context"
	"fmt"
	"log"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/actors/load"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

func ExampleFile() {
	ctx := context.Background()
	farms, err := load.File(ctx, "docs/example/links.csv", "-weights", "docs/example/costs.csv")
	if err != nil {
		log.Fatal(err)
	}
	cfg := config.Default()
	cfg.Schedule, cfg.Generations, cfg.Effort = config.Lockstep, 3, 200_000
	cfg.Budget = new(7.0)
	result, err := actors.Run(ctx, farms.Problem, cfg)
	if err != nil {
		log.Fatal(err)
	}
	best := result.Front[len(result.Front)-1]
	fmt.Printf("%q leaves %d of %d pairs\n", result.Nodes(best), best.Pairs, farms.Problem.IntactPairs())
	// Output:
	// ["Alder Farm" "Dunmoor" "Long Acre"] leaves 990 of 1275 pairs
}

func ExampleSaved() {
	run, err := load.Saved("runs/farms")
	if err != nil {
		log.Fatal(err)
	}
	best, err := run.Solution(evaluator.Within(run.Points, run.Problem.Afford(2)))
	if err != nil {
		log.Fatal(err)
	}
	question := run.Problem.Question()
	fmt.Println(question.Counted()+":", question.Value(best.Pairs))
	for v := range best.Removed.All() {
		fmt.Println("remove the", question.Element(), run.Problem.Name(v))
	}
	// Output:
	// connected pairs: 1176
	// remove the node Dunmoor
}

func ExampleFile_largest() {
	ctx := context.Background()
	farms, err := load.File(ctx, "docs/example/links.csv", "-objective", "largest")
	if err != nil {
		log.Fatal(err)
	}
	cfg := config.Default()
	cfg.Schedule, cfg.Generations, cfg.Effort = config.Lockstep, 3, 200_000
	cfg.Largest = config.Limit{Nodes: 14}
	result, err := actors.Run(ctx, farms.Problem, cfg)
	if err != nil {
		log.Fatal(err)
	}
	best := result.Front[len(result.Front)-1]
	fmt.Println(best.Removed.Len(), "closures leave no component over", farms.Problem.Question().Value(best.Pairs))
	// Output:
	// 3 closures leave no component over 13
}

func ExampleFile_links() {
	ctx := context.Background()
	farms, err := load.File(ctx, "docs/example/links.csv", "-remove", "links")
	if err != nil {
		log.Fatal(err)
	}
	cfg := config.Default()
	cfg.Schedule, cfg.Generations, cfg.Effort = config.Lockstep, 3, 200_000
	cfg.Budget = new(2.0)
	result, err := actors.Run(ctx, farms.Problem, cfg)
	if err != nil {
		log.Fatal(err)
	}
	best := result.Front[len(result.Front)-1]
	fmt.Printf("%q leaves %d pairs\n", result.Links(best), best.Pairs)
	// Output:
	// [["Northgate Market" "River Depot"] ["Moor Road Depot" "Eastfield Market"]] leaves 715 pairs
}

func ExampleFile_hops() {
	ctx := context.Background()
	farms, err := load.File(ctx, "docs/example/links.csv", "-hops", "2")
	if err != nil {
		log.Fatal(err)
	}
	cfg := config.Default()
	cfg.Schedule, cfg.Generations, cfg.Effort = config.Lockstep, 3, 200_000
	cfg.Budget = new(1.0)
	result, err := actors.Run(ctx, farms.Problem, cfg)
	if err != nil {
		log.Fatal(err)
	}
	best := result.Front[len(result.Front)-1]
	fmt.Println(result.Nodes(best), "leaves", best.Pairs, "of", farms.Problem.IntactPairs(), farms.Problem.Question().Counted())
	// Output:
	// [Southbank Market] leaves 174 of 217 pairs within 2 hops
}

func Example_order() {
	ctx := context.Background()
	farms, err := load.File(ctx, "docs/example/links.csv")
	if err != nil {
		log.Fatal(err)
	}
	steps, err := actors.Order(ctx, farms.Problem, nil, 1)
	if err != nil {
		log.Fatal(err)
	}
	removed, judge := evaluator.NewSet(farms.Problem.Variables()), evaluator.New(farms.Problem)
	for _, v := range steps[:3] {
		removed.Add(v)
		fmt.Println(farms.Problem.Name(v), "leaves", judge.Evaluate(removed).Pairs)
	}
	// Output:
	// Southbank Market leaves 757
	// Northgate Market leaves 440
	// Eastfield Market leaves 175
}
