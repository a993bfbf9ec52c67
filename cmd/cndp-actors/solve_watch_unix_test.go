//go:build unix

package main

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"github.com/chromedp/chromedp/kb"
	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/cndp-actors/cndp-actors/internal/dev/browsertest"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

// writeRing writes a ring of nodes whose names would run as scripts if a page took them for markup.
func writeRing(t *testing.T, dir string) string {
	const nodes = 40
	var text strings.Builder
	text.WriteString("source,target\n")
	for i := range nodes {
		fmt.Fprintf(&text, "</script><img src=x onerror=throw(%d)>,</script><img src=x onerror=throw(%d)>\n", i, (i+1)%nodes)
	}
	path := filepath.Join(dir, "ring.csv")
	must.Succeed(t, os.WriteFile(path, []byte(text.String()), 0o666))
	return path
}

func TestWatchingInABrowser(t *testing.T) {
	dir := t.TempDir()
	blank := filepath.Join(dir, "blank.html")
	must.Succeed(t, os.WriteFile(blank, nil, 0o666))
	page := browsertest.Open(t, blank)
	graph := writeRing(t, dir)
	checkLivePage(t, page, graph)
	checkStatesOfAReplay(t, page, graph)
}

func checkLivePage(t *testing.T, page *browsertest.Page, graph string) {
	const position, length = `document.getElementById("scrubber").valueAsNumber`, `Number(document.getElementById("scrubber").max)`
	number := func(expression string) int { return browsertest.Eval[int](page, expression) }
	dir := filepath.Join(t.TempDir(), "run")
	run := launch(t, "-watch -trace-sets -cores 1 -effort 200000 -time 10m -graph "+graph+" -out "+dir)
	page.Visit(run.await("Watch   "))
	page.Wait(position + " > 500")
	page.Press("#stage", kb.ArrowUp)
	page.Screenshot("live")
	if clock, notes := page.Text("#clock"), page.Text("#notes"); !strings.Contains(clock, "real time") || !strings.Contains(notes, "samples") {
		t.Errorf("the page says %q and %q", clock, notes)
	}

	page.Press("#stage", " ")
	page.Set("#scrubber", "300")
	clock, _, _ := strings.Cut(page.Text("#clock"), "\n")
	page.Wait(fmt.Sprint(length, " > ", number(length)))
	if number(position) != 300 || !strings.HasPrefix(page.Text("#clock"), clock) {
		t.Errorf("a paused page went on from %q to %q", clock, page.Text("#clock"))
	}
	page.Resize(390, 800)
	known := number(length)
	page.Press("#stage", "l")
	page.Wait(fmt.Sprint(position, " > ", known, " && document.documentElement.scrollWidth <= 390"))
	page.Screenshot("live-narrow")
	page.Resize(1280, 900)

	run.signal(syscall.SIGINT)
	run.exits(statusInterrupted)
	page.Wait(`document.getElementById("play").textContent === "Play"`)
	page.Screenshot("live-ended")
	replay := filepath.Join(dir, replayFile)
	if status := page.Text("#status"); !strings.Contains(status, "has ended") || !strings.Contains(status, replay) || strings.Contains(run.said(), "before its live page") {
		t.Errorf("the page says %q after:\n%s", status, run.said())
	}
	front, state := page.Text("#front-size"), page.Text("#state")
	if !strings.Contains(run.said(), "Front   "+front) {
		t.Errorf("the page ends with %s after:\n%s", front, run.said())
	}
	if page.Set("#scrubber", "0"); page.Text("#front-size") == front {
		t.Error("the page cannot go back once the run has ended")
	}

	page.Visit(replay)
	page.Set("#scrubber", "e.max")
	page.Press("#stage", kb.ArrowUp)
	if page.Text("#front-size") != front || page.Text("#state") != state {
		t.Errorf("the replay ends with %s and %q, the live page with %s and %q", page.Text("#front-size"), page.Text("#state"), front, state)
	}
}

// shownState is what both the page and trace -state say of a membrane.
type shownState struct {
	Cost, Pairs float64
	UpperBound  float64 `json:"upper_bound"`
	Nodes       []string
}

const readState = `{
	const numbers = (term) => [...document.querySelectorAll("#state dt")].find((dt) => dt.textContent === term)
		?.nextSibling.textContent.replaceAll(",", "").match(/[\d.]+/g)?.map(Number) ?? [];
	const [cost, pairs] = numbers("solution");
	({ cost, pairs, upper_bound: numbers("upper bound")[0], nodes: [...document.querySelectorAll("#state span")].map((span) => span.textContent) }) }`

func checkStatesOfAReplay(t *testing.T, page *browsertest.Page, graph string) {
	dir := t.TempDir()
	log, replay := filepath.Join(dir, "log.jsonl"), filepath.Join(dir, "replay.html")
	expectRun(t, statusDone, "Front", "-graph", graph, "-algorithm", "mea", "-clock", "virtual", "-membranes", "12", "-generations", "60",
		"-topology", "ring", "-amnesia", "-trace", log, "-trace-sets", "-out", filepath.Join(dir, "run"),
		"-scenario", "[{from: 30%, to: 70%, down: 3}, {from: 30%, to: 70%, slow: 0-1, factor: 4}, {from: 40%, to: 60%, cut: [4-7, 8-11]}]")
	expectRun(t, statusDone, "", "trace", log, "-html", replay)
	page.Visit(replay)
	for _, share := range []string{"0.1", "0.5", "1"} {
		page.Set("#scrubber", "e.max * "+share)
		at := browsertest.Eval[string](page, `document.getElementById("clock").title`)
		var want struct{ Membranes []shownState }
		must.Succeed(t, json.Unmarshal([]byte(expectRun(t, statusDone, "", "trace", log, "-state", at, "-json")), &want))
		if len(want.Membranes) != 12 {
			t.Fatalf("trace -state %s has %d membranes", at, len(want.Membranes))
		}
		for i, state := range want.Membranes {
			page.Set("#holder", "e.options["+strconv.Itoa(i+1)+"].value")
			if diff := cmp.Diff(state, browsertest.Eval[shownState](page, readState), cmpopts.EquateEmpty(), cmpopts.EquateApprox(1e-14, 0)); diff != "" {
				t.Errorf("membrane %d at %s (-trace +page):\n%s", i, at, diff)
			}
		}
		effects := "nothing at this moment"
		if share == "0.5" {
			effects = "membrane 3 down; membranes 0-1 slowed 4 times; membranes 4-7 and membranes 8-11 cut off"
		}
		if page.Text("#effects") != "Scenario: "+effects {
			t.Errorf("at %s of the run: %q", share, page.Text("#effects"))
		}
	}
	page.Set("#scrubber", "e.max / 2")
	page.Set("#holder", "e.options[1].value")
	page.Screenshot("replay-scenario")
	if clock, state := page.Text("#clock"), page.Text("#state"); !strings.Contains(clock, "virtual time") || !strings.Contains(state, "may ask1, 11") {
		t.Errorf("the page says %q and %q", clock, state)
	}
}
