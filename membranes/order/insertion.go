package order

// inserter finds the area of a sequence for every place of one more node, in a single pass.
//
// For the largest component it charges each node the size of the component that
// it forms. That is the area once the sequence has been scheduled.
type inserter struct {
	*components
	near  []bool    // by vertex: whether it, or the component of which it is the root, touches the node
	areas []float64 // by place
}

func newInserter(g *graph) *inserter {
	return &inserter{components: newComponents(g), near: make([]bool, len(g.weights)), areas: make([]float64, g.nodes())}
}

// try returns the areas with v before each node of the others, and last after all of them.
func (in *inserter) try(v node, others []node) []float64 {
	in.removeAll()
	clear(in.near)
	var (
		links, sizes, near = in.links, in.sizes, in.near
		weight, cost       = in.weights[v], in.costs[v]

		around     int32   // the size of the components next to v
		within     int64   // the pairs in them
		connected  int64   // the pairs that the others have added
		area, rise float64 // of the others without v, and how much more with v before them all
	)
	for _, u := range in.row(v) {
		if near[u] = true; in.fixed(u) {
			around, within = around+sizes[u], within+pairs(sizes[u])
		}
	}
	addedByNode := func() int64 { return in.own[v] + pairs(around) - within + int64(weight)*int64(around) }
	for place := 0; ; place++ {
		if in.largest {
			in.areas[place] = cost*float64(max(in.floor, around+weight)) - rise
		} else {
			in.areas[place] = cost*float64(connected+addedByNode()) - rise
		}
		if place == len(others) {
			break
		}
		x := others[place]
		size, touches := in.weights[x], near[x]
		links[x] = x
		connected += in.own[x]
		for _, u := range in.row(x) {
			if links[u] == none {
				continue
			}
			if r := in.root(u); r != x {
				links[r] = x
				connected += int64(size) * int64(sizes[r])
				if size += sizes[r]; near[r] {
					touches, around, within = true, around-sizes[r], within-pairs(sizes[r])
				}
			}
		}
		if sizes[x] = size; touches {
			near[x], around, within = true, around+size, within+pairs(size)
		}
		if !in.largest {
			area += in.costs[x] * float64(connected)
			rise += in.costs[x] * float64(addedByNode())
		} else if area += in.costs[x] * float64(max(in.floor, size)); touches {
			rise += in.costs[x] * float64(max(in.floor, around+weight)-max(in.floor, size))
		}
	}
	for place := range in.areas {
		in.areas[place] += area + rise
	}
	return in.areas
}
