package refine

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/google/go-cmp/cmp"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

func noDeadline(int64) float64 { return 0 }

func problemOf(t testing.TB, n int, edges []evaluator.Edge, costs []float64, protected ...node) *evaluator.Problem {
	t.Helper()
	ids := make([]string, n)
	for v := range ids {
		ids[v] = strconv.Itoa(v)
	}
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

func randomEdges(rng *rand.Rand, n, count int) []evaluator.Edge {
	edges := make([]evaluator.Edge, count)
	for i := range edges {
		edges[i] = evaluator.Edge{rng.Int32N(int32(n)), rng.Int32N(int32(n))}
	}
	return edges
}

// randomProblem is sparse or dense, and has leaves, free nodes and protected nodes.
func randomProblem(t *testing.T, seed uint64) *evaluator.Problem {
	rng := rand.New(rand.NewPCG(seed, 0))
	n := 5 + rng.IntN(150)
	costs := make([]float64, n)
	for v := range costs {
		costs[v] = float64(rng.IntN(12)) / 4
	}
	return problemOf(t, n, randomEdges(rng, n, n/2+rng.IntN(3*n)), costs, rng.Int32N(int32(n)), rng.Int32N(int32(n)))
}

func path(from, to node) (edges []evaluator.Edge) {
	for v := from; v < to; v++ {
		edges = append(edges, evaluator.Edge{v, v + 1})
	}
	return edges
}

// oracle evaluates a set by gonum's components.
func oracle(t *testing.T, p *evaluator.Problem, set evaluator.Set) (at evaluator.Point) {
	t.Helper()
	rest := simple.NewUndirectedGraph()
	for v := range node(p.Graph().Nodes()) {
		if set.Has(v) {
			if at.Cost += p.Cost(v); p.Protected(v) {
				t.Fatalf("the protected node %d is removed", v)
			}
			continue
		}
		for _, u := range p.Graph().Neighbours(v) {
			if !set.Has(u) {
				rest.SetEdge(simple.Edge{F: simple.Node(u), T: simple.Node(v)})
			}
		}
	}
	for _, component := range topo.ConnectedComponents(rest) {
		at.Pairs += evaluator.PairsAmong(len(component))
	}
	return at
}

func checkSolutions(t *testing.T, p *evaluator.Problem, solutions ...evaluator.Solution) {
	t.Helper()
	for _, s := range solutions {
		if truth := oracle(t, p, s.Removed); s.Point != truth {
			t.Fatalf("a solution claims %v, and is %v", s.Point, truth)
		}
	}
}

func begin(m *Model, seed uint64) (*Refiner, evaluator.Front) {
	front := m.Greedy(1000, math.MaxInt64/2, noDeadline)
	r := New(m)
	r.Begin(Task{Seed: seed, Known: front.Points(), Limit: math.MaxInt64 / 2, Room: 8, Hurry: noDeadline})
	return r, front
}

// problemSet returns the loaded state as a set of the problem's nodes.
func (r *Refiner) problemSet() evaluator.Set {
	return r.outward(evaluator.Solution{Removed: r.set}).Removed
}

// evaluate counts a set of the problem's nodes.
func (r *Refiner) evaluate(set evaluator.Set) evaluator.Solution {
	return r.outward(r.count(r.inward(set)))
}

// checkGrouping recounts all that a grouping keeps count of.
func checkGrouping(t *testing.T, s *grouping) {
	t.Helper()
	sizes := make([]int32, len(s.groups))
	for v := range s.order() {
		at := s.nodes[v]
		if s.set.Has(v) != (at.group == removedGroup) || at.group == removedGroup && s.removed[at.slot] != v {
			t.Fatalf("node %d is in group %d, against the set or the list", v, at.group)
		}
		if at.group == removedGroup {
			continue
		}
		sizes[at.group] += at.weight
		for _, u := range s.row(v) {
			if g := s.nodes[u].group; g != removedGroup && g != at.group {
				t.Fatalf("the edge %d-%d joins two groups", u, v)
			}
		}
	}
	var within int64
	for g, size := range sizes {
		if s.groups[g].size != size || g != removedGroup && (size == 0) != slices.Contains(s.unused, int32(g)) {
			t.Fatalf("group %d holds %d and claims %d; unused are %v", g, size, s.groups[g].size, s.unused)
		}
		within += pairs(size)
	}
	if s.at.Pairs != within {
		t.Fatalf("the groups hold %d pairs, not %d", within, s.at.Pairs)
	}
}

func TestBookkeepingAgreesWithGonum(t *testing.T) {
	moves, prunings := 0, 0
	for seed := range uint64(60) {
		p := randomProblem(t, seed)
		r, front := begin(NewModel(p, seed%4 != 0), seed)
		if int(r.order()) == 0 {
			continue
		}
		start := front[len(front)/3]
		r.load(r.inward(start.Removed))
		r.initLambda()
		for range 8 {
			r.followPlan(Plan{Bound: start.Cost, Heat: 0.5}, 0)
			for range 100 {
				draw := r.rng.Next()
				if draw>>20&3 == 0 || len(r.removed) == 0 {
					r.tryRemove(draw)
				} else {
					before, allowance := r.at, r.temperature*random.Exponential(draw)
					if !r.tryRestore(r.removed[random.Below(r.rng.Next(), len(r.removed))], allowance, draw) {
						continue
					}
					moves++
					paid := float64(r.at.Pairs-before.Pairs) + float64(r.lambda)*float64(r.at.Cost-before.Cost)/r.unit
					if paid > float64(allowance)+1e-3*(1+float64(r.lambda)) {
						t.Fatalf("seed %d: a move cost %v, with an allowance of %v", seed, paid, allowance)
					}
				}
				checkGrouping(t, &r.grouping)
			}
			truth := oracle(t, p, r.problemSet())
			if r.at.Cost != truth.Cost || r.at.Pairs < truth.Pairs {
				t.Fatalf("seed %d: %v is no upper bound on %v", seed, r.at, truth)
			}
			if r.regroup(); r.at != truth {
				t.Fatalf("seed %d: regrouping gives %v, want %v", seed, r.at, truth)
			}
			if r.prune(); r.at != truth {
				prunings++
			}
			checkGrouping(t, &r.grouping)
		}
	}
	if moves < 2000 || prunings < 50 {
		t.Errorf("only %d restorations and %d prunings were checked", moves, prunings)
	}
}

func TestPruneCutsWhereItPays(t *testing.T) {
	// Two cliques of five, joined through node 5, which is ten times cheaper than the others.
	edges := path(4, 6)
	for u := range node(5) {
		for v := range u {
			edges = append(edges, evaluator.Edge{u, v}, evaluator.Edge{6 + u, 6 + v})
		}
	}
	p := problemOf(t, 11, edges, []float64{10, 10, 10, 10, 10, 1, 10, 10, 10, 10, 10})
	// Removing it takes the pairs from 55 to 20.
	for price, want := range map[float64]evaluator.Point{34: {Cost: 1, Pairs: 20}, 36: {Pairs: 55}} {
		for seed := range uint64(20) {
			r, _ := begin(NewModel(p, true), seed)
			r.load(r.inward(r.Nothing()))
			r.baseLambda = price * r.unit
			r.setLambda()
			if r.prune(); r.at != want {
				t.Errorf("seed %d, at %v pairs for a unit of cost: %v, want %v", seed, price, r.at, want)
			}
		}
	}
}

func TestFoldingKeepsLeavesThatAreCheaper(t *testing.T) {
	// The hub 0 costs 2. Its leaves cost 3, 2, 1, 1 but protected, and nothing.
	p := problemOf(t, 7, []evaluator.Edge{{0, 1}, {0, 2}, {0, 3}, {0, 4}, {0, 5}}, []float64{2, 3, 2, 1, 1, 0, 1}, 4)
	m := NewModel(p, true)
	if !slices.Equal(m.origin, []node{0, 3}) || !slices.Equal(m.graph.Weights, []int32{4, 1}) || !slices.Equal(m.Nothing(), evaluator.NewSet(7, 5)) {
		t.Errorf("the nodes %v weigh %v, and %b is free", m.origin, m.graph.Weights, m.Nothing())
	}
}

func TestGreedyFrontHasBothEnds(t *testing.T) {
	for seed := range uint64(40) {
		p := randomProblem(t, seed)
		m := NewModel(p, true)
		least := oracle(t, p, NewModel(p, false).Everything()).Pairs
		for _, size := range []int{2, 10} {
			front := m.Greedy(size, p.TotalCost(), noDeadline)
			checkSolutions(t, p, front...)
			if !cmp.Equal(front, evaluator.NewFront(front)) || len(front) > size || front[0].Cost != 0 || front[len(front)-1].Pairs != least {
				t.Fatalf("seed %d: %v is no front of %d points from cost 0 to %d pairs", seed, front.Points(), size, least)
			}
		}
	}
}

func TestResultsAreTrueAndIndependentOfEarlierWork(t *testing.T) {
	harvested := 0
	for seed := range uint64(40) {
		p := randomProblem(t, seed)
		r, front := begin(NewModel(p, true), seed)
		mid := front[len(front)/2]
		refine := func(seed uint64) []evaluator.Solution {
			r.Begin(Task{Seed: seed, Known: front.Points(), Limit: p.TotalCost(), Room: 8, Hurry: noDeadline})
			child := r.Anneal(r.Everything(), Plan{Bound: mid.Cost, Work: 100_000, Heat: 0.3, Sway: mid.Cost / 4})
			return append([]evaluator.Solution{child, r.Mix(child, mid, mid.Cost)}, r.Harvest()...)
		}
		found := refine(1)
		checkSolutions(t, p, found...)
		if found[1].Cost > mid.Cost || found[1].Pairs > mid.Pairs || len(found) > 2+8 {
			t.Errorf("seed %d: mixing with %v gave %v, and a harvest of %d", seed, mid.Point, found[1].Point, len(found)-2)
		}
		harvested += len(found) - 2
		if refine(2); !cmp.Equal(found, refine(1)) {
			t.Errorf("seed %d: the same task gave another result", seed)
		}
	}
	if harvested < 100 {
		t.Errorf("only %d solutions were harvested", harvested)
	}
}

func TestExchangeMovesACutToTheBestPlace(t *testing.T) {
	costs := []float64{1, 1, 1, 1, 2, 1.5, 1, 1, 1}
	p := problemOf(t, 9, path(0, 8), costs)
	// Node 4 halves the path, but costs more than the node 1 whose place it would take.
	for budget, want := range map[float64]node{1: 3, 2: 4} {
		r := New(NewModel(p, false))
		r.Begin(Task{Known: []evaluator.Point{{}}, Limit: p.Afford(budget), Room: 1, Hurry: noDeadline})
		if got := r.Exchange(r.evaluate(evaluator.NewSet(9, 1)), 1e6); !slices.Equal(got.Removed, evaluator.NewSet(9, want)) {
			t.Errorf("within %v, the cut moved to %v", budget, slices.Collect(got.Removed.All()))
		}
	}
	for seed := range uint64(40) {
		p := randomProblem(t, seed)
		r, front := begin(NewModel(p, true), seed)
		start := front[len(front)/2]
		r.load(r.inward(start.Removed))
		for _, v := range slices.Clone(r.removed) {
			r.exchange(v, 0)
			checkGrouping(t, &r.grouping)
		}
		if r.at != oracle(t, p, r.problemSet()) || !r.at.Covers(start.Point) {
			t.Fatalf("seed %d: from %v to %v, which is really %v", seed, start.Point, r.at, oracle(t, p, r.problemSet()))
		}
	}
}

func TestMixTakesEachParentsBetterRegion(t *testing.T) {
	// Both parents cut a path of 15 at its middle, 7. One halves the left part evenly, the other the right.
	p := problemOf(t, 15, path(0, 14), nil)
	r, _ := begin(NewModel(p, false), 1)
	a, b := r.evaluate(evaluator.NewSet(15, 3, 7, 9)), r.evaluate(evaluator.NewSet(15, 1, 7, 11))
	if child := r.Mix(a, b, 3); !slices.Equal(child.Removed, evaluator.NewSet(15, 3, 7, 11)) || child.Pairs != 12 {
		t.Errorf("the child removes %v and leaves %d pairs", slices.Collect(child.Removed.All()), child.Pairs)
	}
}

func TestMixSeesThroughAGiantComponent(t *testing.T) {
	// Two tails of ten hang on a ring of 200. Each parent cuts one tail at its root, and the other near its tip.
	edges := slices.Concat(path(0, 209), path(210, 219), []evaluator.Edge{{199, 0}, {100, 210}})
	p := problemOf(t, 220, edges, nil)
	r, _ := begin(NewModel(p, false), 1)
	a, b := r.evaluate(evaluator.NewSet(220, 200, 218)), r.evaluate(evaluator.NewSet(220, 208, 210))
	if child := r.Mix(a, b, 2); !slices.Equal(child.Removed, evaluator.NewSet(220, 200, 210)) {
		t.Errorf("the child removes %v", slices.Collect(child.Removed.All()))
	}
}

func TestHurryEndsAnAnneal(t *testing.T) {
	p := randomProblem(t, 3)
	r, front := begin(NewModel(p, true), 1)
	r.timeUsed = func(work int64) float64 { return float64(work) / 1e6 }
	checkSolutions(t, p, r.Anneal(r.Everything(), Plan{Bound: front[len(front)/2].Cost, Work: 1e15, Heat: 0.3}))
	if work, _ := r.Spent(); work < annealShare*1e6 || work > 1e6+clockInterval {
		t.Errorf("the anneal did %d work in the time for a million", work)
	}
}

func BenchmarkAnneal(b *testing.B) {
	const n = 2000
	for _, degree := range []int{3, 10, 40} {
		b.Run("degree="+strconv.Itoa(degree), func(b *testing.B) {
			r, front := begin(NewModel(problemOf(b, n, randomEdges(rand.New(rand.NewPCG(1, 1)), n, n*degree/2), nil), true), 1)
			for b.Loop() {
				r.Anneal(r.Everything(), Plan{Bound: front[len(front)/2].Cost, Work: 5e7, Heat: 0.25})
			}
			work, moves := r.Spent()
			b.ReportMetric(float64(moves)/b.Elapsed().Seconds(), "moves/s")
			b.ReportMetric(float64(work)/b.Elapsed().Seconds(), "work/s")
		})
	}
}
