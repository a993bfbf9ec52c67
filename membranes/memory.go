package membranes

import (
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// PoolMemory is all that a [Pool] knows at one moment. It never changes, and
// is empty before the first renewal.
type PoolMemory struct {
	Members []int
	Utility []float64         // by membrane, if the rules use it
	Last    []evaluator.Point // likewise

	Yields   []Yields  // by zone of membranes; mea-ls only
	Outcomes []Outcome // since the last renewal
}

// Memory returns what the pool knows now.
func (p *Pool) Memory() PoolMemory {
	return PoolMemory{
		Members: slices.Clone(p.Members), Utility: slices.Clone(p.utility), Last: p.last,
		Yields: slices.Clone(p.yields), Outcomes: slices.Clone(p.outcomes),
	}
}

// Pool returns a pool that goes on from the memory.
func (m PoolMemory) Pool() Pool {
	return Pool{
		Members: slices.Clone(m.Members), utility: slices.Clone(m.Utility), last: m.Last,
		yields: slices.Clone(m.Yields), outcomes: slices.Clone(m.Outcomes),
	}
}
