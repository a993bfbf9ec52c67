package main

import (
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/traceanalysis"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/traceexport"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

func init() {
	register(command{name: "trace", summary: "analyse, export or replay a message log", run: analyseTrace})
}

// traceRequest is what the flags of `trace` ask for.
type traceRequest struct {
	window  tracelog.Window
	json    bool
	lines   bool
	exports []*traceexport.Export

	byCost, byDivision bool
	cost               float64
	division           int64
}

// answers reports whether a summary or a lineage goes to standard output.
func (q *traceRequest) answers() bool {
	return q.json || q.byCost || q.byDivision || (len(q.exports) == 0 && !q.lines)
}

func analyseTrace(con console, args []string) error {
	name, q, err := parseTraceFlags(con, args)
	if err != nil {
		return err
	}
	source := con.stdin
	if name == "-" {
		name = "standard input"
	} else {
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
	return q.serve(con, reader)
}

func parseTraceFlags(con console, args []string) (name string, q *traceRequest, err error) {
	q = &traceRequest{}
	flags := newFlags(usage{
		command: "trace", operands: []string{"FILE"},
		about: "Reads a message log that -trace wrote, compressed or not; - reads standard input.\nWithout flags it prints a summary.",
		examples: []string{
			"trace run.jsonl", "trace run.jsonl -lineage 25", "trace run.jsonl -html replay.html",
			"trace run.jsonl -ids 1000-1060 -mermaid -",
		},
	})
	flags.group("Questions", func(f *flag.FlagSet) {
		f.BoolVar(&q.json, "json", false, "print the summary or the lineage as JSON")
		f.Float64Var(&q.cost, "lineage", 0, "show where the front's best solution within this `cost` came from")
		f.Int64Var(&q.division, "lineage-of", 0, "show where the solution of this `division` came from")
		f.BoolVar(&q.lines, "lines", false, "print the messages as readable lines")
	})
	paths, limit := make([]string, len(traceexport.Kinds)), 0
	flags.group("Exports (- writes to standard output)", func(f *flag.FlagSet) {
		for i, kind := range traceexport.Kinds {
			f.StringVar(&paths[i], kind.Name, "", fmt.Sprintf("write this `file`: %s (by default at most %s messages)", kind.About, numfmt.Count(kind.Limit)))
		}
		f.IntVar(&limit, "limit", 0, "the most `messages` in an export")
	})
	flags.group("Window, for the summary, the lines and the exports", q.window.Bind)
	operands, err := flags.parse(con, args)
	if err != nil {
		return "", nil, err
	}
	if flags.given("limit") && limit < 1 {
		return "", nil, flags.misuse("-limit must be at least 1")
	}
	q.byCost, q.byDivision = flags.given("lineage"), flags.given("lineage-of")
	for i, kind := range traceexport.Kinds {
		if paths[i] != "" {
			export, err := kind.New(paths[i], &q.window, limit)
			if err != nil {
				return "", nil, badInput(err)
			}
			q.exports = append(q.exports, export)
		}
	}
	if err := q.conflict(limit); err != nil {
		return "", nil, flags.misuse(err.Error())
	}
	return operands[0], q, nil
}

func (q *traceRequest) conflict(limit int) error {
	var targets []string
	for _, e := range q.exports {
		targets = append(targets, filepath.Clean(e.Path))
	}
	for _, prints := range []bool{q.answers(), q.lines} {
		if prints {
			targets = append(targets, "-")
		}
	}
	slices.Sort(targets)
	switch {
	case q.byCost && q.byDivision:
		return errors.New("give -lineage or -lineage-of, not both")
	case len(slices.Compact(targets)) < len(targets):
		return errors.New("two outputs would go to the same file, or both to standard output")
	case len(q.exports) == 0 && limit > 0:
		return errors.New("-limit applies only to -html, -chrome and -mermaid")
	case len(q.exports) == 0 && q.window.Narrows() && (q.byCost || q.byDivision):
		return errors.New("a lineage reads the whole log, and takes no window")
	}
	return nil
}

// serve reads the log once, whatever is asked.
func (q *traceRequest) serve(con console, reader *tracelog.Reader) error {
	question, err := q.question(reader)
	if err != nil {
		return badInput(err)
	}
	var chosen int64
	var printErr error
	err = reader.Each(func(r *trace.Record) {
		if question != nil {
			question.Add(r)
		}
		for _, e := range q.exports {
			e.Add(r)
		}
		if q.window.Keeps(r) {
			if chosen++; q.lines && printErr == nil {
				_, printErr = fmt.Fprintln(con.stdout, r)
			}
		}
	})
	if err != nil || printErr != nil {
		return errors.Join(badInput(err), printErr)
	}
	warnings := reader.Warnings()
	if question != nil {
		answer, err := question.Answer(&reader.Log)
		if err != nil {
			return badInput(err)
		}
		if err := q.print(con.stdout, answer); err != nil {
			return err
		}
		warnings = answer.Caveats()
	}
	if chosen == 0 && q.window.Narrows() {
		warnings = append(warnings, "no message lies in the chosen window")
	}
	for _, warning := range warnings {
		con.notef("warning: %s", warning)
	}
	return q.save(con, &reader.Log)
}

func (q *traceRequest) question(reader *tracelog.Reader) (traceanalysis.Question, error) {
	switch {
	case q.byCost:
		return traceanalysis.LineageOfCost(&reader.Header, q.cost)
	case q.byDivision:
		return traceanalysis.LineageOfDivision(&reader.Header, q.division)
	case q.answers():
		return traceanalysis.Summarise(&q.window), nil
	}
	return nil, nil
}

func (q *traceRequest) print(out io.Writer, answer traceanalysis.Answer) error {
	if q.json {
		encoder := json.NewEncoder(out)
		encoder.SetIndent("", "  ")
		return encoder.Encode(answer)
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
