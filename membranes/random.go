package membranes

import "math/rand/v2"

// purpose keeps apart the random numbers of different rules at one place in a run.
type purpose uint64

const (
	starting purpose = iota
	inviting
	growing
	renewing
	matching
	contacting
)

// stream returns the generator for one use of one rule.
func stream(seed uint64, p purpose, generation, membrane, draw int) *rand.Rand {
	high := splitMix64(splitMix64(seed) + uint64(generation))
	low := splitMix64(high ^ uint64(p)<<60 ^ uint64(membrane)<<30 ^ uint64(draw))
	return rand.New(rand.NewPCG(high, low))
}

func (d *Division) stream(seed uint64, p purpose) *rand.Rand {
	return stream(seed, p, d.Generation, d.Membrane, d.Draw)
}

// splitMix64 is the SplitMix64 step: a bijection under which near numbers land far apart.
func splitMix64(x uint64) uint64 {
	x += 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}
