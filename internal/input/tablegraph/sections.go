package tablegraph

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
)

// errSecondTable asks for the text to be split, after a row that may start another table.
var errSecondTable = errors.New("the file may hold a second table")

// maxSections bounds the rows that are examined as the start of a table.
const maxSections = 64

// section is one of several tables in a file.
type section struct {
	line, offset int         // of its title, or else of its first row
	rows         []table.Row // its first few hundred
	headed       bool
}

func (s section) body() []table.Row {
	if s.headed {
		return s.rows[1:]
	}
	return s.rows
}

// headerStarts holds the words with which headers start, by first letter and length.
var headerStarts = func() (words [32][16][]string) {
	for word := range strings.FieldsSeq(table.HeaderWords + " node_id nodeid bus participant") {
		words[word[0]%32][len(word)] = append(words[word[0]%32][len(word)], word)
	}
	return words
}()

// startsHeader is quick enough to be asked of every row.
func startsHeader(cell string) bool {
	if cell == "" || len(cell) >= len(headerStarts[0]) {
		return false
	}
	for _, word := range headerStarts[cell[0]%32][len(cell)] {
		if strings.EqualFold(word, cell) {
			return true
		}
	}
	return false
}

// mayStartTable reports whether a row differs from one above it as a table's first row would.
func mayStartTable(r, above table.Row) bool {
	changes := valueKind(r.Cell(1)) != valueKind(above.Cell(1))
	if r.AfterBreak && changes {
		return true
	}
	return (r.AfterBreak || changes || startsHeader(r.Cells[0])) && !slices.ContainsFunc(r.Cells, parse.IsNumber)
}

// valueKind tells whole numbers, other numbers and words apart.
func valueKind(cell string) int {
	if _, whole := parse.WholeNumber(cell); whole {
		return 0
	}
	if parse.IsNumber(cell) {
		return 1
	}
	return 2
}

func sampleMayHoldTables(t *table.Table) bool {
	for i := 1; i < len(t.Sample); i++ {
		if mayStartTable(t.Sample[i], t.Sample[i-1]) {
			return true
		}
	}
	return false
}

// splitTables returns the tables in a text, which t was opened on.
func splitTables(t *table.Table, text string) (sections []section) {
	blocks := splitBlocks(t, text)
	if len(blocks) < 2 {
		return nil
	}
	// A header's words name no node.
	isName := map[string]bool{}
	starts := map[int]bool{}
	for _, b := range blocks {
		isName[b.rows[0].Cell(0)], isName[b.rows[0].Cell(1)], starts[b.rows[0].Line] = false, false, true
	}
	for s := t.Rows(); s.Next(); {
		for _, cell := range s.Cells {
			if _, ok := isName[cell]; ok && cell != "" && !starts[s.Line] {
				isName[cell] = true
			}
		}
	}
	for _, b := range blocks {
		first := b.rows[0]
		b.headed = len(b.rows) > 1 && !isName[first.Cell(0)] && !isName[first.Cell(1)] && !slices.ContainsFunc(first.Cells, parse.IsNumber)
		if last := len(sections) - 1; last < 0 || len(b.rows) > 1 && b.isApartFrom(sections[last]) {
			sections = append(sections, b)
		}
	}
	return sections
}

// splitBlocks cuts the text before each row that may start a table. Titles go
// with the block below them, and a first block of one row is a title too.
func splitBlocks(t *table.Table, text string) (blocks []section) {
	var above table.Row
	var title *section
	for s, offset := t.Rows(), 0; s.Next(); offset = len(text) - len(s.Rest) {
		r, here := s.Row, section{line: s.Line, offset: offset}
		if r.Filled() < 2 {
			if title == nil && !r.Numeric() {
				title = &section{line: here.line, offset: here.offset}
			}
			continue
		}
		if title != nil {
			here, r.AfterBreak, title = *title, true, nil
		}
		if len(blocks) == 0 || mayStartTable(r, above) && (len(blocks) < maxSections || startsHeader(r.Cells[0]) && len(blocks) < 2*maxSections) {
			if len(blocks) == 1 && len(blocks[0].rows) == 1 {
				here, blocks = blocks[0], nil
				here.rows = nil
			}
			blocks = append(blocks, here)
		}
		if last := &blocks[len(blocks)-1]; len(last.rows) < table.SampleRows {
			r.Cells = slices.Clone(r.Cells)
			last.rows = append(last.rows, r)
		}
		above.Cells = append(above.Cells[:0], r.Cells[:2]...)
	}
	return blocks
}

