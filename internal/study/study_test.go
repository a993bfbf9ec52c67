package study

import (
	"context"
	"errors"
	"flag"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/instancetest"
)

// onPath is a study of the path of five nodes, whose true front is (0, 10), (1, 2), (2, 0).
const onPath = "-graphs testdata/path.txt -algorithms mea,degree -runs 2 -generations 3 -membranes 4"

func tryPlan(t *testing.T, line string, more ...string) (*Plan, error) {
	t.Helper()
	var f Flags
	set := flag.NewFlagSet("", flag.ContinueOnError)
	f.BindProblems(set)
	f.BindRuns(set)
	f.Input.BindQuestion(set)
	check(t, set.Parse(append(strings.Fields(line), more...)))
	instancetest.UseStandIns(t)
	return f.Plan(t.Context())
}

func open(t *testing.T, dir, line string, more ...string) *Study {
	t.Helper()
	p, err := tryPlan(t, line, more...)
	check(t, err)
	s, err := p.Open(dir, true)
	check(t, err)
	return s
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func expectError(t *testing.T, err error, text string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), text) {
		t.Errorf("got %v, want an error with %q", err, text)
	}
}

func writeFiles(t *testing.T, dir string, files map[string]string) string {
	t.Helper()
	check(t, os.MkdirAll(dir, 0o777))
	for name, text := range files {
		check(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666))
	}
	return dir
}

func TestTheLoopFindsTheEnginesFront(t *testing.T) {
	s := open(t, t.TempDir(), "-instances ER235 -weights random -generations 12 -membranes 20 -cores 1 -algorithms "+
		"mea,mea:budget=30,moead,dmoea-ec:mating=p,i-moead:pool-size=4,i-dmoea-ec:replacement=local:flip-rate=1/n:pool-interval=5")
	for i, c := range s.Contenders {
		cfg, err := s.configure(task{contender: i})
		check(t, err)
		loop, err := search(t.Context(), s.Problems[0].Problem, cfg, func(actors.Progress) {})
		check(t, err)
		engine, err := actors.Run(t.Context(), s.Problems[0].Problem, cfg)
		check(t, err)
		if diff := cmp.Diff(engine.Front, loop.Front); diff != "" || engine.Divisions != loop.Divisions {
			t.Errorf("%s: %d and %d divisions (-engine +loop)\n%s", c.Name, engine.Divisions, loop.Divisions, diff)
		}
	}
}

func TestEqualOffspring(t *testing.T) {
	for flag, want := range map[string]int{"-equal-offspring": 60, "": 300} {
		cfg, err := open(t, t.TempDir(), "-instances ER235 -algorithms i-moead "+flag).configure(task{})
		if err != nil || cfg.PoolSize != want {
			t.Errorf("%q: %d offspring a generation, want %d (%v)", flag, cfg.PoolSize, want, err)
		}
	}
}

func TestAStoppedStudyMakesOnlyTheMissingRuns(t *testing.T) {
	dir, line := t.TempDir(), "-instances BA1000,ER235 -weights log -algorithms mea,degree -runs 3 -large-runs 1 -generations 2 -membranes 6 -jobs 1"
	var finished []string
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	observe := func(at Progress) {
		if at.Finished != "" {
			if finished = append(finished, at.Finished); at.Done == 2 {
				stop()
			}
		}
	}
	if err := open(t, dir, line).Run(ctx, "", observe); !errors.Is(err, context.Canceled) || len(finished) != 2 {
		t.Fatalf("%v after %q", err, finished)
	}
	check(t, open(t, dir, line).Run(t.Context(), "", observe))
	check(t, open(t, dir, line+" -large-runs 2").Run(t.Context(), "", observe))
	want := []string{
		"ER235, log, mea, seed 1", "ER235, log, degree, seed 1", "ER235, log, mea, seed 2", "ER235, log, mea, seed 3",
		"BA1000, log, mea, seed 1", "BA1000, log, degree, seed 1", "BA1000, log, mea, seed 2",
	}
	if diff := cmp.Diff(want, finished); diff != "" {
		t.Error(diff)
	}
}

func copyFixture(t *testing.T) string {
	dir := t.TempDir()
	check(t, os.CopyFS(dir, os.DirFS(filepath.Join("testdata", "format1"))))
	return dir
}

