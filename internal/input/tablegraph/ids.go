package tablegraph

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// settleIDs applies -missing and -ids to the nodes that rows have named. Without
// them, it stops at ids that an export more likely made than meant.
func settleIDs(b *network.Builder, o network.Options, text string) error {
	b.Renamed = true
	if o.Missing != "" || o.IDs == "numbers" {
		rename(b, o)
	}
	ids := classifyIDs(b.IDs)
	var causes, marks []string
	var choice network.Options
	for _, v := range ids.marks {
		switch _, word := splitKind(b.IDs[v]); {
		case o.IDs == "text", slices.Contains(marks, word):
		case o.Missing == "" && ids.meansMissing(b, v, text):
			marks = append(marks, word)
		default:
			b.Notes.Add("read %q as a node's name; if it marks a missing value, give -missing %s", word, word)
		}
	}
	if marks != nil {
		causes, choice.Missing = append(causes, parse.QuoteAll(marks)+" may be a node or may mark that there is none"), strings.Join(marks, ",")
	}
	if twins, computed := ids.numberTwins(b.IDs); computed && o.IDs == "" {
		causes, choice.IDs = append(causes, twins+" may be one node or two"), "numbers"
	} else if twins != "" {
		b.Notes.Add("ids are text, so %s are two nodes; -ids numbers makes them one", twins)
	}
	if causes != nil {
		return newDoubt(strings.Join(causes, ", and "), choice, network.Options{IDs: "text"})
	}
	if ids.words > 0 && 4*ids.words < len(b.IDs) && !o.Bipartite {
		b.Notes.Add("most ids are numbers, but these are nodes too: %s", parse.QuoteAll(slices.DeleteFunc(slices.Clone(b.IDs), parse.IsNumber)))
	}
	return nil
}

// splitKind parts an id from the prefix that it has in a bipartite graph.
func splitKind(id string) (prefix, word string) {
	for _, prefix := range [...]string{network.LeftPrefix, network.RightPrefix} {
		if word, ok := strings.CutPrefix(id, prefix); ok && word != "" {
			return prefix, word
		}
	}
	return "", id
}

// rename removes the nodes that -missing names, with their edges, and under
// -ids numbers makes one node of a number's spellings.
func rename(b *network.Builder, o network.Options) {
	const removed = -1
	spell := strings.TrimSpace
	if o.IDs == "numbers" {
		spell = func(word string) string { return parse.Numeral(strings.TrimSpace(word)) }
	}
	missing := map[string]bool{}
	for word := range strings.SplitSeq(o.Missing, ",") {
		missing[spell(word)] = true
	}
	places, index := make([]evaluator.Node, len(b.IDs)), map[string]evaluator.Node{}
	var kept []string
	for v, id := range b.IDs {
		prefix, word := splitKind(id)
		if word = spell(word); missing[word] {
			places[v] = removed
			continue
		}
		place, known := index[prefix+word]
		if !known {
			place, kept = evaluator.Node(len(kept)), append(kept, prefix+word)
		}
		if places[v] = place; o.IDs == "numbers" {
			index[kept[place]] = place
		}
	}
	listed := len(b.Edges)
	b.MapEdges(func(e evaluator.Edge) (evaluator.Edge, bool) {
		u, v := places[e[0]], places[e[1]]
		return evaluator.Edge{u, v}, u != removed && v != removed
	})
	if dropped := listed - len(b.Edges); dropped > 0 {
		b.Notes.Add("dropped %s with a missing end, and kept the other ends as nodes", parse.Counted(dropped, "edge"))
	}
	b.IDs = kept
}

// idClasses sorts a graph's ids by their look.
type idClasses struct {
	marks     []evaluator.Node // that programs write for a missing value
	respelt   []evaluator.Node // whole numbers in another spelling than the plain one
	words     int              // that are not numbers
	codes     int              // of two capitals, among which NA is Namibia
	symbols   int              // of punctuation alone
	negatives int
}

func classifyIDs(ids []string) (c idClasses) {
	for v, id := range ids {
		_, word := splitKind(id)
		if _, whole := parse.WholeNumber(word); whole && (word[0] != '0' || word == "0") {
			continue
		}
		x, numeric := parse.Number(word)
		switch {
		case !numeric:
			c.words++
		case x < 0:
			c.negatives++
		}
		switch {
		case parse.IsMissingMark(word) || x < 0 && parse.IsOneOf(word, "-1 -9 -99 -999 -9999"):
			c.marks = append(c.marks, evaluator.Node(v))
		case numeric && x == math.Trunc(x):
			c.respelt = append(c.respelt, evaluator.Node(v))
		case len(word) == 2 && word[0]-'A' < 26 && word[1]-'A' < 26:
			c.codes++
		case len(word) == 1 && !parse.IsWordByte(word[0]):
			c.symbols++
		}
	}
	if c.negatives > 1 || c.words > len(c.marks) { // -1 marks a missing value only among ids that count up
		c.marks = slices.DeleteFunc(c.marks, func(v evaluator.Node) bool { _, word := splitKind(ids[v]); return parse.IsNumber(word) })
	}
	return c
}

// meansMissing tells a mark for a missing value from a name that is spelt like one.
func (c idClasses) meansMissing(b *network.Builder, v evaluator.Node, text string) bool {
	at := func(end int) bool {
		return slices.ContainsFunc(b.Edges, func(e evaluator.Edge) bool { return e[end] == v && e[1-end] != v })
	}
	switch _, word := splitKind(b.IDs[v]); word {
	case "NA": // R quotes every name, and never a missing value
		return 2*c.codes < len(b.IDs)-len(c.marks) || strings.HasPrefix(text, `"`) && !strings.Contains(text, `"NA"`)
	case "-", "--", "?", ".":
		return c.symbols == 0
	case "nan", "null", "None", "none": // a network of words may hold them, and then at either end
		return c.words <= len(c.marks) || !at(0) || !at(1)
	case "-1", "-9", "-99", "-999", "-9999":
		return !at(0) || !at(1)
	}
	return true
}

// computedNumeral matches what pandas and R make of a whole number.
var computedNumeral = regexp.MustCompile(`^-?\d+([.,]0+|([.,]\d+)?[eE]\+\d+)$`)

// numberTwins quotes two ids that spell one number, and reports whether a
// program is likely to have made one from the other.
func (c idClasses) numberTwins(ids []string) (twins string, computed bool) {
	if len(c.respelt) == 0 {
		return "", false
	}
	spellings := map[string]string{}
	for _, v := range c.respelt {
		prefix, word := splitKind(ids[v])
		if plain := parse.Numeral(word); plain != word && (spellings[prefix+plain] == "" || computedNumeral.MatchString(word)) {
			spellings[prefix+plain] = word
		}
	}
	for _, id := range ids {
		if other, ok := spellings[id]; ok {
			_, word := splitKind(id)
			if computed = computedNumeral.MatchString(other); computed || twins == "" {
				twins = parse.Quote(word) + " and " + parse.Quote(other)
			}
			if computed {
				break
			}
		}
	}
	return twins, computed
}
