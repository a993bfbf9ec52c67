package evaluator

import (
	"bufio"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"fmt"
	"math"
	"slices"
)

// Node is a node's position in its graph, from 0.
type Node = int32

// Edge joins two nodes, in either order.
type Edge [2]Node

// Graph is a simple undirected graph in compressed rows.
type Graph struct {
	ids     []string
	offsets []int32 // the neighbours of v are targets[offsets[v]:offsets[v+1]]
	targets []Node
}

// NewGraph returns the graph whose node v is called ids[v]. It drops loops and
// repeated edges. The graph keeps ids, which should be distinct.
func NewGraph(ids []string, edges []Edge) (*Graph, error) {
	n := len(ids)
	if n == 0 {
		return nil, errors.New("the graph has no nodes")
	}
	if n >= math.MaxInt32-2 || len(edges) > math.MaxInt32/2 {
		return nil, fmt.Errorf("%d nodes and %d edges do not fit 32-bit indices", n, len(edges))
	}
	// Counting two places ahead lets the second pass use offsets as its cursors.
	offsets := make([]int32, n+2)
	for _, e := range edges {
		if min(e[0], e[1]) < 0 || int(max(e[0], e[1])) >= n {
			return nil, fmt.Errorf("edge %d-%d names a node outside 0 to %d", e[0], e[1], n-1)
		}
		if e[0] != e[1] {
			offsets[e[0]+2]++
			offsets[e[1]+2]++
		}
	}
	for v := 2; v < len(offsets); v++ {
		offsets[v] += offsets[v-1]
	}
	targets := make([]Node, offsets[n+1])
	for _, e := range edges {
		if u, v := e[0], e[1]; u != v {
			targets[offsets[u+1]] = v
			offsets[u+1]++
			targets[offsets[v+1]] = u
			offsets[v+1]++
		}
	}
	g := &Graph{ids: ids, offsets: offsets[:n+1], targets: targets}
	g.sortRows()
	return g, nil
}

// sortRows puts each row in order and closes the gaps that its repeats leave.
func (g *Graph) sortRows() {
	var from, end int32
	for v := range g.ids {
		row := g.targets[from:g.offsets[v+1]]
		from = g.offsets[v+1]
		slices.Sort(row)
		end += int32(copy(g.targets[end:], slices.Compact(row)))
		g.offsets[v+1] = end
	}
	g.targets = g.targets[:end]
}

// Nodes returns the number of nodes.
func (g *Graph) Nodes() int { return len(g.ids) }

// Edges returns the number of edges.
func (g *Graph) Edges() int { return len(g.targets) / 2 }

// ID returns the name that the input gave to v.
func (g *Graph) ID(v Node) string { return g.ids[v] }

// Degree returns the number of v's neighbours.
func (g *Graph) Degree(v Node) int { return int(g.offsets[v+1] - g.offsets[v]) }

// Neighbours returns v's neighbours in rising order. The caller must not
// change them.
func (g *Graph) Neighbours(v Node) []Node { return g.targets[g.offsets[v]:g.offsets[v+1]] }

// Hash returns the SHA-256, in hexadecimal, of the nodes' ids in order and of
// the edges between them.
func (g *Graph) Hash() string {
	hash := sha256.New()
	w := bufio.NewWriter(hash)
	for v, id := range g.ids {
		row := binary.AppendUvarint(w.AvailableBuffer(), uint64(len(id)))
		row = append(row, id...)
		row = binary.AppendUvarint(row, uint64(g.Degree(Node(v))))
		for _, u := range g.Neighbours(Node(v)) {
			row = binary.LittleEndian.AppendUint32(row, uint32(u))
		}
		_, _ = w.Write(row) // a hash never fails
	}
	_ = w.Flush()
	return hex.EncodeToString(hash.Sum(nil))
}
