package config

import (
	"cmp"
	"math"
	"time"
)

// Law names a probability distribution of delays.
type Law string

// The laws.
const (
	Fixed       Law = "fixed"       // always the mean
	Uniform     Law = "uniform"     // from 0 to twice the mean, as [Config.Delay]
	Exponential Law = "exponential" // without memory
	Pareto      Law = "pareto"      // heavy-tailed
)

const (
	// defaultTail gives a Pareto law a mean, but no variance.
	defaultTail = 1.5

	// The laws without an upper end are cut off at so many times their mean, so that every message arrives.
	longestExponential = 20
	longestPareto      = 1000
)

// Delays is a distribution of the delays of messages.
type Delays struct {
	Law  Law
	Mean time.Duration // before the law is cut off at [Delays.Longest]
	Tail float64       // of Pareto: its index α, above 1, and the lower the heavier; 0 means 1.5
}

// Quantile returns the delay that a share u of all delays stays below. A
// uniformly random u in [0, 1) draws a delay (inverse transform sampling).
func (d Delays) Quantile(u float64) time.Duration {
	means := 1.0
	switch d.Law {
	case Uniform:
		means = 2 * u
	case Exponential:
		means = min(-math.Log1p(-u), longestExponential)
	case Pareto:
		tail := cmp.Or(d.Tail, defaultTail)
		means = min((tail-1)/tail*math.Pow(1-u, -1/tail), longestPareto)
	}
	return time.Duration(means * float64(d.Mean))
}

// Longest returns the longest delay that can be drawn.
func (d Delays) Longest() time.Duration { return d.Quantile(1) }