// The fixture's fronts are made up: (0, 10), (2, 0) and then (1, 3) for mea, and the true one for degree.
// As shares of 10 pairs and 5 nodes, the reference point of HV is (1.1, 0.44).
func TestFormat1IsReadAndScored(t *testing.T) {
	s := open(t, copyFixture(t), onPath)
	if done, total := s.Count(); done != 3 || total != 3 {
		t.Fatalf("%d of %d runs", done, total)
	}
	c := s.Score()[0]
	if diff := cmp.Diff([]evaluator.Point{{Cost: 0, Pairs: 10}, {Cost: 1, Pairs: 2}, {Cost: 2, Pairs: 0}}, c.Reference); diff != "" {
		t.Error(diff)
	}
	// Of the 20 levels of the breakup cost, the first 5 allow 3 pairs or more, and the first 6 allow 2 or more.
	// A level that a front does not reach costs all 5 nodes.
	best, second, nan := math.Pow(2, 14.0/20), math.Pow(5, 15.0/20), math.NaN()
	want := [][measures]float64{
		{IGD: math.Hypot(0.2, 0.2) / 3, HV: 0.1*0.4 + 1.1*0.04, Area: 0.4, Breakup: 2, Excess: 100 * (2/best - 1)},
		{IGD: (math.Hypot(0.7, 0.2) + 0.1 + math.Hypot(0.3, 0.2)) / 3, HV: 0.8 * 0.24, Area: 0.2 + 0.3*0.8, Breakup: second, Excess: 100 * (second/best - 1)},
		{IGD: 0, HV: 0.1*0.2 + 0.9*0.2 + 1.1*0.04, Area: 0.2 + 0.2*0.2, Breakup: best},
	}
	for i, run := range append(c.Cells[0].Runs, c.Cells[1].Runs...) {
		want[i][Pairs], want[i][Cost], want[i][VirtualSeconds], want[i][RealSeconds], want[i][Divisions] = nan, nan, nan, run.Elapsed, float64(run.Divisions)
	}
	near := cmp.Options{cmpopts.EquateApprox(0, 1e-12), cmpopts.EquateNaNs()}
	if diff := cmp.Diff(want, [][measures]float64{c.Cells[0].Runs[0].Scores, c.Cells[0].Runs[1].Scores, c.Cells[1].Runs[0].Scores}, near); diff != "" {
		t.Error(diff)
	}
	untested := Verdict{P: nan}
	summaries := []Summary{
		{Mean: 0.138, Deviation: 0.054 * math.Sqrt2, Lower: 0.111, Median: 0.138, Upper: 0.165, Verdict: untested, Across: untested},
		{Mean: 0.244, Deviation: nan, Lower: 0.244, Median: 0.244, Upper: 0.244, Best: true, Verdict: untested, Across: untested},
	}
	if diff := cmp.Diff(summaries, []Summary{c.Cells[0].Summaries[HV], c.Cells[1].Summaries[HV]}, near); diff != "" {
		t.Error(diff)
	}
	if diff := cmp.Diff([]float64{(0.138 - 0.244) / 0.244, math.NaN()}, []float64{c.PIR(HV, 1), c.PIR(IGD, 1)}, near); diff != "" {
		t.Error(diff)
	}
}

func TestNoneIsBestUntilAllHaveRun(t *testing.T) {
	dir := copyFixture(t)
	check(t, os.Remove(filepath.Join(dir, "runs", "01-path-txt-unit", "02-degree.1.json")))
	if s := open(t, dir, onPath).Score()[0].Cells[0].Summaries[HV]; s.Best || math.IsNaN(s.Mean) {
		t.Errorf("alone, mea has %+v", s)
	}
}

func TestIGDSeesOnlyNPoints(t *testing.T) {
	s := open(t, t.TempDir(), "-graphs testdata/path.txt -algorithms exact -membranes 2")
	check(t, s.Run(t.Context(), "", func(Progress) {}))
	if got, want := s.Score()[0].Cells[0].Summaries[IGD].Mean, math.Hypot(0.2, 0.2)/3; math.Abs(got-want) > 1e-12 {
		t.Errorf("the two ends have the IGD %v, want %v", got, want)
	}
}

func TestSignsFollowTheMeasureAndHolm(t *testing.T) {
	cells := func(size int, starts ...float64) []Cell {
		all := make([]Cell, len(starts))
		for i, start := range starts {
			for k := range size {
				all[i].Runs = append(all[i].Runs, Scored{Scores: [measures]float64{IGD: start + float64(k), HV: start + float64(k)}})
			}
		}
		return all
	}
	for _, c := range []struct {
		cells []Cell
		m     Measure
		want  []int
	}{
		{cells(5, 10, 0, 20, 11), HV, []int{0, -1, 1, 0}},
		{cells(5, 10, 0, 20, 11), IGD, []int{0, 1, -1, 0}},
		{cells(4, 10, 0), HV, []int{0, -1}},       // p is 2/70
		{cells(4, 10, 0, 20), HV, []int{0, 0, 0}}, // and doubled
	} {
		summarise(c.cells, c.m)
		for i, cell := range c.cells {
			if s := cell.Summaries[c.m]; s.Sign != c.want[i] {
				t.Errorf("%v, cell %d of %d: %+v, want the sign %d", c.m, i, len(c.cells), s, c.want[i])
			}
		}
	}
}

