package pick

import (
	"encoding/xml"
	"fmt"
	"io"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
)

const graphMLHead = xml.Header + `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="label" for="node" attr.name="label" attr.type="string"/>
  <key id="cost" for="node" attr.name="cost" attr.type="double"/>
  <key id="protected" for="node" attr.name="protected" attr.type="boolean"/>
  <key id="removed" for="node" attr.name="removed" attr.type="boolean"/>
  <key id="pairs_back" for="node" attr.name="pairs_back" attr.type="long"/>
  <key id="component" for="node" attr.name="component" attr.type="int"/>
  <key id="component_size" for="node" attr.name="component_size" attr.type="int"/>
  <key id="cut" for="edge" attr.name="cut" attr.type="boolean"/>
  <graph edgedefault="undirected">
`

const (
	graphMLNode = `    <node id="%s"><data key="label">%s</data><data key="cost">%s</data><data key="protected">%t</data>` +
		`<data key="removed">%t</data><data key="pairs_back">%d</data><data key="component">%d</data><data key="component_size">%d</data></node>` + "\n"
	graphMLEdge = `    <edge source="%s" target="%s"><data key="cut">%t</data></edge>` + "\n"
	graphMLTail = "  </graph>\n</graphml>\n"
)

func (s *Solution) writeGraphML(w io.Writer) error {
	p, g := s.run.Problem, s.run.Problem.Graph()
	ids, pairsBack := xmlIDs(g), make([]int64, g.Nodes())
	for _, r := range s.ranking {
		pairsBack[r.node] = r.pairsBack
	}
	if _, err := io.WriteString(w, graphMLHead); err != nil {
		return err
	}
	sizes := append([]int{0}, s.sizes...)
	for v := range evaluator.Node(g.Nodes()) {
		if _, err := fmt.Fprintf(w, graphMLNode, ids[v], xmlText(s.label(v)), numfmt.Amount(s.cost(v)), p.Protected(v),
			s.Removed.Has(v), pairsBack[v], s.componentOf[v], sizes[s.componentOf[v]]); err != nil {
			return err
		}
	}
	for v := range evaluator.Node(g.Nodes()) {
		for _, u := range g.Neighbours(v) {
			if u < v {
				continue
			}
			if _, err := fmt.Fprintf(w, graphMLEdge, ids[v], ids[u], s.Removed.Has(v) || s.Removed.Has(u)); err != nil {
				return err
			}
		}
	}
	_, err := io.WriteString(w, graphMLTail)
	return err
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
