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

var headerOrNot = []network.Options{{Header: "yes"}, {Header: "no"}}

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
	case timeForm.MatchString(first.Cell(0)), t.Spaced() && table.EndsLikeEdge(first, body):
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
	return false, doubtAt(first.Line, parse.Quote(first.Raw)+" may be a header or an edge, since its names come nowhere else", headerOrNot...)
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

func (e *edgeTable) noteHeader(r table.Row) {
	e.Notes.Add("read line %d as a header: %s", r.Line, parse.Quote(r.Raw))
}

// takeNamedHeader looks for a header by a name in -columns or -where, or by names
// such as source and target. It may be a comment above the first row.
func (e *edgeTable) takeNamedHeader(src network.Source) (bool, error) {
	if e.options.Header == "no" {
		return false, nil
	}
	names := strings.Split(e.options.Columns, ",")
	for _, c := range e.where {
		names = append(names, c.name)
	}
	names = slices.DeleteFunc(names, func(name string) bool { return name == "" || parse.IsNumber(name) })
	hasName := func(r table.Row) bool {
		return slices.ContainsFunc(names, func(name string) bool { _, err := table.ColumnCalled(name, r.Cells, 0); return err == nil })
	}
	at, _, named := e.FindHeader()
	if !named || !hasName(e.Sample[at]) {
		if byName := slices.IndexFunc(e.Sample, hasName); byName >= 0 {
			at, named = byName, true
		}
	}
	if !named {
		for _, comment := range e.CommentedHeaders(src.Text) {
			if hasName(comment) || e.isHeader(comment) {
				e.header = comment.Cells
				if columns, _, _ := table.EndColumns(e.header, table.PlainPair); columns != [2]int{0, 1} { // SNAP's needs no word
					e.noteHeader(comment)
				}
				return true, e.chooseColumns()
			}
		}
	}
	if !named && (len(names) == 0 || e.options.Columns == "") {
		return false, nil
	}
	e.useHeader(at)
	return true, e.chooseColumns()
}

// isHeader reports whether a comment names the columns of the rows below it.
func (e *edgeTable) isHeader(comment table.Row) bool {
	first, body := e.Sample[0], e.Sample[1:]
	for column, name := range first.Cells[:min(len(first.Cells), table.MaxColumns)] {
		if !parse.IsNumber(name) && !isBlank(name) && table.NumericColumn(body, column) { // the first row is a header itself
			return false
		}
	}
	firstIsHeader, unsure := startsWithHeader(e.Table)
	columns, rank, paired := table.EndColumns(comment.Cells, len(table.EndWords))
	switch {
	case !paired || rank >= table.PlainPair && len(comment.Cells) == 2:
		return e.options.Header == "yes" && !firstIsHeader && unsure == nil
	case !e.Spaced():
		return !firstIsHeader || rank < table.PlainPair || e.Start.Delimiter == '\t'
	case firstIsHeader && rank >= table.PlainPair:
		return false
	}
	// A remark such as "% edges from to" is as likely as a header whose ends come later.
	p := newProfiles(e.Spread())
	return columns == [2]int{0, 1} || table.NumbersRows(e.Sample, 0) || p.mayBeEnds(columns) && p.affinity(columns) > p.affinity([2]int{0, 1})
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
		e.noteHeader(e.Sample[0])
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
		return false, doubtAt(first.Line, parse.Quote(first.Raw)+" may be the counts of nodes and edges, or an edge", headerOrNot...)
	}
	if err := network.CheckDeclared(nodes, e.fileBytes); err != nil {
		return false, parse.ErrorAt(first.Line, "%w", err)
	}
	e.Notes.Add("read line %d as the size of the graph: %s", first.Line, parse.Counted(nodes, "node"))
	e.declared = nodes
	e.Drop(taken)
	return true, nil
}
