package main

import (
	"runtime/debug"
	"testing"
)

func TestOnlyALargeGraphWithoutGOGCLowersTheGCPercentage(t *testing.T) {
	defer debug.SetGCPercent(debug.SetGCPercent(100))
	for _, c := range []struct {
		gogc        string
		nodes, want int
	}{{"", 1000, 100}, {"100", 1_000_000, 100}, {"", 1_000_000, largeGraphGCPercent}} {
		t.Setenv("GOGC", c.gogc)
		limitGarbage(c.nodes)
		if got := debug.SetGCPercent(100); got != c.want {
			t.Errorf("%+v: %d", c, got)
		}
	}
}
