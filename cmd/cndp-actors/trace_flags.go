package main

import (
	"errors"
	"flag"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/traceanalysis"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/traceexport"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// traceRequest is what the flags of `trace` ask for.
type traceRequest struct {
	window  tracelog.Window
	json    bool
	lines   bool
	exports []*traceexport.Export
	table   *traceexport.Table // nil without -csv

	asked    string // the flag of the question; empty for the summary or a conversation
	cost     float64
	division int64
	other    string
	moment   traceanalysis.Moment
}

func (q *traceRequest) exporting() bool { return len(q.exports) > 0 || q.table != nil }

// answers reports whether the answer to a question goes to standard output.
func (q *traceRequest) answers() bool {
	return q.json || q.asked != "" || (!q.exporting() && !q.lines)
}

func parseTraceFlags(con console, args []string) (name string, q *traceRequest, err error) {
	q = &traceRequest{}
	flags := newFlags(usage{
		command: "trace", operands: []string{"FILE"},
		about: "Reads a message log that -trace wrote, compressed or not. FILE may be the folder that holds it,\n" +
			"or - for standard input. Without flags it prints a summary.",
		examples: []string{
			"trace run.jsonl", "trace run.jsonl -gains", "trace run.jsonl -state 20ms", "trace run.jsonl -diff other.jsonl",
			"trace run.jsonl -division 53 -mermaid -", "trace run.jsonl -html replay.html -csv messages.csv",
		},
	})
	var gains bool
	flags.group("Questions", func(f *flag.FlagSet) {
		f.BoolVar(&q.json, "json", false, "print the answer as JSON")
		f.Var(&q.moment, "state", "show what every membrane holds at this `time` on the run's clock, such as 20ms, or \"end\"")
		f.BoolVar(&gains, "gains", false, "show which divisions and messages improved the archive")
		f.StringVar(&q.other, "diff", "", "show the first message at which the log parts from this other `log`")
		f.Float64Var(&q.cost, "lineage", 0, "show where the front's best solution within this `cost` came from")
		f.Int64Var(&q.division, "lineage-of", 0, "show where the solution of this `division` came from")
		f.BoolVar(&q.lines, "lines", false, "print the messages as readable lines")
	})
	paths, table, limit := make([]string, len(traceexport.Kinds)), "", 0
	flags.group("Exports (- writes to standard output)", func(f *flag.FlagSet) {
		for i, kind := range traceexport.Kinds {
			f.StringVar(&paths[i], kind.Name, "", fmt.Sprintf("write this `file`: %s (by default at most %s messages)", kind.About, numfmt.Count(kind.Limit)))
		}
		f.StringVar(&table, "csv", "", "write this `file`: a table with a row for each message, without a limit")
		f.IntVar(&limit, "limit", 0, "the most `messages` in an export")
	})
	flags.group("Window: the messages to look at", q.window.Bind)
	operands, err := flags.parse(con, args)
	if err != nil {
		return "", nil, err
	}
	if flags.given("limit") && limit < 1 {
		return "", nil, flags.misuse("-limit must be at least 1")
	}
	asked := slices.DeleteFunc([]string{"state", "gains", "diff", "lineage", "lineage-of"}, func(name string) bool {
		return !flags.given(name) || name == "gains" && !gains
	})
	if len(asked) > 1 {
		return "", nil, flags.misuse(fmt.Sprintf("give -%s or -%s, not both", asked[0], asked[1]))
	}
	q.asked = strings.Join(asked, "")
	if err := q.beginExports(paths, table, limit); err != nil {
		return "", nil, badInput(err)
	}
	if err := q.conflict(operands[0], limit); err != nil {
		return "", nil, flags.misuse(err.Error())
	}
	return operands[0], q, nil
}

func (q *traceRequest) beginExports(paths []string, table string, limit int) (err error) {
	for i, kind := range traceexport.Kinds {
		if paths[i] != "" {
			export, err := kind.New(paths[i], &q.window, limit)
			if err != nil {
				return err
			}
			q.exports = append(q.exports, export)
		}
	}
	if table != "" {
		q.table, err = traceexport.NewTable(table, &q.window)
	}
	return err
}

func (q *traceRequest) conflict(name string, limit int) error {
	var targets []string
	for _, e := range q.exports {
		targets = append(targets, filepath.Clean(e.Path))
	}
	if q.table != nil {
		targets = append(targets, filepath.Clean(q.table.Path))
	}
	for _, prints := range []bool{q.answers(), q.lines} {
		if prints {
			targets = append(targets, "-")
		}
	}
	slices.Sort(targets)
	w := &q.window
	switch {
	case q.asked == "diff" && (q.exporting() || q.lines):
		return errors.New("-diff stops reading where the logs part, so it takes no export and no -lines")
	case q.asked == "diff" && (q.other == "" || q.other == "-" && name == "-"):
		return errors.New("-diff needs a second log")
	case len(slices.Compact(targets)) < len(targets):
		return errors.New("two outputs would go to the same file, or both to standard output")
	case len(q.exports) == 0 && limit > 0:
		return errors.New("-limit applies only to -html, -chrome and -mermaid")
	case q.exporting():
	case strings.HasPrefix(q.asked, "lineage") && w.Narrows():
		return errors.New("a lineage reads the whole log, and takes no window")
	case q.asked == "state" && (len(w.Types)+len(w.Generations)+len(w.IDs)+len(w.Times) > 0 || w.Division != 0):
		return errors.New("-state reads the whole log; of the window's flags it takes only -membranes")
	}
	return nil
}
