package report

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"
	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/dev/browsertest"
	"github.com/cndp-actors/cndp-actors/internal/dev/fronttest"
	"github.com/cndp-actors/cndp-actors/internal/run/components"
	"github.com/cndp-actors/cndp-actors/internal/run/trust"
)

func newRun(p *evaluator.Problem, front evaluator.Front) *Run {
	sets := make([]evaluator.Set, len(front))
	for i, s := range front {
		sets[i] = s.Removed
	}
	return &Run{
		Trust: &trust.Run{Problem: p, Points: front.Points(), Config: json.RawMessage(`{"graph":"g.csv"}`)},
		Name:  "test", Source: "file", Problem: p, Front: front, Pieces: components.Summarise(p, sets),
		Search: fronttest.Result(p, front), Folder: "runs/test", Version: "v1", Config: json.RawMessage(`{"seed":1}`),
	}
}

func randomRun(t testing.TB, nodes, edges, sets int) *Run {
	p := fronttest.Random(t, nodes, edges)
	return newRun(p, fronttest.Front(p, sets, nodes/2))
}

func writePage(t testing.TB, r *Run, within limits) string {
	t.Helper()
	var page bytes.Buffer
	if err := r.writePage(&page, within); err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "report.html")
	if err := os.WriteFile(path, page.Bytes(), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

const ready = "document.body.dataset.ready"

func open(t *testing.T, r *Run, within limits) *browsertest.Page {
	t.Helper()
	page := browsertest.Open(t, writePage(t, r, within))
	page.Wait(ready)
	return page
}

func slide(page *browsertest.Page, index int) {
	page.Run(`document.querySelector("#whole").click()`)
	page.Run(fmt.Sprintf(`slider.value = %d; slider.dispatchEvent(new Event("input"))`, index))
}

func column(page *browsertest.Page, table string, n int) []string {
	page.Run(`while (!more.hidden) more.click()`)
	return browsertest.Eval[[]string](page, fmt.Sprintf(`[...document.querySelectorAll("%s td:nth-child(%d)")].map(c => c.textContent)`, table, n))
}

func figure(page *browsertest.Page, id string) string {
	return strings.ReplaceAll(page.Text(id), ",", "")
}

// wantShown checks the figures and the table against a solution, and against
// a fresh evaluation without each of its nodes.
func wantShown(t *testing.T, page *browsertest.Page, r *Run, s evaluator.Solution) {
	t.Helper()
	want := []string{numfmt.Amount(r.Problem.Amount(s.Cost)), strconv.FormatInt(r.Problem.Question().Value(s.Pairs), 10), strconv.Itoa(s.Removed.Len())}
	if got := []string{figure(page, "#cost"), figure(page, "#count"), figure(page, "#removed")}; !slices.Equal(got, want) {
		t.Errorf("the page shows the cost, pairs and nodes %v, want %v", got, want)
	}
	wantBack, gotBack := map[string]string{}, map[string]string{}
	for v := range s.Removed.All() {
		spared := slices.Clone(s.Removed)
		spared.Delete(v)
		wantBack[escape.Text(r.Problem.Name(v))] = effect(r.Problem, s, spared, v)
	}
	back := column(page, "#solution", map[bool]int{false: 5, true: 4}[r.Problem.Question().Links])
	for i, name := range column(page, "#solution", 2) {
		if gotBack[name] = ""; i < len(back) {
			gotBack[name] = back[i]
		}
	}
	if diff := cmp.Diff(wantBack, gotBack); diff != "" {
		t.Errorf("nodes and the pairs that return (-want +got):\n%s", diff)
	}
}

// effect returns what the page should say of sparing v.
func effect(p *evaluator.Problem, s evaluator.Solution, spared evaluator.Set, v evaluator.Node) (text string) {
	switch q, e := p.Question(), evaluator.New(p); {
	case q.Largest:
		e.Components(spared, func(members []evaluator.Node) {
			if slices.Contains(members, v) {
				text = numfmt.Count(len(members))
			}
		})
	case q.Hops == 0:
		text = numfmt.Count(e.Evaluate(spared).Pairs - s.Pairs)
	}
	return text
}

func TestControlsChooseASolution(t *testing.T) {
	r := randomRun(t, 160, 200, 40)
	page := open(t, r, pageLimits)
	knee, last := evaluator.Knee(r.Front.Points()), len(r.Front)-1
	wantShown(t, page, r, r.Front[knee])
	page.Screenshot("report")
	page.Run(`document.querySelector("#whole").click()`)

	const drawing = `document.querySelector("#network").toDataURL()`
	atKnee := browsertest.Eval[string](page, drawing)
	for _, step := range []struct {
		key   string
		index int
	}{{kb.ArrowRight, knee + 1}, {kb.End, last}, {kb.ArrowLeft, last - 1}, {kb.Home, 0}} {
		page.Press("#slider", step.key)
		wantShown(t, page, r, r.Front[step.index])
		if browsertest.Eval[string](page, drawing) == atKnee {
			t.Errorf("the network was not redrawn for point %d", step.index)
		}
	}
	page.Click("#next")
	wantShown(t, page, r, r.Front[1])
	page.Run(`budget.value = ""`)
	page.Press("#budget", numfmt.Amount(r.Problem.Amount(r.Front[5].Cost-1)))
	wantShown(t, page, r, r.Front[4])
	page.Click("#knee")
	wantShown(t, page, r, r.Front[knee])
	page.Click("#front")
	if figure(page, "#count") == strconv.FormatInt(r.Front[knee].Pairs, 10) {
		t.Error("a click on the front chose nothing")
	}

	const curve = `document.querySelector("#front .curve").getAttribute("d")`
	page.Click("#linear")
	linear := browsertest.Eval[string](page, curve)
	if page.Click("#log"); browsertest.Eval[string](page, curve) == linear {
		t.Error("the logarithmic scale changed nothing")
	}
	fitted := browsertest.Eval[string](page, drawing)
	if page.Click("#zoom-in"); browsertest.Eval[string](page, drawing) == fitted {
		t.Error("zooming changed nothing")
	}

	shares := column(page, "#recurring", 2)
	if len(shares) != 50 {
		t.Errorf("%d nodes recur, want 50", len(shares))
	}
	for i, name := range column(page, "#recurring", 1) {
		v, _ := strconv.Atoi(name)
		times := 0.0
		for _, s := range r.Front {
			if s.Removed.Has(evaluator.Node(v)) {
				times++
			}
		}
		if got, err := strconv.ParseFloat(strings.TrimSuffix(shares[i], "%"), 64); err != nil || max(got-100*times/float64(last+1), 100*times/float64(last+1)-got) > 0.06 {
			t.Errorf("node %s is in %v of %d solutions, and the page says %s", name, times, last+1, shares[i])
		}
	}
}

func TestNamesStayText(t *testing.T) {
	p := fronttest.Clique(t, fronttest.Awkward)
	all := evaluator.NewSet(len(fronttest.Awkward))
	for v := range fronttest.Awkward {
		all.Add(evaluator.Node(v))
	}
	r := newRun(p, evaluator.Front{{Point: evaluator.New(p).Evaluate(all), Removed: all}})
	r.Name, r.Folder = "</title>"+fronttest.Awkward[2], fronttest.Awkward[0]
	r.Config = json.RawMessage(`{"graph":"<img src=x>"}`)
	page := open(t, r, pageLimits)
	wantShown(t, page, r, r.Front[0])
	if got := page.Text("h1 bdi"); got != r.Name {
		t.Errorf("the heading is %q", got)
	}
	if n := browsertest.Eval[int](page, `document.querySelectorAll("img, script").length`); n != 2 {
		t.Errorf("the page has %d scripts and images, want its own 2 scripts", n)
	}
	page.Screenshot("names")
	page.Press("#find", "=1")
	if got := column(page, "#solution", 2); !slices.Equal(got, []string{"=1+1"}) {
		t.Errorf("the search finds %q", got)
	}
}

func TestSmallestNetworks(t *testing.T) {
	page := open(t, randomRun(t, 1, 0, 1), pageLimits)
	edge := fronttest.Clique(t, []string{"a", "b"})
	for name, r := range map[string]*Run{
		"one-node": randomRun(t, 1, 0, 1), "no-edges": randomRun(t, 30, 0, 1),
		"one-point": randomRun(t, 30, 40, 1), "one-edge": newRun(edge, fronttest.Front(edge, 2, 1)),
	} {
		r.Search.History = r.Search.History[:r.Problem.Graph().Nodes()%2]
		page.Visit(writePage(t, r, pageLimits))
		page.Wait(ready)
		page.Press("#slider", kb.End)
		wantShown(t, page, r, r.Front[len(r.Front)-1])
		const inked = `network.getContext("2d").getImageData(0, 0, network.width, network.height).data.some(Boolean)`
		if !browsertest.Eval[bool](page, inked) {
			t.Errorf("%s: nothing is drawn", name)
		}
		page.Screenshot(name)
	}
}

func TestAThinnedPageShowsTrueSolutions(t *testing.T) {
	r, within := randomRun(t, 190, 300, 90), pageLimits
	within.changes, within.laidOut.nodes = 200, 100
	page := open(t, r, within)
	shown := 1 + browsertest.Eval[int](page, "Number(slider.max)")
	if notice := page.Text(".notice"); shown < 4 || shown >= len(r.Front) || !strings.Contains(notice, fmt.Sprintf("%d of the %d", shown, len(r.Front))) {
		t.Fatalf("the page shows %d of %d points, and says %q", shown, len(r.Front), notice)
	}
	for _, index := range []int{shown - 1, 1, shown / 2, 0} {
		slide(page, index)
		pairs := figure(page, "#count")
		wantShown(t, page, r, r.Front[slices.IndexFunc(r.Front, func(s evaluator.Solution) bool { return strconv.FormatInt(s.Pairs, 10) == pairs })])
	}
}

func TestATooLargeNetworkShowsComponentSizes(t *testing.T) {
	r := randomRun(t, 2000, 2500, 20)
	page := open(t, r, limits{whole: graphSize{1999, 2500}, listed: 50, changes: 1000})
	s := r.Front[len(r.Front)/2]
	slide(page, len(r.Front)/2)
	left := 0
	for _, cell := range column(page, "#classes", 3) {
		nodes, _ := strconv.Atoi(strings.ReplaceAll(cell, ",", ""))
		left += nodes
	}
	if want := 2000 - s.Removed.Len(); left != want {
		t.Errorf("the pieces hold %d nodes, want %d", left, want)
	}
	names := column(page, "#solution", 2)
	if note := page.Text("#solution-note"); len(names) != 50 || !strings.Contains(note, fmt.Sprintf("50 of its %d", s.Removed.Len())) {
		t.Errorf("%d nodes are listed, with the note %q", len(names), note)
	}
	for _, name := range names {
		if v, _ := strconv.Atoi(name); !s.Removed.Has(evaluator.Node(v)) {
			t.Errorf("node %s is listed, but not removed", name)
		}
	}
	if !browsertest.Eval[bool](page, `document.querySelector("#network-card").hidden`) {
		t.Error("the empty drawing is shown")
	}
	page.Screenshot("too-large")
}
