package traceexport_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/dev/browsertest"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/dev/tracetest"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// The columns of the page's table.
const (
	idColumn, causeColumn, fromColumn, toColumn, typeColumn, resultColumn = 1, 2, 4, 5, 6, 7
)

func rows(page *browsertest.Page, selector string) [][]string {
	return browsertest.Eval[[][]string](page, fmt.Sprintf(`[...document.querySelectorAll(%q)].map(r => [...r.cells].map(c => c.textContent))`, selector))
}

// redPixels counts what the stage has drawn in the colour of losses and crashes.
func redPixels(page *browsertest.Page) int {
	return browsertest.Eval[int](page, `{
		const c = document.getElementById("stage"), copy = new OffscreenCanvas(c.width, c.height).getContext("2d");
		copy.drawImage(c, 0, 0);
		const d = copy.getImageData(0, 0, c.width, c.height).data;
		d.filter((red, i) => i % 4 === 0 && red === 0xd2 && d[i+1] === 0x1f).length }`)
}

func TestReplay(t *testing.T) {
	log, result := tracetest.Run(t, tracetest.Disturbed())
	finalFront := fmt.Sprintf("%d points", len(result.Front))
	whole := export(t, "html", log, tracelog.Window{}, 0)
	page := browsertest.Open(t, whole.path)
	check := func(ok bool, format string, args ...any) {
		t.Helper()
		if !ok {
			t.Errorf(format, args...)
		}
	}
	check(page.Text("#front-size") != "0 points", "the page opens on an empty archive")
	page.Set("#scrubber", "0")
	check(page.Text("#front-size") == "0 points" && redPixels(page) == 0, "at the start: %s", page.Text("#front-size"))

	page.Click("#play")
	page.Wait(`document.getElementById("scrubber").valueAsNumber > 3`)
	page.Click("#play")
	check(page.Text("#play") == "Play", "it does not pause")

	page.Set("#scrubber", "e.max / 2")
	page.Screenshot("replay")
	check(!strings.Contains(page.Text("#clock"), " 0 in flight"), "nothing flies: %s", page.Text("#clock"))
	now := rows(page, "tr.now")[0]
	page.Press("#scrubber", kb.ArrowRight)
	check(!slices.Equal(rows(page, "tr.now")[0], now), "a step stays at %v", now)
	page.Click("#back")
	page.Click("tr.now button")
	check(rows(page, "tr.now")[0][idColumn] == now[causeColumn], "the cause of %v is not %v", now, rows(page, "tr.now"))

	for _, verdict := range []string{"dropped", "crashed"} {
		page.Set("#verdict", `"`+verdict+`"`)
		page.Click("#forward")
		check(rows(page, "tr.now")[0][resultColumn] == verdict && redPixels(page) > 10, "no %s message shows", verdict)
	}
	page.Click("#none")
	check(len(rows(page, "#lines tr")) == 0, "lines show without a type")
	page.Click("#all")
	page.Click("#types input[value=Fuse]")
	page.Set("#actor", `"membrane/3"`)
	lines := rows(page, "#lines tr")
	check(len(lines) == 10, "%d lines of membrane/3", len(lines))
	for _, line := range lines {
		check(line[typeColumn] != "Fuse" && slices.Contains(line[fromColumn:toColumn+1], "membrane/3"), "%v passed the filters", line)
	}
	page.Click("#all")
	page.Set("#scrubber", "e.max")
	check(page.Text("#front-size") == finalFront, "at the end: %s, want %s", page.Text("#front-size"), finalFront)
	checkChoosing(t, page)
	checkNarrowAndDark(t, page)

	sample := export(t, "html", log, tracelog.Window{}, 500)
	page.Visit(sample.path)
	page.Set("#scrubber", "e.max")
	count := browsertest.Eval[int](page, `document.getElementById("scrubber").valueAsNumber`)
	check(150 < count && count <= 500 && page.Text("#front-size") == finalFront, "a sample has %d messages and %s", count, page.Text("#front-size"))
	check(sample.omission != "" && strings.Contains(page.Text("#notes"), sample.omission), "the sample is not announced")

	page.Visit(export(t, "html", log, tracelog.Window{Filter: trace.Filter{Generations: trace.Ranges{{First: 30, Last: 31}}}}, 0).path)
	page.Set("#scrubber", "0")
	check(page.Text("#front-size") != "0 points", "a window begins without the front of its time")

	stored, err := os.ReadFile(filepath.Join("..", "tracelog", "testdata", "format1", "log.jsonl"))
	must.Succeed(t, err)
	page.Visit(export(t, "html", stored, tracelog.Window{}, 0).path)
	page.Set("#scrubber", "e.max")
	page.Press("#stage", kb.ArrowDown)
	state := page.Text("#state")
	check(strings.Contains(state, " pairs") && strings.Contains(state, "no value (bound ") && strings.Contains(state, "-trace-sets"), "the first release's log shows %q", state)

	checkQuestions(t, page)

	const name = `</script><img src=x onerror="throw 1">`
	page.Visit(export(t, "html", tracetest.Write(t, name, nil), tracelog.Window{}, 0).path)
	check(strings.HasPrefix(page.Text("#run"), name) && page.Text("#clock") == "no messages", "an empty log shows %q", page.Text("#run"))
}

