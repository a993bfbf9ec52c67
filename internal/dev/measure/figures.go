package main

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// A figure that was not measured is NaN, and so is all that is worked out from it.

func median(values []float64) float64 {
	if len(values) == 0 {
		return math.NaN()
	}
	sorted := slices.Sorted(slices.Values(values))
	return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
}

func geometricMean(values []float64) float64 {
	if len(values) == 0 {
		return math.NaN()
	}
	return stat.GeometricMean(values, nil)
}

func extremes(values []float64) (least, greatest float64) {
	if len(values) == 0 {
		return math.NaN(), math.NaN()
	}
	return slices.Min(values), slices.Max(values)
}

func measured(values []float64) []float64 { return slices.DeleteFunc(slices.Clone(values), math.IsNaN) }

// tally counts the ratios that are under, at and over 1.
func tally(ratios []float64) (under, equal, over int) {
	for _, r := range ratios {
		switch {
		case r < 1:
			under++
		case r == 1:
			equal++
		case r > 1:
			over++
		}
	}
	return under, equal, over
}

// reference is a front of whole-number costs, sampled at even budgets up to its last cost.
type reference struct {
	end   int64
	pairs []int64
}

// mean returns the geometric mean over the budgets of a front's pairs as a
// ratio to the reference's. Adding 10 to both keeps the last few pairs from
// deciding it.
func (r reference) mean(pairsWithin func(evaluator.Cost) int64) float64 {
	ratios := make([]float64, len(r.pairs))
	for i, best := range r.pairs {
		budget := evaluator.Cost(r.end * int64(i+1) / int64(len(r.pairs)))
		ratios[i] = float64(pairsWithin(budget)+10) / float64(best+10)
	}
	return geometricMean(ratios)
}
