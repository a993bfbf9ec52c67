package near

import (
	"math/bits"

	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// memo holds the pairs of sets that were counted lately, by their Zobrist hash. A cold
// walk proposes the same few sets again and again.
type memo []struct {
	hash  uint64
	pairs int64
	exact bool // otherwise the set leaves at least so many pairs
}

// newMemo has a power of two of slots. An empty one says only that a set leaves at least no pairs.
func newMemo(nodes int) memo { return make(memo, 1<<min(mostMemoBits, 2*bits.Len(uint(nodes)))) }

func hashOf(v node) uint64 {
	source := random.Source(v)
	source = random.Source(source.Next())
	return source.Next()
}

// stakeOf returns the pairs that depend on v: those that its removal saves, or its
// restoration adds. If they are fewer than least, it may return any number from
// theirs up to below least. The result means nothing once the search has stopped.
func (s *Searcher) stakeOf(v node, least int64) int64 {
	s.ticks += lookupTicks
	sign := int64(-1)
	if s.set.Has(v) {
		sign, least = 1, 0
	}
	hash := s.hash ^ hashOf(v)
	slot := &s.memo[hash&uint64(len(s.memo)-1)]
	if stake := sign * (slot.pairs - s.at.Pairs); slot.hash == hash && (slot.exact || sign < 0 && stake < least) {
		return stake
	}
	stake, exact := s.countStake(v, least)
	slot.hash, slot.pairs, slot.exact = hash, s.at.Pairs+sign*stake, exact
	return stake
}
