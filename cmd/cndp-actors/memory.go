package main

import (
	"os"
	"runtime/debug"
)

const (
	largeGraphNodes     = 200_000
	largeGraphGCPercent = 30
)

// limitGarbage has the heap of a large graph collected sooner, unless the user has
// set GOGC. That heap holds few pointers, so a collection takes little time.
func limitGarbage(nodes int) {
	if nodes > largeGraphNodes && os.Getenv("GOGC") == "" {
		debug.SetGCPercent(largeGraphGCPercent)
	}
}
