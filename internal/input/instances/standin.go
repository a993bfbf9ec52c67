package instances

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/graph/graphs/gen"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// model draws a graph on the nodes 0 to nodes-1, with about that many edges.
// Its result must not depend on the order of a map or on the processor.
type model func(nodes, edges int, rng *rand.Rand) (*evaluator.Graph, error)

// StandIn generates a graph of the published one's family and node count, with
// its edge count to within 1%. It is the same on every machine.
func (in Instance) StandIn() (*evaluator.Graph, error) {
	if in.model == nil {
		return nil, fmt.Errorf("%s has no stand-in", in.Name)
	}
	rng := rand.New(rand.NewPCG(uint64(in.Nodes), uint64(in.Edges)))
	for {
		g, err := in.model(in.Nodes, in.Edges, rng)
		if err != nil || 100*max(g.Edges()-in.Edges, in.Edges-g.Edges()) <= in.Edges {
			return g, err
		}
	}
}

// preferentialTree is the Barabási–Albert model with one edge for each new node.
func preferentialTree(nodes, _ int, rng *rand.Rand) (*evaluator.Graph, error) {
	tree := simple.NewUndirectedGraph()
	if err := gen.PreferentialAttachment(tree, nodes, 1, rng); err != nil {
		return nil, err
	}
	return evaluator.FromGonum(tree)
}

// randomEdges is the Erdős–Rényi model. The published graphs have no isolated
// node, so it draws on a few more nodes and drops those that get no edge.
func randomEdges(nodes, edges int, rng *rand.Rand) (*evaluator.Graph, error) {
	for {
		drawn := simple.NewUndirectedGraph()
		if err := gen.Gnm(drawn, nodes+nodes/15, edges, rng); err != nil {
			return nil, err
		}
		g, err := evaluator.FromGonum(drawn)
		if err != nil {
			return nil, err
		}
		if kept, list := withoutIsolated(g); kept == nodes {
			return numbered(nodes, list)
		}
	}
}

func withoutIsolated(g *evaluator.Graph) (nodes int, edges []evaluator.Edge) {
	place := make([]evaluator.Node, g.Nodes())
	for v := range evaluator.Node(g.Nodes()) {
		place[v] = evaluator.Node(nodes)
		nodes += min(1, g.Degree(v))
		for _, u := range g.Neighbours(v) {
			if u < v {
				edges = append(edges, evaluator.Edge{place[u], place[v]})
			}
		}
	}
	return nodes, edges
}

// smallWorld is the Watts–Strogatz model: a ring lattice in which some edges
// get a new end. gen.SmallWorldsBB is not used because its graphs have no ring.
func smallWorld(rewired float64) model {
	return func(nodes, edges int, rng *rand.Rand) (*evaluator.Graph, error) {
		reach := (edges + nodes/2) / nodes
		var list []evaluator.Edge
		for v := range nodes {
			for step := 1; step <= reach; step++ {
				u := (v + step) % nodes
				if rng.Float64() < rewired {
					u = rng.IntN(nodes)
				}
				list = append(list, evaluator.Edge{evaluator.Node(v), evaluator.Node(u)})
			}
		}
		return numbered(nodes, list)
	}
}

// forestFire is the forest fire model without directions. A new node links to
// an old one and to all that a fire reaches from there; a burning node lights
// one more neighbour for as long as draws of the given probability succeed.
func forestFire(spread float64) model {
	return func(nodes, _ int, rng *rand.Rand) (*evaluator.Graph, error) {
		var list []evaluator.Edge
		neighbours := make([][]evaluator.Node, nodes)
		for v := evaluator.Node(1); int(v) < nodes; v++ {
			burnt := []evaluator.Node{rng.Int32N(v)}
			for i := 0; i < len(burnt); i++ {
				for rng.Float64() < spread {
					fuel := slices.DeleteFunc(slices.Clone(neighbours[burnt[i]]),
						func(u evaluator.Node) bool { return slices.Contains(burnt, u) })
					if len(fuel) > 0 {
						burnt = append(burnt, fuel[rng.IntN(len(fuel))])
					}
				}
			}
			neighbours[v] = burnt
			for _, u := range burnt {
				neighbours[u] = append(neighbours[u], v)
				list = append(list, evaluator.Edge{u, v})
			}
		}
		return numbered(nodes, list)
	}
}

func numbered(nodes int, edges []evaluator.Edge) (*evaluator.Graph, error) {
	ids := make([]string, nodes)
	for v := range ids {
		ids[v] = strconv.Itoa(v)
	}
	return evaluator.NewGraph(ids, edges)
}
