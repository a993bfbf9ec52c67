package network

import "testing"

var numberedFormatSamples = []sample{
	{name: "coordinate", text: "%%MatrixMarket matrix coordinate real symmetric\n% c\n\n5 5 3\n2 1 .5\n3 2 1\n4 3 0\n", format: "mtx", graph: "1-2|2-3|3-4|5", note: "value is zero"},
	{name: "one percent sign", text: "%MatrixMarket matrix coordinate pattern general \n4 4 3\n1 2\n2 3\n3 4\n", format: "mtx", graph: numbers},
	{name: "rectangular", text: "%%MatrixMarket matrix coordinate pattern general\n1 2 1\n1 1\n", format: "mtx", graph: "column:1-row:1|column:2"},
	{name: "array", text: "%%MatrixMarket matrix array real general\n3 3\n0\n0\n1\n0\n0\n0\n0\n2\n0\n", format: "mtx", graph: "1-3|2-3"},
	{name: "symmetric array", text: "%%MatrixMarket matrix array real symmetric\n3 3\n0\n1\n0\n0\n1\n0\n", format: "mtx", graph: "1-2|2-3"},
	{name: "skew array", text: "%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n0\n1\n", format: "mtx", graph: "1-2|2-3"},
	{name: "entries missing", text: "%%MatrixMarket matrix coordinate pattern general\n4 4 4\n1 2\n2 3\n3 4\n", err: "line 2: 4 entries are declared but 3"},
	{name: "entry outside", text: "%%MatrixMarket matrix coordinate pattern general\n4 4 1\n1 5\n", err: "line 3: \"5\" is not"},
	{name: "title over the banner", text: "Roads\n%%MatrixMarket matrix coordinate pattern general\n4 4 3\n1 2\n2 3\n3 4\n", err: "-skip"},
	{name: "title skipped", text: "Roads\n%%MatrixMarket matrix coordinate pattern general\n4 4 3\n1 2\n2 3\n3 4\n", options: Options{Skip: 1}, format: "mtx", graph: numbers},
	{name: "DIMACS", text: "c x\np edge 5 3\nn 1 7\ne 1 2\ne 2 3\ne 3 4\n", format: "dimacs", graph: "1-2|2-3|3-4|5"},
	{name: "DIMACS flow", text: "p max 4 3\nn 1 s\nn 4 t\na 1 2 9\na 2 3 9\na 3 4 9\n", format: "dimacs", graph: numbers, note: "direction"},
	{name: "PACE", text: "p tw 4 3\n1 2\n2 3\n3 4\n", format: "dimacs", graph: numbers},
	{name: "DIMACS cut short", text: "p edge 4 3\ne 1 2\n", err: "line 1: 3 edges are declared but 1"},
	{name: "formula", text: "p cnf 2 1\n1 2 0\n", err: "formula"},
	{name: "Pajek", text: "*Network x\n*Vertices 4\n1 \"A b\" 0.1 0.2\n*Arcs :1 \"likes\"\n1 2 1 c Blue\n*Edgeslist\n3 2 -4\n", format: "pajek", graph: numbers},
	{name: "Pajek from 0", text: "*vertices 2\n0 a\n1 b\n*edges\n0 1\n", format: "pajek", graph: "0-1"},
	{name: "Pajek by label", text: "*vertices 2\n1 a\n2 b\n*edges\na b\n", format: "pajek", graph: "1-2"},
	{name: "Pajek matrix", text: "*Vertices 3\n*Matrix\n0 1 0\n0 0 1 0\n0 0\n", format: "pajek", graph: "1-2|2-3"},
	{name: "Pajek two-mode matrix", text: "*Vertices 3 1\n*Matrix\n1 1\n", format: "pajek", graph: "1-2|1-3"},
	{name: "Pajek project", text: "*Network a\n*Vertices 2\n*Edges\n1 2\n*Vector v\n*Vertices 2\n5\n6\n*Network b\n*Vertices 9\n", format: "pajek", graph: "1-2", note: "first network"},
	{name: "Pajek matrix cut short", text: "*Vertices 2\n*Matrix\n0 1\n", err: "has 2 values"},
	{name: "Pajek outside", text: "*Vertices 2\n*Edges\n1 3\n", err: "line 3: \"3\" is not"},
}

func TestNumberedFormat(t *testing.T) { check(t, numberedFormatSamples) }

