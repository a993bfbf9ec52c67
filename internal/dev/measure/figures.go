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

// area returns the area under a front's steps, from no cost to the cost end.
func area(front []evaluator.Point, intact int64, end evaluator.Cost) (sum float64) {
	last := evaluator.Point{Pairs: intact}
	for _, p := range front {
		if p.Cost >= end {
			break
		}
		sum += float64(p.Cost-last.Cost) * float64(last.Pairs)
		last = p
	}
	return sum + float64(end-last.Cost)*float64(last.Pairs)
}

// bestFront returns the nondominated points of all the runs.
func bestFront(runs sample) []evaluator.Point {
	var all []evaluator.Solution
	for _, out := range runs {
		for _, p := range out.Points {
			all = append(all, evaluator.Solution{Point: p})
		}
	}
	return evaluator.NewFront(all).Points()
}

// areaRatio compares two fronts over the costs that best spans. The first
// point of best removes nothing.
func areaRatio(front, other, best []evaluator.Point) float64 {
	intact, end := best[0].Pairs, best[len(best)-1].Cost
	return area(front, intact, end) / area(other, intact, end)
}
