// Package fronttest makes seeded problems and true fronts without a search, for tests.
package fronttest

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Awkward holds names that a page, a spreadsheet, a terminal or XML might act on.
var Awkward = []string{
	"</script><script>console.error(1)</script>", "=1+1", "<img src=x onerror=console.error(2)>", "שלום עולם",
	"bell\a\x1b[31m", `bell\a\x1b[31m`, "\u202eevil", "a,\"b\"\nc", "<!--", "{{.Data}}", "__proto__", "東京 & ]]>",
}

// Named returns the problem on the given nodes and edges.
func Named(t testing.TB, ids []string, edges []evaluator.Edge, costs []float64, protected ...evaluator.Node) *evaluator.Problem {
	t.Helper()
	g, err := evaluator.NewGraph(ids, edges)
	if err != nil {
		t.Fatal(err)
	}
	p, err := evaluator.NewProblem(g, costs, protected...)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// Clique returns the problem in which all the nodes are linked, at unit costs.
func Clique(t testing.TB, ids []string) *evaluator.Problem {
	t.Helper()
	var edges []evaluator.Edge
	for v := range evaluator.Node(len(ids)) {
		for u := range v {
			edges = append(edges, evaluator.Edge{u, v})
		}
	}
	return Named(t, ids, edges, nil)
}

// Random returns a problem with random costs and at most the given edges, each
// between two random nodes.
func Random(t testing.TB, nodes, edges int) *evaluator.Problem {
	t.Helper()
	rng := rand.New(rand.NewPCG(uint64(nodes), uint64(edges)))
	ids, costs, list := make([]string, nodes), make([]float64, nodes), make([]evaluator.Edge, edges)
	for v := range ids {
		ids[v], costs[v] = strconv.Itoa(v), float64(20+rng.IntN(280))/100
	}
	for i := range list {
		list[i] = evaluator.Edge{rng.Int32N(int32(nodes)), rng.Int32N(int32(nodes))}
	}
	return Named(t, ids, list, costs)
}

// Front returns the nondominated ones among the given number of sets, which
// grow evenly from no node to most nodes. A set is the nodes of highest degree,
// but for one in twenty, so that neighbours differ as they do in a search.
func Front(p *evaluator.Problem, sets, most int) evaluator.Front {
	g, rng, eval := p.Graph(), rand.New(rand.NewPCG(1, 2)), evaluator.New(p)
	var order []evaluator.Node
	for v := range evaluator.Node(g.Nodes()) {
		if !p.Protected(v) {
			order = append(order, v)
		}
	}
	slices.SortStableFunc(order, func(a, b evaluator.Node) int { return g.Degree(b) - g.Degree(a) })
	solutions := make([]evaluator.Solution, sets)
	for i := range solutions {
		size := i * most / max(1, sets-1)
		removed := evaluator.NewSet(g.Nodes(), order[:size]...)
		for range size / 20 {
			removed.Delete(order[size-1-rng.IntN(size/4)])
			removed.Add(order[min(len(order)-1, size+rng.IntN(size/4))])
		}
		solutions[i] = evaluator.Solution{Point: eval.Evaluate(removed), Removed: removed}
	}
	return evaluator.NewFront(solutions)
}

// Result returns a run that found the front.
func Result(p *evaluator.Problem, front evaluator.Front) *actors.Result {
	hv := p.HV(front.Points())
	return &actors.Result{
		Front: front, Elapsed: 1500 * time.Millisecond, Generations: 7, Divisions: 70, Lost: 3, Crashes: 2, Moves: 12345,
		Counts: actors.Counts{Adoptions: 11, Admissions: 12, Cytolyses: 13, Messages: 14, Dropped: 15, Abandoned: 16},
		History: []actors.Progress{
			{FrontSize: 1, HV: 0.9 * hv},
			{Elapsed: 500 * time.Millisecond, Generation: 2, FrontSize: 1, HV: 0.99 * hv},
			{Elapsed: 1500 * time.Millisecond, Generation: 7, FrontSize: len(front), HV: hv},
		},
	}
}
