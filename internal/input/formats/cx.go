package formats

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// isCX looks at the first of the aspects of which a file in Cytoscape Exchange is a list.
func isCX(src network.Source) bool {
	src.Text = src.Head()
	root := peekJSON(src)
	if root.kind != list {
		return false
	}
	first := root.child(0)
	aspect := first.child(0)
	return first.get("CXVersion").scalar() || aspect.kind == list && first.get("id", "source", "from").kind == absent &&
		parse.IsOneOf(aspect.key, "numberVerification metaData @context networkAttributes nodes edges nodeAttributes edgeAttributes ndexStatus provenanceHistory attributeDeclarations")
}

// cx is a CX or CX2 file being read. An aspect may come in fragments, in any order.
type cx struct {
	links
	src      network.Source
	names    map[string]string // of the node attributes, by their aliases in CX2
	declared map[string]int    // how many elements the metadata gives each aspect
	networks int

	lineOf    func(offset int) int
	edgeNames map[string]string // of the edge attributes, by their aliases in CX2
	edges     map[string]int    // by their ids, if their attributes are wanted
}

func readCX(b *network.Builder, src network.Source) error {
	root, err := parseJSON(src.Text)
	if err != nil {
		return err
	}
	if root.kind != list {
		return errors.New("this JSON is not CX, which is a list of aspects")
	}
	c := cx{links: links{Builder: b, strict: true}, src: src, names: map[string]string{}, declared: map[string]int{}}
	c.lineOf, c.edgeNames, c.edges = src.Lines(), map[string]string{}, map[string]int{}
	b.System = network.Screen
	// Each pass reads what the next one refers to.
	for _, pass := range []map[string]func(element) error{
		{"status": c.status, "metaData": c.metadata, "attributeDeclarations": c.declarations, "cySubNetworks": c.subnetwork, "subNetworks": c.subnetwork},
		{"nodes": c.node},
		{"edges": c.edge, "nodeAttributes": c.attribute, "cartesianLayout": c.layout},
	} {
		if err := c.eachElement(root, pass); err != nil {
			return err
		}
	}
	if b.KeepsLinks() {
		if err := c.eachElement(root, map[string]func(element) error{"edgeAttributes": c.edgeAttribute}); err != nil {
			return err
		}
	}
	if err := c.finish(src.LineOf); err != nil {
		return err
	}
	if len(b.IDs) < c.declared["nodes"] || len(b.Edges) < c.declared["edges"] {
		return fmt.Errorf("the metaData declares %d nodes and %d edges, but the file has %d and %d; if none is missing, correct elementCount", c.declared["nodes"], c.declared["edges"], len(b.IDs), len(b.Edges))
	}
	if c.networks > 1 {
		b.Notes.Add("read the collection's %d networks as one graph", c.networks)
	}
	return nil
}

func (c *cx) eachElement(root element, readers map[string]func(element) error) error {
	for fragment := root.cursor(); fragment.next(); {
		for aspect := fragment.cursor(); aspect.next(); {
			read := readers[aspect.key]
			if read == nil {
				continue
			}
			for _, e := range aspect.each {
				if err := read(e); err != nil {
					return parse.ErrorAt(c.src.LineOf(e.at), "%w", err)
				}
			}
		}
	}
	return nil
}

func (c *cx) status(e element) error {
	if e.get("success").text == "false" {
		return fmt.Errorf("the program that wrote this file says that it failed: %s", parse.Quote(e.get("error").text))
	}
	return nil
}

func (c *cx) metadata(e element) error {
	if count, ok := parse.WholeNumber(e.get("elementCount").text); ok {
		c.declared[e.get("name").text] = count
	}
	return nil
}

func (c *cx) subnetwork(element) error { c.networks++; return nil }

func (c *cx) declarations(e element) error {
	for _, declaration := range e.get("nodes").each {
		if alias := declaration.get("a"); alias.scalar() {
			c.names[alias.text] = declaration.key
		}
		if fallback := declaration.get("v"); fallback.scalar() {
			c.SetDefault(declaration.key, fallback.text)
		}
	}
	for _, declaration := range e.get("edges").each {
		if alias := declaration.get("a"); alias.scalar() {
			c.edgeNames[alias.text] = declaration.key
		}
		if fallback := declaration.get("v"); fallback.scalar() {
			c.SetEdgeDefault(declaration.key, fallback.text)
		}
	}
	return nil
}

func (c *cx) node(e element) error {
	v, err := c.Declare(e.get("@id", "id").text)
	if err != nil {
		return err
	}
	c.set(v, "name", e.get("n"))
	c.set(v, "represents", e.get("r"))
	for values := e.get("v").cursor(); values.next(); {
		c.set(v, cmp.Or(c.names[values.key], values.key), values.element)
	}
	e.place(c.Builder, v, c.src)
	return nil
}

func (c *cx) set(v evaluator.Node, name string, value element) {
	if value.scalar() && name != "" {
		c.Set(v, name, value.text)
	}
}

func (c *cx) edge(e element) error {
	c.link(e.get("s").text, e.get("t").text, e.at)
	if c.Directed = true; !c.KeepsLinks() {
		return nil
	}
	c.Spend(seenKeyBytes)
	c.edges[e.get("@id", "id").text] = c.last()
	for values := e.get("v").cursor(); values.next(); {
		if values.scalar() {
			c.SetEdge(c.last(), cmp.Or(c.edgeNames[values.key], values.key), values.text, c.lineOf(e.at))
		}
	}
	return nil
}

// owners returns the list of the nodes or edges that an attribute's value belongs to.
func owners(attribute element) element {
	ids := attribute.get("po")
	if ids.scalar() {
		return element{children: []element{ids}}
	}
	return ids
}

func (c *cx) edgeAttribute(e element) error {
	name, value := e.get("n").text, e.get("v")
	for owner := owners(e).cursor(); value.scalar() && owner.next(); {
		if edge, ok := c.edges[owner.text]; ok {
			c.SetEdge(edge, name, value.text, c.lineOf(e.at))
		}
	}
	return nil
}

// attribute reads a value that belongs to one node, or to a list of them.
func (c *cx) attribute(e element) error {
	name, value := e.get("n").text, e.get("v")
	for owner := owners(e).cursor(); owner.next(); {
		if v, ok := c.Index[owner.text]; ok {
			c.set(v, name, value)
		}
	}
	return nil
}

func (c *cx) layout(e element) error {
	if v, ok := c.Index[e.get("node").text]; ok {
		e.place(c.Builder, v, c.src)
	}
	return nil
}
