package near

import (
	"math"

	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// Survey estimates every kept node's betweenness over the paths within the hops, from as many
// sources as the work allows. That bounds the pairs that depend on a node from above. It
// also points to nodes that back each other up, and so pay only when removed together.
func (s *Searcher) Survey(work int64) {
	n, allowed := s.graph.Nodes(), s.allow(work, surveyTimeShare)
	clear(s.estimate)
	stride, sampled := goldenStride(n), 0
	for v := random.Below(s.rng.Next(), n); sampled < n && (sampled == 0 || allowed.used() < 1) && !s.poll(); v = (v + stride) % n {
		if sampled++; !s.set.Has(node(v)) {
			s.surveyFrom(node(v))
		}
	}
	s.ranked = s.ranked[:0]
	for v := range node(n) {
		// The degree ranks the nodes that a thin sample misses.
		s.estimate[v] = s.estimate[v]*float64(n)/float64(max(1, sampled)) + float64(s.graph.Degree(v))
		if s.removable(v) {
			s.ranked = append(s.ranked, entry{key: s.estimate[v] / s.cost(v), node: v})
		}
	}
	s.ranked.order()
	s.ticks += int64(queueTicks * n)
}

// surveyFrom is Brandes's accumulation for one source. A path counts for a node by the share of it
// that lies before the node, so that a sample does not overrate the neighbours of its sources.
func (s *Searcher) surveyFrom(source node) {
	began := s.ticks
	s.depth[source] = blocked
	s.openBall(source)
	depth, paths, dependency := s.depth, s.paths, s.dependency
	inner := s.order[:s.within(s.hops-1)]
	for _, v := range s.order[:s.within(1)] {
		paths[v] = 1
	}
	for _, v := range inner {
		paths[v] = min(paths[v], mostPaths)
		for _, u := range s.graph.Neighbours(v) {
			if depth[u] == depth[v]+1 {
				paths[u] += paths[v]
			}
		}
	}
	for i := len(s.order) - 1; i >= 0; i-- {
		v, beyond := s.order[i], 0.0
		if i < len(inner) {
			for _, u := range s.graph.Neighbours(v) {
				if depth[u] == depth[v]+1 {
					beyond += dependency[u]
				}
			}
		}
		d := float64(depth[v])
		dependency[v] = beyond + 1/(d*paths[v])
		s.estimate[v] += float64(d * paths[v] * dependency[v])
		paths[v] = 0
	}
	s.closeBall()
	s.depth[source] = outside
	s.ticks += (surveyBalls-1)*(s.ticks-began) + int64(nodeTicks*len(s.order))
}

// goldenStride returns a step that visits each of n places once, and spreads any first few evenly.
func goldenStride(n int) int {
	for stride := int(float64(n) / math.Phi); ; stride++ {
		a, b := stride, n
		for b != 0 {
			a, b = b, a%b
		}
		if a == 1 {
			return stride
		}
	}
}
