// Package traceexport turns a window of a message log into a file for another
// viewer: Perfetto, Mermaid, a browser or a statistics package.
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
	{"mermaid", "a Mermaid sequence diagram", mermaidDefaultLimit, mermaidSignature, newMermaid},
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
	if err := checkReplaceable(path, k.Name, k.signature); err != nil {
		return nil, err
	}
	if limit == 0 {
		limit = k.Limit
	}
	return &Export{path, k.collector(window, limit)}, nil
}

// checkReplaceable refuses a path that holds anything but an earlier export of the flag.
func checkReplaceable(path, flag, signature string) error {
	if info, err := os.Stat(path); path != "-" && err == nil {
		if info.IsDir() {
			return fmt.Errorf("%s is a folder; -%s needs a file name", path, flag)
		}
		if info.Mode().IsRegular() && info.Size() > 0 && !beginsWith(path, signature) {
			return fmt.Errorf("%s exists and is not an earlier -%s export; remove it, or choose another name", path, flag)
		}
	}
	return nil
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
	return writePath(e.Path, stdout, func(out *bufio.Writer) error { return e.write(out, log) })
}

// writePath writes a file whole or not at all, or for "-" to standard output.
func writePath(path string, stdout io.Writer, fill func(*bufio.Writer) error) error {
	buffered := func(w io.Writer) error {
		out := bufio.NewWriter(w)
		if err := fill(out); err != nil {
			return err
		}
		return out.Flush()
	}
	if path == "-" {
		return buffered(stdout)
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	if info, err := os.Lstat(path); err != nil || info.Mode().IsRegular() {
		return files.Write(path, buffered)
	}
	// A pipe, a device or a link must be written through, since a rename would replace it.
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	return errors.Join(buffered(file), file.Close())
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
