package refine

import (
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/multilevel"
)

// removedGroup is the group of the removed nodes.
const removedGroup = 0

// grouping is a solution in the making. No edge joins two of its groups, and
// at.Pairs is the pairs within them.
type grouping struct {
	*Model
	at      evaluator.Point
	set     evaluator.Set
	removed []node // the members of set
	nodes   []nodeState
	groups  []group
	unused  []int32 // groups that are empty
	queue   []node
	work    int64
}

// nodeState is what a move reads of a node, in one place.
type nodeState struct {
	group  int32
	weight int32
	cost   float32
	slot   int32 // of a removed node, its index in removed; of a kept one, scratch for searches, at most 0
}

type group struct {
	size   int32
	border int32 // scratch for the move on trial
}

func (s *grouping) attach(m *Model) {
	n := int(m.order())
	s.Model, s.set, s.nodes = m, multilevel.Zeroed(s.set, (n+63)/64), multilevel.Zeroed(s.nodes, n)
	s.groups, s.queue = append(s.groups[:0], group{}), multilevel.Zeroed(s.queue, n+1)
	for v := range s.nodes {
		s.nodes[v] = nodeState{weight: m.graph.Weights[v], cost: m.graph.Costs[v]}
	}
}

// load starts from a set of the model's nodes.
func (s *grouping) load(set evaluator.Set) {
	copy(s.set, set)
	s.removed, s.at.Cost = s.removed[:0], 0
	for v := range s.order() {
		s.nodes[v].group = 1
		if set.Has(v) {
			s.markRemoved(v)
		}
	}
	s.regroup()
}

// regroup makes each true component a group, so that at.Pairs is exact.
func (s *grouping) regroup() {
	const unseen = -1
	nodes, queue := s.nodes, s.queue
	for v := range s.order() {
		if at := &nodes[v]; at.group != removedGroup {
			at.group, at.slot = unseen, 0
		}
	}
	s.groups, s.unused, s.at.Pairs = s.groups[:1], s.unused[:0], 0
	for v := range s.order() {
		if nodes[v].group != unseen {
			continue
		}
		g, size, end := int32(len(s.groups)), int32(0), 1
		queue[0], nodes[v].group = v, g
		for head := 0; head < end; head++ {
			size += nodes[queue[head]].weight
			for _, u := range s.row(queue[head]) {
				// Without a branch: fresh is all ones exactly if u is unseen.
				was := nodes[u].group
				fresh := was >> 31
				nodes[u].group = was + fresh&(g+1)
				queue[end] = u
				end -= int(fresh)
			}
		}
		s.groups = append(s.groups, group{size: size})
		s.at.Pairs += pairs(size)
	}
	s.work += s.Size()
}

func (s *grouping) newGroup() int32 {
	if n := len(s.unused); n > 0 {
		g := s.unused[n-1]
		s.unused = s.unused[:n-1]
		return g
	}
	s.groups = append(s.groups, group{})
	return int32(len(s.groups) - 1)
}

func (s *grouping) resize(g, by int32) {
	size := s.groups[g].size
	s.groups[g].size = size + by
	s.at.Pairs += int64(by) * int64(2*size+by-1) >> 1
	if size+by == 0 && by != 0 { // a link weighs nothing
		s.unused = append(s.unused, g)
	}
}

func (s *grouping) markRemoved(v node) {
	at := &s.nodes[v]
	at.group, at.slot = removedGroup, int32(len(s.removed))
	s.removed = append(s.removed, v)
	s.at.Cost += s.exact[v]
}

// drop removes a kept node.
func (s *grouping) drop(v node) {
	s.resize(s.nodes[v].group, -s.nodes[v].weight)
	s.markRemoved(v)
	s.set.Add(v)
}

// keep restores a removed node into a group. The caller sees to its edges.
func (s *grouping) keep(v node, g int32) {
	at := &s.nodes[v]
	last := s.removed[len(s.removed)-1]
	s.removed[at.slot], s.nodes[last].slot = last, at.slot
	s.removed = s.removed[:len(s.removed)-1]
	at.group, at.slot = g, 0
	s.resize(g, at.weight)
	s.at.Cost -= s.exact[v]
	s.set.Delete(v)
}

// flood moves v, and all that it reaches within its group, to the group g.
func (s *grouping) flood(v node, g int32) []node {
	nodes, queue := s.nodes, s.queue
	from, moved, end := nodes[v].group, int32(0), 1
	queue[0], nodes[v].group = v, g
	for head := 0; head < end; head++ {
		moved += nodes[queue[head]].weight
		row := s.row(queue[head])
		s.work += int64(len(row))
		for _, u := range row {
			if nodes[u].group == from {
				nodes[u].group, queue[end] = g, u
				end++
			}
		}
	}
	s.resize(g, moved)
	s.resize(from, -moved)
	return queue[:end]
}
