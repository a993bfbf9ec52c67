package folder

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/fronttest"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

func wantRun(t *testing.T, path string, in result.Input, front evaluator.Front) {
	t.Helper()
	run, err := result.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(in, run.Input, cmp.AllowUnexported(evaluator.Problem{}, evaluator.Graph{})); diff != "" {
		t.Errorf("input (-want +got):\n%s", diff)
	}
	got := make(evaluator.Front, len(run.Points))
	for i := range got {
		if got[i], err = run.Solution(i); err != nil {
			t.Fatal(err)
		}
	}
	if diff := cmp.Diff(front, got); diff != "" {
		t.Errorf("front (-want +got):\n%s", diff)
	}
}

func TestOpenFormat1(t *testing.T) {
	wantRun(t, fixture, chain(t), chainFront())
	wantRun(t, filepath.Join(fixture, result.ResultFile), chain(t), chainFront())
}

func TestRoundTrip(t *testing.T) {
	three, path := []string{"a", "b", "c"}, []evaluator.Edge{{0, 1}, {1, 2}}
	for name, p := range map[string]*evaluator.Problem{
		"one node":      fronttest.Random(t, 1, 0),
		"no edges":      fronttest.Random(t, 64, 0),
		"random":        fronttest.Random(t, 200, 300),
		"awkward names": fronttest.Clique(t, fronttest.Awkward),
		"thirds":        fronttest.Named(t, three, path, []float64{1.0 / 3, 2.0 / 3, 0}),
		"tiny costs":    fronttest.Named(t, three, path, []float64{1e-40, 3e-41, 7e-42}),
		"huge costs":    fronttest.Named(t, three, path, []float64{1e40, 3e41, 7e42}),
		"free nodes":    fronttest.Named(t, three, path, []float64{0, 0, 0}),
	} {
		t.Run(name, func(t *testing.T) {
			in, front := result.Input{Name: name, Source: "file", Problem: p}, fronttest.Front(p, 30, p.Graph().Nodes())
			f := claim(t, t.TempDir(), in)
			if saved := save(t, f, front); saved.Failures != nil {
				t.Error(saved.Failures)
			}
			wantRun(t, f.Path(), in, front)
		})
	}
}

func TestOpenExplainsWhatIsWrong(t *testing.T) {
	network := read(t, fixture, result.NetworkFile)
	for _, c := range []struct{ file, old, new, message string }{
		{result.ResultFile, `"format": 1`, `"format": 3`, "has format 3"},
		{result.ResultFile, `"format": 1`, `"format": 3, "thinning": "new"`, "has format 3"},
		{result.ResultFile, `"format": 1,`, ``, "states no format"},
		{result.ResultFile, "]\n}", "", "damaged"},
		{result.ResultFile, `"front"`, `"other"`, "no front"},
		{result.ResultFile, `"hash": "`, `"hash": "0`, "not the graph"},
		{result.ResultFile, `"cost":0.1`, `"cost":0.4`, "out of order"},
		{result.ResultFile, `["b"]`, `["c"]`, "changed after the run"},
		{result.ResultFile, `["b"]`, `["b","z"]`, "changed after the run"},
		{result.ResultFile, `["b"]`, `7`, "no list of nodes"},
		{result.NetworkFile, "network 1", "network 4", "has format 4"},
		{result.NetworkFile, network, "", "not a network"},
		{result.NetworkFile, network, network[:len(network)-3], "damaged"},
	} {
		dir := t.TempDir()
		if err := os.CopyFS(dir, os.DirFS(fixture)); err != nil {
			t.Fatal(err)
		}
		write(t, strings.Replace(read(t, dir, c.file), c.old, c.new, 1), dir, c.file)
		run, err := result.Open(dir)
		if err == nil {
			_, err = run.Solution(1)
		}
		wantError(t, err, c.message)
		wantError(t, err, c.file)
	}
	_, err := result.Open(t.TempDir())
	wantError(t, err, "no finished run")
}
