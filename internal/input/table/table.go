// Package table reads text and workbooks as rows of cells. It finds their
// delimiters, titles and headers.
package table

import (
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// How much of a table detection looks at.
const (
	SampleRows  = 500 // what detection looks at
	sampleCells = 200_000
	MaxColumns  = 200 // how far right a column may be and still be chosen
	HeadRows    = 20  // how far down a header may be
)

// Table is text in rows and columns.
type Table struct {
	Start  Scanner // before the first row that has not been dropped
	Sample []Row   // the rows from there on, or the first few hundred
}

// New returns the table whose first row is the scanner's next.
func New(start Scanner) Table {
	t := Table{Start: start}
	t.Resample()
	return t
}

// Resample reads the sample again, after a change to Start.
func (t *Table) Resample() {
	t.Sample = nil
	for s, cells := t.Rows(), 0; len(t.Sample) < SampleRows && (cells < sampleCells || len(t.Sample) < 3) && s.Next(); {
		r := s.Row
		r.Cells = slices.Clone(r.Cells)
		t.Sample, cells = append(t.Sample, r), cells+len(r.Cells)
	}
}

// Rows returns a scanner that is before the first row.
func (t *Table) Rows() *Scanner {
	s := t.Start
	s.Cells = nil
	return &s
}

// Spaced reports whether white space separates the cells.
func (t *Table) Spaced() bool { return t.Start.Delimiter == ' ' }

// Drop removes the first rows.
func (t *Table) Drop(rows int) {
	for range rows {
		t.Start.Next()
	}
	if rows > 0 {
		t.Resample()
	}
}

// DropTitle is drop for rows that the user should hear of.
func (t *Table) DropTitle(rows int, n *network.Notes) {
	if rows == 1 {
		n.Add("skipped line %d as a title: %s", t.Sample[0].Line, parse.Quote(t.Sample[0].Raw))
	} else if rows > 1 {
		n.Add("skipped lines %d to %d as a title: %s", t.Sample[0].Line, t.Sample[rows-1].Line, parse.Quote(t.Sample[0].Raw))
	}
	t.Drop(rows)
}

// Count returns the number of rows, or most+1 if there are more than most.
func (t *Table) Count(most int) (rows int) {
	for s := t.Rows(); rows <= most && s.Next(); {
		rows++
	}
	return rows
}

// Unindent removes the empty columns on the left of a table that starts further in.
func (t *Table) Unindent() {
	if len(t.Sample) == 0 {
		return
	}
	indent := len(t.Sample[0].Cells)
	for _, r := range t.Sample {
		indent = min(indent, slices.IndexFunc(r.Cells, func(cell string) bool { return cell != "" }))
	}
	if indent > 0 {
		t.Start.indent += indent
		t.Resample()
	}
}

// ValuesOf returns the distinct values in a column.
func ValuesOf(rows []Row, column int) map[string]bool {
	values := map[string]bool{}
	for _, r := range rows {
		values[r.Cell(column)] = true
	}
	delete(values, "")
	return values
}

// Overlap reports whether two columns share a value, as the ends of edges do.
func Overlap(rows []Row, a, b int) bool {
	values := ValuesOf(rows, a)
	return slices.ContainsFunc(rows, func(r Row) bool { return values[r.Cell(b)] })
}

// NumericColumn reports whether a column holds numbers and nothing else.
func NumericColumn(rows []Row, column int) bool {
	numbers := CountIf(rows, func(r Row) bool { return parse.IsNumber(r.Cell(column)) })
	return numbers > 0 && numbers == CountIf(rows, func(r Row) bool { return !parse.IsMissing(r.Cell(column)) })
}

// Widest returns the most cells that any of the rows has.
func Widest(rows []Row) (cells int) {
	for _, r := range rows {
		cells = max(cells, len(r.Cells))
	}
	return cells
}

// TitleRows counts the rows at the top that do not belong to the table below them.
func (t *Table) TitleRows() int {
	rows := t.Sample
	even, numeric := len(rows), len(rows) // from here on, all rows are as wide, or all numbers
	for even > 0 && rows[even-1].Width == rows[len(rows)-1].Width {
		even--
	}
	for numeric > 0 && rows[numeric-1].Numeric() {
		numeric--
	}
	gap := 0
	if CountIf(rows[min(1, len(rows)):], func(r Row) bool { return r.AfterGap }) == 1 {
		gap = 1 + slices.IndexFunc(rows[1:], func(r Row) bool { return r.AfterGap })
	}
	overNumbers := numeric <= HeadRows && Widest(rows[numeric:]) > 1 && !slices.ContainsFunc(rows[:numeric], Row.Numeric)
	for i, r := range rows[:max(0, min(HeadRows, len(rows)-1))] {
		body := rows[i+1:]
		likeData := r.Numeric() || r.Width == rows[len(rows)-1].Width && r.Filled() > 1 && (parse.IsNumber(r.Cell(0)) || parse.IsNumber(r.Cell(1)) && (t.Spaced() || ValuesOf(body, 0)[r.Cell(1)] || ValuesOf(body, 1)[r.Cell(1)]))
		if likeData || r.Cell(0) == "" && r.Filled() > 1 || Recurs(r, body) || t.NamesRowsAfter(i) || t.Spaced() && EndsLikeEdge(r, body) {
			return i
		}
		// A lone word is a node where other rows are lone words too.
		lone := r.Filled() == 1 && (strings.Contains(strings.TrimSpace(r.Raw), " ") || body[0].AfterGap ||
			!slices.ContainsFunc(body[len(body)/2:], func(r Row) bool { return r.Filled() == 1 }))
		misfit := i < even && even <= HeadRows && len(rows)-even >= max(2, even) && rows[even].Width > 1 && (r.Width < rows[even].Width || t.Spaced())
		aboveNumbers := overNumbers && i < numeric && (i+1 < numeric || t.Spaced() && (r.Width != body[0].Width || i+1 < even))
		aboveGap := i < gap && gap <= HeadRows && r.Filled() < rows[gap].Filled()
		if !lone && !misfit && !aboveNumbers && !aboveGap {
			return i
		}
	}
	return max(0, min(HeadRows, len(rows)-1))
}

// EndsLikeEdge reports whether a row that is a word or two too long is an edge
// whose first name holds spaces, rather than a title.
func EndsLikeEdge(r Row, body []Row) bool {
	extra := r.Width - body[0].Width
	second := r.Cell(max(0, extra+1))
	return (extra == 1 || extra == 2) && body[0].Width > 1 && !body[0].AfterGap && !parse.IsNumber(second) &&
		(ValuesOf(body, 0)[second] || ValuesOf(body, 1)[second]) && !HasWord(r.Raw, "of from to in for the and near around network")
}

// Recurs reports whether one of a row's first two values comes again below it.
// The second does not count if it is a number, as in the title "Network 1".
func Recurs(r Row, body []Row) bool {
	for i, cell := range r.Cells[:min(2, len(r.Cells))] {
		if cell != "" && (i == 0 || !parse.IsNumber(cell)) && slices.ContainsFunc(body, func(other Row) bool { return slices.Contains(other.Cells, cell) }) {
			return true
		}
	}
	return false
}

// NamesRowsAfter reports whether a row is a header from R's write.table, which
// has no cell above the rows' names.
func (t *Table) NamesRowsAfter(i int) bool {
	header, body := t.Sample[i], t.Sample[i+1:]
	if len(body) == 0 || header.Width < 2 || slices.ContainsFunc(body, func(r Row) bool { return r.Width != header.Width+1 }) {
		return false
	}
	if len(ValuesOf(body, 0)) < len(body) || !NumericColumn(body, 0) {
		return false
	}
	return strings.HasPrefix(body[0].Raw, `"`) || NumbersRows(body, 0) && !NumericColumn(body, 1)
}

// NumbersRows reports whether a column numbers the rows, from 0 or 1.
func NumbersRows(rows []Row, column int) bool {
	first := 0
	for i, r := range rows {
		n, ok := parse.WholeNumber(r.Cell(column))
		if i == 0 {
			first = n
		}
		if !ok || first > 1 || n != first+i {
			return false
		}
	}
	return true
}

// Spread returns the sample, and as many rows again from each of a few places
// further down, since the top of a sorted table says little about its columns.
// It also reports whether those are all the rows.
func (t *Table) Spread() (rows []Row, whole bool) {
	const places = 4
	s, whole := t.Rows(), true
	for left := places; left > 0; left-- {
		if skip := len(s.Rest) - len(t.Start.Rest)/places*left; left < places && skip > 0 {
			_, s.Rest, _ = strings.Cut(s.Rest[skip:], "\n")
			whole = false
		}
		more := New(*s).Sample
		for range more {
			s.Next()
		}
		rows, s.Err = append(rows, more...), nil // a place may lie inside a quoted cell
	}
	return rows, whole && !s.Next()
}
