// Package nodedata reads the cost tables, and the lists of nodes or links, that go with a network.
package nodedata

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
)

var errNotACost = errors.New("is not a finite number of zero or more")

// ReadCosts returns each node's cost from a table of nodes and costs. A node
// that the table lacks costs *fallback, or is an error if fallback is nil.
func ReadCosts(n *network.Network, path string, stdin io.Reader, fallback *float64) (costs []float64, err error) {
	d := newMatcher(n)
	err = d.readList(path, stdin, func(text, delimiter string) error {
		entries, printed, failure := pythonCosts(text)
		switch {
		case !printed:
			costs, err = d.tableCosts(text, delimiter, fallback)
		case failure != nil:
			err = failure
		default:
			costs, err = d.namedCosts(entries, false, false, fallback)
		}
		return err
	},
		func(s table.Sheet) bool { return table.HasWord(s.Name, costHeadings[0]) },
		func(s table.Sheet) bool {
			rows := s.Table().Sample
			return slices.ContainsFunc(rows[:min(table.HeadRows, len(rows))], func(r table.Row) bool { return len(d.costColumns(r)) > 0 })
		})
	return costs, err
}

// AttributeCosts returns each node's cost from an attribute in the graph's
// file. The fallback is as for [ReadCosts].
func AttributeCosts(n *network.Network, name string, fallback *float64) (costs []float64, err error) {
	if n.Options, err = n.Options.Normalised(); err != nil {
		return nil, err
	}
	all := n.Attributes()
	at := slices.Index(all, name)
	if at < 0 {
		at = slices.IndexFunc(all, func(other string) bool { return strings.EqualFold(other, name) })
	}
	switch {
	case len(all) == 0:
		return nil, fmt.Errorf("the nodes have no attribute %s, nor any other; give the costs as a table with -weights", parse.Quote(name))
	case at < 0:
		return nil, fmt.Errorf("the nodes have no attribute %s; they have %s", parse.Quote(name), parse.QuoteAll(all))
	}
	entries := make([]entry, n.Graph.Nodes())
	for v := range entries {
		entries[v].cost = n.Attribute(all[at], evaluator.Node(v))
	}
	d := matcher{Network: n}
	if costs, err = d.costs(entries, d.nodes(), false, fallback); err != nil {
		return nil, fmt.Errorf("attribute %s: %w", parse.Quote(all[at]), err)
	}
	n.Notes = append(n.Notes, d.notes...)
	return costs, nil
}

// costHeadings are the words in the name of a column of costs, the surest first.
var costHeadings = []string{"cost costs kosten coût cout coste costo custo", "price weight weights value"}

// costColumns returns the columns whose headings speak of costs most clearly.
func (d *matcher) costColumns(header table.Row) (columns []int) {
	tests := []func(string) bool{
		func(name string) bool {
			return strings.EqualFold(name, d.Options.CostColumn) && name != "" && !parse.IsNumber(name)
		},
		func(name string) bool { return table.IsCalled(name, costHeadings[0]) },
		func(name string) bool { return table.HasWord(name, costHeadings[0]) },
		func(name string) bool { return table.HasWord(name, costHeadings[1]) },
	}
	for _, test := range tests {
		for i, name := range header.Cells {
			if test(name) {
				columns = append(columns, i)
			}
		}
		if columns != nil {
			break
		}
	}
	return columns
}

// namesIndex reports whether the word before the 0 with which pandas heads a
// Series names its index. It is a misspelt node instead if a node lacks a row.
func (d *matcher) namesIndex(word string, body []table.Row) bool {
	return !d.knows(word) && !parse.IsNumber(word) && len(body) >= min(d.Graph.Nodes(), table.SampleRows-1)
}

