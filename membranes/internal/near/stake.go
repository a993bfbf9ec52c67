package near

import (
	"math/bits"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// wave is a breadth-first search from up to 64 sources at once, with a bit for each.
// Between searches, all its words are 0.
type wave struct {
	seen, latest, next []uint64 // by node: the sources that have reached it, did so in the last step, and do so in this one
	rim, arrivals      []node   // the nodes with bits in latest, and in next
	rimVolume          int      // the sum of the degrees in rim
}

func newWave(nodes int) wave {
	return wave{
		seen: make([]uint64, nodes), latest: make([]uint64, nodes), next: make([]uint64, nodes),
		rim: make([]node, 0, nodes+1), arrivals: make([]node, 0, nodes+1),
	}
}

// countStake counts the pairs that depend on v, or returns an upper bound if that is under least.
//
// They are v's own pairs, and those whose every short path passes through v. The depths
// of such a pair in v's ball add up to at most the hops. So its shallower end lies within half
// the hops, and only those nodes are searched from: with 3 hops, just v's neighbours.
func (s *Searcher) countStake(v node, least int64) (stake int64, exact bool) {
	before := s.depth[v]
	s.depth[v] = blocked
	s.openBall(v)
	stake, exact = int64(len(s.order)), true
	if parted, ok := s.partedByPieces(); ok {
		stake += parted
	} else if s.within(1) > 1 {
		sources := s.within(s.hops / 2)
		stake += s.pairsAcross(0, sources)
		for first := 0; first < sources; first += 64 {
			if stake < least || s.poll() {
				exact = false
				break
			}
			end := min(first+64, sources)
			stake -= s.pairsAcross(first, end) - s.pairsParted(first, end)
		}
	}
	s.closeBall()
	s.depth[v] = before
	return stake, exact
}

// partedByPieces is a shortcut for hops beyond the diameter. If the ball is a whole component, and it and
// each of its pieces without the centre lie within half the hops of one node, then only connection counts.
func (s *Searcher) partedByPieces() (parted int64, ok bool) {
	if s.within(s.hops/2) < len(s.order) || len(s.order) <= 64 || s.hops < 2 {
		return 0, false
	}
	parted, ok = evaluator.PairsAmong(len(s.order)), true
	for _, root := range s.order[:s.within(1)] {
		if s.seen[root] != 0 || !ok {
			continue
		}
		s.next[root], s.arrivals = 1, append(s.arrivals[:0], root)
		size, depth := 0, -1
		for s.advance(s.hops); len(s.rim) > 0; s.advance(s.hops) {
			size, depth = size+len(s.rim), depth+1
			s.push()
		}
		parted, ok = parted-evaluator.PairsAmong(size), 2*depth <= s.hops
	}
	for _, v := range s.order {
		s.seen[v] = 0
	}
	return parted, ok
}

// pairsAcross returns the pairs that a short walk through the centre joins, and whose earlier
// end is in order[first:end].
func (s *Searcher) pairsAcross(first, end int) (pairs int64) {
	for i := first; i < end; i++ {
		pairs += int64(s.within(s.hops-int(s.depth[s.order[i]])) - i - 1)
	}
	return pairs
}

// pairsParted returns how many of those pairs are not within the hops without the centre.
func (s *Searcher) pairsParted(first, end int) (parted int64) {
	order, depth, seen := s.order, s.depth, s.seen
	shallowest, deepest := int(depth[order[first]]), int(depth[order[end-1]])
	targets := s.within(s.hops - shallowest)
	missing := func(i int) uint64 { // the sources that order[i] pairs with, and that have not reached it
		partners := min(i, end, s.within(s.hops-int(depth[order[i]]))) - first
		return (1<<uint(partners) - 1) &^ seen[order[i]]
	}
	s.arrivals = append(s.arrivals[:0], order[first:end]...)
	for bit, v := range s.arrivals {
		s.next[v] = 1 << bit
	}
	s.advance(deepest)

	open, reach := first, deepest // every target before open has all its sources
	for step := 1; step <= s.hops && len(s.rim) > 0 && open < targets; step++ {
		// A node deeper than this is out of the sources' reach, or has too few steps left to reach a target.
		limit := min(deepest+step, 2*s.hops-shallowest-step, s.hops)
		dense := limit < s.hops && s.volumes[min(limit, len(s.volumes)-1)] < pullAdvantage*s.rimVolume
		if dense && step == s.hops {
			break // the count below makes this step, for the missing sources alone
		}
		if dense {
			s.pull(order[:s.within(limit)], 1<<uint(end-first)-1)
		} else {
			s.push()
		}
		s.advance(limit)
		if reach = max(reach, limit); step == s.hops {
			s.clearRim()
		}
		for open < targets && missing(open) == 0 {
			open++
		}
	}
	for i := open; i < targets; i++ {
		lost := missing(i)
		if lost != 0 && len(s.rim) > 0 {
			lost = s.lacking(order[i], lost)
		}
		parted += int64(bits.OnesCount64(lost))
	}
	s.clearRim()
	touched := order[:s.within(reach)]
	for _, v := range touched {
		seen[v] = 0
	}
	s.ticks += int64(nodeTicks*(targets-first) + len(touched))
	return parted
}

// push makes a step from the rim outwards.
func (s *Searcher) push() {
	next, arrivals, size := s.next, s.arrivals[:cap(s.arrivals)], 0
	for _, v := range s.rim {
		sources := s.latest[v]
		for _, u := range s.graph.Neighbours(v) {
			known, fresh := next[u], 0
			if known == 0 {
				fresh = 1
			}
			arrivals[size], next[u] = u, known|sources
			size += fresh
		}
	}
	s.arrivals = arrivals[:size]
	s.ticks += int64(pushTicks*s.rimVolume + nodeTicks*len(s.rim))
}

// pull makes the same step by asking the neighbours of some nodes, which is quicker when the rim is large.
func (s *Searcher) pull(nodes []node, sources uint64) {
	s.arrivals = s.arrivals[:0]
	for _, v := range nodes {
		if missing := sources &^ s.seen[v]; missing != 0 {
			if found := missing &^ s.lacking(v, missing); found != 0 {
				s.next[v], s.arrivals = found, append(s.arrivals, v)
			}
		}
	}
	s.ticks += int64(len(nodes))
}

// lacking returns those of some sources that the last step brought to no neighbour of v.
func (s *Searcher) lacking(v node, sources uint64) uint64 {
	latest, row := s.latest, s.graph.Neighbours(v)
	rest := row
	for ; len(rest) >= 4 && sources != 0; rest = rest[4:] {
		sources &^= latest[rest[0]] | latest[rest[1]] | latest[rest[2]] | latest[rest[3]]
	}
	if sources != 0 {
		for _, u := range rest {
			sources &^= latest[u]
		}
		rest = nil
	}
	s.ticks += int64(rowTicks + len(row) - len(rest))
	return sources
}

// advance makes the new rim: the arrivals that are at most so deep, and that a source reaches for the first time.
func (s *Searcher) advance(limit int) {
	s.clearRim()
	rim, volume := s.rim, 0
	for _, v := range s.arrivals {
		fresh := s.next[v] &^ s.seen[v]
		s.next[v] = 0
		if fresh != 0 && int(s.depth[v]) <= limit {
			s.seen[v] |= fresh
			s.latest[v], rim, volume = fresh, append(rim, v), volume+s.graph.Degree(v)
		}
	}
	s.rim, s.rimVolume = rim, volume
	s.ticks += int64(nodeTicks * len(s.arrivals))
}

func (w *wave) clearRim() {
	for _, v := range w.rim {
		w.latest[v] = 0
	}
	w.rim = w.rim[:0]
}
