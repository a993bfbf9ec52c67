// Package random is the generator of the hot loops, where math/rand is too slow.
package random

import (
	"math"
	"math/bits"
)

// Source is Wang Yi's wyrand, which is small enough to inline. One number serves a whole move.
type Source uint64

// Next returns 64 random bits.
func (s *Source) Next() uint64 {
	*s += 0xa0761d6478bd642f
	high, low := bits.Mul64(uint64(*s), uint64(*s)^0xe7037ed1a0b428db)
	return high ^ low
}

// Float returns a number from 0 up to 1.
func (s *Source) Float() float64 { return float64(s.Next()>>11) / (1 << 53) }

// LogUniform returns a number between two positive ones, whose logarithm is uniform.
func (s *Source) LogUniform(low, high float64) float64 { return low * math.Pow(high/low, s.Float()) }

// Below maps the top 32 bits of a random number onto 0 to n-1.
func Below(random uint64, n int) int { return int((random >> 32) * uint64(n) >> 32) }

// QuantileBits is how many of a random number's low bits [Exponential] uses.
const QuantileBits = 12

var expQuantiles = func() (table [1 << QuantileBits]float32) {
	for i := range table {
		table[i] = float32(-math.Log((float64(i) + 0.5) / float64(len(table))))
	}
	return table
}()

// Exponential maps a random number to −ln(u) for uniform u. A move that costs
// less than the temperature times this passes the Metropolis test.
func Exponential(random uint64) float32 { return expQuantiles[random&(1<<QuantileBits-1)] }
