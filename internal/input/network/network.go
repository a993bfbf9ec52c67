// Package network holds a graph with what its file said about the nodes, and
// the builder that every reader fills.
package network

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Network is a graph with what its file said about the nodes.
type Network struct {
	Graph  *evaluator.Graph
	Format string   // as -format names it; empty if no file was read
	Labels []string // by node, empty where a node has none; nil if none has one
	// Coordinates is nil unless the file places some of the nodes.
	Coordinates *Coordinates
	// Stated is nil unless [Options.Links] is set.
	Stated *Stated
	// Notes are lines for the user on what was dropped or assumed. Reading
	// costs or a node list may add more. They may quote the input.
	Notes []string

	Options    Options // how its cost tables and node lists are read
	attributes map[string]*attribute
}

// FromGraph returns the network of a graph that no file described.
func FromGraph(g *evaluator.Graph) *Network { return &Network{Graph: g} }

// Label returns the label of v, or else its id.
func (n *Network) Label(v evaluator.Node) string {
	if n.Labels != nil && n.Labels[v] != "" {
		return n.Labels[v]
	}
	return n.Graph.ID(v)
}

// Attributes returns the names of the nodes' attributes, in order.
func (n *Network) Attributes() []string { return slices.Sorted(maps.Keys(n.attributes)) }

// Attribute returns the value of a node's attribute, or "" if it has none.
func (n *Network) Attribute(name string, v evaluator.Node) string {
	a := n.attributes[name]
	if a == nil {
		return ""
	}
	return a.of(v)
}

// Notes collects lines for the user, each once.
type Notes []string

// maxNotes keeps a file that earns a note on every line from flooding the terminal.
const maxNotes = 100

// Add appends a line, unless it is there already.
func (n *Notes) Add(format string, args ...any) {
	line := fmt.Sprintf(format, args...)
	if len(*n) >= maxNotes && strings.HasPrefix(line, "skipped") {
		line = "skipped more lines or columns of these kinds"
	}
	if !slices.Contains(*n, line) {
		*n = append(*n, line)
	}
}

// Ambiguous stands for the node of a name that several have.
const Ambiguous evaluator.Node = -1

// AddName enters a node under a name, which becomes [Ambiguous] if another node has it.
func AddName(index map[string]evaluator.Node, name string, v evaluator.Node) {
	if other, ok := index[name]; ok && other != v {
		v = Ambiguous
	}
	index[name] = v
}
