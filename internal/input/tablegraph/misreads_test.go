package tablegraph_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/internal/dev/networktest"
	"github.com/cndp-actors/cndp-actors/internal/input"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
)

// Most of these tables hold a triangle with a tail, in numbers or in names.
const (
	kite      = "1-2|1-3|2-3|3-4|4-5|5-6"
	namedKite = "ann-bob|ann-cy|bob-cy|cy-di|di-ed|ed-fay"
)

// kiteRows spells each of the kite's edges by a template. In it, {u} and {v} are
// the ends' numbers, {U} and {V} their names, {i} the row's number from 0, {t} a
// time in seconds, and {y} and {z} two years.
func kiteRows(template string) string {
	names := []string{"", "ann", "bob", "cy", "di", "ed", "fay"}
	var text strings.Builder
	for i, e := range [][2]int{{1, 2}, {2, 3}, {3, 1}, {3, 4}, {4, 5}, {5, 6}} {
		text.WriteString(strings.NewReplacer("{u}", strconv.Itoa(e[0]), "{v}", strconv.Itoa(e[1]), "{U}", names[e[0]], "{V}", names[e[1]],
			"{i}", strconv.Itoa(i), "{t}", strconv.Itoa(400+i/2*20), "{y}", strconv.Itoa(1990+i%3), "{z}", strconv.Itoa(1992+i%4)).Replace(template) + "\n")
	}
	return text.String()
}

// misread is a table that is easily taken for another graph. If it has asks, it
// must stop and advise those flags, and give the graph with them.
type misread struct {
	name, text   string
	given, asks  string
	graph, note  string
	err, notSaid string
}

