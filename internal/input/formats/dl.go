package formats

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// dl is a file in UCINET's Data Language being read. Until the nodes are made,
// an edge holds the positions of a row and of a column.
type dl struct {
	*network.Builder
	dlHeader
	words   dlWords
	twoMode bool
	lineOf  func(offset int) int
}

func readDL(b *network.Builder, src network.Source) (err error) {
	if err := b.CheckLines(src.Text); err != nil {
		return err
	}
	d := dl{Builder: b, words: dlWords{text: src.Text}, lineOf: src.Lines()}
	if d.dlHeader, err = readDLHeader(b, &d.words); err == nil {
		err = d.readData(src)
	}
	if err != nil {
		return parse.ErrorAt(src.LineOf(min(d.words.at, len(src.Text)-1)), "%w", err)
	}
	if d.matrices > 1 {
		name := ""
		if len(d.matrixLabels) > 0 {
			name = ", " + parse.Quote(d.matrixLabels[0]) + ","
		}
		b.Notes.Add("read only the first%s of the file's %d matrices", name, d.matrices)
	}
	return d.makeNodes()
}

func (d *dl) readData(src network.Source) error {
	isMatrix := parse.IsOneOf(d.format, "fullmatrix upperhalf lowerhalf")
	d.twoMode = d.rows.count != d.columns.count || strings.HasSuffix(d.format, "2") || src.Options.Bipartite
	for _, side := range []dlSide{d.rows, d.columns} {
		if err := d.CheckDeclared(side.count, len(src.Text)); err != nil {
			return err
		}
		switch {
		case side.count == 0 && (isMatrix || !side.embedded):
			return errors.New("the header must give the number of nodes, as n=16, or as nr=18 and nc=14")
		case side.count > 0 && len(side.labels) > side.count:
			return fmt.Errorf("the header has %d labels for %d nodes; put quotes around a label that holds spaces", len(side.labels), side.count)
		}
	}
	switch {
	case isMatrix && d.twoMode && d.format != "fullmatrix":
		return errors.New("half of a matrix needs the same nodes in its rows and its columns")
	case isMatrix:
		return d.readMatrix()
	case parse.IsOneOf(d.format, "edgelist1 edgelist2 nodelist1 nodelist2 nodelist1b"):
		return d.readLists()
	}
	return fmt.Errorf("UCINET's format %s is not supported; export the data as fullmatrix or edgelist1", parse.Quote(d.format))
}

// tie reads a value. Zero and the marks of a missing value are no tie.
func (d *dl) tie(word string) (bool, error) {
	const missing = 1e37 // UCINET writes a missing value as 1E38
	if word == "0" {
		return false, nil
	}
	x, ok := parse.Number(word)
	switch {
	case ok && x < missing:
		d.Weighted = d.Weighted || x != 0 && x != 1
		return x != 0, nil
	case ok || word == "." || parse.IsMissing(word):
		d.Notes.Add("read missing values as no tie")
		return false, nil
	}
	return false, fmt.Errorf("%s is not a number", parse.Quote(word))
}

// weigh gives the last edge the value that was just read.
func (d *dl) weigh(word string) {
	if d.KeepsLinks() {
		d.WeighLast(word, d.lineOf(d.words.at))
	}
}

func (d *dl) readMatrix() error {
	short := errors.New("the data ends before the matrix is full; the file may be cut short, or the header may not fit it")
	if d.columns.embedded {
		d.columns.labels = nil
		for range d.columns.count {
			word, ok := d.words.next()
			if !ok {
				return short
			}
			d.columns.labels = append(d.columns.labels, word)
		}
	}
	if d.rows.embedded {
		d.rows.labels = nil
	}
	values := 0
	for row := range d.rows.count {
		if d.rows.embedded {
			word, ok := d.words.next()
			if !ok {
				return short
			}
			d.rows.labels = append(d.rows.labels, word)
		}
		from, to := 0, d.columns.count
		switch d.format {
		case "upperhalf":
			from = row
		case "lowerhalf":
			to = row + 1
		}
		for column := from; column < to; column++ {
			if column == row && d.noDiagonal && d.rows.count == d.columns.count {
				continue
			}
			word, ok := d.words.next()
			if !ok {
				return short
			}
			values++
			if tied, err := d.tie(word); err != nil {
				return err
			} else if tied {
				d.Edge(evaluator.Node(row), evaluator.Node(column))
				d.weigh(word)
			}
		}
	}
	return d.checkOtherMatrices(values)
}

