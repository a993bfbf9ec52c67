package nodedata

import (
	"errors"
	"fmt"
	"slices"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
)

// linkTable is a table with a link in each row, below its header.
type linkTable struct {
	table.Table
	header table.Row
	ends   [2]int
}

func (d *matcher) openLinkTable(text, delimiter string) (linkTable, error) {
	t := linkTable{Table: d.openList(text, delimiter)}
	comments := t.CommentedHeaders(text)
	if t.Unindent(); t.Count(0) == 0 {
		s := t.Rows()
		s.Next()
		return t, s.Err
	}
	d.takeLinkHeader(&t)
	for _, comment := range comments {
		if _, _, named := table.EndColumns(comment.Cells, table.PlainPair); named && t.header.Cells == nil {
			t.header = comment
		}
	}
	named, _, found := table.EndColumns(t.header.Cells, len(table.EndWords))
	t.ends = d.endColumns(t.Sample)
	if found && d.linksIn(t.Sample, named) >= d.linksIn(t.Sample, t.ends) {
		t.ends = named
	}
	return t, nil
}

// takeLinkHeader removes the header and the title above it. A row without a node
// is a header only by its words: otherwise it may be a link with both ends misspelt.
func (d *matcher) takeLinkHeader(t *linkTable) {
	at, last := -1, t.Sample[len(t.Sample)-1]
	for i, r := range t.Sample[:min(table.HeadRows, len(t.Sample))] {
		ends, _, named := table.EndColumns(r.Cells, len(table.EndWords))
		fits := !t.Spaced() || r.Width <= last.Width
		if named && fits && d.linksIn([]table.Row{r}, ends) == 0 && (!d.knows(r.Cell(ends[0])) || !d.knows(r.Cell(ends[1]))) {
			at = i
			break
		}
		worded := slices.ContainsFunc(r.Cells, func(name string) bool { return table.HasWord(name, table.HeaderWords+" cost costs") })
		likeData := r.Filled() > 1 && r.Width == last.Width && (slices.ContainsFunc(r.Cells, isAmount) || !worded && !slices.ContainsFunc(last.Cells, isAmount))
		if i+1 == len(t.Sample) || likeData || d.knows(r.Cell(0)) || d.knows(r.Cell(1)) || d.knows(r.Raw) {
			break
		}
		at = i
	}
	if at < 0 {
		return
	}
	header := t.Sample[at]
	if t.NamesRowsAfter(at) {
		header.Cells, header.Width = slices.Insert(header.Cells, 0, ""), header.Width+1
	}
	if header.Filled() < 2 || t.Spaced() && at+1 < len(t.Sample) && header.Width > t.Sample[at+1].Width {
		t.DropTitle(at+1, &d.notes)
		return
	}
	t.DropTitle(at, &d.notes)
	t.Drop(1)
	if t.header = header; !slices.ContainsFunc(header.Cells, func(name string) bool { return table.HasWord(name, table.HeaderWords) }) {
		d.notes.Add("read line %d as a header: %s", header.Line, parse.Quote(header.Raw))
	}
}

// linksIn counts the rows in which two columns name the ends of a link.
func (d *matcher) linksIn(rows []table.Row, columns [2]int) int {
	return table.CountIf(rows, func(r table.Row) bool {
		for _, by := range []nameIndex{d.ids, d.labels} {
			u, knownU := by.find(r.Cell(columns[0]))
			v, knownV := by.find(r.Cell(columns[1]))
			if knownU && knownV && u != network.Ambiguous && v != network.Ambiguous {
				if _, found := d.linkOf([2]int32{u, v}); found {
					return true
				}
			}
		}
		return false
	})
}

// endColumns returns the first two columns that name as many links as any two do.
func (d *matcher) endColumns(rows []table.Row) [2]int {
	const maxEndColumn = 12
	best, most, width := [2]int{0, 1}, 0, min(maxEndColumn, table.Widest(rows))
	for second := 1; second < width; second++ {
		for first := range second {
			if count := d.linksIn(rows, [2]int{first, second}); count > most {
				best, most = [2]int{first, second}, count
			}
		}
	}
	return best
}

func (d *matcher) linkCostColumn(t linkTable) (int, error) {
	width := max(len(t.header.Cells), table.Widest(t.Sample))
	isEnd := func(column int) bool { return slices.Contains(t.ends[:], column) }
	if d.Options.CostColumn != "" {
		column, err := table.ColumnCalled(d.Options.CostColumn, t.header.Cells, width)
		if err == nil && isEnd(column) {
			err = fmt.Errorf("column %d holds an end of the links", column+1)
		}
		if err != nil {
			return 0, fmt.Errorf("-cost-column: %w", err)
		}
		return column, nil
	}
	columns := slices.DeleteFunc(d.costColumns(t.header), isEnd)
	if len(columns) == 0 {
		for i := slices.Min(t.ends[:]); i < min(width, table.MaxColumns); i++ {
			filled := table.CountIf(t.Sample, func(r table.Row) bool { return r.Cell(i) != "" })
			if !isEnd(i) && (width == 3 || 2*table.CountIf(t.Sample, func(r table.Row) bool { return isAmount(r.Cell(i)) }) > filled) {
				columns = append(columns, i)
			}
		}
	}
	switch {
	case len(columns) == 0:
		return 0, errNoLinkCosts
	case len(columns) > 1:
		return 0, parse.ErrorAt(t.Sample[0].Line, "columns %d and %d could both hold the costs; name one with -cost-column, or quote costs that hold the delimiter", columns[0]+1, columns[1]+1)
	}
	return columns[0], nil
}

var errNoLinkCosts = errors.New("found no costs of links; with -remove links, each row should hold a link's two ends and its cost: from,to,cost")

// linkRows reads the table's links, with their costs unless that column is negative.
func (d *matcher) linkRows(t linkTable, costs int) (rows []linkRow, err error) {
	s := t.Rows()
	for s.Next() {
		r := linkRow{line: s.Line, from: s.Cell(t.ends[0]), to: s.Cell(t.ends[1])}
		if costs >= 0 {
			r.cost = s.Cell(costs)
		}
		extra := s.Cells[min(len(s.Cells), max(t.ends[0], t.ends[1], costs)+1):]
		switch {
		case slices.Equal(s.Cells, t.header.Cells):
		case !d.knows(r.from) && (table.IsTotal(r.from) || table.IsTotal(s.Cells[0]) || s.AtEnd() && s.AfterGap && s.Filled() == 1):
			d.notes.Add("skipped line %d as a footer: %s", s.Line, parse.Quote(s.Raw))
		case r.from == "" || r.to == "" || d.knows(s.Raw):
			return nil, errNoLink(s.Line, s.Raw)
		case costs >= 0 && t.header.Cells != nil && len(s.Cells) > t.header.Width,
			costs >= 0 && t.header.Cells == nil && d.Options.CostColumn == "" && len(extra) > 0 && isAmount(extra[0]):
			return nil, parse.ErrorAt(s.Line, "%s has too many values; quote names and costs that hold the delimiter", parse.Quote(s.Raw))
		case costs < 0 && t.header.Cells == nil && len(extra) > 0 && d.knows(extra[0]) && !isAmount(extra[0]):
			return nil, parse.ErrorAt(s.Line, "%s names more than two nodes; give one link a line", parse.Quote(s.Raw))
		default:
			rows = append(rows, r)
		}
	}
	return rows, s.Err
}
