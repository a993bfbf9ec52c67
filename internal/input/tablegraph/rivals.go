package tablegraph

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
)

// checkGuessedEnds stops if the values make other columns as likely to be the
// ends as the two that were taken only for coming first.
func (e *edgeTable) checkGuessedEnds() error {
	if e.width() < 3 || len(e.Sample) < 2 {
		return nil
	}
	p, first := newProfiles(e.Spread()), e.columns[0]
	lead, second, guessed := p.column(first), p.column(first+1), p.affinity(e.columns)
	weightedPath := stepsByOne(e.Sample, first) && !stepsByOne(e.Sample, first+1)
	if weightedPath || lead.words() && second.words() && lead.shared(second) > 0 {
		return nil
	}
	rising, numbered := rises(e.Sample, first)
	rivals := p.likelyEnds(func(pair [2]int) bool {
		switch last := p.column(pair[1]); {
		case pair == e.columns || pair[0] < first || e.headsMeasure(pair[0]) || e.headsMeasure(pair[1]):
			return false
		case rising && pair[0] > first && p.whole && p.loops(e.columns) > 0 && p.loops(pair) == 0 && p.affinity(pair) >= rivalOfLoops*guessed:
			return true
		case !numbered && p.isNumberedGraph(e.columns) && !p.isNumberedGraph(pair):
			return false
		case last.numbers() && len(last.values) <= maxScale && (pair[0] == first && !second.measures() || 2*p.column(pair[0]).high > 3*last.high): // a rating meets the lowest ids
			return false
		case numbered && pair[0] > first: // row numbers meet the nodes' numbers by chance
			return p.affinity(pair) >= rivalOfRowNumbers*guessed
		case rising && pair[0] > first: // so do the first few steps of a clock
			return p.affinity(pair) >= rivalOfTimes*guessed
		}
		return p.affinity(pair) >= rivalOfNodes*guessed
	})
	// Edges between two kinds of node share no names, but still do not start at a time or a row's number.
	next, third := [2]int{first + 1, first + 2}, p.column(first+2)
	const earliestUnixTime = 1e8
	timed := lead.measures() && !second.measures() || lead.numbers() && lead.low >= earliestUnixTime && rising && second.high < earliestUnixTime && guessed == 0 && len(lead.values) > 1
	counted := numbered && len(e.Sample) > 2 && table.NumbersRows(e.Sample, first) && guessed == 0 && (second.words() && third.words() || len(e.Sample) >= minRows && second.numbers() && third.numbers() && p.affinity(next) > 0)
	counted = counted || numbered && p.isNumberedGraph(next) && (p.loops(e.columns) > 0 || !p.isNumberedGraph(e.columns) || len(e.Sample) > minRows)
	if (rivals == nil || rivals[0][0] == first) && (timed || counted) && 2*third.filled > len(p.rows) && !third.measures() && !e.headsMeasure(next[1]) {
		rivals = [][2]int{next}
	}
	if rivals == nil {
		return nil
	}
	return e.columnDoubt("it is not clear which columns hold an edge's ends", append(rivals, e.columns)...)
}

// stepsByOne reports whether each number in a column is followed by the next one in its row.
func stepsByOne(rows []table.Row, column int) bool {
	return !slices.ContainsFunc(rows, func(r table.Row) bool {
		n, ok := parse.WholeNumber(r.Cell(column))
		return !ok || r.Cell(column+1) != strconv.Itoa(n+1)
	})
}

func (e *edgeTable) headsMeasure(column int) bool {
	heading := table.Row{Cells: e.header}.Cell(column)
	return table.HasWord(heading, weightWords) || table.HasWord(heading, table.NotEnds)
}

