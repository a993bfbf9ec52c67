package network

import (
	"errors"
	"slices"
	"strconv"
	"strings"
)

// matrix is a table with a row and a column for each node, or for each of two kinds.
type matrix struct {
	*table
	header   []string // the columns' names, if the first row gives them
	rowNames bool     // the first column names the rows
	size     int      // columns of values
	twoKinds bool
}

// matrixCell reads a value. Sheets mark an edge with x as often as with 1.
func matrixCell(cell string) (edge, ok bool) {
	switch {
	case cell == "0" || cell == "1":
		return cell == "1", true
	case isNumber(cell):
		return !isZero(cell), true
	}
	word := strings.ToLower(cell)
	edge = isOneOf(word, "x true yes")
	return edge, edge || isMissing(cell) || isOneOf(word, "false no inf .")
}

func allValues(rows []row, from int) bool {
	return !slices.ContainsFunc(rows, func(r row) bool {
		return slices.ContainsFunc(r.cells[min(from, len(r.cells)):], func(cell string) bool { _, ok := matrixCell(cell); return !ok })
	})
}

// binary reports whether no value is a number other than 0 and 1.
func binary(rows []row, from int) bool {
	return !slices.ContainsFunc(rows, func(r row) bool {
		return slices.ContainsFunc(r.cells[min(from, len(r.cells)):], func(cell string) bool { return isNumber(cell) && !isZero(cell) && !isOne(cell) })
	})
}

// adjacencyLike tells a square matrix from an edge list that happens to have as many rows as columns.
func adjacencyLike(rows []row, from, size int) bool {
	hollow, symmetric := true, true
	for i, r := range rows {
		edge, _ := matrixCell(r.cell(from + i))
		hollow = hollow && !edge
		for j, other := range rows[:i] {
			symmetric = symmetric && r.cell(from+j) == other.cell(from+i)
		}
	}
	return size > 2 && (hollow || binary(rows, from) || size > 3 && symmetric || size > 5)
}

// matrixLayout returns how the table is a matrix, or nil if it is none.
func (t *table) matrixLayout(o Options, forced bool) (*matrix, error) {
	first, body, width := t.sample[0], t.sample[1:], widest(t.sample)
	if size, ok := wholeNumber(first.cell(0)); ok && len(first.cells) == 1 && size == width && t.count(size+1) == size+1 &&
		allValues(body, 0) && adjacencyLike(body, 0, size) && !slices.ContainsFunc(body, func(r row) bool { return r.width != size }) {
		t.drop(1)
		return &matrix{table: t, size: size}, nil
	}
	if slices.ContainsFunc(body, func(r row) bool { return r.width != width }) && t.spaced() && !forced {
		return nil, nil
	}
	heads := valuesOf(body, 0)
	headed := first.cell(0) == "" && countIf(first.cells, func(name string) bool { return heads[name] && !isNumber(name) }) > 2
	if len(body) > 0 && (headed || allValues(body, 1)) && o.Header != "no" {
		if m, err := t.namedMatrix(o, forced, width); m != nil || err != nil {
			return m, err
		}
	}
	rows := t.count(width + 1)
	even := !slices.ContainsFunc(t.sample, func(r row) bool { return r.width != first.width })
	m := &matrix{table: t, size: width, twoKinds: o.Bipartite}
	switch values := allValues(t.sample, 0); {
	case !even && !forced:
	case len(body) > 0 && (o.Header == "yes" || !values || counts(transposed(first), 0)) && o.Header != "no" && allValues(body, 0) &&
		rows == width+1 && (forced || adjacencyLike(body, 0, width)):
		m.header = first.cells
		return m, nil
	case values && (forced && o.Bipartite || rows == width && (forced || adjacencyLike(t.sample, 0, width))):
		return m, nil
	case !values && allValues(t.sample, 1) && rows == width-1 && (forced || adjacencyLike(t.sample, 1, rows)):
		m.rowNames, m.size = true, rows
		return m, nil
	case values && width > 2 && (len(body) > 1 || o.Bipartite && len(body) > 0) && binary(t.sample, 0):
		if o.Bipartite {
			return m, nil
		}
		return nil, errorAt(first.line, "this matrix has %d columns but not as many rows; if rows and columns are different kinds of node, give -bipartite", width)
	}
	if forced {
		return nil, errors.New("this is not a square matrix of numbers; if rows and columns are different kinds of node, give -bipartite")
	}
	return nil, nil
}

