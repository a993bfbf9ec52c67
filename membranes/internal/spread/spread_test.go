package spread

import (
	"slices"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// roadFront falls to 1% of its pairs within the first 0.1% of its cost.
func roadFront() (front []evaluator.Point) {
	for cost := range evaluator.Cost(100_000) {
		front = append(front, evaluator.Point{Cost: cost, Pairs: 1e11/int64(cost+1) - 1e6})
	}
	return front
}

func TestTheCheapStretchGetsItsShare(t *testing.T) {
	const bounds, stretchCost = 24, 100
	front := roadFront()
	cheap, last := 0, evaluator.Cost(-1)
	for i := range bounds {
		cost := CostAt(front, float64(i)/(bounds-1))
		if cost < last {
			t.Fatalf("bound %d is %d, after %d", i, cost, last)
		}
		if last = cost; cost <= stretchCost {
			cheap++
		}
	}
	if cheap < bounds/3 || CostAt(front, 0) != 0 || last != front[len(front)-1].Cost {
		t.Errorf("%d of %d bounds lie in the stretch, and the last is %d", cheap, bounds, last)
	}
	if kept, byCost := Thin(front, 120), evaluator.ThinByRegret(front, 120); len(kept) != 120 || kept[24] > stretchCost || byCost[6] <= stretchCost {
		t.Errorf("thinning by position keeps %v, and by cost %v", kept, byCost)
	}
}

func TestThinningKeepsThePointWhereAPlateauBegins(t *testing.T) {
	const corner = 2
	front := []evaluator.Point{{Pairs: 5e13}, {Cost: 32, Pairs: 5.3e12}, {Cost: 35, Pairs: 5e12}, {Cost: 330, Pairs: 4.999e12}}
	for pairs := int64(4e12); pairs > 10; pairs -= pairs/30 + 1 {
		front = append(front, evaluator.Point{Cost: front[len(front)-1].Cost + 7000, Pairs: pairs})
	}
	if kept := Thin(front, 500); len(kept) != 500 || !slices.Contains(kept, corner) {
		t.Errorf("%d of %d points are kept, and the first are %v", len(kept), len(front), kept[:4])
	}
}

func TestBoundsFallWithinAWideStep(t *testing.T) {
	if got := CostAt([]evaluator.Point{{Pairs: 50}, {Cost: 40}}, 0.25); got != 10 {
		t.Errorf("a quarter of the way is the cost %d, want 10", got)
	}
	if got := CostAt([]evaluator.Point{{Pairs: 50}}, 0.5); got != 0 {
		t.Errorf("on a front of one point, the cost is %d", got)
	}
}
