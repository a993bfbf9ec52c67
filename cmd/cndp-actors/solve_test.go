package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/internal/dev/instancetest"
)

// solvedRun is the part of result.json that these tests read.
type solvedRun struct {
	Config json.RawMessage
	Run    struct{ Interrupted bool }
	Front  []struct {
		Cost  float64
		Pairs int64
		Nodes []string
	}
}

func readSolved(t *testing.T, dir string) (r solvedRun) {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(dir, "result.json"))
	if err == nil {
		err = json.Unmarshal(data, &r)
	}
	if err != nil || len(r.Front) < 2 {
		t.Fatalf("%d points, error %v", len(r.Front), err)
	}
	return r
}

func TestRecordedConfigurationRepeatsTheRun(t *testing.T) {
	instancetest.UseStandIns(t)
	t.Chdir(t.TempDir())
	expectRun(t, statusDone, "seed 5", strings.Fields(
		"-instance ff250 -cost-seed 3 -schedule lockstep -seed 5 -generations 2 -membranes 10 -effort 2000 -time 1h -without fresh -out first")...)
	first := readSolved(t, "first")
	for _, want := range []string{`"instance": ?"FF250"`, `"weights": ?"random"`, `"time": ?"1h0m0s"`, `"pool-size": ?[1-9]`, `"cost-max": ?3`} {
		if !regexp.MustCompile(want).Match(first.Config) {
			t.Errorf("no %s in %s", want, first.Config)
		}
	}
	if err := os.WriteFile("again.yaml", first.Config, 0o600); err != nil {
		t.Fatal(err)
	}
	expectRun(t, statusDone, "seed 5", "-config", "again.yaml", "-out", "second")
	if diff := cmp.Diff(first, readSolved(t, "second")); diff != "" {
		t.Error(diff)
	}
}
