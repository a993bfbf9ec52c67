// Package long marks the tests that -short leaves out. CI gives that flag only
// to its pass with the race detector, under which they take ten times as long.
package long

import "testing"

// Skip skips a test under -short. It is for a slow test whose goroutines, if it
// has any, also meet in a quicker test.
func Skip(t testing.TB) {
	t.Helper()
	if testing.Short() {
		t.Skip("-short leaves out the long tests")
	}
}
