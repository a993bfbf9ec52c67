package nodedata_test

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/networktest"
	"github.com/cndp-actors/cndp-actors/internal/input/budget"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/nodedata"
)

const (
	byName   = "ann\tbob\nbob\tNew York\n"
	byNumber = "0 1\n1 2\n"
	labelled = "*Vertices 3\n1 Oslo\n2 \"St John\"\n3 Rio\n*Edges\n1 2\n"
	twins    = "*Vertices 3\n1 Oslo\n2 Oslo\n3 Rio\n"
	shuffled = "*Vertices 3\n1 3\n2 1\n3 2\n" // labels that are other nodes' ids
)

type costSample struct {
	name, graph, table string
	options            network.Options
	fallback           *float64
	want               []float64
	err                string
}

var costSamples = []costSample{
	{name: "plain", graph: byName, table: "node,cost\nbob,2\nann,1.5\nNew York,0\n", want: []float64{1.5, 2, 0}},
	{name: "no header", graph: byNumber, table: "2,1\n1,2\n0,0\n", want: []float64{0, 2, 1}},
	{name: "spaces", graph: byName, table: "# costs\nann 1\nbob 2,5\n\"New York\" 3\n", want: []float64{1, 2.5, 3}},
	{name: "sheet", graph: byName, table: "Costs, 2031;;\n;;\nRegion;COST (EUR);Name\nn;1,5;ann\n;;\ns;1.250,25;bob\ns;3;New York\nTotal;1254,75;\n", want: []float64{1.5, 1250.25, 3}},
	{name: "other headings", graph: byName, table: "who,effort\nann,1\nbob,2\nNew York,3\n", want: []float64{1, 2, 3}},
	{name: "title alone", graph: byNumber, table: "Costs of nodes\n0,4\n1,5\n2,6\n", want: []float64{4, 5, 6}},
	{name: "index column", graph: byNumber, table: ",node,cost\n0,2,7\n1,1,8\n2,0,9\n", want: []float64{9, 8, 7}},
	{name: "pandas series", graph: byNumber, table: ",0\n0,4\n1,5\n2,6\n", want: []float64{4, 5, 6}},
	{name: "series with a named index", graph: byName, table: "site,0\nann,4\nbob,5\nNew York,6\n", want: []float64{4, 5, 6}},
	{name: "named series", graph: byNumber, table: ",degree\n0,4\n1,5\n2,6\n", want: []float64{4, 5, 6}},
	{name: "misspelt node that costs 0", graph: byName, table: "anne,0\nbob,5\nNew York,6\n", fallback: new(1.0), err: `no node "anne"`},
	{name: "printed series", graph: byName, table: "site\nann         1.5\nNew York    NaN\nbob         2.0\nName: cost, dtype: float64\n", fallback: new(9.0), want: []float64{1.5, 2, 9}},
	{name: "shortened series", graph: byNumber, table: "0    1\n    ..\n2    3\nLength: 3, dtype: int64\n", fallback: new(9.0), err: "left out the middle"},
	{name: "series as JSON", graph: byNumber, table: `{"0":4.0,"2":6e0,"1":5}`, want: []float64{4, 5, 6}},
	{name: "dictionary", graph: byName, table: "{'ann': np.float64(1.5), 'bob': 2,\n 'New York': 3}\n", want: []float64{1.5, 2, 3}},
	{name: "commented header", graph: byNumber, table: "#node\tage\tcost\n0\t1\t4\n1\t1\t5\n2\t1\t6\n", want: []float64{4, 5, 6}},
	{name: "ids as numbers", graph: byNumber, table: "node,cost\n0.0,4\n1.0,5\n2e0,6\n", options: network.Options{IDs: "numbers"}, want: []float64{4, 5, 6}},
	{name: "write.table", graph: byNumber, table: "\"node\" \"cost\"\n\"1\" 2 7\n\"2\" 1 8\n\"3\" 0 9\n", want: []float64{9, 8, 7}},
	{name: "money", graph: byNumber, table: "node,cost\n0,\"$1,200.50\"\n1,$ 3\n2,\"1,000\"\n", want: []float64{1200.5, 3, 1000}},
	{name: "grouped by spaces", graph: byNumber, table: "0;1\u00a0200,5 €\n1;1e3\n2;1'000\n", want: []float64{1200.5, 1000, 1000}},
	{name: "three decimals", graph: byNumber, table: "0,1.250\n1,2\n2,3\n", want: []float64{1.25, 2, 3}},
	{name: "mark unclear", graph: byNumber, table: "0;2\n1;1,250\n2;3\n", err: `line 2: the mark in the cost "1,250"`},
	{name: "point unclear", graph: byNumber, table: "0;2\n1;1.250\n2;3\n", err: "-decimal"},
	{name: "mark by flag", graph: byNumber, table: "0;2\n1;1,250\n2;3\n", options: network.Options{Decimal: "point"}, want: []float64{2, 1250, 3}},
	{name: "both marks", graph: byNumber, table: "0;2.5\n1;1,5\n2;3\n", err: `line 2: the cost "1,5"`},
	{name: "two currencies", graph: byNumber, table: "0,$2\n1,€1\n2,3\n", err: "line 2"},
	{name: "unquoted comma", graph: byNumber, table: "node,cost\n0,1\n1,1,5\n2,3\n", err: "line 3"},
	{name: "columns unclear", graph: byName, table: "node,2030,2031\nann,1,4\nbob,2,5\nNew York,3,6\n", err: "-cost-column"},
	{name: "column by flag", graph: byName, table: "node,2030,2031\nann,1,4\nbob,2,5\nNew York,3,6\n", options: network.Options{CostColumn: "2031"}, want: []float64{4, 5, 6}},
	{name: "labels", graph: labelled, table: "Rio,3\nOslo,1\nSt John,2\n", want: []float64{1, 2, 3}},
	{name: "ids before labels", graph: shuffled, table: "node,cost\n1,1\n2,2\n3,3\n", want: []float64{1, 2, 3}},
	{name: "labels by heading", graph: shuffled, table: "label,cost\n1,1\n2,2\n3,3\n", want: []float64{3, 1, 2}},
	{name: "a sheet's own ids", graph: labelled, table: "id,name,cost\n1,Rio,3\n2,Oslo,1\n3,St John,2\n", err: "different nodes"},
	{name: "repeated label", graph: twins, table: "Oslo,1\nRio,2\n", err: `line 1: several nodes are called "Oslo"; give the id of one: "1", "2"`},
	{name: "missing", graph: byName, table: "ann,1\nbob,\n", err: `no cost for 2 nodes: "bob", "New York"`},
	{name: "default", graph: byName, table: "ann,1\nbob,NA\n", fallback: new(9.0), want: []float64{1, 9, 9}},
	{name: "repeated", graph: byName, table: "ann,1\nbob,2\nann,1\n", err: `line 3: node "ann" already has a cost on line 1`},
	{name: "unknown first", graph: byName, table: "Ann,1\nbob,2\n", fallback: new(1.0), err: `line 1: the graph has no node "Ann"; the nearest is "ann"`},
	{name: "zeros lost", graph: "007 8\n", table: "7,1\n8,1\n", err: `it has "007"`},
	{name: "negative", graph: byNumber, table: "0,1\n1,-2\n2,3\n", err: `line 2: the cost "-2" of node "1"`},
	{name: "not a number", graph: byNumber, table: "node,cost\n0,high\n1,2\n2,3\n", fallback: new(1.0), err: `line 2: the cost "high"`},
	{name: "infinite", graph: byNumber, table: "0,1\n1,1e999\n2,3\n", err: "line 2"},
	{name: "empty", graph: byNumber, table: "node,cost\n", err: "no costs"},
}

