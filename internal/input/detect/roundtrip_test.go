package detect_test

import (
	"bytes"
	"compress/gzip"
	"encoding/csv"
	"encoding/json"
	"flag"
	"fmt"
	"html"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/networktest"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/nodedata"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1") // the command line may still choose another
	_ = flag.Set("rapid.nofailfile", "true")
	os.Exit(m.Run())
}

// writer spells a graph in a format, as a program that follows its specification would.
type writer struct {
	names     *rapid.Generator[string] // nil if the format numbers its nodes from 1
	connected bool                     // the format cannot hold a node without edges
	write     func(g *evaluator.Graph) string
}

var (
	anyName  = rapid.StringMatching(`[A-Zé中0-9]([A-Z0-9 ,;:"'#%&<>{}\[\]=*|é-]{0,6}[A-Z0-9é"])?`)
	wordName = rapid.StringMatching(`[0-9]{1,3}|[A-Z][A-Z0-9#_.é-]{0,4}`)
)

func eachNode(g *evaluator.Graph, line func(v evaluator.Node) string) string {
	var text strings.Builder
	for v := range evaluator.Node(g.Nodes()) {
		text.WriteString(line(v))
	}
	return text.String()
}

func eachEdge(g *evaluator.Graph, format string, spell func(string) string) string {
	return eachNode(g, func(v evaluator.Node) (lines string) {
		for _, u := range g.Neighbours(v) {
			if v < u {
				lines += fmt.Sprintf(format, spell(g.ID(v)), spell(g.ID(u)))
			}
		}
		return lines
	})
}

func eachID(g *evaluator.Graph, format string, spell func(string) string) string {
	return eachNode(g, func(v evaluator.Node) string { return fmt.Sprintf(format, spell(g.ID(v))) })
}

func neighbours(g *evaluator.Graph, v evaluator.Node) (list string) {
	for _, u := range g.Neighbours(v) {
		list += " " + g.ID(u)
	}
	return list + "\n"
}

func asIs(s string) string { return s }

func asJSON(s string) string { text, _ := json.Marshal(s); return string(text) }

func asCSV(s string) string {
	var text strings.Builder
	_ = csv.NewWriter(&text).WriteAll([][]string{{s}})
	if cell := strings.TrimSuffix(text.String(), "\n"); cell[0] == '"' || !strings.Contains(cell, ";") {
		return cell
	}
	return `"` + s + `"`
}

