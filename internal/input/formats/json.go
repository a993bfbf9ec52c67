package formats

import (
	"errors"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// nodeLink reads the JSON of NetworkX, D3, Cytoscape, graphology, vis.js and
// the JSON Graph Format, which differ in little but their keys.
type nodeLink struct {
	links
	src        network.Source
	lineOf     func(offset int) int
	undeclared bool // edges may name nodes that no list has
}

func readJSON(b *network.Builder, src network.Source) error {
	root, err := parseJSON(src.Text)
	if err != nil {
		return err
	}
	j := nodeLink{links: links{Builder: b}, src: src, lineOf: src.Lines()}
	root = j.unwrap(root)
	b.Directed = root.get("directed").text == "true" || root.get("options").get("type").text == "directed"
	nodes, edges := items{element: root.get("nodes", "vertices")}, items{element: root.get("links", "edges")}
	if root.kind == list {
		nodes, edges = sortElements(root)
	}
	b.Expect(nodes.count(), edges.count())
	b.System = network.Screen
	if crs := root.get("graph").get("crs"); crs.scalar() { // OSMnx
		b.SetCRS(crs.text)
	}
	if err := j.declareAll(nodes); err != nil {
		return err
	}
	j.undeclared = len(b.IDs) == 0
	switch adjacency := root.get("adjacency"); {
	case edges.kind == list || edges.kind == object:
		j.linkAll(edges, nodes, root.get("multigraph").kind != absent)
	case adjacency.kind == list && adjacency.count() == len(b.IDs):
		for v, row := range adjacency.each {
			j.linkRow(b.IDs[v], row)
		}
	case nodes.kind == absent && j.isNeighbourMap(root):
		for _, row := range root.each {
			b.Node(row.key)
		}
		for _, row := range root.each {
			j.linkRow(row.key, row)
		}
	default:
		return errors.New(`this JSON is not a graph: it has no list called "links" or "edges"`)
	}
	return j.finish(src.LineOf)
}

// unwrap descends to the part of the document that holds the nodes.
func (j *nodeLink) unwrap(root element) element {
	for root.get("nodes", "links", "edges").kind < list {
		inner := root.get("elements", "graphs", "graph", "data")
		if inner.kind < list {
			break
		}
		if root = inner; inner.key == "graphs" && inner.child(0).kind != absent {
			if root = inner.child(0); inner.child(1).kind != absent {
				j.Notes.Add("read only the file's first graph")
			}
		}
	}
	return root
}

// items are the children of a list that pass a test, or all of them if there is none.
type items struct {
	element
	test func(element) bool
}

func (s items) each(yield func(int, element) bool) {
	position := 0
	for _, e := range s.element.each {
		if s.test == nil || s.test(e) {
			if !yield(position, e) {
				return
			}
			position++
		}
	}
}

func (s items) count() (n int) {
	if s.test == nil {
		return s.element.count()
	}
	for range s.each {
		n++
	}
	return n
}

func (s items) first() element {
	for _, e := range s.each {
		return e
	}
	return element{}
}

// sortElements splits a list that may mix nodes and edges.
func sortElements(all element) (nodes, edges items) {
	nodes, edges = items{all, isNode}, items{all, isEdge}
	switch {
	case edges.first().kind == absent:
		return nodes, items{}
	case nodes.first().kind == absent:
		return items{}, items{element: all}
	}
	return nodes, edges
}

// isEdge tells the edges from the nodes in a list that mixes them.
func isEdge(e element) bool {
	source, target := ends(e)
	return source.kind != absent && target.kind != absent || content(e).get("id").kind == absent
}

func isNode(e element) bool { return !isEdge(e) }

const seenKeyBytes = 32

// isNeighbourMap recognises {"a": ["b", "c"]}, and not a table stored by columns.
func (j *nodeLink) isNeighbourMap(root element) bool {
	keys := map[string]bool{}
	for _, row := range root.each {
		if row.kind < list {
			return false
		}
		j.Spend(seenKeyBytes)
		keys[row.key] = true
	}
	for _, row := range root.each {
		for _, e := range row.each {
			if keys[neighbour(row, e)] {
				return true
			}
		}
	}
	return false
}

func neighbour(row, e element) string {
	if row.kind == object {
		return e.key
	}
	return jsonID(e)
}

// content returns the part of a node or edge that holds its id or ends.
func content(e element) element {
	if e.kind != object {
		return e
	}
	if data := e.get("data"); data.kind == object && e.get("id", "source", "from").kind == absent {
		return data
	}
	return e
}

func ends(edge element) (source, target element) {
	if edge.kind == list && len(edge.children) >= 2 {
		return edge.children[0], edge.children[1]
	}
	if edge.kind == list {
		return edge.child(0), edge.child(1)
	}
	edge = content(edge)
	return edge.get("source", "from", "src"), edge.get("target", "to", "dst")
}

// maxIDLevels is how deep the lists and objects of an id may nest.
const maxIDLevels = 16

func jsonID(e element) string { return spellID(e, maxIDLevels) }

// spellID spells a list as the Python tuple that it was. It stops once the id
// is too long to be accepted, and one that nests too deep is empty, and so refused.
func spellID(e element, levels int) string {
	switch {
	case e.kind < list:
		return e.text
	case levels <= 0:
		return ""
	case e.kind == object:
		return spellID(content(e).get("id", "key", "name", "label"), levels-1)
	}
	id := []byte{'('}
	for c := e.cursor(); len(id) <= network.MaxNameBytes && c.next(); {
		if c.seen > 1 {
			id = append(id, ", "...)
		}
		part := spellID(c.element, levels-1)
		if part == "" && c.kind == list {
			return ""
		}
		id = append(id, part...)
	}
	return string(id) + ")"
}

func (j *nodeLink) declareAll(nodes items) error {
	// Without ids, names serve if they are distinct, and otherwise positions.
	anonymous, repeated, seen := nodes.kind == list, false, map[string]bool{}
	for _, e := range nodes.each {
		if anonymous = anonymous && e.kind == object && content(e).get("id", "key").kind == absent; !anonymous {
			break
		}
		if repeated = repeated || seen[jsonID(e)] || jsonID(e) == ""; !repeated {
			j.Spend(seenKeyBytes)
			seen[jsonID(e)] = true
		}
	}
	for position, e := range nodes.each {
		id := neighbour(nodes.element, e)
		if anonymous && repeated {
			id = strconv.Itoa(position)
		}
		v, err := j.Declare(id)
		if err != nil {
			return parse.ErrorAt(j.src.LineOf(e.at), "%w", err)
		}
		for _, part := range []element{e, e.get("data"), e.get("attributes"), e.get("metadata"), e.get("properties")} {
			part.describe(j.Builder, v)
		}
		_ = e.get("position").place(j.Builder, v, j.src) || e.get("pos").place(j.Builder, v, j.src)
	}
	return nil
}

func (j *nodeLink) linkRow(id string, row element) {
	j.Mirrored = true
	for _, e := range row.each {
		if j.join(id, neighbour(row, e), e.at); j.KeepsLinks() && (row.kind == object || e.kind == object) {
			j.describeLast(e)
		}
	}
}

// describeLast gives the last edge its data: an object's fields, or a number, which is its weight.
func (j *nodeLink) describeLast(data element) {
	switch data.kind {
	case bare:
		j.SetEdge(j.last(), network.EdgeWeight, data.text, j.lineOf(data.at))
	case object:
		for _, part := range []element{data, data.get("data"), data.get("attributes"), data.get("metadata"), data.get("properties")} {
			part.describeEdge(j.Builder, j.last(), j.lineOf(data.at))
		}
	}
}

func (j *nodeLink) join(source, target string, at int) {
	if j.undeclared && source != "" && target != "" {
		j.Edge(j.Node(source), j.Node(target))
	} else if len(j.early) == 0 { // every node has been declared, so an early edge is a fault
		j.link(source, target, at)
	}
}

func (j *nodeLink) linkAll(edges, nodes items, networkX bool) {
	positions := j.holdPositions(edges, nodes, networkX)
	if positions {
		j.Notes.Add("read the links' numbers as positions in the list of nodes, from 0")
	}
	for _, e := range edges.each {
		source, target := ends(e)
		if positions {
			u, _ := parse.WholeNumber(source.text)
			v, _ := parse.WholeNumber(target.text)
			j.Edge(evaluator.Node(u), evaluator.Node(v))
		} else {
			j.join(jsonID(source), jsonID(target), e.at)
		}
		if len(j.early) > 0 {
			return
		}
		j.Weighted = j.Weighted || content(e).get("weight", "value").scalar()
		switch {
		case !j.KeepsLinks():
		case e.kind == object:
			j.describeLast(e)
		case e.count() > 2:
			j.describeLast(e.child(e.count() - 1))
		}
	}
}

// holdPositions reports whether the edges give places in the list of nodes, as
// those of D3 3 and NetworkX 1 do, rather than ids.
func (j *nodeLink) holdPositions(edges, nodes items, networkX bool) bool {
	if nodes.kind != list || edges.first().kind == absent {
		return false
	}
	// NetworkX keeps types, so there a number never means an id that is a string.
	first := nodes.first()
	id := content(first).get("id", "key")
	meant := networkX && id.kind == quoted || first.kind == object && id.kind == absent
	for _, e := range edges.each {
		source, target := ends(e)
		for _, end := range [...]element{source, target} {
			if position, ok := parse.WholeNumber(end.text); !ok || end.kind != bare || position >= len(j.IDs) {
				return false
			}
			if !meant {
				_, known := j.Index[end.text]
				meant = !known
			}
		}
	}
	return meant
}

// EachJSONLink visits the ends in a list of pairs, or of objects that have two, alone or under the key "links".
func EachJSONLink(text string, visit func(line int, from, to string)) error {
	root, err := parseJSON(text)
	if err != nil {
		return err
	}
	if root.kind == object {
		root = root.get("links", "edges")
	}
	if root.kind != list {
		return errors.New(`this JSON has no list called "links"`)
	}
	lineOf := network.Source{Text: text}.Lines()
	for _, e := range root.each {
		from, to := ends(e)
		if from.kind == absent || to.kind == absent {
			return parse.ErrorAt(lineOf(e.at), `expected a link's two ends, as in ["a", "b"]`)
		}
		visit(lineOf(e.at), jsonID(from), jsonID(to))
	}
	return nil
}

// EachJSONName visits the names in a list of ids, or of objects that have one, alone or under the key "nodes".
func EachJSONName(text string, visit func(line int, name string)) error {
	root, err := parseJSON(text)
	if err != nil {
		return err
	}
	if root.kind == object {
		root = root.get("nodes")
	}
	if root.kind != list {
		return errors.New(`this JSON has no list called "nodes"`)
	}
	line, at := 1, 0
	for _, e := range root.each {
		line, at = line+strings.Count(text[at:e.at], "\n"), e.at
		if node := e.get("node"); node.scalar() {
			e = node
		}
		visit(line, jsonID(e))
	}
	return nil
}