func TestAnotherStudyIsRefused(t *testing.T) {
	dir := copyFixture(t)
	other := writeFiles(t, t.TempDir(), map[string]string{"path.txt": "a b\nb c\n", "keep": "a\n"})
	for want, change := range map[string][]string{
		"its algorithms are mea,degree":    {"-algorithms", "mea"},
		"its problems are path.txt (unit)": {"-weights", "log"},
		"path.txt is another graph":        {"-graphs", filepath.Join(other, "path.txt")},
		"other costs or protected nodes":   {"-protect", filepath.Join(other, "keep")},
		"it has -generations=3":            {"-generations", "4"},
		"it has -seed=1":                   {"-seed", "2"},
		"it does not have -budget=1":       {"-budget", "1"},
	} {
		p, err := tryPlan(t, onPath, change...)
		check(t, err)
		_, err = p.Open(dir, true)
		expectError(t, err, want)
	}
}

func TestForeignAndDamagedFilesAreRefused(t *testing.T) {
	p, err := tryPlan(t, onPath)
	check(t, err)
	run := filepath.Join("runs", "01-path-txt-unit", "01-mea.1.json")
	for want, files := range map[string]map[string]string{
		"has format 4":          {manifestFile: `{"format": 4, "problems": 7}`},
		"states no format":      {manifestFile: `{}`},
		"has format 3":          {run: `{"format": 3}`},
		"is damaged":            {run: `{"format": 1, "fro`},
		"does not hold a front": {run: `{"format": 1, "algorithm": "mea", "front": [{"cost": 1, "pairs": 2}, {"cost": 2, "pairs": 2}]}`},
	} {
		_, err := p.Open(writeFiles(t, copyFixture(t), files), true)
		expectError(t, err, want)
	}
	_, err = p.Open(writeFiles(t, t.TempDir(), map[string]string{"summary.csv": ""}), true)
	expectError(t, err, "holds summary.csv and no study")
}

func TestAnotherToolsFrontsAreScoredAlike(t *testing.T) {
	tool := writeFiles(t, filepath.Join(t.TempDir(), "theirs"), map[string]string{
		"path.txt.unit.csv":   "\ufeffnodes,Pairs,cost\r\nx,0,1.9999999\r\ny,10,0\r\nz,2,1\r\ndominated,3,1\r\n",
		"PATH.txt.unit.2.csv": "# no header\n1, 3\n",
		"other.unit.csv":      "",
	})
	s := open(t, copyFixture(t), onPath, "-fronts", tool)
	cells := s.Score()[0].Cells
	if len(cells) != 3 || len(cells[2].Runs) != 2 || s.Names()[2] != "theirs" || !strings.Contains(strings.Join(s.Notes, "\n"), "other.unit.csv is left out") {
		t.Fatalf("%q, with the notes %q", s.Names(), s.Notes)
	}
	quality := func(cell, run int) [Pairs]float64 { return [Pairs]float64(cells[cell].Runs[run].Scores[:Pairs]) }
	if quality(2, 0) != quality(0, 1) || quality(2, 1) != quality(1, 0) {
		t.Errorf("equal fronts score differently: %v", cells)
	}
	for text, want := range map[string]string{
		"cost,pairs\n": ":1: the file has no points", "0,10\n1;2\n": ":2: expected a cost", "0,10\n6,0\n": `:2: the cost is "6"`,
		"NaN,0": `the cost is "nan"`, "1,0.2": `the pairs are "0.2"`, "0,11": `the pairs are "11"`, "0,10\n\"1,2": ":2: ",
		"# a remark\n0,10\n#N/A,3\n": `:3: the cost is "#n/a"`,
	} {
		_, err := tryPlan(t, onPath, "-fronts", writeFiles(t, t.TempDir(), map[string]string{"path.txt.unit.csv": text}))
		expectError(t, err, want)
	}
}

func TestBadPlans(t *testing.T) {
	for change, want := range map[string]string{
		"-algorithms best": `algorithm is "best"`, "-algorithms mea,MEA": "listed twice", "-algorithms ,": "algorithms is empty",
		"-algorithms moead:flip": "FLAG=VALUE", "-algorithms moead:fliprate=1": "the nearest is flip-rate", "-algorithms mea:seed=x": "no value for seed",
		"-algorithms mea:flip-rate=1/n": "belong to the algorithms", "-algorithms mea-ls:without=fresh+air": `without is "air"`,
		"-runs 0": "runs is 0", "-large-runs -1": "large-runs is -1", "-jobs -1": "jobs is -1", "-graphs -": "standard input",
		"-weights unit,unit": "listed twice", "-weights ,": "no problems", "-instances BA50": "the nearest is BA500",
		"-instances testdata/path.txt": "list it in -graphs", "-fronts testdata": "has no file for", "-fronts nowhere": "fronts takes folders",
	} {
		_, err := tryPlan(t, onPath+" "+change)
		expectError(t, err, want)
	}
}
