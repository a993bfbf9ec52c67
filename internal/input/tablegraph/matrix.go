package tablegraph

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
)

// matrix is a table with a row and a column for each node, or for each of two kinds.
type matrix struct {
	*table.Table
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
	case parse.IsNumber(cell):
		return !parse.IsZero(cell), true
	}
	word := strings.ToLower(cell)
	edge = parse.IsOneOf(word, "x true yes")
	return edge, edge || parse.IsMissing(cell) || parse.IsOneOf(word, "false no inf .")
}

func allValues(rows []table.Row, from int) bool {
	return !slices.ContainsFunc(rows, func(r table.Row) bool {
		return slices.ContainsFunc(r.Cells[min(from, len(r.Cells)):], func(cell string) bool { _, ok := matrixCell(cell); return !ok })
	})
}

// binary reports whether no value is a number other than 0 and 1.
func binary(rows []table.Row, from int) bool {
	return !slices.ContainsFunc(rows, func(r table.Row) bool {
		return slices.ContainsFunc(r.Cells[min(from, len(r.Cells)):], func(cell string) bool { return parse.IsNumber(cell) && !parse.IsZero(cell) && !parse.IsOne(cell) })
	})
}

// adjacencyLike tells a square matrix from an edge list that happens to have as many rows as columns.
func adjacencyLike(rows []table.Row, from, size int) bool {
	zeroDiagonal, symmetric := diagonalAndSymmetry(rows, from)
	return size > 2 && (zeroDiagonal || binary(rows, from) || size > 3 && symmetric || size > 5)
}

func diagonalAndSymmetry(rows []table.Row, from int) (zeroDiagonal, symmetric bool) {
	zeroDiagonal, symmetric = true, true
	for i, r := range rows {
		edge, _ := matrixCell(r.Cell(from + i))
		zeroDiagonal = zeroDiagonal && !edge
		for j, other := range rows[:i] {
			symmetric = symmetric && r.Cell(from+j) == other.Cell(from+i)
		}
	}
	return zeroDiagonal, symmetric
}

// matrixLayout returns how the table is a matrix, or nil if it is none.
func matrixLayout(t *table.Table, o network.Options, forced bool) (*matrix, error) {
	first, body, width := t.Sample[0], t.Sample[1:], table.Widest(t.Sample)
	if size, ok := parse.WholeNumber(first.Cell(0)); ok && len(first.Cells) == 1 && size == width && t.Count(size+1) == size+1 &&
		allValues(body, 0) && adjacencyLike(body, 0, size) && !slices.ContainsFunc(body, func(r table.Row) bool { return r.Width != size }) {
		t.Drop(1)
		return &matrix{Table: t, size: size}, nil
	}
	if slices.ContainsFunc(body, func(r table.Row) bool { return r.Width != width }) && t.Spaced() && !forced {
		return nil, nil
	}
	heads := table.ValuesOf(body, 0)
	headed := first.Cell(0) == "" && table.CountIf(first.Cells, func(name string) bool { return heads[name] && !parse.IsNumber(name) }) > 2
	if len(body) > 0 && (headed || allValues(body, 1)) && o.Header != "no" {
		if m, err := namedMatrix(t, o, forced, width); m != nil || err != nil {
			return m, err
		}
	}
	rows := t.Count(width + 1)
	even := !slices.ContainsFunc(t.Sample, func(r table.Row) bool { return r.Width != first.Width })
	m := &matrix{Table: t, size: width, twoKinds: o.Bipartite}
	switch values := allValues(t.Sample, 0); {
	case !even && !forced:
	case len(body) > 0 && (o.Header == "yes" || !values || table.NumbersRows(transposed(first), 0)) && o.Header != "no" && allValues(body, 0) &&
		rows == width+1 && (forced || adjacencyLike(body, 0, width)):
		m.header = first.Cells
		return m, nil
	case values && (forced && o.Bipartite || rows == width && (forced || adjacencyLike(t.Sample, 0, width))):
		return m, nil
	case !values && allValues(t.Sample, 1) && rows == width-1 && (forced || adjacencyLike(t.Sample, 1, rows)):
		m.rowNames, m.size = true, rows
		return m, nil
	case values && width > 2 && (len(body) > 1 || o.Bipartite && len(body) > 0) && binary(t.Sample, 0):
		if o.Bipartite {
			return m, nil
		}
		return nil, parse.ErrorAt(first.Line, "this matrix has %d columns but not as many rows; if rows and columns are different kinds of node, give -bipartite", width)
	}
	if forced {
		return nil, errors.New("this is not a square matrix of numbers; if rows and columns are different kinds of node, give -bipartite")
	}
	return nil, nil
}

