package tablegraph

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
)

// edgeTable is a table with an edge in each row: an edge list, CSV or a sheet.
type edgeTable struct {
	*table.Table
	*network.Builder
	options      network.Options
	rowsAreEdges bool // the user or the file says that rows are edges
	endsAreFirst bool // and that their first two values are the ends
	wary         bool // a second table may start
	fileBytes    int
	where        []condition

	header     []string
	columns    [2]int
	joined     bool // one column holds "source (interaction) target"
	nodeColumn *int // of the ids in rows without ends, once such a row has come; negative for none
	listsNodes bool // a list of nodes has begun below the edges
	declared   int  // nodes, if a line of counts comes first
}

func (e *edgeTable) format() string {
	if e.Spaced() || e.Start.Line == 0 && e.Start.Delimiter == '\t' { // no row was a header
		return "edges"
	}
	return "csv"
}

const weightWords = "weight weights value count cost length distance capacity score strength"

func (e *edgeTable) read() error {
	if err := e.findConditionColumns(); err != nil {
		return err
	}
	costs, err := e.findCostColumn()
	if err != nil {
		return err
	}
	m := network.NewNamedEdges(min(strings.Count(e.Start.Rest, "\n")+1, len(e.Start.Rest)/4+1))
	usual, needed := e.width(), max(e.columns[0], e.columns[1])+1
	repeated := table.Row{Cells: e.header}.Cell(e.columns[0])
	numbered := table.NumericColumn(e.Sample, e.columns[0])
	var lone loneNames
	s, ties, failed := e.Rows(), e.tieColumns(), 0
	if e.header != nil && !e.Spaced() && e.options.Comments == "" && e.Start.Line > 0 {
		s.Comments = table.SpacedComments // under a header, "#1" is a name
	}
	if e.header != nil {
		usual = len(e.header)
	}
	for s.Next() {
		u, v := s.Cell(e.columns[0]), s.Cell(e.columns[1])
		if (s.AfterBreak || u != "" && u[0] > '9' && (numbered || startsHeader(s.Cells[0]))) && e.wary && mayStartTable(s.Row, e.Sample[0]) {
			return errSecondTable
		}
		if len(s.Cells) > usual || len(s.Cells) < needed || u == "" || v == "" || u == repeated || e.joined || s.AtEnd() {
			var err error
			if u, v, err = e.unusualRow(s, usual); err != nil {
				return parse.ErrorAt(s.Line, "%w", err)
			}
		}
		if e.options.Bipartite && u != "" {
			if u = network.LeftPrefix + u; v != "" {
				v = network.RightPrefix + v
			}
		}
		if v == "" {
			if u != "" {
				m.Node(u)
				lone.add(s.Line, u)
			}
			continue
		}
		if e.where != nil {
			if ok, err := e.passes(&s.Row); err != nil {
				return parse.ErrorAt(s.Line, "%w", err)
			} else if !ok {
				m.Node(u)
				m.Node(v)
				failed++
				continue
			}
		}
		if m.Edge(u, v); e.options.Links {
			e.describeEdge(m.Last(), costs, &s.Row)
		}
		for i := 0; i < len(ties) && u != v; i++ {
			ties[i].add(s.Cell(ties[i].column))
		}
	}
	if s.Err != nil {
		return s.Err
	}
	e.noteColumns()
	e.noteRows(s, lone)
	m.FillTo(e.declared)
	m.AddTo(e.Builder)
	if e.Filtered = true; e.where != nil {
		if len(e.Edges) == 0 && failed > 0 {
			c := e.where[0]
			return fmt.Errorf("no row passes -where; the column %s holds %s", parse.Quote(c.name), parse.QuoteAll(slices.Sorted(maps.Keys(table.ValuesOf(e.Sample, c.column)))))
		}
		e.Notes.Add("-where kept %d of %s as edges; the ends of the others are still nodes", len(e.Edges), parse.Counted(len(e.Edges)+failed, "row"))
	}
	return e.judgeTies(ties)
}

type loneNames struct {
	count, line int
	name        string
}

func (l *loneNames) add(line int, name string) {
	if l.count++; l.count == 1 {
		l.line, l.name = line, name
	}
}

