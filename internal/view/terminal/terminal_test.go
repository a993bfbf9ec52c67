package terminal

import (
	"slices"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

func TestSampleHasTheEndsTheKneeAndAboutTenPoints(t *testing.T) {
	for _, size := range []int{1, 2, 9, 10, 11, 5000} {
		front := make([]evaluator.Point, size)
		for i := range front {
			front[i] = evaluator.Point{Cost: evaluator.Cost(i), Pairs: 1e9 / int64(i+1)}
		}
		rows := sample(front, size/3)
		if rows[0] != 0 || rows[len(rows)-1] != size-1 || !slices.Contains(rows, size/3) || len(rows) < min(size, 10) || len(rows) > 12 {
			t.Errorf("of %d points: %v", size, rows)
		}
	}
}

// A road network's front: a few nodes take most pairs, and a long tail follows.
func TestSampleStepsEvenlyFromAllPairsToOnePercent(t *testing.T) {
	front := make([]evaluator.Point, 2000)
	for i := range front {
		front[i] = evaluator.Point{Cost: evaluator.Cost(i * i), Pairs: 1e12 / int64(10+i) / int64(10+i)}
	}
	rows, above := sample(front, evaluator.Knee(front)), 0
	share := func(k int) float64 { return float64(front[rows[k]].Pairs) / float64(front[0].Pairs) }
	for k := 1; share(k) >= 0.01; k++ {
		if above++; share(k-1)-share(k) > 0.35 || share(k-1) > 4*share(k) {
			t.Errorf("the rows jump from %.3f to %.3f", share(k-1), share(k))
		}
	}
	if above < 7 {
		t.Errorf("only %d rows lie between 100%% and 1%%", above)
	}
}
