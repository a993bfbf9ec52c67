package tablegraph_test

import (
	"slices"
	"testing"

	"github.com/cndp-actors/cndp-actors/internal/dev/networktest"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
)

var edgeListSamples = []networktest.Sample{
	{Name: "plain", Text: "1 2\n2 3\n3 4\n", Format: "edges", Graph: networktest.Numbers},
	{Name: "one edge", Text: "a b", Format: "edges", Graph: "a-b"},
	{Name: "two edges", Text: "0 1\n1 2\n", Format: "edges", Graph: "0-1|1-2"},
	{Name: "triangle", Text: "1 2\n2 3\n3 1\n", Format: "edges", Graph: "1-2|1-3|2-3"},
	{Name: "words", Text: "ann bob\nbob cy\ncy di\n", Format: "edges", Graph: networktest.People},
	{Name: "apart", Text: "ann bob\ncy di\n", Format: "edges", Graph: "ann-bob|cy-di"},
	{Name: "ids are text", Text: "007 7\n7 C#\n+7 7.0\n", Options: network.Options{IDs: "text"}, Format: "edges", Graph: "+7-7.0|007-7|7-C#", Note: "\"7\" and \"7.0\" are two nodes"},
	{Name: "leading zeros", Text: "007 7\n7 C#\n", Format: "edges", Graph: "007-7|7-C#", Note: "\"7\" and \"007\" are two nodes"},
	{Name: "gaps", Text: "5 900000000\n900000000 12345678901\n", Format: "edges", Graph: "12345678901-900000000|5-900000000"},
	{Name: "SNAP", Text: "# Directed graph (each unordered pair of nodes is saved once): x.txt\n# Nodes: 4 Edges: 3\n# FromNodeId\tToNodeId\n1\t2\n2\t3\n3\t4\n", Format: "edges", Graph: networktest.Numbers, Note: "direction"},
	{Name: "KONECT", Text: "% asym positive\n% 3 4 4\n1 2 1\t99\n2 3  4\t98\n3 4\n", Format: "edges", Graph: networktest.Numbers, Note: "weights"},
	{Name: "KONECT bipartite", Text: "% bip unweighted\n1 1\n2 1\n", Format: "edges", Graph: "left:1-right:1|left:2-right:1"},
	{Name: "bipartite by flag", Text: "1,1\n2,1\n", Options: network.Options{Bipartite: true}, Format: "csv", Graph: "left:1-right:1|left:2-right:1"},
	{Name: "loops and repeats", Text: "1 2\n2 1\n2 2\n2 3\n3 4\n", Format: "edges", Graph: networktest.Numbers, Note: "dropped 1 loop\ndropped 1 repeated edge"},
	{Name: "weights", Text: "1 2 5\n2 3 1\n3 4 2\n", Format: "edges", Graph: networktest.Numbers, Note: "weights"},
	{Name: "square by chance", Text: "1 2 3\n2 3 4\n3 4 1\n", Format: "edges", Graph: networktest.Numbers},
	{Name: "some weights", Text: "1 2\n2 3 0.5\n3 4\n", Format: "edges", Graph: networktest.Numbers},
	{Name: "decimal commas", Text: "1 2 0,5\n2 3 1,5\n3 4 2\n", Format: "edges", Graph: networktest.Numbers},
	{Name: "words and decimal commas", Text: "ann bob 0,5\nbob cy 1,5\ncy di 2,5\n", Format: "edges", Graph: networktest.People},
	{Name: "NetworkX data", Text: "ann bob {'weight': 1, 'a': 2}\nbob cy {}\ncy di {'b': 'x, y', 'c': 1}\n", Format: "edges", Graph: networktest.People},
	{Name: "NetworkX tuples", Text: "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", Format: "edges", Graph: "(0, 0)-(0, 1)|(0, 1)-(1, 1)"},
	{Name: "NetworkX with commas", Text: "ann,bob,{'w': 1, 'a': 2}\nbob,cy,{}\ncy,di,{}\n", Format: "csv", Graph: networktest.People},
	{Name: "remarks", Text: "1 2 # first\n// aside\n\n  2\t3  \n#9 9\n3 4\n", Format: "edges", Graph: networktest.Numbers, Note: "-comments no"},
	{Name: "tabs and spaces", Text: "ann\tbob\nbob cy\ncy\tdi\n", Format: "edges", Graph: networktest.People},
	{Name: "aligned by tabs", Text: "ann\t\tbob\nbob\t\tcy\ncy\tdi\n", Format: "edges", Graph: networktest.People},
	{Name: "tabs keep spaces", Text: "New York\tSt John\nSt John\tRio\n", Format: "edges", Graph: "New York-St John|Rio-St John"},
	{Name: "quoted words", Text: "\"New York\" Rio\nRio \"St John\"\n", Format: "edges", Graph: "New York-Rio|Rio-St John"},
	{Name: "hashtags", Text: "#go #c\n#c rust\n", Format: "edges", Graph: "#c-#go|#c-rust"},
	{Name: "IRIs", Text: "<http://a> <http://b>\n<http://b> <http://c>\n", Format: "edges", Graph: "<http://a>-<http://b>|<http://b>-<http://c>"},
	{Name: "nodes called c and p", Text: "c p\np e\n", Format: "edges", Graph: "c-p|e-p"},
	{Name: "labelled edges", Text: "ann bob friend\nbob cy foe\ncy di friend\n", Format: "edges", Graph: networktest.People, Note: "dropped the rest"},
	{Name: "header", Text: "from to\nann bob\nbob cy\ncy di\n", Format: "edges", Graph: networktest.People},
	{Name: "odd header", Text: "left_thing other\n1 2\n2 3\n3 4\n", Format: "edges", Graph: networktest.Numbers, Note: "header"},
	{Name: "title", Text: "Roads of the north\n1 2\n2 3\n3 4\n", Format: "edges", Graph: networktest.Numbers, Note: "title"},
	{Name: "title over words", Text: "Flights from Oslo to Bergen\nann bob\nbob cy\ncy di\n", Format: "edges", Graph: networktest.People, Note: "title"},
	{Name: "short title over words", Text: "Our club\n\nann bob\nbob cy\ncy di\n", Err: "-header yes"},
	{Name: "count of nodes", Text: "5\n1 2\n2 3\n3 4\n", Format: "edges", Graph: "1-2|2-3|3-4|5"},
	{Name: "counts", Text: "4 5\n0 1\n1 2\n2 3\n3 0\n0 2\n", Format: "edges", Graph: "0-1|0-2|0-3|1-2|2-3"},
	{Name: "counts on two lines", Text: "4\n3\n1 2\n2 3\n3 4\n", Format: "edges", Graph: networktest.Numbers},
	{Name: "size line", Text: "4 4 3\n1 2\n2 3\n3 4\n", Format: "edges", Graph: networktest.Numbers},
	{Name: "size line cut short", Text: "4 4 9\n1 2\n2 3\n3 4\n", Err: "line 1: 9 edges are declared but 3"},
	{Name: "counts or edge", Text: "4 3\n1 2\n1 3\n1 4\n", Err: "-header yes"},
	{Name: "counts by flag", Text: "4 3\n1 2\n1 3\n1 4\n", Options: network.Options{Header: "yes"}, Format: "edges", Graph: "1-2|1-3|1-4"},
	{Name: "edge by flag", Text: "4 3\n1 2\n1 3\n1 4\n", Options: network.Options{Header: "no"}, Format: "edges", Graph: "1-2|1-3|1-4|3-4"},
	{Name: "unquoted spaces", Text: "New York Rio\nRio Oslo\nOslo St John\nRio New York\n", Err: "line 2: this row has 2 values"},
	{Name: "cut short", Text: "1 2\n1 3\n1\n", Err: "line 3: \"1\" lacks"},
	{Name: "one column", Text: "ann\nbob\ncy\n", Err: "-delimiter"},
	{Name: "printed tuples", Text: "(1, 2)\n(2, 3)\n", Err: "one name"},
	{Name: "other delimiter", Text: "1>2\n2>3\n3>4\n", Options: network.Options{Delimiter: ">"}, Format: "csv", Graph: networktest.Numbers},
	{Name: "names in two words", Text: "Ann Lee E1\nAnn Lee E2\nBob Roy E1\nCy Wu E2\n", Err: "part of a name"},
	{Name: "tuples and commas", Text: "(0, 0),(0, 1),{}\n(0, 1),(1, 1),{}\n", Format: "csv", Graph: "(0, 0)-(0, 1)|(0, 1)-(1, 1)"},
	{Name: "lookalikes", Text: "from,to\na\u00a0b,\u00e9\ne\u0301,c\nc,a b\n", Format: "csv", Graph: "a\u00a0b-c|a\u00a0b-é|c-é", Note: "as one node"},
	{Name: "a word among numbers", Text: "1 2\n2 3\n3 4\n4 l\n", Format: "edges", Graph: networktest.Numbers + "|4-l", Note: `nodes too: "l"`},
	{Name: "ratings", Text: "1 jazz 2\n2 folk 1\n2 soul 2\n", Format: "edges", Graph: "1-jazz|2-folk|2-soul"},
	{Name: "only comments", Text: "# nothing\n", Err: "only comments"},
	{Name: "empty", Text: " \n", Err: "empty"},
}

