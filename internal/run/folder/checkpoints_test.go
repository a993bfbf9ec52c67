package folder

import (
	"bytes"
	"errors"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/run/checkpoint"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

func randomGraph(t testing.TB, seed uint64, nodes int) *evaluator.Graph {
	rng := rand.New(rand.NewPCG(seed, 0))
	ids, edges := make([]string, nodes), make([]evaluator.Edge, 2*nodes)
	for v := range ids {
		ids[v] = strconv.Itoa(v)
	}
	for i := range edges {
		edges[i] = evaluator.Edge{rng.Int32N(int32(nodes)), rng.Int32N(int32(nodes))}
	}
	return must.Value(evaluator.NewGraph(ids, edges))(t)
}

func search(t testing.TB, p *evaluator.Problem, cfg config.Config) (last *actors.State) {
	must.Value(actors.Run(t.Context(), p, cfg, actors.WithCheckpoints(time.Hour, func(s *actors.State) { last = s })))(t)
	return last
}

var testRun = checkpoint.Run{Version: "v1", Settings: map[string]string{"seed": "4"}, Name: "random", Source: "file", Costs: "unit"}

// savedTwice returns a folder with the checkpoints of generations 1 and 2, and the state of the latter.
func savedTwice(t *testing.T) (dir string, p *evaluator.Problem, state *actors.State) {
	dir, p = t.TempDir(), must.Value(evaluator.NewProblem(randomGraph(t, 1, 100), nil))(t)
	f := &Folder{path: dir}
	defer f.Close()
	cfg := config.Default()
	cfg.Algorithm, cfg.Membranes = config.MEA, 10
	for cfg.Generations = 1; cfg.Generations <= 2; cfg.Generations++ {
		state = search(t, p, cfg)
		if err := f.Keep(testRun, p, state, nil).Wait(); err != nil {
			t.Fatal(err)
		}
	}
	return dir, p, state
}

func reopen(t *testing.T, dir string) (*Folder, *checkpoint.Checkpoint) {
	t.Helper()
	f, c, err := Reopen(dir)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(f.Close)
	return f, c
}

func overwrite(t *testing.T, path string, data []byte) {
	t.Helper()
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestStateComesBackWhole(t *testing.T) {
	dir, p, state := savedTwice(t)
	f, c := reopen(t, dir)
	if diff := cmp.Diff(state, c.State) + cmp.Diff(testRun, c.Run); diff != "" || len(f.Warnings) > 0 || !c.Of(p) {
		t.Errorf("notes %q\n%s", f.Warnings, diff)
	}
	g := p.Graph()
	for name, other := range map[string]*evaluator.Problem{
		"edges":     must.Value(evaluator.NewProblem(randomGraph(t, 2, 100), nil))(t),
		"costs":     must.Value(evaluator.NewProblem(g, evaluator.LogCosts(g, 1)))(t),
		"unit":      must.Value(evaluator.NewProblem(g, evaluator.RandomCosts(g, 1, 0.1, 0.1)))(t),
		"protected": must.Value(evaluator.NewProblem(g, nil, 5))(t),
	} {
		if c.Of(other) {
			t.Errorf("a change of the %s goes unnoticed", name)
		}
	}
}

func TestEveryFlippedByteAndEveryCutIsNoticed(t *testing.T) {
	dir, _, _ := savedTwice(t)
	whole := must.Value(os.ReadFile(filepath.Join(dir, checkpointFile)))(t)
	for i := range whole {
		flipped := bytes.Clone(whole)
		flipped[i] ^= 0x40
		for _, data := range [][]byte{flipped, whole[:i]} {
			if _, err := checkpoint.Decode(data); !errors.Is(err, files.ErrDamaged) {
				t.Fatalf("at byte %d: %v", i, err)
			}
		}
	}
}

func TestDamagedCheckpointFallsBackAndSparesThePrevious(t *testing.T) {
	dir, p, later := savedTwice(t)
	overwrite(t, filepath.Join(dir, checkpointFile), []byte("torn"))
	f, c := reopen(t, dir)
	if c.State.Generation != 1 || len(f.Warnings) != 1 {
		t.Fatalf("generation %d, notes %q", c.State.Generation, f.Warnings)
	}
	if err := f.Keep(testRun, p, later, nil).Wait(); err != nil {
		t.Fatal(err)
	}
	if must.Value(f.readCheckpoint(previousFile))(t).State.Generation != 1 || must.Value(f.readCheckpoint(checkpointFile))(t).State.Generation != 2 {
		t.Error("the damaged file took the place of a whole one")
	}
}

func TestKillBetweenTheRenamesFallsBack(t *testing.T) {
	dir, _, _ := savedTwice(t)
	if err := os.Rename(filepath.Join(dir, checkpointFile), filepath.Join(dir, previousFile)); err != nil {
		t.Fatal(err)
	}
	if _, c := reopen(t, dir); c.State.Generation != 2 {
		t.Errorf("generation %d", c.State.Generation)
	}
}

func TestNewerFormatIsRefusedWithoutFallingBack(t *testing.T) {
	dir, _, _ := savedTwice(t)
	overwrite(t, filepath.Join(dir, checkpointFile), []byte("cndp-actors checkpoint 3\n"+strings.Repeat("?", 100)))
	if _, _, err := Reopen(dir); !errors.Is(err, files.ErrNewer) {
		t.Error(err)
	}
}

func TestFullDiskLeavesBothCheckpoints(t *testing.T) {
	dir, _, _ := savedTwice(t)
	f, _ := reopen(t, dir)
	err := f.writeCheckpoint(func(w io.Writer) error {
		_, _ = io.WriteString(w, "cndp-actors checkpoint 1\n")
		return syscall.ENOSPC
	})
	if !errors.Is(err, syscall.ENOSPC) || len(must.Value(filepath.Glob(f.file("."+checkpointFile+"*")))(t)) > 0 ||
		must.Value(f.readCheckpoint(previousFile))(t).State.Generation != 1 || must.Value(f.readCheckpoint(checkpointFile))(t).State.Generation != 2 {
		t.Errorf("error %v", err)
	}
}

func TestTwoRunsCannotShareAFolder(t *testing.T) {
	dir, _, _ := savedTwice(t)
	first, _ := reopen(t, dir)
	if _, _, err := Reopen(dir); err == nil || !strings.Contains(err.Error(), "under way") {
		t.Fatal(err)
	}
	first.Close()
	reopen(t, dir)
}

func TestARefusedResumeKeepsTheNetwork(t *testing.T) {
	dir, p, _ := savedTwice(t)
	if err := os.Remove(filepath.Join(dir, checkpointFile)); err != nil {
		t.Fatal(err)
	}
	f, _ := reopen(t, dir)
	f.Begin(result.Input{Problem: p})
	f.Close()
	wantFiles(t, dir, lockFile, previousFile, result.NetworkFile)
}
