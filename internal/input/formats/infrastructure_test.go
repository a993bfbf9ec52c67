package formats_test

import (
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/internal/dev/networktest"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
)

const (
	waterNodes = "[JUNCTIONS]\n;ID Elev\n 1 10 2.5\n 2 10\n[RESERVOIRS]\n3 50\n[TANKS]\n4 9 1 0 2 5 0\n"
	waterLinks = "[PIPES]\np 1 2 100 12 100 0 Open ; a remark\n[PUMPS]\nq 2 3 HEAD 1\n[VALVES]\nr 3 4 12 PRV 30 0\n"

	buses       = "function mpc = grid\nmpc.version = '2';\nmpc.bus = [\n1 3 0;\n2 1 0;\n3 1 0;\n4 1 0;\n];\n"
	impedances  = " 0 0.1 0 9 9 9 0 0 "
	branches    = "mpc.branch = [\n1 2" + impedances + "1;\n2 3" + impedances + "1;\n3 4" + impedances + "1;\n];\n"
	roadHeader  = "<NUMBER OF ZONES> 2\n<NUMBER OF NODES> 4\n<NUMBER OF LINKS> 3\n<END OF METADATA>\n\n~ init term capacity ;\n"
	sndlibNodes = "?SNDlib native format; type: network; version: 1.0\n# six\nNODES (\n 1 ( 10.7 59.9 )\n 2 (5.3 60.4)\n 3\n 4 ( 1 2 )\n)\n"
)

