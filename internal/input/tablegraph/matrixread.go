package tablegraph

import (
	"fmt"
	"strconv"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
)

// skippedColumn marks a column of totals or remarks.
const skippedColumn evaluator.Node = -1

func (m *matrix) read(b *network.Builder) error {
	s, rowsAs := m.Rows(), ""
	if m.twoKinds {
		rowsAs = network.RowPrefix
		b.NoteTwoKinds(network.RowPrefix, network.ColumnPrefix)
	}
	if m.header != nil {
		s.Next()
	} else if !m.rowNames {
		b.Notes.Add("the matrix has no names, so its nodes are numbered from 1")
	}
	columns, byName, err := m.declareColumns(b)
	if err != nil {
		return parse.ErrorAt(s.Line, "%w", err)
	}
	seen := map[evaluator.Node]bool{}
	for s.Next() {
		name, cells := m.name(len(seen)), s.Cells
		if m.rowNames {
			name, cells = cells[0], cells[1:]
		}
		u, known := byName[network.Canonical(name)]
		switch {
		case !known && table.IsTotal(name):
			b.Notes.Add("skipped line %d as a footer: %s", s.Line, parse.Quote(s.Raw))
			continue
		case !known && len(byName) > 0 && name != "":
			return parse.ErrorAt(s.Line, "no column is called %s, as this row is; if rows and columns are different kinds of node, give -bipartite", parse.Quote(name))
		case !known:
			u = b.Node(rowsAs + name)
		}
		switch {
		case name == "" || seen[u]:
			return parse.ErrorAt(s.Line, "the row's name %s is empty or repeated", parse.Quote(name))
		case len(cells) > m.size || m.Spaced() && len(cells) < m.size:
			return parse.ErrorAt(s.Line, "this row has %s and the matrix has %d columns; if it is no matrix, give -format", parse.Counted(len(cells), "value"), m.size)
		}
		seen[u] = true
		for i, cell := range cells {
			switch edge, ok := matrixCell(cell); {
			case columns[i] == skippedColumn:
			case !ok:
				return parse.ErrorAt(s.Line, "%s is not a number", parse.Quote(cell))
			case edge:
				b.Edge(u, columns[i])
				b.WeighLast(cell, s.Line)
				b.Weighted = b.Weighted || cell != "1" && parse.IsNumber(cell) && !parse.IsOne(cell)
			}
		}
	}
	if !m.twoKinds {
		if len(seen) < len(b.IDs) {
			b.Notes.Add("the matrix has a row for only %d of its %d columns; check that it is complete", len(seen), len(b.IDs))
		}
		_, b.Directed = b.OneWay()
		b.Mirrored = true
	}
	return s.Err
}

// declareColumns returns each column's node, and those by name that rows must share.
func (m *matrix) declareColumns(b *network.Builder) (columns []evaluator.Node, byName map[string]evaluator.Node, err error) {
	columns, byName = make([]evaluator.Node, m.size), map[string]evaluator.Node{}
	heads := table.ValuesOf(m.Sample[1:], 0)
	for i := range columns {
		name := m.name(i)
		remark := func(r table.Row) bool { _, ok := matrixCell(r.Cell(i + 1)); return !ok }
		switch {
		case m.header == nil && m.rowNames && !m.twoKinds:
			columns[i] = evaluator.Node(i) // the rows will name them
		case m.header != nil && m.rowNames && (table.IsTotal(name) && i == m.size-1 || !heads[name] && 2*table.CountIf(m.Sample[1:], remark) >= len(m.Sample)):
			columns[i] = skippedColumn
			b.Notes.Add("skipped the column %s, which is no node", parse.Quote(name))
		case m.twoKinds:
			columns[i], err = b.Declare(network.ColumnPrefix + name)
		default:
			columns[i], err = b.Declare(name)
			byName[network.Canonical(name)] = columns[i]
		}
		if err != nil {
			return nil, nil, err
		}
	}
	return columns, byName, nil
}

func (m *matrix) name(i int) string {
	if i < len(m.header) {
		return m.header[i]
	}
	return strconv.Itoa(i + 1)
}

// checkEdgeTable stops if what has a matrix's shape has an edge table's values.
func (m *matrix) checkEdgeTable() error {
	body, from := m.Sample, 0
	if m.header != nil {
		body = body[1:]
	}
	if m.rowNames {
		from = 1
	}
	heads := table.ValuesOf(body, 0)
	named := m.rowNames && 2*table.CountIf(m.header, func(name string) bool { return heads[name] && !parse.IsNumber(name) }) > m.size
	if zeroDiagonal, symmetric := diagonalAndSymmetry(body, from); named || binary(body, from) || !m.twoKinds && (zeroDiagonal || symmetric) {
		return nil
	}
	p := newProfiles(body, true)
	pair, next := [2]int{from, from + 1}, [2]int{from + 1, from + 2}
	if _, numbered := rises(body, from); numbered && p.mayBeEnds(next) {
		pair = next
	}
	if !p.mayBeEnds(pair) && !p.isNumberedGraph(pair) || 4*p.distinct(pair) < 3*len(body) {
		return nil
	}
	asEdges := network.Options{Columns: fmt.Sprintf("%d,%d", pair[0]+1, pair[1]+1)}
	return newDoubt("this may be a matrix, or a table with an edge in each row", asEdges, network.Options{Format: "matrix"})
}