// checkChoosing chooses membranes with the keyboard and the mouse.
func checkChoosing(t *testing.T, page *browsertest.Page) {
	chosen := func() string {
		return browsertest.Eval[string](page, `document.getElementById("holder").selectedOptions[0].text`)
	}
	page.Press("#stage", kb.ArrowDown+kb.ArrowUp+kb.ArrowUp)
	if chosen() != "membrane/22" || !strings.Contains(page.Text("#state"), "upper bound") {
		t.Errorf("the keys chose %s, which holds %q", chosen(), page.Text("#state"))
	}
	page.Click("#follow")
	for _, line := range rows(page, "#lines tr") {
		if !slices.Contains(line, "membrane/22") {
			t.Errorf("%v shows while membrane/22 is followed", line)
		}
	}
	page.Press("#stage", kb.Escape)
	if strings.Contains(page.Text("#state"), "upper bound") {
		t.Error("Escape leaves the membrane chosen")
	}
	// Six of the 24 membranes lie on each quarter of the ring, so two flank the middle of its right side.
	box := browsertest.Eval[struct{ Right, Top, Height float64 }](page, `document.getElementById("stage").getBoundingClientRect().toJSON()`)
	for y := box.Top + box.Height/2; y < box.Top+box.Height && !strings.HasPrefix(chosen(), "membrane"); y += 20 {
		page.ClickAt(box.Right-35, y)
	}
	if chosen() != "membrane/6" {
		t.Errorf("a click chose %q", chosen())
	}
	page.Click("#follow")
}

func checkNarrowAndDark(t *testing.T, page *browsertest.Page) {
	const stageBrightness = `(() => { const c = document.getElementById("stage"), copy = new OffscreenCanvas(1, 1).getContext("2d");
		copy.drawImage(c, c.width / 2, 12, 1, 1, 0, 0, 1, 1); return copy.getImageData(0, 0, 1, 1).data[1]; })()`
	if brightness := browsertest.Eval[int](page, stageBrightness); brightness < 200 {
		t.Errorf("the light stage has a brightness of %d", brightness)
	}
	page.Set("#scrubber", "e.max / 2")
	page.PreferDark(true)
	page.Wait(stageBrightness + " < 60")
	page.Screenshot("replay-dark")
	page.PreferDark(false)

	page.Resize(390, 800)
	page.Wait(`document.documentElement.scrollWidth <= 390`)
	clipped := browsertest.Eval[[]string](page, `[...document.querySelectorAll("#lines td:nth-child(n+5):nth-child(-n+8)")]
		.filter(c => c.clientWidth === 0 || c.scrollWidth > c.clientWidth || c.getBoundingClientRect().right > 390).map(c => c.textContent)`)
	if len(clipped) > 0 {
		t.Errorf("a narrow page hides %q", clipped)
	}
	page.Screenshot("replay-narrow")
	page.Resize(1280, 900)
}
