// Package tracelog reads a message log, one record at a time, in constant memory.
package tracelog

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/klauspost/compress/gzip"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/cndp-actors/cndp-actors/actors/trace"
)

const (
	bufferSize = 1 << 20

	// maxLine leaves room for the ids of every node of a large network, in the first line of a log with sets.
	maxLine = 1 << 30
)

// Ending says how a log ends.
type Ending string

// The endings.
const (
	Whole  Ending = "whole"
	Capped Ending = "capped" // at its size limit
	CutOff Ending = "cut"    // by a kill or a full disk, or its run is still going
)

// Log is what is known of a log besides its messages.
type Log struct {
	Header Header
	Ending Ending
	Lines  int64 // whole lines, the first and the last included
}

// Warnings tells the user what the log lacks.
func (l *Log) Warnings() []string {
	var warnings []string
	switch l.Ending {
	case CutOff:
		warnings = append(warnings, fmt.Sprintf("the log is cut off, or still being written; read up to its last whole line, line %d", l.Lines))
	case Capped:
		warnings = append(warnings, "the log reached its size limit and lacks the rest of the run")
	}
	if filter := l.Header.Filter.String(); filter != "" {
		warnings = append(warnings, "the log holds only the messages of "+filter)
	}
	return warnings
}

// Reader reads a log.
type Reader struct {
	Log // Ending and Lines are final when [Reader.Each] has returned

	name          string
	text          *bufio.Reader
	parser        parser
	first, latest []byte // lines
}

// NewReader reads the first line of a log, which may be compressed with gzip.
// The name is for errors.
func NewReader(name string, source io.Reader) (*Reader, error) {
	r := &Reader{name: name, Log: Log{Ending: CutOff}}
	var err error
	if r.text, err = decode(source); err != nil {
		return nil, fmt.Errorf("%s: damaged gzip data: %w", name, err)
	}
	line, _, err := r.line()
	switch {
	case errors.Is(err, io.EOF):
		return nil, fmt.Errorf("%s is empty, not a message log", name)
	case errors.Is(err, bufio.ErrBufferFull):
		return nil, fmt.Errorf("%s %w", name, errNoLog)
	case err != nil:
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	if r.Header, err = parseHeader(line); err != nil {
		return nil, fmt.Errorf("%s %w", name, err)
	}
	r.first = bytes.Clone(line)
	return r, nil
}

// decode undoes compression, and the byte-order mark or UTF-16 that a Windows shell adds.
func decode(source io.Reader) (*bufio.Reader, error) {
	text := bufio.NewReaderSize(source, bufferSize)
	if magic, _ := text.Peek(2); string(magic) == "\x1f\x8b" {
		unzipped, err := gzip.NewReader(text)
		if err != nil {
			return nil, err
		}
		text = bufio.NewReaderSize(unzipped, bufferSize)
	}
	switch mark, _ := text.Peek(2); string(mark) {
	case "\xef\xbb", "\xff\xfe", "\xfe\xff":
		text = bufio.NewReaderSize(transform.NewReader(text, unicode.BOMOverride(transform.Nop)), bufferSize)
	}
	return text, nil
}

// line returns the next line that is not blank, and whether a line break ended it.
func (r *Reader) line() (line []byte, ended bool, err error) {
	for {
		line, err = r.text.ReadSlice('\n')
		if errors.Is(err, bufio.ErrBufferFull) && beginsAsOurs(line) {
			line, err = r.restOfLine(line)
		}
		atEnd := errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF)
		if err != nil && !atEnd {
			return nil, false, err
		}
		if line = bytes.TrimSpace(line); len(line) == 0 && atEnd {
			return nil, false, io.EOF
		}
		if r.Lines++; len(line) > 0 {
			return line, !atEnd, nil
		}
	}
}

// beginsAsOurs keeps a large file of another kind, without line breaks, out of memory.
func beginsAsOurs(line []byte) bool {
	return bytes.HasPrefix(line, []byte(`{"log"`)) || bytes.HasPrefix(line, []byte(`{"id"`))
}

// restOfLine completes a line that is longer than the buffer.
func (r *Reader) restOfLine(start []byte) (line []byte, err error) {
	line, err = bytes.Clone(start), bufio.ErrBufferFull
	for errors.Is(err, bufio.ErrBufferFull) && len(line) < maxLine {
		var more []byte
		more, err = r.text.ReadSlice('\n')
		line = append(line, more...)
	}
	return line, err
}

// Next returns the next message, or nil after the last. The record is valid until
// the next call. The line that closes a log is not a message.
func (r *Reader) Next() (*trace.Record, error) {
	for {
		line, ended, err := r.line()
		switch {
		case errors.Is(err, io.EOF):
			return nil, nil
		case errors.Is(err, bufio.ErrBufferFull):
			return nil, fmt.Errorf("%s:%d: the line is too long to be a message", r.name, r.Lines+1)
		case err != nil:
			return nil, fmt.Errorf("%s:%d: %w", r.name, r.Lines+1, err)
		case r.Ending != CutOff:
			return nil, fmt.Errorf("%s:%d: the log has ended, but the file goes on; keep each log in a file of its own", r.name, r.Lines)
		}
		record, err := r.parser.parse(line)
		switch {
		case err != nil && !ended:
			r.Lines--
			return nil, nil
		case err != nil:
			return nil, fmt.Errorf("%s:%d: not a message: %w", r.name, r.Lines, err)
		case record.Type == trace.End:
			r.Ending = Whole
		case record.Type == trace.Capped:
			r.Ending = Capped
		default:
			r.latest = line
			return record, nil
		}
	}
}

// Text returns the line of the message that [Reader.Next] has just returned. It is valid as long as the record.
func (r *Reader) Text() []byte { return r.latest }

// Name returns the name that the reader was given.
func (r *Reader) Name() string { return r.name }

// Each calls visit with every message, in the log's order. The record is valid only during the call.
func (r *Reader) Each(visit func(*trace.Record)) error {
	for {
		record, err := r.Next()
		if record == nil {
			return err
		}
		visit(record)
	}
}

// Clone returns a copy of a record that outlasts its visit.
func Clone(r *trace.Record) trace.Record {
	c := *r
	c.Parents = append([]trace.Value(nil), r.Parents...)
	if r.Value != nil {
		c.Value = new(*r.Value)
	}
	if r.Bound != nil {
		c.Bound = new(*r.Bound)
	}
	if r.Upper != nil {
		c.Upper = new(*r.Upper)
	}
	if r.Set != nil {
		c.Set = &trace.Difference{Base: r.Set.Base, Add: slices.Clone(r.Set.Add), Drop: slices.Clone(r.Set.Drop)}
	}
	return c
}
