package near

import "math"

// The depths of the nodes that are not in the ball.
const (
	outside = math.MaxInt32 - 1
	blocked = math.MaxInt32 // a removed node, or the centre
)

// ball is the kept nodes within the hops of a centre, in breadth-first order.
type ball struct {
	depth   []int32 // by node
	order   []node
	ends    []int // by depth: how many nodes are at most that deep
	volumes []int // by depth: the sum of their degrees; it lacks the depth of the hops
}

func newBall(nodes int) ball {
	b := ball{depth: make([]int32, nodes), order: make([]node, 0, nodes+1)}
	for v := range b.depth {
		b.depth[v] = outside
	}
	return b
}

// within returns how many nodes of the ball are at most so deep.
func (b *ball) within(depth int) int { return b.ends[min(depth, len(b.ends)-1)] }

// openBall finds the ball of a centre, which must be blocked.
func (s *Searcher) openBall(centre node) {
	depth, order := s.depth, s.order[:cap(s.order)]
	s.ends, s.volumes = append(s.ends[:0], 0), s.volumes[:0]
	size, volume := 0, -s.graph.Degree(centre)
	for d, rim := int32(1), []node{centre}; int(d) <= s.hops && len(rim) > 0; d++ {
		from := size
		for _, v := range rim {
			row := s.graph.Neighbours(v)
			volume += len(row)
			for _, u := range row {
				// Whether u is new is unpredictable, so it is queued without a branch.
				known, fresh := depth[u], 0
				if known == outside {
					known, fresh = d, 1
				}
				order[size], depth[u] = u, known
				size += fresh
			}
		}
		rim, s.ends, s.volumes = order[from:size], append(s.ends, size), append(s.volumes, volume)
	}
	s.order = order[:size]
	s.ticks += int64(ballTicks + pushTicks*(volume+s.graph.Degree(centre)) + nodeTicks*s.within(s.hops-1) + size)
}

func (b *ball) closeBall() {
	for _, v := range b.order {
		b.depth[v] = outside
	}
}
