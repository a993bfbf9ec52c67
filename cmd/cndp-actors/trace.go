package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/traceanalysis"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

func init() {
	register(command{name: "trace", summary: "analyse, export or replay a message log", run: analyseTrace})
}

func analyseTrace(con console, args []string) error {
	name, q, err := parseTraceFlags(con, args)
	if err != nil {
		return err
	}
	return withLog(con, name, func(reader *tracelog.Reader) error {
		if q.asked != "diff" {
			return q.serve(con, reader)
		}
		return withLog(con, q.other, func(other *tracelog.Reader) error { return q.compare(con, reader, other) })
	})
}

// withLog opens a file, the log in a folder, or standard input.
func withLog(con console, name string, use func(*tracelog.Reader) error) (err error) {
	source := con.stdin
	if name == "-" {
		name = "standard input"
	} else {
		if name, err = tracelog.Locate(name); err != nil {
			return badInput(err)
		}
		file, err := os.Open(name)
		if err != nil {
			return badInput(err)
		}
		defer func() { _ = file.Close() }()
		source = file
	}
	reader, err := tracelog.NewReader(name, source)
	if err != nil {
		return badInput(err)
	}
	return use(reader)
}

func (q *traceRequest) compare(con console, reader, other *tracelog.Reader) error {
	difference, err := traceanalysis.Compare([2]*tracelog.Reader{reader, other}, q.window)
	if err != nil {
		return badInput(err)
	}
	if err := q.print(con.stdout, difference, &reader.Header); err != nil {
		return err
	}
	warn(con, difference.Caveats())
	return nil
}

func warn(con console, warnings []string) {
	for _, warning := range warnings {
		con.notef("warning: %s", warning)
	}
}

// serve reads the log once, whatever is asked.
func (q *traceRequest) serve(con console, reader *tracelog.Reader) error {
	question, err := q.question(reader)
	if err != nil {
		return badInput(err)
	}
	if q.lines {
		con.notef("times are %s", reader.Header.ClockName())
	}
	var chosen int64
	read := func(addRow func(*trace.Record)) (err error) {
		chosen, err = q.read(con.stdout, reader, question, addRow)
		return err
	}
	if q.table == nil {
		err = read(func(*trace.Record) {})
	} else if err = q.table.Write(con.stdout, &reader.Header, read); err == nil && q.table.Path != "-" {
		con.notef("wrote %s: %s", q.table.Path, numfmt.Counted(chosen, "row"))
	}
	if err != nil {
		return err
	}
	warnings := reader.Warnings()
	if question != nil {
		answer, err := question.Answer(&reader.Log)
		if err != nil {
			return badInput(err)
		}
		if err := q.print(con.stdout, answer, &reader.Header); err != nil {
			return err
		}
		warnings = answer.Caveats()
	}
	if chosen == 0 && q.window.Narrows() {
		warnings = append(warnings, "no message lies in the chosen window")
	}
	warn(con, warnings)
	return q.save(con, &reader.Log)
}

// read passes every message on, prints the lines if they are asked for, and counts those of the window.
func (q *traceRequest) read(stdout io.Writer, reader *tracelog.Reader, question traceanalysis.Question, addRow func(*trace.Record)) (chosen int64, err error) {
	var printErr error
	err = reader.Each(func(r *trace.Record) {
		if question != nil {
			question.Add(r)
		}
		for _, e := range q.exports {
			e.Add(r)
		}
		if addRow(r); q.window.Keeps(r) {
			if chosen++; q.lines && printErr == nil {
				_, printErr = fmt.Fprintln(stdout, r)
			}
		}
	})
	return chosen, errors.Join(badInput(err), printErr)
}

func (q *traceRequest) question(reader *tracelog.Reader) (traceanalysis.Question, error) {
	switch {
	case q.asked == "state":
		return traceanalysis.StateAt(&reader.Header, q.moment, q.window.Membranes)
	case q.asked == "gains":
		return traceanalysis.GainsOf(&reader.Header, &q.window)
	case q.asked == "lineage":
		return traceanalysis.LineageOfCost(&reader.Header, q.cost)
	case q.asked == "lineage-of":
		return traceanalysis.LineageOfDivision(&reader.Header, q.division)
	case q.answers() && q.window.Division != 0:
		return traceanalysis.ConversationOf(&q.window), nil
	case q.answers():
		return traceanalysis.Summarise(&q.window), nil
	}
	return nil, nil
}

func (q *traceRequest) print(out io.Writer, answer traceanalysis.Answer, header *tracelog.Header) error {
	if q.json {
		text, err := traceanalysis.Marshal(answer, header)
		if err == nil {
			_, err = out.Write(append(escape.JSON(text), '\n'))
		}
		return err
	}
	_, err := io.WriteString(out, answer.String())
	return err
}

func (q *traceRequest) save(con console, log *tracelog.Log) error {
	for _, e := range q.exports {
		if err := e.Save(con.stdout, log); err != nil {
			return err
		}
		name := "the export"
		if e.Path != "-" {
			name = e.Path
			con.notef("wrote %s", name)
		}
		if omission := e.Omission(); omission != "" {
			con.notef("%s %s", name, omission)
		}
	}
	return nil
}
