package network

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// wordsOf splits a column's name at punctuation, capitals and digits, and
// lowers it: FromNodeId, from_node_id and "FROM NODE ID" are the same.
func wordsOf(name string) []string {
	if len(name) > 100 {
		return nil
	}
	var spaced []rune
	last := ' '
	for _, r := range name {
		if unicode.IsUpper(r) && unicode.IsLower(last) || unicode.IsDigit(r) != unicode.IsDigit(last) {
			spaced = append(spaced, ' ')
		}
		if last = r; !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			r = ' '
		}
		spaced = append(spaced, unicode.ToLower(r))
	}
	return strings.Fields(string(spaced))
}

func hasWord(name, vocabulary string) bool {
	return slices.ContainsFunc(wordsOf(name), func(word string) bool { return isOneOf(word, vocabulary) })
}

// isOneOf reports whether a word is in a list that spaces separate.
func isOneOf(word, vocabulary string) bool {
	for known := range strings.FieldsSeq(vocabulary) {
		if word == known {
			return true
		}
	}
	return false
}

// isCalled reports whether a column's whole name is in the vocabulary.
func isCalled(name, vocabulary string) bool {
	return isOneOf(strings.Join(wordsOf(name), ""), vocabulary)
}

// endWords are what the two ends of an edge are called, the surest first.
var endWords = [][2]string{
	{"source src sourceid sourcenode", "target tgt trg dst dest destination targetid targetnode"},
	{"from fromid fromnode fromnodeid", "to toid tonode tonodeid"},
	{"origin orig", "destination dest"},
	{"sender", "receiver recipient"},
	{"caller", "callee"},
	{"von quelle", "nach zu ziel"},
	{"origen origem", "destino"},
	// From here on, the words also name nodes and other things.
	{"ego", "alter"}, {"parent", "child"}, {"tail", "head"}, {"subject", "object"}, {"bait", "prey"},
	{"source", "sink cible"}, {"start begin", "end"}, {"left", "right"}, {"row", "col column"},
	{"1", "2"}, {"a", "b"}, {"u", "v"}, {"i", "j"}, {"0", "1"}, {"x", "y"},
}

const (
	plainPair = 7 // how many of endWords leave no doubt
	notEnds   = "date time timestamp year lat lon lng latitude longitude port weight type"
	// headerWords are common in headers and rare as nodes' names.
	headerWords = "id name node vertex source target from to weight label type user person friend follower actor author " +
		"character member employee manager student gene protein airport city station country company supplier customer " +
		"host device site item product group event contact neighbor neighbour relation relationship interaction"
)

// endColumns finds two names that differ as the first few endWords do, and
// returns their columns and the rank of those words.
func endColumns(names []string, pairs int) (columns [2]int, rank int, ok bool) {
	words := make([][]string, min(len(names), 200))
	for i := range words {
		if !isNumber(names[i]) && !hasWord(names[i], notEnds) {
			words[i] = wordsOf(names[i])
		}
	}
	for rank, pair := range endWords[:pairs] {
		var rests [2]map[int]string // what is left of each name that holds an end's word
		for end := range rests {
			rests[end] = map[int]string{}
			for i, name := range words {
				if at := slices.IndexFunc(name, func(word string) bool { return isOneOf(word, pair[end]) }); at >= 0 && len(name) <= 5 {
					rests[end][i] = strings.Join(slices.Delete(slices.Clone(name), at, at+1), " ")
				}
			}
		}
		for i := range words {
			for j := range words {
				first, isFirst := rests[0][i]
				if second, isSecond := rests[1][j]; !isFirst {
					break
				} else if isSecond && i != j && first == second && (!ok || first == "" && rests[0][columns[0]] != "") {
					columns, ok = [2]int{i, j}, true
				}
			}
		}
		if ok {
			return columns, rank, true
		}
	}
	return columns, 0, false
}

