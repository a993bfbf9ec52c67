package network

import (
	"maps"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// EdgeWeight is the name of an edge's value in a format that gives it none.
const EdgeWeight = "weight"

// Stated holds the edges as a file lists them, with their repeats, loops and
// directions. It is kept only if [Options.Links] asks for it.
type Stated struct {
	Edges   []evaluator.Edge
	Repeats Repeats // what the format says of repeated edges; empty if nothing

	Attribute  string // the file's spelling of [Options.LinkCost]; empty if no edge has it
	Weighted   bool   // the edges have weights, whether or not they are the Attribute
	Semicolons bool   // the values come from a table whose cells semicolons separate

	values   []statedValue // of Attribute, by edge; it may be shorter than Edges
	fallback string
	names    map[string]bool
}

type statedValue struct {
	text string
	line int
}

const statedValueBytes = 32

// Value returns the attribute's value on an edge, and its line, which is 0 if it is not known.
func (s *Stated) Value(edge int) (text string, line int) {
	if edge >= len(s.values) {
		return s.fallback, 0
	}
	if at := s.values[edge]; at.text != "" {
		return at.text, at.line
	}
	return s.fallback, s.values[edge].line
}

// Attributes returns the names of the edges' attributes, in order.
func (s *Stated) Attributes() []string { return slices.Sorted(maps.Keys(s.names)) }

// KeepsLinks reports whether edges' attributes are wanted. A reader asks before it works to find them.
func (b *Builder) KeepsLinks() bool { return b.stated != nil }

// NameEdgeAttribute records that edges have an attribute, and reports whether
// it holds their costs. The exact name wins over one in another letter case.
func (b *Builder) NameEdgeAttribute(name string) (wanted bool) {
	s := b.stated
	if s == nil || name == "" {
		return false
	}
	if !s.names[name] {
		b.Spend(attributeBytes + len(name))
		name = strings.Clone(name)
		s.names[name] = true
		if name == b.linkCost || s.Attribute == "" && strings.EqualFold(name, b.linkCost) {
			s.Attribute, s.values, s.fallback = name, nil, ""
		}
	}
	return name == s.Attribute
}

// UseColumn makes a table's column the attribute that holds the edges' costs, however the user named it.
func (b *Builder) UseColumn(name string, semicolons bool) {
	b.NameEdgeAttribute(name)
	b.stated.Attribute, b.stated.Semicolons = strings.Clone(name), semicolons
}

// SetEdge gives an attribute to an edge, which is counted from 0 in the file's order.
func (b *Builder) SetEdge(edge int, name, value string, line int) {
	if edge < 0 || !b.NameEdgeAttribute(name) {
		return
	}
	s := b.stated
	lacking := max(0, edge+1-len(s.values))
	b.Spend(statedValueBytes*lacking + len(value))
	s.values = append(s.values, make([]statedValue, lacking)...)
	s.values[edge] = statedValue{strings.Clone(strings.TrimSpace(value)), line}
}

// WeighLast gives the edge that was added last its [EdgeWeight].
func (b *Builder) WeighLast(value string, line int) {
	if b.stated != nil {
		b.SetEdge(len(b.Edges)-1, EdgeWeight, value, line)
	}
}

// SetEdgeDefault gives an attribute the value that edges without their own have.
func (b *Builder) SetEdgeDefault(name, value string) {
	if b.NameEdgeAttribute(name) {
		b.stated.fallback = strings.Clone(strings.TrimSpace(value))
	}
}

// MapEdges replaces each edge by what change makes of it, and drops those that
// it refuses. An edge that stays keeps its attributes.
func (b *Builder) MapEdges(change func(evaluator.Edge) (evaluator.Edge, bool)) {
	var values []statedValue
	if b.stated != nil {
		values = b.stated.values
	}
	edges, kept := b.Edges[:0], values[:0]
	for i, e := range b.Edges {
		if e, ok := change(e); ok {
			if edges = append(edges, e); i < len(values) {
				kept = append(kept, values[i])
			}
		}
	}
	if b.Edges = edges; b.stated != nil {
		b.stated.values = kept
	}
}

// keepLinks starts an empty record of the edges.
func (b *Builder) keepLinks(cost string) {
	b.stated, b.linkCost = &Stated{names: map[string]bool{}}, cost
}

// finishLinks must come before anything reorders the edges.
func (b *Builder) finishLinks(format string) *Stated {
	s := b.stated
	if s == nil {
		return nil
	}
	switch s.Edges, s.Weighted = b.Edges, b.Weighted; {
	case b.Simple || format == "adjacency":
		s.Repeats = NoneParallel
	case b.Directed || b.Mirrored:
		s.Repeats = SameWayParallel
	}
	return s
}

// Repeats says which repeated edges are parallel links, whose costs add up. Any
// other repeat states the same link again.
type Repeats string

// The values of -parallel.
const (
	AllParallel     Repeats = "all"
	SameWayParallel Repeats = "same-way" // a,b and b,a are the two directions of one link
	NoneParallel    Repeats = "none"
)
