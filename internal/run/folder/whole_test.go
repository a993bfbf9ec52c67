package folder

import (
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/fronttest"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

// thinnedFixture holds a run whose result.json lists 3 points, and whose front.bin of
// format 1 has all of them. Later versions must open it as it is.
var thinnedFixture = filepath.Join("..", "result", "testdata", "front1")

// longPath is a path of 70 nodes, so that a set takes two words. Its front removes ever more
// nodes, evenly spaced, so that nodes both enter and leave from one set to the next.
func longPath(t *testing.T) (result.Input, evaluator.Front) {
	const n = 70
	ids, edges, costs := make([]string, n), make([]evaluator.Edge, n-1), slices.Repeat([]float64{0.5}, n)
	for v := range evaluator.Node(n) {
		if ids[v] = strconv.Itoa(int(v)); v > 0 {
			edges[v-1] = evaluator.Edge{v - 1, v}
		}
	}
	p := fronttest.Named(t, ids, edges, costs)
	var front evaluator.Front
	for size := range evaluator.Node(12) {
		set := evaluator.NewSet(n)
		for k := range size {
			set.Add((k + 1) * n / (size + 1))
		}
		front = append(front, evaluator.Solution{Point: evaluator.New(p).Evaluate(set), Removed: set})
	}
	return result.Input{Name: "path", Source: "file", Problem: p}, front
}

func saveThinned(t *testing.T, in result.Input, front evaluator.Front) string {
	f := claim(t, t.TempDir(), in)
	f.encoder.ListLimit = 1
	return save(t, f, front).Dir
}

func TestOpenWholeFrontOfFormat1(t *testing.T) {
	in, front := longPath(t)
	wantRun(t, thinnedFixture, in, front)
}

func TestAWrongPointIsCaughtThoughItIsNotListed(t *testing.T) {
	in, front := longPath(t)
	front[9].Pairs--
	f := claim(t, t.TempDir(), in)
	f.encoder.ListLimit = 1
	_, err := f.Save(fronttest.Result(in.Problem, front), program)
	wantError(t, err, "point 9 claims")
}

// wantListedOnly checks that a run is served by the three points of its result.json.
func wantListedOnly(t *testing.T, dir string) (warning error) {
	t.Helper()
	run := must.Value(result.Open(dir))(t)
	if len(run.Points) != 3 || run.Found != 12 {
		t.Fatalf("the run has %d of %d points", len(run.Points), run.Found)
	}
	must.Value(run.Solution(1))(t)
	return run.Warning
}

func TestResultServesWithoutAUsableWholeFront(t *testing.T) {
	in, front := longPath(t)
	dir := saveThinned(t, in, front)
	whole := read(t, dir, result.WholeFrontFile)
	other := slices.Clone(front)
	other[11].Removed = evaluator.NewSet(70, 5, 11, 17, 23, 29, 35, 41, 47, 53, 59, 65, 67)
	other[11].Point = evaluator.New(in.Problem).Evaluate(other[11].Removed)
	for _, c := range []struct{ file, message string }{
		{"", "not a front"},
		{read(t, dir, result.NetworkFile), "not a front"},
		{whole[:len(whole)-1], "damaged"},
		{whole + "more", "damaged"},
		{strings.Replace(whole, "front 1", "front 3", 1), "has format 3"},
		{read(t, saveThinned(t, in, front[:11]), result.WholeFrontFile), "not the front that result.json describes"},
		{read(t, saveThinned(t, in, other), result.WholeFrontFile), "not the front that result.json describes"},
	} {
		write(t, c.file, dir, result.WholeFrontFile)
		warning := wantListedOnly(t, dir)
		wantError(t, warning, result.WholeFrontFile)
		wantError(t, warning, c.message)
	}
	if err := os.Remove(filepath.Join(dir, result.WholeFrontFile)); err != nil {
		t.Fatal(err)
	}
	if warning := wantListedOnly(t, dir); warning != nil {
		t.Errorf("a folder without the file, as earlier versions wrote them, gives %v", warning)
	}
}

// Some bytes of a gzip header mean nothing, so a change there may pass.
func TestNoFlippedByteChangesTheWholeFront(t *testing.T) {
	in, front := longPath(t)
	dir := saveThinned(t, in, front)
	whole := read(t, dir, result.WholeFrontFile)
	for i := range len(whole) {
		write(t, whole[:i]+string([]byte{whole[i] ^ 0x10})+whole[i+1:], dir, result.WholeFrontFile)
		if must.Value(result.Open(dir))(t).Warning == nil {
			wantRun(t, dir, in, front)
		}
	}
}
