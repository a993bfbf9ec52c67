package formats

import (
	"cmp"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// gexf is a GEXF file being read, of any version. Hierarchies are flattened.
type gexf struct {
	links
	titles      map[string]string // the name of each node attribute's id
	edgeTitles  map[string]string
	defaultType string
}

func readGEXF(b *network.Builder, src network.Source) error {
	g := gexf{links: links{Builder: b}, titles: map[string]string{}, edgeTitles: map[string]string{}}
	if err := walkXML(src.Text, g.opened, g.closed); err != nil {
		return err
	}
	return g.finish(sameLine)
}

func (g *gexf) opened(path xmlPath) error {
	switch t := path.up(0); {
	case path.is("graph"):
		g.defaultType = t.attr("defaultedgetype")
		if t.attr("mode") == "dynamic" {
			g.Notes.Add("dropped the times: every node and edge that ever exists is read")
		}
	case path.is("attributes", "attribute") && path.up(1).attr("class") != "edge":
		g.titles[t.attr("id")] = cmp.Or(t.attr("title"), t.attr("id"))
	case path.is("attributes", "attribute"):
		g.edgeTitles[t.attr("id")] = cmp.Or(t.attr("title"), t.attr("id"))
	case path.is("nodes", "node"):
		v, err := g.Declare(t.attr("id"))
		if err != nil {
			return err
		}
		g.Label(v, t.attr("label"))
	case path.is("nodes", "node", "attvalues", "attvalue"):
		key := cmp.Or(t.attr("for"), t.attr("id")) // version 1.0 says id
		g.Set(g.Index[path.up(2).attr("id")], cmp.Or(g.titles[key], key), t.attr("value"))
	case path.is("nodes", "node", "position"):
		g.Place(g.Index[path.up(1).attr("id")], t.attr("x"), t.attr("y"), onLine(t.line))
	case path.is("edges", "edge"):
		g.link(t.attr("source"), t.attr("target"), t.line)
		g.Directed = g.Directed || cmp.Or(t.attr("type"), g.defaultType) == "directed"
		g.Weighted = g.Weighted || t.attr("weight") != "" && !parse.IsOne(t.attr("weight"))
		g.SetEdge(g.last(), network.EdgeWeight, cmp.Or(t.attr("weight"), "1"), t.line) // the format's default
	case g.KeepsLinks() && path.is("edges", "edge", "attvalues", "attvalue"):
		key := cmp.Or(t.attr("for"), t.attr("id"))
		g.SetEdge(g.last(), cmp.Or(g.edgeTitles[key], key), t.attr("value"), t.line)
	}
	return nil
}

func (g *gexf) closed(path xmlPath) error {
	switch {
	case !path.is("attributes", "attribute", "default"):
	case path.up(2).attr("class") == "edge":
		g.SetEdgeDefault(g.edgeTitles[path.up(1).attr("id")], string(path.up(0).text))
	default:
		g.SetDefault(g.titles[path.up(1).attr("id")], string(path.up(0).text))
	}
	return nil
}