func TestEdgeList(t *testing.T) { networktest.Check(t, edgeListSamples) }

var edgeTableSamples = []networktest.Sample{
	{Name: "no header", Text: "ann,bob\nbob,cy\ncy,di\n", Format: "csv", Graph: networktest.People},
	{Name: "numbers", Text: "1,2\n2,3\n3,4\n", Format: "csv", Graph: networktest.Numbers},
	{Name: "letters apart", Text: "a,b\nc,d\n", Format: "csv", Graph: "a-b|c-d"},
	{Name: "names like a header", Text: "node1,node2\nnode2,node3\n", Format: "csv", Graph: "node1-node2|node2-node3"},
	{Name: "a node called source", Text: "source,target\nsource,a\na,target\n", Format: "csv", Graph: "a-source|a-target"},
	{Name: "words that recur", Text: "from,to\nto,fro\n", Format: "csv", Graph: "fro-to|from-to"},
	{Name: "Gephi", Text: "Source,Target,Type,Id\nann,bob,Directed,0\nbob,cy,Directed,1\ncy,di,Directed,2\n", Format: "csv", Graph: networktest.People, Note: "direction"},
	{Name: "columns anywhere", Text: "WEIGHT;TO;Note;FROM\n0,5;ann;a,b;bob\n1,5;bob;;cy\n2;cy;;di\n", Format: "csv", Graph: networktest.People, Note: "weights"},
	{Name: "named and numbered ends", Text: "source_name,source,target_name,target\nx,1,y,2\ny,2,z,3\nz,3,w,4\n", Format: "csv", Graph: networktest.Numbers},
	{Name: "dates are no ends", Text: "from_date,to_date,node1,node2\n1,2,ann,bob\n1,2,bob,cy\n2,3,cy,di\n", Format: "csv", Graph: networktest.People},
	{Name: "pandas", Text: ",source,target\n0,ann,bob\n1,bob,cy\n2,cy,di\n", Format: "csv", Graph: networktest.People},
	{Name: "pandas unnamed", Text: ",0,1\n0,1,2\n1,2,3\n2,3,4\n", Format: "csv", Graph: networktest.Numbers},
	{Name: "pandas unnamed words", Text: ",0,1\n0,ann,bob\n1,bob,cy\n2,cy,di\n", Format: "csv", Graph: networktest.People},
	{Name: "pandas unnamed, no index", Text: "0,1\nann,bob\nbob,cy\ncy,di\n", Format: "csv", Graph: networktest.People},
	{Name: "pandas, other names", Text: ",boss,aide,years\n0,1,2,7\n1,2,3,7\n2,3,4,9\n3,1,2,5\n", Format: "csv", Graph: networktest.Numbers},
	{Name: "write.csv", Text: "\"\",\"V1\",\"V2\"\n\"1\",1,2\n\"2\",2,3\n\"3\",3,4\n", Format: "csv", Graph: networktest.Numbers},
	{Name: "write.table", Text: "\"from\" \"to\"\n\"1\" 3 4\n\"2\" 2 3\n\"3\" 1 2\n", Format: "edges", Graph: networktest.Numbers},
	{Name: "write.table, other names", Text: "\"boss\" \"aide\"\n\"1\" \"ann\" \"bob\"\n\"2\" \"bob\" \"cy\"\n\"3\" \"cy\" \"di\"\n", Format: "edges", Graph: networktest.People},
	{Name: "Cytoscape", Text: "\"SUID\",\"interaction\",\"shared name\"\n\"70\",\"pp\",\"ann (pp) bob\"\n\"71\",\"pp\",\"bob (pp) cy\"\n\"72\",\"pp\",\"cy (pp) di\"\n", Format: "csv", Graph: networktest.People},
	{Name: "commented header", Text: "#node1\tnode2\tscore\nann\tbob\t1\nbob\tcy\t1\ncy\tdi\t1\n", Format: "edges", Graph: networktest.People},
	{Name: "commented header with an id", Text: "# id, source, target\n7,ann,bob\n8,bob,cy\n9,cy,di\n", Format: "csv", Graph: networktest.People},
	{Name: "column called #", Text: "#,Gene A,Gene B\n1,ann,bob\n2,bob,cy\n3,cy,di\n", Format: "csv", Graph: networktest.People},
	{Name: "usual words", Text: "Person,Friend\nann,bob\nbob,cy\ncy,di\n", Format: "csv", Graph: networktest.People},
	{Name: "header by its numbers", Text: "boss,aide,years\nann,bob,1\nbob,cy,2\ncy,di,1\n", Format: "csv", Graph: networktest.People},
	{Name: "header or edge", Text: "boss,aide\nann,bob\nbob,cy\ncy,di\n", Err: "-header yes or -header no"},
	{Name: "header by flag", Text: "boss,aide\nann,bob\nbob,cy\ncy,di\n", Options: network.Options{Header: "yes"}, Format: "csv", Graph: networktest.People},
	{Name: "unclear columns", Text: "line,boss,aide\nred,ann,bob\nred,bob,cy\nblue,cy,di\n", Options: network.Options{Header: "yes"}, Err: "-columns boss,aide"},
	{Name: "columns by name", Text: "Staff\nline,boss,aide\nred,ann,bob\nred,bob,cy\nblue,cy,di\n", Options: network.Options{Columns: "Boss,aide"}, Format: "csv", Graph: networktest.People},
	{Name: "columns by number", Text: "red,ann,bob\nred,bob,cy\nblue,cy,di\n", Options: network.Options{Columns: "2,3"}, Format: "csv", Graph: networktest.People},
	{Name: "no such column", Text: "from,to\nann,bob\nbob,cy\ncy,di\n", Options: network.Options{Columns: "from,x"}, Err: "no column \"x\""},
	{Name: "node table", Text: "Id,Label\n1,ann\n2,bob\n", Err: "describe nodes"},
	{Name: "title and empty rows", Text: "Our club,\nExported:,2031-01-02\n,\nsource,target\n\nann,bob\n,\nbob,cy\ncy,di\n,\n", Format: "csv", Graph: networktest.People, Note: "lines 1 to 2"},
	{Name: "title without a header", Text: "Our club\nann,bob\nbob,cy\ncy,di\n", Format: "csv", Graph: networktest.People},
	{Name: "indented", Text: ",,\n,ann,bob\n,bob,cy\n,cy,di\n", Format: "csv", Graph: networktest.People},
	{Name: "separator line", Text: "sep=;\na,1;b\nb;c\n", Format: "csv", Graph: "a,1-b|b-c"},
	{Name: "quotes", Text: "from,to\n\"Lee, Ann\",\"say \"\"hi\"\"\"\n\"two\nlines\", \"Lee, Ann\"\n=\"007\",5\" disk\n", Format: "csv", Graph: "007-5\" disk|Lee, Ann-say \"hi\"|Lee, Ann-two\nlines"},
	{Name: "open quote", Text: "from,to\n\"a\nb\",c\n\"ann,bob\nbob,\"cy\"\n", Err: "line 4: a quoted cell"},
	{Name: "commas in names", Text: "Lee, A;Roy, B\nRoy, B;Wu, C\n", Format: "csv", Graph: "Lee, A-Roy, B|Roy, B-Wu, C"},
	{Name: "spaces in names", Text: "Ann Lee,Bob Roy\nBob Roy,Cy Wu\n", Format: "csv", Graph: "Ann Lee-Bob Roy|Bob Roy-Cy Wu"},
	{Name: "semicolons in a remark", Text: "ann,bob,x;y\nbob,cy,x;z\ncy,di,w;v\n", Format: "csv", Graph: networktest.People},
	{Name: "padded", Text: "from , to\nann , bob\u00a0\n bob,cy\ncy,\tdi\n", Format: "csv", Graph: networktest.People},
	{Name: "hash under a header", Text: "from,to\n#1,b\nb,c\n", Format: "csv", Graph: "#1-b|b-c"},
	{Name: "joined files", Text: "from,to\nann,bob\n\ufefffrom,to\nbob,cy\ncy,di\n", Format: "csv", Graph: networktest.People},
	{Name: "lone node", Text: "from,to\nann,bob\nbob,cy\ncy,di\ned,\n", Format: "csv", Graph: "ann-bob|bob-cy|cy-di|ed", Note: "\"ed\" on line 5"},
	{Name: "total", Text: "from,to,weight\nann,bob,1\nbob,cy,1\ncy,di,1\nTotal,,3\n", Format: "csv", Graph: networktest.People, Note: "footer"},
	{Name: "NA", Text: "from,to\nZA,NA\n", Format: "csv", Graph: "NA-ZA", Note: "missing value"},
	{Name: "no source", Text: "from,to\nann,bob\n,cy\n", Err: "line 3: the edge has no first node"},
	{Name: "unquoted comma", Text: "from,to\nann,bob\nLee, Ann,bob\n", Err: "line 3: this row has 3 values"},
	{Name: "only a header", Text: "from,to\n", Err: "no nodes"},
}

