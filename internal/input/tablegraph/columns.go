package tablegraph

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
)

func (e *edgeTable) width() int { return max(len(e.header), table.Widest(e.Sample)) }

func (e *edgeTable) chooseColumns() (err error) {
	width := e.width()
	if e.options.Columns != "" {
		for end, name := range strings.Split(e.options.Columns, ",") {
			if e.columns[end], err = table.ColumnCalled(name, e.header, width); err != nil {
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
	for i := range min(width, table.MaxColumns) {
		if values := table.ValuesOf(e.Sample, i); !e.rowsAreEdges && table.CountIf(e.header, func(name string) bool { return values[name] && !parse.IsNumber(name) }) > max(2, width/2) &&
			!slices.ContainsFunc(e.Sample, func(r table.Row) bool { return slices.Equal(r.Cells, e.header) }) {
			return fmt.Errorf("column %d repeats the header's names, as in a matrix; a matrix needs them in its first column, and an edge table needs -columns", i+1)
		}
	}
	columns, rank, named := table.EndColumns(e.header, len(table.EndWords))
	// Later columns such as x and y, or start and end, may describe an edge in the first two.
	doubtful := rank >= table.PlainPair && min(columns[0], columns[1]) > 1 && !table.HasWord(e.header[columns[0]], table.HeaderWords) &&
		!table.HasWord(e.header[0], table.NotEnds) && table.Overlap(e.Sample, 0, 1) && !table.NumbersRows(e.Sample, 0)
	if e.columns = columns; !named || doubtful {
		err = e.guessColumns(width)
	} else if rank > 0 {
		err = e.checkNamedEnds()
	} else {
		err = e.checkSourceColumn()
	}
	if (!named || rank >= table.PlainPair) && !e.joined && !e.endsAreFirst {
		err = cmp.Or(e.checkNominations(), err)
	}
	return err
}

func (e *edgeTable) columnName(i int) string {
	if i < len(e.header) && e.header[i] != "" {
		return parse.Quote(e.header[i])
	}
	return fmt.Sprint(i + 1)
}

// cytoscapeEdge matches the name that Cytoscape's edge table has in place of ends.
var cytoscapeEdge = regexp.MustCompile(`^(.+?) \([^()]+\) (.+)$`)

// guessColumns takes the first two columns after any that numbers the rows,
// unless another two look more like the ends of edges.
func (e *edgeTable) guessColumns(width int) error {
	if at := slices.Index(e.header, "shared name"); at >= 0 && len(e.Sample) > 0 && cytoscapeEdge.MatchString(e.Sample[0].Cell(at)) {
		e.columns, e.joined = [2]int{at, at}, true
		return nil
	}
	first := 0
	if width > 2 && (e.header[0] == "" || table.IsCalled(e.header[0], "unnamed0") || e.header[0] == "#" ||
		table.IsCalled(e.header[0], "id index no nr row edge edgeid link linkid x") && len(table.ValuesOf(e.Sample, 0)) == len(e.Sample) && table.Overlap(e.Sample, 1, 2)) {
		first = 1
	}
	e.columns = [2]int{first, first + 1}
	header := table.Row{Cells: e.header}
	if second := header.Cell(first + 1); !e.rowsAreEdges && (table.IsCalled(second, weightWords) || table.IsCalled(header.Cell(first), table.NodeHeadings[0]+" id name") && table.IsCalled(second, "label name")) {
		return fmt.Errorf("the columns %s describe nodes, not edges; if two of them hold an edge's ends, name them with -columns", parse.QuoteAll(e.header))
	}
	if err := e.checkGuessedEnds(); err != nil || table.Overlap(e.Sample, first, first+1) {
		return err
	}
	for a := first; a < min(width, maxPairedColumns); a++ {
		for b := a + 1; b < min(width, maxPairedColumns); b++ {
			if table.Overlap(e.Sample, a, b) && !table.HasWord(header.Cell(b), weightWords) {
				return e.columnDoubt("it is not clear which of the columns "+parse.QuoteAll(e.header)+" hold an edge's ends", [2]int{a, b}, e.columns)
			}
		}
	}
	return nil
}
