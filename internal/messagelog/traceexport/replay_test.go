package traceexport_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/dev/browsertest"
	"github.com/cndp-actors/cndp-actors/internal/dev/tracetest"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// The columns of the page's table.
const (
	idColumn, causeColumn, fromColumn, toColumn, typeColumn, resultColumn = 1, 2, 4, 5, 6, 7
)

func set(page *browsertest.Page, id, value string) {
	page.Run(fmt.Sprintf(`{ const e = document.getElementById(%q); e.value = %s; e.dispatchEvent(new Event("input", {bubbles: true})); }`, id, value))
}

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
	set(page, "scrubber", "0")
	check(page.Text("#front-size") == "0 points" && redPixels(page) == 0, "at the start: %s", page.Text("#front-size"))

	page.Click("#play")
	page.Wait(`document.getElementById("scrubber").valueAsNumber > 3`)
	page.Click("#play")
	check(page.Text("#play") == "Play", "it does not pause")

	set(page, "scrubber", "e.max / 2")
	page.Screenshot("replay")
	check(!strings.Contains(page.Text("#clock"), " 0 in flight"), "nothing flies: %s", page.Text("#clock"))
	now := rows(page, "tr.now")[0]
	page.Press("#scrubber", kb.ArrowRight)
	check(!slices.Equal(rows(page, "tr.now")[0], now), "a step stays at %v", now)
	page.Click("#back")
	page.Click("tr.now button")
	check(rows(page, "tr.now")[0][idColumn] == now[causeColumn], "the cause of %v is not %v", now, rows(page, "tr.now"))

	for _, verdict := range []string{"dropped", "crashed"} {
		set(page, "verdict", `"`+verdict+`"`)
		page.Click("#forward")
		check(rows(page, "tr.now")[0][resultColumn] == verdict && redPixels(page) > 10, "no %s message shows", verdict)
	}
	page.Click("#none")
	check(len(rows(page, "#lines tr")) == 0, "lines show without a type")
	page.Click("#all")
	page.Click("#types input[value=Fuse]")
	set(page, "actor", `"membrane/3"`)
	lines := rows(page, "#lines tr")
	check(len(lines) == 10, "%d lines of membrane/3", len(lines))
	for _, line := range lines {
		check(line[typeColumn] != "Fuse" && slices.Contains(line[fromColumn:toColumn+1], "membrane/3"), "%v passed the filters", line)
	}
	page.Click("#all")
	set(page, "scrubber", "e.max")
	check(page.Text("#front-size") == finalFront, "at the end: %s, want %s", page.Text("#front-size"), finalFront)
	page.Resize(420, 800)
	page.Wait(`document.documentElement.scrollWidth <= 420`)
	page.Screenshot("replay-narrow")
	page.Resize(1280, 900)

	sample := export(t, "html", log, tracelog.Window{}, 500)
	page.Visit(sample.path)
	set(page, "scrubber", "e.max")
	count := browsertest.Eval[int](page, `document.getElementById("scrubber").valueAsNumber`)
	check(150 < count && count <= 500 && page.Text("#front-size") == finalFront, "a sample has %d messages and %s", count, page.Text("#front-size"))
	check(sample.omission != "" && strings.Contains(page.Text(".note"), sample.omission), "the sample is not announced")

	page.Visit(export(t, "html", log, tracelog.Window{Filter: trace.Filter{Generations: trace.Ranges{{First: 30, Last: 31}}}}, 0).path)
	set(page, "scrubber", "0")
	check(page.Text("#front-size") != "0 points", "a window begins without the front of its time")

	const name = `</script><img src=x onerror="throw 1">`
	page.Visit(export(t, "html", tracetest.Write(t, name, nil), tracelog.Window{}, 0).path)
	check(strings.HasPrefix(page.Text("#run"), name) && page.Text("#clock") == "no messages", "an empty log shows %q", page.Text("#run"))
}