var misreads = []misread{
	// A header that starts with #.
	{name: "tabs", text: "#Record ID\tGene Interactor A\tGene Interactor B\tMethod\n" + kiteRows("9{i}\t{u}\t{v}\ttwo hybrid"), graph: kite, note: "line 1 as a header", notSaid: "comment"},
	{name: "declared", text: "#boss\taide\n" + kiteRows("{U}\t{V}"), given: "-header yes", graph: namedKite},
	{name: "declared, under a remark", text: "# staff\tlist\nboss\taide\n" + kiteRows("{U}\t{V}"), given: "-header yes", graph: namedKite},
	{name: "by columns", text: "#a\tb\tp\tq\n" + kiteRows("{U}\t{V}\t{u}\t{v}"), given: "-columns p,q", graph: kite},
	{name: "by columns with the sign", text: "#p,q,r\n" + kiteRows("{u},{v},x"), given: "-columns #p,q", graph: kite},
	{name: "spaces", text: "# made today\n# time node1 node2\n#-----\n" + kiteRows("{t} {u} {v}"), graph: kite},
	{name: "a remark of the same width", text: "% edges from to\n" + kiteRows("{u} {v} 7"), graph: kite},

	// Rows that are no edges.
	{name: "survey", text: "i,j,advice\n1,2,1\n1,3,0\n1,4,0\n2,3,1\n2,4,0\n3,4,0\n", asks: "-where advice>0", graph: "1-2|2-3|4", note: "kept 2 of 6 rows"},
	{name: "survey with blanks", text: "i,j,advice\n1,2,3\n1,3,\n1,4,\n2,3,1\n2,4,\n3,4,NA\n", asks: "-where advice>0", graph: "1-2|2-3|4"},
	{name: "survey of two kinds", text: "person,event,went\nann,x,1\nann,y,0\nbob,x,0\nbob,y,1\n", asks: "-where went>0", graph: "ann-x|bob-y"},
	{name: "survey without a header", text: "ann bob 1\nbob cy 0\ncy di 1\n", asks: "-where 3>0", graph: "ann-bob|cy-di"},
	{name: "survey with the tie first", text: "tie,alter,ego\n1,2,1\n0,3,1\n1,1,2\n", given: "-where tie>0", graph: "1-2|3"},
	{name: "weights", text: "from;to;Weight\na;b;0,5\nb;c;0,0\n", asks: "-where Weight>0", graph: "a-b|c"},
	{name: "signed weights", text: "from,to,weight\na,b,-2\nb,c,0\n", asks: "-where weight!=0", graph: "a-b|c"},
	{name: "all rows", text: "from,to,weight\na,b,2\nb,c,0\n", asks: "-where all", graph: "a-b|b-c"},
	{name: "in service", text: "from_bus,to_bus,in_service\n1,2,True\n2,3,False\n", asks: "-where in_service=True", graph: "1-2|3"},
	{name: "closed", text: "from,to,closed\n1,2,no\n2,3,yes\n", asks: "-where closed=no", graph: "1-2|3"},
	{name: "another column of 0 and 1", text: "from,to,toll\n1,2,0\n2,3,1\n3,4,1\n", graph: networktest.Numbers, note: `"toll" is 0 in 1 row`},
	{name: "lengths of 0", text: "from,to,length\n1,2,0\n2,3,5\n3,4,1\n", graph: networktest.Numbers},
	{name: "0 only in loops", text: "from,to,weight\n1,1,0\n1,2,3\n", graph: "1-2"},
	{name: "two tests", text: "from,to,score,kind\na,b,700,x\nb,c,699.5,x\nc,d,900,\"y,z\"\nd,e,NA,x\n", given: "-where score>=700 -where kind!=Y,Z", graph: "a-b|c|d|e"},
	{name: "dates", text: "from,to,day\na,b,2030-05-01\nb,c,2031-01-01\nc,d,\n", given: "-where day<2031-01-01", graph: "a-b|c|d"},
	{name: "true is 1", text: "from,to,ok\na,b,1\nb,c,0\n", given: "-where ok=true", graph: "a-b|c"},
	{name: "a test that finds the header", text: "boss,aide,kind\na,b,x\nb,c,y\n", given: "-where kind=x", graph: "a-b|c"},
	{name: "grouped thousands", text: "from;to;flow\na;b;1,250\n", given: "-where flow>700", err: "-decimal"},
	{name: "no such column", text: "from,to\na,b\n", given: "-where score>1", err: `no column "score"`},
	{name: "no test", text: "from,to\na,b\n", given: "-where score", err: "in quotes for the shell"},
	{name: "no number", text: "from,to,score\na,b,1\nb,c,high\n", given: "-where score>0", err: "line 3"},
	{name: "no row passes", text: "from,to,kind\na,b,road\n", given: "-where kind=raod", err: `holds "road"`},
	{name: "no edge table", text: "graph { a -- b }", given: "-where w>0", err: "reads as dot"},

	// A first column that is no node.
	{name: "time", text: kiteRows("{t} {u} {v}"), asks: "-columns 2,3", graph: kite, note: "columns 2 and 3", notSaid: "weights"},
	{name: "time before names", text: kiteRows("{t},{U},{V}"), asks: "-columns 2,3", graph: namedKite},
	{name: "date", text: kiteRows("2030-01-0{i},{U},x{v}"), asks: "-columns 2,3", graph: "ann-x2|bob-x3|cy-x1|cy-x4|di-x5|ed-x6"},
	{name: "date and time", text: kiteRows("2030-01-01 10:0{i} {u} {v}"), asks: "-columns 3,4", graph: kite},
	{name: "row number", text: kiteRows("{i} {u} {v} 0.{t}"), asks: "-columns 2,3", graph: kite},
	{name: "row number alone", text: kiteRows("{i}\t{u}\t{v}"), asks: "-columns 2,3", graph: kite},
	{name: "row number of a path", text: "1 1 2\n2 2 3\n3 3 4\n4 4 5\n", asks: "-columns 2,3", graph: networktest.Numbers + "|4-5"},
	{name: "row number of a tree", text: "0 1 2\n1 1 3\n2 1 4\n3 2 5\n4 2 6\n", asks: "-columns 2,3", graph: "1-2|1-3|1-4|2-5|2-6"},
	{name: "weights of a path", text: "1 2 5\n2 3 1\n3 4 2\n4 5 3\n5 6 4\n", graph: networktest.Numbers + "|4-5|5-6"},
	{name: "steps of a clock", text: "1 1 2\n1 2 3\n2 3 1\n2 3 4\n3 4 5\n3 5 6\n", asks: "-columns 2,3", graph: kite},
	{name: "edge's name", text: kiteRows("L{i},{U},{V}"), asks: "-columns 2,3", graph: namedKite},
	{name: "row number under a header", text: "branch,send,recv\n" + kiteRows("{i},{u},{v}"), asks: "-columns send,recv", graph: kite},
	{name: "routes", text: kiteRows("Q{y},{y},{U},7{u},{V},7{v},,0,jet"), asks: "-columns 3,5", graph: namedKite, notSaid: "first two"},
	{name: "weight after SIF", text: kiteRows("{U}\tbinds\t{V}\t0.{t}"), asks: "-columns 1,3", graph: namedKite},

	// Headings that mislead.
	{name: "years", text: "person1,person2,from,to\n" + kiteRows("{U},{V},{y},{z}"), asks: "-columns person1,person2", graph: namedKite},
	{name: "dates first", text: "from,to,boss,aide\n" + kiteRows("{y}-01-01,{z}-06-30,{U},{V}"), asks: "-columns boss,aide", graph: namedKite},
	{name: "years of two kinds", text: "who,board,from,to\nann,x,1990,1995\nbob,y,1991,\n", asks: "-columns who,board", graph: "ann-x|bob-y"},
	{name: "nodes that look like years", text: "from,to,weight,kind\n" + kiteRows("199{u},199{v},{t},x"), graph: "1991-1992|1991-1993|1992-1993|1993-1994|1994-1995|1995-1996"},
	{name: "ids and names", text: "name1,name2,from,to\nann,bob,1901,1902\nbob,cy,1902,1903\n", graph: "1901-1902|1902-1903"},
	{name: "friends", text: "name,age,friend1,friend2\nann,12,bob,cy\nbob,13,cy,\ncy,12,di,\n", asks: "-format adjacency -header yes", graph: "ann-bob|ann-cy|bob-cy|cy-di"},
	{name: "friends by format alone", text: "id,pick1,pick2,pick3\n1,2,3,4\n2,1,,\n5,,,\n", given: "-format adjacency", graph: "1-2|1-3|1-4|5"},
	{name: "numbered friends", text: "id,friend1,friend2\n1,2,3\n2,3,1\n3,4,1\n", asks: "-format adjacency -header yes", graph: "1-2|1-3|2-3|3-4"},
	{name: "manager and mentor", text: "employee,manager,mentor\nann,bob,cy\nbob,cy,di\ncy,di,\ndi,,\n", asks: "-format adjacency -header yes", graph: "ann-bob|ann-cy|bob-cy|bob-di|cy-di"},
	{name: "friends in one cell", text: "name,friends\nann,\"bob, cy\"\nbob,cy\ncy,di\n", asks: "-format adjacency -header yes", graph: "ann-bob|ann-cy|bob-cy|cy-di"},
	{name: "three authors", text: "paper,author1,author2,author3\np,ann,bob,cy\nq,cy,di,\n", asks: "-format adjacency -header yes", graph: "ann-p|bob-p|cy-p|cy-q|di-q"},
	{name: "the source of the data", text: "regulator,target,source\n" + kiteRows("{U},{V},our lab"), asks: "-columns regulator,target", graph: namedKite},
	{name: "numbered edges", text: "id,node1,node2\n" + kiteRows("{i},{u},{v}"), graph: kite},
	{name: "square", text: "bus1,bus2,r,x,b,rate\n" + kiteRows("{u},{v},0.1,0.2,0,1"), asks: "-columns 1,2", graph: kite},
	{name: "square without a header", text: kiteRows("{u} {v} 0.1 0.2 0 1"), asks: "-columns 1,2", graph: kite},
	{name: "square with names at the side", text: kiteRows("L{i},{u},{v},0.1,0.2,0,1"), asks: "-columns 2,3", graph: kite},
	{name: "square with known headings", text: "fbus,tbus,r,x,b,status\n" + kiteRows("{u},{v},0.1,0.2,0,1"), graph: kite},

	// False nodes.
	{name: "dash", text: "from\tto\nann\tbob\ncy\t-\n-\tdi\n", asks: "-missing -", graph: "ann-bob|cy|di", notSaid: "as a node's name"},
	{name: "NA", text: "1 2\n3 NA\n", asks: "-missing NA", graph: "1-2|3", notSaid: "NA"},
	{name: "NA as a name", text: "ann NA\n", asks: "-ids text", graph: "NA-ann"},
	{name: "R's NA among codes", text: "\"from\",\"to\"\n\"ZA\",\"BW\"\n\"MG\",NA\n", asks: "-missing NA", graph: "BW-ZA|MG"},
	{name: "a sheet's error", text: "from,to\na,b\nc,#REF!\n", asks: "-missing #REF!", graph: "a-b|c"},
	{name: "totals below friends", text: "id,pick1,pick2,pick3\n1,2,3,4\n2,1,,\nTotal,3,3,4\n", given: "-format adjacency", graph: "1-2|1-3|1-4", note: "footer"},
	{name: "Markdown's fences", text: "```csv\na,b,c\nb,a\n```\n", given: "-format adjacency", graph: "a-b|a-c"},
	{name: "two marks", text: "from,to\na,NULL\nb,\\N\n", asks: `-missing NULL,\N`, graph: "a|b"},
	{name: "a root's parent", text: "child,parent\n1,-1\n2,1\n3,1\n", asks: "-missing -1", graph: "1-2|1-3"},
	{name: "0 for nobody", text: "1 2 0\n2 3 0\n", given: "-format adjacency -missing 0", graph: "1-2|2-3"},
	{name: "a network of words", text: "not null\nnull and\nand -\n- ,\n", graph: ",--|--and|and-null|not-null", note: "-missing null"},
	{name: "two kinds", text: "from,to\n1,1.0\n2,NA\n3,1\n", given: "-bipartite", asks: "-missing NA -ids numbers", graph: "left:1-right:1|left:2|left:3-right:1"},
	{name: "pandas's floats", text: "source,target\n1,2.0\n2,3.0\n4,\n", asks: "-ids numbers", graph: "1-2|2-3|4", notSaid: "two nodes"},
	{name: "R's powers", text: "from,to\n7,1e+05\n100000,8\n", asks: "-ids numbers", graph: "100000-7|100000-8"},
	{name: "long numbers", text: "9007199254740993 2e0\n9007199254740992.0 02\n", given: "-ids numbers", graph: "2-9007199254740992|2-9007199254740993"},
	{name: "floats alone", text: "1.0 2.0\n2.0 3.0\n", graph: "1.0-2.0|2.0-3.0"},
	{name: "case", text: "from,to\nAcme,bob\nbob,ACME\n", graph: "ACME-bob|Acme-bob", note: `"Acme" and "ACME" are two nodes`},
	{name: "full stop", text: "from,to\nx inc.,bob\nbob,x inc\n", graph: "bob-x inc|bob-x inc.", note: "last full stop"},
	{name: "no table", text: "graph { a -- NA }", given: "-missing NA", graph: "NA-a", note: "no effect"},

	// More than one table.
	{name: "nodes below", text: "PART_A\tKIND\tPART_B\n" + kiteRows("{U}\tbinds\t{V}") + "\nPART\tKIND\tNAME\nann\tp\tA\nbob\tp\tB\ncy\tp\tC\ndi\tp\tD\ned\tp\tE\nfay\tp\tF\n", graph: namedKite, note: "line 9 as a list of the nodes"},
	{name: "nodes below, no gap", text: "source,target\n1,2\n2,3\nid,label\n1,A\n2,B\n3,C\n4,D\n", graph: "1-2|2-3|4"},
	{name: "nodes above, with titles", text: "Nodes,\nid,label\n1,A\n2,B\n3,C\n4,D\n,\nEdges,\nsource,target\n1,2\n2,3\n", graph: "1-2|2-3|4"},
	{name: "nodes below, no headers", text: "1 2\n2 3\n3 1\n\n1 0.5\n2 0.7\n3 0.1\n", graph: "1-2|1-3|2-3"},
	{name: "nodes under a comment", text: "# nodes\n1 A\n2 B\n3 C\n4 D\n# edges\n1 2\n2 3\n", graph: "1-2|2-3|4"},
	{name: "nodes under any header", text: "from,to\n1,2\n2,3\nOrt,Lage\n1,5.5\n2,6.5\n3,7.5\n", graph: "1-2|2-3"},
	{name: "a list of nodes below", text: "from,to\na,b\n\nid\na\nb\nc\n", graph: "a-b|c"},
	{name: "a summary below", text: "from,to\na,b\nb,c\n\nSummary,\nnodes,3\nedges,2\n", graph: "a-b|b-c", note: "skipped the table on line 5"},
	{name: "one edge of words among numbers", text: "1 2\n2 3\nx y\n3 4\n", graph: networktest.Numbers + "|x-y"},
	{name: "a legend below", text: "from,to,kind\n1,2,a\n2,3,b\n\ncode,meaning\na,road\nb,rail\n", graph: "1-2|2-3", note: "skipped the table on line 5"},
	{name: "two edge tables", text: "from,to\na,b\nb,c\n\nsource,target,weight\nx,y,1\ny,z,1\n", err: "line 5: a second table"},
	{name: "the second by its columns", text: "from,to\na,b\nb,c\n\nsource,target,weight\nx,y,1\ny,z,1\n", given: "-columns source,target", graph: "x-y|y-z"},
	{name: "gaps in one table", text: "from,to\nann,bob\n\nx,y\ncy,bob\n\nfrom,to\ncy,di\n", graph: "ann-bob|bob-cy|cy-di|x-y"},
	{name: "heading words as names", text: "a,name\nname,id\nid,label\nlabel,a\n", graph: "a-label|a-name|id-label|id-name"},
	{name: "Neo4j", text: "_id,_labels,from,to,_start,_end,_type\n1,:P,a,b,,,\n2,:P,a,b,,,\n3,:P,a,b,,,\n,,,,1,2,KNOWS\n", graph: "1-2|3"},
	{name: "an edge without ends", text: "id,source,target\n1,a,b\n2,,\n", err: "no first node"},

	// Files that no flag mends.
	{name: "spaces before data", text: "Ann Lee bob {}\nbob Cy Wu {}\n", err: "hold spaces", notSaid: "-format"},
	{name: "spaces in every name", text: kiteRows("{U} Lee{u} {V} Lee{v}"), err: "hold spaces", notSaid: "-format"},
	{name: "spaces before numbers", text: kiteRows("Bus {u} Bus {v} 0.5"), err: "hold spaces", notSaid: "-format"},
	{name: "spaces in the first row", text: "New York Rio 3\nRio Oslo 4\nOslo Lima 5\n", err: "hold spaces"},
	{name: "sections", text: "[PLACES]\na 1 2\nb 3 4\n[ROADS]\nr1 a b 7 8\n", err: "has sections", notSaid: "-format"},
}

