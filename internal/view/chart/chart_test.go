package chart

import (
	"strings"
	"testing"
)

func TestRoundTicks(t *testing.T) {
	for _, c := range []struct {
		low, high, minStep float64
		want               string
	}{
		{0, 6, 0, "0 1 2 3 4 5 6"}, {0, 7, 0, "0 2 4 6"}, {0, 2, 0, "0 0.5 1 1.5 2"}, {0, 2, 1, "0 1 2"},
		{-1500, 3000, 0, "-1,000 0 1,000 2,000 3,000"}, {1e18, 5e18, 2e18, "2e+18 4e+18"},
	} {
		var labels []string
		for _, tick := range RoundTicks(c.minStep)(c.low, c.high) {
			labels = append(labels, tick.Label)
		}
		if got := strings.Join(labels, " "); got != c.want {
			t.Errorf("%v: got %q", c, got)
		}
	}
}
