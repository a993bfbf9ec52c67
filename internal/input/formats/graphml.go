package formats

import (
	"cmp"
	"errors"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// graphML is a GraphML file being read. Nested graphs are flattened.
type graphML struct {
	links
	keys   map[string]string // the attribute's name for each key's id; empty for yEd's drawings
	graphs int
	edge   int // the number of the open edge
}

func readGraphML(b *network.Builder, src network.Source) error {
	g := graphML{links: links{Builder: b}, keys: map[string]string{}}
	if err := walkXML(src.Text, g.opened, g.closed); err != nil {
		return err
	}
	return g.finish(sameLine)
}

func (g *graphML) opened(path xmlPath) error {
	switch t := path.up(0); {
	case path.is("graphml", "key"):
		name := t.attr("attr.name")
		if t.attr("yfiles.type") == "" {
			name = cmp.Or(name, t.attr("id"))
		}
		g.keys[t.attr("id")] = name
	case path.is("graphml", "graph"):
		if g.graphs++; g.graphs > 1 {
			g.Notes.Add("read only the file's first graph")
			return errStopWalk
		}
	case path.is("graph", "node"):
		_, err := g.Declare(t.attr("id"))
		return err
	case path.is("graph", "edge"):
		g.link(t.attr("source"), t.attr("target"), t.line)
		g.edge = g.last()
		directed := t.attr("directed")
		g.Directed = g.Directed || directed == "true" || directed == "" && path.up(1).attr("edgedefault") == "directed"
	case path.is("Geometry"), path.is("RectD"): // yEd, and yEd Live
		if v, ok := g.enclosingNode(path); ok && (path.is("Geometry") || path.is("node", "data", "RectD")) {
			g.System = network.Screen
			g.Place(v, middle(t.attr("x")+t.attr("X"), t.attr("width")+t.attr("Width")), middle(t.attr("y")+t.attr("Y"), t.attr("height")+t.attr("Height")), onLine(t.line))
		}
	case path.is("graph", "hyperedge"):
		return errors.New("hyperedges are not supported; give each one as edges")
	}
	return nil
}

func (g *graphML) closed(path xmlPath) error {
	switch t := path.up(0); {
	case path.is("key", "default"):
		key := path.up(1)
		if name, domain := g.keys[key.attr("id")], key.attr("for"); name != "" && (domain == "node" || domain == "all" || domain == "") {
			g.SetDefault(name, string(t.text))
		}
		if domain := key.attr("for"); domain == "edge" || domain == "all" || domain == "" {
			g.SetEdgeDefault(g.keys[key.attr("id")], string(t.text))
		}
	case path.is("graph", "node", "data"):
		if name := g.nameOf(t); name != "" {
			g.Set(g.Index[path.up(1).attr("id")], name, string(t.text))
		}
	case path.is("graph", "data") && strings.EqualFold(g.keys[t.attr("key")], "crs"): // OSMnx
		g.SetCRS(string(t.text))
	case path.is("edge", "data"):
		g.Weighted = g.Weighted || strings.EqualFold(g.keys[t.attr("key")], "weight")
		if g.KeepsLinks() {
			g.SetEdge(g.edge, g.nameOf(t), string(t.text), t.line)
		}
	case path.is("NodeLabel"), path.is("Label", "Label.Text"): // yEd, and yEd Live
		if v, ok := g.enclosingNode(path); ok && g.Labels[v] == "" {
			g.Label(v, string(t.text))
		}
	}
	return nil
}

// nameOf returns the name of the attribute that a data element gives.
func (g *graphML) nameOf(data *tag) string {
	if name, declared := g.keys[data.attr("key")]; declared {
		return name
	}
	return data.attr("key")
}

// enclosingNode returns the node that a part of a drawing belongs to.
func (g *graphML) enclosingNode(path xmlPath) (evaluator.Node, bool) {
	for end := len(path); end > 0 && !path[:end].is("graph", "edge"); end-- {
		if path[:end].is("graph", "node") {
			return g.Index[path[end-1].attr("id")], true
		}
	}
	return 0, false
}

// middle returns the centre of a box along one axis, or its start if either is not a number.
func middle(start, size string) string {
	from, known := parse.Number(start)
	length, sized := parse.Number(size)
	if !known || !sized {
		return start
	}
	return strconv.FormatFloat(from+length/2, 'g', -1, 64)
}