var infrastructureSamples = []networktest.Sample{
	{Name: "EPANET", Text: "[TITLE]\nTown [draft\n[2019] survey\n" + waterNodes + waterLinks + "[END]\n[PIPES]\nx 1 4\n", Format: "epanet", Graph: networktest.Numbers},
	{Name: "EPANET in another order and case", Text: "; made by a script\n" + strings.ToLower(waterLinks+waterNodes) + "[end]", Format: "epanet", Graph: networktest.Numbers},
	{Name: "EPANET with quotes", Text: "[JUNCTIONS]\n\"Main St\" 1\n#2 1\nlone\n[PIPES]\n1 \"Main St\" #2 1 1 1\n[END]\n", Format: "epanet", Graph: "#2-Main St|lone"},
	{Name: "closed pipes", Text: waterNodes + waterLinks + "[PIPES]\ns 1 4 1 1 1 CLOSED\nt 1 4 1 1 1 0 Closed\n[STATUS]\nq Closed\nt Open\n[END]\n", Format: "epanet", Graph: "1-2|1-4|2-3|3-4", Note: `kept 2 closed links ("q", "s")`},
	{Name: "EPANET with a section of another program", Text: waterNodes + waterLinks + "[ZONES]\nnorth 7\n[END]\n", Format: "epanet", Graph: networktest.Numbers},
	{Name: "EPANET without its end", Text: waterNodes + waterLinks + "[OPTIONS]\nUnits GPM\n", Format: "epanet", Graph: networktest.Numbers, Note: "no [END]"},
	{Name: "EPANET cut short", Text: waterNodes + "[PIPES]\np 1 2 1 1 1\n", Err: "line 10: the file ends among its nodes and links"},
	{Name: "EPANET lacks a node", Text: waterNodes + "[PIPES]\np 1 9 1 1 1\n[END]\n", Err: `line 10: an edge names the node "9"`},
	{Name: "EPANET repeats a node", Text: waterNodes + "[TANKS]\n1 1\n[END]\n", Err: "line 10: two nodes"},
	{Name: "EPANET misspelt", Text: waterNodes + waterLinks + "[PIPEZ]\nx 1 4 1 1 1\n[END]\n", Err: "line 16: this row looks like a link"},
	{Name: "SWMM", Text: "[TITLE]\n[JUNCTIONS]\na 1\n[CONDUITS]\nc a b 1\n", Err: "SWMM"},

	{Name: "MATPOWER", Text: "% mpc.bus = [ 9 ];\n" + buses + "mpc.gen = [1 2; 3 4];\n" + branches + "mpc.branch(:, [BR_R BR_X]) = mpc.branch(:, [BR_R BR_X]) / 2;\nmpc.bus(:, 3:4) = 0;", Format: "matpower", Graph: networktest.Numbers},
	{Name: "MATPOWER version 1", Text: "function [baseMVA, bus, gen, branch] = old\nbus = [1, 3; 2, 1 % it's [ a remark\n3.0, ...\n 1\n%{\n9 1\n%}\n4e0 1];\nbranch = [1 2 1/3; 2 3 Inf\n% 1 4 0\n3 4 -1]\n", Format: "matpower", Graph: networktest.Numbers},
	{Name: "MATPOWER script", Text: "clear; mpc = struct();\nmpc.bus = [1; 2];\nmpc.branch = [1 2];", Format: "matpower", Graph: "1-2"},
	{Name: "PSS/E", Text: "0, 100.00, 33, 0, 0, 60.00 / PSS(R)E 33 RAW\n", Err: "psse2mpc"},
	{Name: "PYPOWER", Text: "def case():\n    ppc[\"bus\"] = array([\n", Err: "PYPOWER"},
	{Name: "branch out of service", Text: buses + strings.Replace(branches, "1;", "0;", 1), Format: "matpower", Graph: "1|2-3|3-4", Note: "out of service (status 0, or at a bus of type 4): 1 of 3"},
	{Name: "isolated bus", Text: strings.Replace(buses, "4 1 0", "4 4 0", 1) + branches, Format: "matpower", Graph: "1-2|2-3|4", Note: "1 of 3"},
	{Name: "DC lines", Text: buses + branches + "mpc.dcline = [1 4 1; 1 3 0];", Format: "matpower", Graph: "1-2|1-4|2-3|3-4", Note: "1 DC line"},
	{Name: "code opens a branch", Text: buses + branches + "mpc.branch(2, BR_STATUS) = 0;", Err: "line 14: code changes the table branch"},
	{Name: "code under a condition", Text: buses + branches + "if x, mpc.branch(2, 9:12) = 0; end", Err: "savecase"},
	{Name: "code deletes a branch", Text: buses + branches + "mpc.branch(2, :) = [];", Err: "savecase"},
	{Name: "code adds a branch", Text: buses + branches + "mpc.branch = [mpc.branch; 1 4];", Err: "savecase"},
	{Name: "transposed table", Text: buses + "mpc.branch = [1 2; 3 4]';", Err: "savecase"},
	{Name: "MATPOWER cut short", Text: buses + branches[:40], Err: "cut short"},
	{Name: "MATPOWER without branches", Text: buses, Err: "not a whole MATPOWER case"},
	{Name: "MATPOWER lacks a bus", Text: buses + "mpc.branch = [\n1 2\n2 5\n];", Err: "line 11: a branch names the bus 5"},
	{Name: "MATPOWER's ragged row", Text: buses + "mpc.branch = [\n1 2 0;\n2 3;\n];", Err: "line 11: this row of the table branch has 2 values"},
	{Name: "a node called function", Text: "function main\nmain exit\n", Format: "edges", Graph: "exit-main|function-main"},

	{Name: "TNTP", Text: roadHeader + "\t1\t2\t9\t;\n2 3 9;\n3 04 9\n", Format: "tntp", Graph: networktest.Numbers},
	{Name: "TNTP with zones and a lone node", Text: "<FIRST THRU NODE> 3\n" + roadHeader + "1 2 9 ;\n2 1 9 ;\n2 3 9 ;\n", Format: "tntp", Graph: "1-2|2-3|4", Note: "zones"},
	{Name: "TNTP with large numbers", Text: roadHeader + "71 72 9 ;\n72 73 9 ;\n73 74 9 ;\n", Format: "tntp", Graph: "71-72|72-73|73-74"},
	{Name: "TNTP cut short", Text: roadHeader + "1 2 9 ;\n2 3 9 ;\n", Err: "3 links are declared but 2 follow"},
	{Name: "TNTP cut in its last row", Text: roadHeader + "1 2 9 ;\n2 3 9 ;\n3 4", Err: "line 9: this link has no values"},
	{Name: "TNTP lacks a node", Text: roadHeader + "1 2 9 ;\n2 3 9 ;\n3 5 9 ;\n", Err: `line 9: a link names the node "5"`},
	{Name: "TNTP's trips", Text: "<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 6\n<END OF METADATA>\nOrigin 1\n 2 : 6.0;\n", Err: "_net.tntp"},
	{Name: "TNTP's nodes", Text: "Node\tX\tY\t;\n1\t50\t51\t;\n", Err: "_net.tntp"},

	{Name: "SNDlib", Text: sndlibNodes + "LINKS (\n a ( 1 2 ) 0 0 0 1 ( 1 2 )\n b (2 3) 0 0 0 0 ( )\n c ( 3 4 )\n)\nDEMANDS (\n d ( 1 4 ) 1 5 UNLIMITED\n)\nADMISSIBLE_PATHS (\n d (\n  P ( a b c )\n )\n)\n", Format: "sndlib", Graph: networktest.Numbers},
	{Name: "SNDlib without its banner", Text: "# x\nNODES (\n a\n b\n)\nLINKS (\n l ( a b )\n)", Format: "sndlib", Graph: "a-b"},
	{Name: "SNDlib as XML", Text: `<?xml version="1.0"?><network xmlns="http://sndlib.zib.de/network"><networkStructure><nodes><node id="a"/><node id="b"/><node id="c"/></nodes>
<links><link id="l"><source>a</source><target> b </target></link></links></networkStructure><demands><demand><source>a</source><target>c</target></demand></demands></network>`, Format: "sndlib", Graph: "a-b|c"},
	{Name: "SNDlib cut short", Text: sndlibNodes + "LINKS (\n a ( 1 2 )\n", Err: `inside the section "LINKS"`},
	{Name: "SNDlib without links", Text: sndlibNodes, Err: "no links"},
	{Name: "SNDlib lacks a node", Text: sndlibNodes + "LINKS (\n a ( 1 5 )\n)\n", Err: `line 10: an edge names the node "5"`},
	{Name: "SNDlib lacks a parenthesis", Text: sndlibNodes + "LINKS (\n a ( 1 2 ) ( 1\n b ( 2 3 )\n)\n", Err: "line 11: the row before"},
	{Name: "SNDlib's model", Text: "?SNDlib native format; type: model; version: 1.0\n", Err: "holds a model"},

	{Name: "GeoJSON by u and v", Text: collection(line(`"u":1,"v":2.0`, "[0,0],[1,0]"), line(`"u":"2","v":3`, "[5,5],[6,6]"), `{"type":"Feature","properties":{"u":3,"v":4},"geometry":null}`), Format: "geojson", Graph: networktest.Numbers},
	{Name: "GeoJSON by end points", Text: collection(line("", "[0,0,7],[9,9],[1.50,0]"), line(`"name":"x"`, "[2,0],[1.5,-0.0]"), `{"type":"Feature","geometry":{"type":"Polygon","coordinates":[]}}`), Format: "geojson", Graph: "0_0-1.5_0|1.5_0-2_0", Note: "passed over 1 feature"},
	{Name: "lines that touch", Text: `{"type":"MultiLineString","coordinates":[[[0,0],[1,0],[2,0]],[[1,0],[1,1]]]}`, Format: "geojson", Graph: "0_0-2_0|1_0-1_1", Note: "middle of another, as at 1 point"},
	{Name: "GeoJSON sequence", Text: "\x1e" + line("", "[0,0],[1,0]") + "\n\x1e" + line("", "[1,0],[2,0]") + "\n", Format: "geojson", Graph: "0_0-1_0|1_0-2_0"},
	{Name: "list of features", Text: "[" + line(`"u":"a","v":"b"`, "[0,0],[1,0]") + "]", Format: "geojson", Graph: "a-b"},
	{Name: "geometry in node-link data", Text: `{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":"a","target":"b","geometry":{"type":"LineString"}}]}`, Format: "json", Graph: "a-b"},
	{Name: "some lines lack u", Text: collection(line(`"u":1,"v":2`, "[0,0],[1,0]"), line(`"u":null,"v":2`, "[0,0],[1,0]")), Err: "line 3: some lines"},
	{Name: "only points", Text: collection(`{"type":"Feature","geometry":{"type":"Point","coordinates":[0,0]}}`), Err: "has no lines"},
	{Name: "line of one position", Text: collection(line("", "[0,0]")), Err: "line 2: a line needs two"},
	{Name: "misspelt geometry", Text: collection(strings.Replace(line("", "[0,0],[1,1]"), "LineS", "Lines", 1)), Err: "not a type of geometry"},
	{Name: "GeoJSON cut short", Text: `{"type":"FeatureCollection","features":[` + line("", "[0,0],[1,0]"), Err: "cut short"},
}

