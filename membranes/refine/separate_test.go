package refine

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// lattice returns the edges of a grid whose nodes start at first, row by row.
func lattice(first, rows, columns node) (edges []evaluator.Edge) {
	for v := first; v < first+rows*columns; v++ {
		if (v-first)%columns > 0 {
			edges = append(edges, evaluator.Edge{v - 1, v})
		}
		if v-first >= columns {
			edges = append(edges, evaluator.Edge{v - columns, v})
		}
	}
	return edges
}

// twoTowns is two grids of 40 by 40, joined only through the nodes 3200 and 3201.
func twoTowns(t *testing.T) (*evaluator.Problem, evaluator.Point) {
	bridges := []evaluator.Edge{{1570, 3200}, {1571, 3200}, {3200, 1610}, {3200, 1611}, {1590, 3201}, {1591, 3201}, {3201, 1630}, {3201, 1631}}
	return problemOf(t, 3202, slices.Concat(lattice(0, 40, 40), lattice(1600, 40, 40), bridges), nil), evaluator.Point{Cost: 2, Pairs: 2 * pairs(1600)}
}

// townRow returns a row of the first town, which is a wide separator.
func townRow(row node) evaluator.Set {
	set := evaluator.NewSet(3202)
	for column := range node(40) {
		set.Add(40*row + column)
	}
	return set
}

func TestSeparatorsAgreeWithBruteForce(t *testing.T) {
	const n, graphs, tries = 11, 60, 8
	optimal := 0
	for seed := range uint64(graphs) {
		rng := rand.New(rand.NewPCG(seed, 1))
		costs := make([]float64, n)
		for v := range costs {
			costs[v] = float64(1 + rng.IntN(4))
		}
		protected := rng.Int32N(n)
		p := problemOf(t, n, randomEdges(rng, n, 18), costs, protected)
		budget, least, e := evaluator.Cost(3+rng.IntN(5)), int64(math.MaxInt64), evaluator.New(p)
		for bits := range uint64(1) << n {
			if at := e.Evaluate(evaluator.Set{bits}); bits>>protected&1 == 0 && at.Cost <= budget {
				least = min(least, at.Pairs)
			}
		}
		r, _ := begin(NewModel(p, true), seed)
		best := int64(math.MaxInt64)
		for range tries {
			s := r.Polish(r.Separate(budget, nil), budget)
			if checkSolutions(t, p, s); s.Cost > budget {
				t.Fatalf("seed %d: %v is over the budget %d", seed, s.Point, budget)
			}
			best = min(best, s.Pairs)
		}
		if best == least {
			optimal++
		}
	}
	if optimal < graphs*9/10 {
		t.Errorf("only %d of %d graphs were solved", optimal, graphs)
	}
}

func TestSeparateFindsAPlantedCut(t *testing.T) {
	p, planted := twoTowns(t)
	const cycles = 20
	found := 0
	for seed := range uint64(cycles) {
		r, _ := begin(NewModel(p, true), seed)
		cut := r.Separate(8, nil) // as in a division: at a higher cost first, and then down in steps
		inner := r.Focus(cut)
		if inner.Choose(2, inner.Choose(5, cut, cut).Removed, cut).Point == planted {
			found++
		}
	}
	if found < cycles*3/4 { // one cycle is a random try, of which a run makes many
		t.Errorf("only %d of %d cycles found the cut", found, cycles)
	}
}

func TestFlowsMoveASeparatorToANarrowPlace(t *testing.T) {
	p, planted := twoTowns(t)
	r, _ := begin(NewModel(p, true), 1)
	if got := r.count(r.refineByFlows(r.inward(townRow(38)))); got.Point != planted {
		t.Errorf("%v, want %v", got.Point, planted)
	}
}

func TestFlowsMoveASeparatorThatCutsOffDeadEnds(t *testing.T) {
	edges := slices.Concat(lattice(0, 40, 40), lattice(1600, 40, 40), []evaluator.Edge{{1570, 3200}, {1571, 3200}, {3200, 1610}, {3200, 1611}})
	edges = append(edges, evaluator.Edge{1570, 3201}, evaluator.Edge{1571, 3202})
	r, _ := begin(NewModel(problemOf(t, 3203, edges, nil), false), 1)
	got := r.count(r.refineByFlows(r.inward(evaluator.NewSet(3203, 1570, 1571))))
	if want := (evaluator.Point{Cost: 1, Pairs: pairs(1602) + pairs(1600)}); got.Point != want {
		t.Errorf("%v, want %v", got.Point, want)
	}
}

