package network

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

func (e *edgeTable) useHeader(at int) {
	e.dropTitle(at, &e.notes)
	e.header = slices.Clone(e.sample[0].cells)
	for len(e.header) < e.sample[0].width {
		e.header = append(e.header, "")
	}
	if e.namesRowsAfter(0) {
		e.header = slices.Insert(e.header, 0, "")
	}
	e.drop(1)
}

// takeNamedHeader looks for a header by the names in -columns, or by names
// such as source and target, which may be in the comment above the first row.
func (e *edgeTable) takeNamedHeader(src source) (bool, error) {
	if e.options.Header == "no" {
		return false, nil
	}
	if name, _, _ := strings.Cut(e.options.Columns, ","); name != "" && !isNumber(name) {
		at := slices.IndexFunc(e.sample, func(r row) bool { _, err := columnCalled(name, r.cells, 0); return err == nil })
		e.useHeader(max(0, at))
		return true, e.chooseColumns()
	}
	if at, _, ok := e.findHeader(); ok {
		e.useHeader(at)
		return true, e.chooseColumns()
	}
	above := ""
	for number, line := range lines(src.text) {
		if number >= e.sample[0].line {
			break
		}
		above = line
	}
	comment := newTable(scanner{rest: strings.TrimLeft(above, "#% "), delimiter: e.start.delimiter})
	if _, _, ok := comment.findHeader(); !ok || comment.sample[0].width != e.sample[0].width || e.options.Header == "yes" {
		return false, nil
	}
	// A remark such as "% edges from to" is as likely as a header whose ends come later.
	if columns, _, _ := endColumns(comment.sample[0].cells, plainPair); e.spaced() && columns != [2]int{0, 1} && !counts(e.sample, 0) {
		return false, nil
	}
	e.header = comment.sample[0].cells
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
		if header, err = e.startsWithHeader(); err != nil {
			return err
		}
	}
	if header {
		e.notes.add("read line %d as a header: %s", e.sample[0].line, quote(e.sample[0].raw))
		e.useHeader(0)
	}
	return e.chooseColumns()
}

// takeCounts removes a first line of "nodes", "nodes edges" or "nodes nodes
// edges", or two lines of "nodes" and "edges", if the rest agrees with it.
func (e *edgeTable) takeCounts() (bool, error) {
	first, taken := e.sample[0], 1
	size, ok := wholeNumbers(first.cells)
	if !ok || len(e.sample) < 2 || len(size) > 3 || len(size) == 3 && size[0] != size[1] || size[0] == 0 {
		return false, nil
	}
	if len(size) == 1 && len(e.sample[1].cells) == 1 && len(e.sample) > 2 {
		size, ok = wholeNumbers([]string{first.cells[0], e.sample[1].cells[0]})
		taken = 2
	}
	if !ok {
		return false, nil
	}
	nodes, edges := size[0], size[len(size)-1]
	rows, lowest, highest, s := 0, nodes, 0, e.rows()
	for range taken {
		s.next()
	}
	for ; s.next(); rows++ {
		for _, cell := range s.cells[:min(2, len(s.cells))] {
			n, ok := wholeNumber(cell)
			if lowest, highest = min(lowest, n), max(highest, n); !ok || highest > nodes || len(size) > 1 && rows >= edges {
				return false, nil
			}
		}
	}
	switch {
	case len(size) > 1 && rows != edges && (len(size) == 2 || first.width == e.sample[taken].width), lowest == 0 && highest == nodes:
		return false, nil
	case len(size) > 1 && rows != edges:
		return false, errorAt(first.line, "%d edges are declared but %d follow; the file may be cut short", edges, rows)
	case len(size) == 2 && first.width == e.sample[taken].width && edges <= highest && e.options.Header == "":
		return false, errorAt(first.line, "%s may be an edge, or the counts of nodes and edges; give -header yes for counts or -header no for an edge", quote(first.raw))
	}
	if err := checkDeclared(nodes, e.fileBytes); err != nil {
		return false, errorAt(first.line, "%w", err)
	}
	e.notes.add("read line %d as the size of the graph: %s", first.line, counted(nodes, "node"))
	e.declared = nodes
	e.drop(taken)
	return true, nil
}

