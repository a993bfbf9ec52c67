package numfmt

import (
	"testing"
	"time"
)

func TestNumbers(t *testing.T) {
	for _, c := range [][2]string{
		{Count(0), "0"}, {Count(999), "999"}, {Count(-100), "-100"}, {Count(-1234567), "-1,234,567"},
		{Counted(1, "node"), "1 node"}, {Counted(1200, "node"), "1,200 nodes"}, {Counted(2, "crash"), "2 crashes"},
		{TimeLeft(30*time.Second, 0.25).String(), "1m30s"}, {TimeLeft(time.Hour, 1).String(), "0s"},
		{Amount(0), "0"}, {Amount(12500000.75), "12500000.75"}, {Amount(1e-30), "1e-30"},
		{Percent(0, 0), "0%"}, {Percent(7, 7), "100%"}, {Percent(1, 3), "33.3%"}, {Percent(1, 400), "0.25%"},
		{Percent(1, 1e6), "<0.01%"}, {Percent(99999, 1e5), ">99.9%"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %s, want %s", c[0], c[1])
		}
	}
}
