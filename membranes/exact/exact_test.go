package exact

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/publicdata"
	"github.com/cndp-actors/cndp-actors/internal/input"
)

func always(float64) bool { return true }

// randomProblem is a forest, plus some edges that may close cycles. Costs may
// be free, tied or fractional, and a few nodes are protected.
func randomProblem(t testing.TB, seed uint64, nodes, extra int) *evaluator.Problem {
	t.Helper()
	rng := rand.New(rand.NewPCG(seed, 0))
	ids, costs, place := make([]string, nodes), make([]float64, nodes), rng.Perm(nodes)
	var edges []evaluator.Edge
	var protected []evaluator.Node
	reach := 1 + rng.IntN(nodes) // 1 makes paths
	for v := range nodes {
		ids[v], costs[v] = strconv.Itoa(v), []float64{1, float64(rng.IntN(4)), float64(rng.IntN(3e6)) / 1e6}[seed%3]
		if v > 0 && rng.IntN(10) > 0 {
			edges = append(edges, evaluator.Edge{int32(place[v]), int32(place[v-1-rng.IntN(min(v, reach))])})
		}
		if rng.IntN(10) == 0 {
			protected = append(protected, evaluator.Node(v))
		}
	}
	for range extra {
		edges = append(edges, evaluator.Edge{rng.Int32N(int32(nodes)), rng.Int32N(int32(nodes))})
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

func bruteForce(p *evaluator.Problem, budget evaluator.Cost) []evaluator.Point {
	e := evaluator.New(p)
	var all []evaluator.Solution
sets:
	for word := range uint64(1) << p.Graph().Nodes() {
		for v := range (evaluator.Set{word}).All() {
			if p.Protected(v) {
				continue sets
			}
		}
		if at := e.Evaluate(evaluator.Set{word}); at.Cost <= budget {
			all = append(all, evaluator.Solution{Point: at})
		}
	}
	return evaluator.NewFront(all).Points()
}

// solve returns the points of the front, and fails unless its sets are allowed and have them.
func solve(t testing.TB, p *evaluator.Problem, budget evaluator.Cost) []evaluator.Point {
	t.Helper()
	front, err := Front(p, budget, always)
	if err != nil {
		t.Fatal(err)
	}
	e := evaluator.New(p)
	for _, s := range front {
		if truth := e.Evaluate(s.Removed); truth != s.Point {
			t.Fatalf("a set claims %v, and is %v", s.Point, truth)
		}
		for v := range s.Removed.All() {
			if p.Protected(v) {
				t.Fatalf("the protected node %d is removed", v)
			}
		}
	}
	return front.Points()
}

func TestFrontEqualsBruteForce(t *testing.T) {
	for seed := range uint64(300) {
		p := randomProblem(t, seed, 1+int(seed%13), int(seed%2)*5)
		for _, budget := range []evaluator.Cost{p.TotalCost(), p.TotalCost() / 5, 0} {
			if diff := cmp.Diff(bruteForce(p, budget), solve(t, p, budget)); diff != "" {
				t.Fatalf("seed %d, budget %d (-brute force +exact)\n%s", seed, budget, diff)
			}
		}
	}
}

// plainProgramme prunes nothing but equal cost and size, so it checks the hull on trees too large for brute force.
func plainProgramme(p *evaluator.Problem) []evaluator.Point {
	type key struct {
		cost evaluator.Cost
		size int64
	}
	g, seen := p.Graph(), evaluator.NewSet(p.Graph().Nodes())
	var hang func(own map[key]int64, v evaluator.Node) map[key]int64
	hang = func(above map[key]int64, v evaluator.Node) map[key]int64 {
		if seen.Has(v) {
			return above
		}
		seen.Add(v)
		own := map[key]int64{{0, 1}: 0}
		if !p.Protected(v) {
			own[key{p.Cost(v), 0}] = 0
		}
		for _, u := range g.Neighbours(v) {
			own = hang(own, u)
		}
		both := map[key]int64{}
		for a, pairsA := range above {
			for b, pairsB := range own {
				k, pairs := key{a.cost + b.cost, (a.size + b.size) * min(1, a.size)}, pairsA+pairsB+a.size*b.size
				if old, ok := both[k]; !ok || pairs < old {
					both[k] = pairs
				}
			}
		}
		return both
	}
	whole := map[key]int64{{}: 0}
	for v := range evaluator.Node(g.Nodes()) {
		whole = hang(whole, v)
	}
	var all []evaluator.Solution
	for k, pairs := range whole {
		all = append(all, evaluator.Solution{Point: evaluator.Point{Cost: k.cost, Pairs: pairs}})
	}
	return evaluator.NewFront(all).Points()
}

func TestPruningLosesNothing(t *testing.T) {
	for seed := range uint64(18) {
		if seed%3 == 2 { // fractions would give the plain programme a state for every set
			continue
		}
		p := randomProblem(t, seed, 70, 0)
		if diff := cmp.Diff(plainProgramme(p), solve(t, p, p.TotalCost())); diff != "" {
			t.Fatalf("seed %d (-plain +exact)\n%s", seed, diff)
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, nodes := range []int{35, 100} {
		p := randomProblem(t, 1, nodes, 40)
		if _, err := Front(p, p.TotalCost(), always); !errors.Is(err, ErrTooHard) || !strings.Contains(err.Error(), "cycles") {
			t.Errorf("%d nodes with cycles: got %v", nodes, err)
		}
	}
	p := randomProblem(t, 1, 50, 0)
	spent := newForest(p, p.TotalCost(), always)
	spent.work = maxWork - 1000
	if _, err := spent.front(); !errors.Is(err, ErrTooHard) {
		t.Errorf("past the limit on work: got %v", err)
	}
}

func TestAStoppedSearchHasNoFront(t *testing.T) {
	for _, p := range []*evaluator.Problem{randomProblem(t, 2, 3000, 0), randomProblem(t, 2, 23, 20)} {
		if front, err := Front(p, p.TotalCost(), func(float64) bool { return false }); !errors.Is(err, errStopped) || front != nil {
			t.Errorf("got %d points and %v", len(front), err)
		}
	}
}

func published(t testing.TB, instance, weights string) *evaluator.Problem {
	t.Helper()
	if weights == "costs" {
		weights = publicdata.Path(t, "costs", instance+".csv")
	}
	in, err := input.LoadInstance(t.Context(), instance, publicdata.Instances(t, instance), weights)
	if err != nil {
		t.Fatal(err)
	}
	return in.Problem
}

func TestThePublishedTrees(t *testing.T) {
	for _, instance := range []string{"BA500", "BA1000", "BA2500", "BA5000"} {
		for _, weights := range []string{"unit", "costs"} {
			p := published(t, instance, weights)
			want, err := os.ReadFile(publicdata.Path(t, "fronts", instance+"."+weights+".tsv"))
			if err != nil {
				t.Fatal(err)
			}
			front, err := Front(p, p.TotalCost(), always)
			if err != nil {
				t.Fatal(err)
			}
			got := []string{"cost\tpairs"}
			for _, s := range front {
				got = append(got, fmt.Sprintf("%v\t%d", p.Amount(s.Cost), s.Pairs))
			}
			if strings.Join(got, "\n") != strings.TrimSpace(string(want)) {
				t.Errorf("%s with %s costs: the front of %d points is not the known one", instance, weights, len(front))
			}
		}
	}
}

func BenchmarkBA5000(b *testing.B) {
	for _, weights := range []string{"unit", "costs", "random"} {
		p := published(b, "BA5000", weights)
		b.Run(weights, func(b *testing.B) {
			for b.Loop() {
				if _, err := Front(p, p.TotalCost(), always); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
