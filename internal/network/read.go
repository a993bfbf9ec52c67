package network

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/textfile"
)

// Formats returns the values of -format.
func Formats() []string { return []string{"edges", "adjacency"} }

// ReadFile reads the network in a file, or in stdin when the path is "-".
func ReadFile(path string, stdin io.Reader, options Options) (*Network, error) {
	options, err := options.normalised()
	if err != nil {
		return nil, err
	}
	data, err := textfile.Load(path, stdin, maxFileBytes)
	if err != nil {
		return nil, inFile(path, err)
	}
	b, m, format := newBuilder(), newMentions(0), "edges"
	for line := range strings.Lines(data) {
		f := strings.Fields(line)
		switch {
		case len(f) == 0 || f[0][0] == '#':
		case strings.HasSuffix(f[0], ":"):
			format, b.mirrored = "adjacency", true
			head := strings.TrimSuffix(f[0], ":")
			m.node(head)
			for _, v := range f[1:] {
				m.edge(head, v)
			}
		case len(f) > 1:
			m.edge(f[0], f[1])
		}
	}
	m.resolve(b)
	n, err := b.network(format, options)
	return n, inFile(path, err)
}

// ReadCosts returns each node's cost from a table of nodes and costs. A node
// that the table lacks costs *fallback, or is an error if fallback is nil.
func (n *Network) ReadCosts(path string, stdin io.Reader, fallback *float64) ([]float64, error) {
	data, err := textfile.Load(path, stdin, maxFileBytes)
	if err != nil {
		return nil, inFile(path, err)
	}
	values := map[string]string{}
	for _, line := range strings.Fields(data) {
		id, cost, _ := strings.Cut(line, ",")
		values[id] = cost
	}
	return n.costsBy(func(v evaluator.Node) string { return values[n.Graph.ID(v)] }, fallback)
}

// AttributeCosts returns each node's cost from an attribute in the graph's
// file. The fallback is as for [Network.ReadCosts].
func (n *Network) AttributeCosts(name string, fallback *float64) ([]float64, error) {
	return n.costsBy(func(v evaluator.Node) string { return n.Attribute(name, v) }, fallback)
}

func (n *Network) costsBy(text func(evaluator.Node) string, fallback *float64) ([]float64, error) {
	costs := make([]float64, n.Graph.Nodes())
	for v := range costs {
		cost, err := strconv.ParseFloat(text(evaluator.Node(v)), 64)
		if err != nil && fallback == nil {
			return nil, fmt.Errorf("node %q has no cost", n.Graph.ID(evaluator.Node(v)))
		} else if err != nil {
			cost = *fallback
		}
		costs[v] = cost
	}
	return costs, nil
}

// ReadNodes returns the nodes that a file lists, each once.
func (n *Network) ReadNodes(path string, stdin io.Reader) ([]evaluator.Node, error) {
	data, err := textfile.Load(path, stdin, maxFileBytes)
	if err != nil {
		return nil, inFile(path, err)
	}
	return n.FindNodes(strings.Fields(data))
}

// FindNodes returns the nodes with the given ids or labels, each once.
func (n *Network) FindNodes(names []string) ([]evaluator.Node, error) {
	index := map[string]evaluator.Node{}
	for v := range evaluator.Node(n.Graph.Nodes()) {
		index[n.Graph.ID(v)] = v
	}
	var nodes []evaluator.Node
	for _, name := range names {
		v, ok := index[name]
		if !ok {
			return nil, fmt.Errorf("the graph has no node %q", name)
		}
		nodes = append(nodes, v)
	}
	return nodes, nil
}
