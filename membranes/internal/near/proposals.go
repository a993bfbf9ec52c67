package near

import (
	"math"

	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// weakest returns the removed node with the least stake for its cost, among so many drawn ones.
// A node that has not been counted wins.
func (s *Searcher) weakest(rivals int) node {
	best := s.pick(s.members)
	for range rivals - 1 {
		if v := s.pick(s.members); float64(s.stake[v])*s.cost(best) < float64(s.stake[best])*s.cost(v) {
			best = v
		}
	}
	s.ticks += int64(nodeTicks * rivals)
	return best
}

// promising returns a node from anywhere in the graph that is likely to save many pairs
// for its cost, by the survey or by its last count. It may be a removed one.
func (s *Searcher) promising() node {
	if len(s.ranked) > 0 && (len(s.counted) == 0 || s.rng.Float() < surveyRate) {
		// Each doubling of the rank is as likely as the next, beyond the first few.
		first := float64(len(s.members) + leastShortlist)
		rank := first * math.Expm1(s.rng.Float()*math.Log1p(float64(len(s.ranked))/first))
		return s.ranked[min(int(rank), len(s.ranked)-1)].node
	}
	if len(s.counted) == 0 {
		return s.pick(s.members)
	}
	rivals := 1 + min(len(s.counted)/leastShortlist, 1<<random.Below(s.rng.Next(), rivalDoublings))
	best := s.pick(s.counted)
	for range rivals - 1 {
		if v := s.pick(s.counted); s.set.Has(best) || !s.set.Has(v) && float64(s.stake[v])*s.cost(best) > float64(s.stake[best])*s.cost(v) {
			best = v
		}
	}
	s.ticks += int64(nodeTicks * rivals)
	return best
}

// beside returns a node one or two hops from u: of a few drawn ones, that with the best estimate
// for its cost. It returns u if it draws none that is removable.
func (s *Searcher) beside(u node) node {
	best := u
	for range 1 + random.Below(s.rng.Next(), mostBesideRivals) {
		v := s.pick(s.graph.Neighbours(u))
		if !s.removable(v) || s.rng.Float() < secondHopRate {
			v = s.pick(s.graph.Neighbours(v))
		}
		if v != u && s.removable(v) && (best == u || s.estimate[v]*s.cost(best) > s.estimate[best]*s.cost(v)) {
			best = v
		}
		s.ticks += 2 * nodeTicks
	}
	return best
}
