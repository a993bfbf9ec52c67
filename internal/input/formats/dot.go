package formats

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// dot is a Graphviz file being read. gonum's parser is not used because it
// refuses what Graphviz accepts, such as "a" + "b" and a, b -> c.
type dot struct {
	dotLexer
	*network.Builder
	mentioned []evaluator.Node // every mention of a node, in order; a subgraph is a span of it
	subgraphs map[string][]span
	workLeft  int // bounds the work that groups and defaults multiply

	lineOf       func(offset int) int
	edgeDefaults map[string]string // of the open subgraph; replaced, and never changed
}

// mentionBytes covers the lists and maps that each mention of a node passes through.
const mentionBytes = 48

// defaultsPerWork is how many of the edges' defaults a statement may copy for one unit of work.
const defaultsPerWork = 4

type span struct{ from, to int }

func isDOT(src network.Source) bool {
	d := dot{dotLexer: dotLexer{text: src.Text}}
	d.next()
	return d.header()
}

func readDOT(b *network.Builder, src network.Source) error {
	d := dot{dotLexer: dotLexer{text: src.Text}, Builder: b, subgraphs: map[string][]span{}, workLeft: len(src.Text) + network.MaxUnnamed}
	d.lineOf = src.Lines()
	d.next()
	if b.Simple = d.accept("strict"); !d.header() {
		d.unexpected("graph { or digraph {")
	}
	d.statements(map[string]string{}, 0)
	d.accept(";")
	if d.header() {
		b.Notes.Add("read only the file's first graph")
	} else if d.dotToken != (dotToken{}) {
		d.unexpected("the end of the file")
	}
	if d.err != nil {
		return parse.ErrorAt(src.LineOf(d.at), "%w", d.err)
	}
	return nil
}

func (d *dot) header() bool {
	d.accept("strict")
	if !d.accept("graph") && !d.accept("digraph") {
		return false
	}
	if d.isName {
		d.next()
	}
	return d.accept("{")
}

func (d *dot) spend(work int) bool {
	if d.workLeft -= work; d.workLeft < 0 {
		d.fail(fmt.Errorf("groups and defaults imply too much; the limit is %d more edges and attributes than the file has bytes", network.MaxUnnamed))
	}
	return d.err == nil
}

// statements reads up to and past a closing brace. New nodes get the defaults.
func (d *dot) statements(defaults map[string]string, depth int) {
	if depth > network.MaxNesting {
		d.fail(errTooDeep)
	}
	defer func(outer map[string]string) { d.edgeDefaults = outer }(d.edgeDefaults)
	for d.err == nil && !d.accept("}") {
		switch {
		case d.accept(";"):
		case d.accept("node"):
			maps.Copy(defaults, d.attributeList())
		case d.accept("edge"):
			d.edgeDefaults = d.overEdgeDefaults(d.attributeList())
		case d.accept("graph"):
			d.attributeList()
		case d.isName || d.mark == "{" || d.mark == "subgraph":
			d.chain(defaults, depth)
		default:
			d.unexpected("a statement or }")
		}
	}
}

// chain reads a statement of nodes or subgraphs, with or without edges between them.
func (d *dot) chain(defaults map[string]string, depth int) {
	plainNodes := d.isName
	left := d.group(defaults, depth)
	joined, at := false, d.at
	var own []span // of the edges, without those inside the statement's subgraphs
	for d.mark == "--" || d.mark == "->" {
		joined, d.Directed = true, d.Directed || d.mark == "->"
		d.next()
		right := d.group(defaults, depth)
		tails, heads := d.members(left), d.members(right)
		if d.spend(len(tails)*len(heads) - 1) {
			if d.KeepsLinks() {
				own = append(own, span{len(d.Edges), len(d.Edges) + len(tails)*len(heads)})
			}
			for _, u := range tails {
				for _, v := range heads {
					d.Edge(u, v)
				}
			}
		}
		left = right
	}
	attributes := d.attributeList()
	if joined {
		d.Weighted = d.Weighted || attributes["weight"] != ""
		d.describeEdges(own, d.overEdgeDefaults(attributes), at)
	} else if plainNodes {
		for _, v := range d.members(left) {
			d.describe(v, attributes)
		}
	}
}

