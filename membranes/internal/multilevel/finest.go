package multilevel

import "github.com/cndp-actors/cndp-actors/evaluator"

// finest is the translation between a graph and the first level.
//
// Each edge belongs to its end of lower rank, and the edges that belong to one
// node are one vertex. The level so has at most as many vertices as the graph
// has nodes. Ranks rise with the chance of being removed: protected nodes come
// first, then the others by degree over cost, and last those of known solutions.
type finest struct {
	graph  *Graph
	ranks  []uint32
	vertex []int32 // by node: the vertex of its edges, or none
	labels []int32 // by node: scratch for labelComponents
	queue  []node
}

const none = -1

// The classes of rank, in its top bits.
const (
	protectedRank = iota << 30
	ordinaryRank
	boundaryRank // in Plan.Boundary
	startRank    // in Plan.Start
)

func (f *finest) owns(v, u node) bool {
	return f.ranks[v] < f.ranks[u] || f.ranks[v] == f.ranks[u] && v < u
}

// buildFinest makes the first level.
func (p *Partitioner) buildFinest(g *Graph, plan Plan) {
	f, h, n := &p.finest, p.level(0), g.Nodes()
	f.graph, f.ranks, f.vertex = g, Zeroed(f.ranks, n), Zeroed(f.vertex, n)
	for v := range node(n) {
		f.vertex[v] = none
		if g.Protected(v) {
			continue
		}
		const tieBits, mostScore = 8, 1<<22 - 1
		score := min(mostScore, float32(len(g.Row(v)))/g.Costs[v]*4)
		class := uint32(ordinaryRank)
		if plan.Start != nil && plan.Start.Has(v) {
			class = startRank
		} else if plan.Boundary != nil && plan.Boundary.Has(v) {
			class = boundaryRank
		}
		f.ranks[v] = class | uint32(score)<<tieBits | uint32(p.rng.Next()>>(64-tieBits))
	}

	vertices := int32(0)
	for v := range node(n) {
		if f.vertex[v] != none {
			continue
		}
		if g.Protected(v) { // joined protected nodes share a vertex, so that no net of theirs can be cut
			f.flood(v, vertices, f.vertex, g.Protected)
			vertices++
			continue
		}
		owner := len(g.Row(v)) == 0
		for _, u := range g.Row(v) {
			if owner = f.owns(v, u); owner {
				break
			}
		}
		if owner {
			f.vertex[v] = vertices
			vertices++
		}
	}

	b := &p.builder
	b.begin(h, int(vertices), n, n+len(g.Targets)/2, 1)
	for v := range node(n) {
		if f.vertex[v] != none {
			b.addPin(f.vertex[v])
		}
		for _, u := range g.Row(v) {
			if f.owns(u, v) {
				b.addPin(f.vertex[u])
			}
		}
		h.masses[h.pins[b.start]] += float32(g.Weights[v])
		b.endNet(g.Weights[v], g.Costs[v])
	}
	b.end()
	p.work += 3 * int64(n+len(g.Targets))
}

// flood gives a label to v, and to all unlabelled nodes that it reaches through those that pass the test.
func (f *finest) flood(v node, label int32, labels []int32, passes func(node) bool) {
	labels[v] = label
	queue := append(f.queue[:0], v)
	for head := 0; head < len(queue); head++ {
		for _, u := range f.graph.Row(queue[head]) {
			if labels[u] == none && passes(u) {
				labels[u] = label
				queue = append(queue, u)
			}
		}
	}
	f.queue = queue
}

// labelComponents returns, for each vertex, its component in the graph without
// the removed nodes. The edges between removed nodes go with a component next
// to their owner. The result takes the memory of into.
func (f *finest) labelComponents(into []int32, vertices int, removed evaluator.Set) []int32 {
	g := f.graph
	into, f.labels = Zeroed(into, vertices), Zeroed(f.labels, g.Nodes())
	for v := range f.labels {
		f.labels[v] = none
	}
	kept := func(v node) bool { return !removed.Has(v) }
	components := int32(0)
	for v := range node(g.Nodes()) {
		if f.labels[v] == none && kept(v) {
			f.flood(v, components, f.labels, kept)
			components++
		}
	}
	for v, x := range f.vertex {
		if x == none {
			continue
		}
		label := f.labels[v]
		for row := g.Row(node(v)); label == none && len(row) > 0; row = row[1:] {
			label = f.labels[row[0]]
		}
		if label == none {
			label = components
			components++
		}
		into[x] = label
	}
	return into
}

// separator returns the nodes whose edges lie in more than one group.
func (f *finest) separator(groups []int32) evaluator.Set {
	g := f.graph
	removed := evaluator.NewSet(g.Nodes())
	for v := range node(g.Nodes()) {
		group := int32(none)
		if f.vertex[v] != none {
			group = groups[f.vertex[v]]
		}
		for _, u := range g.Row(v) {
			if !f.owns(u, v) {
				continue
			}
			if other := groups[f.vertex[u]]; group == none {
				group = other
			} else if other != group {
				removed.Add(v)
				break
			}
		}
	}
	return removed
}
