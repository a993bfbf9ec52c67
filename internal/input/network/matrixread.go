package network

import (
	"strconv"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// noNode marks a column of totals or remarks.
const noNode evaluator.Node = -1

func (m *matrix) read(b *builder) error {
	s, rowsAs := m.rows(), ""
	if m.twoKinds {
		rowsAs = rowPrefix
		b.noteTwoKinds(rowPrefix, columnPrefix)
	}
	if m.header != nil {
		s.next()
	} else if !m.rowNames {
		b.notes.add("the matrix has no names, so its nodes are numbered from 1")
	}
	columns, byName, err := m.declareColumns(b)
	if err != nil {
		return errorAt(s.line, "%w", err)
	}
	seen := map[evaluator.Node]bool{}
	for s.next() {
		name, cells := m.name(len(seen)), s.cells
		if m.rowNames {
			name, cells = cells[0], cells[1:]
		}
		u, known := byName[canonical(name)]
		switch {
		case !known && isTotal(name):
			b.notes.add("skipped line %d as a footer: %s", s.line, quote(s.raw))
			continue
		case !known && len(byName) > 0 && name != "":
			return errorAt(s.line, "no column is called %s, as this row is; if rows and columns are different kinds of node, give -bipartite", quote(name))
		case !known:
			u = b.node(rowsAs + name)
		}
		switch {
		case name == "" || seen[u]:
			return errorAt(s.line, "the row's name %s is empty or repeated", quote(name))
		case len(cells) > m.size || m.spaced() && len(cells) < m.size:
			return errorAt(s.line, "this row has %s and the matrix has %d columns; if it is no matrix, give -format", counted(len(cells), "value"), m.size)
		}
		seen[u] = true
		for i, cell := range cells {
			switch edge, ok := matrixCell(cell); {
			case columns[i] == noNode:
			case !ok:
				return errorAt(s.line, "%s is not a number", quote(cell))
			case edge:
				b.edge(u, columns[i])
				b.weighted = b.weighted || cell != "1" && isNumber(cell) && !isOne(cell)
			}
		}
	}
	if !m.twoKinds {
		if len(seen) < len(b.ids) {
			b.notes.add("the matrix has a row for only %d of its %d columns; check that it is complete", len(seen), len(b.ids))
		}
		_, b.directed = oneWay(b.edges)
		b.mirrored = true
	}
	return s.err
}

// declareColumns returns each column's node, and those by name that rows must share.
func (m *matrix) declareColumns(b *builder) (columns []evaluator.Node, byName map[string]evaluator.Node, err error) {
	columns, byName = make([]evaluator.Node, m.size), map[string]evaluator.Node{}
	heads := valuesOf(m.sample[1:], 0)
	for i := range columns {
		name := m.name(i)
		remark := func(r row) bool { _, ok := matrixCell(r.cell(i + 1)); return !ok }
		switch {
		case m.header == nil && m.rowNames && !m.twoKinds:
			columns[i] = evaluator.Node(i) // the rows will name them
		case m.header != nil && m.rowNames && (isTotal(name) && i == m.size-1 || !heads[name] && 2*countIf(m.sample[1:], remark) >= len(m.sample)):
			columns[i] = noNode
			b.notes.add("skipped the column %s, which is no node", quote(name))
		case m.twoKinds:
			columns[i], err = b.declare(columnPrefix + name)
		default:
			columns[i], err = b.declare(name)
			byName[canonical(name)] = columns[i]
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
