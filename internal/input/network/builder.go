package network

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/budget"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// Builder collects what a reader finds. It copies the text that it keeps, so
// that the file's memory can be freed.
type Builder struct {
	IDs        []string
	Index      map[string]evaluator.Node // of the nodes that Node has made
	Edges      []evaluator.Edge
	Labels     map[evaluator.Node]string
	attributes map[string]*attribute
	Notes      Notes

	System System // of the coordinates
	placed placement

	stated   *Stated // nil unless links are to be removed
	linkCost string

	Budget    *budget.Budget // nil, or else the builder is in the hands of [Build]
	paidEdges int

	Filtered bool // the reader has applied -where
	Renamed  bool // the reader has applied -missing and -ids
	Directed bool
	Weighted bool
	Mirrored bool // the format lists each edge from both ends, so that is no repeat
	Simple   bool // the file says that it has no parallel edges
}

// NewBuilder returns a builder without nodes.
func NewBuilder() *Builder {
	return &Builder{Index: map[string]evaluator.Node{}, Labels: map[evaluator.Node]string{}, attributes: map[string]*attribute{}}
}

// Reset forgets the nodes and edges of a reading that is given up, and puts back earlier notes.
func (b *Builder) Reset(notes Notes) {
	b.IDs, b.Edges, b.paidEdges, b.Notes = nil, nil, 0, notes
	b.Filtered, b.Directed, b.Weighted, b.Mirrored = false, false, false, false
	clear(b.Index)
	if b.stated != nil {
		b.keepLinks(b.linkCost)
	}
}

// Expect makes room in an empty builder for the nodes and edges that a reader has
// counted. Lists that grow step by step would leave several times their size as garbage.
func (b *Builder) Expect(nodes, edges int) {
	if int64(nodes)*nodeBytes+int64(edges)*edgeBytes <= b.Budget.Left() {
		b.IDs, b.Index, b.Edges = make([]string, 0, nodes), make(map[string]evaluator.Node, nodes), make([]evaluator.Edge, 0, edges)
	}
}

// Node returns the node with the id, adding it if it is new.
func (b *Builder) Node(id string) evaluator.Node {
	v, ok := b.Index[id]
	if !ok {
		b.Spend(nodeBytes + len(id))
		id = strings.Clone(id)
		v = evaluator.Node(len(b.IDs))
		b.Index[id] = v
		b.IDs = append(b.IDs, id)
	}
	return v
}

// Declare adds a node that must be new.
func (b *Builder) Declare(id string) (evaluator.Node, error) {
	if id == "" {
		return 0, errors.New("a node has no id")
	}
	if _, ok := b.Index[id]; ok {
		return 0, fmt.Errorf("two nodes have the id %s", parse.Quote(id))
	}
	return b.Node(id), nil
}

// AddNumbered adds count nodes that are called by their numbers, from first on.
func (b *Builder) AddNumbered(prefix string, first, count int) {
	b.Spend(numberedBytes * count)
	b.IDs = slices.Grow(b.IDs, count)
	for i := range count {
		b.IDs = append(b.IDs, prefix+strconv.Itoa(first+i))
	}
}

// Edge joins two nodes.
func (b *Builder) Edge(u, v evaluator.Node) {
	b.Spend(edgeBytes)
	b.paidEdges++
	b.Edges = append(b.Edges, evaluator.Edge{u, v})
}

// Label labels a node, unless the label is empty.
func (b *Builder) Label(v evaluator.Node, label string) {
	if label = strings.TrimSpace(label); label != "" {
		b.Spend(labelBytes + len(label))
		b.Labels[v] = strings.Clone(label)
	}
}

// SetDefault gives an attribute the value that nodes without their own have.
func (b *Builder) SetDefault(name, value string) {
	b.attribute(name).fallback = strings.Clone(strings.TrimSpace(value))
}

func (b *Builder) attribute(name string) *attribute {
	a := b.attributes[name]
	if a == nil {
		b.Spend(attributeBytes + len(name))
		a = &attribute{}
		b.attributes[strings.Clone(name)] = a
	}
	return a
}

// Set gives a node an attribute. A label, or else a name, also labels the node.
func (b *Builder) Set(v evaluator.Node, name, value string) {
	if strings.EqualFold(name, "label") || strings.EqualFold(name, "name") && b.Labels[v] == "" {
		b.Label(v, value)
	}
	a, value := b.attribute(name), strings.TrimSpace(value)
	b.Spend(valueBytes + len(value))
	if uint64(len(a.text))+uint64(len(value)) > math.MaxUint32 {
		panic(overspent{fmt.Errorf("the values of the attribute %s exceed the limit of 4 GiB", parse.Quote(name))})
	}
	a.add(v, value, cap(b.IDs))
}

