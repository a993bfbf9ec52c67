package tablegraph

import (
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
)

// shapeOf gives n12 and n7 one shape, and a and b another.
func shapeOf(name string) string {
	stem := strings.TrimRight(name, "0123456789")
	switch {
	case stem != name:
		return stem + "#"
	case len([]rune(name)) == 1:
		return "letter"
	}
	return name
}

// startsWithHeader decides whether the first row names the columns, when it
// does not call them anything like source and target.
func startsWithHeader(t *table.Table) (bool, error) {
	first, body := t.Sample[0], t.Sample[1:]
	switch {
	case len(body) == 0:
		return false, nil
	case first.Cell(0) == "" && len(first.Cells) > 2 && body[0].Cell(0) != "": // the index of R and pandas
		return true, nil
	case first.Cell(0) == "0" && len(first.Cells) > 1 && table.NumbersRows(transposed(first), 0): // pandas numbers columns that have no names
		return !slices.ContainsFunc(body, func(r table.Row) bool { return parse.IsNumber(r.Cell(0)) || parse.IsNumber(r.Cell(1)) }), nil
	case parse.IsNumber(first.Cell(0)) || parse.IsNumber(first.Cell(1)) || len(first.Cells) < 2 || parse.IsOneOf(first.Cell(1), interactionWords):
		return false, nil
	case t.NamesRowsAfter(0):
		return true, nil
	}
	for column, name := range first.Cells {
		if table.NumericColumn(body, column) && !parse.IsMissing(name) && (parse.IsNumber(name) || column == 0 && table.NumericColumn(body, 1) || !table.Recurs(first, body)) {
			return !parse.IsNumber(name), nil
		}
	}
	s := t.Rows()
	for s.Next(); s.Next(); {
		if (slices.Contains(s.Cells, first.Cells[0]) || slices.Contains(s.Cells, first.Cells[1])) && !slices.Equal(s.Cells, first.Cells) {
			return false, nil
		}
	}
	alike := func(name string) bool {
		return slices.ContainsFunc(body, func(r table.Row) bool {
			return shapeOf(r.Cell(0)) == shapeOf(name) || shapeOf(r.Cell(1)) == shapeOf(name)
		})
	}
	_, _, paired := table.EndColumns(first.Cells, len(table.EndWords))
	switch {
	case alike(first.Cells[0]) && alike(first.Cells[1]), table.ValuesOf(body, 2)[first.Cell(2)] || table.ValuesOf(body, 0)[first.Cell(2)]:
		return false, nil
	case paired, table.CountIf(first.Cells, func(name string) bool { return table.HasWord(name, table.HeaderWords) }) >= min(2, len(first.Cells)-1):
		return true, nil
	case t.Spaced() && !body[0].AfterGap && !strings.HasPrefix(first.Raw, `"`): // lists without a delimiter rarely have a header
		return false, nil
	}
	return false, parse.ErrorAt(first.Line, "%s may be a header or an edge, since its names come nowhere else; say which with -header yes or -header no", parse.Quote(first.Raw))
}

func (e *edgeTable) useHeader(at int) {
	e.DropTitle(at, &e.Notes)
	e.header = slices.Clone(e.Sample[0].Cells)
	for len(e.header) < e.Sample[0].Width {
		e.header = append(e.header, "")
	}
	if e.NamesRowsAfter(0) {
		e.header = slices.Insert(e.header, 0, "")
	}
	e.Drop(1)
}

