package formats

import (
	"cmp"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// isXGMML wants one more sign than the root, which other dialects of XML share.
func isXGMML(src network.Source) bool {
	return hasRoot("graph")(src) && (strings.Contains(strings.ToLower(src.Head()), "xgmml") || src.Extension == ".xgmml" || strings.Contains(src.Text, "<edge "))
}

// xgmml is a file in Cytoscape's XGMML being read. Groups and subnetworks are flattened.
type xgmml struct {
	links
	graphs int
}

func readXGMML(b *network.Builder, src network.Source) error {
	x := xgmml{links: links{Builder: b, strict: true}}
	b.System = network.Screen
	if err := walkXML(src.Text, x.opened, func(xmlPath) error { return nil }); err != nil {
		return err
	}
	if x.graphs > 1 {
		b.Notes.Add("read the file's groups and subnetworks as one graph")
	}
	return x.finish(sameLine)
}

func xgmmlID(node *tag) string { return cmp.Or(node.attr("id"), node.attr("label"), node.attr("name")) }

// isReference reports whether a node or edge only points to one that is declared elsewhere.
func isReference(t *tag) bool {
	for _, a := range t.Attr {
		if a.Name.Local == "href" {
			return t.attr("id") == "" && t.attr("source") == ""
		}
	}
	return false
}

func (x *xgmml) opened(path xmlPath) error {
	switch t := path.up(0); {
	case path.is("graph"):
		x.graphs++
		x.Directed = x.Directed || t.attr("directed") == "1" || t.attr("directed") == "true"
	case isReference(t):
	case path.is("graph", "node"):
		v, err := x.Declare(xgmmlID(t))
		if err != nil {
			return err
		}
		x.Label(v, cmp.Or(t.attr("label"), t.attr("name")))
		if weight := t.attr("weight"); weight != "" {
			x.Set(v, "weight", weight)
		}
	case path.is("graph", "edge"):
		x.link(t.attr("source"), t.attr("target"), t.line)
		x.Weighted = x.Weighted || t.attr("weight") != "" && !parse.IsOne(t.attr("weight"))
		if weight := t.attr("weight"); weight != "" {
			x.SetEdge(x.last(), network.EdgeWeight, weight, t.line)
		}
	case path.is("graph", "edge", "att"):
		x.Weighted = x.Weighted || strings.EqualFold(t.attr("name"), "weight")
		if !isReference(path.up(1)) {
			x.SetEdge(x.last(), t.attr("name"), t.attr("value"), t.line)
		}
	case path.is("graph", "node", "att"):
		if v, ok := x.Index[xgmmlID(path.up(1))]; ok && t.attr("name") != "" && t.attr("value") != "" {
			x.Set(v, t.attr("name"), t.attr("value"))
		}
	case path.is("graph", "node", "graphics"):
		x.place(path.up(1), t)
	case path.is("graph", "node", "graphics", "center"):
		x.place(path.up(2), t)
	}
	return nil
}

func (x *xgmml) place(node, position *tag) {
	if v, ok := x.Index[xgmmlID(node)]; ok {
		x.Place(v, position.attr("x"), position.attr("y"), onLine(position.line))
	}
}