var writers = map[string]writer{
	"edges": {wordName, true, func(g *evaluator.Graph) string { return "# FromNodeId ToNodeId\n" + eachEdge(g, "%s %s\n", asIs) }},
	"csv":   {anyName, true, func(g *evaluator.Graph) string { return "Weight;Source;Target\n" + eachEdge(g, "0,5;%s;%s\n", asCSV) }},
	"sif":   {wordName, false, func(g *evaluator.Graph) string { return eachEdge(g, "%s pp %s\n", asIs) + eachID(g, "%s\n", asIs) }},
	"adjacency": {wordName, false, func(g *evaluator.Graph) string {
		return eachNode(g, func(v evaluator.Node) string { return g.ID(v) + ":" + neighbours(g, v) })
	}},
	"matrix": {anyName, false, func(g *evaluator.Graph) string {
		return eachID(g, ",%s", asCSV) + "\n" + eachNode(g, func(v evaluator.Node) string {
			return asCSV(g.ID(v)) + eachNode(g, func(u evaluator.Node) string {
				return map[bool]string{true: ",1", false: ",0"}[slices.Contains(g.Neighbours(v), u)]
			}) + "\n"
		})
	}},
	"metis": {nil, false, func(g *evaluator.Graph) string {
		return fmt.Sprintln(g.Nodes(), g.Edges()) + eachNode(g, func(v evaluator.Node) string { return neighbours(g, v) })
	}},
	"dimacs": {nil, false, func(g *evaluator.Graph) string {
		return fmt.Sprintln("p edge", g.Nodes(), g.Edges()) + eachEdge(g, "e %s %s\n", asIs)
	}},
	"mtx": {nil, false, func(g *evaluator.Graph) string {
		return "%%MatrixMarket matrix coordinate pattern symmetric\n" + fmt.Sprintln(g.Nodes(), g.Nodes(), g.Edges()) + eachEdge(g, "%[2]s %[1]s\n", asIs)
	}},
	"pajek": {nil, false, func(g *evaluator.Graph) string {
		return fmt.Sprintln("*Vertices", g.Nodes()) + "*Edges\n" + eachEdge(g, "%s %s 1\n", asIs)
	}},
	"tgf": {nil, false, func(g *evaluator.Graph) string {
		return eachID(g, "%s a label\n", asIs) + "#\n" + eachEdge(g, "%s %s\n", asIs)
	}},
	"gml": {anyName, false, func(g *evaluator.Graph) string {
		return "graph [\n" + eachID(g, "node [ id \"%s\" ]\n", html.EscapeString) + eachEdge(g, "edge [ source \"%s\" target \"%s\" ]\n", html.EscapeString) + "]\n"
	}},
	"graphml": {anyName, false, func(g *evaluator.Graph) string {
		return "<graphml>\n<graph>\n" + eachID(g, "<node id='%s'/>\n", html.EscapeString) + eachEdge(g, "<edge source='%s' target='%s'/>\n", html.EscapeString) + "</graph></graphml>"
	}},
	"gexf": {anyName, false, func(g *evaluator.Graph) string {
		return "<gexf><graph><nodes>" + eachID(g, "<node id='%s'/>\n", html.EscapeString) + "</nodes><edges>" +
			eachEdge(g, "<edge source='%s' target='%s'/>\n", html.EscapeString) + "</edges></graph></gexf>"
	}},
	"dot": {anyName, false, func(g *evaluator.Graph) string {
		return "graph {\n" + eachID(g, "%s;\n", strconv.Quote) + eachEdge(g, "%s -- %s\n", strconv.Quote) + "}\n"
	}},
	"epanet": {wordName, false, func(g *evaluator.Graph) string {
		return "[JUNCTIONS]\n" + eachID(g, " %s 10 1 ;\n", asIs) + "[PIPES]\n" + eachEdge(g, " P %s %s 100 12 100 0 Open ;\n", asIs) + "[END]\n"
	}},
	"matpower": {nil, false, func(g *evaluator.Graph) string {
		return "function mpc = grid\nmpc.bus = [\n" + eachID(g, "\t%s\t1\t0;\n", asIs) + "];\nmpc.branch = [\n" + eachEdge(g, "%s %s 0 0.1 0 9 9 9 0 0 1;\n", asIs) + "];\n"
	}},
	"tntp": {nil, false, func(g *evaluator.Graph) string {
		return fmt.Sprintf("<NUMBER OF NODES> %d\n<NUMBER OF LINKS> %d\n<END OF METADATA>\n", g.Nodes(), g.Edges()) + eachEdge(g, "\t%s\t%s\t900\t;\n", asIs)
	}},
	"sndlib": {nil, false, func(g *evaluator.Graph) string {
		return "?SNDlib native format\nNODES (\n" + eachID(g, " %s ( 1.5 2.5 )\n", asIs) + ")\nLINKS (\n" + eachEdge(g, " L ( %s %s ) 0 0 0 0 ( )\n", asIs) + ")\n"
	}},
	"geojson": {anyName, true, func(g *evaluator.Graph) string {
		const feature = `,{"type":"Feature","properties":{"u":%s,"v":%s},"geometry":{"type":"LineString","coordinates":[[0,0],[1,1]]}}`
		return `{"type":"FeatureCollection","features":[` + eachEdge(g, feature, asJSON)[1:] + "]}"
	}},
	"dl": {nil, false, func(g *evaluator.Graph) string {
		return fmt.Sprintf("dl n=%d format=edgelist1\ndata:\n", g.Nodes()) + eachEdge(g, "%s %s\n", asIs)
	}},
	"gdf": {anyName, false, func(g *evaluator.Graph) string {
		return "nodedef>name VARCHAR\n" + eachID(g, "%s\n", strconv.Quote) + "edgedef>node1 VARCHAR,node2 VARCHAR\n" + eachEdge(g, "%s,%s\n", strconv.Quote)
	}},
	"cx": {nil, false, func(g *evaluator.Graph) string {
		return `[{"nodes":[` + eachID(g, `,{"@id":%s}`, asIs)[1:] + `]},{"edges":[` + eachEdge(g, `,{"s":%s,"t":%s}`, asIs)[1:] + "]}]"
	}},
	"xgmml": {anyName, false, func(g *evaluator.Graph) string {
		return "<graph xmlns='http://www.cs.rpi.edu/XGMML'>\n" + eachID(g, "<node id='%s'/>\n", html.EscapeString) + eachEdge(g, "<edge source='%s' target='%s'/>\n", html.EscapeString) + "</graph>"
	}},
	"lgl": {wordName, false, func(g *evaluator.Graph) string {
		return eachNode(g, func(v evaluator.Node) string { return "# " + g.ID(v) + strings.ReplaceAll(neighbours(g, v), " ", "\n") })
	}},
	"json": {anyName, false, func(g *evaluator.Graph) string {
		return `{"nodes":[` + eachID(g, `,{"id":%s}`, asJSON)[1:] + `],"links":[` + eachEdge(g, `,{"source":%s,"target":%s}`, asJSON)[1:] + "]}"
	}},
}