// overEdgeDefaults returns the attributes with the defaults that they leave, or nil if edges' attributes are not wanted.
func (d *dot) overEdgeDefaults(attributes map[string]string) map[string]string {
	if !d.KeepsLinks() || !d.spend(len(d.edgeDefaults)/defaultsPerWork) {
		return nil
	}
	all := map[string]string{}
	maps.Copy(all, d.edgeDefaults)
	maps.Copy(all, attributes)
	return all
}

func (d *dot) describeEdges(edges []span, attributes map[string]string, at int) {
	if len(edges) == 0 {
		return
	}
	for _, name := range slices.Sorted(maps.Keys(attributes)) {
		if !d.NameEdgeAttribute(name) {
			continue
		}
		for _, s := range edges {
			for edge := s.from; edge < s.to; edge++ {
				d.SetEdge(edge, name, attributes[name], d.lineOf(at))
			}
		}
	}
}

// group reads a subgraph, a list of nodes, or a graph's attribute, which has no members.
func (d *dot) group(defaults map[string]string, depth int) []span {
	from := len(d.mentioned)
	if d.mark == "{" || d.mark == "subgraph" {
		name := ""
		if d.accept("subgraph") && d.isName {
			name = d.takeName().name
		}
		if d.accept("{") && d.spend(len(defaults)) {
			d.statements(maps.Clone(defaults), depth+1)
		}
		if name != "" { // a subgraph may be opened again
			d.subgraphs[name] = append(d.subgraphs[name], span{from, len(d.mentioned)})
			return d.subgraphs[name]
		}
		return []span{{from, len(d.mentioned)}}
	}
	for more := true; more && d.err == nil; more = d.accept(",") {
		name := d.takeName().name
		if d.accept("=") {
			d.takeName()
			return nil
		}
		for d.accept(":") { // a port
			d.takeName()
		}
		known := len(d.IDs)
		v := d.Node(name)
		if len(d.IDs) > known {
			d.describe(v, defaults)
		}
		d.Spend(mentionBytes)
		d.mentioned = append(d.mentioned, v)
	}
	return []span{{from, len(d.mentioned)}}
}

func (d *dot) members(spans []span) []evaluator.Node {
	var nodes []evaluator.Node
	for _, s := range spans {
		if !d.spend(max(1, s.to-s.from)) {
			return nil
		}
		nodes = append(nodes, d.mentioned[s.from:s.to]...)
	}
	slices.Sort(nodes)
	return slices.Compact(nodes)
}

var (
	markupTag  = regexp.MustCompile(`<[^>]*>`)
	lineBreaks = strings.NewReplacer(`\\`, `\`, `\n`, " ", `\l`, " ", `\r`, " ")
)

func (d *dot) attributeList() map[string]string {
	var attributes map[string]string
	for d.accept("[") {
		for d.err == nil && !d.accept("]") {
			key, value := d.takeName(), dotToken{name: "true"}
			if d.accept("=") {
				value = d.takeName()
			}
			if value.html {
				value.name = unescapeEntities(strings.Join(strings.Fields(markupTag.ReplaceAllString(value.name, " ")), " "))
			}
			if attributes == nil {
				attributes = map[string]string{}
			}
			attributes[key.name] = value.name
			_ = d.accept(",") || d.accept(";")
		}
	}
	return attributes
}

func (d *dot) describe(v evaluator.Node, attributes map[string]string) {
	for _, name := range slices.Sorted(maps.Keys(attributes)) {
		value := attributes[name]
		if name == "label" {
			if !d.spend(strings.Count(value, `\N`) * len(d.IDs[v]) / 16) {
				return
			}
			value = lineBreaks.Replace(strings.ReplaceAll(value, `\N`, d.IDs[v]))
		}
		if d.spend(1 + len(value)/16) {
			d.Set(v, name, value)
		}
	}
}