// unusualRow returns the ends of an edge, one name for a node without edges, or none to skip the row.
func (e *edgeTable) unusualRow(s *table.Scanner, usual int) (u, v string, err error) {
	u, v = s.Cell(e.columns[0]), s.Cell(e.columns[1])
	header := table.Row{Cells: e.header}
	switch {
	case e.header != nil && u == header.Cell(e.columns[0]) && v == header.Cell(e.columns[1]): // files joined end to end
		return "", "", nil
	case s.AtEnd() && (table.IsTotal(s.Cells[0]) && (v == "" || parse.IsNumber(v)) || s.AfterGap && s.Filled() == 1 && !parse.IsNumber(s.Cells[0])):
		e.Notes.Add("skipped line %d as a footer: %s", s.Line, parse.Quote(s.Raw))
		return "", "", nil
	case s.AfterBreak && s.Width == 1 && table.IsCalled(s.Cells[0], strings.Join(table.NodeHeadings, " ")):
		e.Notes.Add("read line %d as the header of a list of nodes: %s", s.Line, parse.Quote(s.Raw))
		e.listsNodes = true
		return "", "", nil
	case e.listsNodes && s.Width == 1:
		return s.Cells[0], "", nil
	case e.joined:
		if m := cytoscapeEdge.FindStringSubmatch(u); m != nil {
			return m[1], m[2], nil
		}
		return "", "", fmt.Errorf("%s is not of the form \"source (interaction) target\"", parse.Quote(u))
	case u == "" && v == "" && e.nodeIn(s.Row) != "":
		return e.nodeIn(s.Row), "", nil
	case u == "":
		return "", "", fmt.Errorf("the edge has no first node: column %s is empty", e.columnName(e.columns[0]))
	case s.Width <= max(e.columns[0], e.columns[1]):
		return "", "", fmt.Errorf("%s lacks the edge's second node; %s", parse.Quote(s.Raw), e.adviceOnLoneNames())
	case len(s.Cells) > usual && !e.rowsAreEdges && !e.mayFollow(s.Cells[usual:]):
		return "", "", fmt.Errorf("this row has %d values where %d are expected; names that hold %s need quotes, and only if none does, -format edges drops the rest", len(s.Cells), usual, delimiterName(e.Table))
	}
	return u, v, nil
}

// mayFollow reports whether extra cells are a weight or two, rather than the rest of a split name.
func (e *edgeTable) mayFollow(extra []string) bool {
	return len(extra) <= 2 && table.CountIf(extra, parse.IsNumber) == len(extra) && (e.header == nil || e.Spaced()) || parse.IsTag(extra[0])
}

// adviceOnLoneNames offers -format adjacency only where it would make no nodes of other columns.
func (e *edgeTable) adviceOnLoneNames() string {
	switch {
	case e.width() > 2:
		return "complete the row or remove it"
	case e.header != nil:
		return "if a lone name is a node without edges, give -format adjacency -header yes"
	}
	return "if a lone name is a node without edges, give -format adjacency"
}

// nodeIn returns the id in a row without ends, if the table lists its nodes in
// rows of their own, as Neo4j's exports do. Rows with ends then have no such id.
func (e *edgeTable) nodeIn(r table.Row) string {
	if e.nodeColumn == nil {
		column := slices.IndexFunc(e.header, func(name string) bool { return table.IsCalled(name, table.NodeHeadings[0]+" id") })
		if column >= 0 && e.header[column] != "_id" && slices.ContainsFunc(e.Sample, func(r table.Row) bool { return r.Cell(column) != "" && r.Cell(e.columns[0]) != "" }) {
			column = -1
		}
		e.nodeColumn = &column
	}
	if *e.nodeColumn < 0 {
		return ""
	}
	return r.Cell(*e.nodeColumn)
}

// noteColumns says which columns were read, and what the others seemed to be.
func (e *edgeTable) noteColumns() {
	header, inFront := table.Row{Cells: e.header}, e.header == nil && e.columns == [2]int{0, 1}
	if e.width() > 2 && !inFront && !e.joined {
		e.Notes.Add("read the edges from the columns %s and %s", e.columnName(e.columns[0]), e.columnName(e.columns[1]))
	}
	for i := range min(e.width(), table.MaxColumns) {
		switch {
		case slices.Contains(e.columns[:], i):
		case inFront && table.NumericColumn(e.Sample, i), table.HasWord(header.Cell(i), weightWords):
			e.Weighted = true
		case inFront:
			e.Notes.Add("read each row's first two values as an edge, and dropped the rest")
		case table.IsCalled(header.Cell(i), "type") && table.ValuesOf(e.Sample, i)["Directed"]:
			e.Directed = true
		}
	}
	e.Weighted = e.Weighted || len(e.Sample) > 0 && strings.Contains(e.Sample[0].Raw, "'weight':")
	if e.options.Bipartite {
		e.NoteTwoKinds(network.LeftPrefix, network.RightPrefix)
	}
}

func (e *edgeTable) noteRows(s *table.Scanner, lone loneNames) {
	if lone.count > 0 {
		e.Notes.Add("read %s with one name as a node, first %s on line %d", parse.Counted(lone.count, "row"), parse.Quote(lone.name), lone.line)
	}
	if s.Unspaced > 0 && len(e.Sample) > 0 && e.options.Comments == "" && (e.header == nil || s.Unspaced > e.Sample[0].Line) {
		e.Notes.Add("skipped line %d and any like it as a comment; if names start with # or %%, give -comments no", s.Unspaced)
	}
}
