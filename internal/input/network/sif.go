package network

import (
	"slices"
)

const interactionWords = "pp pd pr rc cr gl pm mp -- -> <- <-> --> - interacts interactsWith interacts_with"

// isSIF reports whether the second column holds the kinds of interaction and
// not nodes: its words are apart from the names on both sides of it.
func (t *table) isSIF(named bool) (bool, error) {
	rows := slices.DeleteFunc(slices.Clone(t.sample), func(r row) bool { return len(r.cells) == 1 })
	if slices.ContainsFunc(rows, func(r row) bool { return len(r.cells) == 2 }) {
		return named && widest(rows) > 2, nil
	}
	kinds := valuesOf(rows, 1)
	known := true
	for kind := range kinds {
		known = known && isOneOf(kind, interactionWords)
	}
	switch {
	case known, named && !overlap(rows, 0, 1):
		return true, nil
	case overlap(rows, 0, 1), overlap(rows, 2, 1), numericColumn(rows, 0) && numericColumn(rows, 1):
		return false, nil
	case overlap(rows, 0, 2) && !numericColumn(rows, 2), numericColumn(rows, 0) && numericColumn(rows, 2) && len(kinds) < len(valuesOf(rows, 2)):
		return true, nil
	case numericColumn(rows, 2), !t.spaced() && len(kinds) > len(valuesOf(rows, 2)):
		return false, nil
	case len(kinds) == 1 && len(rows) > 2 && len(valuesOf(rows, 2)) > 1:
		return true, nil
	}
	return false, errorAt(rows[0].line, "in %s the second value may be a node, a kind of interaction or part of a name; quote such names, or give -format edges or -format sif", quote(rows[0].raw))
}

// readSIF reads Cytoscape's "source interaction target target ...".
func readSIF(b *builder, t *table) error {
	b.notes.add("dropped the kinds of interaction in the second column")
	return readFans(b, t, 2, 0)
}
