package nodedata_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/internal/dev/networktest"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/nodedata"
)

var placeSamples = []struct{ name, graph, table, want, note, err string }{
	{name: "plane", graph: byName, table: "node,x,y\nbob,3,4\nann,1.5,-2\nNew York,5,6e2\n", want: "plane [{1.5 -2} {3 4} {5 600}]"},
	{name: "degrees", graph: byNumber, table: "node,lat,lon\n0,50,8\n1,51°,−9\n2,52,350\n", want: "degrees [{8 50} {-9 51} {350 52}]"},
	{name: "sheet", graph: byName, table: "Sites, by x and y;;;\n;;;\nLongitude (deg);Region;Latitude (deg);Name\n8,5;n;50,25;ann\n9;s;51;bob\n10;s;52;New York\n", want: "degrees [{8.5 50.25} {9 51} {10 52}]", note: "as a title"},
	{name: "no header", graph: byNumber, table: "2 5 6\n1 3 4\n0 1 2\n", want: "plane [{1 2} {3 4} {5 6}]", note: "on a plane"},
	{name: "header in a comment", graph: byNumber, table: "# id lat lon\n0 1 2\n1 3 4\n2 5 6\n", want: "degrees [{2 1} {4 3} {6 5}]"},
	{name: "index column", graph: byNumber, table: ",node,x,y\n0,2,5,6\n1,1,3,4\n2,0,1,2\n", want: "plane [{1 2} {3 4} {5 6}]"},
	{name: "pandas's frame of a layout", graph: byNumber, table: ",0,1\n0,1,2\n1,3,4\n2,5,6\n", want: "plane [{1 2} {3 4} {5 6}]"},
	{name: "R's row names", graph: byName, table: "\"x\" \"y\"\n\"ann\" 1 2\n\"bob\" 3 4\n\"New York\" 5 6\n", want: "plane [{1 2} {3 4} {5 6}]"},
	{name: "TNTP's nodes", graph: byNumber, table: "Node\tX\tY\t;\n0\t1\t2\t;\n1\t3\t4\t;\n2\t5\t6\t;\n", want: "plane [{1 2} {3 4} {5 6}]"},
	{name: "labels", graph: labelled, table: "label,x,y\nRio,5,6\nOslo,1,2\nSt John,3,4\n", want: "plane [{1 2} {3 4} {5 6}]"},
	{name: "units", graph: byNumber, table: "node,x,y\n,km,km\n0,1,2\n1,3,4\n2,5,6\n", want: "plane [{1 2} {3 4} {5 6}]", note: "row of units"},
	{name: "gaps", graph: byName, table: "node,x,y\nann,NA,\nNew York,5,6\nNew York,5,6\n", want: "plane [{NaN NaN} {NaN NaN} {5 6}]", note: `no coordinates for 2 of the 3 nodes, such as "ann"`},
	{name: "other nodes", graph: byNumber, table: "node,x,y\n0,1,2\n7,0,0\n1,3,4\n2,5,6\n", want: "plane [{1 2} {3 4} {5 6}]", note: `ignored 1 row for nodes that the graph lacks, such as "7" on line 3`},
	{name: "bad number", graph: byName, table: "node,lat,lon\nann,1,2\nbob,north,4\n", err: `standard input: line 3: the latitude "north" of node "bob"`},
	{name: "bad first row", graph: byName, table: "ann,1,two\nbob,3,4\n", err: `line 1: the y "two" of node "ann"`},
	{name: "half a position", graph: byName, table: "node,x,y\nann,1,\n", err: `line 2: the y "" of node "ann"`},
	{name: "infinite", graph: byName, table: "node,x,y\nann,1e999,1\n", err: `line 2: the x "1e999"`},
	{name: "swapped", graph: byName, table: "node,lat,lon\nann,1,2\nbob,139.7,35.7\n", err: "line 3: node \"bob\" has the latitude 139.7"},
	{name: "decimal commas among commas", graph: byName, table: "node,x,y\nann,1,5,2,5\n", err: "line 2: \"ann,1,5,2,5\" has too many values"},
	{name: "two positions", graph: byName, table: "node,x,y\nann,1,2\nann,1,3\n", err: `line 3: node "ann" already has another position on line 2`},
	{name: "another graph's", graph: byName, table: "node,x,y\nanne,1,2\n", err: `line 2: no row names a node of the graph`},
	{name: "no nodes", graph: byNumber, table: "x,y\n1,2\n", err: "no column of nodes"},
	{name: "unnamed columns", graph: byName, table: "ann,7,1,2\n", err: "line 1: \"ann,7,1,2\" is not a node and two coordinates"},
	{name: "costs", graph: byName, table: "node,cost\nann,1\n", err: "holds no coordinates"},
	{name: "empty", graph: byName, table: "node,x,y\n", err: "holds no coordinates"},
}

func TestReadCoordinates(t *testing.T) {
	for _, s := range placeSamples {
		t.Run(s.name, func(t *testing.T) {
			n := networktest.MustRead(t, s.graph)
			c, err := nodedata.ReadCoordinates(n, "-", strings.NewReader(s.table))
			var got string
			if c != nil {
				got = fmt.Sprint(map[network.System]string{network.Plane: "plane ", network.Geographic: "degrees "}[c.System], c.Points)
			}
			if got != s.want || err != nil && (s.err == "" || !strings.Contains(err.Error(), s.err)) || !strings.Contains(strings.Join(n.Notes, "\n"), s.note) {
				t.Errorf("got %s, %v, %q; want %s%s %s", got, err, n.Notes, s.want, s.err, s.note)
			}
		})
	}
}

func FuzzCoordinates(f *testing.F) {
	for _, s := range placeSamples {
		for _, text := range networktest.Mutants(s.table, 8) {
			f.Add(s.graph, text)
		}
	}
	f.Fuzz(func(t *testing.T, graph, table string) {
		n, err := networktest.Read(graph, network.Options{})
		if err != nil || n.Graph.Nodes() > 100 {
			return
		}
		c, err := nodedata.ReadCoordinates(n, "-", strings.NewReader(table))
		if err != nil {
			return
		}
		for v := range n.Graph.Nodes() {
			if at := c.Points[v]; math.IsInf(at.X, 0) || math.IsInf(at.Y, 0) || math.IsNaN(at.X) != math.IsNaN(at.Y) {
				t.Fatalf("node %d is at %v", v, at)
			}
		}
	})
}