// takeCostHeader removes the header and what is above it. Without a heading
// that it knows, that is the last row before the first node that has no number.
func (d *matcher) takeCostHeader(t *table.Table) table.Row {
	at, known := -1, false
	for i, r := range t.Sample[:min(table.HeadRows, len(t.Sample))] {
		isData := slices.ContainsFunc(r.Cells, d.knows)
		hasAmount := slices.ContainsFunc(r.Cells, isAmount)
		named := r.Width > 1 && (slices.ContainsFunc(r.Cells, func(name string) bool { return headingRank(name) >= 0 && !d.knows(name) }) ||
			!hasAmount && len(d.costColumns(r)) > 0 || i == 0 && r.Width == 2 && r.Cell(1) == "0" && (r.Cell(0) == "" || d.namesIndex(r.Cell(0), t.Sample[1:])))
		if !named && isData && (known || d.knows(r.Cell(0))) && (hasAmount || !t.Spaced()) {
			break
		}
		if named || !known && !isData && !hasAmount || !known && r.Filled() == 1 && !isData && at == i-1 {
			at, known = i, named
		}
	}
	if at < 0 {
		return table.Row{}
	}
	header := t.Sample[at]
	if t.NamesRowsAfter(at) {
		header.Cells, header.Width = slices.Insert(header.Cells, 0, ""), header.Width+1
	}
	if header.Width < 2 || at+1 < len(t.Sample) && (t.Spaced() && header.Width != t.Sample[at+1].Width || !known && header.Filled() < 2) {
		t.DropTitle(at+1, &d.notes)
		return table.Row{}
	}
	t.DropTitle(at, &d.notes)
	t.Drop(1)
	return header
}

func (d *matcher) costColumn(header table.Row, rows []table.Row) (int, error) {
	width := max(len(header.Cells), table.Widest(rows))
	if d.Options.CostColumn != "" {
		column, err := table.ColumnCalled(d.Options.CostColumn, header.Cells, width)
		if err != nil {
			return 0, fmt.Errorf("-cost-column: %w", err)
		}
		return column, nil
	}
	columns := d.costColumns(header)
	if columns == nil {
		nodes, _ := d.nodeColumn(header, rows, -1)
		for i := range min(width, table.MaxColumns) {
			index := header.Cells != nil && i == 0 && header.Cell(0) == ""
			if i != nodes && !index && (width == 2 || 2*table.CountIf(rows, func(r table.Row) bool { return isAmount(r.Cell(i)) }) > table.CountIf(rows, func(r table.Row) bool { return r.Cell(i) != "" })) {
				columns = append(columns, i)
			}
		}
	}
	switch {
	case len(columns) == 0:
		return 0, errors.New("found no column of costs; each row should hold a node and its cost")
	case len(columns) > 1:
		return 0, parse.ErrorAt(cmp.Or(header.Line, rows[0].Line), "columns %d and %d could both hold the costs; name one with -cost-column, or quote costs that hold the delimiter", columns[0]+1, columns[1]+1)
	}
	return columns[0], nil
}

func (d *matcher) tableCosts(text, delimiter string, fallback *float64) ([]float64, error) {
	t := d.openList(text, delimiter)
	comments := t.CommentedHeaders(text)
	header := d.takeCostHeader(&t)
	for _, comment := range comments {
		if header.Cells == nil && d.costColumns(comment) != nil && (!t.Spaced() || headingRank(comment.Cell(0)) >= 0) {
			header = comment
		}
	}
	if s := t.Rows(); !s.Next() {
		return nil, cmp.Or(s.Err, errors.New("the table holds no costs; each row should hold a node and its cost"))
	}
	column, err := d.costColumn(header, t.Sample)
	if err != nil {
		return nil, err
	}
	nodeColumn, err := d.nodeColumn(header, t.Sample, column)
	if err != nil {
		return nil, err
	}
	if header.Filled() > 2 {
		d.notes.Add("read the nodes from the column %s and the costs from %s", parse.Quote(header.Cell(nodeColumn)), parse.Quote(header.Cell(column)))
	}
	var entries []entry
	s := t.Rows()
	for s.Next() {
		e := entry{s.Line, s.Cell(nodeColumn), s.Cell(column)}
		switch {
		case slices.Equal(s.Cells, header.Cells):
		case !d.knows(e.name) && (table.IsTotal(e.name) || table.IsTotal(s.Cells[0]) || s.AtEnd() && s.AfterGap && s.Filled() == 1):
			d.notes.Add("skipped line %d as a footer: %s", s.Line, parse.Quote(s.Raw))
		case header.Cells != nil && len(s.Cells) > header.Width, header.Cells == nil && len(s.Cells) > column+1 && isAmount(s.Cells[column+1]) && column > nodeColumn && d.Options.CostColumn == "":
			return nil, e.errorf("%s has too many values; quote names and costs that hold the delimiter", parse.Quote(s.Raw))
		case e.name == "":
			return nil, e.errorf("the row names no node")
		default:
			entries = append(entries, e)
		}
	}
	if s.Err != nil {
		return nil, s.Err
	}
	return d.namedCosts(entries, headsLabels(header.Cell(nodeColumn)), t.Start.Delimiter == ';', fallback)
}