func TestAVCycleTakesAnotherSolutionsSeparator(t *testing.T) {
	p, planted := twoTowns(t)
	for seed := range uint64(5) {
		r, _ := begin(NewModel(p, true), seed)
		r.withoutFlows = true
		if got := oracle(t, p, r.Separate(2, evaluator.NewSet(3202, 1, 40), evaluator.NewSet(3202, 3200, 3201))); got != planted {
			t.Errorf("seed %d: %v, want %v", seed, got, planted)
		}
	}
}

func TestMultilevelResultsAreTrueAndIndependentOfEarlierWork(t *testing.T) {
	town, _ := twoTowns(t)
	focused, improved := 0, 0
	for seed := range uint64(30) {
		p, inTown := randomProblem(t, seed), seed < 3
		if inTown {
			p = town
		}
		r, front := begin(NewModel(p, true), seed)
		start := front[len(front)/3]
		if inTown {
			start = r.evaluate(townRow(20))
		}
		search := func(seed uint64) []evaluator.Solution {
			r.Begin(Task{Seed: seed, Known: front.Points(), Limit: p.TotalCost(), Room: 4, Hurry: noDeadline})
			recut := r.Recut(start.Removed, start.Cost, 100*r.Size())
			if !recut.Covers(start.Point) {
				t.Errorf("V-cycles led from %v to %v", start.Point, recut.Point)
			}
			cut := r.Separate(start.Cost, nil)
			inner := r.Focus(cut, recut.Removed)
			if inner != r {
				focused++
			}
			s := inner.Polish(cut, start.Cost)
			found := []evaluator.Solution{recut, s, inner.Mix(s, recut, start.Cost), inner.Choose(start.Cost/2, s.Removed, recut.Removed), inner.Descend(s, s.Cost/2, 0)}
			return slices.Concat(found, inner.Harvest(), r.Harvest())
		}
		found := search(1)
		if checkSolutions(t, p, found...); found[0].Pairs < start.Pairs {
			improved++
		}
		if search(2); !cmp.Equal(found, search(1)) {
			t.Errorf("seed %d: the same task gave another result", seed)
		}
	}
	if focused < 6 || improved < 10 {
		t.Errorf("only %d searches were focused, and %d starts improved by regions", focused, improved)
	}
}

func TestBetweenSpendsTheBudget(t *testing.T) {
	improved := 0
	for seed := range uint64(40) {
		p := randomProblem(t, seed)
		front := NewModel(p, true).Greedy(3, p.TotalCost(), noDeadline)
		if len(front) < 3 {
			continue
		}
		budget := (front[0].Cost + front[1].Cost) / 2
		for _, costlier := range []evaluator.Solution{front[1], {}} {
			s := Between(p, front[0], costlier, budget)
			if checkSolutions(t, p, s); s.Cost > budget || s.Pairs > front[0].Pairs {
				t.Fatalf("seed %d: %v for the budget %d, from %v", seed, s.Point, budget, front[0].Point)
			}
			for v := range node(p.Graph().Nodes()) {
				if !s.Removed.Has(v) && !p.Protected(v) && s.Cost+p.Cost(v) <= budget {
					more := slices.Clone(s.Removed)
					if more.Add(v); oracle(t, p, more).Pairs < s.Pairs {
						t.Fatalf("seed %d: node %d would still fit and gain", seed, v)
					}
				}
			}
			if s.Pairs < front[0].Pairs {
				improved++
			}
		}
	}
	if improved < 40 {
		t.Errorf("only %d sets improved on the cheaper point", improved)
	}
}

func TestFillSpendsALargeSlack(t *testing.T) {
	const n, budget = 20_000, 300 // enough options for a shortlist
	p := problemOf(t, n, randomEdges(rand.New(rand.NewPCG(1, 1)), n, 2*n), nil)
	r, front := begin(NewModel(p, true), 1)
	s := r.Fill(front[0], budget, 1)
	if checkSolutions(t, p, s); s.Cost != budget {
		t.Errorf("one round spent %d of %d", s.Cost, budget)
	}
}
