package formats

import (
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// isTGF recognises Trivial Graph Format: nodes numbered in order, a line that
// holds only #, and edges. An edge list may have such a comment, so the edges
// must name the nodes, and the nodes' labels must not be numbers.
func isTGF(src network.Source) bool {
	first, nodes, separated := 0, 0, false
	named := src.Extension == ".tgf"
	for _, words := range parse.Records(src.Text, "") {
		n, numbered := parse.WholeNumber(words[0])
		if nodes == 0 {
			first = n
		}
		switch {
		case separated:
			_, err := numberedNode(words[min(1, len(words)-1)], first, nodes)
			return err == nil
		case len(words) == 1 && words[0] == "#":
			if separated = true; named || nodes == 0 {
				return nodes > 0
			}
		case !named && (!numbered || n != first+nodes || nodes == 0 && len(words) > 1 && parse.IsNumber(words[1]) && words[1] != words[0]):
			return false
		default:
			nodes++
		}
	}
	return false
}

func readTGF(b *network.Builder, src network.Source) error {
	l, separated := links{Builder: b}, false
	for line, words := range parse.Records(src.Text, "") {
		switch {
		case words[0] == "#":
			separated = true
		case separated:
			if l.link(words[0], append(words, "")[1], line); len(words) > 2 && b.KeepsLinks() {
				b.SetEdge(l.last(), "label", strings.Join(words[2:], " "), line)
			}
		default:
			v, err := b.Declare(words[0])
			if err != nil {
				return parse.ErrorAt(line, "%w", err)
			}
			b.Label(v, strings.Join(words[1:], " "))
		}
	}
	return l.finish(sameLine)
}
