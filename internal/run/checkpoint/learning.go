package checkpoint

import (
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/membranes"
)

// maxFadingSum is far above what a fading sum of rewards or trials can reach,
// and far below what would overflow in the pool's arithmetic.
const maxFadingSum = 1e9

// learning is what the pool of mea-ls knows about the kinds of division. A
// checkpoint may lack it; the resumed run then starts with no preference.
type learning struct {
	Yields   []yields  `json:"yields,omitempty"`
	Outcomes []outcome `json:"outcomes,omitempty"`
}

type yields struct {
	Typical float64   `json:"typical"`
	Rewards []float64 `json:"rewards"` // by kind
	Trials  []float64 `json:"trials"`  // likewise
}

type outcome struct {
	Generation int     `json:"generation"`
	Draw       int     `json:"draw"`
	Membrane   int     `json:"membrane"`
	Kind       uint8   `json:"kind"`
	Gain       float64 `json:"gain"`
	Work       int64   `json:"work"`
}

func learningOf(pool membranes.PoolMemory) (l learning) {
	for _, y := range pool.Yields {
		l.Yields = append(l.Yields, yields{y.Typical, y.Rewards[:], y.Trials[:]})
	}
	for _, o := range pool.Outcomes {
		l.Outcomes = append(l.Outcomes, outcome{o.Generation, o.Draw, o.Membrane, uint8(o.Kind), o.Gain, o.Work})
	}
	return l
}

// restore undoes [learningOf].
func (l *learning) restore(pool *membranes.PoolMemory) {
	for _, stored := range l.Yields {
		y := membranes.Yields{Typical: stored.Typical}
		copy(y.Rewards[:], stored.Rewards)
		copy(y.Trials[:], stored.Trials)
		pool.Yields = append(pool.Yields, y)
	}
	for _, o := range l.Outcomes {
		pool.Outcomes = append(pool.Outcomes, membranes.Outcome{
			Generation: o.Generation, Draw: o.Draw, Membrane: o.Membrane, Kind: membranes.Kind(o.Kind), Gain: o.Gain, Work: o.Work,
		})
	}
}

// plausible reports whether a pool of so many membranes can go on from the values
// without a panic or a NaN. JSON has no way to spell a number that is not finite.
func (l *learning) plausible(population int) bool {
	badSums := func(sums []float64) bool {
		return len(sums) > len(membranes.Preferences{}) || slices.ContainsFunc(sums, func(x float64) bool { return x < 0 || x > maxFadingSum })
	}
	badYields := func(y yields) bool { return y.Typical < 0 || badSums(y.Rewards) || badSums(y.Trials) }
	badOutcome := func(o outcome) bool {
		return !membranes.Kind(o.Kind).Valid() || o.Membrane < 0 || o.Membrane >= population ||
			o.Gain < 0 || o.Work < 0 || o.Work == math.MaxInt64 // The pool divides by one more than the work.
	}
	return len(l.Yields) <= population && !slices.ContainsFunc(l.Yields, badYields) && !slices.ContainsFunc(l.Outcomes, badOutcome)
}
