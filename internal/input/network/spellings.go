package network

import (
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// Canonical gives one spelling to names that look the same: accents are
// composed, and a no-break space is a space.
func Canonical(name string) string {
	if utf8.RuneCountInString(name) < len(name) {
		name = norm.NFC.String(strings.ReplaceAll(name, "\u00a0", " "))
	}
	return strings.TrimSpace(name)
}

// mergeLookalikes makes one node of names that only their bytes tell apart. It
// keeps the first spelling, and ends the use of the name table.
func (m *NamedEdges) mergeLookalikes(n *Notes) {
	first := map[string]int32{} // only for the spellings that have an odd form
	for _, name := range m.names {
		if spelling := Canonical(name); spelling != name {
			first[spelling] = -1
		}
	}
	if len(first) == 0 {
		return
	}
	var kept []string
	places := make([]int32, len(m.names))
	for i, name := range m.names {
		place, odd := first[Canonical(name)]
		if odd && place >= 0 {
			places[i] = place
			n.Add("read names that differ only in no-break spaces or in how accents are encoded as one node")
			continue
		}
		if places[i], kept = int32(len(kept)), append(kept, name); odd {
			first[Canonical(name)] = places[i]
		}
	}
	for i, e := range m.edges {
		for end, code := range e {
			if code < 0 {
				m.edges[i][end] = ^places[^code]
			}
		}
	}
	m.nameTable = nameTable{names: kept}
}

// noteDoubtfulNames points at names that an export more likely made than meant.
func (m *NamedEdges) noteDoubtfulNames(n *Notes, numbers []int32) {
	for _, name := range []string{"NA", "N/A", "#N/A", "NaN", "nan", "NULL", "null", "None"} {
		if m.has(name) {
			n.Add("read %q as a node's name; if it marks a missing value, empty those cells", name)
		}
	}
	if len(numbers) == 0 {
		return
	}
	var words []string
	twin := false
	for _, name := range m.names {
		x, ok := parse.Number(name)
		if !ok {
			words = append(words, name)
		} else if _, both := slices.BinarySearch(numbers, int32(min(max(x, -1), 1e9))); both && !twin && x == float64(int32(x)) {
			n.Add("ids are text, so \"%d\" and %s are two nodes", int32(x), parse.Quote(name))
			twin = true
		}
	}
	if len(words) > 0 && 3*len(words) < len(numbers) {
		n.Add("most ids are numbers, but these are nodes too: %s", parse.QuoteAll(words))
	}
}
