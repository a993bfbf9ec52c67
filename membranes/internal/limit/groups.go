package limit

import (
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/multilevel"
)

type node = evaluator.Node

// removedGroup is the group of the removed nodes.
const removedGroup = 0

// grouping is a solution in the making. No edge joins two of its groups, so a
// group's size is an upper bound on that of its components.
type grouping struct {
	graph    *multilevel.Reduction
	limit    int32
	cost     evaluator.Cost
	overflow int32 // the sum of what the groups hold beyond the limit
	set      evaluator.Set
	removed  []node  // the members of set
	places   []int32 // by removed node: its index in removed
	nodes    []nodeState
	groups   []group
	unused   []int32 // groups that are empty
	queue    []node
	visits   int32 // the last number that a depth-first search gave out
	work     int64
}

// nodeState is what a move reads of a node, in one place.
type nodeState struct {
	group  int32
	weight int32
	cost   float32
	visit  int32 // its number in the last depth-first search that reached it
}

type group struct {
	size   int32
	border int32 // scratch for the move on trial
	member node  // one of its nodes, just after a regrouping
}

func (s *grouping) order() node { return node(len(s.nodes)) }

// pass is the work of visiting every node and edge.
func (s *grouping) pass() int64 { return int64(len(s.nodes)+len(s.graph.Targets)) + 1 }

// over returns how far a size is beyond the limit.
func (s *grouping) over(size int32) int32 { return max(0, size-s.limit) }

// load starts from a set.
func (s *grouping) load(set evaluator.Set, limit int32) {
	s.set, s.limit = append(s.set[:0], set...), limit
	s.removed, s.cost = s.removed[:0], 0
	for v := range s.nodes {
		s.nodes[v].group = removedGroup + 1
	}
	for v := range set.All() {
		s.enlist(v)
	}
	s.regroup()
}

// regroup makes each true component a group, and returns the size of the largest.
func (s *grouping) regroup() (largest int32) {
	const unseen = -1
	for v := range s.nodes {
		at := &s.nodes[v]
		at.group, at.visit = -min(at.group, -unseen), 0
	}
	s.groups, s.unused, s.overflow, s.visits = append(s.groups[:0], group{}), s.unused[:0], 0, 0
	for v := range s.order() {
		if s.nodes[v].group == unseen {
			size := s.flood(v, int32(len(s.groups)))
			s.groups = append(s.groups, group{size: size, member: v})
			s.overflow += s.over(size)
			largest = max(largest, size)
		}
	}
	s.work += int64(len(s.nodes))
	return largest
}

// flood labels v, and all that it reaches within its group, as the group g. It returns their weight.
func (s *grouping) flood(v node, g int32) (weight int32) {
	nodes, queue, graph := s.nodes, s.queue, &s.graph.Graph
	from, end, edges := nodes[v].group, 1, 0
	queue[0], nodes[v].group = v, g
	for head := 0; head < end; head++ {
		weight += nodes[queue[head]].weight
		row := graph.Row(queue[head])
		edges += len(row)
		for _, u := range row {
			// Storing either way lets the compiler avoid a branch that would often be mispredicted.
			label, fresh := nodes[u].group, 0
			if label == from {
				label, fresh = g, 1
			}
			nodes[u].group, queue[end] = label, u
			end += fresh
		}
	}
	s.work += int64(edges + end)
	return weight
}

// transfer moves v, and all that it reaches within its group, to the group g.
func (s *grouping) transfer(v node, g int32) {
	from := s.nodes[v].group
	weight := s.flood(v, g)
	s.resize(g, weight)
	s.resize(from, -weight)
}

func (s *grouping) newGroup() int32 {
	if len(s.unused) == 0 {
		s.unused, s.groups = append(s.unused, int32(len(s.groups))), append(s.groups, group{})
	}
	g := s.unused[len(s.unused)-1]
	s.unused = s.unused[:len(s.unused)-1]
	return g
}

func (s *grouping) resize(g, by int32) {
	size := &s.groups[g].size
	s.overflow += s.over(*size+by) - s.over(*size)
	if *size += by; *size == 0 {
		s.unused = append(s.unused, g)
	}
}

func (s *grouping) enlist(v node) {
	s.nodes[v].group, s.places[v] = removedGroup, int32(len(s.removed))
	s.removed = append(s.removed, v)
	s.cost += s.graph.Exact[v]
}

// drop removes a kept node.
func (s *grouping) drop(v node) {
	s.resize(s.nodes[v].group, -s.nodes[v].weight)
	s.set.Add(v)
	s.enlist(v)
}

// keep restores a removed node into a group. The caller sees to its edges.
func (s *grouping) keep(v node, g int32) {
	place, last := s.places[v], s.removed[len(s.removed)-1]
	s.removed[place], s.places[last] = last, place
	s.removed = s.removed[:len(s.removed)-1]
	s.set.Delete(v)
	s.cost -= s.graph.Exact[v]
	s.nodes[v].group = g
	s.resize(g, s.nodes[v].weight)
}