func drawGraph(t *rapid.T, w writer) *evaluator.Graph {
	n := rapid.IntRange(2, 12).Draw(t, "nodes")
	var ids []string
	if w.names != nil {
		ids = rapid.SliceOfNDistinct(w.names, n, n, asIs).Draw(t, "ids")
	}
	for len(ids) < n {
		ids = append(ids, strconv.Itoa(len(ids)+1))
	}
	edges := []evaluator.Edge{{0, 1}}
	for v := 2; v < n && w.connected; v++ {
		edges = append(edges, evaluator.Edge{int32(v), rapid.Int32Range(0, int32(v-1)).Draw(t, "parent")})
	}
	end := rapid.Int32Range(0, int32(n-1))
	for range rapid.IntRange(0, 2*n).Draw(t, "edges") {
		edges = append(edges, evaluator.Edge{end.Draw(t, "u"), end.Draw(t, "v")})
	}
	g, err := evaluator.NewGraph(ids, edges)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// savings are the ways in which the same text reaches the disk.
var savings = []func(string) string{
	asIs,
	func(s string) string { return "\ufeff" + strings.ReplaceAll(s, "\n", "\r\n") },
	func(s string) string { return strings.ReplaceAll(s, "\n", "\r") },
	func(s string) string {
		wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(s)
		return wide
	},
	func(s string) string {
		var packed bytes.Buffer
		w, _ := gzip.NewWriterLevel(&packed, gzip.HuffmanOnly)
		_, _ = w.Write([]byte(s))
		_ = w.Close()
		return packed.String()
	},
}

func TestEveryFormatIsDetectedAndReadBack(t *testing.T) {
	for format, w := range writers {
		t.Run(format, rapid.MakeCheck(func(t *rapid.T) {
			g := drawGraph(t, w)
			text := w.write(g)
			saved := savings[rapid.IntRange(0, len(savings)-1).Draw(t, "saving")](text)
			for _, options := range []network.Options{{}, {Format: format}} {
				n, err := networktest.Read(saved, options)
				if err != nil {
					t.Fatalf("%v in\n%s", err, text)
				}
				if n.Format != format || networktest.Sketch(n.Graph) != networktest.Sketch(g) {
					t.Fatalf("read %s %q from\n%s", n.Format, networktest.Sketch(n.Graph), text)
				}
			}
		}))
	}
}

// A bare list has nothing to mark it, so it may be refused, but never misread.
func TestBareListsAreNeverMisread(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := drawGraph(t, writer{connected: true, names: rapid.SampledFrom([]*rapid.Generator[string]{nil, wordName}).Draw(t, "names")})
		line := rapid.SampledFrom([]string{"%s %s\n", "%s,%s\n", "%s\t%s\t0.5\n", "%s %s 1\n", "%s;%s;1,5\n", ""}).Draw(t, "line")
		text := eachEdge(g, line, asIs)
		if line == "" {
			text = eachNode(g, func(v evaluator.Node) string { return g.ID(v) + neighbours(g, v) })
		}
		n, err := networktest.Read(text, network.Options{})
		if err != nil && !strings.Contains(err.Error(), " -") || err == nil && networktest.Sketch(n.Graph) != networktest.Sketch(g) {
			t.Fatalf("error %v, network %+v, from\n%s", err, n, text)
		}
	})
}

func TestCostsAreReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := drawGraph(t, writer{names: anyName})
		costs := rapid.SliceOfN(rapid.Float64Range(0, 1e9), g.Nodes(), g.Nodes()).Draw(t, "costs")
		text := "node,cost\n" + eachNode(g, func(v evaluator.Node) string { return fmt.Sprintf("%s,%v\n", asCSV(g.ID(v)), costs[v]) })
		if got, err := nodedata.ReadCosts(network.FromGraph(g), "-", strings.NewReader(text), nil); err != nil || !slices.Equal(got, costs) {
			t.Fatalf("read %v, %v from\n%s", got, err, text)
		}
	})
}
