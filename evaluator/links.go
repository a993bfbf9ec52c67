package evaluator

import (
	"math/bits"
	"slices"
)

// Links returns the graph's edges in rising order, each with its lower end first.
// A problem that removes links has its variables in this order.
func (g *Graph) Links() []Edge {
	links := make([]Edge, 0, g.Edges())
	for v := range Node(g.Nodes()) {
		for _, u := range g.Neighbours(v) {
			if v < u {
				links = append(links, Edge{v, u})
			}
		}
	}
	return links
}

// numberLinks makes the graph's links the problem's variables.
func (p *Problem) numberLinks() {
	g := p.graph
	p.links, p.linkAt = g.Links(), make([]Node, len(g.targets))
	next := slices.Clone(g.offsets) // Rows are sorted, so the links fill each of them in order.
	for i, link := range p.links {
		for _, end := range link {
			p.linkAt[next[end]] = Node(i)
			next[end]++
		}
	}
}

// Link returns the ends of a variable, the lower first. The problem must remove links.
func (p *Problem) Link(v Node) Edge { return p.links[v] }

// LinksAt returns the variables that join a node to each of its [Graph.Neighbours].
// The problem must remove links, and the caller must not change the slice.
func (p *Problem) LinksAt(v Node) []Node { return p.linkAt[p.graph.offsets[v]:p.graph.offsets[v+1]] }

// LinkBetween returns the variable that joins two nodes, if there is one. The problem must remove links.
func (p *Problem) LinkBetween(u, v Node) (Node, bool) {
	i, found := slices.BinarySearch(p.graph.Neighbours(u), v)
	if !found {
		return 0, false
	}
	return p.LinksAt(u)[i], true
}

// componentsWithoutLinks is [Evaluator.Components] for a set of links.
func (e *Evaluator) componentsWithoutLinks(removed Set, visit func(members []Node)) {
	p, seen := e.problem, e.seen
	clear(seen)
	e.markPadding()
	for i := range seen {
		for ^seen[i] != 0 {
			queue := append(e.queue[:0], Node(i<<6+bits.TrailingZeros64(^seen[i])))
			seen.Add(queue[0])
			for head := 0; head < len(queue); head++ {
				links := p.LinksAt(queue[head])
				for k, u := range p.graph.Neighbours(queue[head]) {
					if !seen.Has(u) && !removed.Has(links[k]) {
						seen.Add(u)
						queue = append(queue, u)
					}
				}
			}
			visit(queue)
		}
	}
}
