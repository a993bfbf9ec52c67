package formats_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/internal/dev/networktest"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/nodedata"
)

var numberedFormatSamples = []networktest.Sample{
	{Name: "coordinate", Text: "%%MatrixMarket matrix coordinate real symmetric\n% c\n\n5 5 3\n2 1 .5\n3 2 1\n4 3 0\n", Format: "mtx", Graph: "1-2|2-3|3-4|5", Note: "value is zero"},
	{Name: "one percent sign", Text: "%MatrixMarket matrix coordinate pattern general \n4 4 3\n1 2\n2 3\n3 4\n", Format: "mtx", Graph: networktest.Numbers},
	{Name: "rectangular", Text: "%%MatrixMarket matrix coordinate pattern general\n1 2 1\n1 1\n", Format: "mtx", Graph: "column:1-row:1|column:2"},
	{Name: "array", Text: "%%MatrixMarket matrix array real general\n3 3\n0\n0\n1\n0\n0\n0\n0\n2\n0\n", Format: "mtx", Graph: "1-3|2-3"},
	{Name: "symmetric array", Text: "%%MatrixMarket matrix array real symmetric\n3 3\n0\n1\n0\n0\n1\n0\n", Format: "mtx", Graph: "1-2|2-3"},
	{Name: "skew array", Text: "%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n0\n1\n", Format: "mtx", Graph: "1-2|2-3"},
	{Name: "entries missing", Text: "%%MatrixMarket matrix coordinate pattern general\n4 4 4\n1 2\n2 3\n3 4\n", Err: "line 2: 4 entries are declared but 3"},
	{Name: "entry outside", Text: "%%MatrixMarket matrix coordinate pattern general\n4 4 1\n1 5\n", Err: "line 3: \"5\" is not"},
	{Name: "title over the banner", Text: "Roads\n%%MatrixMarket matrix coordinate pattern general\n4 4 3\n1 2\n2 3\n3 4\n", Err: "-skip"},
	{Name: "title skipped", Text: "Roads\n%%MatrixMarket matrix coordinate pattern general\n4 4 3\n1 2\n2 3\n3 4\n", Options: network.Options{Skip: 1}, Format: "mtx", Graph: networktest.Numbers},
	{Name: "DIMACS", Text: "c x\np edge 5 3\nn 1 7\ne 1 2\ne 2 3\ne 3 4\n", Format: "dimacs", Graph: "1-2|2-3|3-4|5"},
	{Name: "DIMACS flow", Text: "p max 4 3\nn 1 s\nn 4 t\na 1 2 9\na 2 3 9\na 3 4 9\n", Format: "dimacs", Graph: networktest.Numbers, Note: "direction"},
	{Name: "PACE", Text: "p tw 4 3\n1 2\n2 3\n3 4\n", Format: "dimacs", Graph: networktest.Numbers},
	{Name: "DIMACS cut short", Text: "p edge 4 3\ne 1 2\n", Err: "line 1: 3 edges are declared but 1"},
	{Name: "formula", Text: "p cnf 2 1\n1 2 0\n", Err: "formula"},
	{Name: "METIS", Text: "% c\n5 3\n2\n1 3\n2 4\n3\n\n", Format: "metis", Graph: "1-2|2-3|3-4|5"},
	{Name: "METIS cycle", Text: "4 4\n2 4\n1 3\n2 4\n1 3\n", Format: "metis", Graph: "1-2|1-4|2-3|3-4"},
	{Name: "METIS with an empty line", Text: "3 1\n3\n\n1\n", Format: "metis", Graph: "1-3|2"},
	{Name: "METIS with weights", Text: "4 3 111 2\n1 1 1 2 9\n1 1 1 1 9 3 9\n1 1 1 2 9 4 9\n1 1 1 3 9\n", Format: "metis", Graph: networktest.Numbers},
	{Name: "METIS with a title", Text: "Small mesh\n4 3\n2\n1 3\n2 4\n3\n", Format: "metis", Graph: networktest.Numbers},
	{Name: "METIS miscounted", Text: "4 5\n2 3 4\n1 3\n1 2\n1\n", Err: "line 1: 5 edges are declared"},
	{Name: "METIS one way", Text: "3 1\n2\n3\n\n", Options: network.Options{Format: "metis"}, Err: "line 2: node 1 lists node 2"},
	{Name: "TGF", Text: "1 Ann Lee\n2 Bob\n3\n4 Di\n#\n1 2 knows\n2 3\n3 4\n", Format: "tgf", Graph: networktest.Numbers},
	{Name: "Pajek", Text: "*Network x\n*Vertices 4\n1 \"A b\" 0.1 0.2\n*Arcs :1 \"likes\"\n1 2 1 c Blue\n*Edgeslist\n3 2 -4\n", Format: "pajek", Graph: networktest.Numbers},
	{Name: "Pajek from 0", Text: "*vertices 2\n0 a\n1 b\n*edges\n0 1\n", Format: "pajek", Graph: "0-1"},
	{Name: "Pajek by label", Text: "*vertices 2\n1 a\n2 b\n*edges\na b\n", Format: "pajek", Graph: "1-2"},
	{Name: "Pajek matrix", Text: "*Vertices 3\n*Matrix\n0 1 0\n0 0 1 0\n0 0\n", Format: "pajek", Graph: "1-2|2-3"},
	{Name: "Pajek two-mode matrix", Text: "*Vertices 3 1\n*Matrix\n1 1\n", Format: "pajek", Graph: "1-2|1-3"},
	{Name: "Pajek project", Text: "*Network a\n*Vertices 2\n*Edges\n1 2\n*Vector v\n*Vertices 2\n5\n6\n*Network b\n*Vertices 9\n", Format: "pajek", Graph: "1-2", Note: "first network"},
	{Name: "Pajek matrix cut short", Text: "*Vertices 2\n*Matrix\n0 1\n", Err: "has 2 values"},
	{Name: "Pajek outside", Text: "*Vertices 2\n*Edges\n1 3\n", Err: "line 3: \"3\" is not"},
}

