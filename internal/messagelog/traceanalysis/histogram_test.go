package traceanalysis

import (
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestPercentilesAreWithinOnePercent(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		values := rapid.SliceOfN(rapid.Int64Min(0), 1, 300).Draw(t, "values")
		p := rapid.IntRange(1, 100).Draw(t, "percentile")
		var h histogram
		for _, v := range values {
			h.add(v)
		}
		slices.Sort(values)
		rank := 1
		for 100*rank < p*len(values) {
			rank++
		}
		want, got := values[rank-1], h.percentile(int64(p))
		if got > want || want-got > want/100 || (want < 256 && got != want) || h.max != slices.Max(values) {
			t.Fatalf("got %d, want %d", got, want)
		}
	})
}
