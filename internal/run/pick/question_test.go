package pick

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/dev/fronttest"
	"github.com/cndp-actors/cndp-actors/internal/dev/networktest"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/nodedata"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

// runOf saves a run whose sets are ever more of the first variables, at unit costs.
func runOf(t *testing.T, q evaluator.Question, g *evaluator.Graph, sizes ...int) *result.Run {
	t.Helper()
	p, err := q.Problem(g, nil)
	if err != nil {
		t.Fatal(err)
	}
	var solutions []evaluator.Solution
	for _, size := range sizes {
		set := evaluator.NewSet(p.Variables())
		for v := range evaluator.Node(size) {
			set.Add(v)
		}
		solutions = append(solutions, evaluator.Solution{Point: evaluator.New(p).Evaluate(set), Removed: set})
	}
	return saved(t, p, evaluator.NewFront(solutions))
}

func written(t *testing.T, s *Solution, format Format) []byte {
	t.Helper()
	var b bytes.Buffer
	if err := s.Suit(format); err != nil {
		t.Fatal(err)
	}
	if err := s.Write(&b, format); err != nil {
		t.Fatal(err)
	}
	return b.Bytes()
}

func TestEachQuestionRanksByWhatSparingDoes(t *testing.T) {
	// The dense graph gives a node more surroundings than one batch has sources.
	for _, g := range []*evaluator.Graph{fronttest.Random(t, 90, 130).Graph(), fronttest.Random(t, 260, 1500).Graph()} {
		for _, q := range []evaluator.Question{{Largest: true}, {Links: true}, {Hops: 1}, {Hops: 2}, {Hops: 3}, {Hops: 4}, {Hops: 7}, {Hops: 1000}} {
			run := runOf(t, q, g, 0, 12, 40)
			eval := evaluator.New(run.Problem)
			s := choose(t, run, "-budget 40 -fill=false")
			before := int64(1) << 62
			for _, r := range s.ranking {
				spared := slices.Clone(s.Removed)
				spared.Delete(r.variable)
				got, want := r.pairsBack, eval.Evaluate(spared).Pairs-s.Pairs
				if q.Largest {
					got, want = int64(r.largest), q.Value(want+s.Pairs)
				}
				if got != want || want > before {
					t.Fatalf("%+v: sparing %s gives %d, and is ranked by %d after %d", q, run.Problem.Name(r.variable), want, got, before)
				}
				before = want
			}
			if len(s.ranking) == 0 || len(s.ranking) != s.Removed.Len() {
				t.Errorf("%+v: ranked %d of %d", q, len(s.ranking), s.Removed.Len())
			}
		}
	}
}

func TestTargetsGiveTheCheapestPointThatMeetsThem(t *testing.T) {
	g := fronttest.Random(t, 100, 130).Graph()
	for _, q := range []evaluator.Question{{}, {Largest: true}, {Links: true}} {
		run := runOf(t, q, g, 0, 5, 10, 20, 30, 40, 50, 60, 80, 100)
		var left []pieces
		for i := range run.Points {
			s, err := run.Solution(i)
			if err != nil {
				t.Fatal(err)
			}
			left = append(left, piecesWithout(run.Problem, s.Removed))
		}
		check := func(args string, meets func(pieces) bool) {
			want := slices.IndexFunc(left, meets)
			if got, _, err := choice(t, args).find(run); (err != nil) != (want < 0) || err == nil && got != want {
				t.Errorf("%+v: %s gives point %d and %v, want %d", q, args, got, err, want)
			}
		}
		for limit := 1; limit <= 100; limit += 3 {
			check("-largest "+numfmt.Amount(float64(limit))+"%", func(p pieces) bool { return p.largest() <= limit })
			check("-pairs "+numfmt.Amount(float64(limit*limit/3)), func(p pieces) bool { return p.pairs() <= int64(limit*limit/3) })
		}
		check("-largest 9000000000000000000", func(pieces) bool { return true })
	}
}

