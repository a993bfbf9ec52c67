package network

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

var errNotACost = errors.New("is not a finite number of zero or more")

// ReadCosts returns each node's cost from a table of nodes and costs. A node
// that the table lacks costs *fallback, or is an error if fallback is nil.
func (n *Network) ReadCosts(path string, stdin io.Reader, fallback *float64) (costs []float64, err error) {
	d := n.directory()
	err = d.readList(path, stdin, func(text, delimiter string) error {
		costs, err = d.tableCosts(d.openList(text, delimiter), fallback)
		return err
	},
		func(s sheet) bool { return hasWord(s.name, costHeadings[0]) },
		func(s sheet) bool {
			rows := s.table().sample
			return slices.ContainsFunc(rows[:min(headRows, len(rows))], func(r row) bool { return len(d.costColumns(r)) > 0 })
		})
	return costs, err
}

// AttributeCosts returns each node's cost from an attribute in the graph's
// file. The fallback is as for [Network.ReadCosts].
func (n *Network) AttributeCosts(name string, fallback *float64) (costs []float64, err error) {
	if n.options, err = n.options.normalised(); err != nil {
		return nil, err
	}
	all := n.Attributes()
	at := slices.Index(all, name)
	if at < 0 {
		at = slices.IndexFunc(all, func(other string) bool { return strings.EqualFold(other, name) })
	}
	switch {
	case len(all) == 0:
		return nil, fmt.Errorf("the nodes have no attribute %s, nor any other; give the costs as a table with -weights", quote(name))
	case at < 0:
		return nil, fmt.Errorf("the nodes have no attribute %s; they have %s", quote(name), quoteAll(all))
	}
	entries := make([]entry, n.Graph.Nodes())
	for v := range entries {
		entries[v].cost = n.Attribute(all[at], evaluator.Node(v))
	}
	d := directory{Network: n}
	if costs, err = d.costs(entries, false, fallback); err != nil {
		return nil, fmt.Errorf("attribute %s: %w", quote(all[at]), err)
	}
	n.Notes = append(n.Notes, d.notes...)
	return costs, nil
}

// costHeadings are the words in the name of a column of costs, the surest first.
var costHeadings = []string{"cost costs kosten coût cout coste costo custo", "price weight weights value"}

