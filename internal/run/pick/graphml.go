package pick

import (
	"encoding/xml"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
)

// key is a GraphML attribute. Its value is XML, and empty where a node or edge has none.
type key struct {
	name, kind string
	value      func(evaluator.Node) string
}

func (s *Solution) writeGraphML(w io.Writer) error {
	p, g := s.run.Problem, s.run.Problem.Graph()
	nodeKeys, edgeKeys := []key{{"label", "string", func(v evaluator.Node) string { return xmlText(s.label(v)) }}}, s.removalKeys()
	links := g.Links()
	cut := s.Removed.Has
	if !p.Question().Links {
		nodeKeys, edgeKeys = append(nodeKeys, edgeKeys...), nil
		cut = func(link evaluator.Node) bool { return s.Removed.Has(links[link][0]) || s.Removed.Has(links[link][1]) }
	}
	nodeKeys = append(append(nodeKeys,
		key{"component", "int", func(v evaluator.Node) string { return strconv.Itoa(int(s.componentOf[v])) }},
		key{"component_size", "int", func(v evaluator.Node) string { return strconv.Itoa(s.sizeAt(v)) }}), s.coordinateKeys()...)
	edgeKeys = append(edgeKeys, key{"cut", "boolean", func(link evaluator.Node) string { return strconv.FormatBool(cut(link)) }})

	ids, line := xmlIDs(g), []byte(s.graphMLHead(nodeKeys, edgeKeys))
	for v := range evaluator.Node(g.Nodes()) {
		line = appendData(fmt.Appendf(line, `    <node id="%s">`, ids[v]), nodeKeys, v)
		if _, err := w.Write(append(line, "</node>\n"...)); err != nil {
			return err
		}
		line = line[:0]
	}
	for link, ends := range links {
		line = appendData(fmt.Appendf(line[:0], `    <edge source="%s" target="%s">`, ids[ends[0]], ids[ends[1]]), edgeKeys, evaluator.Node(link))
		if _, err := w.Write(append(line, "</edge>\n"...)); err != nil {
			return err
		}
	}
	_, err := io.WriteString(w, "  </graph>\n</graphml>\n")
	return err
}

func (s *Solution) graphMLHead(nodeKeys, edgeKeys []key) string {
	var b strings.Builder
	declare := func(domain string, keys ...key) {
		for _, k := range keys {
			fmt.Fprintf(&b, `  <key id="%s" for="%s" attr.name="%[1]s" attr.type="%[3]s"/>`+"\n", k.name, domain, k.kind)
		}
	}
	b.WriteString(xml.Header + `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">` + "\n")
	declare("node", nodeKeys...)
	declare("edge", edgeKeys...)
	about := ""
	if q := s.run.Problem.Question(); q != (evaluator.Question{}) {
		declare("graph", key{name: "counts", kind: "string"})
		about = `    <data key="counts">` + q.Counted() + "</data>\n"
	}
	return b.String() + `  <graph edgedefault="undirected">` + "\n" + about
}

func appendData(line []byte, keys []key, of evaluator.Node) []byte {
	for _, k := range keys {
		if value := k.value(of); value != "" {
			line = fmt.Appendf(line, `<data key="%s">%s</data>`, k.name, value)
		}
	}
	return line
}

// removalKeys returns the attributes of what may be removed: the nodes, or the links.
func (s *Solution) removalKeys() []key {
	p, removals := s.run.Problem, map[evaluator.Node]removal{}
	for _, r := range s.ranking {
		removals[r.variable] = r
	}
	keys := []key{
		{"cost", "double", func(v evaluator.Node) string { return numfmt.Amount(s.cost(v)) }},
		{"protected", "boolean", func(v evaluator.Node) string { return strconv.FormatBool(p.Protected(v)) }},
		{"removed", "boolean", func(v evaluator.Node) string { return strconv.FormatBool(s.Removed.Has(v)) }},
		{"pairs_back", "long", func(v evaluator.Node) string { return strconv.FormatInt(removals[v].pairsBack, 10) }},
	}
	if p.Question().Largest {
		keys = append(keys, key{"largest_if_spared", "int", func(v evaluator.Node) string { return strconv.Itoa(removals[v].largest) }})
	}
	return keys
}

// coordinateKeys gives degrees twice: viewers draw by x and y, and maps look for lon and lat.
func (s *Solution) coordinateKeys() []key {
	c := s.run.Coordinates
	if c == nil {
		return nil
	}
	axis := func(of func(network.Point) float64) func(evaluator.Node) string {
		return func(v evaluator.Node) string {
			if !c.Points[v].Known() {
				return ""
			}
			return numfmt.Amount(of(c.Points[v]))
		}
	}
	x, y := axis(func(at network.Point) float64 { return at.X }), axis(func(at network.Point) float64 { return at.Y })
	keys := []key{{"x", "double", x}, {"y", "double", y}}
	if c.System == network.Geographic {
		keys = append(keys, key{"lon", "double", x}, key{"lat", "double", y})
	}
	return keys
}

// xmlIDs returns the ids as XML. It cannot hold most control characters, and
// spelling one out may give another node's id, so such an id gets primes until
// it is distinct.
func xmlIDs(g *evaluator.Graph) []string {
	ids, taken := make([]string, g.Nodes()), make(map[string]bool, g.Nodes())
	for _, verbatim := range []bool{true, false} {
		for v := range ids {
			id := g.ID(evaluator.Node(v))
			if (escape.Text(id) == id) != verbatim {
				continue
			}
			ids[v] = xmlText(id)
			for taken[ids[v]] {
				ids[v] += "′"
			}
			taken[ids[v]] = true
		}
	}
	return ids
}

func xmlText(s string) string {
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(escape.Text(s))) // a Builder never fails
	return b.String()
}
