package network

import (
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// builder collects what a reader finds. It copies the text that it keeps, so
// that the file's memory can be freed.
type builder struct {
	ids        []string
	index      map[string]evaluator.Node // of the nodes that node has made
	edges      []evaluator.Edge
	labels     map[evaluator.Node]string
	attributes map[string]*attribute
	notes      notes

	directed bool
	weighted bool
	mirrored bool // the format lists each edge from both ends, so that is no repeat
}

func newBuilder() *builder {
	return &builder{index: map[string]evaluator.Node{}, labels: map[evaluator.Node]string{}, attributes: map[string]*attribute{}}
}

// node returns the node with the id, adding it if it is new.
func (b *builder) node(id string) evaluator.Node {
	v, ok := b.index[id]
	if !ok {
		id = strings.Clone(id)
		v = evaluator.Node(len(b.ids))
		b.index[id] = v
		b.ids = append(b.ids, id)
	}
	return v
}

// declare adds a node that must be new.
func (b *builder) declare(id string) (evaluator.Node, error) {
	if id == "" {
		return 0, errors.New("a node has no id")
	}
	if _, ok := b.index[id]; ok {
		return 0, fmt.Errorf("two nodes have the id %s", quote(id))
	}
	return b.node(id), nil
}

// number adds count nodes that are called by their numbers, from first on.
func (b *builder) number(prefix string, first, count int) {
	b.ids = slices.Grow(b.ids, count)
	for i := range count {
		b.ids = append(b.ids, prefix+strconv.Itoa(first+i))
	}
}

// checkDeclared refuses a header's node count before anything is allocated for it.
func checkDeclared(nodes, fileBytes int) error {
	switch {
	case nodes > maxNodes:
		return fmt.Errorf("%d nodes are declared; the limit is %d", nodes, maxNodes)
	case nodes > fileBytes+maxUnnamed:
		return fmt.Errorf("%d nodes are declared in a file of only %d bytes; the limit is %d more nodes than bytes", nodes, fileBytes, maxUnnamed)
	}
	return nil
}

func (b *builder) edge(u, v evaluator.Node) { b.edges = append(b.edges, evaluator.Edge{u, v}) }

func (b *builder) label(v evaluator.Node, label string) {
	if label = strings.TrimSpace(label); label != "" {
		b.labels[v] = strings.Clone(label)
	}
}

func (b *builder) attribute(name string) *attribute {
	a := b.attributes[name]
	if a == nil {
		a = &attribute{values: map[evaluator.Node]string{}}
		b.attributes[strings.Clone(name)] = a
	}
	return a
}

// set gives a node an attribute. A label, or else a name, also labels the node.
func (b *builder) set(v evaluator.Node, name, value string) {
	if strings.EqualFold(name, "label") || strings.EqualFold(name, "name") && b.labels[v] == "" {
		b.label(v, value)
	}
	b.attribute(name).values[v] = strings.Clone(strings.TrimSpace(value))
}

func (b *builder) network(format string, options Options) (*Network, error) {
	switch {
	case len(b.ids) == 0:
		return nil, errors.New("the file holds no nodes")
	case len(b.ids) > maxNodes:
		return nil, fmt.Errorf("%d nodes; the limit is %d", len(b.ids), maxNodes)
	case len(b.edges) > maxEdges:
		return nil, fmt.Errorf("%d edges; the limit is %d", len(b.edges), maxEdges)
	}
	for _, id := range b.ids {
		if len(id) > maxNameBytes {
			return nil, fmt.Errorf("the id %s is longer than the limit of %d bytes", quote(id), maxNameBytes)
		}
	}
	if len(b.ids) > cachedNodes {
		runtime.GC() // the file's text is dead, and its memory can hold the graph
		b.edges = inTiles(b.edges, len(b.ids))
	}
	g, err := evaluator.NewGraph(b.ids, b.edges)
	if err != nil {
		return nil, err
	}
	b.noteDropped(g)
	n := &Network{Graph: g, Format: format, Notes: b.notes, options: options, attributes: b.attributes}
	for v, label := range b.labels {
		if label != b.ids[v] {
			if n.Labels == nil {
				n.Labels = make([]string, len(b.ids))
			}
			n.Labels[v] = label
		}
	}
	return n, nil
}

func (b *builder) noteDropped(g *evaluator.Graph) {
	var loops, rising int
	for _, e := range b.edges {
		if e[0] == e[1] {
			loops++
		}
		if e[0] < e[1] {
			rising++
		}
	}
	repeats := len(b.edges) - loops - g.Edges()
	if falling := len(b.edges) - loops - rising; b.mirrored && min(rising, falling) >= g.Edges() {
		repeats = max(rising, falling) - g.Edges()
	}
	if b.directed {
		b.notes.add("dropped the direction of the edges")
	}
	if b.weighted {
		b.notes.add("dropped the weights of the edges")
	}
	if loops > 0 {
		b.notes.add("dropped %s", counted(loops, "loop"))
	}
	if repeats > 0 {
		b.notes.add("dropped %s, counting both directions as one", counted(repeats, "repeated edge"))
	}
}
