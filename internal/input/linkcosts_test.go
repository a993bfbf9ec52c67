package input

import (
	"encoding/binary"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// linkSample is a graph file and flags, with the links that they give or part of their error.
type linkSample struct {
	name, graph, flags string
	file               string // what FILE stands for in the flags
	want, note, err    string
}

// sketchLinks spells the links with their costs, and a ! on those that are protected: "a-b=2! b-c=1".
func sketchLinks(p *evaluator.Problem) string {
	var parts []string
	for link := range evaluator.Node(p.Variables()) {
		u, v := p.Graph().ID(p.Link(link)[0]), p.Graph().ID(p.Link(link)[1])
		part := fmt.Sprintf("%s-%s=%v", min(u, v), max(u, v), p.Amount(p.Cost(link)))
		if p.Protected(link) {
			part += "!"
		}
		parts = append(parts, part)
	}
	slices.Sort(parts)
	return strings.Join(parts, " ")
}

func checkLinks(t *testing.T, samples []linkSample) {
	path := filepath.Join(t.TempDir(), "side")
	for _, s := range samples {
		if err := os.WriteFile(path, []byte(s.file), 0o600); err != nil {
			t.Fatal(err)
		}
		args := strings.Fields("-graph - -remove links " + s.flags)
		if i := slices.Index(args, "FILE"); i >= 0 {
			args[i] = path
		}
		switch in, err := parsed(t, args...).Load(t.Context(), strings.NewReader(s.graph)); {
		case err != nil && (s.err == "" || !strings.Contains(err.Error(), s.err)):
			t.Errorf("%s: error %q, want %q", s.name, err, s.err+s.want)
		case err != nil:
		case sketchLinks(in.Problem) != s.want:
			t.Errorf("%s: got %s, want %s; notes %q", s.name, sketchLinks(in.Problem), s.want+s.err, in.Network.Notes)
		case !strings.Contains(strings.Join(in.Network.Notes, "\n"), s.note):
			t.Errorf("%s: notes %q lack %q", s.name, in.Network.Notes, s.note)
		}
	}
}

func TestParallelLinksAddUp(t *testing.T) {
	const reversed, mirrored = "1 2\n2 1\n2 3\n3 4\n", "1 2\n2 1\n2 3\n3 2\n"
	checkLinks(t, []linkSample{
		{name: "repeat", graph: "1 2\n1 2\n2 3\n3 3\n", want: "1-2=2 2-3=1", note: "added up the parallel links between 1 pair of nodes"},
		{name: "one reversed", graph: reversed, want: "1-2=2 2-3=1 3-4=1", note: "-parallel same-way"},
		{name: "reversed by flag", graph: reversed, flags: "-parallel same-way", want: "1-2=1 2-3=1 3-4=1", note: "read the two directions"},
		{name: "declared directed", graph: "# Directed graph\n" + reversed, want: "1-2=1 2-3=1 3-4=1", note: "-parallel all"},
		{name: "mirrored", graph: mirrored, want: "1-2=1 2-3=1", note: "read the two directions between 2 pairs"},
		{name: "mirrored twice", graph: mirrored + "1 2\n2 1\n", want: "1-2=2 2-3=1", note: "added up"},
		{name: "mirrored by flag", graph: mirrored, flags: "-parallel all", want: "1-2=2 2-3=2"},
		{name: "none by flag", graph: "1 2\n1 2\n2 3\n", flags: "-parallel none", want: "1-2=1 2-3=1", note: "as one link"},
		{name: "adjacency", graph: "1: 2 2\n2: 1 3\n3: 4\n", want: "1-2=1 2-3=1 3-4=1", note: "repeated edges between 1 pair"},
		{name: "strict", graph: "strict graph { 1 -- 2; 1 -- 2; 2 -- 3 }", want: "1-2=1 2-3=1"},
		{name: "directions differ", graph: "from,to,km\n1,2,3\n2,1,4\n2,3,1\n3,2,1\n", flags: "-cost-attribute km", want: "1-2=4 2-3=1", note: "higher cost for 1 link"},
		{name: "decimals", graph: "from,to,km\n1,2,0.1\n1,2,0.2\n2,3,1\n", flags: "-cost-attribute km", want: "1-2=0.3 2-3=1"},
		{name: "random", graph: "1 2\n1 2\n2 3\n", flags: "-weights random -cost-min 7 -cost-max 7", want: "1-2=14 2-3=7"},
		{name: "weights unused", graph: "1 2 5\n2 3 6\n", want: "1-2=1 2-3=1", note: "-cost-attribute"},
		{name: "log", graph: mirrored, flags: "-weights log", err: "a link has none"},
		{name: "unknown rule", graph: mirrored, flags: "-parallel some", err: "all, same-way, none"},
	})
}

func graphToolFile() string {
	count := func(b []byte, n int) []byte { return binary.LittleEndian.AppendUint64(b, uint64(n)) }
	b := count(append(count([]byte("\xe2\x9b\xbe gt\x01\x00"), 0), 0), 4) // no comment, undirected, four nodes
	b = count(append(count(append(count(count(b, 0), 1), 2), 1), 3), 0)
	b = append(count(append(count(b, 1), 2), len("weight")), "weight\x04"...)
	for _, x := range []float64{5, 2.5} {
		b = binary.LittleEndian.AppendUint64(b, math.Float64bits(x))
	}
	return string(b)
}

// Where it can, a sample lists its edges out of order, so that a cost on the wrong edge shows.
func TestEveryFormatGivesItsEdgesCosts(t *testing.T) {
	const xmlNodes = `<node id="1"/><node id="2"/><node id="3"/>`
	var samples []linkSample
	for _, s := range [][3]string{
		{"csv", "KM", "id,from,to,km\nx,3,2,2.5\ny,1,1,\nz,1,2,5\n"},
		{"semicolons", "3", "from;to;km\n3;2;2,5\n1;2;5\n"},
		{"edges", "weight", "3 2 2.5\n1 2 5\n"},
		{"networkx", "km", "3 2 {'weight': 1, 'km': np.float64(2.5)}\n1 2 {'km': 5}\n"},
		{"networkx csv", "km", "3,2,{'weight': 1, 'km': 2.5}\n1,2,{'km': 5}\n"},
		{"multiline", "km", "#x\n# GMT now\n3 1\n2 {'km': 2.5}\n1 1\n2 {'km': 5}\n2 0\n"},
		{"matrix", "weight", ",3,2,1\n3,0,2.5,0\n2,2.5,0,5\n1,0,5,0\n"},
		{"mtx", "weight", "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n3 2 2.5\n2 1 5\n"},
		{"dense mtx", "weight", "%%MatrixMarket matrix array real symmetric\n3 3\n0\n5\n0\n0\n2.5\n0\n"},
		{"dimacs", "weight", "p sp 3 4\na 3 2 2.5\na 2 3 2.5\na 1 2 5\na 2 1 5\n"},
		{"pajek", "weight", "*Vertices 3\n*Edges\n3 2 2.5\n1 2 4\n1 2\n"},
		{"pajek matrix", "weight", "*Vertices 3\n*Matrix\n0 5 0\n5 0 2.5\n0 2.5 0\n"},
		{"gml", "km", "graph [ node [ id 1 ] node [ id 2 ] edge [ source 3 target 2 km 2.5 ] edge [ source 1 target 2 km 5 ] node [ id 3 ] ]"},
		{"graphml", "km", `<graphml><key id="d" for="edge" attr.name="km"><default>5</default></key><graph>` + xmlNodes +
			`<edge source="3" target="2"><data key="d">2.5</data></edge><edge source="1" target="2"/></graph></graphml>`},
		{"gexf", "km", `<gexf><graph><attributes class="edge"><attribute id="0" title="km"><default>5</default></attribute></attributes><nodes>` + xmlNodes +
			`</nodes><edges><edge source="3" target="2"><attvalues><attvalue for="0" value="2.5"/></attvalues></edge><edge source="1" target="2"/></edges></graph></gexf>`},
		{"gexf weight", "weight", `<gexf><graph><nodes>` + xmlNodes + `</nodes><edges><edge source="3" target="2" weight="2.5"/><edge source="1" target="2" weight="4"/><edge source="1" target="2"/></edges></graph></gexf>`},
		{"xgmml", "km", `<graph label="x">` + xmlNodes + `<edge source="3" target="2"><att name="km" value="2.5"/></edge><edge source="1" target="2"><att name="km" value="5"/></edge></graph>`},
		{"dot", "km", "graph { edge [km=2]; { edge [km=2.5]; 3 -- 2 } 1 -- 2; 1 -- 2 [km=3] }"},
		{"json", "km", `{"nodes":[{"id":1},{"id":2},{"id":3}],"links":[{"source":3,"target":2,"km":2.5},{"source":1,"target":2,"data":{"km":5}}]}`},
		{"json triples", "weight", `[["3","2",2.5],["1","2",{"weight":5}]]`},
		{"json neighbours", "km", `{"3":{"2":{"km":2.5}},"2":{"3":{"km":2.5},"1":{"km":5}},"1":{"2":{"km":5}}}`},
		{"cx", "km", `[{"nodes":[{"@id":1},{"@id":2},{"@id":3}]},{"edgeAttributes":[{"po":8,"n":"km","v":"5"},{"po":7,"n":"km","v":"2.5"}]},{"edges":[{"@id":7,"s":3,"t":2},{"@id":8,"s":1,"t":2}]}]`},
		{"cx2", "km", `[{"CXVersion":"2.0"},{"attributeDeclarations":[{"edges":{"km":{"a":"k","v":5}}}]},{"nodes":[{"id":1},{"id":2},{"id":3}]},{"edges":[{"id":7,"s":3,"t":2,"v":{"k":2.5}},{"id":8,"s":1,"t":2}]}]`},
		{"geojson", "km", `{"type":"FeatureCollection","features":[{"type":"Feature","properties":{"u":3,"v":2,"km":2.5},"geometry":null},{"type":"Feature","properties":{"u":1,"v":2,"km":5},"geometry":null}]}`},
		{"gdf", "km", "nodedef>name\n1\n2\n3\nedgedef>node1,node2,km DOUBLE default 5\n3,2,2.5\n1,2,\n"},
		{"tgf", "label", "1 a\n2 b\n3 c\n#\n3 2 2.5\n1 2 5\n"},
		{"lgl", "weight", "# 3\n2 2.5\n# 2\n1 5\n"},
		{"dl", "weight", "dl n=3 format=edgelist1\ndata:\n3 2 2.5\n1 2 5\n"},
		{"dl matrix", "weight", "dl n=3\ndata:\n0 5 0\n5 0 2.5\n0 2.5 0\n"},
		{"epanet", "length", "[JUNCTIONS]\n1 0\n2 0\n3 0\n[PIPES]\np 3 2 2.5 100 1\nq 1 2 3 100 1\nr 2 1 2 100 1\n[END]\n"},
		{"matpower", "rateA", "function mpc = c\nmpc.bus = [\n1 1;\n2 1;\n3 1;\n];\nmpc.branch = [\n1 3 0 0 0 9 0 0 0 0 0;\n3 2 0 0 0 2.5 0 0 0 0 1;\n1 2 0 0 0 5 0 0 0 0 1;\n];\n"},
		{"tntp", "length", "<NUMBER OF NODES> 3\n<END OF METADATA>\n3 2 900 2.5 ;\n1 2 900 5 ;\n2 1 900 5 ;\n"},
		{"sndlib", "setupCost", "NODES (\n1\n2\n3\n)\nLINKS (\nA ( 3 2 ) 0 0 0 2.5 ( )\nB ( 1 2 ) 0 0 0 5 ( )\n)\n"},
		{"sndlib xml", "setupCost", `<network><networkStructure><nodes>` + xmlNodes + `</nodes><links><link id="A"><source>3</source><target>2</target><setupCost>2.5</setupCost></link>` +
			`<link id="B"><source>1</source><target>2</target><setupCost>5</setupCost></link></links></networkStructure></network>`},
		{"gt", "weight", graphToolFile()},
	} {
		samples = append(samples, linkSample{name: s[0], flags: "-cost-attribute " + s[1], graph: s[2], want: "1-2=5 2-3=2.5"})
	}
	checkLinks(t, append(samples, linkSample{name: "metis", graph: "3 2 1\n2 5\n3 7 1 5\n2 7\n", flags: "-format metis -cost-attribute weight", want: "1-2=5 2-3=7"}))
}

func TestEdgeColumnsAndTheirFaults(t *testing.T) {
	const lines = "from,to,km,kv\na,b,5,110\nb,NA,9,110\nb,c,,380\nc,d,2,380\n"
	checkLinks(t, []linkSample{
		{name: "missing end", graph: lines, flags: "-cost-column km -missing NA -cost-default 1", want: "a-b=5 b-c=1 c-d=2", note: "default cost to 1 link"},
		{name: "rows chosen", graph: lines, flags: "-cost-attribute km -missing NA -where kv>200 -cost-default 1", want: "b-c=1 c-d=2"},
		{name: "empty", graph: lines, flags: "-cost-attribute km -missing NA", err: `standard input: line 4: no cost for 1 link: "b – c"`},
		{name: "unknown", graph: lines, flags: "-cost-attribute price -missing NA", err: `no column or attribute "price"; they have "km", "kv"`},
		{name: "an end", graph: lines, flags: "-cost-attribute to", err: "holds an end"},
		{name: "none", graph: "1 2\n2 3\n", flags: "-cost-attribute weight", err: "nor any other"},
		{name: "negative", graph: "from,to,km\na,b,1\nb,c,-2\n", flags: "-cost-attribute km", err: `line 3: the cost "-2" of link "b" – "c" is not`},
		{name: "word", graph: "graph {\na -- b [km=1]\nb -- c [km=far]\n}", flags: "-cost-attribute km", err: `line 3: the cost "far"`},
		{name: "line in JSON", graph: "[\n[\"a\",\"b\",1],\n[\"b\",\"c\",-1]]", flags: "-cost-attribute weight", err: "line 3"},
		{name: "unclear mark", graph: "from;to;km\na;b;1.250\nb;c;2\n", flags: "-cost-attribute km", err: "-decimal"},
	})
}

const towns = "ann\tbob\nbob\tNew York\nNew York\tdi\n"

func TestTablesOfLinkCosts(t *testing.T) {
	const want = "New York-bob=2 New York-di=3 ann-bob=1.5"
	samples := []linkSample{
		{name: "plain", file: "from,to,cost\nbob,ann,1.5\ndi,New York,3\nbob,New York,2\n", want: want},
		{name: "no header", file: "bob ann 1.5\ndi \"New York\" 3\nbob \"New York\" 2\n", want: want},
		{name: "sheet", file: "Lines, 2031;;;\n;;;\nline;Cost (EUR);Site A;Site B\nL1;1,5;ann;bob\nL2;2;bob;New York\nL3;3;di;New York\nTotal;6,5;;\n", want: want, note: "footer"},
		{name: "index", file: ",u,v,km\n0,ann,bob,1.5\n1,bob,New York,2\n2,di,New York,3\n", want: want},
		{name: "parallel", file: "from,to,cost\nbob,ann,1\nann,bob,0.5\ndi,New York,3\nbob,New York,2\n", want: want, note: "added up"},
		{name: "default", file: "from,to,cost\nbob,ann,1.5\ndi,New York,3\n", flags: "-cost-default 2", want: want},
		{name: "column by flag", file: "from,to,a,b\nbob,ann,0,1.5\ndi,New York,0,3\nbob,New York,0,2\n", flags: "-cost-column b", want: want},
		{name: "columns unclear", file: "from,to,km,kv\nbob,ann,1,2\n", err: "-cost-column"},
		{name: "lacks a link", file: "from,to,cost\nbob,ann,1.5\ndi,New York,3\n", err: `no cost for 1 link: "bob – New York"`},
		{name: "no such link", file: "from,to,cost\nbob,ann,1\nann,di,1\n", err: `side: line 3: the graph has no link between "ann" and "di"`},
		{name: "misspelt first row", file: "bobb,anne,1\ndi,New York,3\n", flags: "-cost-default 2", err: `line 1: the graph has no node "bobb"`},
		{name: "unquoted comma", file: "from,to,cost\nbob,ann,1,5\n", err: "line 2"},
		{name: "of nodes", file: "node,cost\nann,1\nbob,2\n", err: "from,to,cost"},
	}
	for i := range samples {
		samples[i].graph, samples[i].flags = towns, "-weights FILE "+samples[i].flags
	}
	checkLinks(t, samples)
}

func TestProtectedLinks(t *testing.T) {
	const want = "New York-bob=1! New York-di=1 ann-bob=1!"
	samples := []linkSample{
		{name: "rows", file: "# keep\nbob,ann\nNew York,bob\nann,bob\n", want: want, note: "ignored 1 row"},
		{name: "header", file: "source;target;why\nbob;ann;hospital\nNew York;bob;\n", want: want},
		{name: "dashes", file: "ann – bob\nNew York -- bob\n", want: want},
		{name: "JSON", file: `{"links": [["ann", "bob"], {"from": "bob", "to": "New York"}]}`, want: want},
		{name: "Python", file: "[('ann', 'bob'), ('New York', 'bob')]\n", want: want},
		{name: "empty", file: "from,to\n", want: "New York-bob=1 New York-di=1 ann-bob=1", note: "lists no links"},
		{name: "nodes", file: "ann\nbob\n", err: `line 1: "ann" is not a link`},
		{name: "three nodes", file: "ann,bob,di\n", err: "more than two nodes"},
		{name: "misspelt", file: "ann – bob\nbob – New Yrok\n", err: `line 2: the graph has no node "New Yrok"`},
		{name: "misspelt first row", file: "anne,bobb\nbob,New York\n", err: `line 1: the graph has no node "anne"`},
		{name: "no such link", file: "ann,di\n", err: "no link between"},
	}
	for i := range samples {
		samples[i].graph, samples[i].flags = towns, "-protect FILE"
	}
	samples = append(samples, linkSample{name: "two readings", graph: "from,to\na - b,c\na,b - c\n", flags: "-protect FILE", file: "a - b - c\n", err: "several ways"})
	checkLinks(t, append(samples, linkSample{name: "numbers", graph: "0 1\n1 2\n", flags: "-protect FILE", file: "2 1\n", want: "0-1=1 1-2=1!"}))
}

func TestAQuestionAboutNodesKeepsNoStatedEdges(t *testing.T) {
	in, err := parsed(t, "-graph", "-").Load(t.Context(), strings.NewReader("1 2 5\n1 2 5\n2 3 6\n"))
	if err != nil {
		t.Fatal(err)
	}
	if in.Network.Stated != nil || !strings.Contains(strings.Join(in.Network.Notes, "\n"), "dropped 1 repeated edge") {
		t.Errorf("kept %v, with the notes %q", in.Network.Stated, in.Network.Notes)
	}
}