func TestReadCosts(t *testing.T) {
	for _, s := range costSamples {
		t.Run(s.name, func(t *testing.T) {
			n := networktest.MustRead(t, s.graph)
			n.Options = s.options
			got, err := nodedata.ReadCosts(n, "-", strings.NewReader(s.table), s.fallback)
			if !cmp.Equal(got, s.want) || err != nil && (s.err == "" || !strings.Contains(err.Error(), s.err)) {
				t.Errorf("got %v, %v; want %v %s", got, err, s.want, s.err)
			}
		})
	}
}

var listSamples = []struct{ name, graph, list, want, err string }{
	{name: "one a line", graph: byName, list: "# keep\nNew York\n\n ann \nann\n", want: "New York|ann"},
	{name: "empty", graph: byName},
	{name: "header alone", graph: byName, list: "node,label,rank\n"},
	{name: "title and header", graph: byName, list: "Closed sites\n\nNode\n\"New York\"\nbob,\n", want: "New York|bob"},
	{name: "one line", graph: byNumber, list: "2, 0\n", want: "2|0"},
	{name: "one line of words", graph: byNumber, list: "2 0", want: "2|0"},
	{name: "quoted", graph: byNumber, list: "\"2\"\n\"0\"\n", want: "2|0"},
	{name: "table", graph: byNumber, list: "rank;node;cost\n1;2;1\n2;0;1\n", want: "2|0"},
	{name: "remarks", graph: byName, list: "ann,chair\nNew York,office\n", want: "ann|New York"},
	{name: "R's vector", graph: byNumber, list: "\"\",\"x\"\n\"1\",2\n\"2\",0\n", want: "2|0"},
	{name: "JSON", graph: byNumber, list: `{"cost": 1, "nodes": ["2", 0]}`, want: "2|0"},
	{name: "Python list", graph: byName, list: "['New York',\n \"ann\"]\n", want: "New York|ann"},
	{name: "Python set", graph: byNumber, list: "{2, 0}", want: "2|0"},
	{name: "Python tuples", graph: "(0, 1) (1, 1)\n", list: "[(1, 1), (0, 1)]", want: "(1, 1)|(0, 1)"},
	{name: "Python escapes", graph: "it's,\u00e9\n\u00e9,x\n", list: `('it\'s', '\xe9')`, want: "it's|\u00e9"},
	{name: "NumPy's scalars", graph: byNumber, list: "[np.int64(2), np.str_('0')]", want: "2|0"},
	{name: "NumPy's array", graph: byNumber, list: "[2 0]\n", want: "2|0"},
	{name: "pandas's index", graph: byName, list: "Index(['bob', 'ann'], dtype='object')", want: "bob|ann"},
	{name: "shortened array", graph: byNumber, list: "[0 ... 2]", err: "left out the middle"},
	{name: "unknown in a Python list", graph: byName, list: "['ann',\n 'bo']", err: `line 2: the graph has no node "bo"`},
	{name: "labels and ids", graph: labelled, list: "St John\n1\n", want: "2|1"},
	{name: "guarded cells", graph: "=x @y\n", list: "node,rank\n'@y,1\n'=x,2\n", want: "@y|=x"},
	{name: "delimiters in names", graph: "a,b\t#c\n#c\tnode\n", list: "node\n#c\na,b\n", want: "node|#c|a,b"},
	{name: "composed accents", graph: "e\u0301 x\n", list: "\u00e9\n", want: "e\u0301"},
	{name: "pairs", graph: byNumber, list: "0,1\n1,2\n", err: "line 1: \"0,1\" names several nodes"},
	{name: "unknown", graph: byName, list: "ann\nNew Yrok\n", err: `line 2: the graph has no node "New Yrok"; the nearest is "New York"`},
	{name: "unknown first", graph: byName, list: "anne\nbob\n", err: `line 1: the graph has no node "anne"`},
	{name: "unknown with a known word", graph: byName, list: "ann\nbob smith\n", err: `line 2: the graph has no node "bob smith"`},
	{name: "only unknown, with a known word", graph: byName, list: "ann lee\nbob smith\n", err: `line 1: the graph has no node "ann lee"`},
	{name: "unknown with the word node", graph: byName, list: "node 7\nann\n", err: `line 1: the graph has no node "node 7"`},
	{name: "repeated label", graph: twins, list: "Oslo\n", err: "several nodes"},
}

