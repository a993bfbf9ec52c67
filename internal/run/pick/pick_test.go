package pick

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"flag"
	"slices"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/dev/fronttest"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/run/folder"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

func saved(t *testing.T, p *evaluator.Problem, front evaluator.Front) *result.Run {
	t.Helper()
	f, err := folder.Claim(t.TempDir(), result.Input{Name: "test", Source: "file", Problem: p})
	if err != nil {
		t.Fatal(err)
	}
	defer f.Close()
	if _, err := f.Save(fronttest.Result(p, front), result.Program{}); err != nil {
		t.Fatal(err)
	}
	run, err := result.Open(f.Path())
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func choice(t *testing.T, args string) Choice {
	t.Helper()
	var c Choice
	flags := flag.NewFlagSet("pick", flag.ContinueOnError)
	c.Bind(flags)
	if err := flags.Parse(strings.Fields(args)); err != nil {
		t.Fatal(err)
	}
	return c
}

func choose(t *testing.T, run *result.Run, args string) *Solution {
	t.Helper()
	s, err := Choose(run, choice(t, args))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestChoiceAtItsBoundaries(t *testing.T) {
	// A hundred separate edges, so that each unit of cost buys one pair.
	ids, edges, costs := make([]string, 200), make([]evaluator.Edge, 100), slices.Repeat([]float64{0.1}, 200)
	for i := range edges {
		edges[i] = evaluator.Edge{evaluator.Node(i), evaluator.Node(i + 100)}
	}
	run := &result.Run{Input: result.Input{Problem: fronttest.Named(t, ids, edges, costs)}}
	for i := range 91 {
		run.Points = append(run.Points, evaluator.Point{Cost: evaluator.Cost(i), Pairs: int64(100 - i)})
	}
	for args, want := range map[string]int{
		"-budget 0": 0, "-budget 0.3": 3, "-budget 0.29": 2, "-budget 1e9": 90,
		"-connectivity 0.29": 71, "-connectivity 29%": 71, "-connectivity 28.9%": 72, "-connectivity 1": 0,
		"-pairs 10": 90, "-pairs 500": 0,
	} {
		if got, _, err := choice(t, args).find(run); got != want || err != nil {
			t.Errorf("%s gives point %d and %v, want %d", args, got, err, want)
		}
	}
	if _, _, err := choice(t, "-pairs 9").find(run); err == nil || !strings.Contains(err.Error(), "ends with 10 pairs at the cost 9") {
		t.Errorf("a target past the front gives %v", err)
	}
}

func TestRankingIsThePairsThatReturn(t *testing.T) {
	p := fronttest.Random(t, 120, 200)
	run, eval := saved(t, p, fronttest.Front(p, 20, 60)), evaluator.New(p)
	for _, at := range run.Points {
		s := choose(t, run, "-budget "+numfmt.Amount(p.Amount(at.Cost)))
		if s.Point != at || len(s.ranking) != s.Removed.Len() {
			t.Fatalf("got %v with %d ranked nodes, want %v", s.Point, len(s.ranking), at)
		}
		for i, r := range s.ranking {
			spared := slices.Clone(s.Removed)
			spared.Delete(r.variable)
			if want := eval.Evaluate(spared).Pairs - s.Pairs; r.pairsBack != want || i > 0 && want > s.ranking[i-1].pairsBack {
				t.Errorf("at %v, rank %d claims %d pairs and has %d", at, i+1, r.pairsBack, want)
			}
		}
	}
}

func TestAThinnedRunIsNoted(t *testing.T) {
	p := fronttest.Random(t, 20, 30)
	run := saved(t, p, fronttest.Front(p, 2, 10))
	if notes := choose(t, run, "").Notes; notes != nil {
		t.Errorf("a whole front has the notes %q", notes)
	}
	run.Found = 9
	if notes := choose(t, run, "").Notes; len(notes) != 1 || !strings.Contains(notes[0], "2 of the 9") {
		t.Errorf("a thinned front has the notes %q", notes)
	}
}

func TestNamesStayText(t *testing.T) {
	p, n := fronttest.Clique(t, fronttest.Awkward), len(fronttest.Awkward)
	s := choose(t, placed(saved(t, p, fronttest.Front(p, 2, n)), network.Plane, make([]network.Point, n)...), "-pairs 0")
	output := map[Format][]byte{}
	for format := range writers {
		var b bytes.Buffer
		if err := s.Write(&b, format); err != nil {
			t.Fatal(err)
		}
		if output[format] = b.Bytes(); bytes.ContainsAny(b.Bytes(), "\a\x1b\u202e") {
			t.Errorf("%s holds a control character:\n%q", format, b.String())
		}
	}

	var solution jsonSolution
	if err := json.Unmarshal(output[JSON], &solution); err != nil || !slices.Equal(solution.Nodes, fronttest.Awkward) {
		t.Errorf("JSON gives %q and %v", solution.Nodes, err)
	}
	var layer struct {
		Features []struct{ Properties jsonRemoval }
	}
	if err := json.Unmarshal(output[GeoJSON], &layer); err != nil || len(layer.Features) != n || layer.Features[4].Properties.Node != fronttest.Awkward[4] {
		t.Errorf("GeoJSON gives %v and %v", layer, err)
	}
	rows, err := csv.NewReader(bytes.NewReader(output[CSV])).ReadAll()
	if err != nil || len(rows) != n+1 || rows[2][0] != "'=1+1" || rows[2][1] != "'=1+1" {
		t.Errorf("CSV gives %q and %v", rows, err)
	}
	var file struct {
		Nodes []struct {
			ID string `xml:"id,attr"`
		} `xml:"graph>node"`
	}
	if err := xml.Unmarshal(output[GraphML], &file); err != nil || len(file.Nodes) != n {
		t.Fatalf("GraphML gives %d nodes and %v", len(file.Nodes), err)
	}
	seen := map[string]bool{}
	for v, node := range file.Nodes {
		if seen[node.ID] || strings.TrimSuffix(node.ID, "′") != escape.Text(fronttest.Awkward[v]) {
			t.Errorf("%q has the id %q, which is wrong or taken", fronttest.Awkward[v], node.ID)
		}
		seen[node.ID] = true
	}
}
