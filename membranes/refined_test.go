package membranes

import (
	"slices"
	"testing"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

func refinedOnPath(t *testing.T, without ...config.Part) *refined {
	t.Helper()
	p := paperOnPath(t).problem
	cfg := config.Default()
	cfg.Membranes, cfg.PoolSize, cfg.Without = 8, 8, without
	cfg, err := cfg.Resolve(p.Graph().Nodes(), p.Graph().Edges())
	if err != nil {
		t.Fatal(err)
	}
	return newRefined(p, cfg)
}

func TestThePoolPrefersTheKindThatGainsInAZone(t *testing.T) {
	r := refinedOnPath(t)
	var outcomes []Outcome
	for draw := range 20 {
		outcomes = append(outcomes, Outcome{Draw: 2 * draw, Kind: MultilevelKind, Gain: 1, Work: 10}, Outcome{Draw: 2*draw + 1, Kind: AnnealKind, Gain: 1, Work: 1000})
	}
	learn := func() *Pool {
		var pool Pool
		for _, o := range outcomes {
			pool.Observe(o)
		}
		r.Renew(&pool, Census{Points: make([]evaluator.Point, 8)})
		return &pool
	}
	pool := learn()
	got := pool.Preferences(0)
	if got[MultilevelKind] <= 0 || got[AnnealKind] >= 0 || got[FreshKind] != 0 || pool.Preferences(7) != (Preferences{}) {
		t.Errorf("membrane 0 prefers %v, and membrane 7 %v", got, pool.Preferences(7))
	}
	if slices.Reverse(outcomes); learn().Preferences(0) != got {
		t.Error("the preferences depend on the order in which divisions finish")
	}
}

func TestSteeringFavoursAMembraneThatImproves(t *testing.T) {
	draws := func(r *refined) (first int) {
		var pool Pool
		for generation := range 40 {
			points := slices.Repeat([]evaluator.Point{point(1, 1000)}, 8)
			points[0].Pairs -= 20 * int64(generation)
			r.Renew(&pool, Census{Generation: generation, Points: points})
		}
		return len(slices.DeleteFunc(pool.Members, func(m int) bool { return m != 0 }))
	}
	if with, without := draws(refinedOnPath(t)), draws(refinedOnPath(t, config.Steering)); with < 4 || without > 2 {
		t.Errorf("of 8 divisions it gets %d with steering, and %d without", with, without)
	}
}

func TestAMembraneAdoptsByTheCostOfItsBound(t *testing.T) {
	r := refinedOnPath(t)
	o := &Offspring{Individual: holding(point(4, 2)), Neighbours: Span{2, 4}, MaxCosts: []evaluator.Cost{3, 4}}
	for _, c := range []struct {
		bound int
		own   evaluator.Point
		want  bool
	}{{2, point(3, 9), false}, {2, point(5, 1), true}, {3, point(3, 9), true}, {3, point(4, 1), false}, {3, point(4, 2), true}, {4, point(3, 9), false}} {
		if got := r.Adopts(Subproblem{Bound: c.bound}, holding(c.own), o); got != c.want {
			t.Errorf("at bound %d, holding %v: %v, want %v", c.bound, c.own, got, c.want)
		}
	}
}