// optionsOf parses flags whose values hold no spaces.
func optionsOf(line string) network.Options {
	var f input.Flags
	flags := flag.NewFlagSet("", flag.PanicOnError)
	f.BindReading(flags)
	_ = flags.Parse(strings.Fields(line))
	return f.Reading
}

func misreadSamples() (samples []networktest.Sample) {
	for _, m := range misreads {
		samples = append(samples, networktest.Sample{Text: m.text, Format: "csv"})
	}
	return samples
}

func TestMisreads(t *testing.T) {
	for _, m := range misreads {
		t.Run(m.name, func(t *testing.T) {
			n, err := networktest.Read(m.text, optionsOf(m.given))
			if m.asks != "" {
				if said := strings.NewReplacer("'", "", `"`, "").Replace(fmt.Sprint(err)); !strings.Contains(said, "With "+m.asks+":") {
					t.Fatalf("error %v does not show %s", err, m.asks)
				}
				n, err = networktest.Read(m.text, optionsOf(m.given+" "+m.asks))
			}
			said := fmt.Sprint(err)
			if err == nil {
				if said = strings.Join(n.Notes, "\n"); networktest.Sketch(n.Graph) != m.graph {
					t.Fatalf("read %q, want %q; notes %q", networktest.Sketch(n.Graph), m.graph+m.err, n.Notes)
				}
			}
			if (err == nil) != (m.err == "") || !strings.Contains(said, m.err+m.note) || m.notSaid != "" && strings.Contains(said, m.notSaid) {
				t.Errorf("said %q; want %q, and not %q", said, m.err+m.note, m.notSaid)
			}
		})
	}
}

