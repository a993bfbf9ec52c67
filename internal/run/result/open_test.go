package result

import (
	"bytes"
	"compress/gzip"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/fronttest"
)

func wantRun(t *testing.T, path string, in Input, front evaluator.Front) {
	t.Helper()
	run, err := Open(path)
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
	wantRun(t, filepath.Join(fixture, ResultFile), chain(t), chainFront())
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
			in, front := Input{Name: name, Source: "file", Problem: p}, fronttest.Front(p, 30, p.Graph().Nodes())
			f := claim(t, Options{Dir: t.TempDir()}, in)
			if saved := save(t, f, front); saved.Failures != nil {
				t.Error(saved.Failures)
			}
			wantRun(t, f.Path(), in, front)
		})
	}
}

func TestOpenExplainsWhatIsWrong(t *testing.T) {
	network := read(t, fixture, NetworkFile)
	for _, c := range []struct{ file, old, new, message string }{
		{ResultFile, `"format": 1`, `"format": 2`, "has format 2"},
		{ResultFile, `"format": 1`, `"format": 2, "thinning": "new"`, "has format 2"},
		{ResultFile, `"format": 1,`, ``, "states no format"},
		{ResultFile, "]\n}", "", "damaged"},
		{ResultFile, `"front"`, `"other"`, "no front"},
		{ResultFile, `"hash": "`, `"hash": "0`, "not the graph"},
		{ResultFile, `"cost":0.1`, `"cost":0.4`, "out of order"},
		{ResultFile, `["b"]`, `["c"]`, "changed after the run"},
		{ResultFile, `["b"]`, `["b","z"]`, "changed after the run"},
		{ResultFile, `["b"]`, `7`, "no list of nodes"},
		{NetworkFile, "network 1", "network 2", "has format 2"},
		{NetworkFile, network, "", "not a network"},
		{NetworkFile, network, network[:len(network)-3], "damaged"},
	} {
		dir := t.TempDir()
		if err := os.CopyFS(dir, os.DirFS(fixture)); err != nil {
			t.Fatal(err)
		}
		write(t, strings.Replace(read(t, dir, c.file), c.old, c.new, 1), dir, c.file)
		run, err := Open(dir)
		if err == nil {
			_, err = run.Solution(1)
		}
		wantError(t, err, c.message)
		wantError(t, err, c.file)
	}
	_, err := Open(t.TempDir())
	wantError(t, err, "no finished run")
}

// FuzzDecodeNetwork checks that whatever decodes is written and read back unchanged.
func FuzzDecodeNetwork(f *testing.F) {
	var file bytes.Buffer
	if err := writeNetwork(&file, chain(f).Problem, chain(f).Labels); err != nil {
		f.Fatal(err)
	}
	_, packed, _ := bytes.Cut(file.Bytes(), []byte("\n"))
	unpacker, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		f.Fatal(err)
	}
	stream, err := io.ReadAll(unpacker)
	if err != nil {
		f.Fatal(err)
	}
	f.Add(stream)
	f.Add(stream[:len(stream)-5])
	f.Add([]byte{0xff, 0xff, 0xff, 0xff, 0x7f})
	f.Fuzz(func(t *testing.T, stream []byte) {
		p, labels, err := decodeNetwork(stream)
		if err != nil {
			return
		}
		var file bytes.Buffer
		if err := writeNetwork(&file, p, labels); err != nil {
			t.Fatal(err)
		}
		again, sameLabels, err := readNetwork(file.Bytes())
		if err != nil || again.Graph().Hash() != p.Graph().Hash() || !cmp.Equal(labels, sameLabels) {
			t.Errorf("the network changed, or gave the error %v", err)
		}
	})
}
