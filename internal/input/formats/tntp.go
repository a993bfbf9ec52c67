package formats

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

var (
	tntpStart    = regexp.MustCompile(`(?im)^[ \t]*<(NUMBER OF (ZONES|NODES|LINKS)|END OF METADATA)>|\A\s*node\s+x\s+y\s+;`)
	tntpMetadata = regexp.MustCompile(`^<([^>]*)>\s*([^\s;,]*)`)
)

// tntpColumns names the values of a link, after its ends.
var tntpColumns = []string{2: "capacity", "length", "free_flow_time", "b", "power", "speed", "toll", "link_type"}

// tntp is a road network of the Transportation Networks collection, being read.
type tntp struct {
	*network.NamedEdges
	metadata     map[string]string
	links, width int
	outside      map[int]bool // the nodes' numbers that exceed their declared count
	firstOutside error
}

func readTNTP(b *network.Builder, src network.Source) error {
	t := tntp{NamedEdges: network.NewNamedEdges(0), metadata: map[string]string{}, outside: map[int]bool{}}
	var words []string
	var nodes int
	for line, text := range parse.Lines(src.Text) {
		if text == "" || text[0] == '~' || text[0] == ';' {
			continue
		}
		if text[0] == '<' {
			if found := tntpMetadata.FindStringSubmatch(text); found != nil {
				b.Spend(seenKeyBytes)
				t.metadata[strings.ToUpper(found[1])] = found[2]
				nodes = t.count("NUMBER OF NODES")
				continue
			}
		}
		text, _, _ = strings.Cut(text, ";")
		words = parse.AppendWords(words[:0], text)
		if err := t.link(words, line, nodes); err != nil {
			return parse.ErrorAt(line, "%w", err)
		}
		setEdgeRow(b, t.Last(), tntpColumns, words, line)
	}
	switch declared := t.count("NUMBER OF LINKS"); {
	case t.links == 0:
		return errors.New("this TNTP file has no links; it may be cut short")
	case t.links < declared:
		return fmt.Errorf("%d links are declared but %d follow; the file may be cut short", declared, t.links)
	case declared > 0 && t.links > declared:
		b.Notes.Add("%d links are declared, and %d are listed", declared, t.links)
	}
	if err := b.CheckDeclared(nodes, len(src.Text)); err != nil {
		return err
	}
	if len(t.outside) == 0 {
		t.FillTo(nodes)
	}
	t.AddTo(b)
	// Some networks keep the numbers of a larger model. Then the links must name just as many nodes as are declared.
	switch {
	case len(t.outside) == 1, len(t.outside) > 1 && len(b.IDs) != nodes:
		return t.firstOutside
	case nodes > 0 && len(b.IDs) != nodes:
		return fmt.Errorf("%d nodes are declared but the links name %d", nodes, len(b.IDs))
	}
	if thru := t.count("FIRST THRU NODE"); thru > 1 {
		b.Notes.Add("kept the zones, which are numbered below %d, as nodes that paths may pass through", thru)
	}
	b.Directed, b.Mirrored = true, true
	return nil
}

// count returns a number of the metadata, or 0 if it is missing.
func (t *tntp) count(key string) int { n, _ := parse.WholeNumber(t.metadata[key]); return n }

func (t *tntp) link(words []string, line, nodes int) error {
	var ends [2]string
	for i := range ends {
		n, ok := 0, len(words) >= 2
		if ok {
			n, ok = parse.WholeNumber(words[i])
		}
		switch {
		case !ok && t.links == 0 && parse.IsOneOf(strings.ToLower(words[0]), "origin node"):
			return errors.New("this is TNTP's table of trips or of nodes; the network is in the file whose name ends in _net.tntp")
		case !ok && t.links == 0 && parse.IsOneOf(strings.ToLower(words[0]), "init_node init from tail"):
			return nil
		case !ok:
			return fmt.Errorf("expected a link's two node numbers, found %s", parse.Quote(strings.Join(words, " ")))
		case nodes > 0 && n > nodes:
			if t.outside[n] = true; t.firstOutside == nil {
				t.firstOutside = parse.ErrorAt(line, "a link names the node %s, but only %d nodes are declared", parse.Quote(words[i]), nodes)
			}
		}
		if ends[i] = words[i]; words[i][0] == '0' {
			ends[i] = strconv.Itoa(n)
		}
	}
	if t.links == 0 {
		t.width = len(words)
	}
	if len(words) == 2 && t.width > 2 {
		return errors.New("this link has no values after its nodes; the file may be cut short")
	}
	t.links++
	t.Edge(ends[0], ends[1])
	return nil
}
