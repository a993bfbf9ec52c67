package flow

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// reaches returns the nodes that the sources reach without the cut, as bits.
func reaches(rows []uint, sources, cut uint) uint {
	reached := sources &^ cut
	for range rows {
		for v, row := range rows {
			if reached>>v&1 != 0 {
				reached |= row &^ cut
			}
		}
	}
	return reached
}

func TestMinCutAgreesWithBruteForce(t *testing.T) {
	var network Network // reused, as in the search
	compared, apart := 0, 0
	for seed := range uint64(400) {
		rng := rand.New(rand.NewPCG(seed, 0))
		n := 3 + rng.IntN(8)
		rows, costs := make([]uint, n), make([]int64, n)
		sources, sinks := uint(1|rng.IntN(4)), uint(1|rng.IntN(4))<<(n-2)
		network.Reset()
		for v := range costs {
			if costs[v] = 1 + rng.Int64N(3); rng.IntN(6) == 0 {
				costs[v] = Uncuttable
			}
			network.AddNode(costs[v])
		}
		for range 2 * n {
			u, v := rng.Int32N(int32(n)), rng.Int32N(int32(n))
			rows[u], rows[v] = rows[u]|1<<v, rows[v]|1<<u
			network.Join(u, v)
			network.Join(v, u)
		}
		for v := range int32(n) {
			if sources>>v&1 != 0 {
				network.JoinSource(v)
			}
			if sinks>>v&1 != 0 {
				network.JoinSink(v)
			}
		}
		costOf := func(cut uint) (cost int64) {
			for v := range n {
				cost = min(Uncuttable, cost+costs[v]*int64(cut>>v&1))
			}
			return cost
		}
		least := int64(Uncuttable)
		for cut := range uint(1) << n {
			if reaches(rows, sources, cut)&sinks == 0 {
				least = min(least, costOf(cut))
			}
		}
		if least == Uncuttable {
			continue
		}
		compared++
		if got := network.MinCut(); got != least {
			t.Fatalf("seed %d: the cut costs %d, want %d", seed, got, least)
		}
		outermost := [...][]Side{network.Sides(nil, false), network.Sides(nil, true)}
		for _, sides := range outermost {
			var members [3]uint
			for v, side := range sides {
				members[side] |= 1 << v
			}
			if costOf(members[InCut]) != least || reaches(rows, sources|members[SourceSide], members[InCut])&(sinks|members[SinkSide]) != 0 {
				t.Fatalf("seed %d: %v is no cut of cost %d", seed, sides, least)
			}
		}
		if !slices.Equal(outermost[0], outermost[1]) {
			apart++
		}
	}
	if compared < 300 || apart < 50 {
		t.Errorf("only %d networks were compared, and %d had two outermost cuts", compared, apart)
	}
}
