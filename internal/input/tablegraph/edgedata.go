package tablegraph

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
)

// costColumn is the column of an edge table that holds the links' costs.
type costColumn struct {
	at   int // negative if there is none
	name string
}

// findCostColumn makes the columns beside the ends the edges' attributes. Without
// a header they go by their numbers, and the third is the weight too.
func (e *edgeTable) findCostColumn() (costColumn, error) {
	none := costColumn{at: -1}
	if !e.KeepsLinks() {
		return none, nil
	}
	nameOf := func(i int) string {
		if name := (table.Row{Cells: e.header}).Cell(i); name != "" {
			return name
		}
		return strconv.Itoa(i + 1)
	}
	for i := range min(e.width(), table.MaxColumns) {
		if !slices.Contains(e.columns[:], i) {
			e.NameEdgeAttribute(nameOf(i))
		}
	}
	wanted := e.options.LinkCost
	if e.header == nil && e.columns == [2]int{0, 1} && strings.EqualFold(wanted, network.EdgeWeight) {
		wanted = "3"
	}
	at, unknown := table.ColumnCalled(wanted, e.header, e.width())
	if wanted == "" || unknown != nil { // NetworkX's data may still hold the name
		return none, nil
	}
	if slices.Contains(e.columns[:], at) {
		return none, fmt.Errorf("the column %s holds an end of the edges, so it cannot hold their costs", e.columnName(at))
	}
	e.UseColumn(nameOf(at), e.Start.Delimiter == ';')
	return costColumn{at, nameOf(at)}, nil
}

// describeEdge gives an edge its cost from its row.
func (e *edgeTable) describeEdge(edge int, costs costColumn, r *table.Row) {
	if costs.at >= 0 {
		e.SetEdge(edge, costs.name, r.Cell(costs.at), r.Line)
	} else {
		describeByDictionary(e.Builder, edge, r)
	}
}

// dictionaryItem matches a key and a plain value of a dictionary as Python prints it.
var dictionaryItem = regexp.MustCompile(`[{ ]'([^']+)': (?:np\.\w+\()?'?([^,'(){}\[\]]*)`)

// describeByDictionary reads the data that NetworkX writes after an edge, such as {'weight': 2.5}.
func describeByDictionary(b *network.Builder, edge int, r *table.Row) {
	if start := strings.Index(r.Raw, "{'"); start >= 0 {
		for _, item := range dictionaryItem.FindAllStringSubmatch(r.Raw[start:], -1) {
			b.SetEdge(edge, item[1], item[2], r.Line)
		}
	}
}