// Finish checks the limits, and returns the network with notes on what it drops.
func (b *Builder) Finish(format string, options Options) (*Network, error) {
	switch {
	case options.Where != "" && options.Where != AllRows && !b.Filtered:
		return nil, fmt.Errorf("-where chooses among the rows of an edge table, and this file reads as %s", format)
	case len(b.IDs) == 0:
		return nil, errors.New("the file holds no nodes")
	case len(b.IDs) > MaxNodes:
		return nil, fmt.Errorf("%d nodes; the limit is %d", len(b.IDs), MaxNodes)
	case len(b.Edges) > maxEdges:
		return nil, fmt.Errorf("%d edges; the limit is %d", len(b.Edges), maxEdges)
	}
	for _, id := range b.IDs {
		if len(id) > MaxNameBytes {
			return nil, fmt.Errorf("the id %s is longer than the limit of %d bytes", parse.Quote(id), MaxNameBytes)
		}
	}
	stated := b.finishLinks(format)
	if len(b.IDs) > cachedNodes {
		b.Edges = inTiles(b.Edges, len(b.IDs))
	}
	g, err := evaluator.NewGraph(b.IDs, b.Edges)
	if err != nil {
		return nil, err
	}
	b.noteDropped(g)
	if !b.Renamed && (options.Missing != "" || options.IDs == "numbers") {
		b.Notes.Add("-missing and -ids have no effect on the nodes of a file that reads as %s", format)
	}
	for _, a := range b.attributes {
		a.sort()
	}
	coordinates := b.coordinates()
	n := &Network{Graph: g, Format: format, Coordinates: coordinates, Stated: stated, Notes: b.Notes, Options: options, attributes: b.attributes}
	for v, label := range b.Labels {
		if label != b.IDs[v] {
			if n.Labels == nil {
				n.Labels = make([]string, len(b.IDs))
			}
			n.Labels[v] = label
		}
	}
	return n, nil
}

func (b *Builder) noteDropped(g *evaluator.Graph) {
	var loops, rising int
	for _, e := range b.Edges {
		if e[0] == e[1] {
			loops++
		}
		if e[0] < e[1] {
			rising++
		}
	}
	repeats := len(b.Edges) - loops - g.Edges()
	if falling := len(b.Edges) - loops - rising; b.Mirrored && min(rising, falling) >= g.Edges() {
		repeats = max(rising, falling) - g.Edges()
	}
	if b.Directed {
		b.Notes.Add("dropped the direction of the edges")
	}
	if b.Weighted && b.stated == nil { // Whoever prices the links says what became of weights and repeats.
		b.Notes.Add("dropped the weights of the edges")
	}
	if loops > 0 {
		b.Notes.Add("dropped %s", parse.Counted(loops, "loop"))
	}
	if repeats > 0 && b.stated == nil {
		b.Notes.Add("dropped %s, counting both directions as one", parse.Counted(repeats, "repeated edge"))
	}
}

// OneWay finds an edge whose reverse is missing. It sorts the edges, unless their attributes depend on their order.
func (b *Builder) OneWay() (evaluator.Edge, bool) {
	edges := b.Edges
	if b.stated != nil {
		edges = slices.Clone(edges)
	}
	order := func(a, b evaluator.Edge) int {
		return cmp.Compare(int64(a[0])<<32|int64(a[1]), int64(b[0])<<32|int64(b[1]))
	}
	slices.SortFunc(edges, order)
	for _, e := range edges {
		if _, found := slices.BinarySearchFunc(edges, evaluator.Edge{e[1], e[0]}, order); !found {
			return e, true
		}
	}
	return evaluator.Edge{}, false
}

// The prefixes that keep two kinds of node apart.
const (
	LeftPrefix   = "left:"
	RightPrefix  = "right:"
	RowPrefix    = "row:"
	ColumnPrefix = "column:"
)

// NoteTwoKinds tells the user the prefixes of a bipartite graph's ids.
func (b *Builder) NoteTwoKinds(first, second string) {
	b.Notes.Add("read two kinds of node, whose ids start with %q and %q", first, second)
}