// takeNamedHeader looks for a header by the names in -columns, or by names
// such as source and target, which may be in the comment above the first row.
func (e *edgeTable) takeNamedHeader(src network.Source) (bool, error) {
	if e.options.Header == "no" {
		return false, nil
	}
	if name, _, _ := strings.Cut(e.options.Columns, ","); name != "" && !parse.IsNumber(name) {
		at := slices.IndexFunc(e.Sample, func(r table.Row) bool { _, err := table.ColumnCalled(name, r.Cells, 0); return err == nil })
		e.useHeader(max(0, at))
		return true, e.chooseColumns()
	}
	if at, _, ok := e.FindHeader(); ok {
		e.useHeader(at)
		return true, e.chooseColumns()
	}
	above := ""
	for number, line := range parse.Lines(src.Text) {
		if number >= e.Sample[0].Line {
			break
		}
		above = line
	}
	comment := table.New(table.Scanner{Rest: strings.TrimLeft(above, "#% "), Delimiter: e.Start.Delimiter})
	if _, _, ok := comment.FindHeader(); !ok || comment.Sample[0].Width != e.Sample[0].Width || e.options.Header == "yes" {
		return false, nil
	}
	// A remark such as "% edges from to" is as likely as a header whose ends come later.
	if columns, _, _ := table.EndColumns(comment.Sample[0].Cells, table.PlainPair); e.Spaced() && columns != [2]int{0, 1} && !table.NumbersRows(e.Sample, 0) {
		return false, nil
	}
	e.header = comment.Sample[0].Cells
	return true, e.chooseColumns()
}

// takeHeader removes any other header, or a line of counts.
func (e *edgeTable) takeHeader() (err error) {
	if e.options.Header != "no" {
		if counted, err := e.takeCounts(); counted || err != nil {
			return firstError(err, e.chooseColumns)
		}
	}
	header := e.options.Header == "yes"
	if e.options.Header == "" {
		if header, err = startsWithHeader(e.Table); err != nil {
			return err
		}
	}
	if header {
		e.Notes.Add("read line %d as a header: %s", e.Sample[0].Line, parse.Quote(e.Sample[0].Raw))
		e.useHeader(0)
	}
	return e.chooseColumns()
}

// takeCounts removes a first line of "nodes", "nodes edges" or "nodes nodes
// edges", or two lines of "nodes" and "edges", if the rest agrees with it.
func (e *edgeTable) takeCounts() (bool, error) {
	first, taken := e.Sample[0], 1
	size, ok := parse.WholeNumbers(first.Cells)
	if !ok || len(e.Sample) < 2 || len(size) > 3 || len(size) == 3 && size[0] != size[1] || size[0] == 0 {
		return false, nil
	}
	if len(size) == 1 && len(e.Sample[1].Cells) == 1 && len(e.Sample) > 2 {
		size, ok = parse.WholeNumbers([]string{first.Cells[0], e.Sample[1].Cells[0]})
		taken = 2
	}
	if !ok {
		return false, nil
	}
	nodes, edges := size[0], size[len(size)-1]
	rows, lowest, highest, s := 0, nodes, 0, e.Rows()
	for range taken {
		s.Next()
	}
	for ; s.Next(); rows++ {
		for _, cell := range s.Cells[:min(2, len(s.Cells))] {
			n, ok := parse.WholeNumber(cell)
			if lowest, highest = min(lowest, n), max(highest, n); !ok || highest > nodes || len(size) > 1 && rows >= edges {
				return false, nil
			}
		}
	}
	switch {
	case len(size) > 1 && rows != edges && (len(size) == 2 || first.Width == e.Sample[taken].Width), lowest == 0 && highest == nodes:
		return false, nil
	case len(size) > 1 && rows != edges:
		return false, parse.ErrorAt(first.Line, "%d edges are declared but %d follow; the file may be cut short", edges, rows)
	case len(size) == 2 && first.Width == e.Sample[taken].Width && edges <= highest && e.options.Header == "":
		return false, parse.ErrorAt(first.Line, "%s may be an edge, or the counts of nodes and edges; give -header yes for counts or -header no for an edge", parse.Quote(first.Raw))
	}
	if err := network.CheckDeclared(nodes, e.fileBytes); err != nil {
		return false, parse.ErrorAt(first.Line, "%w", err)
	}
	e.Notes.Add("read line %d as the size of the graph: %s", first.Line, parse.Counted(nodes, "node"))
	e.declared = nodes
	e.Drop(taken)
	return true, nil
}