func TestEdgeTable(t *testing.T) { networktest.Check(t, edgeTableSamples) }

var neighbourListSamples = []networktest.Sample{
	{Name: "published", Text: "4 \n0: 2 \n1: \n2: 0 3\n3: 2\n", Format: "adjacency", Graph: "0-2|1|2-3"},
	{Name: "published, with a title", Text: "Our graph\n3\n0: 1\n1: 0\n2:\n", Format: "adjacency", Graph: "0-1|2"},
	{Name: "published, too many", Text: "2\n0: 1\n1: 0 5\n", Err: "line 1: 2 nodes are declared"},
	{Name: "colons and commas", Text: "ann: bob\nbob: ann, cy\ncy: [di]\n", Format: "adjacency", Graph: networktest.People},
	{Name: "colon in a title", Text: "Title: roads\n1 2\n2 3\n3 4\n", Format: "edges", Graph: networktest.Numbers},
	{Name: "colons in names", Text: "a:1 b:2\nb:2 c:3\n", Format: "edges", Graph: "a:1-b:2|b:2-c:3"},
	{Name: "NetworkX", Text: "#prog\n# GMT Mon\n# \nb a c\na\nc\nd\n", Format: "adjacency", Graph: "a-b|b-c|d"},
	{Name: "NetworkX on many lines", Text: "#\n# GMT Mon\n# \nb 2\na {}\nc {'w': 1}\nd 0\n", Format: "adjacency", Graph: "a-b|b-c|d"},
	{Name: "NetworkX with spaces in names", Text: "#\n# GMT Mon\n# \nAnn Lee Bob Roy\nBob Roy\n", Err: "names that hold the delimiter"},
	{Name: "star with commas", Text: "0,1,2\n1\n2\n", Format: "adjacency", Graph: "0-1|0-2"},
	{Name: "bare", Text: "b a c\na\nc\nd\n", Format: "adjacency", Graph: "a-b|b-c|d"},
	{Name: "mirrored", Text: "1 2\n2 1 3\n3 2 4\n4 3\n", Format: "adjacency", Graph: networktest.Numbers},
	{Name: "regular", Text: "1 2 3 4\n2 1 3 4\n3 1 2 4\n4 1 2 3\n", Format: "adjacency", Graph: "1-2|1-3|1-4|2-3|2-4|3-4"},
	{Name: "commas", Text: "a,b,c,d\nb,c\nc,d,e\n", Format: "adjacency", Graph: "a-b|a-c|a-d|b-c|c-d|c-e"},
	{Name: "padded by a sheet", Text: "a,b,c,d\nb,c,,\nc,d,e,\n", Format: "adjacency", Graph: "a-b|a-c|a-d|b-c|c-d|c-e"},
	{Name: "lists or weights", Text: "1 2 3\n2 4\n4 5\n", Err: "adjacency"},
	{Name: "lists by flag", Text: "1 2 3\n2 4\n4 5\n", Options: network.Options{Format: "adjacency"}, Format: "adjacency", Graph: "1-2|1-3|2-4|4-5"},
	{Name: "SIF", Text: "b pp a c\nd\n", Format: "sif", Graph: "a-b|b-c|d"},
	{Name: "SIF of any kind", Text: "ann likes bob\nbob fears cy\ncy likes di\n", Format: "sif", Graph: networktest.People},
	{Name: "SIF of numbers", Text: "1 binds 2\n2 binds 3\n3 cuts 4\n", Format: "sif", Graph: networktest.Numbers},
	{Name: "SIF with tabs", Text: "x y\tbinds to\tz w\nlone one\nz w\tcuts\tq\n", Format: "sif", Graph: "lone one|q-z w|x y-z w"},
	{Name: "arrows", Text: "ann -> bob\nbob -> cy\ncy -> di\n", Format: "sif", Graph: networktest.People},
	{Name: "SIF or edges", Text: "a x b\nc y d\n", Err: "-format edges or -format sif"},
	{Name: "SIF without a target", Text: "a pp b\nb pp\n", Options: network.Options{Format: "sif"}, Err: "line 2"},
	{Name: "empty comment", Text: "1 2\n2 3\n#\n3 4\n", Format: "edges", Graph: networktest.Numbers},
}

