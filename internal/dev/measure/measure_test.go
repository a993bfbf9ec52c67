package main

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/publicdata"
)

var docs = filepath.Join("..", "..", "..", "docs")

func TestArithmetic(t *testing.T) {
	// The budgets of 2.5 and 5 give (30+10)/(0+10) and (0+10)/(0+10).
	mean := reference{end: 5, pairs: []int64{0, 0}}.mean(func(c evaluator.Cost) int64 { return map[evaluator.Cost]int64{2: 30}[c] })
	for name, c := range map[string][2]float64{
		"odd median":  {median([]float64{9, 1, 2}), 2},
		"even median": {median([]float64{4, 1}), 2.5},
		"even steps":  {simpson([]float64{0, 1, 4}), 8.0 / 3},
		"odd steps":   {simpson([]float64{0, 1, 4, 9}), 9},
		"mean":        {mean, 2},
	} {
		if !(math.Abs(c[0]-c[1]) < 1e-12) {
			t.Errorf("%s is %v, want %v", name, c[0], c[1])
		}
	}
	if under, equal, over := tally([]float64{0.9, 1, 1, math.NaN(), 1.1}); under != 1 || equal != 2 || over != 1 {
		t.Errorf("tally gives %d, %d, %d", under, equal, over)
	}
}

func TestReplaceBlock(t *testing.T) {
	const a, b = "<!-- measure:a -->", "<!-- measure:b -->"
	got, err := replaceBlock("x"+a+"old"+endMarker+"y"+b+"kept"+endMarker, "a", "new\n")
	if want := "x" + a + "\n\nnew\n\n" + endMarker + "y" + b + "kept" + endMarker; got != want || err != nil {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
	for _, page := range []string{"", a, a + "prose" + b + endMarker, a + endMarker + a + endMarker} {
		if _, err := replaceBlock(page, "a", "new"); err == nil {
			t.Errorf("%q was rewritten", page)
		}
	}
}

func TestPagesHaveTheirMarkers(t *testing.T) {
	for _, b := range blocks {
		page, err := os.ReadFile(filepath.Join(docs, b.page+".md"))
		if err == nil {
			_, err = replaceBlock(string(page), b.marker, "")
		}
		if err != nil {
			t.Errorf("%s: %v", b.page, err)
		}
	}
}

func TestRunsAreNotRepeatedAndFurtherSeedsCount(t *testing.T) {
	o := options{work: t.TempDir(), sections: []string{"s"}, scale: 1}
	for _, step := range []struct {
		seeds, made int
		median      float64
	}{{0, 1, 1}, {3, 2, 2}, {0, 0, 2}} {
		o.seeds = step.seeds
		l, err := openLab(t.Context(), o)
		if err != nil {
			t.Fatal(err)
		}
		made := 0
		runs := l.seeded(key{Section: "s", Graph: "ER235"}, 1, func(out *outcome) error { made++; out.Pairs = int64(out.Seed); return nil })
		if made != step.made || runs.median((*outcome).pairs) != step.median {
			t.Errorf("%+v: %d runs, and the pairs %v", step, made, runs.values((*outcome).pairs))
		}
	}
}

func TestOnlyASignificantDifferenceGivesAVerdict(t *testing.T) {
	with := []float64{1, 2, 3, 3.5}
	for want, without := range map[string][]float64{"gains": {4, 5, 6, 7}, "loses": {0.1, 0.2, 0.3, 0.4}, "unclear": {3, 8, 9, 10}} {
		if got := verdict(with, without); got != want {
			t.Errorf("%v against %v: %s, want %s", with, without, got, want)
		}
	}
	if got := verdict([]float64{1}, []float64{2}); got != "unclear" {
		t.Errorf("one seed gives the verdict %s", got)
	}
}

func TestThePlantedPointIsTimedOnTheProcessClock(t *testing.T) {
	w := coverWatch{planted: evaluator.Point{Cost: 5, Pairs: 100}}
	w.read([]byte(`{"log":"cndp-actors"}
{"to":"archived/0","received":1000,"cost":6,"pairs":50}
{"to":"membrane/0","received":1500,"cost":5,"pairs":100}
{"to":"archived/1","received":2000,"cost":5,"pairs":101}
{"to":"archived/2","rec`), 2500)
	if w.covered() != 0 {
		t.Errorf("covered at %v, by a worse point", w.covered())
	}
	w.read([]byte(`eived":3000,"cost":5,"pairs":100}
{"to":"archived/3","received":4000,"cost":4,"pairs":90}
`), 9000)
	if w.covered() != 3500 || w.err != nil {
		t.Errorf("covered at %v, want 3.5µs; %v", w.covered(), w.err)
	}
}

func TestTheEngineHasTheTestForATracerThatIsStripped(t *testing.T) {
	source, err := os.ReadFile(filepath.Join("..", "..", "..", "actors", "cell.go"))
	if err != nil || !strings.Contains(string(source), tracingTest) {
		t.Errorf("actors/cell.go does not say %q: %v", tracingTest, err)
	}
}

func TestAWrongSetIsCaught(t *testing.T) {
	g, err := evaluator.NewGraph([]string{"a", "b", "c"}, []evaluator.Edge{{0, 1}, {1, 2}})
	if err != nil {
		t.Fatal(err)
	}
	p, err := evaluator.NewProblem(g, nil)
	if err != nil {
		t.Fatal(err)
	}
	for nodes, right := range map[string]bool{`["b"]`: true, `["a"]`: false, `["b","b"]`: false, `["b","z"]`: false} {
		var r report
		r.Front = slices.Grow(r.Front, 1)[:1]
		r.Front[0].Cost, r.Front[0].Nodes = 1, []byte(nodes)
		c, err := check(&r, p)
		if err != nil {
			t.Fatal(err)
		}
		if c.pairsWithin(1); (c.err == nil) != right {
			t.Errorf("%s: %v", nodes, c.err)
		}
	}
}

func TestSavedSetsBeatTheirRecords(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(docs, "records", "*.txt"))
	if len(paths) == 0 {
		t.Fatal("docs/records holds no set")
	}
	for _, path := range paths {
		graph := strings.TrimSuffix(filepath.Base(path), ".txt")
		t.Run(graph, func(t *testing.T) {
			if _, err := recheckSet(t.Context(), publicdata.Instances(t, graph), graph, path); err != nil {
				t.Error(err)
			}
		})
	}
}
