package tablegraph

import (
	"fmt"
	"slices"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
)

const interactionWords = "pp pd pr rc cr gl pm mp -- -> <- <-> --> - interacts interactsWith interacts_with"

// isSIF reports whether the second column holds the kinds of interaction and
// not nodes: its words are apart from the names on both sides of it.
func isSIF(t *table.Table, named bool) (bool, error) {
	rows := slices.DeleteFunc(slices.Clone(t.Sample), func(r table.Row) bool { return len(r.Cells) == 1 })
	if slices.ContainsFunc(rows, func(r table.Row) bool { return len(r.Cells) == 2 }) {
		return named && table.Widest(rows) > 2, nil
	}
	kinds := table.ValuesOf(rows, 1)
	known := true
	for kind := range kinds {
		known = known && parse.IsOneOf(kind, interactionWords)
	}
	switch {
	case known, named && !table.Overlap(rows, 0, 1):
		return true, nil
	case table.Overlap(rows, 0, 1), table.Overlap(rows, 2, 1), table.NumericColumn(rows, 0) && table.NumericColumn(rows, 1):
		return false, nil
	case table.Overlap(rows, 0, 2) && !table.NumericColumn(rows, 2), table.NumericColumn(rows, 0) && table.NumericColumn(rows, 2) && len(kinds) < len(table.ValuesOf(rows, 2)):
		return true, nil
	case table.NumericColumn(rows, 2), !t.Spaced() && len(kinds) > len(table.ValuesOf(rows, 2)):
		return false, nil
	case len(kinds) == 1 && len(rows) > 2 && len(table.ValuesOf(rows, 2)) > 1:
		return true, nil
	}
	cause := "in " + parse.Quote(rows[0].Raw) + " the second value may be a node, a kind of interaction, or part of a name, which would need quotes"
	if t.Spaced() {
		cause += " around its spaces"
	}
	if table.Widest(rows) > 3 && checkSIF(t) != nil {
		return false, doubtAt(rows[0].Line, cause, network.Options{Format: "edges"}, network.Options{Columns: "1,3"})
	}
	return false, doubtAt(rows[0].Line, cause, network.Options{Format: "edges"}, network.Options{Format: "sif"})
}

// readSIF reads Cytoscape's "source interaction target target ...".
func readSIF(b *network.Builder, t *table.Table) error {
	b.Notes.Add("dropped the kinds of interaction in the second column")
	return readNeighbourRows(b, t, 2, 0)
}

// checkSIF stops if rows of one length end in columns that name no nodes, such as weights.
func checkSIF(t *table.Table) error {
	rows, last := t.Sample, table.Widest(t.Sample)-1
	if last < 3 || slices.ContainsFunc(rows, func(r table.Row) bool { return r.Width != rows[0].Width }) {
		return nil
	}
	for column := 3; column <= min(last, maxPairedColumns); column++ {
		if !table.Overlap(rows, 0, column) && !table.Overlap(rows, 2, column) && (len(rows) > 2 || table.NumericColumn(rows, column) != table.NumericColumn(rows, 2)) {
			cause := fmt.Sprintf("column %d may hold more targets, as in SIF, or may describe the edge", column+1)
			if t.Spaced() && !table.NumericColumn(rows, column) {
				cause = "if names hold spaces, they need quotes, and no flag mends them. Otherwise " + cause
			}
			return newDoubt(cause, network.Options{Columns: "1,3"}, network.Options{Format: "sif"})
		}
	}
	return nil
}
