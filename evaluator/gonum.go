package evaluator

import (
	"slices"
	"strconv"

	"gonum.org/v1/gonum/graph"
)

// FromGonum copies a gonum graph, without its directions and edge weights.
// Nodes are placed in the order of their gonum IDs, and named by them.
func FromGonum(g graph.Graph) (*Graph, error) {
	keys := sortedIDs(g)
	ids := make([]string, len(keys))
	var edges []Edge
	for v, key := range keys {
		ids[v] = strconv.FormatInt(key, 10)
		for to := g.From(key); to.Next(); {
			u, _ := slices.BinarySearch(keys, to.Node().ID())
			edges = append(edges, Edge{Node(v), Node(u)})
		}
	}
	return NewGraph(ids, edges)
}

// ProblemFromGonum returns the problem on [FromGonum] of g in which removing
// the node with the ID id costs cost(id), or 1 if cost is nil.
func ProblemFromGonum(g graph.Graph, cost func(id int64) float64) (*Problem, error) {
	copied, err := FromGonum(g)
	if err != nil {
		return nil, err
	}
	var costs []float64
	if cost != nil {
		for _, id := range sortedIDs(g) {
			costs = append(costs, cost(id))
		}
	}
	return NewProblem(copied, costs)
}

func sortedIDs(g graph.Graph) []int64 {
	var ids []int64
	for nodes := g.Nodes(); nodes.Next(); {
		ids = append(ids, nodes.Node().ID())
	}
	slices.Sort(ids)
	return ids
}
