package multilevel

import "github.com/cndp-actors/cndp-actors/evaluator"

// Reduction is the graph that a search works on, and its relation to the problem.
type Reduction struct {
	Graph
	Exact  []evaluator.Cost // the costs that [Graph.Costs] approximates on a scale of its own
	Origin []node           // the problem's node for each of the graph's
	Free   evaluator.Set    // the problem's nodes that are always removed
}
