package components

import (
	"math/bits"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/fronttest"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

// traverse summarises a set the slow way.
func traverse(p *evaluator.Problem, removed evaluator.Set) Summary {
	eval := evaluator.New(p)
	c := Summary{Pairs: eval.Evaluate(removed).Pairs}
	var sizes []int32
	eval.Components(removed, func(members []evaluator.Node) {
		sizes = append(sizes, int32(len(members)))
		class := &c.Classes[bits.Len(uint(len(members)))-1]
		class.Components++
		class.Nodes += int32(len(members))
	})
	slices.Sort(sizes)
	slices.Reverse(sizes)
	copy(c.Largest[:], sizes)
	return c
}

func TestSummariseAgreesWithATraversalOfEachSet(t *testing.T) {
	for seed := range uint64(150) {
		rng := rand.New(rand.NewPCG(seed, 0))
		n := 1 + rng.IntN(140)
		if seed%10 == 0 {
			n *= largeSize / 8
		}
		p := fronttest.Random(t, n, rng.IntN(3*n))
		if seed%4 == 1 && p.Graph().Edges() > 0 || seed == 10 {
			p = must.Value(evaluator.Question{Links: true}.Problem(p.Graph(), nil))(t)
			n = p.Variables()
		}
		// From sets that are nearly alike to sets with nothing in common.
		nested := seed%3 == 0 // mostly, as on a front
		flips := 1 + rng.IntN(1+n>>rng.IntN(6))
		sets, set := make([]evaluator.Set, rng.IntN(10*keptRange)), evaluator.NewSet(n)
		for i := range sets {
			set = slices.Clone(set)
			for range rng.IntN(flips + 1) {
				v := rng.IntN(n)
				if set[v/64] ^= 1 << (v % 64); nested && i%7 != 0 {
					set.Add(evaluator.Node(v))
				}
			}
			sets[i] = set
		}
		got := Summarise(p, sets)
		for i, set := range sets {
			if want := traverse(p, set); got[i] != want {
				t.Fatalf("seed %d, set %d (-want +got):\n%s", seed, i, cmp.Diff(want, got[i]))
			}
		}
	}
}

// Cutting a long path makes many large components, which merge and part again.
func TestLargeComponentsComeAndGo(t *testing.T) {
	const n = 20 * largeSize
	ids, edges := make([]string, n), make([]evaluator.Edge, n-1)
	for v := range evaluator.Node(n - 1) {
		ids[v], edges[v] = strconv.Itoa(int(v)), evaluator.Edge{v, v + 1}
	}
	p, rng := fronttest.Named(t, ids, edges, nil), rand.New(rand.NewPCG(1, 0))
	sets := make([]evaluator.Set, 50)
	for i := range sets {
		sets[i] = evaluator.NewSet(n)
		for range i {
			sets[i].Add(rng.Int32N(n))
		}
	}
	for i, got := range Summarise(p, sets) {
		if diff := cmp.Diff(traverse(p, sets[i]), got); diff != "" {
			t.Fatalf("set %d (-want +got):\n%s", i, diff)
		}
	}
}

func TestPath(t *testing.T) {
	p := fronttest.Named(t, []string{"a", "b", "c", "d", "e"}, []evaluator.Edge{{0, 1}, {1, 2}, {2, 3}, {3, 4}}, nil)
	got := Summarise(p, []evaluator.Set{evaluator.NewSet(5, 1), evaluator.NewSet(5, 0, 1, 2, 3, 4)})
	want := []Summary{{Pairs: 3, Largest: [10]int32{3, 1}, Classes: [31]Class{{1, 1}, {1, 3}}}, {}}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
	if n := got[0].Components(); n != 2 {
		t.Errorf("%d components, want 2", n)
	}
}
