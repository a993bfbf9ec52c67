package network

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

var (
	colonLine    = regexp.MustCompile(`^(?:[^:,;\t{}"]+|"[^"]*")\t?:(?:\s|$)|^\d+:\d+(?:[ ,]+\d+)*$`)
	networkXList = regexp.MustCompile(`^#.*\n# GMT `)
)

// readNetworkXList reads what starts with write_adjlist's comment. That gives
// every node a row and quotes no name, so a split name shows in the count.
func readNetworkXList(b *builder, t *table, forced bool) error {
	if readMultilineList(b, t) {
		return nil
	}
	err := readAdjacency(b, t, 0)
	if rows := t.count(maxNodes); err == nil && rows != len(b.ids) && !forced {
		return fmt.Errorf("NetworkX writes a row for each node, but %d rows name %d nodes: the file is cut short or has names that hold the delimiter; -format adjacency reads it as it is", rows, len(b.ids))
	}
	return err
}

// readMultilineList reads what write_multiline_adjlist writes, if the table is
// that: a node and a count, then as many rows of a neighbour and its data.
func readMultilineList(b *builder, t *table) bool {
	m, s := newMentions(0), t.rows()
	for s.next() {
		head := s.cells[0]
		count, ok := wholeNumber(s.cell(1))
		if !ok || len(s.cells) != 2 {
			return false
		}
		for m.node(head); count > 0; count-- {
			if !s.next() || !strings.HasPrefix(s.cell(1), "{") {
				return false
			}
			m.edge(head, s.cells[0])
		}
	}
	if s.err == nil {
		m.resolve(b)
	}
	return s.err == nil
}

// colonListStart finds the first of the lines "node: neighbours", if the file
// is made of them below a count or a short title.
func colonListStart(text string) (start int, ok bool) {
	above, listed := 0, 0
	for number, line := range lines(text) {
		switch {
		case line == "" || line[0] == '#' || line[0] == '%':
		case colonLine.MatchString(line[:min(len(line), 200)]) || colonLine.MatchString(line):
			if listed++; listed == 1 {
				start = number
			}
		case listed == 1 && above < 3: // a title may hold a colon too
			above, listed = above+2, 0
		case listed > 0:
			return start, listed > 3
		default:
			above++
		}
		if above > 3 || listed > headRows {
			break
		}
	}
	return start, listed > 0 && listed >= above
}

// readColonList reads the format of the published benchmark graphs.
func readColonList(b *builder, src source, start int) error {
	m := newMentions(0)
	var words []string
	declared, countLine, listed, commas := 0, 0, 0, false
	for number, line := range lines(src.head()) {
		head, tail, _ := strings.Cut(line, ":")
		if number >= start && colonLine.MatchString(line) {
			commas = commas || strings.Contains(tail, ",") || head[0] != '"' && strings.Contains(strings.TrimSpace(head), " ")
		}
	}
	for number, line := range lines(src.text) {
		if line == "" || line[0] == '#' || line[0] == '%' {
			continue
		}
		if number < start {
			if size, ok := wholeNumbers(strings.Fields(line)); ok {
				declared, countLine = size[0], number
			} else {
				b.notes.add("skipped line %d as a title: %s", number, quote(line))
			}
			continue
		}
		head, tail, found := strings.Cut(line, ":")
		if head = strings.Trim(head, " \t\""); !found || head == "" {
			return errorAt(number, "expected a node, a colon and its neighbours, found %s", quote(line))
		}
		m.node(head)
		listed++
		if tail = strings.TrimSpace(tail); strings.HasPrefix(tail, "[") {
			tail = strings.Trim(tail, "[]")
		}
		var err error
		if commas {
			words = strings.Split(tail, ",")
		} else if words, err = splitSpaces(words[:0], tail, false); err != nil {
			return errorAt(number, "%w", err)
		}
		for _, word := range words {
			if word = strings.Trim(word, " \t\""); word != "" {
				m.edge(head, word)
			}
		}
	}
	if err := checkDeclared(declared, len(src.text)); err != nil {
		return errorAt(countLine, "%w", err)
	}
	m.fill(declared)
	m.resolve(b)
	if countLine > 0 && len(b.ids) != declared {
		return errorAt(countLine, "%d nodes are declared but the lists make %d", declared, len(b.ids))
	}
	if listed < declared {
		b.notes.add("only %d of the %d nodes have a line; check that the file is complete", listed, declared)
	}
	b.mirrored = true
	return nil
}

// headsDiffer reports whether no two rows of the sample start with the same name.
func (t *table) headsDiffer() bool { return len(valuesOf(t.sample, 0)) == len(t.sample) }

// isAdjacency reports whether each row is a node and its neighbours. Rows of
// one length are more often edges with weights, so there the lists must mirror each other.
func (t *table) isAdjacency(ragged bool) bool {
	width := widest(t.sample)
	if !t.headsDiffer() || width < 3 && !ragged {
		return false
	}
	lists := map[string][]string{}
	for s := t.rows(); s.next(); {
		if _, repeated := lists[s.cells[0]]; repeated || slices.Contains(s.cells, "") {
			return false
		}
		for _, name := range s.cells[1:] { // spares a large weighted tree the whole pass
			if back, listed := lists[name]; listed && !ragged {
				if _, returned := slices.BinarySearch(back, s.cells[0]); !returned {
					return false
				}
			}
		}
		lists[s.cells[0]] = slices.Sorted(slices.Values(s.cells[1:]))
	}
	lone, known, mirrored, fractions := false, true, true, false
	for head, neighbours := range lists {
		lone = lone || len(neighbours) == 0
		for _, name := range neighbours {
			back, listed := lists[name]
			_, returned := slices.BinarySearch(back, head)
			known, mirrored = known && listed, mirrored && returned && name != head
			fractions = fractions || !listed && isNumber(name) && strings.Contains(name, ".")
		}
	}
	lengths := map[int]bool{}
	for _, r := range t.sample {
		lengths[len(r.cells)] = true
	}
	unsplit := !t.spaced() || numericColumn(t.sample, 0) // no name with a space can have made the rows ragged
	return mirrored || ragged && !fractions && (known && (lone || len(lengths) > 2) || unsplit && len(lengths) > 2)
}

func readAdjacency(b *builder, t *table, declared int) error {
	b.mirrored = true
	return readFans(b, t, 1, declared)
}

// readFans joins each row's first name to those from a column on.
func readFans(b *builder, t *table, from, declared int) error {
	m, s := newMentions(0), t.rows()
	for s.next() {
		switch {
		case s.cells[0] == "":
			return errorAt(s.line, "the row has no first node")
		case len(s.cells) > 1 && len(s.cells) <= from:
			return errorAt(s.line, "%s has an interaction but no target", quote(s.raw))
		}
		m.node(s.cells[0])
		for _, name := range s.cells[min(from, len(s.cells)):] {
			if name != "" {
				m.edge(s.cells[0], name)
			}
		}
	}
	m.fill(declared)
	m.resolve(b)
	return s.err
}
