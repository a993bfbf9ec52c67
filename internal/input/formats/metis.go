package formats

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// metisHeader is the line "nodes edges [fmt [ncon]]".
type metisHeader struct {
	line         int
	nodes, edges int
	attributes   []string // the values that start each node's line
	edgeWeights  bool
}

func readMETISHeader(text string) (metisHeader, error) {
	for line, words := range parse.Records(text, "%") {
		n, ok := parse.WholeNumbers(words)
		if !ok || len(n) < 2 || len(n) > 4 {
			return metisHeader{}, parse.ErrorAt(line, "expected METIS's counts of nodes and edges, found %s", parse.Quote(strings.Join(words, " ")))
		}
		n = append(n, 0, 0)
		if !slices.Contains([]int{0, 1, 10, 11, 100, 101, 110, 111}, n[2]) || n[3] > 1000 {
			return metisHeader{}, parse.ErrorAt(line, "%s is not a METIS format code", parse.Quote(strings.Join(words[2:], " ")))
		}
		h := metisHeader{line: line, nodes: n[0], edges: n[1], edgeWeights: n[2]%10 == 1}
		if n[2] >= 100 {
			h.attributes = append(h.attributes, "size")
		}
		if n[2]/10%10 == 1 {
			h.attributes = append(h.attributes, "weight")
			for i := 2; i <= n[3]; i++ {
				h.attributes = append(h.attributes, "weight"+strconv.Itoa(i))
			}
		}
		return h, nil
	}
	return metisHeader{}, errors.New("the file holds no nodes")
}

// isMETIS accepts a file that is valid METIS, which an edge list all but never
// is by chance, and a damaged one whose shape fits nothing else.
func isMETIS(src network.Source) bool {
	h, err := readMETISHeader(src.Text)
	if err != nil || h.nodes == 0 {
		return false
	}
	filled, entries, widths := 0, 0, map[int]bool{}
	for line, words := range parse.Records(src.Text, "%") {
		if line == h.line {
			continue
		}
		if _, numbered := parse.WholeNumber(words[0]); !numbered || filled == h.nodes {
			return false
		}
		filled++
		entries += len(words)
		widths[len(words)] = true
	}
	named := src.Extension == ".graph" || src.Extension == ".metis" || src.Extension == ".mgraph"
	if len(widths) > 1 && (named || filled == h.nodes && len(widths) > 2 && entries > h.edges) {
		return true
	}
	return entries >= 2*h.edges && (filled > 0 || named) && readMETIS(network.Trial(src.Budget), src) == nil
}

func readMETIS(b *network.Builder, src network.Source) error {
	h, err := readMETISHeader(src.Text)
	if err != nil {
		return err
	}
	if err := b.CheckDeclared(h.nodes, len(src.Text)); err != nil {
		return parse.ErrorAt(h.line, "%w", err)
	}
	var lineOf []int
	var words []string
	for line, text := range parse.Lines(src.Text) {
		if line <= h.line || strings.HasPrefix(text, "%") || text == "" && len(lineOf) == h.nodes {
			continue
		}
		if len(lineOf) == h.nodes {
			return parse.ErrorAt(line, "more lines than the %d nodes that line %d declares; an empty line is a node too", h.nodes, h.line)
		}
		words = parse.AppendWords(words[:0], text)
		if err := h.readNode(b, evaluator.Node(len(lineOf)), words, line); err != nil {
			return parse.ErrorAt(line, "%w", err)
		}
		lineOf = append(lineOf, line)
	}
	// Editors strip the empty lines of isolated nodes from the end, so only the edges must add up.
	if len(b.Edges) != 2*h.edges {
		return parse.ErrorAt(h.line, "%d edges are declared, so the lines should list %d neighbours, but they list %d", h.edges, 2*h.edges, len(b.Edges))
	}
	if e, ok := b.OneWay(); ok {
		return parse.ErrorAt(lineOf[e[0]], "node %d lists node %d, which does not list it back", e[0]+1, e[1]+1)
	}
	b.AddNumbered("", 1, h.nodes)
	b.Mirrored, b.Weighted = true, h.edgeWeights
	return nil
}

func (h metisHeader) readNode(b *network.Builder, v evaluator.Node, words []string, line int) error {
	step := 1
	if h.edgeWeights {
		step = 2
	}
	if rest := len(words) - len(h.attributes); rest < 0 || rest%step != 0 {
		return fmt.Errorf("%s do not fit the format code of line %d: a weight is missing", parse.Counted(len(words), "value"), h.line)
	}
	for i, name := range h.attributes {
		b.Set(v, name, words[i])
	}
	for i := len(h.attributes); i < len(words); i += step {
		u, err := numberedNode(words[i], 1, h.nodes)
		if err != nil {
			return err
		}
		if b.Edge(v, u); h.edgeWeights {
			b.WeighLast(words[i+1], line)
		}
	}
	return nil
}
