// Package replay makes the page that shows a run's messages and membranes: from a
// message log with a [Recording], or while the run goes on with a [Live].
package replay

import (
	"fmt"
	"io"
	"strings"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// minChanges keeps the front's growth smooth under a small limit on messages.
const minChanges = 20_000

// Recording covers a whole window of a log. Where that passes the limit, it keeps the
// messages of a sample of whole divisions, and still follows every membrane's state.
type Recording struct {
	window  *tracelog.Window
	tracker tracker
	sample  sample
	history history
}

// NewRecording begins a recording of at most limit messages.
func NewRecording(window *tracelog.Window, limit int) *Recording {
	return &Recording{window, newTracker(), newSample(limit), newHistory(max(limit, minChanges))}
}

// Add takes the log's next message.
func (p *Recording) Add(r *trace.Record) {
	switch c, changed := p.tracker.add(r); {
	case !p.window.Covers(r) && changed:
		p.history.outside.add(c)
	case changed:
		p.history.step(r.Received, c)
	case p.window.Covers(r):
		p.history.step(r.Received)
	}
	if p.window.Keeps(r) {
		p.sample.add(messageOf(r))
	}
}

// Omission says what the limit left out, or is empty.
func (p *Recording) Omission() string {
	var parts []string
	if s := &p.sample; s.stride > 1 {
		parts = append(parts, fmt.Sprintf("shows %s of %s messages, those of about one division in %s",
			numfmt.Count(len(s.messages)), numfmt.Count(s.seen), numfmt.Count(int64(s.stride))))
	}
	if p.history.interval > 1 {
		parts = append(parts, fmt.Sprintf("moves the front and the membranes in steps of up to %s messages", numfmt.Count(p.history.interval)))
	}
	return strings.Join(parts, ", and ")
}

// WritePage writes the replay. The omission is what it tells its reader of [Recording.Omission].
func (p *Recording) WritePage(w io.Writer, log *tracelog.Log, omission string) error {
	var notes []string
	for _, warning := range log.Warnings() {
		notes = append(notes, "Note: "+escape.Text(warning)+".")
	}
	if !log.Header.Filter.HoldsAll(trace.Spawn, trace.Cytolysis, trace.Fuse, trace.Match) {
		notes = append(notes, "The log's filter hides changes to the archive and the membranes, so they may be shown out of date.")
	}
	if omission != "" {
		notes = append(notes, "This page "+omission+".")
	}
	rows := newEncoder(&log.Header).encode(stretch{p.sample.messages, p.history.changes, p.tracker.spans})
	return writePage(w, &log.Header, pageData{Rows: rows, Notes: notes})
}