func TestNeighbourList(t *testing.T) { networktest.Check(t, neighbourListSamples) }

var matrixSamples = []networktest.Sample{
	{Name: "named", Text: ",a,b,c,d\na,0,1,0,0\nb,1,0,1,0\nc,0,1,0,0\nd,0,0,0,0\n", Format: "matrix", Graph: "a-b|b-c|d"},
	{Name: "rows in another order", Text: "who;a;b;c;d\nd;;;;\nc;;x;;\nb;0,5;;;\na;;;;\n", Format: "matrix", Graph: "a-b|b-c|d"},
	{Name: "with a title", Text: "Who knows whom,,,,\n,,,,\n,a,b,c,d\na,0,1,0,0\nb,1,0,1,0\nc,0,1,0,0\nd,0,0,0,0\n", Format: "matrix", Graph: "a-b|b-c|d"},
	{Name: "no corner", Text: "a b c d\na 0 1 0 0\nb 1 0 1 0\nc 0 1 0 0\nd 0 0 0 0\n", Format: "matrix", Graph: "a-b|b-c|d"},
	{Name: "names on top", Text: "a,b,c,d\n0,1,0,0\n1,0,1,0\n0,1,0,0\n0,0,0,0\n", Format: "matrix", Graph: "a-b|b-c|d"},
	{Name: "names at the side", Text: "a,0,1,0,0\nb,1,0,1,0\nc,0,1,0,0\nd,0,0,0,0\n", Format: "matrix", Graph: "a-b|b-c|d"},
	{Name: "bare", Text: "0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0\n", Format: "matrix", Graph: networktest.Numbers},
	{Name: "NumPy", Text: "0.0e+00 2.5e+00 0.0e+00\n2.5e+00 0.0e+00 1.0e+00\n0.0e+00 1.0e+00 0.0e+00\n", Format: "matrix", Graph: "1-2|2-3"},
	{Name: "with its size", Text: "3\n0 1 0\n1 0 1\n0 1 0\n", Format: "matrix", Graph: "1-2|2-3"},
	{Name: "pandas", Text: ",0,1,2\n0,0.0,1.0,0.0\n1,1.0,0.0,1.0\n2,0.0,1.0,0.0\n", Format: "matrix", Graph: "0-1|1-2"},
	{Name: "pandas without an index", Text: "0,1,2\n0,1,0\n1,0,1\n0,1,0\n", Format: "matrix", Graph: "0-1|1-2"},
	{Name: "numbered, with a corner", Text: "id,10,20,30\n10,0,1,0\n20,1,0,1\n30,0,1,0\n", Format: "matrix", Graph: "10-20|20-30"},
	{Name: "R", Text: "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,1,0\n\"2\",1,0,1\n\"3\",0,1,0\n", Format: "matrix", Graph: "1-2|2-3"},
	{Name: "R renames", Text: "\"\",\"New.York\",\"X7\",\"c\"\n\"New York\",0,1,0\n\"7\",1,0,1\n\"c\",0,1,0\n", Format: "matrix", Graph: "7-New York|7-c"},
	{Name: "two kinds", Text: ",p,q,r\nann,1,0,0\nbob,1,1,0\n", Format: "matrix", Graph: "column:p-row:ann|column:p-row:bob|column:q-row:bob|column:r"},
	{Name: "square, of two kinds", Text: ",p,q\nann,1,0\nbob,1,1\n", Err: "-bipartite"},
	{Name: "not square", Text: "0 1 1\n1 0 0\n1 0 0\n0 1 0\n", Err: "-bipartite"},
	{Name: "not square, by flag", Text: "1 0 1\n0 1 0\n", Options: network.Options{Bipartite: true}, Format: "matrix", Graph: "column:1-row:1|column:2-row:2|column:3-row:1"},
	{Name: "totals and remarks", Text: ",a,b,c,Note,Total\na,0,1,0,new,1\nb,1,0,1,old,2\nc,0,1,0,old,1\nTotal,1,2,1,,4\n", Format: "matrix", Graph: "a-b|b-c"},
	{Name: "misspelt row", Text: ",a,b,c\na,0,1,0\nb,1,0,1\nC,0,1,0\n", Err: `line 4: no column is called "C"`},
	{Name: "names on the right", Text: "c,b,a,\n0,1,0,a\n1,0,1,b\n0,1,0,c\n", Err: "first column"},
	{Name: "bad value", Text: ",a,b,c\na,0,1,0\nb,1,0,one\nc,0,1,0\n", Err: "line 3: \"one\" is not a number"},
	{Name: "cut short", Text: ",a,b,c,d\na,0,1,0,0\nb,1,0,1,0\n", Format: "matrix", Graph: "a-b|b-c|d", Note: "check that it is complete"},
	{Name: "as many edges as columns", Text: "source,target,weight\n1,2,1\n2,3,1\n3,4,1\n", Format: "csv", Graph: networktest.Numbers},
}

func TestMatrix(t *testing.T) { networktest.Check(t, matrixSamples) }

var seeds = slices.Concat(edgeListSamples, edgeTableSamples, neighbourListSamples, matrixSamples, misreadSamples())

func FuzzDetection(f *testing.F) { networktest.Fuzz(f, "", seeds) }
func FuzzEdges(f *testing.F)     { networktest.Fuzz(f, "edges", seeds) }
func FuzzCSV(f *testing.F)       { networktest.Fuzz(f, "csv", seeds) }
func FuzzAdjacency(f *testing.F) { networktest.Fuzz(f, "adjacency", seeds) }
func FuzzMatrix(f *testing.F)    { networktest.Fuzz(f, "matrix", seeds) }
func FuzzSIF(f *testing.F)       { networktest.Fuzz(f, "sif", seeds) }
