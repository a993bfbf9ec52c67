// Package studyreport writes a study's tables and figures, and a page with all of them.
package studyreport

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/base/texttable"
	"github.com/cndp-actors/cndp-actors/internal/study"
	"github.com/cndp-actors/cndp-actors/internal/view/chart"
)

const pageFile = "study.html"

// report is a scored study.
type report struct {
	study       *study.Study
	names       []string // of the columns
	comparisons []study.Comparison
	weightings  []weighting
}

// weighting is the comparisons on all graphs under one kind of costs.
type weighting struct {
	name, slug  string
	comparisons []*study.Comparison
	starts      [][]study.Cell // by comparison
}

var unsafeInName = regexp.MustCompile(`[^a-z0-9]+`)

func newReport(s *study.Study) *report {
	r := &report{study: s, names: s.Names(), comparisons: s.Score()}
	for i := range r.comparisons {
		c := &r.comparisons[i]
		at := slices.IndexFunc(r.weightings, func(w weighting) bool { return w.name == c.Weights })
		if at < 0 {
			at = len(r.weightings)
			slug := fmt.Sprintf("%.40s", strings.Trim(unsafeInName.ReplaceAllString(strings.ToLower(c.Weights), "-"), "-"))
			for slug == "" || slices.ContainsFunc(r.weightings, func(w weighting) bool { return w.slug == slug }) {
				slug += fmt.Sprint(at + 1)
			}
			r.weightings = append(r.weightings, weighting{name: c.Weights, slug: slug})
		}
		w := &r.weightings[at]
		if w.comparisons = append(w.comparisons, c); !r.varied() {
			w.starts = append(w.starts, c.Starts())
		}
	}
	return r
}

// Write scores the runs that a study has, writes the report into its folder, and
// returns a summary for the terminal. A file that fails does not stop the others.
func Write(s *study.Study, format chart.Format) (summary string, err error) {
	r := newReport(s)
	var failures []error
	save := func(fill func(io.Writer) error, name ...string) {
		path := filepath.Join(s.Dir, filepath.Join(name...))
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			failures = append(failures, err)
		} else {
			failures = append(failures, files.Write(path, fill))
		}
	}
	cells, runs := r.summary()
	save(func(w io.Writer) error { return writeCSV(w, cells) }, "summary.csv")
	save(func(w io.Writer) error { return writeCSV(w, runs) }, "runs.csv")

	p := r.page()
	for _, t := range p.Tables {
		t.Title, t.records = r.titled(t.Title), r.withQuestion(t.records)
		save(t.writeCSV, "tables", t.Name+".csv")
		save(t.writeMarkdown, "tables", t.Name+".md")
		save(t.writeLaTeX, "tables", t.Name+".tex")
	}
	for _, f := range r.figures() {
		var image bytes.Buffer
		f.Title, f.question = r.titled(f.Title), r.asked()
		save(func(w io.Writer) error { return f.write(io.MultiWriter(w, &image), format) }, "figures", f.Name+"."+format.String())
		p.show(f, image.Bytes(), format)
	}
	save(p.write, pageFile)
	return r.text(p.Notices), errors.Join(failures...)
}

// wins returns a table of how often each algorithm is the best.
func (r *report) wins() *table {
	t := &table{
		Name: "best", Title: r.titled("Best mean"), Header: []string{"Algorithm"},
		Note: fmt.Sprintf("The graphs, out of %d, on which each algorithm has the best mean.", len(r.weightings[0].comparisons)),
	}
	for _, name := range r.names {
		t.Rows = append(t.Rows, entries(name))
	}
	for _, m := range r.tabulated() {
		for _, w := range r.weightings {
			t.Header = append(t.Header, fmt.Sprintf("%v, %s", m, w.name))
			wins := w.wins(m)
			for i, count := range wins {
				t.Rows[i] = append(t.Rows[i], entry{fmt.Sprint(count), count > 0 && count == slices.Max(wins)})
			}
		}
	}
	return t
}

// notices returns what a reader must know before trusting the tables.
func (r *report) notices() []string {
	var notices []string
	if done, total := r.study.Count(); done < total {
		notices = append(notices, fmt.Sprintf("The study is unfinished: it has %s of its %s.", numfmt.Count(done), numfmt.Counted(total, "run")))
	}
	for i, name := range r.names {
		var refused []string
		for _, c := range r.comparisons {
			if c.Cells[i].Refusal != "" {
				refused = append(refused, c.Instance)
			}
		}
		if r.gaveUp(i) {
			notices = append(notices, name+" gave up divisions whose messages never got through, so it did less work than the others.")
		}
		if len(refused) > 0 {
			notices = append(notices, fmt.Sprintf("%s cannot solve %s.", name, strings.Join(slices.Compact(refused), ", ")))
		}
	}
	return notices
}

func (r *report) gaveUp(cell int) bool {
	return slices.ContainsFunc(r.comparisons, func(c study.Comparison) bool {
		return slices.ContainsFunc(c.Cells[cell].Runs, func(run study.Scored) bool { return run.Run != nil && run.Counts != nil && run.Abandoned > 0 })
	})
}

func (r *report) text(notices []string) string {
	var b strings.Builder
	show := func(heading string, t *table) {
		fmt.Fprintf(&b, "%s\n\n%s\n", escape.Text(heading), texttable.Aligned(strings.Repeat("<   ", len(t.Header)), t.cells(strings.NewReplacer(), "%s")))
	}
	if r.asked() != "" {
		fmt.Fprintf(&b, "Question: %s\n\n", r.asked())
	}
	if r.varied() {
		tables := r.levelTables()
		for _, t := range tables {
			show(t.Title, t)
		}
		notices = append([]string{tables[0].Note}, notices...)
	} else {
		t := r.wins()
		show(t.Note, t)
	}
	for _, line := range append(notices, "Saved   "+r.study.Dir+": summary.csv, runs.csv, tables, figures", "Explore "+filepath.Join(r.study.Dir, pageFile)) {
		b.WriteString(escape.Text(line) + "\n")
	}
	return b.String()
}
