package limit

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/membranes/refine"
)

func noDeadline(int64) float64 { return 0 }

func largestProblem(t testing.TB, n int, edges []evaluator.Edge, costs []float64, protected ...node) *evaluator.Problem {
	var ids []string
	for v := range n {
		ids = append(ids, strconv.Itoa(v))
	}
	g := must.Value(evaluator.NewGraph(ids, edges))(t)
	return must.Value(evaluator.Question{Largest: true}.Problem(g, costs, protected...))(t)
}

// mixedProblem is sparse or dense, and has leaves, free nodes and protected nodes.
func mixedProblem(t *testing.T, rng *rand.Rand) *evaluator.Problem {
	n := 5 + rng.Int32N(200)
	var edges []evaluator.Edge
	for range n/2 + rng.Int32N(3*n) {
		edges = append(edges, evaluator.Edge{rng.Int32N(n), rng.Int32N(n)})
	}
	var costs []float64
	var protected []node
	for v := range n {
		if costs = append(costs, float64(rng.IntN(12))/4); rng.IntN(8) == 0 {
			protected = append(protected, v)
		}
	}
	return largestProblem(t, int(n), edges, costs, protected...)
}

// ringOfGrids has square grids in a ring. Each two are joined through one node, by three edges to each.
func ringOfGrids(t testing.TB, grids, side node) *evaluator.Problem {
	size := side*side + 1
	var edges []evaluator.Edge
	for grid := range grids {
		first := grid * size
		for i := range side * side {
			if i%side > 0 {
				edges = append(edges, evaluator.Edge{first + i, first + i - 1})
			}
			if i >= side {
				edges = append(edges, evaluator.Edge{first + i, first + i - side})
			}
		}
		joint := first + size - 1
		for i := range node(3) {
			edges = append(edges, evaluator.Edge{joint, joint - 1 - i}, evaluator.Edge{joint, (joint + 1 + i) % (grids * size)})
		}
	}
	return largestProblem(t, int(grids*size), edges, nil)
}

func solverOf(p *evaluator.Problem, seed uint64) *Solver {
	s := New(refine.NewModel(p, true).Reduction())
	s.Begin(seed, noDeadline)
	return s
}

func checkCut(t *testing.T, name string, p *evaluator.Problem, s *Solver, c Cut, limit int) {
	t.Helper()
	solution := s.Export(c)
	if got := evaluator.New(p).Evaluate(solution.Removed); got != solution.Point || c.Largest > limit {
		t.Errorf("%s under the limit %d: claims %v, and is %v", name, limit, solution.Point, got)
	}
	if slices.ContainsFunc(slices.Collect(solution.Removed.All()), p.Protected) {
		t.Errorf("%s removes a protected node", name)
	}
}

func TestEveryCutMeetsItsLimitAndIsCountedExactly(t *testing.T) {
	for seed := range uint64(40) {
		rng := rand.New(rand.NewPCG(seed, 1))
		p := mixedProblem(t, rng)
		s := solverOf(p, seed)
		floor, nothing := Floor(s.graph), evaluator.NewSet(len(s.nodes))
		if want := s.Everything().Largest; floor != want {
			t.Fatalf("seed %d: the floor is %d, want %d", seed, floor, want)
		}
		limit := floor + rng.IntN(1+rng.IntN(p.Graph().Nodes()))
		const work = 30_000
		annealed := s.Anneal(s.Everything().Removed, Plan{Limit: limit, Work: work, Heat: 0.3})
		cycled := s.Polish(s.Cycle(limit, annealed.Removed), limit, work)
		looser := s.Polish(s.Cycle(2*limit), 2*limit, work)
		mixed := s.Mix(annealed, cycled, limit)
		if mixed.Cost > min(annealed.Cost, cycled.Cost) {
			t.Errorf("seed %d: from %d and %d, the mix costs %d", seed, annealed.Cost, cycled.Cost, mixed.Cost)
		}
		cuts := map[string]Cut{
			"anneal": annealed, "cycle": cycled, "mix": mixed,
			"mix with a looser cut": s.Mix(annealed, looser, limit), "repair": s.Anneal(nothing, Plan{Limit: limit, Heat: 0.1}),
		}
		for c := range s.Descent(annealed) {
			checkCut(t, "descent", p, s, c, p.Graph().Nodes())
		}
		s.Begin(seed, func(int64) float64 { return 1 })
		cuts["anneal without time"] = s.Anneal(nothing, Plan{Limit: limit, Heat: 0.1})
		for name, c := range cuts {
			checkCut(t, "seed "+strconv.Itoa(int(seed))+": "+name, p, s, c, limit)
		}
	}
}

func TestRecountGivesTheLargestComponentsOfNestedSets(t *testing.T) {
	for seed := range uint64(40) {
		p := mixedProblem(t, rand.New(rand.NewPCG(seed, 2)))
		model, e := refine.NewModel(p, seed%2 == 0), evaluator.New(p)
		nested := model.Greedy(20, p.TotalCost(), noDeadline)
		got := Recount(model.Reduction(), nested).Points()
		for i := range nested {
			nested[i].Point = e.Evaluate(nested[i].Removed)
		}
		if want := evaluator.NewFront(nested).Points(); !slices.Equal(got, want) {
			t.Errorf("seed %d: got %v, want %v", seed, got, want)
		}
	}
}

func TestMixTakesTheCheaperParentInEachRegion(t *testing.T) {
	// Both parents remove the middle of a path of 11, and each wastes a node on one side.
	var edges []evaluator.Edge
	for v := range node(10) {
		edges = append(edges, evaluator.Edge{v, v + 1})
	}
	s := solverOf(largestProblem(t, 11, edges, nil), 0)
	parent := func(members ...node) Cut {
		return s.Count(s.Import(evaluator.Solution{Removed: evaluator.NewSet(11, members...)}).Removed)
	}
	child := s.Export(s.Mix(parent(2, 5, 7, 9), parent(1, 3, 5, 8), 2))
	if got := slices.Collect(child.Removed.All()); !slices.Equal(got, []node{2, 5, 8}) {
		t.Errorf("the child removes %v", got)
	}
}

func TestACycleFindsTheNarrowPlaces(t *testing.T) {
	const grids, side = 6, 20
	p := ringOfGrids(t, grids, side)
	for seed := range uint64(4) {
		s, limit := solverOf(p, seed), side*side+side
		if c := s.Polish(s.Cycle(limit), limit, 1e5); c.Removed.Len() != grids {
			t.Errorf("seed %d: %d nodes are removed, want the %d joints", seed, c.Removed.Len(), grids)
		}
	}
}

func BenchmarkAnneal(b *testing.B) {
	s := solverOf(ringOfGrids(b, 6, 40), 0)
	start := s.Everything().Removed
	for b.Loop() {
		s.Anneal(start, Plan{Limit: 100, Work: 1e7, Heat: 0.3})
	}
	work, _ := s.Spent()
	b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(work), "ns/visit")
}
