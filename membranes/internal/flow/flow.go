// Package flow finds minimum vertex cuts by Dinic's maximum flow algorithm.
package flow

import (
	"math"
	"slices"
)

// Uncuttable is the cost of a node that no cut may hold.
const Uncuttable = math.MaxInt64 / 4

// Side is where a node lies in a cut.
type Side uint8

// The sides.
const (
	SourceSide Side = iota
	InCut
	SinkSide
)

// Network is a graph with a source and a sink, and the memory to cut it. Each
// node is an entry and an exit, joined by an arc with the node's cost as its capacity.
type Network struct {
	Work int64 // arcs visited since Reset

	arcs    []arc   // an arc and its reverse differ in the lowest bit of their index
	first   []int32 // by vertex: its latest arc, or none
	current []int32 // by vertex: the arc at which this phase's search goes on
	level   []int32
	queue   []int32
	path    []int32
}

type arc struct {
	head, next int32
	residual   int64
}

const (
	source, sink = 0, 1
	none         = -1
)

func entry(v int32) int32 { return 2*v + 2 }
func exit(v int32) int32  { return 2*v + 3 }

// Reset empties the network.
func (n *Network) Reset() { n.arcs, n.first, n.Work = n.arcs[:0], append(n.first[:0], none, none), 0 }

// AddNode adds the next node, from 0.
func (n *Network) AddNode(cost int64) {
	n.first = append(n.first, none, none)
	n.addArc(int32(len(n.first)-2), int32(len(n.first)-1), cost)
}

// Join lets flow pass from u to v. An undirected edge takes a call for each direction.
func (n *Network) Join(u, v int32) { n.addArc(exit(u), entry(v), Uncuttable) }

// JoinSource makes v a neighbour of the source.
func (n *Network) JoinSource(v int32) { n.addArc(source, entry(v), Uncuttable) }

// JoinSink makes v a neighbour of the sink.
func (n *Network) JoinSink(v int32) { n.addArc(exit(v), sink, Uncuttable) }

func (n *Network) addArc(tail, head int32, capacity int64) {
	i := int32(len(n.arcs))
	n.arcs = append(n.arcs, arc{head, n.first[tail], capacity}, arc{tail, n.first[head], 0})
	n.first[tail], n.first[head] = i, i+1
}

// MinCut returns the least cost of nodes that separate the source from the sink.
// Some set of nodes that can be cut must do so.
func (n *Network) MinCut() (cost int64) {
	n.Work += int64(len(n.arcs))
	for n.search(source) {
		n.current = append(n.current[:0], n.first...)
		cost += n.blockingFlow()
	}
	return cost
}

// search sets the levels, breadth first, and reports whether it reached the other
// terminal. From the sink it follows the arcs backwards.
func (n *Network) search(from int32) bool {
	n.level = slices.Grow(n.level[:0], len(n.first))[:len(n.first)]
	clear(n.level)
	level, arcs, queue := n.level, n.arcs, append(n.queue[:0], from)
	level[from] = 1
	for head := 0; head < len(queue) && level[from^1] == 0; head++ {
		v := queue[head]
		for i := n.first[v]; i != none; i = arcs[i].next {
			if u := arcs[i].head; arcs[i^from].residual > 0 && level[u] == 0 {
				level[u] = level[v] + 1
				queue = append(queue, u)
			}
		}
	}
	n.queue = queue
	n.Work += int64(len(queue)) * int64(len(arcs)) / int64(len(level))
	return level[from^1] != 0
}

// blockingFlow saturates all shortest paths. It searches backwards from the sink,
// where every step down the levels leads to the source until arcs fill up.
func (n *Network) blockingFlow() (total int64) {
	arcs, path, v := n.arcs, n.path[:0], int32(sink)
	for {
		if v == source {
			amount := int64(Uncuttable)
			for _, i := range path {
				amount = min(amount, arcs[i^1].residual)
			}
			for _, i := range path {
				arcs[i^1].residual -= amount
				arcs[i].residual += amount
			}
			total, path, v = total+amount, path[:0], sink
			continue
		}
		i := n.current[v]
		for i != none && (arcs[i^1].residual == 0 || n.level[arcs[i].head] != n.level[v]-1 || n.level[arcs[i].head] == 0) {
			i = arcs[i].next
		}
		n.Work += 2
		switch n.current[v] = i; {
		case i != none:
			path, v = append(path, i), arcs[i].head
		case v == sink:
			n.path = path
			return total
		default: // a dead end
			n.level[v] = 0
			path, v = path[:len(path)-1], arcs[path[len(path)-1]^1].head
		}
	}
}

// Sides returns, after [Network.MinCut], the side of each node in the minimum
// cut that lies nearest the source, or nearest the sink. It appends to sides.
func (n *Network) Sides(sides []Side, nearSink bool) []Side {
	from, near, far := int32(source), SourceSide, SinkSide
	if nearSink {
		from, near, far = sink, SinkSide, SourceSide
	}
	n.search(from)
	for v := range int32(len(n.first)/2 - 1) {
		switch before, after := n.level[entry(v)^from] != 0, n.level[exit(v)^from] != 0; {
		case after:
			sides = append(sides, near)
		case before:
			sides = append(sides, InCut)
		default:
			sides = append(sides, far)
		}
	}
	return sides
}
