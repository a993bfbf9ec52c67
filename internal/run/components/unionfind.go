package components

import (
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/run/delta"
)

// largeSize is the size from which components are listed one by one. Smaller
// ones are only counted, so a summary takes about largeSize + nodes/largeSize steps.
const largeSize = 256

// batchSize is the number of nodes that are restored together.
const batchSize = 128

// unionFind holds the components of the nodes that are present. It unites by
// size and does not compress paths, so that unions can be undone.
type unionFind struct {
	problem *evaluator.Problem
	graph   *evaluator.Graph
	parent  []int32 // at a root, minus the component's size
	unions  []union
	small   [largeSize]int32 // the number of components of each size
	large   []evaluator.Node // the roots of the large components, and some that were

	edges      []evaluator.Edge // scratch
	prefetched int32            // a sum that means nothing, but keeps the loads that fill the cache
}

// union is the entry of the log that undoes one: a former root, and what parent held for it.
type union struct {
	root      evaluator.Node
	minusSize int32
}

// newUnionFind returns the components that are left when every variable is removed.
func newUnionFind(p *evaluator.Problem) *unionFind {
	g := p.Graph()
	f := &unionFind{problem: p, graph: g, parent: slices.Repeat([]int32{-1}, g.Nodes()), unions: make([]union, 0, g.Nodes())}
	if p.Question().Links {
		f.small[1] = int32(g.Nodes())
	}
	return f
}

// restore adds the nodes or links that are absent and need not stay removed.
func (f *unionFind) restore(absent, removed evaluator.Set) {
	if f.problem.Question().Links {
		for v := range delta.Nodes(absent, removed) {
			link := f.problem.Link(v)
			if a, b := f.root(link[0]), f.root(link[1]); a != b {
				f.unite(a, b)
			}
		}
		return
	}
	var store [batchSize]evaluator.Node
	batch := store[:0]
	for v := range delta.Nodes(absent, removed) {
		if batch = append(batch, v); len(batch) == batchSize {
			f.restoreBatch(batch, absent, removed)
			batch = batch[:0]
		}
	}
	f.restoreBatch(batch, absent, removed)
}

// restoreBatch works in stages. The loads of a stage depend on no branch, so
// their cache misses overlap, and on a large graph those are most of the time.
func (f *unionFind) restoreBatch(batch []evaluator.Node, absent, removed evaluator.Set) {
	var rows [batchSize][]evaluator.Node
	for i, v := range batch {
		rows[i] = f.graph.Neighbours(v)
	}
	ends := 0
	for _, row := range rows[:len(batch)] {
		if ends += len(row); len(row) > 0 {
			f.prefetched += row[0]
		}
	}
	f.edges = slices.Grow(f.edges[:0], ends)
	edges, n := f.edges[:ends], 0
	for i, v := range batch {
		for _, u := range rows[i] {
			// An edge between two new nodes is taken at its higher end.
			higher := uint64(int64(v-u) >> 63)
			edges[n] = evaluator.Edge{v, u}
			n += int(^(removed[u>>6] | absent[u>>6]&higher) >> (u & 63) & 1)
		}
	}
	for _, e := range edges[:n] {
		f.prefetched += f.parent[e[0]] + f.parent[e[1]]
	}
	f.small[1] += int32(len(batch))
	for _, e := range edges[:n] {
		if a, b := f.root(e[0]), f.root(e[1]); a != b {
			f.unite(a, b)
		}
	}
}

func (f *unionFind) root(v evaluator.Node) evaluator.Node {
	for f.parent[v] >= 0 {
		v = f.parent[v]
	}
	return v
}

// unite joins two roots.
func (f *unionFind) unite(a, b evaluator.Node) {
	if f.parent[b] < f.parent[a] {
		a, b = b, a
	}
	larger, smaller := -f.parent[a], -f.parent[b]
	f.unions = append(f.unions, union{b, -smaller})
	f.parent[a], f.parent[b] = -larger-smaller, a
	if smaller < largeSize {
		f.small[smaller]--
	}
	if larger < largeSize {
		if f.small[larger]--; larger+smaller < largeSize {
			f.small[larger+smaller]++
		} else {
			f.large = append(f.large, a)
		}
	}
}

// mark is a state to which a [unionFind] can go back.
type mark struct {
	unions, large int
	small         [largeSize]int32
}

func (f *unionFind) mark() mark { return mark{len(f.unions), len(f.large), f.small} }

func (f *unionFind) rollBack(to mark) {
	for _, u := range slices.Backward(f.unions[to.unions:]) {
		f.parent[f.parent[u.root]] -= u.minusSize
		f.parent[u.root] = u.minusSize
	}
	f.unions, f.large, f.small = f.unions[:to.unions], f.large[:to.large], to.small
}

func (f *unionFind) summary() (s Summary) {
	for _, v := range f.large {
		if f.parent[v] < 0 {
			s.add(-f.parent[v], 1)
		}
	}
	for size := int32(largeSize - 1); size > 0; size-- {
		s.add(size, f.small[size])
	}
	return s
}