// checkNamedEnds stops if headings such as from and to stand over a span of
// time or distance, and two other columns could be the ends.
func (e *edgeTable) checkNamedEnds() error {
	if e.width() < 4 {
		return nil
	}
	p := newProfiles(e.Spread())
	from, to := p.column(e.columns[0]), p.column(e.columns[1])
	backwards := slices.ContainsFunc(p.rows, func(r table.Row) bool {
		x, isX := parse.Number(r.Cell(e.columns[0]))
		y, isY := parse.Number(r.Cell(e.columns[1]))
		return isX && isY && x > y
	})
	dated := from.measures() && (from.times > 0 || !backwards) || from.years() && !backwards && (to.whole == 0 || to.low >= from.low)
	if !dated && (backwards || !from.numbers() || !to.numbers()) {
		return nil
	}
	free := func(column int) bool {
		c := p.column(column)
		return !slices.Contains(e.columns[:], column) && !e.headsMeasure(column) && !c.measures() && len(c.values) > 1
	}
	other := func(pair [2]int) bool { return free(pair[0]) && free(pair[1]) && !sameNodes(p.rows, e.columns, pair) }
	rivals := p.likelyEnds(func(pair [2]int) bool {
		return other(pair) && (dated || p.affinity(pair) >= rivalOfTimes*p.affinity(e.columns))
	})
	headings := slices.Clone(e.header)
	headings[e.columns[0]], headings[e.columns[1]] = "", ""
	if pair, _, named := table.EndColumns(headings, len(table.EndWords)); named && other(pair) && (dated || pair[1] < e.columns[0] && p.mayBeEnds(pair)) {
		rivals = [][2]int{pair}
	}
	// Two kinds of node, such as people and the boards that they sat on, come before the span.
	for i := 0; dated && rivals == nil && i+1 < e.columns[0]; i++ {
		if pair := [2]int{i, i + 1}; other(pair) && !table.NumbersRows(e.Sample, i) {
			rivals = [][2]int{pair}
		}
	}
	if rivals == nil {
		return nil
	}
	cause := fmt.Sprintf("the columns %s and %s may hold a span, such as of years, rather than an edge's ends", e.columnName(e.columns[0]), e.columnName(e.columns[1]))
	return e.columnDoubt(cause, append(rivals, e.columns)...)
}

// checkSourceColumn stops if the column called source more likely says where a
// row came from: it has few values, and another column has the targets' names.
func (e *edgeTable) checkSourceColumn() error {
	if e.width() < 3 || table.Overlap(e.Sample, e.columns[0], e.columns[1]) {
		return nil
	}
	p := newProfiles(e.Spread())
	source := p.column(e.columns[0])
	rivals := p.likelyEnds(func(pair [2]int) bool {
		a, b := p.column(pair[0]), p.column(pair[1])
		return !slices.Contains(pair[:], e.columns[0]) && pair[0] < e.columns[0] && a.words() && b.words() && 2*len(source.values) <= min(len(a.values), len(b.values))
	})
	if rivals == nil || p.affinity(e.columns) > 0 {
		return nil
	}
	return e.columnDoubt("the column "+e.columnName(e.columns[0])+" may say where a row comes from, rather than hold an edge's end", append(rivals, e.columns)...)
}

func (e *edgeTable) columnDoubt(cause string, pairs ...[2]int) *doubt {
	d := newDoubt(cause)
	for _, pair := range pairs {
		d.readings = append(d.readings, reading{flags: e.columnFlags(pair)})
	}
	return d
}

func (e *edgeTable) columnFlags(pair [2]int) network.Options {
	return network.Options{Columns: e.flagName(pair[0]) + "," + e.flagName(pair[1])}
}

// flagName returns what a flag may call a column: its heading if that is plain and its own, or else its number.
func (e *edgeTable) flagName(column int) string {
	name := table.Row{Cells: e.header}.Cell(column)
	if found, err := table.ColumnCalled(name, e.header, e.width()); err != nil || found != column || name == "" || parse.IsNumber(name) ||
		strings.ContainsAny(name, `,<>=!"'`) || escape.Text(name) != name {
		return strconv.Itoa(column + 1)
	}
	return name
}
