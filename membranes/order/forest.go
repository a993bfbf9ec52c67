package order

import (
	"cmp"
	"slices"

	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// forest is the elimination forest of a sequence of restorations. Every sequence
// that has each node before its parent forms the same components.
type forest struct {
	*graph
	sequence []node
	parents  []node  // by vertex; none for a root
	sizes    []int32 // by vertex: of the component that its restoration forms
	added    []int64 // by node: the pairs that its restoration adds
	area     float64 // of the sequence, without the pairs that no removal parts
}

// schedule returns the forest of a sequence, with the best of all sequences that form it.
func (g *graph) schedule(sequence []node) *forest {
	c := newComponents(g)
	f := &forest{graph: g, sequence: sequence, parents: slices.Repeat([]node{none}, len(g.weights)), sizes: c.sizes, added: make([]int64, g.nodes())}
	for _, v := range sequence {
		f.added[v] = c.restore(v)
		for _, child := range c.joined {
			f.parents[child] = v
		}
	}
	if g.largest {
		f.sequence = f.bySize()
	} else {
		f.sequence = f.byRatio()
	}
	for _, area := range f.areas() {
		f.area += area
	}
	return f
}

// areas returns, by node, the area under its step.
func (f *forest) areas() []float64 {
	areas := make([]float64, f.nodes())
	var connected int64
	for _, v := range f.sequence {
		if connected += f.added[v]; f.largest {
			areas[v] = f.costs[v] * float64(max(f.floor, f.sizes[v]))
		} else {
			areas[v] = f.costs[v] * float64(connected)
		}
	}
	return areas
}

// bySize is best for the largest component: each removal is from the largest one, so none pays for another's size.
func (f *forest) bySize() []node {
	keys := make([]int64, len(f.sequence))
	for i, v := range f.sequence {
		keys[i] = int64(f.sizes[v])<<32 | int64(i)
	}
	slices.Sort(keys)
	sorted := make([]node, len(keys))
	for i, key := range keys {
		sorted[i] = f.sequence[int32(key)]
	}
	return sorted
}

// block is nodes that are removed one after the other. It has the number of its
// first, and is an entry of a skew heap with the highest ratio on top.
type block struct {
	pairs, cost float64
	ratio       float64
	next, last  node // next is the node that is removed after the one of this number
	left, right node
}

type blocks []block

func (b blocks) merge(x, y node) (top node) {
	at := &top
	for x != none && y != none {
		if b[x].ratio < b[y].ratio {
			x, y = y, x
		}
		*at, at = x, &b[x].left
		x, b[x].right = b[x].right, b[x].left
	}
	*at = max(x, y)
	return top
}

// byRatio is best for pairs. It is Horn's rule for jobs with the precedences of a
// forest: a node takes along the blocks below it that part more pairs for their
// cost than it does, and the blocks that remain go by Smith's ratio rule.
func (f *forest) byRatio() []node {
	all, below, taken := make(blocks, f.nodes()), slices.Repeat([]node{none}, f.nodes()), make([]bool, f.nodes())
	for _, v := range f.sequence {
		b, top := &all[v], below[v]
		*b = block{pairs: float64(f.added[v]), cost: f.costs[v], next: none, last: v, left: none, right: none}
		for b.ratio = b.pairs / b.cost; top != none && all[top].ratio >= b.ratio; b.ratio = b.pairs / b.cost {
			other := all[top]
			b.pairs, b.cost, taken[top] = b.pairs+other.pairs, b.cost+other.cost, true
			all[b.last].next = top
			b.last, top = other.last, all.merge(other.left, other.right)
		}
		if parent := f.parents[v]; parent != none {
			b.left = top
			below[parent] = all.merge(below[parent], v)
		}
	}
	type head struct {
		ratio float64
		v     node
	}
	heads := make([]head, 0, f.nodes())
	for _, v := range slices.Backward(f.sequence) {
		if !taken[v] {
			heads = append(heads, head{all[v].ratio, v})
		}
	}
	slices.SortFunc(heads, func(a, b head) int { return cmp.Compare(b.ratio, a.ratio) })
	sorted := make([]node, 0, f.nodes())
	for _, h := range heads {
		for v := h.v; v != none; v = all[v].next {
			sorted = append(sorted, v)
		}
	}
	slices.Reverse(sorted)
	return sorted
}

// depthFirst returns a sequence of the forest in which a node is next to the small
// components that it cuts off, so that a window holds nodes that can stand in for
// each other. A share of those components is put apart instead.
func (f *forest) depthFirst(apart float64, rng *random.Source) []node {
	n := f.nodes()
	parents, counts := slices.Clone(f.parents), make([]int32, n)
	for _, v := range f.sequence {
		counts[v]++
		if p := parents[v]; p != none && 2*f.sizes[v] < f.sizes[p] && (rng.Float() < apart || counts[v] == 1 && len(f.row(v)) == 1) {
			parents[v] = none
		} else if p != none {
			counts[p] += counts[v]
		}
	}
	sequence, starts, end := make([]node, n), make([]int32, n), int32(n)
	for _, v := range slices.Backward(f.sequence) {
		if p := parents[v]; p == none {
			end -= counts[v]
			starts[v] = end
		} else {
			starts[v] = starts[p]
			starts[p] += counts[v]
		}
		sequence[starts[v]+counts[v]-1] = v
	}
	return sequence
}