// namedCosts gives each entry's cost to the node that it names.
func (d *matcher) namedCosts(entries []entry, byLabel, semicolons bool, fallback *float64) ([]float64, error) {
	nodes, err := d.resolve(entries, byLabel)
	if err != nil {
		return nil, err
	}
	byNode := make([]entry, d.Graph.Nodes())
	for i, v := range nodes {
		if earlier := byNode[v].line; earlier > 0 {
			return nil, entries[i].errorf("node %s already has a cost on line %d", d.describe(v), earlier)
		}
		byNode[v] = entries[i]
	}
	return d.costs(byNode, d.nodes(), semicolons, fallback)
}

// priced names, for messages, the things that a list of costs is for.
type priced struct {
	noun     string
	label    func(i int) string // for a list of names, which quotes it
	describe func(i int) string
}

func (d *matcher) nodes() priced {
	return priced{
		noun:     "node",
		label:    func(v int) string { return d.Label(evaluator.Node(v)) },
		describe: func(v int) string { return d.describe(evaluator.Node(v)) },
	}
}

// costs reads each entry's cost. Where semicolons separate the cells, a point may group thousands.
func (d *matcher) costs(entries []entry, of priced, semicolons bool, fallback *float64) ([]float64, error) {
	amounts := make([]amount, len(entries))
	var missing []string
	var firstMissing entry
	var unit, shown string
	unsure := -1
	for v, e := range entries {
		if parse.IsMissing(e.cost) {
			if missing = append(missing, of.label(v)); len(missing) == 1 {
				firstMissing = e
			}
			continue
		}
		a, ok := parseAmount(e.cost)
		if unit = cmp.Or(unit, a.unit); !ok {
			return nil, e.errorf("the cost %s of %s %s %w", parse.Quote(e.cost), of.noun, of.describe(v), errNotACost)
		} else if a.unit != "" && a.unit != unit {
			return nil, e.errorf("the cost %s is not in %s, as others are", parse.Quote(e.cost), unit)
		}
		amounts[v], shown = a, cmp.Or(shown, a.decimalMark())
		if unsure < 0 && (strings.Contains(a.digits, ",") || semicolons && strings.Contains(a.digits, ".")) {
			unsure = v
		}
	}
	decimal := cmp.Or(map[string]string{"point": ".", "comma": ","}[d.Options.Decimal], shown)
	switch {
	case decimal == "" && unsure >= 0:
		return nil, entries[unsure].errorf("the mark in the cost %s may be decimal or may group thousands; give -decimal point or -decimal comma", parse.Quote(entries[unsure].cost))
	case len(missing) > 0 && fallback == nil:
		return nil, firstMissing.errorf("no cost for %s: %s; add what is missing, or give -cost-default", parse.Counted(len(missing), of.noun), parse.QuoteAll(missing))
	case len(missing) > 0:
		d.notes.Add("gave the default cost to %s", parse.Counted(len(missing), of.noun))
	}
	costs := make([]float64, len(entries))
	for v, a := range amounts {
		var err error
		if a.digits == "" {
			costs[v] = *fallback
		} else if costs[v], err = a.value(cmp.Or(decimal, ".")); err != nil {
			return nil, entries[v].errorf("the cost %s of %s %s %w", parse.Quote(entries[v].cost), of.noun, of.describe(v), err)
		}
	}
	return costs, nil
}