func TestNumberedFormat(t *testing.T) { networktest.Check(t, numberedFormatSamples) }

var documentSamples = []networktest.Sample{
	{Name: "GML", Text: "Creator \"x [1]\"\n# c\ngraph\n[ directed 1 edge [ source 1 target 2 ]\nnode [ id 1 label \"a]\nb\" graphics [ x -1.5E+2 ] ] node[id 2] node [ id 3 ] ]", Format: "gml", Graph: "1-2|3", Note: "direction"},
	{Name: "GML with text ids", Text: "graph [ node [ id \"a&amp;b\" ] node [ id \"&#233;\" ] edge [ source \"a&amp;b\" target \"é\" ] ]", Format: "gml", Graph: "a&b-é"},
	{Name: "GML cut short", Text: "graph [\nnode [ id 1 ]\n", Err: "cut short"},
	{Name: "GML repeats an id", Text: "graph [\nnode [ id 1 ]\nnode [ id 1 ]\n]", Err: "line 3: two nodes have the id \"1\""},
	{Name: "GML lacks a node", Text: "graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ]\n]", Err: "line 3: an edge names the node \"2\""},
	{Name: "GraphML", Text: `<graphml xmlns="http://graphml.graphdrawing.org/xmlns"><graph edgedefault="directed">
<edge source="a" target="g::b"/><node id="a"><port name="p"/></node>
<node id="g"><graph><node id="g::b"/></graph></node></graph></graphml>`, Format: "graphml", Graph: "a-g::b|g", Note: "direction"},
	{Name: "GraphML with two graphs", Text: `<graphml><graph><node id="a"/></graph><graph><node id="b"/></graph></graphml>`, Format: "graphml", Graph: "a", Note: "first graph"},
	{Name: "hyperedge", Text: "<graphml>\n<graph>\n<hyperedge/></graph></graphml>", Err: "line 3: hyperedges"},
	{Name: "XML cut short", Text: "<?xml version=\"1.0\"?>\n<graphml><graph>\n<node id=\"a\"/>", Err: "line 3: not well-formed"},
	{Name: "entities stay unexpanded", Text: `<!DOCTYPE graphml [<!ENTITY e "aaaa">]><graphml><graph><node id="&e;"/></graph></graphml>`, Err: "entity"},
	{Name: "web page", Text: "<!DOCTYPE html>\n<html lang=\"en\"><body>Not found</body></html>", Err: "root \"html\""},
	{Name: "GEXF", Text: `<gexf version="1.2"><graph mode="dynamic"><nodes><node id="a"><nodes><node id="b"/></nodes></node><node id="c"/></nodes>
<edges><edge source="b" target="c" weight="2"/></edges></graph></gexf>`, Format: "gexf", Graph: "a|b-c", Note: "weights"},
	{Name: "DOT", Text: "/* c */ strict Graph \"g\" { rankdir=LR; a:p:n -- b -- c [w=1][x]; // d -- e\n d }", Format: "dot", Graph: "a-b|b-c|d"},
	{Name: "DOT groups", Text: "digraph { a, b -> subgraph s { c { d } }; subgraph s { e } -> f }", Format: "dot", Graph: "a-c|a-d|b-c|b-d|c-f|d-f|e-f"},
	{Name: "DOT names", Text: `graph { "a" + "b" -- ab; -1.5 -- "say \"x\""; "node" -- <<b>é</b>>; 1--2 }`, Format: "dot", Graph: "-1.5-say \"x\"|1-2|<b>é</b>-node|ab"},
	{Name: "DOT needs quotes", Text: "graph {\na.b -- c }", Err: "line 2: cannot read \"a.b"},
	{Name: "DOT cut short", Text: "graph {\na -- b\n", Err: "cut short"},
	{Name: "title over DOT", Text: "Roads\ngraph {\na -- b\n}", Err: "-skip 1"},
	{Name: "node-link", Text: `{"nodes":[{"id":2,"x":NaN},{"id":0},{"id":1}],"edges":[{"source":0,"target":1}]}`, Format: "json", Graph: "0-1|2"},
	{Name: "positions", Text: `{"nodes":[{"name":"c"},{"name":"a"},{"name":"b"}],"links":[{"source":1,"target":2}]}`, Format: "json", Graph: "a-b|c", Note: "positions"},
	{Name: "positions and repeated names", Text: `{"nodes":[{"name":"a"},{"name":"a"}],"links":[{"source":0,"target":1}]}`, Format: "json", Graph: "0-1"},
	{Name: "positions among numerals", Text: `{"multigraph":false,"nodes":[{"id":"2"},{"id":"0"},{"id":"1"}],"links":[{"source":0,"target":1}]}`, Format: "json", Graph: "0-2|1"},
	{Name: "tuples", Text: `{"nodes":[{"id":[0,1]},{"id":[1,1]}],"links":[{"source":[0,1],"target":[1,1]}]}`, Format: "json", Graph: "(0, 1)-(1, 1)"},
	{Name: "D3 after layout", Text: `{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":{"id":"a"},"target":{"id":"b"}}]}`, Format: "json", Graph: "a-b"},
	{Name: "Cytoscape JSON", Text: `{"data":{"name":"n"},"elements":{"nodes":[{"data":{"id":"a"}},{"data":{"id":"b"}}],"edges":[{"data":{"id":"e","source":"a","target":"b"}}]}}`, Format: "json", Graph: "a-b"},
	{Name: "Cytoscape elements", Text: `[{"data":{"id":"a"}},{"data":{"id":"e","source":"a","target":"b"}},{"data":{"id":"b"}}]`, Format: "json", Graph: "a-b"},
	{Name: "graphology", Text: `{"nodes":[{"key":"a"},{"key":"b"}],"edges":[{"key":"e","source":"a","target":"b"}]}`, Format: "json", Graph: "a-b"},
	{Name: "JSON Graph Format", Text: `{"graphs":[{"nodes":{"a":{},"b":{}},"edges":[{"source":"a","target":"b"}]}]}`, Format: "json", Graph: "a-b"},
	{Name: "adjacency data", Text: `{"nodes":[{"id":"a"},{"id":"b"}],"adjacency":[[{"id":"b"}],[{"id":"a"}]]}`, Format: "json", Graph: "a-b"},
	{Name: "map of neighbours", Text: `{"a":["b"],"b":["a","c"],"d":[]}`, Format: "json", Graph: "a-b|b-c|d"},
	{Name: "records", Text: "{\"from\":1,\"to\":2}\n{\"from\":2,\"to\":3}\n{\"from\":3,\"to\":4}\n", Format: "json", Graph: networktest.Numbers},
	{Name: "pairs", Text: "[[1,2],[2,3],[3,4]]", Format: "json", Graph: networktest.Numbers},
	{Name: "other JSON", Text: `{"a":[1,2],"b":[3]}`, Err: "not a graph"},
	{Name: "broken JSON", Text: "{\"nodes\":[\n{\"id\":1},\n{\"id\" 2}]}", Err: "line 3: not valid JSON"},
	{Name: "JSON with a last comma", Text: "[[1,2],\n[2,3],]", Err: "line 2: not valid JSON"},
	{Name: "JSON cut short", Text: "[[1,2],\n[2,3", Err: "line 2: the JSON ends early"},
	{Name: "JSON with escapes", Text: `[{"\u0073ource":"\u00e9\"]","target":"b\\"}]`, Format: "json", Graph: `b\-é"]`},
	{Name: "JSON lacks a node", Text: "{\"links\":[\n[1,2],\n[2,3]],\"nodes\":[\"1\",\"2\"]}", Err: "line 3: an edge names the node \"3\""},
	{Name: "VNA", Text: "*node data\nid\na\n", Err: "VNA"},
}

