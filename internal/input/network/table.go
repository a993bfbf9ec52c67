package network

import (
	"slices"
	"strings"
)

const (
	sampleRows  = 500 // what detection looks at
	sampleCells = 200_000
	headRows    = 20 // how far down a header may be
)

// table is text in rows and columns.
type table struct {
	start  scanner // before the first row that has not been dropped
	sample []row   // the rows from there on, or the first few hundred
}

func newTable(start scanner) table {
	t := table{start: start}
	t.resample()
	return t
}

func (t *table) resample() {
	t.sample = nil
	for s, cells := t.rows(), 0; len(t.sample) < sampleRows && (cells < sampleCells || len(t.sample) < 3) && s.next(); {
		r := s.row
		r.cells = slices.Clone(r.cells)
		t.sample, cells = append(t.sample, r), cells+len(r.cells)
	}
}

func (t *table) rows() *scanner {
	s := t.start
	s.cells = nil
	return &s
}

func (t *table) spaced() bool { return t.start.delimiter == ' ' }

// drop removes the first rows.
func (t *table) drop(rows int) {
	for range rows {
		t.start.next()
	}
	if rows > 0 {
		t.resample()
	}
}

// dropTitle is drop for rows that the user should hear of.
func (t *table) dropTitle(rows int, n *notes) {
	if rows == 1 {
		n.add("skipped line %d as a title: %s", t.sample[0].line, quote(t.sample[0].raw))
	} else if rows > 1 {
		n.add("skipped lines %d to %d as a title: %s", t.sample[0].line, t.sample[rows-1].line, quote(t.sample[0].raw))
	}
	t.drop(rows)
}

// count returns the number of rows, or most+1 if there are more than most.
func (t *table) count(most int) (rows int) {
	for s := t.rows(); rows <= most && s.next(); {
		rows++
	}
	return rows
}

// unindent removes the empty columns on the left of a table that starts further in.
func (t *table) unindent() {
	if len(t.sample) == 0 {
		return
	}
	indent := len(t.sample[0].cells)
	for _, r := range t.sample {
		indent = min(indent, slices.IndexFunc(r.cells, func(cell string) bool { return cell != "" }))
	}
	if indent > 0 {
		t.start.indent += indent
		t.resample()
	}
}

// valuesOf returns the distinct values in a column.
func valuesOf(rows []row, column int) map[string]bool {
	values := map[string]bool{}
	for _, r := range rows {
		values[r.cell(column)] = true
	}
	delete(values, "")
	return values
}

// overlap reports whether two columns share a value, as the ends of edges do.
func overlap(rows []row, a, b int) bool {
	values := valuesOf(rows, a)
	return slices.ContainsFunc(rows, func(r row) bool { return values[r.cell(b)] })
}

// numericColumn reports whether a column holds numbers and nothing else.
func numericColumn(rows []row, column int) bool {
	numbers := countIf(rows, func(r row) bool { return isNumber(r.cell(column)) })
	return numbers > 0 && numbers == countIf(rows, func(r row) bool { return !isMissing(r.cell(column)) })
}

func widest(rows []row) (cells int) {
	for _, r := range rows {
		cells = max(cells, len(r.cells))
	}
	return cells
}

// titleRows counts the rows at the top that do not belong to the table below them.
func (t *table) titleRows() int {
	rows := t.sample
	even, numeric := len(rows), len(rows) // from here on, all rows are as wide, or all numbers
	for even > 0 && rows[even-1].width == rows[len(rows)-1].width {
		even--
	}
	for numeric > 0 && rows[numeric-1].numeric() {
		numeric--
	}
	gap := 0
	if countIf(rows[min(1, len(rows)):], func(r row) bool { return r.afterGap }) == 1 {
		gap = 1 + slices.IndexFunc(rows[1:], func(r row) bool { return r.afterGap })
	}
	overNumbers := numeric <= headRows && widest(rows[numeric:]) > 1 && !slices.ContainsFunc(rows[:numeric], row.numeric)
	for i, r := range rows[:max(0, min(headRows, len(rows)-1))] {
		body := rows[i+1:]
		likeData := r.numeric() || r.width == rows[len(rows)-1].width && r.filled() > 1 && (isNumber(r.cell(0)) || isNumber(r.cell(1)) && (t.spaced() || valuesOf(body, 0)[r.cell(1)] || valuesOf(body, 1)[r.cell(1)]))
		if likeData || r.cell(0) == "" && r.filled() > 1 || recurs(r, body) || t.namesRowsAfter(i) {
			return i
		}
		// A lone word is a node where other rows are lone words too.
		lone := r.filled() == 1 && (strings.Contains(strings.TrimSpace(r.raw), " ") || body[0].afterGap ||
			!slices.ContainsFunc(body[len(body)/2:], func(r row) bool { return r.filled() == 1 }))
		misfit := i < even && even <= headRows && len(rows)-even >= max(2, even) && rows[even].width > 1 && (r.width < rows[even].width || t.spaced())
		aboveNumbers := overNumbers && i < numeric && (i+1 < numeric || t.spaced() && (r.width != body[0].width || i+1 < even))
		aboveGap := i < gap && gap <= headRows && r.filled() < rows[gap].filled()
		if !lone && !misfit && !aboveNumbers && !aboveGap {
			return i
		}
	}
	return max(0, min(headRows, len(rows)-1))
}

// recurs reports whether one of a row's first two values comes again below it.
// The second does not count if it is a number, as in the title "Network 1".
func recurs(r row, body []row) bool {
	for i, cell := range r.cells[:min(2, len(r.cells))] {
		if cell != "" && (i == 0 || !isNumber(cell)) && slices.ContainsFunc(body, func(other row) bool { return slices.Contains(other.cells, cell) }) {
			return true
		}
	}
	return false
}

// namesRowsAfter reports whether a row is a header from R's write.table, which
// has no cell above the rows' names.
func (t *table) namesRowsAfter(i int) bool {
	header, body := t.sample[i], t.sample[i+1:]
	if len(body) == 0 || header.width < 2 || slices.ContainsFunc(body, func(r row) bool { return r.width != header.width+1 }) {
		return false
	}
	if len(valuesOf(body, 0)) < len(body) || !numericColumn(body, 0) {
		return false
	}
	return strings.HasPrefix(body[0].raw, `"`) || counts(body, 0) && !numericColumn(body, 1)
}

// counts reports whether a column numbers the rows, from 0 or 1.
func counts(rows []row, column int) bool {
	first := 0
	for i, r := range rows {
		n, ok := wholeNumber(r.cell(column))
		if i == 0 {
			first = n
		}
		if !ok || first > 1 || n != first+i {
			return false
		}
	}
	return true
}
