package pick

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/dev/fronttest"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

// sparseRun has four points with wide gaps between them, real costs and protected nodes.
func sparseRun(t *testing.T) *result.Run {
	random := fronttest.Random(t, 150, 220)
	p, err := evaluator.NewProblem(random.Graph(), evaluator.RandomCosts(random.Graph(), 1, 0.2, 3), 3, 14, 15, 92)
	if err != nil {
		t.Fatal(err)
	}
	return saved(t, p, fronttest.Front(p, 4, 30))
}

func TestEveryBudgetIsSpent(t *testing.T) {
	run := sparseRun(t)
	p := run.Problem
	for budget := 3.5; budget < p.Amount(run.Points[3].Cost)+10; budget += 2.75 {
		args, i := "-budget "+numfmt.Amount(budget), evaluator.Within(run.Points, p.Afford(budget))
		s, cheaper := choose(t, run, args), run.Points[i]
		if left := budget - p.Amount(s.Cost); left < 0 || left >= 3 || s.Pairs > cheaper.Pairs || evaluator.New(p).Evaluate(s.Removed) != s.Point {
			t.Errorf("%s gives %v, and the cheaper point is %v", args, s.Point, cheaper)
		}
		for v := range s.Removed.All() {
			if p.Protected(v) {
				t.Errorf("%s removes the protected node %d", args, v)
			}
		}
		made := s.Point != cheaper
		if (s.origin == neighbours) != made || strings.Contains(s.reason, "made from") != made || s.index != i {
			t.Errorf("%s has the origin %s and the index %d, and is called %q", args, s.origin, s.index, s.reason)
		}
		if diff := cmp.Diff(s.Solution, choose(t, run, args).Solution); diff != "" {
			t.Errorf("%s gives two answers:\n%s", args, diff)
		}
	}
}

func TestWhereABudgetIsFilled(t *testing.T) {
	for _, c := range []struct {
		algorithm config.Algorithm
		own       *float64
		args      string
		filled    bool
		note      string
	}{
		{config.MEALS, nil, "-budget 5", true, ""},
		{config.MEALS, nil, "-budget 0.1", false, ""},
		{config.MEALS, nil, "-budget 5 -fill=false", false, "leaves 5 of the budget unspent"},
		{config.MEALS, nil, "-pairs 100000", false, ""},
		{config.MEALS, new(60.0), "", true, ""},
		{config.MEALS, new(60.0), "-budget 5", true, "aimed at its own budget of 60"},
		{config.MEALS, new(60.0), "-budget 65", true, "only up to its own budget of 60"},
		{config.MEA, nil, "-budget 5", false, "-fill"},
		{config.Degree, nil, "-budget 5", false, "-fill"},
		{config.Degree, nil, "-budget 5 -fill", true, ""},
		{config.Exact, nil, "-budget 5 -fill", false, ""},
		{config.Exact, new(60.0), "-budget 65 -fill", true, "only up to"},
	} {
		run := sparseRun(t)
		run.Algorithm, run.Budget = c.algorithm, c.own
		s := choose(t, run, c.args)
		notes := strings.Join(s.Notes, "; ")
		if (s.origin == neighbours) != c.filled || !strings.Contains(notes, c.note) || c.note == "" && notes != "" {
			t.Errorf("%s %s: the origin is %s, and the notes are %q", c.algorithm, c.args, s.origin, notes)
		}
		if strings.Contains(notes, "unspent") && strings.Contains(s.reason, "best") {
			t.Errorf("%s %s: an unspent budget is called %q", c.algorithm, c.args, s.reason)
		}
	}
}

func TestPointsThatResultLeavesOutCanBePicked(t *testing.T) {
	run, err := result.Open(filepath.Join("..", "result", "testdata", "front1"))
	if err != nil {
		t.Fatal(err)
	}
	if s := choose(t, run, "-budget 0.5"); s.origin != unlisted || s.index != 0 || !s.Removed.Has(35) || s.Notes != nil {
		t.Errorf("got %v of the origin %s, with the index %d and the notes %q", s.Point, s.origin, s.index, s.Notes)
	}
	if s := choose(t, run, "-budget 5.5"); s.origin != listed || s.index != 2 {
		t.Errorf("the last point has the origin %s and the index %d", s.origin, s.index)
	}
}