func transposed(r row) []row {
	rows := make([]row, len(r.cells))
	for i := range rows {
		rows[i].cells = r.cells[i : i+1]
	}
	return rows
}

// namedMatrix recognises a matrix with names along the top and down the side.
func (t *table) namedMatrix(o Options, forced bool, width int) (*matrix, error) {
	first, body := t.sample[0], t.sample[1:]
	names := first.cells[1:]
	cornerless := first.cell(0) != "" && first.width+1 == body[0].width
	if cornerless {
		names = first.cells
	}
	onlyNumbers := first.cell(0) != "" && first.numeric() && (!cornerless || len(names) < 3)
	if len(names) < 2 || len(names) < width-1 || onlyNumbers && !forced {
		return nil, nil
	}
	heads := map[string]bool{}
	for _, r := range body {
		heads[canonical(r.cell(0))] = true
	}
	matched := countIf(names, func(name string) bool { return heads[canonical(name)] })
	m := &matrix{table: t, header: names, rowNames: true, size: len(names), twoKinds: o.Bipartite}
	repeats := len(heads) < len(body) && (matched < 3 || first.numeric())
	// A first row with a corner is data if the corner is a node, or if it holds values that name no row.
	isData := !cornerless && first.cell(0) != "" && (heads[first.cells[0]] ||
		allValues(t.sample[:1], 1) && !counts(transposed(row{cells: names}), 0) && matched < len(names))
	if repeats || isData {
		return nil, nil
	}
	square := t.count(len(names)+1) == len(names)+1
	switch {
	case first.numeric() && !forced:
		// pandas numbers the rows and columns of an edge table in the same way.
		if square && (matched == len(names) || len(body) < len(names)) && (len(names) == 2 && binary(body, 1) || adjacencyLike(body, 1, len(names))) {
			return m, nil
		}
		if first.cell(0) != "" || len(names) < 4 || !binary(body, 1) {
			return nil, nil
		}
		if matched > 0 && !o.Bipartite {
			return nil, errorAt(first.line, "this matrix has %d columns but not as many rows; if rows and columns are different kinds of node, give -bipartite", len(names))
		}
	case 2*matched > min(len(names), len(body)) && (first.cell(0) == "" || matched > 2 || square && matched == len(names)):
		return m, nil
	case square && !o.Bipartite && renamedByR(names, body):
		m.header = nil
		m.drop(1)
		return m, nil
	case !forced && (len(names) < 3 && first.cell(0) != "" || !binary(body, 1) && (numericColumn(body, 0) || first.cell(0) != "" && !cornerless)):
		return nil, nil
	case square && !o.Bipartite:
		return nil, errorAt(first.line, "the matrix's rows and columns have different names, such as %s and %s; if they are different kinds of node, give -bipartite",
			quote(body[0].cell(0)), quote(names[0]))
	}
	m.twoKinds = true
	return m, nil
}

// renamedByR reports whether the columns are the rows under the names that R makes: V1, X1 or New.York.
func renamedByR(names []string, body []row) bool {
	for i, r := range body {
		name, spelt := names[i], strings.Join(wordsOf(r.cell(0)), "")
		if made := strings.Join(wordsOf(name), ""); made != spelt && made != "x"+spelt && name != "V"+strconv.Itoa(i+1) && name != "X"+strconv.Itoa(i+1) {
			return false
		}
	}
	return true
}