func TestDocument(t *testing.T) { networktest.Check(t, documentSamples) }

// Each file gives its two nodes the labels Ann and "B b" and the costs 2 and 1.5.
var attributeSamples = map[string]string{
	"GML": `graph [ node [ id 0 label "Ann" cost 2 ] node [ id 1 LabelGraphics [ text "B b" ] cost "1.5" ] ]`,
	"GraphML": `<graphml xmlns:y="y"><key id="c" for="node" attr.name="Cost"><default>2</default></key>
		<key id="e" for="edge" attr.name="Cost"><default>7</default></key><key id="n" for="node" attr.name="name"/>
		<key id="g" for="node" yfiles.type="nodegraphics"/><graph><node id="a"><data key="n">Ann</data></node>
		<node id="b"><data key="c"> 1.5 </data><data key="g"><y:ShapeNode><y:NodeLabel>B b<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node></graph></graphml>`,
	"GEXF": `<?xml version="1.0"?><gexf><graph><attributes class="node"><attribute id="0" title="cost"><default>2</default></attribute></attributes>
		<attributes class="edge"><attribute id="0" title="flow"/></attributes><nodes><node id="a" label="Ann"/>
		<node id="b" label="B b"><attvalues><attvalue for="0" value="1.5"/></attvalues></node></nodes></graph></gexf>`,
	"DOT":      `graph { node [cost=2, label="\N"]; { node [cost=9] } Ann; node [cost=1.5]; b [label=<<i>B</i> b>]; Ann -- b [cost=7] }`,
	"JSON":     `{"nodes":[{"id":0,"name":"Ann","cost":2},{"key":1,"attributes":{"label":"B b","cost":1.5}}],"links":[]}`,
	"MATPOWER": "function mpc = c\nmpc.bus = [1 1 2; 2 1 1.5];\nmpc.branch = [];\nmpc.bus_name = {\n'Ann';\n'B b';\n};",
	"GDF":      "nodedef>name,label VARCHAR,cost DOUBLE default 2\na,Ann,\nb,'B b',1.5\nedgedef>node1,node2\n",
	"CX":       `[{"nodes":[{"@id":0,"n":"Ann"},{"@id":1,"n":"B b"}]},{"nodeAttributes":[{"po":[0,1],"n":"cost","v":"2"},{"po":1,"n":"cost","v":"1.5"}]}]`,
	"CX2":      `[{"CXVersion":"2.0"},{"attributeDeclarations":[{"nodes":{"name":{"a":"n"},"cost":{"d":"double","v":2}}}]},{"nodes":[{"id":0,"v":{"n":"Ann"}},{"id":1,"v":{"n":"B b","cost":1.5}}]}]`,
	"XGMML":    `<graph xmlns="XGMML"><node id="0" label="Ann"><att name="cost" value="2"/><graphics><att name="cost" value="9"/></graphics></node><node id="1"><att name="name" value="B b"/><att name="cost" value="1.5"/></node></graph>`,
	"GeoJSON": collection(line("", "[0,0],[1,0]"), `{"type":"Feature","properties":{"name":"Ann","cost":2},"geometry":{"type":"Point","coordinates":[0,0]}}`,
		`{"type":"Feature","properties":{"name":"B b","cost":1.5},"geometry":{"type":"Point","coordinates":[1,0]}}`),
	"Pajek":        "*vertices 2\n1 Ann 0.0 0.0 ellipse cost 2\n2 \"B b\" 0.0 0.0 ellipse cost 1.5\n",
	"Pajek vector": "*Vertices 2\n1 Ann\n2 \"B b\"\n*Vector cost\n*Vertices 2\n2\n1.5\n",
}

