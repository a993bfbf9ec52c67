package load_test

import (
	"context"
	"errors"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/actors/load"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/run/folder"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

const links, costs = "docs/example/links.csv", "docs/example/costs.csv"

// checkout is the root of the repository.
var checkout string

// TestMain works in a folder that looks like a checkout after the tutorial, as the examples expect.
func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "load")
	if err != nil {
		log.Fatal(err)
	}
	defer func() { _ = os.RemoveAll(dir) }()
	if checkout, err = filepath.Abs(filepath.Join("..", "..")); err == nil {
		err = errors.Join(os.Chdir(dir), os.CopyFS("docs/example", os.DirFS(filepath.Join(checkout, "docs", "example"))))
	}
	if err == nil {
		_, err = solveAndSave("runs/farms", "-weights", costs)
	}
	if err != nil {
		log.Fatal(err)
	}
	m.Run()
}

func solveAndSave(dir string, flags ...string) (*actors.Result, error) {
	network, err := load.File(context.Background(), links, flags...)
	if err != nil {
		return nil, err
	}
	cfg := config.Default()
	cfg.Schedule, cfg.Generations, cfg.Effort = config.Lockstep, 2, 5000
	found, err := actors.Run(context.Background(), network.Problem, cfg)
	if err != nil {
		return nil, err
	}
	f, err := folder.Claim(dir, result.Input{Name: "links.csv", Problem: network.Problem})
	if err != nil {
		return nil, err
	}
	defer f.Close()
	_, err = f.Save(found, result.Program{Config: []byte("{}")})
	return found, err
}

func TestASavedRunOfEachQuestionOpensWhole(t *testing.T) {
	for _, flags := range []string{"-weights " + costs, "-objective largest", "-hops 2", "-remove links"} {
		dir := t.TempDir()
		found := must.Value(solveAndSave(dir, strings.Fields(flags)...))(t)
		run := must.Value(load.Saved(dir))(t)
		if run.Problem.Question() != found.Problem.Question() || !slices.Equal(run.Points, found.Front.Points()) {
			t.Fatalf("%s: opened %+v with the points %v", flags, run.Problem.Question(), run.Points)
		}
		for i, want := range found.Front {
			if got := must.Value(run.Solution(i))(t); !slices.Equal(got.Removed, want.Removed) {
				t.Errorf("%s: point %d has another set", flags, i)
			}
		}
		for _, outside := range []int{-1, len(run.Points)} {
			if _, err := run.Solution(outside); err == nil {
				t.Errorf("%s: there is a point %d", flags, outside)
			}
		}
	}
}

func TestARunOfTheFirstReleaseOpens(t *testing.T) {
	run := must.Value(load.Saved(filepath.Join(checkout, "cmd", "cndp-actors", "testdata", "format1")))(t)
	if last := must.Value(run.Solution(len(run.Points) - 1))(t); last.Pairs >= run.Problem.IntactPairs() {
		t.Errorf("the last point is %v", last.Point)
	}
}

func TestADamagedWholeFrontIsNoted(t *testing.T) {
	dir := t.TempDir()
	must.Succeed(t, os.CopyFS(dir, os.DirFS("runs/farms")))
	must.Succeed(t, os.WriteFile(filepath.Join(dir, result.WholeFrontFile), []byte("torn"), 0o600))
	if run := must.Value(load.Saved(dir))(t); len(run.Notes) != 1 || len(run.Points) < 2 {
		t.Errorf("%d points, and the notes %q", len(run.Points), run.Notes)
	}
}

func TestAFileKeepsItsLabelsCostsAndNotes(t *testing.T) {
	const gml = `graph [ node [ id 1 label "Ann" price 2.5 ] node [ id 2 price 4 ] edge [ source 1 target 2 ] edge [ source 2 target 2 ] ]`
	must.Succeed(t, os.WriteFile("pair.gml", []byte(gml), 0o600))
	n := must.Value(load.File(t.Context(), "pair.gml", "-cost-attribute", "price"))(t)
	if n.Problem.Amount(n.Problem.TotalCost()) != 6.5 || !slices.Equal(n.Labels, []string{"Ann", ""}) || !slices.Equal(n.Notes, []string{"dropped 1 loop"}) {
		t.Errorf("the labels are %q, the notes %q, and the total cost %v", n.Labels, n.Notes, n.Problem.Amount(n.Problem.TotalCost()))
	}
}

func TestBadInputNamesItsCause(t *testing.T) {
	for args, cause := range map[string]string{
		"absent.csv":                          "absent.csv",
		links + " -seed 3":                    "-seed",
		links + " " + costs:                   "neither a flag nor",
		links + " -hops 2 -objective largest": "hops",
		links + " -weights " + links:          "links.csv: line",
	} {
		words := strings.Fields(args)
		if _, err := load.File(t.Context(), words[0], words[1:]...); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%s: got %v", args, err)
		}
	}
	if _, err := load.Saved("docs"); err == nil || !strings.Contains(err.Error(), "no finished run") {
		t.Errorf("a folder without a run: got %v", err)
	}
}
