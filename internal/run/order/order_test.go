package order

import (
	"bytes"
	"context"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/gridtest"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

// chain is a–b–c–d–e. Its nodes cost 1, 2, 3, 2 and 1, and its links 1 each.
func chain(t *testing.T, q evaluator.Question, protected ...evaluator.Node) *evaluator.Problem {
	g := must.Value(evaluator.NewGraph(strings.Fields("a b c d e"), []evaluator.Edge{{0, 1}, {1, 2}, {2, 3}, {3, 4}}))(t)
	costs := []float64{1, 2, 3, 2, 1}
	if q.Links {
		costs = nil
	}
	return must.Value(q.Problem(g, costs, protected...))(t)
}

func TestTraceAgreesWithTheEvaluatorAtEveryStep(t *testing.T) {
	g, rng := gridtest.Problem(t, 6).Graph(), rand.New(rand.NewPCG(1, 2))
	for _, q := range []evaluator.Question{{}, {Largest: true}, {Links: true}} {
		p := must.Value(q.Problem(g, nil, 3, 20))(t)
		all, _ := removable(p)
		rng.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
		for _, order := range [][]evaluator.Node{all, all[:9], nil} {
			curve := must.Value(Trace(p, order))(t)
			for i, s := range curve.States {
				want := evaluator.New(p).Evaluate(evaluator.NewSet(p.Variables(), order[:i]...))
				if s.Spent != want.Cost || curve.Left(i) != q.Value(want.Pairs) {
					t.Fatalf("%+v, step %d: got %+v, want %+v", q, i, s, want)
				}
			}
		}
	}
}

func TestTraceRefusesWhatIsNoOrder(t *testing.T) {
	for want, order := range map[string][]evaluator.Node{`"c" is protected`: {1, 2}, `"b" is removed twice`: {1, 1}} {
		if _, err := Trace(chain(t, evaluator.Question{}, 2), order); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

// compared has the order b, d beside the chain's true front.
func compared(t *testing.T) *Comparison {
	p := chain(t, evaluator.Question{})
	run := &result.Run{Input: result.Input{Problem: p}, Points: []evaluator.Point{{Pairs: 10}, {Cost: 1, Pairs: 6}, {Cost: 2, Pairs: 3}, {Cost: 3, Pairs: 1}, {Cost: 4}}}
	return must.Value(NewYardsticks(run))(t).Compare(must.Value(Trace(p, []evaluator.Node{1, 3}))(t))
}

func expectNear(t *testing.T, what string, got, want float64) {
	t.Helper()
	if math.Abs(got-want) > 1e-12 {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}

func TestAreaAndNesting(t *testing.T) {
	c := compared(t)
	expectNear(t, "our area", c.Area(c.OursLine), (2*10+2*3)/90.0)
	expectNear(t, "the front's area", c.Area(c.Unnested()), (10+6+3+1)/90.0)
	expectNear(t, "nesting", c.Nesting(), 26/20.0-1)
}

func TestOnlyAPartialRankingShortensTheAreas(t *testing.T) {
	c := compared(t)
	if err := c.Add([]evaluator.Node{2}); err != nil {
		t.Fatal(err)
	}
	expectNear(t, "the ranking's area", c.Area(c.RankingLine), 1)
	expectNear(t, "our area", c.Area(c.OursLine), (2*10+3)/30.0)

	c = compared(t)
	if err := c.Add([]evaluator.Node{2, 0, 4}); err != nil {
		t.Fatal(err)
	}
	expectNear(t, "the area of a ranking that leaves no pair", c.Area(c.RankingLine), (3*10+2+1)/90.0)
}

func TestFindRepeatsAndEndsAtItsLastGain(t *testing.T) {
	p := gridtest.Problem(t, 5)
	a, b := must.Value(Find(t.Context(), p, nil, 3))(t), must.Value(Find(t.Context(), p, nil, 3))(t)
	if steps := len(a.Order); !slices.Equal(a.Order, b.Order) || a.Left(steps) != 0 || a.Left(steps-1) == 0 {
		t.Errorf("got %v and %v, with the states %v", a.Order, b.Order, a.States)
	}
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	if c := must.Value(Find(ended, p, nil, 3))(t); c.Left(len(c.Order)) != 0 {
		t.Errorf("an interrupted search gave %v", c.States)
	}
}

func TestSampleKeepsBothEndsAndTheFall(t *testing.T) {
	var front []evaluator.Point
	for i := range int64(5000) {
		front = append(front, evaluator.Point{Cost: evaluator.Cost(i), Pairs: 1e12/(1+i*i) - i})
	}
	chosen := sample(front, 20)
	if len(chosen) > 22 || !slices.Equal(chosen[:3], []int{0, 1, 2}) || chosen[len(chosen)-1] != len(front)-1 {
		t.Errorf("got %v", chosen)
	}
}

func TestFormat1Opens(t *testing.T) {
	for dir, q := range map[string]evaluator.Question{"nodes": {}, "links": {Links: true}} {
		curve := must.Value(Open(filepath.Join("testdata", "format1", dir), chain(t, q)))(t)
		if want := map[bool][]evaluator.Node{false: {0, 3, 1}, true: {1, 2, 0, 3}}[q.Links]; curve == nil || !slices.Equal(curve.Order, want) {
			t.Errorf("%s: got %+v, want %v", dir, curve, want)
		}
	}
}

func TestOpenNamesWhatIsWrong(t *testing.T) {
	var written bytes.Buffer
	if err := compared(t).WriteJSON(&written, nil); err != nil {
		t.Fatal(err)
	}
	for want, change := range map[string][2]string{
		"format 2": {`"format": 1`, `"format": 2`}, `no node "x"`: {`"d"]`, `"x"]`}, "removed twice": {`"d"]`, `"b"]`},
		"another question": {`"objective": "pairs"`, `"objective": "largest"`}, "damaged": {"]\n}", ""},
	} {
		dir := t.TempDir()
		if err := os.WriteFile(filepath.Join(dir, DocumentFile), []byte(strings.Replace(written.String(), change[0], change[1], 1)), 0o666); err != nil {
			t.Fatal(err)
		}
		if _, err := Open(dir, chain(t, evaluator.Question{})); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
