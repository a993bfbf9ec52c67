package components

import (
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// minor is a graph reduced for a range of sets. Its first vertices are the
// open nodes, which some of the sets remove and others keep. Each further
// vertex is a block: a component of the nodes that all the sets keep. No edge
// joins two blocks, so only open nodes have rows.
type minor struct {
	open    []evaluator.Node
	blocks  []int32 // their sizes
	offsets []int32
	targets []int32
	settled Summary // the blocks that touch no open node, and so are whole components for every set

	graph *evaluator.Graph // holds the rows instead, before the first reduction
}

func whole(g *evaluator.Graph) *minor {
	m := &minor{graph: g, open: make([]evaluator.Node, g.Nodes())}
	for v := range m.open {
		m.open[v] = evaluator.Node(v)
	}
	return m
}

func (m *minor) row(v int32) []int32 {
	if m.graph != nil {
		return m.graph.Neighbours(v)
	}
	return m.targets[m.offsets[v]:m.offsets[v+1]]
}

// reducer holds one core's scratch memory.
type reducer struct {
	levels      []*minor
	some, every evaluator.Set // the nodes that some of the sets remove, and that all do
	kept        evaluator.Set // the vertices that no set removes
	parent      []int32       // of a kept vertex; at a root, minus the block's size
	place       []int32       // of a vertex in the new minor, or -1
	opened      []int32       // the vertices that stay open
	lastRow     []int32       // the last row that named each new block
}

// reduce fills to with the minor of from for some of its sets, and returns it.
func (r *reducer) reduce(from *minor, sets []evaluator.Set, to *minor) *minor {
	*to = minor{open: to.open[:0], blocks: to.blocks[:0], offsets: to.offsets[:0], targets: to.targets[:0], settled: from.settled}
	r.classify(from, sets, to)
	r.merge(from)
	r.link(from, to)
	for v := range r.kept.All() {
		if r.parent[v] < 0 && r.place[v] < 0 {
			to.settled.add(-r.parent[v])
		}
	}
	return to
}

func (r *reducer) classify(from *minor, sets []evaluator.Set, to *minor) {
	r.some, r.every = append(r.some[:0], sets[0]...), append(r.every[:0], sets[0]...)
	for _, s := range sets[1:] {
		for i, word := range s {
			r.some[i] |= word
			r.every[i] &= word
		}
	}
	n := len(from.open) + len(from.blocks)
	r.parent, r.place, r.opened = filled(r.parent, n, -1), filled(r.place, n, -1), r.opened[:0]
	r.kept = filled(r.kept, (n+63)/64, 0)
	for v, node := range from.open {
		switch {
		case !r.some.Has(node):
			r.kept.Add(int32(v))
		case !r.every.Has(node):
			r.place[v] = int32(len(to.open))
			to.open, r.opened = append(to.open, node), append(r.opened, int32(v))
		}
	}
	for i, size := range from.blocks {
		v := len(from.open) + i
		r.kept.Add(int32(v))
		r.parent[v] = -size
	}
}

// merge unites the kept vertices that an edge joins.
func (r *reducer) merge(from *minor) {
	for v := range r.kept.All() {
		if int(v) >= len(from.open) {
			return
		}
		a := r.root(v)
		for _, u := range from.row(v) {
			if u < v || !r.kept.Has(u) {
				continue
			}
			if b := r.root(u); a != b {
				if r.parent[b] < r.parent[a] {
					a, b = b, a
				}
				r.parent[a] += r.parent[b]
				r.parent[b] = a
			}
		}
	}
}

// link writes the rows of the nodes that stay open, and the blocks that they name.
func (r *reducer) link(from, to *minor) {
	entries := 0
	for _, v := range r.opened {
		entries += len(from.row(v))
	}
	r.lastRow = r.lastRow[:0]
	to.offsets = append(slices.Grow(to.offsets, len(r.opened)+1), 0)
	to.targets = slices.Grow(to.targets, entries)
	open := int32(len(to.open))
	for _, v := range r.opened {
		for _, u := range from.row(v) {
			if r.kept.Has(u) {
				u = r.root(u)
				if r.place[u] < 0 {
					r.place[u] = open + int32(len(to.blocks))
					to.blocks, r.lastRow = append(to.blocks, -r.parent[u]), append(r.lastRow, -1)
				}
				last := &r.lastRow[r.place[u]-open]
				if *last == v {
					continue
				}
				*last = v
			}
			if r.place[u] >= 0 {
				to.targets = append(to.targets, r.place[u])
			}
		}
		to.offsets = append(to.offsets, int32(len(to.targets)))
	}
}

func (r *reducer) root(v int32) int32 {
	parent := r.parent
	for parent[v] >= 0 {
		if above := parent[parent[v]]; above >= 0 {
			parent[v] = above
		}
		v = parent[v]
	}
	return v
}

func filled[S ~[]E, E int32 | uint64](s S, n int, value E) S {
	s = slices.Grow(s[:0], n)[:n]
	for i := range s {
		s[i] = value
	}
	return s
}
