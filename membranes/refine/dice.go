package refine

import (
	"math"
	"math/bits"
)

// dice is a generator small enough to inline, after wyrand. One roll serves a whole move.
type dice uint64

func (d *dice) roll() uint64 {
	*d += 0xa0761d6478bd642f
	high, low := bits.Mul64(uint64(*d), uint64(*d)^0xe7037ed1a0b428db)
	return high ^ low
}

// below maps the top 32 bits of a roll onto 0 to n-1.
func below(roll uint64, n int) int { return int((roll >> 32) * uint64(n) >> 32) }

const luckBits = 12

// luck holds the quantiles of −ln(u) for uniform u. A move that costs less
// than the temperature times a random entry passes the Metropolis test.
var luck = func() (table [1 << luckBits]float32) {
	for i := range table {
		table[i] = float32(-math.Log((float64(i) + 0.5) / float64(len(table))))
	}
	return table
}()

func luckOf(roll uint64) float32 { return luck[roll&(1<<luckBits-1)] }