func TestLabelsAndAttributeCosts(t *testing.T) {
	for name, text := range attributeSamples {
		n := networktest.MustRead(t, text)
		costs, err := nodedata.AttributeCosts(n, map[bool]string{false: "cost", true: "Pd"}[n.Format == "matpower"], nil)
		if err != nil || !cmp.Equal(costs, []float64{2, 1.5}) || n.Label(0) != "Ann" || n.Label(1) != "B b" {
			t.Errorf("%s: costs %v, labels %q, error %v", name, costs, n.Labels, err)
		}
	}
	n := networktest.MustRead(t, "p edge 2 0\nn 2 5\n")
	if costs, err := nodedata.AttributeCosts(n, "weight", new(3.0)); err != nil || !cmp.Equal(costs, []float64{3, 5}) {
		t.Errorf("with a default: %v, %v", costs, err)
	}
	for name, want := range map[string]string{"weight": `no cost for 1 node: "1"`, "cost": `they have "weight"`} {
		if _, err := nodedata.AttributeCosts(n, name, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("attribute %s: error %v, want %s", name, err, want)
		}
	}
}

func fuzz(f *testing.F, format string) {
	for _, text := range attributeSamples {
		f.Add(text)
	}
	for _, samples := range placedSamples {
		for _, text := range samples {
			f.Add(text)
		}
	}
	networktest.Fuzz(f, format, slices.Concat(numberedFormatSamples, documentSamples, infrastructureSamples, toolSamples))
}

