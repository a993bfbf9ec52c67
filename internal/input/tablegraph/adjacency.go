package tablegraph

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
)

var (
	colonLine    = regexp.MustCompile(`^(?:[^:,;\t{}"]+|"[^"]*")\t?:(?:\s|$)|^\d+:\d+(?:[ ,]+\d+)*$`)
	networkXList = regexp.MustCompile(`^#.*\n# GMT `)
)

// readNetworkXList reads what starts with write_adjlist's comment. That gives
// every node a row and quotes no name, so a split name shows in the count.
func readNetworkXList(b *network.Builder, t *table.Table, forced bool) error {
	if readMultilineList(b, t) {
		return nil
	}
	err := readAdjacency(b, t, 0)
	if rows := t.Count(network.MaxNodes); err == nil && rows != len(b.IDs) && !forced {
		return fmt.Errorf("NetworkX writes a row for each node, but %d rows name %d nodes: the file is cut short or has names that hold the delimiter; -format adjacency reads it as it is", rows, len(b.IDs))
	}
	return err
}

// readMultilineList reads what write_multiline_adjlist writes, if the table is
// that: a node and a count, then as many rows of a neighbour and its data.
func readMultilineList(b *network.Builder, t *table.Table) bool {
	m, s := network.NewNamedEdges(0), t.Rows()
	for s.Next() {
		head := s.Cells[0]
		count, ok := parse.WholeNumber(s.Cell(1))
		if !ok || len(s.Cells) != 2 {
			return false
		}
		for m.Node(head); count > 0; count-- {
			if !s.Next() || !strings.HasPrefix(s.Cell(1), "{") {
				return false
			}
			if m.Edge(head, s.Cells[0]); b.KeepsLinks() {
				describeByDictionary(b, m.Last(), &s.Row)
			}
		}
	}
	if s.Err == nil {
		m.AddTo(b)
	}
	return s.Err == nil
}

// colonListStart finds the first of the lines "node: neighbours", if the file
// is made of them below a count or a short title.
func colonListStart(text string) (start int, ok bool) {
	above, listed := 0, 0
	for number, line := range parse.Lines(text) {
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
		if above > 3 || listed > table.HeadRows {
			break
		}
	}
	return start, listed > 0 && listed >= above
}

// readColonList reads the format of the published benchmark graphs.
func readColonList(b *network.Builder, src network.Source, start int) error {
	m := network.NewNamedEdges(strings.Count(src.Text, " ")) // a space comes before each neighbour
	var words []string
	declared, countLine, listed, commas := 0, 0, 0, false
	for number, line := range parse.Lines(src.Head()) {
		head, tail, _ := strings.Cut(line, ":")
		if number >= start && colonLine.MatchString(line) {
			commas = commas || strings.Contains(tail, ",") || head[0] != '"' && strings.Contains(strings.TrimSpace(head), " ")
		}
	}
	for number, line := range parse.Lines(src.Text) {
		if line == "" || line[0] == '#' || line[0] == '%' {
			continue
		}
		if number < start {
			if size, ok := parse.WholeNumbers(strings.Fields(line)); ok {
				declared, countLine = size[0], number
			} else {
				b.Notes.Add("skipped line %d as a title: %s", number, parse.Quote(line))
			}
			continue
		}
		head, tail, found := strings.Cut(line, ":")
		if head = strings.Trim(head, " \t\""); !found || head == "" {
			return parse.ErrorAt(number, "expected a node, a colon and its neighbours, found %s", parse.Quote(line))
		}
		listed++
		if tail = strings.TrimSpace(tail); strings.HasPrefix(tail, "[") {
			tail = strings.Trim(tail, "[]")
		}
		var err error
		if commas {
			words = strings.Split(tail, ",")
		} else if words, err = parse.SplitSpaces(words[:0], tail, false); err != nil {
			return parse.ErrorAt(number, "%w", err)
		}
		isolated := true
		for _, word := range words {
			if word = strings.Trim(word, " \t\""); word != "" {
				m.Edge(head, word)
				isolated = false
			}
		}
		if isolated {
			m.Node(head)
		}
	}
	if err := network.CheckDeclared(declared, len(src.Text)); err != nil {
		return parse.ErrorAt(countLine, "%w", err)
	}
	m.FillTo(declared)
	m.AddTo(b)
	if countLine > 0 && len(b.IDs) != declared {
		return parse.ErrorAt(countLine, "%d nodes are declared but the lists make %d", declared, len(b.IDs))
	}
	if listed < declared {
		b.Notes.Add("only %d of the %d nodes have a line; check that the file is complete", listed, declared)
	}
	b.Mirrored = true
	return nil
}

// headsDiffer reports whether no two rows of the sample start with the same name.
func headsDiffer(t *table.Table) bool { return len(table.ValuesOf(t.Sample, 0)) == len(t.Sample) }

// isAdjacency reports whether each row is a node and its neighbours. Rows of
// one length are more often edges with weights, so there the lists must mirror each other.
func isAdjacency(t *table.Table, ragged bool) bool {
	width := table.Widest(t.Sample)
	if !headsDiffer(t) || width < 3 && !ragged {
		return false
	}
	lists := map[string][]string{}
	for s := t.Rows(); s.Next(); {
		if _, repeated := lists[s.Cells[0]]; repeated || slices.Contains(s.Cells, "") {
			return false
		}
		for _, name := range s.Cells[1:] { // spares a large weighted tree the whole pass
			if back, listed := lists[name]; listed && !ragged {
				if _, returned := slices.BinarySearch(back, s.Cells[0]); !returned {
					return false
				}
			}
		}
		lists[s.Cells[0]] = slices.Sorted(slices.Values(s.Cells[1:]))
	}
	lone, known, mirrored, fractions := false, true, true, false
	for head, neighbours := range lists {
		lone = lone || len(neighbours) == 0
		for _, name := range neighbours {
			back, listed := lists[name]
			_, returned := slices.BinarySearch(back, head)
			known, mirrored = known && listed, mirrored && returned && name != head
			fractions = fractions || !listed && parse.IsNumber(name) && strings.Contains(name, ".")
		}
	}
	lengths := map[int]bool{}
	for _, r := range t.Sample {
		lengths[len(r.Cells)] = true
	}
	unsplit := !t.Spaced() || table.NumericColumn(t.Sample, 0) // no name with a space can have made the rows ragged
	return mirrored || ragged && !fractions && (known && (lone || len(lengths) > 2) || unsplit && len(lengths) > 2)
}

func readAdjacency(b *network.Builder, t *table.Table, declared int) error {
	b.Mirrored = true
	return readNeighbourRows(b, t, 1, declared)
}

// readNeighbourRows joins each row's first name to those from a column on.
func readNeighbourRows(b *network.Builder, t *table.Table, from, declared int) error {
	m, s := network.NewNamedEdges(0), t.Rows()
	for s.Next() {
		switch {
		case s.Cells[0] == "":
			return parse.ErrorAt(s.Line, "the row has no first node")
		case len(s.Cells) > 1 && len(s.Cells) <= from:
			return parse.ErrorAt(s.Line, "%s has an interaction but no target", parse.Quote(s.Raw))
		}
		m.Node(s.Cells[0])
		for _, name := range s.Cells[min(from, len(s.Cells)):] {
			if name != "" {
				m.Edge(s.Cells[0], name)
			}
		}
	}
	m.FillTo(declared)
	m.AddTo(b)
	return s.Err
}