func TestReadNodes(t *testing.T) {
	for _, s := range listSamples {
		t.Run(s.name, func(t *testing.T) {
			n := networktest.MustRead(t, s.graph)
			nodes, err := nodedata.ReadNodes(n, "-", strings.NewReader(s.list))
			if got := idsOf(n, nodes); got != s.want || (err == nil) != (s.err == "") || err != nil && !strings.Contains(err.Error(), s.err) {
				t.Errorf("got %q, %v; want %q %s", got, err, s.want, s.err)
			}
		})
	}
}

func idsOf(n *network.Network, nodes []evaluator.Node) string {
	var ids []string
	for _, v := range nodes {
		ids = append(ids, n.Graph.ID(v))
	}
	return strings.Join(ids, "|")
}

func FuzzCosts(f *testing.F) {
	for _, s := range costSamples {
		for _, text := range networktest.Mutants(s.table, 8) {
			f.Add(s.graph, text)
		}
	}
	f.Fuzz(func(t *testing.T, graph, table string) {
		n, err := networktest.Read(graph, network.Options{})
		if err != nil || n.Graph.Nodes() > 100 {
			return
		}
		costs, err := nodedata.ReadCosts(n, "-", strings.NewReader(table), new(1.0))
		if err == nil && (len(costs) != n.Graph.Nodes() || !(slices.Min(costs) >= 0) || math.IsInf(slices.Max(costs), 0)) {
			t.Fatalf("costs %v for %d nodes", costs, n.Graph.Nodes())
		}
	})
}

