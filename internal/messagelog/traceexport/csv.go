package traceexport

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/csv"
	"io"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

const (
	// csvSignature names the columns that describe the run, so that the tables of several runs can be stacked.
	csvSignature = "graph,algorithm,schedule,clock,seed,"

	// noWord stands for a word that a message lacks. Readers guess a column's type from a
	// stretch of rows, and would take a column of rare words for one of numbers.
	noWord = "none"
)

// Table is the export of a window as CSV, with a row for each message. It is written while
// the log is read, so it has no limit.
type Table struct {
	Path   string // "-" for standard output
	window *tracelog.Window
}

// NewTable refuses a path that holds anything but an earlier table.
func NewTable(path string, window *tracelog.Window) (*Table, error) {
	return &Table{path, window}, checkReplaceable(path, "csv", csvSignature)
}

// Write calls read, which must pass every message of the log to add. If read fails, no file is made.
func (t *Table) Write(stdout io.Writer, header *tracelog.Header, read func(add func(*trace.Record)) error) error {
	var readErr error
	err := writePath(t.Path, stdout, func(out *bufio.Writer) error {
		fields := tracelog.Fields(header.Question)
		row := []byte(csvSignature)
		for _, f := range fields {
			row = append(append(row, f.Name...), ',')
		}
		_, _ = out.Write(endRow(row)) // out keeps its first error.
		row = runCells(header)
		shared := len(row)
		readErr = read(func(r *trace.Record) {
			if t.window.Keeps(r) {
				row = appendCells(row[:shared], fields, r)
				_, _ = out.Write(endRow(row))
			}
		})
		return readErr
	})
	return cmp.Or(readErr, err)
}

// runCells returns the cells under [csvSignature], each followed by a comma.
func runCells(h *tracelog.Header) []byte {
	cells := []string{h.Graph.Name, h.Algorithm, h.Schedule, h.ClockName(), h.Seed.String()}
	for i, cell := range cells {
		cells[i] = escape.Cell(cell)
	}
	var text bytes.Buffer
	_ = csv.NewWriter(&text).WriteAll([][]string{append(cells, "")}) // A buffer does not fail.
	return bytes.TrimSuffix(text.Bytes(), []byte("\n"))
}

func appendCells(row []byte, fields []tracelog.Field, r *trace.Record) []byte {
	for i := range fields {
		before := len(row)
		if row = fields[i].Append(row, r); fields[i].Word && len(row) == before {
			row = append(row, noWord...)
		}
		row = append(row, ',')
	}
	return row
}

// endRow turns the comma after the last cell into a line break.
func endRow(row []byte) []byte {
	row[len(row)-1] = '\n'
	return row
}
