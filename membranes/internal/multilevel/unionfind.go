package multilevel

import "github.com/cndp-actors/cndp-actors/evaluator"

// Components is the components of a graph while its nodes are restored one by
// one, as a union-find structure.
type Components struct {
	graph *Graph
	links []link
	roots []node // around the node last given to AddedPairs
	stamp int32
	read  int32 // keeps the reads of Prefetch from being optimised away
}

type link struct {
	parent int32 // plus 1; minus the size for a root; 0 for a removed node
	stamp  int32
}

// Reset starts from the components of g without the removed nodes, and returns their pairs.
func (c *Components) Reset(g *Graph, removed evaluator.Set) (pairs int64) {
	c.graph, c.links, c.stamp = g, Zeroed(c.links, g.Nodes()), 0
	weightless := false
	for v := range node(g.Nodes()) {
		switch {
		case removed.Has(v):
		case g.Weights[v] == 0 && len(g.Row(v)) > 0:
			weightless = true
		default:
			pairs += c.AddedPairs(v)
			c.Restore(v)
		}
	}
	// A root needs a size, so a node that stands for a link comes after its ends.
	for v := node(0); weightless && int(v) < g.Nodes(); v++ {
		if c.links[v].parent == 0 && !removed.Has(v) {
			pairs += c.AddedPairs(v)
			c.Restore(v)
		}
	}
	return pairs
}

func (c *Components) root(v node) node {
	r := v
	for c.links[r].parent > 0 {
		r = c.links[r].parent - 1
	}
	if r != v {
		c.links[v].parent = r + 1
	}
	return r
}

// Prefetch reads what [Components.AddedPairs] will need for some nodes. These reads do not
// wait for each other, so on a large graph their cache misses overlap.
func (c *Components) Prefetch(nodes []node) {
	g, read := c.graph, c.read
	for _, v := range nodes {
		read += g.Offsets[v] + g.Weights[v] + int32(g.Costs[v])
	}
	for _, v := range nodes {
		if first := int(g.Offsets[v]); first < len(g.Targets) {
			read += g.Targets[first]
		}
	}
	for _, v := range nodes {
		for _, u := range g.Row(v) {
			read += c.links[u].parent
		}
	}
	c.read = read
}

// AddedPairs returns the pairs that restoring v would add.
func (c *Components) AddedPairs(v node) int64 {
	c.stamp++
	c.roots = c.roots[:0]
	size := int64(c.graph.Weights[v])
	added := evaluator.PairsAmong(int(size))
	for _, u := range c.graph.Row(v) {
		if c.links[u].parent == 0 {
			continue
		}
		if r := c.root(u); c.links[r].stamp != c.stamp {
			c.links[r].stamp = c.stamp
			c.roots = append(c.roots, r)
			added -= size * int64(c.links[r].parent)
			size -= int64(c.links[r].parent)
		}
	}
	return added
}

// Restore restores v, which must be the node last given to [Components.AddedPairs].
func (c *Components) Restore(v node) {
	if c.links[v].parent = -c.graph.Weights[v]; len(c.roots) == 0 {
		c.links[v].parent = min(-1, c.links[v].parent)
	}
	for _, r := range c.roots {
		if c.links[r].parent < c.links[v].parent {
			r, v = v, r
		}
		c.links[v].parent += c.links[r].parent
		c.links[r].parent = v + 1
	}
}

// MergedSize returns the size of the component that restoring v would form. The node
// must be the one last given to [Components.AddedPairs].
func (c *Components) MergedSize(v node) int {
	size := c.graph.Weights[v]
	for _, r := range c.roots {
		size -= c.links[r].parent
	}
	return int(size)
}
