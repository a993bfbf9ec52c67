package order

import (
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

const none = -1

// components is the components of a graph while its nodes are restored, as a
// union-find structure. The root of a component is its last-restored node.
type components struct {
	*graph
	links  []node  // by vertex: towards the root, or none while it is removed
	sizes  []int32 // by root
	joined []node  // the roots that the last restoration united

	numbers []node // scratch for contract: by vertex, its number in the new graph plus 1
}

// newComponents starts with every node removed.
func newComponents(g *graph) *components {
	c := &components{graph: g, links: identity(len(g.weights)), sizes: slices.Clone(g.weights)}
	c.removeAll()
	return c
}

func (c *components) removeAll() {
	for v := range node(len(c.links)) {
		c.links[v] = v
	}
	for v := range c.nodes() {
		c.links[v] = none
	}
}

func (c *components) root(v node) node {
	links := c.links
	for links[v] != v {
		links[v] = links[links[v]]
		v = links[v]
	}
	return v
}

// restore puts a node back, and returns the pairs that this adds.
func (c *components) restore(v node) (added int64) {
	size, joined := c.weights[v], c.joined[:0]
	c.links[v], added = v, c.own[v]
	for _, u := range c.row(v) {
		if c.links[u] == none {
			continue
		}
		if r := c.root(u); r != v {
			c.links[r], joined = v, append(joined, r)
			added += int64(size) * int64(c.sizes[r])
			size += c.sizes[r]
		}
	}
	c.sizes[v], c.joined = size, joined
	return added
}

// restoreAllBut restores the nodes outside a set, and returns the size of the largest component that they form.
func (c *components) restoreAllBut(removed evaluator.Set) (largest int32) {
	for v := range node(c.nodes()) {
		if !removed.Has(v) {
			c.restore(v)
			largest = max(largest, c.sizes[v])
		}
	}
	return largest
}

// border is a component next to the nodes that are being contracted.
type border struct {
	root, last node // last is the latest of those nodes that it touches
	touches    int32
	vertex     node
}

// contract returns the problem of ordering some removed nodes, before any other
// is restored. Its node i is nodes[i]. A component that touches only one of them
// becomes a part of its weight, and the other components become fixed vertices.
func (c *components) contract(nodes []node) *graph {
	if c.numbers == nil {
		c.numbers = make([]node, len(c.links))
	}
	n := len(nodes)
	g := &graph{objective: c.objective, weights: make([]int32, n), costs: make([]float64, n), own: make([]int64, n), origin: make([]node, n)}
	for i, v := range nodes {
		c.numbers[v] = node(i + 1)
		g.weights[i], g.costs[i], g.own[i], g.origin[i] = c.weights[v], c.costs[v], c.own[v], c.origin[v]
	}
	borders, contacts, edges := c.scan(nodes)
	busiest := none
	for i := range borders {
		b := &borders[i]
		c.numbers[b.root] = 0
		if size := c.sizes[b.root]; b.touches == 1 {
			g.own[b.last] += int64(g.weights[b.last]) * int64(size)
			g.weights[b.last] += size
		} else {
			b.vertex, g.weights = node(len(g.weights)), append(g.weights, size)
		}
		if busiest == none || b.touches > borders[busiest].touches {
			busiest = i
		}
	}
	for _, v := range nodes {
		c.numbers[v] = 0
	}

	// An edge between two neighbours of one component connects nothing more. Around a giant component, most edges are such.
	beside := evaluator.NewSet(n)
	for _, contact := range contacts {
		if int(contact[1]) == busiest {
			beside.Add(contact[0])
		}
	}
	edges = slices.DeleteFunc(edges, func(e evaluator.Edge) bool { return beside.Has(e[0]) && beside.Has(e[1]) })
	for _, contact := range contacts {
		if b := borders[contact[1]]; b.touches > 1 {
			edges = append(edges, evaluator.Edge{contact[0], b.vertex})
		}
	}
	g.setEdges(edges)
	return g
}

// scan returns the components next to some numbered nodes, each pair of a node
// and such a component once, and the edges among the nodes.
func (c *components) scan(nodes []node) (borders []border, contacts, edges []evaluator.Edge) {
	for i, v := range nodes {
		for _, u := range c.row(v) {
			if c.links[u] == none {
				if other := c.numbers[u] - 1; other > node(i) {
					edges = append(edges, evaluator.Edge{node(i), other})
				}
				continue
			}
			r := c.root(u)
			if c.numbers[r] == 0 {
				borders = append(borders, border{root: r, last: none})
				c.numbers[r] = node(len(borders))
			}
			if b := &borders[c.numbers[r]-1]; b.last != node(i) {
				b.last, b.touches = node(i), b.touches+1
				contacts = append(contacts, evaluator.Edge{node(i), c.numbers[r] - 1})
			}
		}
	}
	return borders, contacts, edges
}

// part is some nodes of a graph as a problem of their own.
type part struct {
	*graph
	outer    []node // by node: its number in the graph that the part came from
	sequence []node // the order in which its nodes came
}

// part contracts a sequence of removed nodes, and keeps their order in memory.
func (c *components) part(sequence []node) part {
	p := part{outer: slices.Clone(sequence), sequence: make([]node, len(sequence))}
	slices.Sort(p.outer)
	p.graph = c.contract(p.outer)
	for i, v := range p.outer {
		c.numbers[v] = node(i)
	}
	for i, v := range sequence {
		p.sequence[i], c.numbers[v] = c.numbers[v], 0
	}
	return p
}

// outward writes a sequence of the part in the numbers of the outer graph.
func (p part) outward(into, sequence []node) {
	for i, v := range sequence {
		into[i] = p.outer[v]
	}
}

// group reorders the start of a sequence, so that the nodes of each component
// that it forms are together. It returns those stretches.
func (g *graph) group(start []node) (stretches [][]node) {
	c := newComponents(g)
	for _, v := range start {
		c.restore(v)
	}
	places := make([]int32, g.nodes()) // by root: first its count of nodes, then its next place
	for _, v := range start {
		places[c.root(v)]++
	}
	var end int32
	for _, v := range start {
		if count := places[v]; count > 0 {
			stretches = append(stretches, start[end:end+count])
			places[v], end = end, end+count
		}
	}
	for _, v := range slices.Clone(start) {
		r := c.root(v)
		start[places[r]] = v
		places[r]++
	}
	return stretches
}