// costColumns returns the columns whose headings speak of costs most clearly.
func (d *directory) costColumns(header row) (columns []int) {
	tests := []func(string) bool{
		func(name string) bool {
			return strings.EqualFold(name, d.options.CostColumn) && name != "" && !isNumber(name)
		},
		func(name string) bool { return isCalled(name, costHeadings[0]) },
		func(name string) bool { return hasWord(name, costHeadings[0]) },
		func(name string) bool { return hasWord(name, costHeadings[1]) },
	}
	for _, test := range tests {
		for i, name := range header.cells {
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

// takeCostHeader removes the header and what is above it. Without a heading
// that it knows, that is the last row before the first node that has no number.
func (d *directory) takeCostHeader(t *table) row {
	at, known := -1, false
	for i, r := range t.sample[:min(headRows, len(t.sample))] {
		isData := slices.ContainsFunc(r.cells, d.knows)
		hasAmount := slices.ContainsFunc(r.cells, isAmount)
		named := r.width > 1 && (slices.ContainsFunc(r.cells, func(name string) bool { return headingRank(name) >= 0 && !d.knows(name) }) ||
			!hasAmount && len(d.costColumns(r)) > 0 || i == 0 && r.cell(0) == "" && r.cell(1) == "0")
		if !named && isData && (known || d.knows(r.cell(0))) && (hasAmount || !t.spaced()) {
			break
		}
		if named || !known && !isData && !hasAmount || !known && r.filled() == 1 && !isData && at == i-1 {
			at, known = i, named
		}
	}
	if at < 0 {
		return row{}
	}
	header := t.sample[at]
	if t.namesRowsAfter(at) {
		header.cells, header.width = slices.Insert(header.cells, 0, ""), header.width+1
	}
	if header.width < 2 || at+1 < len(t.sample) && (t.spaced() && header.width != t.sample[at+1].width || !known && header.filled() < 2) {
		t.dropTitle(at+1, &d.notes)
		return row{}
	}
	t.dropTitle(at, &d.notes)
	t.drop(1)
	return header
}

func (d *directory) costColumn(header row, rows []row) (int, error) {
	width := max(len(header.cells), widest(rows))
	if d.options.CostColumn != "" {
		column, err := columnCalled(d.options.CostColumn, header.cells, width)
		if err != nil {
			return 0, fmt.Errorf("-cost-column: %w", err)
		}
		return column, nil
	}
	columns := d.costColumns(header)
	if columns == nil {
		nodes, _ := d.nodeColumn(header, rows, -1)
		for i := range min(width, 200) {
			index := header.cells != nil && i == 0 && header.cell(0) == ""
			if i != nodes && !index && (width == 2 || 2*countIf(rows, func(r row) bool { return isAmount(r.cell(i)) }) > countIf(rows, func(r row) bool { return r.cell(i) != "" })) {
				columns = append(columns, i)
			}
		}
	}
	switch {
	case len(columns) == 0:
		return 0, errors.New("found no column of costs; each row should hold a node and its cost")
	case len(columns) > 1:
		return 0, errorAt(cmp.Or(header.line, rows[0].line), "columns %d and %d could both hold the costs; name one with -cost-column, or quote costs that hold the delimiter", columns[0]+1, columns[1]+1)
	}
	return columns[0], nil
}

func (d *directory) tableCosts(t table, fallback *float64) ([]float64, error) {
	header := d.takeCostHeader(&t)
	if s := t.rows(); !s.next() {
		return nil, cmp.Or(s.err, errors.New("the table holds no costs; each row should hold a node and its cost"))
	}
	column, err := d.costColumn(header, t.sample)
	if err != nil {
		return nil, err
	}
	nodeColumn, err := d.nodeColumn(header, t.sample, column)
	if err != nil {
		return nil, err
	}
	if header.filled() > 2 {
		d.notes.add("read the nodes from the column %s and the costs from %s", quote(header.cell(nodeColumn)), quote(header.cell(column)))
	}
	var entries []entry
	s := t.rows()
	for s.next() {
		e := entry{s.line, s.cell(nodeColumn), s.cell(column)}
		switch {
		case slices.Equal(s.cells, header.cells):
		case !d.knows(e.name) && (isTotal(e.name) || isTotal(s.cells[0]) || s.atEnd() && s.afterGap && s.filled() == 1):
			d.notes.add("skipped line %d as a footer: %s", s.line, quote(s.raw))
		case header.cells != nil && len(s.cells) > header.width, header.cells == nil && len(s.cells) > column+1 && isAmount(s.cells[column+1]) && column > nodeColumn && d.options.CostColumn == "":
			return nil, e.errorf("%s has too many values; quote names and costs that hold the delimiter", quote(s.raw))
		case e.name == "":
			return nil, e.errorf("the row names no node")
		default:
			entries = append(entries, e)
		}
	}
	nodes, err := d.resolve(entries, headsLabels(header.cell(nodeColumn)))
	if err = cmp.Or(s.err, err); err != nil {
		return nil, err
	}
	byNode := make([]entry, d.Graph.Nodes())
	for i, v := range nodes {
		if earlier := byNode[v].line; earlier > 0 {
			return nil, entries[i].errorf("node %s already has a cost on line %d", d.describe(v), earlier)
		}
		byNode[v] = entries[i]
	}
	return d.costs(byNode, t.start.delimiter == ';', fallback)
}

// costs reads an entry for each node. In a continental file, a point may group thousands.
func (d *directory) costs(entries []entry, continental bool, fallback *float64) ([]float64, error) {
	amounts := make([]amount, len(entries))
	var missing []string
	var unit, shown string
	unsure := -1
	for v, e := range entries {
		if isMissing(e.cost) {
			missing = append(missing, d.Label(evaluator.Node(v)))
			continue
		}
		a, ok := parseAmount(e.cost)
		if unit = cmp.Or(unit, a.unit); !ok {
			return nil, e.errorf("the cost %s of node %s %w", quote(e.cost), d.describe(evaluator.Node(v)), errNotACost)
		} else if a.unit != "" && a.unit != unit {
			return nil, e.errorf("the cost %s is not in %s, as others are", quote(e.cost), unit)
		}
		amounts[v], shown = a, cmp.Or(shown, a.decimalMark())
		if unsure < 0 && (strings.Contains(a.digits, ",") || continental && strings.Contains(a.digits, ".")) {
			unsure = v
		}
	}
	decimal := cmp.Or(map[string]string{"point": ".", "comma": ","}[d.options.Decimal], shown)
	switch {
	case decimal == "" && unsure >= 0:
		return nil, entries[unsure].errorf("the mark in the cost %s may be decimal or may group thousands; give -decimal point or -decimal comma", quote(entries[unsure].cost))
	case len(missing) > 0 && fallback == nil:
		return nil, fmt.Errorf("no cost for %s: %s; add what is missing, or give -cost-default", counted(len(missing), "node"), quoteAll(missing))
	case len(missing) > 0:
		d.notes.add("gave the default cost to %s", counted(len(missing), "node"))
	}
	costs := make([]float64, len(entries))
	for v, a := range amounts {
		var err error
		if a.digits == "" {
			costs[v] = *fallback
		} else if costs[v], err = a.value(cmp.Or(decimal, ".")); err != nil {
			return nil, entries[v].errorf("the cost %s of node %s %w", quote(entries[v].cost), d.describe(evaluator.Node(v)), err)
		}
	}
	return costs, nil
}
