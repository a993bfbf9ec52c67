package traceexport

import (
	"bufio"
	"embed"
	"fmt"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
	"github.com/cndp-actors/cndp-actors/internal/view/bundle"
)

const replaySignature = "<!doctype html>\n<html lang=\"en\" data-page=\"cndp-actors replay\">"

const (
	// minChanges keeps the front's growth smooth under a small limit on messages.
	minChanges = 20_000
	// roleCount packs an actor into one number, index × roleCount + role, which model.js takes apart.
	roleCount = float64(trace.Worker + 1)
	// fibonacciMultiplier is 2⁶⁴ over the golden ratio.
	fibonacciMultiplier = 0x9e3779b97f4a7c15
)

//go:embed page
var pageFiles embed.FS

var replayPage = bundle.Page{
	Files: pageFiles, Template: "replay.html", Style: "replay.css",
	Modules: []string{"model.js", "layout.js", "stage.js", "plots.js", "controls.js"},
}

// replay covers the whole window. Where that passes the limit, it keeps the
// messages of a sample of whole divisions, and still follows every membrane's solution.
type replay struct {
	window  *tracelog.Window
	limit   int
	stride  uint64 // one division in so many is kept; a power of two
	records []trace.Record
	seen    int64
	history history
}

func newReplay(window *tracelog.Window, limit int) collector {
	return &replay{
		window: window, limit: limit, stride: 1,
		history: history{limit: max(limit, minChanges), interval: 1, outside: netChanges{}},
	}
}

func (p *replay) add(r *trace.Record) {
	p.history.add(r, p.window.Covers(r))
	if !p.window.Keeps(r) {
		return
	}
	if p.seen++; !p.sampled(r) {
		return
	}
	p.records = append(p.records, tracelog.Clone(r))
	for len(p.records) > p.limit {
		if p.stride == 1<<32 { // only a log that repeats itself gets here
			p.records = p.records[:p.limit]
			break
		}
		p.stride *= 2
		p.records = slices.DeleteFunc(p.records, func(r trace.Record) bool { return !p.sampled(&r) })
	}
}

// sampled keeps one division in p.stride, by Fibonacci hashing. Divisions visit
// the membranes in turn, so every nth division would show only some of them.
func (p *replay) sampled(r *trace.Record) bool {
	key := r.Division
	if key == 0 {
		key = r.ID
	}
	return (uint64(key)*fibonacciMultiplier>>32)*p.stride>>32 == 0
}

func (p *replay) omission() string {
	var parts []string
	if p.stride > 1 {
		parts = append(parts, fmt.Sprintf("shows %s of %s messages, those of about one division in %s",
			numfmt.Count(len(p.records)), numfmt.Count(p.seen), numfmt.Count(int64(p.stride))))
	}
	if p.history.interval > 1 {
		parts = append(parts, fmt.Sprintf("moves the front in steps of up to %s messages", numfmt.Count(p.history.interval)))
	}
	if len(parts) == 0 {
		return ""
	}
	return strings.Join(parts, ", and ") + "; " + narrowerWindow
}

// pageData is what model.js calls Data. Rows are numbers, to keep the page small.
type pageData struct {
	Membranes int64        `json:"membranes"`
	Words     []string     `json:"words"`
	Types     []string     `json:"types"`
	Messages  [][]float64  `json:"messages"`
	Changes   [][]float64  `json:"changes"`
	Kinds     [][4]float64 `json:"kinds"` // a message's id, and its division's kind, work and gain
}

func (p *replay) data(header *tracelog.Header) pageData {
	d := pageData{Membranes: int64(header.Membranes), Words: []string{""}, Messages: [][]float64{}, Changes: [][]float64{}, Kinds: [][4]float64{}}
	for _, t := range trace.Types() {
		d.Types = append(d.Types, string(t))
	}
	word := func(w string) float64 {
		if !slices.Contains(d.Words, w) {
			d.Words = append(d.Words, w)
		}
		return float64(slices.Index(d.Words, w))
	}
	withValue := func(row []float64, v *trace.Value) []float64 {
		if v == nil {
			return row
		}
		return append(row, v.Cost, float64(v.Pairs), float64(v.Origin))
	}
	actor := func(a trace.Address) float64 { return float64(a.Index)*roleCount + float64(a.Role) }
	for i := range p.records {
		r := &p.records[i]
		d.Messages = append(d.Messages, withValue([]float64{
			float64(r.ID), float64(r.Cause), word(string(r.Type)), actor(r.From), actor(r.To), float64(r.Generation), word(verdict(r)),
			float64(r.Received), float64(r.Received - r.Sent), float64(r.Took), float64(r.Depth), float64(r.Stale), float64(r.Division), float64(r.Lamport),
		}, r.Value))
		if r.Kind != "" {
			d.Kinds = append(d.Kinds, [4]float64{float64(r.ID), word(r.Kind), float64(r.Work), r.Gain})
		}
	}
	for _, c := range p.history.changes {
		row := []float64{float64(c.time), actor(c.actor)}
		if !c.gone {
			row = withValue(row, &c.value)
		}
		d.Changes = append(d.Changes, row)
	}
	return d
}

func (p *replay) write(out *bufio.Writer, log *tracelog.Log) error {
	var notes []string
	for _, warning := range log.Warnings() {
		notes = append(notes, "Note: "+escape.Text(warning)+".")
	}
	if !log.Header.Filter.HoldsAll(trace.Spawn, trace.Cytolysis, trace.Fuse) {
		notes = append(notes, "The log's filter hides changes to the archive and the membranes, so they may be shown out of date.")
	}
	if omission := p.omission(); omission != "" {
		notes = append(notes, "This page "+omission+".")
	}
	return replayPage.Write(out, struct {
		Run   string
		Notes []string
	}{escape.Text(log.Header.String()), notes}, p.data(&log.Header))
}
