package evaluator

import (
	"slices"
	"strconv"

	"gonum.org/v1/gonum/graph"
)

// FromGonum copies a gonum graph, without its directions and edge weights.
// Nodes are placed in the order of their gonum IDs, and named by them.
func FromGonum(g graph.Graph) (*Graph, error) {
	var keys []int64
	for nodes := g.Nodes(); nodes.Next(); {
		keys = append(keys, nodes.Node().ID())
	}
	slices.Sort(keys)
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
