package refine

import (
	"math"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

const price = 0.3

// checkFlipEffects compares what each flip is said to cost with what it does cost.
func checkFlipEffects(t *testing.T, walk *peeling) {
	t.Helper()
	energy := func() float64 { return float64(walk.cost)/walk.unit + price*float64(walk.giant) }
	peeledPairs := func() int64 {
		all, _ := walk.countPairs(math.MaxInt64)
		return all - pairs(walk.giant)
	}
	for v := range walk.order() {
		said, before := float64(walk.flipEffect(v, price)), energy()
		if math.Abs(said) > prohibitive/2 { // it would remove a protected node
			continue
		}
		joined := walk.joinedPairs(v) + pairs(walk.graph.Weights[v])
		among := peeledPairs()
		if walk.flip(v); walk.peeled.Has(v) && peeledPairs()-among != joined {
			t.Fatalf("peeling node %d joins %d pairs, not %d", v, peeledPairs()-among, joined)
		}
		if did := energy() - before; math.Abs(did-said) > 1e-3*(1+math.Abs(did)) {
			t.Fatalf("flipping node %d costs %g, not %g", v, did, said)
		}
		walk.flip(v)
	}
}

func TestAPeelingKeepsCountOfItsSeparator(t *testing.T) {
	for seed := range uint64(30) {
		p := randomProblem(t, seed)
		m := NewModel(p, true)
		r, front := begin(m, seed)
		start := front[len(front)/3]
		if r.load(r.inward(start.Removed)); len(r.groups) == 1 {
			continue
		}
		walk, set := &r.peeling, evaluator.NewSet(int(m.order()))
		walk.load(&r.grouping)
		for range 8 {
			for range 30 {
				walk.tryMove(node(random.Below(r.rng.Next(), int(m.order()))), &peelTerms{price: price, pairWeight: 1, temperature: 1}, 0.5, &r.rng)
			}
			checkFlipEffects(t, walk)
			walk.separator(set)
			truth := oracle(t, p, m.outward(evaluator.Solution{Removed: set}).Removed)
			// The nodes that nothing covers may lie in several pieces, so their pairs are an upper bound.
			if pairs, _ := walk.countPairs(1 << 62); truth.Cost != walk.cost || truth.Pairs > pairs {
				t.Fatalf("seed %d: the peeling has the cost %d and %d pairs, and its set %v", seed, walk.cost, pairs, truth)
			}
		}
		s := r.Peel(start.Removed, start.Cost, 20_000)
		if checkSolutions(t, p, s); s.Cost > start.Cost {
			t.Errorf("seed %d: %v is over the bound %d", seed, s.Point, start.Cost)
		}
	}
}
