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

// nominations is a table with a header whose rows each give a node and those
// that it names, as surveys do: name, friend1, friend2.
type nominations struct {
	node      int
	columns   []int
	separator string // between several names in one cell
}

// nominationWords head columns of nodes that another has named.
const nominationWords = "friend friends nomination nom nominee neighbor neighbour alter contact partner choice peer advisor adviser colleague target to connection"

// findNominations returns how the table is one of nominations, or nil if it is none.
func findNominations(t *table.Table, header []string) *nominations {
	p := newProfiles(t.Sample, true)
	series := numberedHeadings(header)
	for node := range p.columns {
		if series == nil {
			if n := unnumberedNominations(p, header, node); n != nil {
				return n
			}
		} else if node < series[0] && namesSeries(p, header, node, series) {
			return &nominations{node: node, columns: series}
		}
	}
	// Three columns such as author1, author2 and author3 cannot be an edge's two ends.
	if len(series) > 2 && (p.mayBeEnds([2]int{series[0], series[2]}) || p.column(series[2]).words() && (table.Overlap(p.rows, series[0], series[1]) || table.Overlap(p.rows, series[0], series[2]))) {
		if series[0] == 0 {
			return &nominations{columns: series[1:]}
		}
		if _, _, paired := table.EndColumns(header[:series[0]], len(table.EndWords)); !paired {
			return &nominations{columns: series}
		}
	}
	return nil
}

// namesSeries reports whether a column holds the nodes that name those in a series of columns.
func namesSeries(p profiles, header []string, node int, series []int) bool {
	own, named := p.columns[node], profile{values: map[string]bool{}}
	for _, column := range series {
		maps.Copy(named.values, p.column(column).values)
	}
	shared, distinct := own.shared(named), 2*len(own.values) > own.filled
	telling := table.HasWord(header[series[0]], nominationWords)
	personal := table.IsCalled(header[node], "name ego respondent student person node")
	switch {
	case own.words():
		return shared > 0 && (distinct || telling || len(series) > 2) || telling && distinct && personal
	case header[node] == "" || table.HasWord(header[node], "edge link row index unnamed") || table.HasWord(header[series[0]], weightWords):
		return false
	case personal && telling:
		return shared > 0
	}
	// A column of numbers before node1 and node2 is more often the edges' own.
	return distinct && 2*shared > len(own.values) && (telling || len(series) > 2 || !table.NumbersRows(p.rows, node) && !table.HasWord(header[series[0]], "node vertex bus end"))
}

// unnumberedNominations finds a column of distinct names that come again in
// several later columns, or several to a cell.
func unnumberedNominations(p profiles, header []string, node int) *nominations {
	own := p.columns[node]
	if len(own.values) < len(p.rows) || own.measures() {
		return nil
	}
	n := &nominations{node: node}
	for column := node + 1; column < len(p.columns); column++ {
		for _, separator := range []string{";", "|", ",", " "} {
			lists := table.CountIf(p.rows, func(r table.Row) bool {
				names := splitNames(r.Cell(column), separator)
				return len(names) > 1 && !own.values[r.Cell(column)] && (own.words() || len(names) > 2 || !parse.IsNumber(r.Cell(column))) &&
					table.CountIf(names, func(name string) bool { return own.values[name] }) > 1
			})
			if lists > 0 && 5*lists >= len(p.rows) {
				return &nominations{node, []int{column}, separator}
			}
		}
		if other := p.columns[column]; other.filled > 0 && 2*own.shared(other) >= len(other.values) && 2*p.loops([2]int{node, column}) < len(p.rows) &&
			(own.words() || p.mayBeEnds([2]int{node, column}) && p.loops([2]int{node, column}) == 0 && !table.HasWord(table.Row{Cells: header}.Cell(column), weightWords)) {
			n.columns = append(n.columns, column)
		}
	}
	// Two columns of numbers after a row's number are an edge's ends.
	if len(n.columns) < 2 || len(n.columns) == 2 && !own.words() {
		return nil
	}
	return n
}