func FuzzAnyFormat(f *testing.F)    { fuzz(f, "") }
func FuzzMatrixMarket(f *testing.F) { fuzz(f, "mtx") }
func FuzzDIMACS(f *testing.F)       { fuzz(f, "dimacs") }
func FuzzMETIS(f *testing.F)        { fuzz(f, "metis") }
func FuzzPajek(f *testing.F)        { fuzz(f, "pajek") }
func FuzzTGF(f *testing.F)          { fuzz(f, "tgf") }
func FuzzGML(f *testing.F)          { fuzz(f, "gml") }
func FuzzGraphML(f *testing.F)      { fuzz(f, "graphml") }
func FuzzGEXF(f *testing.F)         { fuzz(f, "gexf") }
func FuzzDOT(f *testing.F)          { fuzz(f, "dot") }
func FuzzJSON(f *testing.F)         { fuzz(f, "json") }
func FuzzEPANET(f *testing.F)       { fuzz(f, "epanet") }
func FuzzMATPOWER(f *testing.F)     { fuzz(f, "matpower") }
func FuzzTNTP(f *testing.F)         { fuzz(f, "tntp") }
func FuzzSNDlib(f *testing.F)       { fuzz(f, "sndlib") }
func FuzzGeoJSON(f *testing.F)      { fuzz(f, "geojson") }
func FuzzGraphTool(f *testing.F)    { fuzz(f, "gt") }
func FuzzDL(f *testing.F)           { fuzz(f, "dl") }
func FuzzGDF(f *testing.F)          { fuzz(f, "gdf") }
func FuzzCX(f *testing.F)           { fuzz(f, "cx") }
func FuzzXGMML(f *testing.F)        { fuzz(f, "xgmml") }
func FuzzLGL(f *testing.F)          { fuzz(f, "lgl") }
