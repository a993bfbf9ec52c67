package formats

import (
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// describeEdge gives an edge the element's plain children as attributes, except those that hold its ends.
func (e element) describeEdge(b *network.Builder, edge, line int) {
	for c := e.cursor(); c.next(); {
		if c.scalar() && !parse.IsOneOf(c.key, "source target from to src dst") {
			b.SetEdge(edge, c.key, c.text, line)
		}
	}
}

// setEdgeRow gives an edge the values of a row, under the names of their columns. A column without a name is passed over.
func setEdgeRow(b *network.Builder, edge int, names, values []string, line int) {
	for i := 0; b.KeepsLinks() && i < min(len(names), len(values)); i++ {
		b.SetEdge(edge, names[i], values[i], line)
	}
}
