package table

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// WordsOf splits a column's name at punctuation, capitals and digits, and
// lowers it: FromNodeId, from_node_id and "FROM NODE ID" are the same.
func WordsOf(name string) []string {
	if len(name) > maxHeadingBytes {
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

// HasWord reports whether any word of a column's name is in the vocabulary.
func HasWord(name, vocabulary string) bool {
	return slices.ContainsFunc(WordsOf(name), func(word string) bool { return parse.IsOneOf(word, vocabulary) })
}

// IsCalled reports whether a column's whole name is in the vocabulary.
func IsCalled(name, vocabulary string) bool {
	return parse.IsOneOf(strings.Join(WordsOf(name), ""), vocabulary)
}

// EndWords are what the two ends of an edge are called, the surest first.
var EndWords = [][2]string{
	{"source src sourceid sourcenode", "target tgt trg dst dest destination targetid targetnode"},
	{"from fromid fromnode fromnodeid", "to toid tonode tonodeid"},
	{"origin orig", "destination dest"},
	{"sender", "receiver recipient"},
	{"caller", "callee"},
	{"fbus fnode", "tbus tnode"},
	{"von quelle", "nach zu ziel"},
	{"origen origem", "destino"},
	// From here on, the words also name nodes and other things.
	{"ego", "alter"}, {"parent", "child"}, {"tail", "head"}, {"subject", "object"}, {"bait", "prey"},
	{"source", "sink cible"}, {"start begin", "end"}, {"left", "right"}, {"row", "col column"},
	{"1", "2"}, {"a", "b"}, {"u", "v"}, {"i", "j"}, {"0", "1"}, {"x", "y"},
}

// The words by which headers are judged.
const (
	maxHeadingBytes = 100 // longer text is prose, not a heading
	PlainPair       = 8   // how many of EndWords leave no doubt
	NotEnds         = "date time timestamp year lat lon lng latitude longitude port weight type"
	// HeaderWords are common in headers and rare as nodes' names.
	HeaderWords = "id name node vertex source target from to weight label type user person friend follower actor author " +
		"character member employee manager student gene protein airport city station country company supplier customer " +
		"host device site item product group event contact neighbor neighbour relation relationship interaction"
)

// EndColumns finds two names that differ as the first few EndWords do, and
// returns their columns and the rank of those words.
func EndColumns(names []string, pairs int) (columns [2]int, rank int, ok bool) {
	if start, end := slices.Index(names, "_start"), slices.Index(names, "_end"); start >= 0 && end >= 0 { // Neo4j's own, beside any properties
		return [2]int{start, end}, 0, true
	}
	words := make([][]string, min(len(names), MaxColumns))
	for i := range words {
		if !parse.IsNumber(names[i]) && !HasWord(names[i], NotEnds) {
			words[i] = WordsOf(names[i])
		}
	}
	for rank, pair := range EndWords[:pairs] {
		var rests [2]map[int]string // what is left of each name that holds an end's word
		for end := range rests {
			rests[end] = map[int]string{}
			for i, name := range words {
				if at := slices.IndexFunc(name, func(word string) bool { return parse.IsOneOf(word, pair[end]) }); at >= 0 && len(name) <= 5 {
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

// FindHeader returns the first row near the top that names an edge's ends.
func (t *Table) FindHeader() (at int, columns [2]int, ok bool) {
	for at, r := range t.Sample[:min(HeadRows, len(t.Sample))] {
		if r.Numeric() && r.Filled() > 1 && at+1 < len(t.Sample) && t.Sample[at+1].Numeric() {
			break
		}
		columns, rank, ok := EndColumns(r.Cells, PlainPair)
		if !ok {
			continue
		}
		// In "Flights from Oslo to Bergen" the words are prose, and in a network of words they recur.
		// Source and target are a header even then, since flow networks have a node called source.
		body := t.Sample[at+1:]
		prose := t.Spaced() && len(body) > 0 && r.Width > body[len(body)/2].Width && columns != [2]int{0, 1}
		data := slices.ContainsFunc(body, func(other Row) bool {
			return !slices.Equal(other.Cells, r.Cells) && (other.Cell(columns[1]) == r.Cells[columns[0]] || other.Cell(columns[0]) == r.Cells[columns[1]] ||
				(other.Cell(columns[0]) == r.Cells[columns[0]]) != (other.Cell(columns[1]) == r.Cells[columns[1]]))
		})
		if !prose && (!data || rank == 0 && at == 0 && !t.Spaced()) {
			return at, columns, true
		}
	}
	return 0, columns, false
}

// ColumnCalled finds the column that a flag gives by name, in any letter case, or by number.
func ColumnCalled(name string, header []string, width int) (int, error) {
	name = strings.TrimSpace(name)
	same := func(cell string) bool {
		return strings.EqualFold(cell, name) || name != "" && (strings.EqualFold(cell, "#"+name) || strings.EqualFold("#"+cell, name) && cell != "")
	}
	if i := slices.IndexFunc(header, same); i >= 0 && !parse.IsNumber(name) {
		return i, nil
	}
	if n, ok := parse.WholeNumber(name); ok && n >= 1 && n <= width {
		return n - 1, nil
	}
	if i := slices.Index(header, name); i >= 0 {
		return i, nil
	}
	if header == nil {
		return 0, fmt.Errorf("there is no column %s; the file has no header and %s", parse.Quote(name), parse.Counted(width, "column"))
	}
	return 0, fmt.Errorf("there is no column %s; the columns are %s", parse.Quote(name), parse.QuoteAll(header))
}

// IsTotal reports whether a name heads a row or column of sums.
func IsTotal(name string) bool {
	return IsCalled(name, "total totals sum grandtotal subtotal summe gesamt")
}

// NodeHeadings are what a column of nodes is called, the surest first.
var NodeHeadings = []string{"node nodes nodeid nodeids vertex vertexid", "id ids", "name names nodename sharedname label labels nodelabel"}

// CommentedHeaders returns the comments just above the first row that have a
// word for each of its cells, the nearest first. Text is what the table was opened on.
func (t *Table) CommentedHeaders(text string) (headers []Row) {
	const nearest = 3 // a rule or an empty comment may lie between
	var above []Row
	for number, line := range parse.Lines(text) {
		if len(t.Sample) == 0 || number >= t.Sample[0].Line {
			break
		}
		if strings.HasPrefix(line, "#") || strings.HasPrefix(line, "%") {
			above = append(above[max(0, len(above)-nearest+1):], Row{Line: number, Raw: line})
		}
	}
	for _, r := range slices.Backward(above) {
		s := Scanner{Rest: strings.TrimLeft(r.Raw, "#% "), Delimiter: t.Start.Delimiter, Comments: NoComments}
		if s.Next() && s.Width > 1 && (s.Width == t.Sample[0].Width || len(s.Cells) == Widest(t.Sample)) && !slices.ContainsFunc(s.Cells, parse.IsNumber) {
			r.Cells, r.Width = s.Cells, s.Width
			headers = append(headers, r)
		}
	}
	return headers
}
