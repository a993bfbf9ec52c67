package membranes

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

// crossoverBias is the probability, 0.65, that a variable comes from the first
// parent, as a binary fraction.
const crossoverBias uint64 = 65 << 64 / 100

// variation makes and mutates the rivals' bit vectors.
type variation struct {
	removable evaluator.Set
	variables []evaluator.Node
	rate      float64
	logStay   float64 // ln(1 − rate)
}

func newVariation(p *evaluator.Problem, rate config.Rate) variation {
	v := variation{removable: removable(p)}
	v.variables = slices.Collect(v.removable.All())
	v.rate = rate.Among(len(v.variables))
	v.logStay = math.Log1p(-v.rate)
	return v
}

func (v variation) random(rng *rand.Rand) evaluator.Set {
	s := slices.Clone(v.removable)
	for i := range s {
		s[i] &= rng.Uint64()
	}
	return s
}

// cross is parameterised uniform crossover, 64 variables at a time. Each
// variable on which the parents differ draws a binary fraction, digit by digit,
// until it is known to lie below or above the bias.
func cross(first, second evaluator.Set, rng *rand.Rand) evaluator.Set {
	child := slices.Clone(first)
	for i := range child {
		undecided := first[i] ^ second[i]
		for bias := crossoverBias; undecided != 0; bias <<= 1 {
			digits := rng.Uint64()
			if bias>>63 == 1 {
				undecided &= digits
			} else {
				child[i] ^= undecided & digits
				undecided &^= digits
			}
		}
	}
	return child
}

// mutate flips each variable with the flip rate. The gaps between flips are
// geometric, so it takes one random number for each flip.
func (v variation) mutate(s evaluator.Set, rng *rand.Rand) {
	if v.rate == 0 {
		return
	}
	for rest := v.variables; ; {
		gap := rng.ExpFloat64() / -v.logStay
		if gap >= float64(len(rest)) {
			return
		}
		node := rest[int(gap)]
		s[node>>6] ^= 1 << (node & 63)
		rest = rest[int(gap)+1:]
	}
}
