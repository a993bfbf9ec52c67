package tablegraph

import (
	"fmt"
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
	fileBytes    int

	header   []string
	columns  [2]int
	joined   bool // one column holds "source (interaction) target"
	declared int  // nodes, if a line of counts comes first
}

func (e *edgeTable) format() string {
	if e.Spaced() || e.Start.Line == 0 && e.Start.Delimiter == '\t' { // no row was a header
		return "edges"
	}
	return "csv"
}

const weightWords = "weight weights value count cost length distance capacity score strength"

func (e *edgeTable) read() error {
	m := network.NewNamedEdges(min(strings.Count(e.Start.Rest, "\n")+1, len(e.Start.Rest)/4+1))
	usual, needed := max(len(e.header), table.Widest(e.Sample)), max(e.columns[0], e.columns[1])+1
	repeated := table.Row{Cells: e.header}.Cell(e.columns[0])
	var lone loneNames
	s := e.Rows()
	if e.header != nil && !e.Spaced() && e.options.Comments == "" && e.Start.Line > 0 {
		s.Comments = table.SpacedComments // under a header, "#1" is a name
	}
	if e.header != nil {
		usual = len(e.header)
	}
	for s.Next() {
		u, v := s.Cell(e.columns[0]), s.Cell(e.columns[1])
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
		if v != "" {
			m.Edge(u, v)
		} else if u != "" {
			m.Node(u)
			lone.add(s.Line, u)
		}
	}
	e.noteRead(s, lone)
	m.FillTo(e.declared)
	m.AddTo(e.Builder)
	return s.Err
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
	case e.joined:
		if m := cytoscapeEdge.FindStringSubmatch(u); m != nil {
			return m[1], m[2], nil
		}
		return "", "", fmt.Errorf("%s is not of the form \"source (interaction) target\"", parse.Quote(u))
	case u == "":
		return "", "", fmt.Errorf("the edge has no first node: column %s is empty", e.columnName(e.columns[0]))
	case s.Width <= max(e.columns[0], e.columns[1]):
		return "", "", fmt.Errorf("%s lacks the edge's second node; if a lone name is a node without edges, give -format adjacency", parse.Quote(s.Raw))
	case len(s.Cells) > usual && !e.rowsAreEdges && !e.mayFollow(s.Cells[usual:]):
		return "", "", fmt.Errorf("this row has %d values where %d are expected; quote names that hold the delimiter, or give -format edges to ignore the rest", len(s.Cells), usual)
	}
	return u, v, nil
}

// mayFollow reports whether extra cells are a weight or two, rather than the rest of a split name.
func (e *edgeTable) mayFollow(extra []string) bool {
	return len(extra) <= 2 && table.CountIf(extra, parse.IsNumber) == len(extra) && (e.header == nil || e.Spaced()) || parse.IsTag(extra[0])
}

func (e *edgeTable) noteRead(s *table.Scanner, lone loneNames) {
	header := table.Row{Cells: e.header}
	for i := range max(len(e.header), table.Widest(e.Sample)) {
		switch {
		case slices.Contains(e.columns[:], i):
		case e.header == nil && table.NumericColumn(e.Sample, i), table.HasWord(header.Cell(i), weightWords):
			e.Weighted = true
		case e.header == nil:
			e.Notes.Add("read each row's first two values as an edge, and dropped the rest")
		case table.IsCalled(header.Cell(i), "type") && table.ValuesOf(e.Sample, i)["Directed"]:
			e.Directed = true
		}
		if i > 50 {
			break
		}
	}
	e.Weighted = e.Weighted || len(e.Sample) > 0 && strings.Contains(e.Sample[0].Raw, "'weight':")
	if e.options.Bipartite {
		e.NoteTwoKinds(network.LeftPrefix, network.RightPrefix)
	}
	if lone.count > 0 {
		e.Notes.Add("read %s with one name as a node without an edge, first %s on line %d", parse.Counted(lone.count, "row"), parse.Quote(lone.name), lone.line)
	}
	if s.Unspaced > 0 && len(e.Sample) > 0 && e.options.Comments == "" && (e.header == nil || s.Unspaced > e.Sample[0].Line) {
		e.Notes.Add("skipped line %d and any like it as a comment; if names start with # or %%, give -comments no", s.Unspaced)
	}
}
