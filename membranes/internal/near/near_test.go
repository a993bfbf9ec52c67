package near

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

// problemOf returns a seeded graph with costs from 1 to 3. By turns it is in pieces, dense, long, or has hubs.
func problemOf(t *testing.T, seed uint64, nodes, hops int) *evaluator.Problem {
	rng := rand.New(rand.NewPCG(seed, 1))
	ids, costs := make([]string, nodes), make([]float64, nodes)
	var edges []evaluator.Edge
	for v := range node(nodes) {
		ids[v], costs[v] = strconv.Itoa(int(v)), float64(1+rng.IntN(3))
		for range [...]int{rng.IntN(3), 6, 2, 2}[seed%4] {
			other := [...]node{rng.Int32N(node(nodes)), rng.Int32N(node(nodes)), max(0, v-1-rng.Int32N(4)), rng.Int32N(1 + rng.Int32N(1+v/20))}[seed%4]
			edges = append(edges, evaluator.Edge{v, other})
		}
	}
	return must.Value(evaluator.Question{Hops: hops}.Problem(must.Value(evaluator.NewGraph(ids, edges))(t), costs))(t)
}

func searcherOf(p *evaluator.Problem) (s *Searcher, nothing evaluator.Solution) {
	n := p.Graph().Nodes()
	allowed := evaluator.NewSet(n)
	for v := range node(n) {
		if p.Graph().Degree(v) > 0 {
			allowed.Add(v)
		}
	}
	return New(p, evaluator.NewSet(n), allowed), evaluator.Solution{Point: evaluator.Point{Pairs: p.IntactPairs()}, Removed: evaluator.NewSet(n)}
}

func unhurried(int64) float64 { return 0 }

func TestAStakeIsTheDifferenceOfTwoCounts(t *testing.T) {
	for seed := range uint64(8) {
		for _, hops := range []int{1, 2, 3, 4, 5, 8, 14, 1000} {
			p := problemOf(t, seed, 170, hops)
			s, nothing := searcherOf(p)
			s.Begin(Task{Seed: seed, Hurry: unhurried})
			s.Load(nothing)
			e := evaluator.New(p)
			for step := range 40 {
				v := node(step % 20 * (1 + int(seed)%3)) // each is removed, and later restored
				least := int64(s.rng.Next() % 2000)
				bound, exact := s.stakeOf(v, least), s.stakeOf(v, 0)
				if bound < exact || bound >= least && bound != exact {
					t.Fatalf("seed %d, %d hops: the stake of %d is %d, but %d if it must reach %d", seed, hops, v, exact, bound, least)
				}
				if !s.movable.Has(v) {
					continue
				}
				if s.flip(v, exact); s.at != e.Evaluate(s.set) {
					t.Fatalf("seed %d, %d hops: after node %d it is at %v, want %v", seed, hops, v, s.at, e.Evaluate(s.set))
				}
			}
		}
	}
}

func TestAWholeSurveyOfAPathGivesTheStakes(t *testing.T) {
	ids := []string{"a", "b", "c", "d", "e", "f", "g"}
	g := must.Value(evaluator.NewGraph(ids, []evaluator.Edge{{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 6}}))(t)
	s, nothing := searcherOf(must.Value(evaluator.Question{Hops: 3}.Problem(g, nil))(t))
	s.Begin(Task{Hurry: unhurried})
	s.Load(nothing)
	s.Survey(1e6)
	for v := range node(len(ids)) {
		if got, want := s.estimate[v]-float64(g.Degree(v)), float64(s.stakeOf(v, 0)); math.Abs(got-want) > 1e-9 {
			t.Errorf("node %d has the estimate %v, want %v", v, got, want)
		}
	}
}

// The least work makes a greedy pass end by estimates, and the deadlines stop each step somewhere.
func TestEveryStepKeepsTheCountExactWheneverItStops(t *testing.T) {
	for seed := range uint64(48) {
		p := problemOf(t, seed, 200, 2+int(seed%3))
		s, nothing := searcherOf(p)
		deadline, work := 5e4*float64(1+seed/4), []int64{1, 3e3, 1e5}[seed/4%3]
		search := func() (all []evaluator.Solution) {
			s.Begin(Task{Seed: seed, Limit: 90, Room: 8, Hurry: func(work int64) float64 { return float64(work) / deadline }})
			s.Load(nothing)
			s.Survey(work)
			s.Remove(Pass{Cost: 60, Work: work})
			if s.at.Cost > 60 || !s.stopped() && s.at.Pairs > 0 && s.at.Cost < 58 {
				t.Errorf("seed %d: removal up to 60 ended at %v", seed, s.at)
			}
			all = append(all, s.Solution())
			s.Overshoot(Pass{Cost: 100, Work: work, Noise: 1})
			s.Join(evaluator.NewSet(200, 5, 50, 150), work)
			if s.Restore(Pass{Cost: 40, Work: work}); s.at.Cost <= 40 {
				before := s.at
				if s.Anneal(Plan{Bound: 40, Work: 1e5, Heat: 0.2}); s.at.Cost > 40 || s.at.Pairs > before.Pairs {
					t.Errorf("seed %d: the anneal went from %v to %v", seed, before, s.at)
				}
			} else if !s.stopped() {
				t.Errorf("seed %d: restoration down to 40 ended at %v", seed, s.at)
			}
			return append(append(all, s.Solution()), s.Harvest()...)
		}
		all := search()
		for _, found := range all {
			if want := evaluator.New(p).Evaluate(found.Removed); found.Point != want {
				t.Fatalf("seed %d: a set claims %v, want %v", seed, found.Point, want)
			}
		}
		if !slices.EqualFunc(all, search(), func(a, b evaluator.Solution) bool { return slices.Equal(a.Removed, b.Removed) }) {
			t.Errorf("seed %d: a used searcher gives other sets than a new one", seed)
		}
	}
}
