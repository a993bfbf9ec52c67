package centrality

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/google/go-cmp/cmp"
	"gonum.org/v1/gonum/graph/network"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

func always(float64) bool { return true }

// randomProblem has nodes 0 and 1 protected, and node 2 free.
func randomProblem(t *testing.T, seed uint64, nodes int) *evaluator.Problem {
	t.Helper()
	rng := rand.New(rand.NewPCG(seed, 0))
	ids, edges := make([]string, nodes), make([]evaluator.Edge, nodes*3/2)
	for v := range ids {
		ids[v] = strconv.Itoa(v)
	}
	for i := range edges {
		edges[i] = evaluator.Edge{rng.Int32N(int32(nodes)), rng.Int32N(int32(nodes))}
	}
	g, err := evaluator.NewGraph(ids, edges)
	if err != nil {
		t.Fatal(err)
	}
	costs := evaluator.RandomCosts(g, seed, 0.2, 3)
	costs[2] = 0
	p, err := evaluator.NewProblem(g, costs, 0, 1)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// naive measures the whole graph afresh before each removal.
func naive(p *evaluator.Problem, budget evaluator.Cost, byPaths bool) (order []evaluator.Node) {
	g := simple.NewUndirectedGraph()
	for v := range evaluator.Node(p.Graph().Nodes()) {
		for _, u := range p.Graph().Neighbours(v) {
			g.SetEdge(simple.Edge{F: simple.Node(v), T: simple.Node(u)})
		}
	}
	for {
		var paths map[int64]float64
		if byPaths {
			paths = network.Betweenness(g)
		}
		best, most := evaluator.Node(-1), []float64{0, 0}
		for v := range evaluator.Node(p.Graph().Nodes()) {
			cost := float64(p.Cost(v)) + 1e-30
			score := []float64{paths[int64(v)] / cost, float64(g.From(int64(v)).Len()) / cost}
			if !p.Protected(v) && p.Cost(v) <= budget && slices.Compare(score, most) > 0 {
				best, most = v, score
			}
		}
		if best < 0 {
			return order
		}
		order, budget = append(order, best), budget-p.Cost(best)
		g.RemoveNode(int64(best))
	}
}

func TestOrdersEqualMeasuringAfresh(t *testing.T) {
	for seed := range uint64(12) {
		p := randomProblem(t, seed, 30)
		for _, budget := range []evaluator.Cost{p.TotalCost(), p.TotalCost() / 8} {
			if diff := cmp.Diff(naive(p, budget, false), ByDegree(p, budget, always)); diff != "" {
				t.Errorf("degree, seed %d, budget %d:\n%s", seed, budget, diff)
			}
			if diff := cmp.Diff(naive(p, budget, true), ByBetweenness(p, budget, always)); diff != "" {
				t.Errorf("betweenness, seed %d, budget %d:\n%s", seed, budget, diff)
			}
		}
	}
}

func TestFrontHoldsTheNondominatedPrefixes(t *testing.T) {
	p := randomProblem(t, 1, 60)
	order := []evaluator.Node{2} // free, so it displaces the empty set
	for v := range evaluator.Node(50) {
		order = append(order, v+10)
	}
	var prefixes []evaluator.Solution
	for length := range len(order) + 1 {
		removed := evaluator.NewSet(60, order[:length]...)
		prefixes = append(prefixes, evaluator.Solution{Point: evaluator.New(p).Evaluate(removed), Removed: removed})
	}
	want := evaluator.NewFront(prefixes)
	if diff := cmp.Diff(want, Front(p, order, 100)); diff != "" {
		t.Error(diff)
	}
	thin := Front(p, order, 5)
	if len(thin) != 5 || !cmp.Equal(thin[0], want[0]) || !cmp.Equal(thin[4], want[len(want)-1]) {
		t.Errorf("thinned to 5: %v", thin.Points())
	}
}

func TestBatchesAreAsStated(t *testing.T) {
	for size, want := range map[int]int{2: 1, 316: 1, 317: 2, 1000: 10, 5000: 250, 100_000: 5000} {
		if got := batch(size); got != want {
			t.Errorf("a component of %d loses %d, want %d", size, got, want)
		}
	}
}

func TestStoppingKeepsTheOrderSoFar(t *testing.T) {
	for nodes, order := range map[int]func(*evaluator.Problem, evaluator.Cost, func(float64) bool) []evaluator.Node{10_000: ByDegree, 60: ByBetweenness} {
		p := randomProblem(t, 3, nodes)
		whole, part := order(p, p.TotalCost(), always), order(p, p.TotalCost(), func(float64) bool { return false })
		if len(part) == 0 || len(part) >= len(whole) || !slices.Equal(part, whole[:len(part)]) {
			t.Errorf("%d nodes: stopped after %d of %d removals", nodes, len(part), len(whole))
		}
	}
}
