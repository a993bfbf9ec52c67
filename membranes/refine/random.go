package refine

import (
	"math"
	"math/bits"
)

// wyrand is Wang Yi's generator, which is small enough to inline. One number serves a whole move.
type wyrand uint64

func (d *wyrand) next() uint64 {
	*d += 0xa0761d6478bd642f
	high, low := bits.Mul64(uint64(*d), uint64(*d)^0xe7037ed1a0b428db)
	return high ^ low
}

// below maps the top 32 bits of a random number onto 0 to n-1.
func below(random uint64, n int) int { return int((random >> 32) * uint64(n) >> 32) }

const quantileBits = 12

// expQuantiles holds the quantiles of −ln(u) for uniform u. A move that costs less
// than the temperature times a random entry passes the Metropolis test.
var expQuantiles = func() (table [1 << quantileBits]float32) {
	for i := range table {
		table[i] = float32(-math.Log((float64(i) + 0.5) / float64(len(table))))
	}
	return table
}()

func exponential(random uint64) float32 { return expQuantiles[random&(1<<quantileBits-1)] }
