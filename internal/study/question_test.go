package study

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

const pathRuns = "-graphs testdata/path.txt -algorithms mea-ls -runs 1 -generations 3 -membranes 4 -effort 5000 "

func TestEveryQuestionIsStudiedAndContinued(t *testing.T) {
	// Removing the path's middle node leaves two links, and removing one of its inner links leaves 1 + 3 pairs.
	for question, want := range map[string]struct {
		measure Measure
		score   float64
	}{
		"-largest 2": {Cost, 1}, "-objective largest -budget 1": {Pairs, 2}, "-hops 2 -budget 1": {Pairs, 2}, "-remove links -budget 1": {Pairs, 4},
	} {
		dir := t.TempDir()
		check(t, open(t, dir, pathRuns+question).Run(t.Context(), "test", func(Progress) {}))
		s := open(t, dir, pathRuns+question)
		if done, total := s.Count(); done != total {
			t.Fatalf("%s: %d of %d runs are found again", question, done, total)
		}
		if got := s.Score()[0].Cells[0].Runs[0].Scores[want.measure]; got != want.score {
			t.Errorf("%s: %v is %v, want %v", question, want.measure, got, want.score)
		}
		plain, err := tryPlan(t, pathRuns)
		check(t, err)
		_, err = plain.Open(dir, true)
		expectError(t, err, "its question is "+s.Question().Phrase())
	}
}

// The fixture is never written again.
func TestFormat2IsReadAndScored(t *testing.T) {
	dir := t.TempDir()
	check(t, os.CopyFS(dir, os.DirFS(filepath.Join("testdata", "format2"))))
	c := open(t, dir, pathRuns+"-largest 2").Score()[0]
	if diff := cmp.Diff([]evaluator.Point{{Cost: 0, Pairs: 10}, {Cost: 1, Pairs: 1}}, c.Reference); diff != "" {
		t.Error(diff)
	}
}

func TestAnotherToolsFrontMustBeOfTheQuestion(t *testing.T) {
	for _, c := range []struct{ question, text, refusal string }{
		{"-objective largest", "largest,cost\n5,0\n2,1\n", ""},
		{"-objective largest", "0,5\n1,2\n", ""},
		{"-objective largest", "0,10\n", "the largest component is"},
		{"-objective largest", "cost,pairs\n0,5\n", "needs the columns cost and largest"},
		{"-hops 2", "cost,pairs\n0,7\n", "needs the columns cost and pairs_within_2_hops"},
		{"-remove links", "cost,pairs\n0,10\n", "needs the columns link_cost and pairs"},
		{"", "link_cost,pairs\n0,10\n", "needs the columns cost and pairs"},
	} {
		p, err := tryPlan(t, pathRuns+c.question, "-fronts", writeFiles(t, t.TempDir(), map[string]string{"path.txt.unit.csv": c.text}))
		if c.refusal != "" {
			expectError(t, err, c.refusal)
			continue
		}
		check(t, err)
		if diff := cmp.Diff([]evaluator.Point{{Cost: 0, Pairs: 10}, {Cost: 1, Pairs: 1}}, p.Tools[0].fronts[0][0]); diff != "" {
			t.Errorf("%q:\n%s", c.text, diff)
		}
	}
}
