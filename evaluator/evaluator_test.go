package evaluator_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/google/go-cmp/cmp"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"
	"pgregory.net/rapid"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

// A seed on the command line still wins, since flags are parsed later.
func init() {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
}

func numbered(t must.Test, n int, edges ...evaluator.Edge) *evaluator.Graph {
	ids := make([]string, n)
	for v := range ids {
		ids[v] = strconv.Itoa(v)
	}
	return must.Value(evaluator.NewGraph(ids, edges))(t)
}

// nodeCounts favours the sizes around the ends of a set's words.
var nodeCounts = rapid.OneOf(rapid.IntRange(1, 200), rapid.SampledFrom([]int{63, 64, 65, 127, 128, 129}))

func randomEdges(rng *rand.Rand, nodes, count int) []evaluator.Edge {
	edges := make([]evaluator.Edge, count)
	for i := range edges {
		edges[i] = evaluator.Edge{rng.Int32N(int32(nodes)), rng.Int32N(int32(nodes))}
	}
	return edges
}

func randomSet(rng *rand.Rand, nodes int, share float64) evaluator.Set {
	set := evaluator.NewSet(nodes)
	for v := range evaluator.Node(nodes) {
		if rng.Float64() < share {
			set.Add(v)
		}
	}
	return set
}

func gonumComponents(n int, edges []evaluator.Edge, removed evaluator.Set) [][]evaluator.Node {
	g := simple.NewUndirectedGraph()
	for v := range n {
		g.AddNode(simple.Node(v))
	}
	for _, e := range edges {
		if e[0] != e[1] {
			g.SetEdge(simple.Edge{F: simple.Node(e[0]), T: simple.Node(e[1])})
		}
	}
	for v := range removed.All() {
		g.RemoveNode(int64(v))
	}
	var components [][]evaluator.Node
	for _, nodes := range topo.ConnectedComponents(g) {
		var members []evaluator.Node
		for _, node := range nodes {
			members = append(members, evaluator.Node(node.ID()))
		}
		slices.Sort(members)
		components = append(components, members)
	}
	slices.SortFunc(components, slices.Compare)
	return components
}

func TestEvaluatorAgreesWithGonum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := nodeCounts.Draw(t, "nodes")
		rng := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		edges := randomEdges(rng, n, rng.IntN(3*n))
		costs := make([]float64, n)
		for v := range costs {
			costs[v] = float64(rng.IntN(10))
		}
		e := evaluator.New(must.Value(evaluator.NewProblem(numbered(t, n, edges...), costs))(t))
		for _, share := range []float64{0, 0.1, 1, 0.5} {
			removed := randomSet(rng, n, share)
			wantComponents := gonumComponents(n, edges, removed)
			var components [][]evaluator.Node
			e.Components(removed, func(members []evaluator.Node) {
				components = append(components, slices.Sorted(slices.Values(members)))
			})
			if diff := cmp.Diff(wantComponents, components); diff != "" {
				t.Fatalf("components (-gonum +ours):\n%s", diff)
			}
			var want evaluator.Point
			for v := range removed.All() {
				want.Cost += evaluator.Cost(costs[v])
			}
			for _, members := range wantComponents {
				want.Pairs += int64(len(members) * (len(members) - 1) / 2)
			}
			if got := e.Evaluate(removed); got != want {
				t.Fatalf("got %+v, want %+v", got, want)
			}
		}
	})
}

func TestPairsBeyond32Bits(t *testing.T) {
	const n = 100_000
	edges := make([]evaluator.Edge, n)
	for v := range edges {
		edges[v][1] = evaluator.Node(v)
	}
	if got := must.Value(evaluator.NewProblem(numbered(t, n, edges...), nil))(t).IntactPairs(); got != 4_999_950_000 {
		t.Errorf("a star of %d nodes has %d pairs", n, got)
	}
}

func sparseCase(t must.Test, nodes int) (*evaluator.Evaluator, evaluator.Set) {
	rng := rand.New(rand.NewPCG(1, 2))
	g := numbered(t, nodes, randomEdges(rng, nodes, 2*nodes)...)
	return evaluator.New(must.Value(evaluator.NewProblem(g, nil))(t)), randomSet(rng, nodes, 0.1)
}

func TestEvaluateAllocatesNothing(t *testing.T) {
	e, removed := sparseCase(t, 1000)
	if allocations := testing.AllocsPerRun(20, func() { e.Evaluate(removed) }); allocations != 0 {
		t.Errorf("%v allocations for an evaluation", allocations)
	}
}

func TestSet(t *testing.T) {
	set := evaluator.NewSet(130, 129, 64, 0, 63, 64)
	set.Delete(63)
	set.Delete(5)
	if got := slices.Collect(set.All()); !slices.Equal(got, []evaluator.Node{0, 64, 129}) || set.Len() != 3 {
		t.Errorf("members %v, length %d", got, set.Len())
	}
	if !set.Has(64) || set.Has(63) {
		t.Errorf("Has(64) = %v, Has(63) = %v", set.Has(64), set.Has(63))
	}
}

func BenchmarkEvaluate(b *testing.B) {
	for _, nodes := range []int{500, 5000, 500_000} {
		b.Run(fmt.Sprint("nodes=", nodes), func(b *testing.B) {
			e, removed := sparseCase(b, nodes)
			b.ReportAllocs()
			for b.Loop() {
				e.Evaluate(removed)
			}
		})
	}
}
