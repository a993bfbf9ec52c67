package evaluator_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

type edges = []evaluator.Edge

func rows(g *evaluator.Graph) map[string][]string {
	byID := map[string][]string{}
	for v := range evaluator.Node(g.Nodes()) {
		byID[g.ID(v)] = nil
		for _, u := range g.Neighbours(v) {
			byID[g.ID(v)] = append(byID[g.ID(v)], g.ID(u))
		}
	}
	return byID
}

func TestGraphDropsLoopsAndRepeats(t *testing.T) {
	g := numbered(t, 4, edges{{2, 0}, {0, 2}, {3, 3}, {1, 0}, {2, 0}}...)
	want := map[string][]string{"0": {"1", "2"}, "1": {"0"}, "2": {"0"}, "3": nil}
	if diff := cmp.Diff(want, rows(g)); diff != "" || g.Edges() != 2 || g.Degree(0) != 2 {
		t.Errorf("%d edges, degree %d, rows:\n%s", g.Edges(), g.Degree(0), diff)
	}
}

func TestImpossibleGraphs(t *testing.T) {
	for _, e := range []evaluator.Edge{{0, 2}, {-1, 0}} {
		if _, err := evaluator.NewGraph([]string{"a", "b"}, edges{e}); err == nil {
			t.Errorf("accepted the edge %v between two nodes", e)
		}
	}
	if _, err := evaluator.FromGonum(simple.NewUndirectedGraph()); err == nil {
		t.Error("accepted a graph without nodes")
	}
}

func TestFromGonumKeepsIDsAndDropsDirections(t *testing.T) {
	directed := simple.NewDirectedGraph()
	directed.AddNode(simple.Node(7))
	for _, e := range [][2]simple.Node{{100, -3}, {-3, 100}, {20, 100}} {
		directed.SetEdge(simple.Edge{F: e[0], T: e[1]})
	}
	g := must.Value(evaluator.FromGonum(directed))(t)
	want := map[string][]string{"-3": {"100"}, "7": nil, "20": {"100"}, "100": {"-3", "20"}}
	if diff := cmp.Diff(want, rows(g)); diff != "" || g.ID(1) != "7" {
		t.Errorf("the second node is %s; rows:\n%s", g.ID(1), diff)
	}
}

func TestHashFollowsIDsAndEdgesOnly(t *testing.T) {
	hash := func(list edges, ids ...string) string { return must.Value(evaluator.NewGraph(ids, list))(t).Hash() }
	path := hash(edges{{0, 1}, {1, 2}}, "a", "bc", "d")
	if hash(edges{{2, 1}, {1, 0}, {0, 1}}, "a", "bc", "d") != path {
		t.Error("the order of the edges changes the hash")
	}
	if hash(edges{{0, 1}, {0, 2}}, "a", "bc", "d") == path {
		t.Error("another edge gives the same hash")
	}
	if hash(edges{{0, 1}, {1, 2}}, "ab", "c", "d") == path {
		t.Error("other ids give the same hash")
	}
}
