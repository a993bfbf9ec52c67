package refine

import (
	"math"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Plan describes one anneal of pairs + price × cost, whose price keeps
// adjusting so that the walk hovers at a target cost.
type Plan struct {
	Bound evaluator.Cost // the target, and the most that the result may cost
	Work  int64

	// Heat is the first temperature, as a share of the price of a typical removed node.
	Heat float64

	// Lead is the share by which the target is above the bound at first. Large
	// components merge far more easily than they split, so it pays to come from
	// the side where they are small.
	Lead float64

	// Sway is how far the target swings to either side of the bound once the
	// walk is cold, for the harvest's sake.
	Sway evaluator.Cost
}

// The phases of an anneal, as shares of its work.
const (
	approach  = 0.7  // at the start
	quenching = 0.15 // at the end
	swaying   = 0.25 // at the end
)

// freezing is the heat at which the number of removed nodes stops changing by luck.
const freezing = 0.08

// target returns the cost to hover at, when a share of the work is done.
func (p Plan) target(done float64) float64 {
	bound := float64(p.Bound)
	switch {
	case done < approach:
		return bound * (1 + p.Lead*(1-done/approach))
	case done > 1-swaying:
		return max(0, bound+float64(p.Sway)*math.Sin(2*math.Pi*(1-done)/swaying))
	}
	return bound
}

// temperature falls geometrically until the number of removed nodes freezes,
// and then quickly on to where single pairs count.
func (p Plan) temperature(nodePrice, done float64) float64 {
	cold := min(freezing, p.Heat)
	if done < 1-quenching {
		return nodePrice * p.Heat * math.Pow(cold/p.Heat, done/(1-quenching))
	}
	warm := nodePrice * cold
	return warm * math.Pow(min(1, max(0.01, 0.3/warm)), (done-1+quenching)/quenching)
}
