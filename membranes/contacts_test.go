package membranes

import (
	"maps"
	"slices"
	"testing"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

func TestMates(t *testing.T) {
	r := refinedOnPath(t)
	for _, c := range []struct {
		name string
		vary func(*config.Config)
		want []int // when the rules invite membrane 0 itself
	}{
		{"mea-ls", func(*config.Config) {}, []int{1, 2}},
		{"mea-ls on a budget", func(c *config.Config) { c.Budget = new(1.0) }, []int{1, 2, 3, 4, 5, 6, 7}},
		{"mea", func(c *config.Config) { c.Algorithm = config.MEA }, []int{0}},
		{"ring", func(c *config.Config) { c.Topology.Shape = config.Ring }, []int{1, 7}},
		{"isolated", func(c *config.Config) { c.Topology.Shape = config.Isolated }, nil},
	} {
		cfg := r.cfg
		c.vary(&cfg)
		contacts, mates := NewContacts(r.problem, cfg), map[int]bool{}
		for draw := range 100 {
			if mate, ok := contacts.Mate(&Division{Draw: draw}, Invitation{}, FirstMatching(8).Holders); ok {
				mates[mate] = true
			}
		}
		if got := slices.Sorted(maps.Keys(mates)); !slices.Equal(got, c.want) {
			t.Errorf("%s: the mates are %v, want %v", c.name, got, c.want)
		}
	}
}

func TestAPeerFarAlongTheFrontJudgesByItsOwnBound(t *testing.T) {
	r := refinedOnPath(t)
	r.cfg.Topology.Shape = config.Ring
	d := &Division{Front: []evaluator.Point{{Pairs: 10}, {Cost: 1, Pairs: 2}, {Cost: 2}}}
	grown := &Offspring{Neighbours: Span{0, 3}, MaxCosts: make([]evaluator.Cost, 3)}
	grown.Point = d.Front[2]
	o, to := NewContacts(r.problem, r.cfg).Offer(d, grown)
	own := Individual{Solution: evaluator.Solution{Point: d.Front[0]}}
	if !slices.Equal(to, []int{0, 1, 7}) || r.Adopts(Subproblem{Bound: 0}, own, o) || !r.Adopts(Subproblem{Bound: 7}, own, o) {
		t.Errorf("the offspring goes to %v with the bounds %v", to, o.MaxCosts)
	}
}
