package limit

import (
	"cmp"
	"slices"

	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// removal is a node that would relieve an overflowing component.
type removal struct {
	v      node
	relief int32   // the overflow that goes with it
	cost   float32 // less its thermal allowance
	rate   float32 // the relief for its cost, with noise
}

// shed offers removal to the nodes of each overflowing component, those that relieve most
// for their cost first. The groups must be fresh from a regrouping, and are so again afterwards.
func (s *Solver) shed() {
	before := s.cost
	for g, end := int32(1), int32(len(s.groups)); g < end && s.overflow > 0; g++ {
		size := s.groups[g].size
		excess := s.over(size)
		if excess == 0 {
			continue
		}
		s.listOptions(s.groups[g].member, g)
		removals := s.removals[:0]
		for _, o := range s.options {
			relief, cost, draw := excess-o.overflow-s.over(size-o.severed), s.nodes[o.v].cost, s.rng.Next()
			if net := cost - s.temperature*random.Exponential(draw); net <= s.price*float32(relief) && relief > 0 {
				removals = append(removals, removal{o.v, relief, net, float32(relief) / cost * (1 + rateNoise*float32(draw>>48))})
			}
		}
		slices.SortFunc(removals, func(a, b removal) int { return cmp.Compare(b.rate, a.rate) })
		s.removals, s.work = removals, s.work+sortWork*int64(len(removals))
		for _, r := range removals {
			if excess > 0 && r.cost <= s.price*float32(min(excess, r.relief)) {
				s.remove(r.v)
				excess -= r.relief
			}
		}
	}
	if s.cost > before {
		s.regroup()
	}
}

// repair brings the present state within the limit, and restores what then fits.
// It leaves the true components as the groups.
func (s *Solver) repair() {
	s.regroup()
	s.temperature = 0
	for round := 0; s.overflow > 0 && round < shedRounds && s.timeUsed(s.work) < 1; round++ {
		s.price = float32(s.typicalCost()) * float32(int(1)<<round)
		s.shed()
	}
	for g := range int32(len(s.groups)) {
		if s.groups[g].size > s.limit {
			s.regrow(g)
		}
	}
	s.restoreFitting()
}

// regrow takes a component apart, and restores its nodes in breadth-first order wherever they
// fit. That takes linear time, however far the component overflows.
func (s *Solver) regrow(g int32) {
	members := s.component(s.groups[g].member, nil)
	for _, v := range members {
		if !s.graph.Protected(v) {
			s.drop(v)
		}
	}
	for _, v := range members {
		if s.nodes[v].group == g { // only protected nodes are left in it
			s.transfer(v, s.newGroup())
		}
	}
	for _, v := range members {
		if s.nodes[v].group != removedGroup {
			continue
		}
		if merged, _ := s.survey(v); merged <= s.limit {
			s.restore(v)
		}
	}
}

// component appends the nodes that v reaches within its group, in breadth-first order, and marks them as visited.
func (s *Solver) component(v node, members []node) []node {
	s.visits++
	head, g := len(members), s.nodes[v].group
	s.nodes[v].visit = s.visits
	for members = append(members, v); head < len(members); head++ {
		row := s.graph.Row(members[head])
		s.work += 1 + int64(len(row))
		for _, u := range row {
			if at := &s.nodes[u]; at.group == g && at.visit != s.visits {
				at.visit, members = s.visits, append(members, u)
			}
		}
	}
	return members
}
