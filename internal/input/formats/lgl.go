package formats

import (
	"errors"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// lglRow splits a line of the Large Graph Layout format: "# node", or one of
// that node's neighbours with an optional weight.
func lglRow(words []string) (name, weight string, heads, ok bool) {
	switch {
	case words[0] == "#":
		return words[len(words)-1], "", true, len(words) == 2
	case words[0][0] == '#':
		return words[0][1:], "", true, len(words) == 1
	case len(words) == 2:
		return words[0], words[1], false, parse.IsNumber(words[1])
	}
	return words[0], "", false, len(words) == 1
}

type likelihood uint8

const (
	unlikely likelihood = iota
	possible
	certain
)

func isLGL(src network.Source) bool { return lglLikelihood(src) != unlikely }

// lglLikelihood weighs LGL against an edge list with comments of one word, which has the same shape.
func lglLikelihood(src network.Source) likelihood {
	var headings, rows, alone, fractions, words, own int
	var heading string
	headed := map[string]bool{}
	for _, row := range parse.Records(src.Text, "") {
		name, weight, heads, ok := lglRow(row)
		switch {
		case !ok || !heads && headings == 0:
			return unlikely
		case src.Extension == ".lgl":
			return certain
		case heads:
			headings++
			heading, headed[name] = name, true
			continue
		}
		_, whole := parse.WholeNumber(weight)
		rows++
		alone += countIf(weight == "")
		fractions += countIf(weight != "" && !whole)
		words += countIf(!parse.IsNumber(name))
		own += countIf(name == heading)
	}
	switch {
	case own == rows: // the comments name the source of the edges below them
		return unlikely
	case headings == 1 && fractions > 0 && words == rows:
		return possible
	case headings == 1:
		return unlikely
	case namesAHeading(src.Text, headed):
		if alone+fractions+words > 0 {
			return certain
		}
		return possible
	case alone == rows || fractions > 0 || words == rows:
		return possible
	}
	return unlikely
}

func countIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

func namesAHeading(text string, headed map[string]bool) bool {
	for _, row := range parse.Records(text, "#") {
		if headed[row[0]] {
			return true
		}
	}
	return false
}

func readLGL(b *network.Builder, src network.Source) error {
	if src.Options.Format == "" && lglLikelihood(src) == possible {
		return errors.New(`the lines that start with # may be nodes above their neighbours, or comments; give -format lgl ("# node", then a neighbour and its weight on each line) or -format edges (two nodes on each line)`)
	}
	m, node := network.NewNamedEdges(0), ""
	for line, words := range parse.Records(src.Text, "") {
		switch name, weight, heads, ok := lglRow(words); {
		case !ok || !heads && node == "":
			return parse.ErrorAt(line, `expected LGL's "# node", or below it a neighbour and its weight, found %s`, parse.Quote(strings.Join(words, " ")))
		case heads:
			node = name
			m.Node(node)
		default:
			if m.Edge(node, name); weight != "" {
				b.Weighted = true
				b.SetEdge(m.Last(), network.EdgeWeight, weight, line)
			}
		}
	}
	m.AddTo(b)
	return nil
}