func line(properties, positions string) string {
	return `{"type":"Feature","properties":{` + properties + `},"geometry":{"type":"LineString","coordinates":[` + positions + `]}}`
}

// collection puts its type last, as programs that sort their keys do.
func collection(features ...string) string {
	return "{\"features\":[\n" + strings.Join(features, ",\n") + `],"type":"FeatureCollection"}`
}

func TestInfrastructure(t *testing.T) { networktest.Check(t, infrastructureSamples) }

const (
	dlPath = "0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0\n"
	// The nodes 0 to 2 with the edge 0-1, and no properties, with the most significant bytes first.
	bigEndianGT = "\xe2\x9b\xbe gt\x01\x01" + zero7 + "\x00" + "\x01" + zero7 + "\x03" + zero7 + "\x01\x01" + zero7 + "\x00" + zero7 + "\x00"
	zero7       = "\x00\x00\x00\x00\x00\x00\x00"
)

var toolSamples = []networktest.Sample{
	{Name: "DL", Text: "DL N = 4\nData:\n" + dlPath, Format: "dl", Graph: networktest.Numbers},
	{Name: "DL with two matrices", Text: "dl\nn=4, nm=2\nformat = fullmatrix diagonal present\nrow labels:\na b n 4\ncolumn labels:\na,b,n,4\nlevel labels:\nkin\ntrade\ndata:\n" + dlPath + strings.Repeat("1 ", 16), Format: "dl", Graph: networktest.Numbers, Note: `first, "kin", of the file's 2`},
	{Name: "DL without a diagonal", Text: "dl n 3 diagonal = absent data:\n1 0\n0 2.5\n. 0\n", Format: "dl", Graph: "1-2|2-3", Note: "missing values"},
	{Name: "DL's lower half", Text: "dl n=3 format=lh diagonal absent\ndata:\n1\n0 1\n", Format: "dl", Graph: "1-2|2-3"},
	{Name: "DL's upper half", Text: "dl n=3 format=upperhalf\ndata:\n0 0 1\n0 1\n0\n", Format: "dl", Graph: "1-3|2-3"},
	{Name: "DL with embedded labels", Text: "dl n=3 labels embedded\ndata:\nc \"A b\" d\n\"A b\" 1 0 0\nc 0 0 0\nd 0 0 0\n", Format: "dl", Graph: "A b-c|d"},
	{Name: "DL's rectangle", Text: "dl nr=1, nc=2\ndata:\n0 1\n", Format: "dl", Graph: "column:1|column:2-row:1"},
	{Name: "DL's square of two kinds", Text: "dl nr=1 nc=1 row labels: ann col labels: club data: 1", Format: "dl", Graph: "column:1-row:1"},
	{Name: "DL's edge list", Text: "dl n=5 format=edgelist1\nlabels:\na,b,c,d,e\ndata:\n1 2\nb c 2\n3,4,1\n4 5 0\n!\n1 5\n", Format: "dl", Graph: "1-2|2-3|3-4|5", Note: "only the first"},
	{Name: "DL's edge list of labels", Text: "DL n=4\nformat = el1\nlabels embedded:\ndata:\nann bob\nBob cy\ncy di\n", Format: "dl", Graph: networktest.People, Note: "letter case"},
	{Name: "DL's labels in two cases", Text: "dl n=2 format=edgelist1 labels embedded data:\na A\n", Format: "dl", Graph: "A-a"},
	{Name: "DL's unnamed node", Text: "dl n=3 format=edgelist1 labels embedded data:\na b\n", Format: "dl", Graph: "a-b|unnamed:1", Note: "cut short"},
	{Name: "DL's node list", Text: "dl n=4 format=nodelist1 data:\n2 1 3\n4 3\n1\n", Format: "dl", Graph: networktest.Numbers},
	{Name: "DL's counted lists", Text: "dl n=4 format=nodelist1b data:\n0\n2 1 3\n1 4\n0\n", Format: "dl", Graph: networktest.Numbers},
	{Name: "DL's lists of two kinds", Text: "dl nr=2 nc=2 format=nodelist2\nrow labels embedded\ncolumn labels embedded\ndata:\na a x\nb\n", Format: "dl", Graph: "column:a-row:a|column:x-row:a|row:b"},
	{Name: "DL cut short", Text: "dl n=4\ndata:\n" + dlPath[:20], Err: "cut short"},
	{Name: "DL with too much", Text: "dl n=3\ndata:\n" + dlPath, Err: "7 follow the first"},
	{Name: "DL's second matrix cut short", Text: "dl n=4 nm=2\ndata:\n" + dlPath + "0 0", Err: "cut short"},
	{Name: "DL lacks a node", Text: "dl n=2 format=edgelist1\ndata:\n1 2\n2 3\n", Err: `line 4: "3" is not`},
	{Name: "DL with a label too many", Text: "dl n=2 format=edgelist1 labels embedded\ndata:\na b\nb c\n", Err: "line 4: the data names more nodes"},
	{Name: "DL's labels with spaces", Text: "dl n=2 labels:\nAnn Lee\nBob\ndata:\n0 1 1 0", Err: "3 labels for 2 nodes"},
	{Name: "DL's blocks", Text: "dl n=2 format=blockmatrix data:\nrows 1 to 2\n", Err: "not supported"},
	{Name: "a node called DL", Text: "DL n\nn AA\n", Format: "edges", Graph: "AA-n|DL-n"},

	{Name: "GDF", Text: "nodedef>name VARCHAR,label VARCHAR(32),color VARCHAR\n1,'Lee, Ann','1,2,3'\n2,\"two\nlines\",\n\n'3','s-Hertogenbosch,red\n4,'O\\'Hara',red\nedgedef> weight DOUBLE, node1 VARCHAR,node2 VARCHAR\n2,1,2\n1, '2' ,\"3\"\n1,3,4", Format: "gdf", Graph: networktest.Numbers, Note: "weights"},
	{Name: "GDF with only edges", Text: "edgedef>node1,node2,directed BOOLEAN\na,b,true\n", Format: "gdf", Graph: "a-b", Note: "direction"},
	{Name: "GDF cut among its nodes", Text: "nodedef>name VARCHAR,label VARCHAR\na,b\n", Err: "cut short"},
	{Name: "GDF cut in its last row", Text: "nodedef>name\na\nb\nedgedef>node1,node2,color\na,b", Err: "line 5: this row has 2 values"},
	{Name: "GDF lacks a node", Text: "nodedef>name\na\nedgedef>node1,node2\na,b\n", Err: `line 4: an edge names the node "b"`},

	{Name: "CX in fragments", Text: `[{"metaData":[{"name":"nodes","elementCount":3}]},{"edges":[{"@id":9,"s":1,"t":2}]},{"nodes":[{"@id":1,"n":"x"}]},{"nodes":[{"@id":2,"n":"x"},{"@id":0}]},{"status":[{"success":true}]}]`, Format: "cx", Graph: "0|1-2"},
	{Name: "CX2", Text: `[{"CXVersion":"2.0"},{"nodes":[{"id":1},{"id":2,"v":{"name":"b"}}]},{"edges":[{"id":0,"s":1,"t":2,"v":{"s":7}}]}]`, Format: "cx", Graph: "1-2"},
	{Name: "CX that failed", Text: `[{"nodes":[{"@id":1}]},{"status":[{"success":false,"error":"timed out"}]}]`, Err: "timed out"},
	{Name: "CX short of edges", Text: `[{"metaData":[{"name":"edges","elementCount":1}]},{"nodes":[{"@id":1}]}]`, Err: "declares 0 nodes and 1 edges"},
	{Name: "CX lacks its nodes", Text: "[{\"CXVersion\":\"2.0\"},\n{\"edges\":[{\"s\":1,\"t\":2}]}]", Err: `line 2: an edge names the node "1"`},

	{Name: "XGMML with a group", Text: `<graph xmlns="http://www.cs.rpi.edu/XGMML" xmlns:xlink="x"><edge source="1" target="2"/><node id="1"/>
<node id="g"><att><graph><node xlink:href="#1"/><node id="2"/><edge xlink:href="#e"/></graph></att></node></graph>`, Format: "xgmml", Graph: "1-2|g", Note: "groups"},
	{Name: "XGMML by labels", Text: `<graph label="x"><node label="a"/><node label="b"/><edge source="a" target="b"/></graph>`, Format: "xgmml", Graph: "a-b"},
	{Name: "XGMML lacks a node", Text: "<graph id='0'><node id='1'/>\n<edge source='1' target='2'/></graph>", Err: `line 2: an edge names the node "2"`},
	{Name: "another graph in XML", Text: `<graph id="0"><node id="1"/><link from="1" to="1"/></graph>`, Err: `root "graph"`},

	{Name: "LGL", Text: "# ann\nbob\n# bob\ncy 0.5\n#cy\ndi\n# ed\n", Format: "lgl", Graph: networktest.People + "|ed"},
	{Name: "LGL of numbers", Text: "# 1\n2\n# 2\n3\n# 3\n4\n", Format: "lgl", Graph: networktest.Numbers},
	{Name: "LGL or edges", Text: "# 1\n2 5\n# 2\n3 5\n", Err: "-format lgl"},
	{Name: "LGL by its flag", Text: "# 1\n2 5\n# 2\n3 5\n", Options: network.Options{Format: "lgl"}, Format: "lgl", Graph: "1-2|2-3"},
	{Name: "edges by their flag", Text: "# 1\n2 5\n# 2\n3 5\n", Options: network.Options{Format: "edges"}, Format: "edges", Graph: "2-5|3-5"},
	{Name: "comments of one word", Text: "# first\n1 2\n2 3\n# second\n3 4\n", Format: "edges", Graph: networktest.Numbers},
	{Name: "comments that name the source", Text: "# 1\n1 2\n# 2\n2 3\n# 3\n3 4\n", Format: "edges", Graph: networktest.Numbers},
	{Name: "LGL with a bad weight", Text: "# a\nb c\n", Options: network.Options{Format: "lgl"}, Err: "line 2: expected LGL's"},

	{Name: "graph-tool", Text: bigEndianGT + zero7 + "\x00", Format: "gt", Graph: "0-1|2", Note: "direction"},
	{Name: "graph-tool with names", Text: bigEndianGT + zero7 + "\x02" + "\x02" + zero7 + "\x06weight\x01\x00\x07" + "\x01" + zero7 + "\x04name\x06" + strings.Repeat(zero7+"\x01x", 3), Format: "gt", Graph: "0-1|2", Note: "weights"},
	{Name: "graph-tool cut short", Text: bigEndianGT, Err: "cut short"},
	{Name: "graph-tool lacks a node", Text: strings.Replace(bigEndianGT, zero7+"\x01\x01", zero7+"\x01\x03", 1), Err: "names the node 3"},
	{Name: "graph-tool with more after it", Text: bigEndianGT + zero7 + "\x00x", Err: "damaged"},
}

func TestFormatsOfOtherTools(t *testing.T) { networktest.Check(t, toolSamples) }