// splitNames takes apart a cell such as "a; b" or "['a', 'b']".
func splitNames(cell, separator string) []string {
	if separator == "" {
		return []string{cell}
	}
	names := strings.Split(strings.Trim(cell, "[]{}"), separator)
	for i, name := range names {
		names[i] = unquoted(name)
	}
	return names
}

// numberedHeadings returns the first run of columns whose headings differ only
// in a number that counts from 0 or 1.
func numberedHeadings(header []string) []int {
	series := map[string][]int{}
	var stems []string
	for column, heading := range header[:min(len(header), table.MaxColumns)] {
		words := table.WordsOf(heading)
		for i, word := range slices.Backward(words) {
			if n, ok := parse.WholeNumber(word); ok && len(words) > 1 {
				stem := strings.Join(slices.Delete(slices.Clone(words), i, i+1), " ")
				if count := len(series[stem]); n == count || n == count+1 {
					series[stem], stems = append(series[stem], column), append(stems, stem)
				}
				break
			}
		}
	}
	stems = slices.DeleteFunc(stems, func(stem string) bool { return len(series[stem]) < 2 })
	if len(stems) == 0 {
		return nil
	}
	return series[stems[max(0, slices.IndexFunc(stems, func(stem string) bool { return table.HasWord(stem, nominationWords) }))]]
}

// checkNominations stops at a table whose rows may each hold several edges.
func (e *edgeTable) checkNominations() error {
	n := findNominations(e.Table, e.header)
	if n == nil {
		return nil
	}
	cause := fmt.Sprintf("each row may be one edge, or may join the node in the column %s to several", e.columnName(n.node))
	return newDoubt(cause, network.Options{Format: "adjacency", Header: "yes"}, e.columnFlags(e.columns))
}

// headsLists reports whether the first row of an adjacency list is a header.
func headsLists(t *table.Table) bool {
	first, body := t.Sample[0], t.Sample[1:]
	if len(body) == 0 || len(first.Cells) < 2 || slices.ContainsFunc(first.Cells, parse.IsNumber) {
		return false
	}
	shapes := map[string]bool{}
	for _, r := range body {
		for _, cell := range r.Cells {
			shapes[shapeOf(cell)] = true
		}
	}
	if slices.ContainsFunc(first.Cells, func(name string) bool { return name != "" && shapes[shapeOf(name)] }) {
		return false
	}
	heading := func(name string) bool { return table.HasWord(name, table.HeaderWords+" friends neighbors neighbours") }
	return table.NumericColumn(body, 0) || numberedHeadings(first.Cells) != nil || table.CountIf(first.Cells, heading) > 1
}

// readHeadedLists reads an adjacency list below a header. Where the header and
// the values show which columns hold nodes, it drops the others.
func (e *edgeTable) readHeadedLists() error {
	n := findNominations(e.Table, e.header)
	if n == nil {
		return readAdjacency(e.Builder, e.Table, 0)
	}
	var headings []string
	for _, column := range n.columns {
		headings = append(headings, table.Row{Cells: e.header}.Cell(column))
	}
	e.Notes.Add("joined the node in the column %s to those in %s", e.columnName(n.node), parse.QuoteAll(headings))
	m, s := network.NewNamedEdges(0), e.Rows()
	for s.Next() {
		node := s.Cell(n.node)
		switch {
		case s.AtEnd() && table.IsTotal(s.Cells[0]):
			e.Notes.Add("skipped line %d as a footer: %s", s.Line, parse.Quote(s.Raw))
			continue
		case node == "":
			return parse.ErrorAt(s.Line, "the row has no first node")
		case len(s.Cells) > len(e.header):
			return parse.ErrorAt(s.Line, "this row has %d values and the header has %d", len(s.Cells), len(e.header))
		}
		m.Node(node)
		for _, column := range n.columns {
			for _, name := range splitNames(s.Cell(column), n.separator) {
				if name != "" {
					m.Edge(node, name)
				}
			}
		}
	}
	m.AddTo(e.Builder)
	e.Mirrored = true
	return s.Err
}
