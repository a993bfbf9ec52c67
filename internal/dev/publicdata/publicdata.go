// Package publicdata finds other people's data for the tests that can use it.
// That data is not part of the project, so such a test skips without it.
//
// The published benchmark graphs are in the folder that $CNDP_DATA names, or
// else in shared/instances beside the checkout. Every other collection is a
// folder beside that one.
package publicdata

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/cndp-actors/cndp-actors/internal/input/instances"
)

// instancesDir is settled before any test changes the environment or the working directory.
var instancesDir = locate()

func locate() string {
	root, _ := os.Getwd() // after a failure nothing is found, and the tests skip
	for ; root != filepath.Dir(root); root = filepath.Dir(root) {
		if _, err := os.Stat(filepath.Join(root, "go.mod")); err == nil {
			break
		}
	}
	switch dir := os.Getenv(instances.DataVariable); {
	case dir == "":
		return filepath.Join(root, "..", "shared", "instances")
	case filepath.IsAbs(dir):
		return dir
	default: // each package's tests run in its own folder, so the checkout is the only common start
		return filepath.Join(root, dir)
	}
}

// Instances returns the folder of the published benchmark graphs. It skips the
// test unless the folder has the named ones, or all of them if none is named.
func Instances(t testing.TB, names ...string) string {
	t.Helper()
	if len(names) == 0 {
		names = []string{""}
	}
	for _, name := range names {
		wanted, err := instances.Select(name)
		if err != nil {
			t.Fatal(err)
		}
		for _, instance := range wanted {
			skipWithout(t, filepath.Join(instancesDir, instance.File))
		}
	}
	return instancesDir
}

// Path returns a file or folder of another collection, such as "graphs", and
// skips the test if it is absent.
func Path(t testing.TB, elements ...string) string {
	t.Helper()
	path := filepath.Join(instancesDir, "..", filepath.Join(elements...))
	skipWithout(t, path)
	return path
}

func skipWithout(t testing.TB, path string) {
	t.Helper()
	if _, err := os.Stat(path); err != nil {
		t.Skipf("optional public data is absent (see $%s): %v", instances.DataVariable, err)
	}
}
