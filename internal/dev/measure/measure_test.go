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
	front := []evaluator.Point{{Cost: 2, Pairs: 4}, {Cost: 5, Pairs: 1}, {Cost: 9}}
	// The budgets of 2.5 and 5 give (30+10)/(0+10) and (0+10)/(0+10).
	mean := reference{end: 5, pairs: []int64{0, 0}}.mean(func(c evaluator.Cost) int64 { return map[evaluator.Cost]int64{2: 30}[c] })
	for name, c := range map[string][2]float64{
		"odd median":  {median([]float64{9, 1, 2}), 2},
		"even median": {median([]float64{4, 1}), 2.5},
		"area":        {area(front, 10, 7), 2*10 + 3*4 + 2*1},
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

func TestRunsAreNotRepeatedAndAgreementSparesTheThirdSeed(t *testing.T) {
	o := options{work: t.TempDir(), sections: []string{"s"}, scale: 1, seeds: seeds}
	for _, want := range []int{5, 0} {
		l, err := openLab(t.Context(), o)
		if err != nil {
			t.Fatal(err)
		}
		made := 0
		same := l.medianSeeds(key{Section: "s", Graph: "BA500"}, func(out *outcome) error { made++; out.Pairs = 7; return nil })
		differing := l.medianSeeds(key{Section: "s", Graph: "ER235"}, func(out *outcome) error { made++; out.Pairs = int64(out.Seed); return nil })
		if made != want || same.median((*outcome).pairs) != 7 || differing.median((*outcome).pairs) != 2 {
			t.Errorf("%d runs, want %d; pairs %v and %v", made, want, same.values((*outcome).pairs), differing.values((*outcome).pairs))
		}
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
