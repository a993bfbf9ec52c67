package network

import (
	"fmt"
	"slices"
	"strings"
)

// The prefixes that keep two kinds of node apart.
const (
	leftPrefix, rightPrefix = "left:", "right:"
	rowPrefix, columnPrefix = "row:", "column:"
)

func (b *builder) noteTwoKinds(first, second string) {
	b.notes.add("read two kinds of node, whose ids start with %q and %q", first, second)
}

// edgeTable is a table with an edge in each row: an edge list, CSV or a sheet.
type edgeTable struct {
	*table
	*builder
	options   Options
	sure      bool // the user or the file says that rows are edges
	fileBytes int

	header   []string
	columns  [2]int
	joined   bool // one column holds "source (interaction) target"
	declared int  // nodes, if a line of counts comes first
}

func (e *edgeTable) format() string {
	if e.spaced() || e.start.line == 0 && e.start.delimiter == '\t' { // no row was a header
		return "edges"
	}
	return "csv"
}

const weightWords = "weight weights value count cost length distance capacity score strength"

func (e *edgeTable) read() error {
	m := newMentions(min(strings.Count(e.start.rest, "\n")+1, len(e.start.rest)/4+1))
	usual, needed := max(len(e.header), widest(e.sample)), max(e.columns[0], e.columns[1])+1
	repeated := row{cells: e.header}.cell(e.columns[0])
	var lone loneNames
	s := e.rows()
	if e.header != nil && !e.spaced() && e.options.Comments == "" && e.start.line > 0 {
		s.comments = spacedComments // under a header, "#1" is a name
	}
	if e.header != nil {
		usual = len(e.header)
	}
	for s.next() {
		u, v := s.cell(e.columns[0]), s.cell(e.columns[1])
		if len(s.cells) > usual || len(s.cells) < needed || u == "" || v == "" || u == repeated || e.joined || s.atEnd() {
			var err error
			if u, v, err = e.unusualRow(s, usual); err != nil {
				return errorAt(s.line, "%w", err)
			}
		}
		if e.options.Bipartite && u != "" {
			if u = leftPrefix + u; v != "" {
				v = rightPrefix + v
			}
		}
		if v != "" {
			m.edge(u, v)
		} else if u != "" {
			m.node(u)
			lone.add(s.line, u)
		}
	}
	e.noteRead(s, lone)
	m.fill(e.declared)
	m.resolve(e.builder)
	return s.err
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
func (e *edgeTable) unusualRow(s *scanner, usual int) (u, v string, err error) {
	u, v = s.cell(e.columns[0]), s.cell(e.columns[1])
	header := row{cells: e.header}
	switch {
	case e.header != nil && u == header.cell(e.columns[0]) && v == header.cell(e.columns[1]): // files joined end to end
		return "", "", nil
	case s.atEnd() && (isTotal(s.cells[0]) && (v == "" || isNumber(v)) || s.afterGap && s.filled() == 1 && !isNumber(s.cells[0])):
		e.notes.add("skipped line %d as a footer: %s", s.line, quote(s.raw))
		return "", "", nil
	case e.joined:
		if m := cytoscapeEdge.FindStringSubmatch(u); m != nil {
			return m[1], m[2], nil
		}
		return "", "", fmt.Errorf("%s is not of the form \"source (interaction) target\"", quote(u))
	case u == "":
		return "", "", fmt.Errorf("the edge has no first node: column %s is empty", e.columnName(e.columns[0]))
	case s.width <= max(e.columns[0], e.columns[1]):
		return "", "", fmt.Errorf("%s lacks the edge's second node; if a lone name is a node without edges, give -format adjacency", quote(s.raw))
	case len(s.cells) > usual && !e.sure && !e.mayFollow(s.cells[usual:]):
		return "", "", fmt.Errorf("this row has %d values where %d are expected; quote names that hold the delimiter, or give -format edges to ignore the rest", len(s.cells), usual)
	}
	return u, v, nil
}

// mayFollow reports whether extra cells are a weight or two, rather than the rest of a split name.
func (e *edgeTable) mayFollow(extra []string) bool {
	return len(extra) <= 2 && countIf(extra, isNumber) == len(extra) && (e.header == nil || e.spaced()) || isTag(extra[0])
}

func (e *edgeTable) noteRead(s *scanner, lone loneNames) {
	header := row{cells: e.header}
	for i := range max(len(e.header), widest(e.sample)) {
		switch {
		case slices.Contains(e.columns[:], i):
		case e.header == nil && numericColumn(e.sample, i), hasWord(header.cell(i), weightWords):
			e.weighted = true
		case e.header == nil:
			e.notes.add("read each row's first two values as an edge, and dropped the rest")
		case isCalled(header.cell(i), "type") && valuesOf(e.sample, i)["Directed"]:
			e.directed = true
		}
		if i > 50 {
			break
		}
	}
	e.weighted = e.weighted || len(e.sample) > 0 && strings.Contains(e.sample[0].raw, "'weight':")
	if e.options.Bipartite {
		e.noteTwoKinds(leftPrefix, rightPrefix)
	}
	if lone.count > 0 {
		e.notes.add("read %s with one name as a node without an edge, first %s on line %d", counted(lone.count, "row"), quote(lone.name), lone.line)
	}
	if s.unspaced > 0 && len(e.sample) > 0 && e.options.Comments == "" && (e.header == nil || s.unspaced > e.sample[0].line) {
		e.notes.add("skipped line %d and any like it as a comment; if names start with # or %%, give -comments no", s.unspaced)
	}
}
