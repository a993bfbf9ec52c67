package formats

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

const graphToolMagic = "\xe2\x9b\xbe gt"

func isGraphTool(src network.Source) bool { return strings.HasPrefix(src.Text, graphToolMagic) }

// The types of a property's values, by their codes. The vectors of the first seven follow them in order.
const (
	gtBool = iota
	gtInt16
	gtInt32
	gtInt64
	gtDouble
	gtLongDouble
	gtString
	gtVectors
	gtPythonObject = 2 * gtVectors
)

// What a property belongs to, by its code.
const (
	gtOfGraph = iota
	gtOfVertex
	gtOfEdge
)

var (
	gtWidths          = [...]int{gtBool: 1, gtInt16: 2, gtInt32: 4, gtInt64: 8, gtDouble: 8, gtLongDouble: 16}
	errGraphToolShort = errors.New("the graph-tool file is cut short or damaged: it declares more than it holds")
)

// graphTool is a file in graph-tool's binary format being read. After an error it reads zeros.
type graphTool struct {
	*network.Builder
	rest      string
	bigEndian bool
	err       error
}

func readGraphTool(b *network.Builder, src network.Source) error {
	if !isGraphTool(src) {
		return errors.New("this is not graph-tool's binary format; leave out -format to detect what it is")
	}
	g := graphTool{Builder: b, rest: src.Text[len(graphToolMagic):]}
	if version := g.number(1); version != 1 && g.err == nil {
		return fmt.Errorf("version %d of graph-tool's format is not known; save the graph as GraphML", version)
	}
	g.bigEndian = g.number(1) != 0
	g.text() // a comment
	b.Directed = g.number(1) != 0
	g.adjacency()
	for range g.count(1) {
		g.property()
	}
	if g.rest != "" {
		g.fail(errors.New("the graph-tool file is damaged: data follows its last property"))
	}
	return g.err
}

func (g *graphTool) fail(err error) {
	if g.rest = ""; g.err == nil {
		g.err = err
	}
}

func (g *graphTool) take(bytes int) (taken string) {
	if bytes > len(g.rest) {
		g.fail(errGraphToolShort)
		return ""
	}
	taken, g.rest = g.rest[:bytes], g.rest[bytes:]
	return taken
}

func (g *graphTool) number(width int) (n uint64) {
	bytes := g.take(width)
	for i := range len(bytes) {
		if g.bigEndian {
			n = n<<8 | uint64(bytes[i])
		} else {
			n |= uint64(bytes[i]) << (8 * i)
		}
	}
	return n
}

// count reads how many items follow, each of at least the width.
func (g *graphTool) count(width int) int {
	n := g.number(8)
	if n > uint64(len(g.rest)/width) {
		g.fail(errGraphToolShort)
		return 0
	}
	return int(n)
}

func (g *graphTool) text() string { return strings.ToValidUTF8(g.take(g.count(1)), "\uFFFD") }

func (g *graphTool) adjacency() {
	nodes := g.count(8)
	if err := g.CheckDeclared(nodes, len(g.rest)); err != nil {
		g.fail(err)
		return
	}
	g.AddNumbered("", 0, nodes)
	width := 1 // the fewest bytes that hold the count of nodes
	for uint64(nodes)>>(8*width) != 0 {
		width *= 2
	}
	for v := range evaluator.Node(nodes) {
		for range g.count(width) {
			u := g.number(width)
			if u >= uint64(nodes) {
				g.fail(fmt.Errorf("the graph-tool file is damaged: an edge names the node %d, but only %d nodes are declared", u, nodes))
				return
			}
			g.Edge(v, evaluator.Node(u))
		}
	}
}

func (g *graphTool) property() {
	owner, name, kind := g.number(1), g.text(), int(g.number(1))
	if owner > gtOfEdge || kind > gtPythonObject {
		g.fail(fmt.Errorf("the graph-tool file is damaged: the property %s is of no known type", parse.Quote(name)))
		return
	}
	g.Weighted = g.Weighted || owner == gtOfEdge && strings.EqualFold(name, "weight")
	values := [...]int{gtOfGraph: 1, gtOfVertex: len(g.IDs), gtOfEdge: len(g.Edges)}[owner]
	for i := 0; i < values && g.err == nil; i++ {
		switch v := evaluator.Node(i); {
		case owner == gtOfEdge && kind < gtVectors && kind != gtLongDouble && g.KeepsLinks():
			g.SetEdge(i, name, g.scalar(kind), 0)
		case owner != gtOfVertex || kind == gtLongDouble:
			g.skip(kind)
		case kind < gtVectors:
			g.Set(v, name, g.scalar(kind))
		case kind == gtVectors+gtDouble && (name == "pos" || name == "_pos"):
			g.position(v)
		default:
			g.skip(kind)
		}
	}
}

func (g *graphTool) scalar(kind int) string {
	switch kind {
	case gtString:
		return g.text()
	case gtDouble:
		return strconv.FormatFloat(math.Float64frombits(g.number(8)), 'g', -1, 64)
	}
	unused := 64 - 8*gtWidths[kind]
	return strconv.FormatInt(int64(g.number(gtWidths[kind]))<<unused>>unused, 10)
}

func (g *graphTool) position(v evaluator.Node) {
	size := g.count(8)
	if size >= 2 {
		g.PlaceAt(v, network.Point{X: math.Float64frombits(g.number(8)), Y: math.Float64frombits(g.number(8))})
		size -= 2
	}
	g.take(8 * size)
}

func (g *graphTool) skip(kind int) {
	switch {
	case kind == gtString || kind == gtPythonObject:
		g.take(g.count(1))
	case kind < gtVectors:
		g.take(gtWidths[kind])
	case kind == gtVectors+gtString:
		for range g.count(8) {
			g.skip(gtString)
		}
	default:
		width := gtWidths[kind-gtVectors]
		g.take(width * g.count(width))
	}
}
