package tablegraph

import (
	"cmp"
	"fmt"
	"slices"
	"sync"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
)

// A row of an edge table may say that there is no edge: its tie is 0, or its
// line is out of service.
const (
	// tieWords head a column whose 0 usually means no edge.
	tieWords = "tie ties weight weights value count strength freq frequency friendship edge link linked connected adjacent adjacency exists present interacts"
	// relationWords do so too, if it holds only 0 and 1.
	relationWords = "friend friends advice knows know trust related relation contact nominated interaction connection"
	// stateWords head a column that says whether an edge is in use, one way round or the other.
	stateWords = "status state service inservice active inactive enabled disabled open closed operational available outage deleted removed"
	// A table that has this share of all the pairs in its components lists pairs, not edges.
	completeShare = 0.9
)

// tieColumn counts the values in a column beside the ends, outside loops.
type tieColumn struct {
	column                    int
	zeros, ones, blank, other int
	negative                  bool
	yes, no                   string // as the column spells 1 and 0
}

// tieColumns returns the columns that may say whether a row is an edge.
func (e *edgeTable) tieColumns() (columns []tieColumn) {
	for i := range min(e.width(), table.MaxColumns) {
		wordy := func(r table.Row) bool {
			_, ok := numberOrTruth(r.Cell(i))
			return !ok && !isBlank(r.Cell(i))
		}
		index := len(e.Sample) > 2 && table.NumbersRows(e.Sample, i)
		if !slices.Contains(e.columns[:], i) && !index && 2*table.CountIf(e.Sample, wordy) < len(e.Sample) {
			columns = append(columns, tieColumn{column: i})
		}
	}
	return columns
}

// add is called for every row, so it parses only what may be 0 or 1.
func (c *tieColumn) add(cell string) {
	if len(cell) > 0 && (cell[0]-'2' < 8 || c.other > 0 && len(cell) > 1 && cell[len(cell)-1]-'1' < 9 && cell[len(cell)-2] != '0' && cell[0] != '-') {
		c.other++
		return
	}
	x, ok := 1.0, true
	if cell != c.yes || cell == "" {
		x, ok = numberOrTruth(cell)
	}
	switch {
	case !ok && isBlank(cell):
		c.blank++
	case ok && x == 0:
		c.zeros, c.no = c.zeros+1, cell
	case x == 1:
		c.ones, c.yes = c.ones+1, cell
	default:
		c.other, c.negative = c.other+1, c.negative || x < 0
	}
}

// judgeTies stops where rows probably stand for no edge, and notes where they may.
func (e *edgeTable) judgeTies(columns []tieColumn) error {
	var unsure *doubt
	// Testing for a complete table builds the graph, so it waits for a column with many zeros.
	complete := sync.OnceValue(e.listsAllPairs)
	certainty := 0
	for _, c := range columns {
		heading := table.Row{Cells: e.header}.Cell(c.column)
		on, name := c.ones+c.other, e.columnName(c.column)
		binary := c.other == 0 && c.zeros > 0
		tie := (table.HasWord(heading, tieWords) || binary && table.HasWord(heading, relationWords)) && !table.HasWord(heading, "id no nr index type key length p q")
		state := binary && table.HasWord(heading, stateWords)
		if c.zeros+c.blank == 0 || slices.ContainsFunc(e.where, func(w condition) bool { return w.column == c.column }) {
			continue
		}
		if on > 0 && (binary || c.zeros > 0 && tie) || binary && (tie || state) {
			e.Notes.Add("the column %s is %s in %s, and was not used to choose the edges; -where would use it", name, c.no, parse.Counted(c.zeros, "row"))
		}
		rank, cause := 0, fmt.Sprintf("the column %s is %s in %s, which may mean no edge", name, c.no, parse.Counted(c.zeros, "row"))
		switch {
		case on == 0 || e.options.Where != "":
		case c.zeros > 0 && (tie || state):
			rank = 3
		case 10*(c.zeros+c.blank) >= on && !table.HasWord(heading, "id key index") && (c.zeros > 0 || tie || len(columns) == 1) && complete():
			rank, cause = 2, fmt.Sprintf("every pair of nodes has a row, and the column %s is %s in %d of them", name, cmp.Or(c.no, "empty"), c.zeros+c.blank)
		case binary && e.header == nil && e.width() == 3 && !e.endsAreFirst:
			rank = 1
		}
		if rank > certainty {
			certainty, unsure = rank, newDoubt(cause, c.choices(e.flagName(c.column), state)...)
		}
	}
	if unsure != nil {
		return unsure
	}
	return nil
}

func (c tieColumn) choices(name string, state bool) []network.Options {
	all := network.Options{Where: network.AllRows}
	switch {
	case state:
		return []network.Options{{Where: name + "=" + c.yes}, {Where: name + "=" + c.no}, all}
	case c.negative:
		return []network.Options{{Where: name + "!=0"}, {Where: name + ">0"}, all}
	case c.other == 0 && !parse.IsNumber(c.yes):
		return []network.Options{{Where: name + "=" + c.yes}, all}
	}
	return []network.Options{{Where: name + ">0"}, all}
}

// listsAllPairs reports whether the rows join nearly all the nodes of each
// component to each other, or all those of one column to all those of the other.
func (e *edgeTable) listsAllPairs() bool {
	g, err := evaluator.NewGraph(e.IDs, e.Edges)
	if err != nil || g.Edges() < g.Nodes() {
		return false
	}
	sides := [2]evaluator.Set{evaluator.NewSet(g.Nodes()), evaluator.NewSet(g.Nodes())}
	for _, edge := range e.Edges {
		sides[0].Add(edge[0])
		sides[1].Add(edge[1])
	}
	if left, right := sides[0].Len(), sides[1].Len(); left+right == g.Nodes() && left*right == g.Edges() {
		return true
	}
	p, err := evaluator.NewProblem(g, nil)
	return err == nil && float64(g.Edges()) >= completeShare*float64(p.IntactPairs())
}
