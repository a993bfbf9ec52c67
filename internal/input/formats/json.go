package formats

import (
	"errors"
	"slices"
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
	src network.Source
}

func readJSON(b *network.Builder, src network.Source) error {
	root, err := parseJSON(src.Text)
	if err != nil {
		return err
	}
	j := nodeLink{links{Builder: b}, src}
	root = j.unwrap(root)
	b.Directed = root.get("directed").text == "true" || root.get("options").get("type").text == "directed"
	nodes, edges := root.get("nodes", "vertices"), root.get("links", "edges")
	if root.kind == list {
		nodes, edges = sortElements(root)
	}
	if err := j.declareAll(nodes); err != nil {
		return err
	}
	switch adjacency := root.get("adjacency"); {
	case edges.kind == list || edges.kind == object:
		j.linkAll(edges, nodes, root.get("multigraph").kind != absent)
	case adjacency.kind == list && len(adjacency.children) == len(nodes.children):
		for v, row := range adjacency.children {
			j.linkRow(b.IDs[v], row)
		}
	case nodes.kind == absent && isNeighbourMap(root):
		for _, row := range root.children {
			b.Node(row.key)
		}
		for _, row := range root.children {
			j.linkRow(row.key, row)
		}
		for _, e := range j.early {
			b.Node(e.target)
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
		if root = inner; inner.key == "graphs" && len(inner.children) > 0 {
			if root = inner.children[0]; len(inner.children) > 1 {
				j.Notes.Add("read only the file's first graph")
			}
		}
	}
	return root
}

// sortElements splits a list that mixes nodes and edges.
func sortElements(all element) (nodes, edges element) {
	for _, e := range all.children {
		if source, target := ends(e); source.kind != absent && target.kind != absent || content(e).get("id").kind == absent {
			edges.kind, edges.children = list, append(edges.children, e)
		} else {
			nodes.kind, nodes.children = list, append(nodes.children, e)
		}
	}
	return nodes, edges
}

// isNeighbourMap recognises {"a": ["b", "c"]}, and not a table stored by columns.
func isNeighbourMap(root element) bool {
	keys := map[string]bool{}
	for _, row := range root.children {
		if row.kind < list {
			return false
		}
		keys[row.key] = true
	}
	return slices.ContainsFunc(root.children, func(row element) bool {
		return slices.ContainsFunc(row.children, func(e element) bool { return keys[neighbour(row, e)] })
	})
}

func neighbour(row, e element) string {
	if row.kind == object {
		return e.key
	}
	return jsonID(e)
}

// content returns the part of a node or edge that holds its id or ends.
func content(e element) element {
	if data := e.get("data"); data.kind == object && e.get("id", "source", "from").kind == absent {
		return data
	}
	return e
}

func ends(edge element) (source, target element) {
	if edge.kind == list && len(edge.children) >= 2 {
		return edge.children[0], edge.children[1]
	}
	edge = content(edge)
	return edge.get("source", "from", "src"), edge.get("target", "to", "dst")
}

// jsonID spells a list as the Python tuple that it was.
func jsonID(e element) string {
	switch e.kind {
	case object:
		return jsonID(content(e).get("id", "key", "name", "label"))
	case list:
		parts := make([]string, len(e.children))
		for i, child := range e.children {
			parts[i] = jsonID(child)
		}
		return "(" + strings.Join(parts, ", ") + ")"
	default:
		return e.text
	}
}

func (j *nodeLink) declareAll(nodes element) error {
	// Without ids, names serve if they are distinct, and otherwise positions.
	anonymous, repeated, seen := nodes.kind == list, false, map[string]bool{}
	for _, e := range nodes.children {
		if anonymous = anonymous && e.kind == object && content(e).get("id", "key").kind == absent; !anonymous {
			break
		}
		repeated = repeated || seen[jsonID(e)] || jsonID(e) == ""
		seen[jsonID(e)] = true
	}
	for position, e := range nodes.children {
		id := neighbour(nodes, e)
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
	}
	return nil
}

func (j *nodeLink) linkRow(id string, row element) {
	j.Mirrored = true
	for _, e := range row.children {
		j.link(id, neighbour(row, e), e.at)
	}
}

func (j *nodeLink) linkAll(edges, nodes element, networkX bool) {
	positions := j.holdPositions(edges, nodes, networkX)
	if positions {
		j.Notes.Add("read the links' numbers as positions in the list of nodes, from 0")
	}
	for _, e := range edges.children {
		source, target := ends(e)
		if positions {
			u, _ := parse.WholeNumber(source.text)
			v, _ := parse.WholeNumber(target.text)
			j.Edge(evaluator.Node(u), evaluator.Node(v))
		} else {
			j.link(jsonID(source), jsonID(target), e.at)
		}
		j.Weighted = j.Weighted || content(e).get("weight", "value").scalar()
	}
}

// holdPositions reports whether the edges give places in the list of nodes, as
// those of D3 3 and NetworkX 1 do, rather than ids.
func (j *nodeLink) holdPositions(edges, nodes element, networkX bool) bool {
	allIDs := true
	for _, e := range edges.children {
		source, target := ends(e)
		for _, end := range [...]element{source, target} {
			if position, ok := parse.WholeNumber(end.text); !ok || end.kind != bare || position >= len(j.IDs) {
				return false
			}
			_, known := j.Index[end.text]
			allIDs = allIDs && known
		}
	}
	if len(edges.children) == 0 || nodes.kind != list {
		return false
	}
	// NetworkX keeps types, so there a number never means an id that is a string.
	first := nodes.children[0]
	id := content(first).get("id", "key")
	return !allIDs || networkX && id.kind == quoted || first.kind == object && id.kind == absent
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
	for _, e := range root.children {
		line, at = line+strings.Count(text[at:e.at], "\n"), e.at
		if node := e.get("node"); node.scalar() {
			e = node
		}
		visit(line, jsonID(e))
	}
	return nil
}