// checkOtherMatrices counts what follows the first matrix, since a wrong count shows that it was misread.
func (d *dl) checkOtherMatrices(values int) error {
	left := 0
	for word, ok := d.words.next(); ok; word, ok = d.words.next() {
		left += countIf(word != "!" && word != "|")
	}
	rowLabels, columnLabels := d.rows.count*countIf(d.rows.embedded), d.columns.count*countIf(d.columns.embedded)
	for _, each := range []int{values, values + rowLabels, values + rowLabels + columnLabels} {
		if left == each*(d.matrices-1) {
			return nil
		}
	}
	return fmt.Errorf("the header declares %s in each of nm=%d matrices, but %d follow the first; the file may be cut short, or the header may not fit it", parse.Counted(values, "value"), d.matrices, left)
}

// makeNodes names the nodes, and turns the positions in the edges into them.
func (d *dl) makeNodes() error {
	columns := d.matchColumns()
	if d.twoMode {
		d.NoteTwoKinds(network.RowPrefix, network.ColumnPrefix)
		if err := cmp.Or(d.addSide(d.rows, network.RowPrefix), d.addSide(d.columns, network.ColumnPrefix)); err != nil {
			return err
		}
		for i := range d.Edges {
			d.Edges[i][1] += evaluator.Node(d.rows.count)
		}
		return nil
	}
	if d.rectangular && (d.rows.labels == nil || d.columns.labels == nil) {
		d.Notes.Add("read the rows and the columns as the same nodes; if they are two kinds, give -bipartite")
	}
	for i := 0; columns != nil && i < len(d.Edges); i++ {
		d.Edges[i][1] = columns[d.Edges[i][1]]
	}
	if !strings.HasSuffix(d.format, "half") {
		_, d.Directed = d.OneWay()
		d.Mirrored = true
	}
	if d.rows.labels == nil {
		return d.addSide(d.columns, "")
	}
	return d.addSide(d.rows, "")
}

// matchColumns returns the row of each column, if their labels are in different
// orders. If they are different labels, the file has two kinds of node.
func (d *dl) matchColumns() []evaluator.Node {
	if d.twoMode || len(d.rows.labels) != d.rows.count || len(d.columns.labels) != d.rows.count || slices.EqualFunc(d.rows.labels, d.columns.labels, strings.EqualFold) {
		return nil
	}
	rows := map[string]evaluator.Node{}
	for v, label := range d.rows.labels {
		network.AddName(rows, strings.ToUpper(label), evaluator.Node(v))
	}
	columns, shared := make([]evaluator.Node, d.columns.count), 0
	for i, label := range d.columns.labels {
		if v, ok := rows[strings.ToUpper(label)]; ok && v != network.Ambiguous {
			columns[i] = v
			shared++
		}
	}
	switch {
	case shared == len(columns):
		return columns
	case d.rectangular && shared == 0:
		d.twoMode = true
	default:
		d.Notes.Add("the labels of the rows and the columns differ, and both were read as the same nodes in the same order; if they are two kinds, give -bipartite")
	}
	return nil
}

// addSide adds the nodes of the rows or the columns. Embedded labels are their ids, and otherwise their numbers are.
func (d *dl) addSide(side dlSide, prefix string) error {
	first := evaluator.Node(len(d.IDs))
	if !side.embedded {
		d.AddNumbered(prefix, 1, side.count)
		for i, label := range side.labels {
			d.Label(first+evaluator.Node(i), label)
		}
		return nil
	}
	for _, label := range side.labels {
		if _, err := d.Declare(prefix + label); err != nil {
			return err
		}
	}
	if unnamed := side.count - len(side.labels); unnamed > 0 {
		d.Notes.Add("the data names only %d of the %d declared nodes, and the others were added without edges; check that the file is not cut short", len(side.labels), side.count)
		for i := range unnamed {
			if _, err := d.Declare(prefix + "unnamed:" + strconv.Itoa(i+1)); err != nil {
				return err
			}
		}
	}
	return nil
}