func TestABudgetMayBeAShare(t *testing.T) {
	run := runOf(t, evaluator.Question{}, fronttest.Random(t, 100, 300).Graph(), 0, 28, 29, 30)
	if s := choose(t, run, "-budget 29%"); s.Removed.Len() != 29 || !strings.HasSuffix(s.reason, "budget of 29") {
		t.Errorf("removed %d as %q", s.Removed.Len(), s.reason)
	}
}

func TestLinksReadBackFromEveryList(t *testing.T) {
	g := fronttest.Clique(t, append([]string{"a – b", "c", "b – d"}, fronttest.Awkward[:4]...)).Graph()
	run := runOf(t, evaluator.Question{Links: true}, g, 0, 6)
	s := choose(t, run, "-budget 6")
	for _, format := range []Format{Text, CSV, JSON} {
		got, err := nodedata.ReadLinks(network.FromGraph(g), "-", bytes.NewReader(written(t, s, format)))
		if slices.Sort(got); err != nil || len(got) != 6 || !slices.Equal(got, slices.Collect(s.Removed.All())) {
			t.Errorf("%s gives %v and %v:\n%s", format, got, err, written(t, s, format))
		}
	}
}

func placed(run *result.Run, system network.System, points ...network.Point) *result.Run {
	run.Coordinates = &network.Coordinates{System: system, Points: points}
	return run
}

func TestGeoJSON(t *testing.T) {
	g := networktest.MustRead(t, "0 1\n0 2\n0 3\n1 4\n").Graph
	points := []network.Point{{X: 170, Y: 10}, {X: 175, Y: 12}, {X: 190, Y: 20}, network.Nowhere, {X: 1, Y: 2}}
	for _, c := range []struct {
		question evaluator.Question
		system   network.System
		budget   int
		want     []string
		note     string
	}{
		{evaluator.Question{}, network.Geographic, 1, []string{`{"type":"Point","coordinates":[170,10]}`}, ""},
		{evaluator.Question{}, network.Plane, 1, []string{`{"type":"Point","coordinates":[170,10]}`}, "on a plane"},
		{evaluator.Question{Links: true}, network.Geographic, 3, []string{
			`{"type":"LineString","coordinates":[[170,10],[175,12]]}`,
			`{"type":"MultiLineString","coordinates":[[[170,10],[180,15]],[[-180,15],[-170,20]]]}`, `null`,
		}, "missing for 1 removed link"},
	} {
		s := choose(t, placed(runOf(t, c.question, g, 0, c.budget), c.system, points...), "-budget "+numfmt.Count(c.budget))
		var compact bytes.Buffer
		var file struct {
			Features []struct{ Geometry json.RawMessage }
		}
		if err := json.Compact(&compact, written(t, s, GeoJSON)); err != nil || json.Unmarshal(compact.Bytes(), &file) != nil {
			t.Fatal(err)
		}
		var got []string
		for _, f := range file.Features {
			got = append(got, string(f.Geometry))
		}
		if diff, notes := cmp.Diff(c.want, got), strings.Join(s.Notes, "; "); diff != "" || !strings.Contains(notes, c.note) || c.note == "" && notes != "" {
			t.Errorf("%+v has the notes %q, and differs:\n%s", c.question, notes, diff)
		}
	}
	if err := choose(t, runOf(t, evaluator.Question{}, g, 0, 1), "").Suit(GeoJSON); err == nil || !strings.Contains(err.Error(), "-coordinates FILE") {
		t.Errorf("without coordinates: %v", err)
	}
}

func TestGraphMLKeepsTheCoordinates(t *testing.T) {
	g := networktest.MustRead(t, "0 1\n1 2\n").Graph
	for _, system := range []network.System{network.Plane, network.Geographic} {
		run := placed(runOf(t, evaluator.Question{Links: true}, g, 0, 1), system, network.Point{X: -0.125, Y: 51.5}, network.Nowhere, network.Point{X: 2.35, Y: 48.8})
		read := networktest.MustRead(t, string(written(t, choose(t, run, ""), GraphML)))
		if diff := cmp.Diff(run.Coordinates, read.Coordinates, cmp.Comparer(func(a, b network.Point) bool { return a == b || !a.Known() && !b.Known() })); diff != "" {
			t.Error(diff)
		}
	}
}