var documentSamples = []sample{
	{name: "GML", text: "Creator \"x [1]\"\n# c\ngraph\n[ directed 1 edge [ source 1 target 2 ]\nnode [ id 1 label \"a]\nb\" graphics [ x -1.5E+2 ] ] node[id 2] node [ id 3 ] ]", format: "gml", graph: "1-2|3", note: "direction"},
	{name: "GML with text ids", text: "graph [ node [ id \"a&amp;b\" ] node [ id \"&#233;\" ] edge [ source \"a&amp;b\" target \"é\" ] ]", format: "gml", graph: "a&b-é"},
	{name: "GML cut short", text: "graph [\nnode [ id 1 ]\n", err: "cut short"},
	{name: "GML repeats an id", text: "graph [\nnode [ id 1 ]\nnode [ id 1 ]\n]", err: "line 3: two nodes have the id \"1\""},
	{name: "GML lacks a node", text: "graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ]\n]", err: "line 3: an edge names the node \"2\""},
	{name: "GraphML", text: `<graphml xmlns="http://graphml.graphdrawing.org/xmlns"><graph edgedefault="directed">
<edge source="a" target="g::b"/><node id="a"><port name="p"/></node>
<node id="g"><graph><node id="g::b"/></graph></node></graph></graphml>`, format: "graphml", graph: "a-g::b|g", note: "direction"},
	{name: "GraphML with two graphs", text: `<graphml><graph><node id="a"/></graph><graph><node id="b"/></graph></graphml>`, format: "graphml", graph: "a", note: "first graph"},
	{name: "hyperedge", text: "<graphml>\n<graph>\n<hyperedge/></graph></graphml>", err: "line 3: hyperedges"},
	{name: "XML cut short", text: "<?xml version=\"1.0\"?>\n<graphml><graph>\n<node id=\"a\"/>", err: "line 3: not well-formed"},
	{name: "entities stay unexpanded", text: `<!DOCTYPE graphml [<!ENTITY e "aaaa">]><graphml><graph><node id="&e;"/></graph></graphml>`, err: "entity"},
	{name: "web page", text: "<!DOCTYPE html>\n<html lang=\"en\"><body>Not found</body></html>", err: "root \"html\""},
	{name: "GEXF", text: `<gexf version="1.2"><graph mode="dynamic"><nodes><node id="a"><nodes><node id="b"/></nodes></node><node id="c"/></nodes>
<edges><edge source="b" target="c" weight="2"/></edges></graph></gexf>`, format: "gexf", graph: "a|b-c", note: "weights"},
	{name: "DOT", text: "/* c */ strict Graph \"g\" { rankdir=LR; a:p:n -- b -- c [w=1][x]; // d -- e\n d }", format: "dot", graph: "a-b|b-c|d"},
	{name: "DOT groups", text: "digraph { a, b -> subgraph s { c { d } }; subgraph s { e } -> f }", format: "dot", graph: "a-c|a-d|b-c|b-d|c-f|d-f|e-f"},
	{name: "DOT names", text: `graph { "a" + "b" -- ab; -1.5 -- "say \"x\""; "node" -- <<b>é</b>>; 1--2 }`, format: "dot", graph: "-1.5-say \"x\"|1-2|<b>é</b>-node|ab"},
	{name: "DOT needs quotes", text: "graph {\na.b -- c }", err: "line 2: cannot read \"a.b"},
	{name: "DOT cut short", text: "graph {\na -- b\n", err: "cut short"},
	{name: "title over DOT", text: "Roads\ngraph {\na -- b\n}", err: "-skip 1"},
	{name: "node-link", text: `{"nodes":[{"id":2,"x":NaN},{"id":0},{"id":1}],"edges":[{"source":0,"target":1}]}`, format: "json", graph: "0-1|2"},
	{name: "positions", text: `{"nodes":[{"name":"c"},{"name":"a"},{"name":"b"}],"links":[{"source":1,"target":2}]}`, format: "json", graph: "a-b|c", note: "positions"},
	{name: "positions and repeated names", text: `{"nodes":[{"name":"a"},{"name":"a"}],"links":[{"source":0,"target":1}]}`, format: "json", graph: "0-1"},
	{name: "positions among numerals", text: `{"multigraph":false,"nodes":[{"id":"2"},{"id":"0"},{"id":"1"}],"links":[{"source":0,"target":1}]}`, format: "json", graph: "0-2|1"},
	{name: "tuples", text: `{"nodes":[{"id":[0,1]},{"id":[1,1]}],"links":[{"source":[0,1],"target":[1,1]}]}`, format: "json", graph: "(0, 1)-(1, 1)"},
	{name: "D3 after layout", text: `{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":{"id":"a"},"target":{"id":"b"}}]}`, format: "json", graph: "a-b"},
	{name: "Cytoscape JSON", text: `{"data":{"name":"n"},"elements":{"nodes":[{"data":{"id":"a"}},{"data":{"id":"b"}}],"edges":[{"data":{"id":"e","source":"a","target":"b"}}]}}`, format: "json", graph: "a-b"},
	{name: "Cytoscape elements", text: `[{"data":{"id":"a"}},{"data":{"id":"e","source":"a","target":"b"}},{"data":{"id":"b"}}]`, format: "json", graph: "a-b"},
	{name: "graphology", text: `{"nodes":[{"key":"a"},{"key":"b"}],"edges":[{"key":"e","source":"a","target":"b"}]}`, format: "json", graph: "a-b"},
	{name: "JSON Graph Format", text: `{"graphs":[{"nodes":{"a":{},"b":{}},"edges":[{"source":"a","target":"b"}]}]}`, format: "json", graph: "a-b"},
	{name: "adjacency data", text: `{"nodes":[{"id":"a"},{"id":"b"}],"adjacency":[[{"id":"b"}],[{"id":"a"}]]}`, format: "json", graph: "a-b"},
	{name: "map of neighbours", text: `{"a":["b"],"b":["a","c"],"d":[]}`, format: "json", graph: "a-b|b-c|d"},
	{name: "records", text: "{\"from\":1,\"to\":2}\n{\"from\":2,\"to\":3}\n{\"from\":3,\"to\":4}\n", format: "json", graph: numbers},
	{name: "pairs", text: "[[1,2],[2,3],[3,4]]", format: "json", graph: numbers},
	{name: "other JSON", text: `{"a":[1,2],"b":[3]}`, err: "not a graph"},
	{name: "broken JSON", text: "{\"nodes\":[\n{\"id\":1},\n{\"id\" 2}]}", err: "line 3: not valid JSON"},
	{name: "GDF", text: "nodedef>name VARCHAR,label VARCHAR\na,b\n", err: "GDF"},
	{name: "UCINET", text: "DL n=3\nformat = edgelist1\ndata:\n1 2\n", err: "UCINET"},
}

func TestDocument(t *testing.T) { check(t, documentSamples) }