func (e *edgeTable) chooseColumns() (err error) {
	width := max(len(e.header), widest(e.sample))
	if e.options.Columns != "" {
		for end, name := range strings.Split(e.options.Columns, ",") {
			if e.columns[end], err = columnCalled(name, e.header, width); err != nil {
				return fmt.Errorf("-columns: %w", err)
			}
		}
		if e.columns[0] == e.columns[1] {
			return errors.New("-columns names one column twice")
		}
		return nil
	}
	if e.header == nil {
		return nil
	}
	for i := range min(width, 200) {
		if values := valuesOf(e.sample, i); !e.sure && countIf(e.header, func(name string) bool { return values[name] && !isNumber(name) }) > max(2, width/2) &&
			!slices.ContainsFunc(e.sample, func(r row) bool { return slices.Equal(r.cells, e.header) }) {
			return fmt.Errorf("column %d repeats the header's names, as in a matrix; a matrix needs them in its first column, and an edge table needs -columns", i+1)
		}
	}
	columns, rank, named := endColumns(e.header, len(endWords))
	// Later columns such as x and y, or start and end, may describe an edge in the first two.
	doubtful := rank >= plainPair && columns[0] > 1 && !hasWord(e.header[columns[0]], headerWords) &&
		!hasWord(e.header[0], notEnds) && overlap(e.sample, 0, 1) && !counts(e.sample, 0)
	if e.columns = columns; !named || doubtful {
		err = e.guessColumns(width)
	}
	if width > 2 && !e.joined {
		e.notes.add("read the edges from the columns %s and %s", e.columnName(e.columns[0]), e.columnName(e.columns[1]))
	}
	return err
}

func (e *edgeTable) columnName(i int) string {
	if i < len(e.header) && e.header[i] != "" {
		return quote(e.header[i])
	}
	return fmt.Sprint(i + 1)
}

// cytoscapeEdge matches the name that Cytoscape's edge table has in place of ends.
var cytoscapeEdge = regexp.MustCompile(`^(.+?) \([^()]+\) (.+)$`)

// guessColumns takes the first two columns after any that numbers the rows,
// unless another two look more like the ends of edges.
func (e *edgeTable) guessColumns(width int) error {
	if at := slices.Index(e.header, "shared name"); at >= 0 && len(e.sample) > 0 && cytoscapeEdge.MatchString(e.sample[0].cell(at)) {
		e.columns, e.joined = [2]int{at, at}, true
		return nil
	}
	first := 0
	if width > 2 && (e.header[0] == "" || isCalled(e.header[0], "unnamed0") || e.header[0] == "#" ||
		isCalled(e.header[0], "id index no nr row edge edgeid link linkid x") && len(valuesOf(e.sample, 0)) == len(e.sample) && overlap(e.sample, 1, 2)) {
		first = 1
	}
	e.columns = [2]int{first, first + 1}
	header := row{cells: e.header}
	if second := header.cell(first + 1); !e.sure && (isCalled(second, weightWords) || isCalled(header.cell(first), nodeHeadings[0]+" id name") && isCalled(second, "label name")) {
		return fmt.Errorf("the columns %s describe nodes, not edges; if two of them hold an edge's ends, name them with -columns", quoteAll(e.header))
	}
	if overlap(e.sample, first, first+1) {
		return nil
	}
	for a := first; a < min(width, 30); a++ {
		for b := a + 1; b < min(width, 30); b++ {
			if overlap(e.sample, a, b) && !hasWord(header.cell(b), weightWords) {
				return fmt.Errorf("it is not clear which of the columns %s hold an edge's ends; name them, as in -columns %d,%d", quoteAll(e.header), a+1, b+1)
			}
		}
	}
	return nil
}
