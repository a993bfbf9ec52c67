package refine

import (
	"cmp"
	"math"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Plan describes one run of simulated annealing on pairs + λ × cost. The
// multiplier λ keeps adjusting so that the walk hovers at a target cost.
type Plan struct {
	Bound evaluator.Cost // a cost: the target, and the most that the result may cost
	Work  int64

	// Heat is the initial temperature, as a share of λ × the cost of a typical removed node.
	Heat float64

	// Freeze is the heat at which slow cooling gives way to a quench. Zero chooses a low one.
	Freeze float64

	// Lead is the overshoot: the share by which the target is above the bound at first. Large
	// components merge far more easily than they split, so it pays to come from
	// the side where they are small.
	Lead float64

	// Sway is the amplitude with which the target oscillates about the bound once
	// the walk is cold, so that the harvest covers a stretch of the front.
	Sway evaluator.Cost

	// Loose leaves λ alone while the cost is in the upper part of the overshoot,
	// and limits its rise. Free leaves it alone at any cost.
	Loose, Free bool
}

// target returns the cost to hover at, when a share of the work is done.
func (p Plan) target(done float64) float64 {
	maxCost := float64(p.Bound)
	switch {
	case done < approachShare:
		return maxCost * (1 + p.Lead*(1-done/approachShare))
	case done > 1-oscillationShare:
		return max(0, maxCost+float64(p.Sway)*math.Sin(2*math.Pi*(1-done)/oscillationShare))
	}
	return maxCost
}

// temperature falls geometrically until the number of removed nodes freezes,
// and then quickly on to where single pairs count.
func (p Plan) temperature(nodeValue, done float64) float64 {
	cold := min(cmp.Or(p.Freeze, freezingHeat), p.Heat)
	if done < 1-quenchShare {
		return nodeValue * p.Heat * math.Pow(cold/p.Heat, done/(1-quenchShare))
	}
	warm := nodeValue * cold
	return warm * math.Pow(min(1, max(deepestQuench, finalTemperature/warm)), (done-1+quenchShare)/quenchShare)
}
