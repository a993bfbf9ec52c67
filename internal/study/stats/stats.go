// Package stats describes samples, and tests whether two differ.
package stats

import (
	"cmp"
	"math"
	"slices"
)

// exactUpTo is the most values for which [RankSum] counts all arrangements.
const exactUpTo = 50

// RankSum returns the two-sided p-value of the Wilcoxon rank-sum test: twice
// the smaller tail. Ties share their mean rank. Up to 50 values in all it is
// exact, ties included; beyond, it is the normal approximation with the
// corrections for ties and continuity. Neither sample may be empty.
func RankSum(a, b []float64) float64 {
	all := slices.Sorted(slices.Values(slices.Concat(a, b)))
	doubledRank := func(x float64) int {
		first, _ := slices.BinarySearch(all, x)
		end := first
		for end < len(all) && all[end] == x {
			end++
		}
		return first + 1 + end
	}
	ranks, sum := make([]int, len(all)), 0
	for i, x := range all {
		ranks[i] = doubledRank(x)
	}
	for _, x := range a {
		sum += doubledRank(x)
	}
	if len(all) <= exactUpTo {
		return min(1, 2*exactTail(ranks, len(a), sum))
	}
	return min(1, 2*normalTail(ranks, len(a), sum))
}

// LeastRankSum returns the exact p-value of two samples of these sizes that do not overlap.
func LeastRankSum(a, b int) float64 {
	p := 2.0
	for i := 1; i <= a; i++ {
		p *= float64(i) / float64(b+i)
	}
	return p
}

// exactTail returns the smaller of the shares of all choices of size ranks that reach the sum from either side.
func exactTail(ranks []int, size, sum int) float64 {
	ways := make([][]float64, size+1) // by how many are chosen, and their sum
	for k := range ways {
		ways[k] = make([]float64, len(ranks)*(len(ranks)+1)+1)
	}
	ways[0][0] = 1
	for _, rank := range ranks {
		for k := size; k > 0; k-- {
			for s := rank; s < len(ways[k]); s++ {
				ways[k][s] += ways[k-1][s-rank]
			}
		}
	}
	var below, above, total float64
	for s, count := range ways[size] {
		if total += count; s <= sum {
			below += count
		}
		if s >= sum {
			above += count
		}
	}
	return min(below, above) / total
}

func normalTail(ranks []int, size, sum int) float64 {
	n, k := float64(len(ranks)), float64(size)
	var squares float64
	for _, rank := range ranks {
		squares += (float64(rank) - (n + 1)) * (float64(rank) - (n + 1))
	}
	if squares == 0 {
		return 1
	}
	deviation := math.Sqrt(k * (n - k) * squares / (n * (n - 1)))
	return math.Erfc((math.Abs(float64(sum)-k*(n+1))-1)/deviation/math.Sqrt2) / 2
}

// Holm returns the p-values of a family of tests, adjusted by Holm's step-down method.
func Holm(p []float64) []float64 {
	order := make([]int, len(p))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(i, j int) int { return cmp.Compare(p[i], p[j]) })
	adjusted, floor := make([]float64, len(p)), 0.0
	for step, i := range order {
		floor = max(floor, min(1, float64(len(p)-step)*p[i]))
		adjusted[i] = floor
	}
	return adjusted
}

// Quantile interpolates between the sorted values as R and NumPy do by default,
// which none of gonum's kinds does. The sample may not be empty.
func Quantile(sample []float64, share float64) float64 {
	sorted := slices.Sorted(slices.Values(sample))
	whole, part := math.Modf(share * float64(len(sorted)-1))
	below, above := sorted[int(whole)], sorted[min(int(whole)+1, len(sorted)-1)]
	return below + part*(above-below)
}
