// Package instancetest gives tests the same benchmark graphs on every machine.
package instancetest

import (
	"testing"

	"github.com/cndp-actors/cndp-actors/internal/input/instances"
)

// UseStandIns hides any published files from the rest of the test.
func UseStandIns(t testing.TB) {
	t.Setenv(instances.DataVariable, "")
	empty := t.TempDir()
	for _, name := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData"} { // which decide os.UserCacheDir
		t.Setenv(name, empty)
	}
}
