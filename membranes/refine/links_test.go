package refine

import (
	"math/rand/v2"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

func TestEverySearchCountsLinksTruly(t *testing.T) {
	for seed := range uint64(6) {
		rng := rand.New(rand.NewPCG(seed, 7))
		g := problemOf(t, 900, append(lattice(0, 28, 30), randomEdges(rng, 900, 24*int(seed))...), nil).Graph()
		costs := make([]float64, g.Edges())
		var protected []node
		for v := range costs {
			if costs[v] = float64(rng.IntN(30)); rng.IntN(20) == 0 {
				protected = append(protected, node(v))
			}
		}
		p := must.Value(evaluator.Question{Links: true}.Problem(g, costs, protected...))(t)
		r, front := begin(NewModel(p, true), seed)
		bound := p.TotalCost() / evaluator.Cost([]int{400, 100, 10}[seed%3])
		start := front[evaluator.Within(front.Points(), bound)]

		cut := r.Polish(r.Separate(bound, nil), bound)
		annealed := r.Anneal(cut.Removed, Plan{Bound: bound, Work: 200_000, Heat: 0.2})
		found := append(front, cut, annealed, r.Mix(annealed, cut, bound), r.Recut(cut.Removed, bound, 200_000), r.Exchange(start, 50_000), r.Fill(start, 2*bound, 50_000))
		found = append(found, r.Harvest()...)
		found = append(found, r.Focus(cut.Removed).Polish(cut.Removed, bound))
		e := evaluator.New(p)
		for i, s := range found {
			if truth := e.Evaluate(s.Removed); truth != s.Point {
				t.Fatalf("seed %d: solution %d claims %v, and is %v", seed, i, s.Point, truth)
			}
			for _, v := range protected {
				if s.Removed.Has(v) {
					t.Fatalf("seed %d: solution %d removes the protected link %d", seed, i, v)
				}
			}
		}
	}
}

func TestAnAnnealSlidesACutOfLinksToTheNarrowPlace(t *testing.T) {
	// Two lattices of 6 by 6 nodes are joined by two links. The start cuts off a corner.
	g := problemOf(t, 72, append(append(lattice(0, 6, 6), lattice(36, 6, 6)...), evaluator.Edge{32, 38}, evaluator.Edge{33, 39}), nil).Graph()
	p := must.Value(evaluator.Question{Links: true}.Problem(g, nil))(t)
	r, _ := begin(NewModel(p, true), 1)
	got := r.Anneal(evaluator.NewSet(p.Variables(), p.LinksAt(0)...), Plan{Bound: 2, Work: 2_000_000, Heat: 0.3, Lead: 8})
	if want := (evaluator.Point{Cost: 2, Pairs: 2 * evaluator.PairsAmong(36)}); got.Point != want {
		t.Errorf("got %v, want %v", got.Point, want)
	}
}
