package folder

import (
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"go.uber.org/goleak"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/fronttest"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

var program = result.Program{Version: "v1.2.3", Config: json.RawMessage(`{"seed":7}`)}

var view = View{Name: "report.html", Write: func(w io.Writer, s *Saved) error {
	_, err := io.WriteString(w, s.Name)
	return err
}}

// chain is the path a-b-c-d-e, in which e is protected.
func chain(t testing.TB) result.Input {
	p := fronttest.Named(t, []string{"a", "b", "c", "d", "e"},
		[]evaluator.Edge{{0, 1}, {1, 2}, {2, 3}, {3, 4}}, []float64{1, 0.1, 2.5, 0.2, 1}, 4)
	return result.Input{Name: "chain", Source: "file", Problem: p, Labels: []string{"", "Bée", "", "", "End"}}
}

func chainFront() evaluator.Front {
	return evaluator.Front{
		{Point: evaluator.Point{Cost: 0, Pairs: 10}, Removed: evaluator.NewSet(5)},
		{Point: evaluator.Point{Cost: 1, Pairs: 3}, Removed: evaluator.NewSet(5, 1)},
		{Point: evaluator.Point{Cost: 3, Pairs: 0}, Removed: evaluator.NewSet(5, 1, 3)},
	}
}

func claim(t testing.TB, dir string, in result.Input) *Folder {
	t.Helper()
	f, err := Claim(dir, in, view)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(f.Close)
	return f
}

func save(t testing.TB, f *Folder, front evaluator.Front) *Saved {
	t.Helper()
	saved, err := f.Save(fronttest.Result(f.problem, front), program)
	if err != nil {
		t.Fatal(err)
	}
	return saved
}

func read(t *testing.T, path ...string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func write(t *testing.T, text string, path ...string) {
	t.Helper()
	if err := os.WriteFile(filepath.Join(path...), []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

func wantFiles(t *testing.T, dir string, want ...string) {
	t.Helper()
	entries, err := os.ReadDir(dir)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, e := range entries {
		got = append(got, e.Name())
	}
	if !slices.Equal(got, want) {
		t.Errorf("the folder holds %q, want %q", got, want)
	}
}

func wantError(t *testing.T, err error, part string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), part) {
		t.Errorf("got the error %v, want one with %q", err, part)
	}
}

func TestClaimRefusesToReplaceAFile(t *testing.T) {
	for _, name := range []string{result.ResultFile, result.FrontFile, result.WholeFrontFile, result.WholeTableFile, view.Name, result.NetworkFile} {
		dir := t.TempDir()
		write(t, "mine", dir, name)
		_, err := Claim(dir, chain(t), view)
		wantError(t, err, "already holds "+name)
		wantFiles(t, dir, name)
		if got := read(t, dir, name); got != "mine" {
			t.Errorf("%s became %q", name, got)
		}
	}
}

func TestClaimRefusesAFolderThatCannotBeMade(t *testing.T) {
	dir := t.TempDir()
	write(t, "", dir, "file")
	for _, out := range []string{"file", filepath.Join("file", "run")} {
		_, err := Claim(filepath.Join(dir, out), chain(t))
		wantError(t, err, "cannot make the output folder")
	}
	wantFiles(t, dir, "file")
}

// claimAtOnce returns the paths that eight simultaneous runs get.
func claimAtOnce(t *testing.T, dir string, in result.Input) (paths []string) {
	folders := make([]*Folder, 8)
	var group sync.WaitGroup
	for i := range folders {
		group.Go(func() { folders[i], _ = Claim(dir, in, view) })
	}
	group.Wait()
	for _, f := range folders {
		if f != nil {
			paths = append(paths, f.Path())
			f.Close()
		}
	}
	return paths
}

func TestOneOfSimultaneousRunsGetsANamedFolder(t *testing.T) {
	if paths := claimAtOnce(t, t.TempDir(), chain(t)); len(paths) != 1 {
		t.Errorf("%d runs got the folder", len(paths))
	}
}

func TestSimultaneousRunsGetDefaultFoldersOfTheirOwn(t *testing.T) {
	t.Chdir(t.TempDir())
	in := chain(t)
	in.Name = "../my net?"
	paths := claimAtOnce(t, "", in)
	slices.Sort(paths)
	if paths = slices.Compact(paths); len(paths) != 8 || filepath.Dir(paths[0]) != "runs" || !strings.HasSuffix(paths[0], "-my-net") {
		t.Errorf("got the folders %q", paths)
	}
}

func TestCloseWithoutSaveLeavesNothing(t *testing.T) {
	dir := t.TempDir()
	claim(t, filepath.Join(dir, "a", "b"), chain(t)).Close()
	wantFiles(t, dir)
}