func FuzzNodeList(f *testing.F) {
	for _, s := range listSamples {
		for _, text := range networktest.Mutants(s.list, 8) {
			f.Add(s.graph, text)
		}
	}
	f.Fuzz(func(t *testing.T, graph, list string) {
		n, err := networktest.Read(graph, network.Options{})
		if err != nil || n.Graph.Nodes() > 100 {
			return
		}
		if nodes, err := nodedata.ReadNodes(n, "-", strings.NewReader(list)); err == nil && evaluator.NewSet(n.Graph.Nodes(), nodes...).Len() != len(nodes) {
			t.Fatalf("a node is repeated in %v", nodes)
		}
	})
}

// BenchmarkScaling reads costs and node lists at two sizes, one ten times the other.
func BenchmarkScaling(b *testing.B) {
	costs := func(n *network.Network, r io.Reader) error { _, err := nodedata.ReadCosts(n, "-", r, nil); return err }
	list := func(n *network.Network, r io.Reader) error { _, err := nodedata.ReadNodes(n, "-", r); return err }
	for _, form := range []struct {
		name, start, row, end string
		read                  func(*network.Network, io.Reader) error
	}{
		{"table", "node,cost\n", "n%d,1.5\n", "", costs},
		{"series", "", "n%d    1.5\n", "dtype: float64\n", costs},
		{"lines", "", "n%d\n", "", list},
		{"Python", "[", "'n%d', ", "]", list},
	} {
		for _, nodes := range []int{20_000, 200_000} {
			b.Run(fmt.Sprint(form.name, "/", nodes), func(b *testing.B) {
				var graph, rows strings.Builder
				for v := range nodes {
					fmt.Fprintf(&graph, "n0 n%d\n", v)
					fmt.Fprintf(&rows, form.row, v)
				}
				n, err := networktest.Read(graph.String(), network.Options{})
				b.ReportAllocs()
				for text := form.start + rows.String() + form.end; b.Loop(); {
					if err := errors.Join(err, form.read(n, strings.NewReader(text))); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}

func TestAPackedListCannotExpand(t *testing.T) {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	if _, err := io.WriteString(w, strings.Repeat("0\n", 1<<20)); errors.Join(err, w.Close()) != nil {
		t.Fatal("cannot pack the list")
	}
	if _, err := nodedata.ReadNodes(networktest.MustRead(t, byNumber), "-", &packed); !errors.Is(err, budget.ErrExceeded) {
		t.Errorf("got %v", err)
	}
}
