package stats

import (
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

func series(n int, value func(i int) int) []float64 {
	s := make([]float64, n)
	for i := range s {
		s[i] = float64(value(i))
	}
	return s
}

// The fractions come from counting Mann and Whitney's U over every split of the
// values, and the last figure from the textbook formula for U with ties.
func TestRankSum(t *testing.T) {
	for name, c := range map[string]struct {
		a, b []float64
		want float64
	}{
		"one each":     {[]float64{1}, []float64{2}, 1},
		"apart":        {[]float64{1, 2, 3, 4, 5}, []float64{6, 7, 8, 9, 10}, 2.0 / 252},
		"twenty apart": {series(20, func(i int) int { return i }), series(20, func(i int) int { return 20 + i }), 2.0 / 137846528820},
		"mixed":        {[]float64{1, 3, 5, 8, 9, 14}, []float64{2, 7, 10, 11, 12, 13, 15}, 402.0 / 1716},
		"ties":         {[]float64{1, 2, 2, 3, 5}, []float64{2, 3, 3, 6, 7, 7}, 56.0 / 462},
		"all tied":     {[]float64{4, 4, 4}, []float64{4, 4}, 1},
		"many tied":    {make([]float64, 40), make([]float64, 40), 1},
		"large":        {series(30, func(i int) int { return i % 11 }), series(35, func(i int) int { return i%7 + 4 }), 0.0015262294904453664},
	} {
		for _, got := range []float64{RankSum(c.a, c.b), RankSum(c.b, c.a)} {
			if !(math.Abs(got/c.want-1) < 1e-9) {
				t.Errorf("%s: p is %v, want %v", name, got, c.want)
			}
		}
	}
}

func TestHolm(t *testing.T) {
	got := Holm([]float64{0.01, 0.04, 0.03, 0.005, 0.6, 0.7})
	want := []float64{0.01 * 5, 0.03 * 4, 0.03 * 4, 0.005 * 6, 1, 1}
	if diff := cmp.Diff(want, got, cmpopts.EquateApprox(1e-12, 0)); diff != "" {
		t.Error(diff)
	}
}