func TestADoubtShowsEachReading(t *testing.T) {
	_, err := networktest.Read(kiteRows("{t} {u} {v}"), network.Options{})
	want := "give -columns 2,3 or -columns 1,2. With -columns 2,3: 1 -- 2, 2 -- 3, 3 -- 1 and more (6 nodes, 6 edges). With -columns 1,2: 400 -- 1, 400 -- 2, 420 -- 3 and more (8 nodes, 5 edges)"
	if !strings.HasSuffix(fmt.Sprint(err), want) {
		t.Errorf("got %v", err)
	}
}

// randomRows spells random edges by a function of the row's number and its ends.
func randomRows(rng *rand.Rand, nodes, edges int, sorted bool, row func(i, u, v int) string) string {
	pairs := make([][2]int, edges)
	for i := range pairs {
		u := rng.IntN(nodes)
		pairs[i] = [2]int{1 + u, 1 + (u+1+rng.IntN(nodes-1))%nodes}
	}
	if sorted {
		slices.SortFunc(pairs, func(a, b [2]int) int { return slices.Compare(a[:], b[:]) })
	}
	var text strings.Builder
	for i, e := range pairs {
		text.WriteString(row(i, e[0], e[1]) + "\n")
	}
	return text.String()
}

func TestValuesDecideAtAnySize(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for _, kind := range []struct {
		name, asks string
		row        func(i, u, v int) string
	}{
		{"small weights", "", func(_, u, v int) string { return fmt.Sprint(u, v, 1+rng.IntN(9)) }},
		{"large weights and times", "", func(i, u, v int) string { return fmt.Sprint(u, v, 1+rng.IntN(1000), 1_600_000_000+i) }},
		{"two kinds with ratings", "", func(_, u, v int) string { return fmt.Sprint(u, 100_000+v, 1+rng.IntN(5), 1+rng.IntN(5)) }},
		{"names with labels", "", func(_, u, v int) string { return fmt.Sprintf("p%d,p%d,%d,kind%d", u, v, 2+rng.IntN(9), rng.IntN(4)) }},
		{"row numbers", "-columns 2,3", func(i, u, v int) string { return fmt.Sprint(i, u, v, rng.Float64()) }},
		{"seconds", "-columns 2,3", func(i, u, v int) string { return fmt.Sprint(i/3*20, u, v) }},
		{"flight routes", "give -columns 3,5", func(i, u, v int) string {
			return fmt.Sprintf(`X%d,%d,X%d,%d,X%d,%d,,%d,CR2 320`, 1+i/200, 410+i/200*7, u, 2*u, v, 2*v, i%50/49)
		}},
		{"times before names", "-columns 2,3", func(i, u, v int) string { return fmt.Sprintf("%d,p%d,p%d", 1_600_000_000+i/2, u, v) }},
	} {
		for _, nodes := range []int{12, 100, 1500} {
			for _, sorted := range []bool{false, true} {
				_, err := networktest.Read(randomRows(rng, nodes, 3*nodes, sorted, kind.row), network.Options{})
				if (err == nil) != (kind.asks == "") || !strings.Contains(fmt.Sprint(err), kind.asks) {
					t.Errorf("%s, %d nodes, sorted %v: error %v", kind.name, nodes, sorted, err)
				}
			}
		}
	}
}

