package limit

import "github.com/cndp-actors/cndp-actors/membranes/internal/random"

// border is a group next to the node on trial.
type border struct {
	group  int32
	size   int32
	weight int32   // of the node's neighbours in it
	cost   float32 // of those neighbours
	cut    bool    // the move removes those neighbours, and does not merge the group
}

// survey lists the groups that a removed node borders. It returns the size of the
// group that its restoration would form, and the overflow that they have now.
func (s *Solver) survey(v node) (merged, overflow int32) {
	nodes, groups, row, borders := s.nodes, s.groups, s.graph.Row(v), s.borders[:0]
	s.work += moveWork + int64(len(row))
	merged = nodes[v].weight
	for _, u := range row {
		at := &nodes[u]
		if at.group == removedGroup {
			continue
		}
		g := &groups[at.group]
		if i := int(g.border); i < len(borders) && borders[i].group == at.group { // g.border may be stale
			borders[i].weight += at.weight
			borders[i].cost += at.cost
			continue
		}
		g.border = int32(len(borders))
		borders = append(borders, border{group: at.group, size: g.size, weight: at.weight, cost: at.cost})
		merged += g.size
		overflow += s.over(g.size)
	}
	s.borders = borders
	return merged, overflow
}

// tryRestore tries to restore a removed node. The groups around it are merged, but for
// those that are cut back: they lose the node's neighbours. That slides a separator through the graph.
func (s *Solver) tryRestore(v node, allowance float32, draw uint64) bool {
	merged, overflow := s.survey(v)
	base := -s.nodes[v].cost - s.price*float32(overflow)
	if merged > s.limit {
		// A home, which is not cut back, lets the separator slide in the dearer direction too.
		home := -1
		if len(s.borders) > 1 {
			home = random.Below(draw, len(s.borders))
		}
		change := base + s.planCuts(merged, home, allowance-base)
		if change > allowance && home >= 0 {
			change = base + s.planCuts(merged, -1, allowance-base+s.horizon)
		}
		if change > allowance {
			s.barriers[v].restore = change
			return false
		}
	}
	s.restore(v)
	return true
}

// planCuts chooses the borders to cut back, greedily by the overflow that they relieve for
// their cost. It returns that cost plus the price of the overflow left, or gives up once that is over the most.
func (s *Solver) planCuts(merged int32, home int, most float32) (cost float32) {
	borders := s.borders
	for i := range borders {
		borders[i].cut = false
	}
	for merged > s.limit {
		best, bestRelief, bestCost := -1, float32(1), float32(1)
		excess := merged - s.limit
		for i := range borders {
			b := &borders[i]
			relief := s.price * float32(min(excess, b.size)-s.over(b.size-b.weight))
			if relief*bestCost > bestRelief*b.cost && !b.cut && i != home {
				best, bestRelief, bestCost = i, relief, b.cost
			}
		}
		s.work += int64(len(borders))
		if best < 0 {
			return cost + s.price*float32(excess)
		}
		b := &borders[best]
		b.cut, merged = true, merged-b.size
		if cost += b.cost + s.price*float32(s.over(b.size-b.weight)); cost > most {
			break
		}
	}
	return cost
}

// restore carries out the move that the borders describe. The merged groups take the label of the largest.
func (s *Solver) restore(v node) {
	home := int32(removedGroup)
	for i := range s.borders {
		if b := &s.borders[i]; !b.cut && b.size > s.groups[home].size {
			home = b.group
		}
	}
	if home == removedGroup {
		home = s.newGroup()
	}
	s.keep(v, home)
	s.work += 2 * moveWork
	s.relaxBarriers(v)
	for _, u := range s.graph.Row(v) {
		switch g := s.nodes[u].group; {
		case g == home || g == removedGroup:
		case s.borders[s.groups[g].border].cut:
			s.remove(u)
		default:
			s.transfer(u, home)
		}
	}
}

// remove takes a kept node out.
func (s *Solver) remove(v node) {
	s.drop(v)
	s.relaxBarriers(v)
	s.barriers[v] = barrier{}
}

// relaxBarriers lowers the barriers around a node that has changed.
func (s *Solver) relaxBarriers(v node) {
	row, barriers, by := s.graph.Row(v), s.barriers, s.nodes[v].cost
	s.work += int64(len(row))
	for _, u := range row {
		barriers[u].restore -= by
	}
}

// restoreFitting restores every removed node that fits.
func (s *Solver) restoreFitting() {
	for i := len(s.removed) - 1; i >= 0; i-- {
		if merged, _ := s.survey(s.removed[i]); merged <= s.limit {
			s.restore(s.removed[i])
		}
	}
}