// isApartFrom reports whether a block is a table of its own, and not more of the one above.
func (s section) isApartFrom(above section) bool {
	first, body, before := s.rows[0], s.body(), above.body()
	if slices.Equal(first.Cells, above.rows[0].Cells) { // files joined end to end
		return false
	}
	lists := describesNodes(body, before) || describesNodes(before, body)
	oneEach := len(table.ValuesOf(body, 0)) == len(body) && !table.Overlap(body, 0, 1)
	if !s.headed {
		summary := oneEach && table.NumericColumn(body, 1) && !table.NumericColumn(body, 0) && !slices.ContainsFunc(before, func(r table.Row) bool { return parse.IsNumber(r.Cell(1)) })
		return first.AfterBreak && valueKind(body[0].Cell(1)) != valueKind(before[0].Cell(1)) && (lists || summary)
	}
	if _, _, named := table.EndColumns(first.Cells, table.PlainPair); named || describesNodes(body, before) || startsHeader(first.Cells[0]) && oneEach && len(body) > 2 {
		return true
	}
	if !first.AfterBreak {
		return false
	}
	for column, name := range first.Cells[:min(len(first.Cells), maxPairedColumns)] {
		if !isBlank(name) && table.NumericColumn(body, column) || column < 2 && table.NumericColumn(before, column) {
			return true
		}
	}
	headings := func(r table.Row) bool {
		return table.CountIf(r.Cells, func(name string) bool { return table.HasWord(name, table.HeaderWords) }) > 1
	}
	even := func(rows []table.Row) bool {
		return !slices.ContainsFunc(rows, func(r table.Row) bool { return r.Width != rows[0].Width })
	}
	return lists || headings(first) && !slices.ContainsFunc(before, headings) || above.headed && first.Width != above.rows[0].Width && even(s.rows) && even(above.rows)
}

// describesNodes reports whether rows each give one of the edges' nodes, and something that is no node.
func describesNodes(rows, edges []table.Row) bool {
	ends := table.ValuesOf(edges, 0)
	maps.Copy(ends, table.ValuesOf(edges, 1))
	known := table.CountIf(rows, func(r table.Row) bool { return ends[r.Cell(0)] })
	return len(rows) > 2 && len(table.ValuesOf(rows, 0)) == len(rows) && 2*known > max(len(rows), len(ends)) &&
		!slices.ContainsFunc(rows, func(r table.Row) bool { return ends[r.Cell(1)] })
}

// How surely a section holds edges.
const (
	holdsNodes = iota
	holdsOther
	holdsEdges
	holdsNamedColumns // those of -columns
)

func (s section) content(o network.Options) int {
	var header []string
	if s.headed {
		header = s.rows[0].Cells
	}
	name, _, _ := strings.Cut(o.Columns, ",")
	_, missing := table.ColumnCalled(name, header, 0)
	columns, rank, paired := table.EndColumns(header, len(table.EndWords)-1) // x and y are more often coordinates
	switch {
	case name != "" && missing == nil:
		return holdsNamedColumns
	case paired && (rank < table.PlainPair || columns[0] == 0 || table.Overlap(s.body(), columns[0], columns[1])):
		return holdsEdges
	case s.headed && table.IsCalled(header[0], strings.Join(table.NodeHeadings, " ")) && len(table.ValuesOf(s.body(), 0)) == len(s.body()):
		return holdsNodes
	case table.Overlap(s.body(), 0, 1):
		return holdsEdges
	case len(table.ValuesOf(s.body(), 0)) == len(s.body()):
		return holdsNodes
	}
	return holdsOther
}

// readSections reads the one table that holds edges. A table of the same nodes
// beside it adds those that have no edge.
func readSections(b *network.Builder, src network.Source, t *table.Table, sections []section) (string, error) {
	main, rival := 0, -1
	for i := 1; i < len(sections); i++ {
		if order := cmp.Compare(sections[i].content(src.Options), sections[main].content(src.Options)); order > 0 {
			main, rival = i, -1
		} else if order == 0 && rival < 0 {
			rival = i
		}
	}
	if rival >= 0 {
		return "", parse.ErrorAt(sections[rival].line, "a second table starts here, and it or the one on line %d could hold the edges; save the one that you mean in a file of its own", sections[main].line)
	}
	textOf := func(i int) string {
		if i+1 < len(sections) {
			return src.Text[sections[i].offset:sections[i+1].offset]
		}
		return src.Text[sections[i].offset:]
	}
	own := src
	own.Text = strings.Repeat("\n", src.LineOf(sections[main].offset)-1) + textOf(main)
	format, err := readTable(b, own, false)
	if err != nil {
		return "", err
	}
	for i, s := range sections {
		if i == main {
			continue
		}
		rows := table.New(table.Scanner{Rest: textOf(i), LinesRead: src.LineOf(s.offset) - 1, Delimiter: t.Start.Delimiter})
		if added, ok := addListedNodes(b, &rows, s); ok {
			b.Notes.Add("read the table on line %d as a list of the nodes, with %s that no edge names", s.line, parse.Counted(added, "node"))
		} else {
			b.Notes.Add("skipped the table on line %d, which holds no edges: %s", s.line, parse.Quote(s.rows[0].Raw))
		}
	}
	return format, nil
}

// addListedNodes adds the rest of a section's first column, if that holds most of the graph's nodes.
func addListedNodes(b *network.Builder, t *table.Table, s section) (added int, ok bool) {
	known := make(map[string]bool, len(b.IDs))
	for _, id := range b.IDs {
		known[network.Canonical(id)] = true
	}
	var fresh []string
	listed := 0
	for rows := t.Rows(); rows.Next(); {
		switch name := network.Canonical(rows.Cell(0)); {
		case rows.Line < s.body()[0].Line || name == "" || table.IsTotal(name) || rows.AfterGap && rows.Filled() == 1:
		case known[name]:
			listed++
		default:
			known[name], fresh = true, append(fresh, strings.Clone(name))
		}
	}
	if 2*listed <= len(b.IDs) {
		return 0, false
	}
	b.IDs = append(b.IDs, fresh...)
	return len(fresh), true
}