func TestDoubtsBeyondTheSample(t *testing.T) {
	rows := randomRows(rand.New(rand.NewPCG(3, 4)), 300, 6*table.SampleRows, false, func(_, u, v int) string { return fmt.Sprintf("%d,%d,1", u, v) })
	rows = "from,to,weight\n" + rows
	networktest.Check(t, []networktest.Sample{
		{Name: "zero", Text: rows + "1,2,0\n", Err: "-where"},
		{Name: "mark", Text: rows + "1,NA,1\n", Err: "-missing NA"},
		{Name: "second table", Text: rows + "source,target,weight\n1,2,1\n2,3,1\n", Err: "line 3002: a second table"},
	})
}

func FuzzFlags(f *testing.F) {
	for _, m := range misreads {
		o := optionsOf(m.given + " " + m.asks)
		for _, text := range networktest.Mutants(m.text, 4) {
			f.Add(text, o.Format, o.Columns, o.Where, o.Missing, o.IDs == "numbers")
		}
		for _, where := range networktest.Mutants(o.Where, min(4, len(o.Where))) {
			f.Add(m.text, o.Format, o.Columns, where, o.Missing, false)
		}
	}
	f.Fuzz(func(t *testing.T, text, format, columns, where, missing string, numbers bool) {
		o := network.Options{Format: format, Columns: columns, Where: where, Missing: missing}
		if numbers {
			o.IDs = "numbers"
		}
		networktest.CheckIDs(t, text, o)
	})
}
