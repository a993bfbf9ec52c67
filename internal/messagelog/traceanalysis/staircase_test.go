package traceanalysis

import (
	"math"
	"math/rand/v2"
	"testing"
)

// areaUnder integrates the logarithm of the fewest pairs within each cost, for costs that are whole numbers.
func areaUnder(points []Point, from, to float64) (sum float64) {
	for cost := from; cost < to; cost += 0.5 {
		fewest := int64(math.MaxInt64)
		for _, p := range points {
			if p.Cost <= cost {
				fewest = min(fewest, p.Pairs)
			}
		}
		sum += math.Log(float64(fewest+1)) * math.Log((cost+0.5)/cost)
	}
	return sum
}

func TestEachGainIsTheAreaByWhichTheFrontMoved(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 100 {
		var s staircase
		points, gains := []Point{{Cost: 0, Pairs: 100}}, []area{{}}
		s.admit(points[0])
		for range 15 {
			p := Point{Cost: float64(rng.IntN(10)), Pairs: rng.Int64N(100)}
			points, gains = append(points, p), append(gains, s.admit(p))
		}
		for i := 1; i < len(points); i++ {
			want := areaUnder(points[:i], s.cheapest/2, 2*s.dearest) - areaUnder(points[:i+1], s.cheapest/2, 2*s.dearest)
			if got := s.size(gains[i]); math.Abs(got-want) > 1e-9 {
				t.Fatalf("the last of %v gains %v, want %v", points[:i+1], got, want)
			}
		}
	}
}
