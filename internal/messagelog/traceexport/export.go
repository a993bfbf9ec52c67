// Package traceexport turns a window of a message log into a file for another
// viewer: Perfetto, Mermaid or a browser.
package traceexport

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// Kind is a format to export to.
type Kind struct {
	Name  string // also its flag
	About string
	Limit int // the messages that it holds by default

	signature string // how its files begin
	collector func(*tracelog.Window, int) collector
}

// Kinds lists the formats.
var Kinds = []Kind{
	{"html", "a page that replays the run", 100_000, replaySignature, newReplay},
	{"chrome", "Chrome trace-event JSON, for Perfetto", 100_000, chromeSignature, newChrome},
	{"mermaid", "a Mermaid sequence diagram", 100, mermaidSignature, newMermaid},
}

// collector gathers what one format needs from a log.
type collector interface {
	add(*trace.Record)
	// omission says what the limit left out, or is empty.
	omission() string
	// write leaves write errors in out, which keeps the first.
	write(out *bufio.Writer, log *tracelog.Log) error
}

// Export is one file in the making. It holds its messages in memory until it is saved.
type Export struct {
	Path string // "-" for standard output
	collector
}

// New begins an export of at most limit messages; 0 means the kind's default.
// It refuses a path that holds anything but an earlier export of this kind.
func (k Kind) New(path string, window *tracelog.Window, limit int) (*Export, error) {
	if info, err := os.Stat(path); path != "-" && err == nil {
		if info.IsDir() {
			return nil, fmt.Errorf("%s is a folder; -%s needs a file name", path, k.Name)
		}
		if info.Mode().IsRegular() && info.Size() > 0 && !beginsWith(path, k.signature) {
			return nil, fmt.Errorf("%s exists and is not an earlier -%s export; remove it, or choose another name", path, k.Name)
		}
	}
	if limit == 0 {
		limit = k.Limit
	}
	return &Export{path, k.collector(window, limit)}, nil
}

func beginsWith(path, signature string) bool {
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }()
	start := make([]byte, len(signature))
	_, err = io.ReadFull(file, start)
	return err == nil && string(start) == signature
}

// Add takes the log's next message.
func (e *Export) Add(r *trace.Record) { e.add(r) }

// Omission tells the user what the limit left out, or is empty.
func (e *Export) Omission() string { return e.omission() }

// Save writes the export to its path.
func (e *Export) Save(stdout io.Writer, log *tracelog.Log) error {
	if e.Path == "-" {
		return e.writeTo(stdout, log)
	}
	if err := os.MkdirAll(filepath.Dir(e.Path), 0o777); err != nil {
		return err
	}
	if info, err := os.Lstat(e.Path); err != nil || info.Mode().IsRegular() {
		return files.Write(e.Path, func(w io.Writer) error { return e.writeTo(w, log) })
	}
	// A pipe, a device or a link must be written through, since a rename would replace it.
	file, err := os.Create(e.Path)
	if err != nil {
		return err
	}
	return errors.Join(e.writeTo(file, log), file.Close())
}

func (e *Export) writeTo(w io.Writer, log *tracelog.Log) error {
	out := bufio.NewWriter(w)
	if err := e.write(out, log); err != nil {
		return err
	}
	return out.Flush()
}

const narrowerWindow = "choose a window with -generations, -time or -ids, or raise -limit"

// head keeps the first messages of a window.
type head struct {
	window  *tracelog.Window
	limit   int
	records []trace.Record
	seen    int64
}

func (h *head) add(r *trace.Record) {
	if !h.window.Keeps(r) {
		return
	}
	if h.seen++; len(h.records) < h.limit {
		h.records = append(h.records, tracelog.Clone(r))
	}
}

func (h *head) omission() string {
	if h.seen == int64(len(h.records)) {
		return ""
	}
	return fmt.Sprintf("holds the first %s of %s messages; %s", numfmt.Count(len(h.records)), numfmt.Count(h.seen), narrowerWindow)
}

// verdict is what became of a message, if that is worth a word.
func verdict(r *trace.Record) string {
	if r.Fate != trace.Delivered {
		return string(r.Fate)
	}
	return string(r.Outcome)
}