// findHeader returns the first row near the top that names an edge's ends.
func (t *table) findHeader() (at int, columns [2]int, ok bool) {
	for at, r := range t.sample[:min(headRows, len(t.sample))] {
		if r.numeric() && r.filled() > 1 && at+1 < len(t.sample) && t.sample[at+1].numeric() {
			break
		}
		columns, rank, ok := endColumns(r.cells, plainPair)
		if !ok {
			continue
		}
		// In "Flights from Oslo to Bergen" the words are prose, and in a network of words they recur.
		// Source and target are a header even then, since flow networks have a node called source.
		body := t.sample[at+1:]
		prose := t.spaced() && len(body) > 0 && r.width > body[len(body)/2].width && columns != [2]int{0, 1}
		data := slices.ContainsFunc(body, func(other row) bool {
			return !slices.Equal(other.cells, r.cells) && (other.cell(columns[1]) == r.cells[columns[0]] || other.cell(columns[0]) == r.cells[columns[1]] ||
				(other.cell(columns[0]) == r.cells[columns[0]]) != (other.cell(columns[1]) == r.cells[columns[1]]))
		})
		if !prose && (!data || rank == 0 && at == 0 && !t.spaced()) {
			return at, columns, true
		}
	}
	return 0, columns, false
}

// shapeOf gives n12 and n7 one shape, and a and b another.
func shapeOf(name string) string {
	stem := strings.TrimRight(name, "0123456789")
	switch {
	case stem != name:
		return stem + "#"
	case len([]rune(name)) == 1:
		return "letter"
	}
	return name
}

// startsWithHeader decides whether the first row names the columns, when it
// does not call them anything like source and target.
func (t *table) startsWithHeader() (bool, error) {
	first, body := t.sample[0], t.sample[1:]
	switch {
	case len(body) == 0:
		return false, nil
	case first.cell(0) == "" && len(first.cells) > 2 && body[0].cell(0) != "": // the index of R and pandas
		return true, nil
	case first.cell(0) == "0" && len(first.cells) > 1 && counts(transposed(first), 0): // pandas numbers columns that have no names
		return !slices.ContainsFunc(body, func(r row) bool { return isNumber(r.cell(0)) || isNumber(r.cell(1)) }), nil
	case isNumber(first.cell(0)) || isNumber(first.cell(1)) || len(first.cells) < 2 || isOneOf(first.cell(1), interactionWords):
		return false, nil
	case t.namesRowsAfter(0):
		return true, nil
	}
	for column, name := range first.cells {
		if numericColumn(body, column) && !isMissing(name) && (isNumber(name) || column == 0 && numericColumn(body, 1) || !recurs(first, body)) {
			return !isNumber(name), nil
		}
	}
	s := t.rows()
	for s.next(); s.next(); {
		if (slices.Contains(s.cells, first.cells[0]) || slices.Contains(s.cells, first.cells[1])) && !slices.Equal(s.cells, first.cells) {
			return false, nil
		}
	}
	alike := func(name string) bool {
		return slices.ContainsFunc(body, func(r row) bool { return shapeOf(r.cell(0)) == shapeOf(name) || shapeOf(r.cell(1)) == shapeOf(name) })
	}
	_, _, paired := endColumns(first.cells, len(endWords))
	switch {
	case alike(first.cells[0]) && alike(first.cells[1]), valuesOf(body, 2)[first.cell(2)] || valuesOf(body, 0)[first.cell(2)]:
		return false, nil
	case paired, countIf(first.cells, func(name string) bool { return hasWord(name, headerWords) }) >= min(2, len(first.cells)-1):
		return true, nil
	case t.spaced() && !body[0].afterGap && !strings.HasPrefix(first.raw, `"`): // lists without a delimiter rarely have a header
		return false, nil
	}
	return false, errorAt(first.line, "%s may be a header or an edge, since its names come nowhere else; say which with -header yes or -header no", quote(first.raw))
}

// columnCalled finds the column that a flag gives by name, in any letter case, or by number.
func columnCalled(name string, header []string, width int) (int, error) {
	name = strings.TrimSpace(name)
	if i := slices.IndexFunc(header, func(cell string) bool { return strings.EqualFold(cell, name) }); i >= 0 && !isNumber(name) {
		return i, nil
	}
	if n, ok := wholeNumber(name); ok && n >= 1 && n <= width {
		return n - 1, nil
	}
	if i := slices.Index(header, name); i >= 0 {
		return i, nil
	}
	if header == nil {
		return 0, fmt.Errorf("there is no column %s; the file has no header and %s", quote(name), counted(width, "column"))
	}
	return 0, fmt.Errorf("there is no column %s; the columns are %s", quote(name), quoteAll(header))
}

func isTotal(name string) bool {
	return isCalled(name, "total totals sum grandtotal subtotal summe gesamt")
}
