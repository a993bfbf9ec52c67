package refine

import "github.com/cndp-actors/cndp-actors/membranes/internal/random"

// step is a node on the path of a depth-first search.
type step struct {
	v         node
	next, end int32 // its edges still to follow, in targets
	low       int32 // the earliest node that its subtree has an edge to
	below     int32 // the weight of its subtree
	branches  int32 // where its own begin in walk.branches
}

// branch is a subtree that hangs on its parent alone.
type branch struct {
	top  node
	size int32
}

// prune offers removal to every articulation point, with its true gain, in one
// depth-first search after Hopcroft and Tarjan. The groups must be the true components, fresh from regroup.
func (w *walk) prune() {
	first := node(random.Below(w.rng.Next(), int(w.order()))) // the roots decide which side of a cut is seen as the branch
	for _, span := range [...][2]node{{first, w.order()}, {0, first}} {
		for root := span[0]; root < span[1]; root++ {
			at := &w.nodes[root]
			if at.group != removedGroup && at.slot == 0 && float32(pairs(w.groups[at.group].size)) >= w.lambda/2*at.cost {
				w.searchCuts(root, w.tryCutVertex)
			}
		}
	}
}

// searchCuts calls found with each node of root's component that has branches,
// deepest first. If found removes the node, it returns the weight that left the group.
//
// The search numbers the nodes downwards in their slots, so earlier means greater.
func (w *walk) searchCuts(root node, found func(v node, branches []branch) (severed int32)) {
	nodes, path := w.nodes, w.path[:0]
	order := int32(-1)
	nodes[root].slot = order
	at := step{v: root, next: w.graph.Offsets[root], end: w.graph.Offsets[root+1], low: order, below: nodes[root].weight}
	for {
		for at.next < at.end {
			u := w.graph.Targets[at.next]
			at.next++
			switch s := &nodes[u]; {
			case s.group == removedGroup:
			case s.slot == 0:
				order--
				s.slot = order
				path = append(path, at)
				at = step{u, w.graph.Offsets[u], w.graph.Offsets[u+1], order, s.weight, int32(len(w.branches))}
			default:
				at.low = max(at.low, s.slot)
			}
		}
		w.work += int64(at.end-w.graph.Offsets[at.v]) + moveWork
		if int(at.branches) < len(w.branches) {
			at.below -= found(at.v, w.branches[at.branches:])
			w.branches = w.branches[:at.branches]
		}
		if len(path) == 0 {
			w.path = path
			return
		}
		child := at
		at, path = path[len(path)-1], path[:len(path)-1]
		at.low, at.below = max(at.low, child.low), at.below+child.below
		if child.low <= nodes[at.v].slot && nodes[child.v].group != removedGroup {
			w.branches = append(w.branches, branch{child.v, child.below})
		}
	}
}

// gainOf returns the pairs that removing a node with branches saves, and the weight that leaves its group.
func (w *walk) gainOf(v node, branches []branch) (gain int64, severed int32) {
	size := w.groups[w.nodes[v].group].size
	gain, severed = pairs(size), w.nodes[v].weight
	for _, b := range branches {
		gain -= pairs(b.size)
		severed += b.size
	}
	return gain - pairs(size-severed), severed
}

func (w *walk) tryCutVertex(v node, branches []branch) int32 {
	gain, severed := w.gainOf(v, branches)
	if !w.acceptsRemoval(v, gain, w.rng.Next()) {
		return 0
	}
	w.remove(v)
	for _, b := range branches {
		w.split(b.top, w.newGroup())
	}
	w.setLambda()
	return severed
}
