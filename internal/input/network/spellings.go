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
// keeps the first spelling.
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

// noteNearTwins points at names that differ only in letter case or in a last
// full stop. It reuses the name table's slots, and so ends the table's use.
func (m *NamedEdges) noteNearTwins(n *Notes) {
	fold := func(name string) string { return strings.ToLower(strings.TrimSuffix(name, ".")) }
	if !slices.ContainsFunc(m.names, func(name string) bool { return fold(name) != name }) {
		return
	}
	clear(m.slots)
	var first [2]string
	twins := 0
	for i, name := range m.names {
		folded := fold(name)
		hash := m.hash(folded)
		for at := hash; ; at++ {
			s := &m.slots[int(at)&(len(m.slots)-1)]
			if s.number == 0 {
				*s = nameSlot{hash, int32(i + 1)}
				break
			}
			if s.hash == hash && fold(m.names[s.number-1]) == folded && !parse.IsNumber(name) {
				if twins++; twins == 1 {
					first = [2]string{m.names[s.number-1], name}
				}
				break
			}
		}
	}
	if twins > 0 {
		n.Add("%s and %s are two nodes, though they differ only in case or a last full stop (%s of names in all)",
			parse.Quote(first[0]), parse.Quote(first[1]), parse.Counted(twins, "such pair"))
	}
}
