package order

import (
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/multilevel"
)

type node = evaluator.Node

// graph is a problem of ordering. Its first vertices are the nodes to order. The
// others are fixed: each is a component that is there before the first
// restoration, and no edge joins two of them.
type graph struct {
	objective
	offsets []int32
	targets []node
	weights []int32 // by vertex: the network's nodes that it stands for

	costs  []float64 // by node; positive
	own    []int64   // by node: the pairs within its weight that only it connects
	origin []node    // by node: the problem's variable
}

// objective says what the curve of an order shows.
type objective struct {
	largest bool
	floor   int32 // the size under which no removal brings the largest component
}

func (g *graph) nodes() int        { return len(g.costs) }
func (g *graph) fixed(v node) bool { return int(v) >= len(g.costs) }
func (g *graph) row(v node) []node { return g.targets[g.offsets[v]:g.offsets[v+1]] }

// size is the work of one pass.
func (g *graph) size() int64 { return int64(len(g.weights) + len(g.targets) + 1) }

func pairs(size int32) int64 { return evaluator.PairsAmong(int(size)) }

// setEdges fills the rows from a list that has each edge once.
func (g *graph) setEdges(edges []evaluator.Edge) {
	offsets := make([]int32, len(g.weights)+2)
	for _, e := range edges {
		offsets[e[0]+2]++
		offsets[e[1]+2]++
	}
	for i := 2; i < len(offsets); i++ {
		offsets[i] += offsets[i-1]
	}
	g.targets = make([]node, 2*len(edges))
	for _, e := range edges {
		for end, v := range e {
			g.targets[offsets[v+1]] = e[1-end]
			offsets[v+1]++
		}
	}
	g.offsets = offsets[:len(g.weights)+1]
}

// newGraph returns the graph of the variables that may be removed and cost
// something, and those that cost nothing, which go first in every order.
func newGraph(p *evaluator.Problem) (g *graph, free []node) {
	all := expand(p)
	c := newComponents(all)
	all.objective = objective{largest: p.Question().Largest, floor: 1}
	var movable []node
	for _, v := range all.breadthFirst() {
		switch {
		case int(v) >= p.Variables() || p.Protected(v):
			c.restore(v)
			all.floor = max(all.floor, c.sizes[v])
		case p.Cost(v) == 0:
			free = append(free, v)
		default:
			movable = append(movable, v)
		}
	}
	slices.Sort(free)
	return c.contract(movable), free
}

// expand returns a graph whose first nodes are the problem's variables. A link is
// a node of no weight between its ends, which are numbered after all links.
func expand(p *evaluator.Problem) *graph {
	network, first := p.Graph(), 0
	edges := network.Links()
	if p.Question().Links {
		first = p.Variables()
		halves := make([]evaluator.Edge, 0, 2*first)
		for link, ends := range edges {
			halves = append(halves, evaluator.Edge{node(link), node(first) + ends[0]}, evaluator.Edge{node(link), node(first) + ends[1]})
		}
		edges = halves
	}
	n := first + network.Nodes()
	g := &graph{weights: make([]int32, n), costs: make([]float64, n), own: make([]int64, n), origin: identity(n)}
	for v := first; v < n; v++ {
		g.weights[v] = 1
	}
	for v := range node(p.Variables()) {
		g.costs[v] = float64(p.Cost(v))
	}
	g.setEdges(edges)
	return g
}

// breadthFirst lists the vertices so that neighbours are close in memory.
func (g *graph) breadthFirst() []node {
	seen, queue := evaluator.NewSet(len(g.weights)), make([]node, 0, len(g.weights))
	visit := func(v node) {
		if !seen.Has(v) {
			seen.Add(v)
			queue = append(queue, v)
		}
	}
	for root := range node(len(g.weights)) {
		head := len(queue)
		for visit(root); head < len(queue); head++ {
			for _, u := range g.row(queue[head]) {
				visit(u)
			}
		}
	}
	return queue
}

func identity(n int) []node {
	all := make([]node, n)
	for v := range all {
		all[v] = node(v)
	}
	return all
}

// cost returns the cost of some nodes.
func (g *graph) cost(nodes []node) (total float64) {
	for _, v := range nodes {
		total += g.costs[v]
	}
	return total
}

var protectedCost = float32(math.Inf(1))

// forCutting returns the graph as package multilevel takes it, and the cost that is 1 there.
func (g *graph) forCutting() (cuttable *multilevel.Graph, unit float64) {
	for _, cost := range g.costs {
		unit += cost / float64(g.nodes())
	}
	cuttable = &multilevel.Graph{Offsets: g.offsets, Targets: g.targets, Weights: g.weights, Costs: slices.Repeat([]float32{protectedCost}, len(g.weights))}
	for v, cost := range g.costs {
		cuttable.Costs[v] = float32(cost / unit)
	}
	return cuttable, unit
}
