package report

import (
	"encoding/binary"
	"math"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
)

// pageNetwork is the type Network of page/network.js.
//
// The page calls what can be removed an element, and what it draws a vertex. Of a whole graph, the vertices are the
// nodes. Of a larger one it lists only some elements, and each piece that is left without all of those is one vertex.
// Either way, the elements are the first vertices or, if links are removed, the first edges.
type pageNetwork struct {
	Whole    bool `json:"whole"`
	Elements int  `json:"elements"`
	Vertices int  `json:"vertices"` // 0 if the page holds no graph

	// Names are joined by line feeds, which escaped text never holds. They are
	// those of the nodes of a whole graph, and else those of the elements.
	IDs    string `json:"ids"`
	Labels string `json:"labels"`

	Costs     []byte  `json:"costs"`     // of the elements, as little-endian doubles; just one if all are equal
	Protected numbers `json:"protected"` // elements, as the gaps between them
	Degrees   numbers `json:"degrees"`   // of the listed nodes, unless the graph is whole
	Sizes     numbers `json:"sizes"`     // of the vertices, unless the graph is whole
	Edges     numbers `json:"edges"`     // signed: one end less that of the edge before, then the other end less the first

	edges    int
	lastFrom evaluator.Node
}

// numbers is a list of varints, which JSON holds in base 64.
type numbers []byte

func (n *numbers) add(x int)       { *n = binary.AppendUvarint(*n, uint64(x)) }
func (n *numbers) addSigned(x int) { *n = binary.AppendVarint(*n, int64(x)) }

func (n *pageNetwork) addEdge(from, to evaluator.Node) {
	n.Edges.addSigned(int(from - n.lastFrom))
	n.Edges.addSigned(int(to - from))
	n.edges, n.lastFrom = n.edges+1, from
}

// wholeNetwork describes the graph as it is.
func (r *Run) wholeNetwork() *pageNetwork {
	p, g := r.Problem, r.Problem.Graph()
	n := &pageNetwork{Whole: true, Vertices: g.Nodes(), Edges: make(numbers, 0, 4*g.Edges())}
	n.describe(p, fullSet(p.Variables()))
	nodes := fullSet(g.Nodes())
	n.IDs = joinNames(nodes, g.ID)
	if r.Labels != nil {
		n.Labels = joinNames(nodes, r.label)
	}
	// This is also the order of the variables when links are removed.
	for v := range evaluator.Node(g.Nodes()) {
		for _, u := range g.Neighbours(v) {
			if u > v {
				n.addEdge(v, u)
			}
		}
	}
	return n
}

// contractedNetwork describes the listed elements, and the pieces between them unless those take too many edges.
func (r *Run) contractedNetwork(listed evaluator.Set, within graphSize) *pageNetwork {
	p, g := r.Problem, r.Problem.Graph()
	n := &pageNetwork{IDs: joinNames(listed, p.Name)}
	n.describe(p, listed)
	vertexOf := make([]evaluator.Node, g.Nodes())
	addVertex := func(members []evaluator.Node) {
		for _, v := range members {
			vertexOf[v] = evaluator.Node(n.Vertices)
		}
		n.Sizes.add(len(members))
		n.Vertices++
	}
	if p.Question().Links {
		if r.Labels != nil {
			n.Labels = joinNames(listed, r.linkLabel)
		}
		evaluator.New(p).Components(listed, addVertex)
		for v := range listed.All() {
			n.addEdge(vertexOf[p.Link(v)[0]], vertexOf[p.Link(v)[1]])
		}
	} else {
		if r.Labels != nil {
			n.Labels = joinNames(listed, r.label)
		}
		for v := range listed.All() {
			n.Degrees.add(g.Degree(v))
			addVertex([]evaluator.Node{v})
		}
		evaluator.New(p).Components(listed, addVertex)
		n.joinListedNodes(g, listed, vertexOf, within.edges)
	}
	if n.Vertices > within.nodes || n.edges > within.edges {
		n.Vertices, n.Sizes, n.Edges = 0, nil, nil
	}
	return n
}

// joinListedNodes adds each edge of a listed node to a later vertex once. It stops soon after the limit.
func (n *pageNetwork) joinListedNodes(g *evaluator.Graph, listed evaluator.Set, vertexOf []evaluator.Node, limit int) {
	joinedTo := make([]evaluator.Node, n.Vertices) // one more than the latest vertex
	for v := range listed.All() {
		if n.edges > limit {
			return
		}
		from := vertexOf[v]
		for _, u := range g.Neighbours(v) {
			if to := vertexOf[u]; to > from && joinedTo[to] != from+1 {
				joinedTo[to] = from + 1
				n.addEdge(from, to)
			}
		}
	}
}

// describe adds the costs and the protection of the elements.
func (n *pageNetwork) describe(p *evaluator.Problem, elements evaluator.Set) {
	first, equal, lastProtected := evaluator.Cost(-1), true, 0
	for v := range elements.All() {
		if p.Protected(v) {
			n.Protected.add(n.Elements - lastProtected)
			lastProtected = n.Elements
		}
		if n.Elements++; first < 0 {
			first = p.Cost(v)
		}
		equal = equal && p.Cost(v) == first
	}
	for v := range elements.All() {
		if n.Costs = binary.LittleEndian.AppendUint64(n.Costs, math.Float64bits(p.Amount(p.Cost(v)))); equal {
			break
		}
	}
}

func (r *Run) label(v evaluator.Node) string { return r.Labels[v] }

// linkLabel names a link by the labels of its ends, where they have them.
func (r *Run) linkLabel(link evaluator.Node) string {
	var names [2]string
	for i, v := range r.Problem.Link(link) {
		if names[i] = r.Labels[v]; names[i] == "" {
			names[i] = r.Problem.Graph().ID(v)
		}
	}
	return names[0] + " – " + names[1]
}

func joinNames(members evaluator.Set, name func(evaluator.Node) string) string {
	var joined strings.Builder
	for v := range members.All() {
		joined.WriteString(escape.Short(name(v), maxName))
		joined.WriteByte('\n')
	}
	return joined.String()
}

func fullSet(n int) evaluator.Set {
	set := evaluator.NewSet(n)
	for v := range evaluator.Node(n) {
		set.Add(v)
	}
	return set
}