func transposed(r table.Row) []table.Row {
	rows := make([]table.Row, len(r.Cells))
	for i := range rows {
		rows[i].Cells = r.Cells[i : i+1]
	}
	return rows
}

// namedMatrix recognises a matrix with names along the top and down the side.
func namedMatrix(t *table.Table, o network.Options, forced bool, width int) (*matrix, error) {
	first, body := t.Sample[0], t.Sample[1:]
	names := first.Cells[1:]
	cornerless := first.Cell(0) != "" && first.Width+1 == body[0].Width
	if cornerless {
		names = first.Cells
	}
	onlyNumbers := first.Cell(0) != "" && first.Numeric() && (!cornerless || len(names) < 3)
	if len(names) < 2 || len(names) < width-1 || onlyNumbers && !forced {
		return nil, nil
	}
	heads := map[string]bool{}
	for _, r := range body {
		heads[network.Canonical(r.Cell(0))] = true
	}
	matched := table.CountIf(names, func(name string) bool { return heads[network.Canonical(name)] })
	m := &matrix{Table: t, header: names, rowNames: true, size: len(names), twoKinds: o.Bipartite}
	repeats := len(heads) < len(body) && (matched < 3 || first.Numeric())
	// A first row with a corner is data if the corner is a node, or if it holds values that name no row.
	isData := !cornerless && first.Cell(0) != "" && (heads[first.Cells[0]] ||
		allValues(t.Sample[:1], 1) && !table.NumbersRows(transposed(table.Row{Cells: names}), 0) && matched < len(names))
	if repeats || isData {
		return nil, nil
	}
	square := t.Count(len(names)+1) == len(names)+1
	switch {
	case first.Numeric() && !forced:
		// pandas numbers the rows and columns of an edge table in the same way.
		if square && (matched == len(names) || len(body) < len(names)) && (len(names) == 2 && binary(body, 1) || adjacencyLike(body, 1, len(names))) {
			return m, nil
		}
		if first.Cell(0) != "" || len(names) < 4 || !binary(body, 1) {
			return nil, nil
		}
		if matched > 0 && !o.Bipartite {
			return nil, parse.ErrorAt(first.Line, "this matrix has %d columns but not as many rows; if rows and columns are different kinds of node, give -bipartite", len(names))
		}
	case 2*matched > min(len(names), len(body)) && (first.Cell(0) == "" || matched > 2 || square && matched == len(names)):
		return m, nil
	case square && !o.Bipartite && renamedByR(names, body):
		m.header = nil
		m.Drop(1)
		return m, nil
	case !forced && (len(names) < 3 && first.Cell(0) != "" || !binary(body, 1) && (table.NumericColumn(body, 0) || first.Cell(0) != "" && !cornerless)):
		return nil, nil
	case square && !o.Bipartite:
		return nil, parse.ErrorAt(first.Line, "the matrix's rows and columns have different names, such as %s and %s; if they are different kinds of node, give -bipartite",
			parse.Quote(body[0].Cell(0)), parse.Quote(names[0]))
	}
	m.twoKinds = true
	return m, nil
}

// renamedByR reports whether the columns are the rows under the names that R makes: V1, X1 or New.York.
func renamedByR(names []string, body []table.Row) bool {
	for i, r := range body {
		name, spelt := names[i], strings.Join(table.WordsOf(r.Cell(0)), "")
		if made := strings.Join(table.WordsOf(name), ""); made != spelt && made != "x"+spelt && name != "V"+strconv.Itoa(i+1) && name != "X"+strconv.Itoa(i+1) {
			return false
		}
	}
	return true
}
