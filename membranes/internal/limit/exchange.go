package limit

import (
	"math"

	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// option is a node that a depth-first search found, with the effect of its removal.
type option struct {
	v        node
	severed  int32 // its weight, and that of the branches that hang on it alone
	overflow int32 // of those branches
}

// frame is a node on the path of a depth-first search.
type frame struct {
	option
	next, end int32 // its edges still to follow
	low       int32 // the earliest visit that its subtree has an edge to
	below     int32 // the weight of its subtree
}

// listOptions searches the part of a group that a root reaches, after Hopcroft and
// Tarjan, and returns the weight of that part with the root. The root is the last option.
func (s *Solver) listOptions(root node, g int32) (weight int32) {
	nodes, offsets, targets := s.nodes, s.graph.Offsets, s.graph.Targets
	path, options, first := s.path[:0], s.options[:0], s.visits+1
	visits, edges := first, int32(0)
	nodes[root].visit = first
	at := frame{option{root, nodes[root].weight, 0}, offsets[root], offsets[root+1], first, nodes[root].weight}
	for {
		for at.next < at.end {
			u := targets[at.next]
			at.next++
			switch n := &nodes[u]; {
			case n.visit >= first:
				at.low = min(at.low, n.visit)
			case n.group == g:
				visits++
				n.visit, path = visits, append(path, at)
				at = frame{option{u, n.weight, 0}, offsets[u], offsets[u+1], visits, n.weight}
			}
		}
		options, edges = append(options, at.option), edges+at.end-offsets[at.v]
		if len(path) == 0 {
			break
		}
		low, below := at.low, at.below
		at, path = path[len(path)-1], path[:len(path)-1]
		at.low, at.below = min(at.low, low), at.below+below
		if low >= nodes[at.v].visit {
			at.severed += below
			at.overflow += s.over(below)
		}
	}
	s.path, s.options, s.visits = path, options, visits
	s.work += int64(edges) + searchWork*int64(len(options))
	return at.below
}

// bestOption returns the best node to remove from a component of a size, and its cost plus the
// price of the overflow left. Noise decides among equals. If all are protected, that sum is huge.
func (s *Solver) bestOption(options []option, size int32) (best node, least float32) {
	least, noisiest := math.MaxFloat32, float32(math.MaxFloat32)
	noise := s.temperature * optionNoise
	for _, o := range options {
		if value := s.nodes[o.v].cost + s.price*float32(o.overflow+s.over(size-o.severed)); value < noisiest+noise {
			if noisy := value - noise*float32(s.rng.Float()); noisy < noisiest {
				best, least, noisiest = o.v, value, noisy
			}
		}
	}
	return best, least
}

// sever removes a node, and makes a group of each component next to it.
func (s *Solver) sever(u node) {
	g := s.nodes[u].group
	s.remove(u)
	for _, w := range s.graph.Row(u) {
		if s.nodes[w].group == g {
			s.transfer(w, s.newGroup())
		}
	}
}

// tryExchange tries to restore a removed node, and to remove in its place the best node
// of one of the groups that it joins. That may be an articulation point far away.
func (s *Solver) tryExchange(v node, allowance float32, draw uint64) bool {
	merged, overflow := s.survey(v)
	if merged <= s.limit {
		s.restore(v)
		return true
	}
	// The group is drawn in proportion to its size, among those whose loss would be enough.
	base := -s.nodes[v].cost - s.price*float32(overflow)
	var chosen *border
	var total int32
	least := float32(math.MaxFloat32)
	for i := range s.borders {
		b := &s.borders[i]
		bound := base + s.cheapest + s.price*float32(s.over(merged-b.size))
		if least = min(least, bound); bound <= allowance {
			if total += b.size; random.Below(s.rng.Next(), int(total)) < int(b.size) {
				chosen = b
			}
		}
	}
	if chosen == nil {
		s.barriers[v].exchange = least
		return false
	}
	reached := s.listOptions(v, chosen.group) - s.nodes[v].weight
	u, value := s.bestOption(s.options[:len(s.options)-1], merged-chosen.size+reached)
	if change := base + value + s.price*float32(s.over(chosen.size-reached)); change > allowance {
		s.barriers[v].exchange = min(change, 2*s.horizon)
		return false
	}
	s.sever(u)
	s.survey(v)
	s.restore(v)
	return true
}
