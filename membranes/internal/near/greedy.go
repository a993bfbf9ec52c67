package near

import (
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Pass describes a greedy pass.
type Pass struct {
	Cost  evaluator.Cost // where it ends
	Work  int64          // what it should take; it counts fewer nodes for each step if it falls behind
	Noise float64        // each node's key is multiplied by up to 1 + Noise
	Brief bool           // it ends when the work or its share of the time is spent, wherever it is
}

// greedy is a lazy greedy pass. A node waits in pending under a hopeful guess, and then
// in ready under its last count, which is made again only when the node comes first.
type greedy struct {
	*Searcher
	Pass
	removing bool
	from     evaluator.Cost
	allowed  allowance
	salt     uint64
	step     int32
}

func (s *Searcher) newGreedy(p Pass, removing bool) *greedy {
	s.pending, s.ready = s.pending[:0], s.ready[:0]
	return &greedy{Searcher: s, Pass: p, removing: removing, from: s.at.Cost, allowed: s.allow(p.Work, passTimeShare), salt: s.rng.Next()}
}

// Remove takes out the nodes that save most pairs for their cost, while any fits. It needs a survey.
// If counting each step would take far too long, it takes the rest by their estimates.
func (s *Searcher) Remove(p Pass) {
	if s.at.Cost >= p.Cost {
		return
	}
	g := s.newGreedy(p, true)
	g.enqueueRemovable()
	for s.at.Cost < p.Cost && s.at.Pairs > 0 {
		late := g.allowed.used() >= 1
		if late && p.Brief || s.stopped() {
			break
		}
		if late && float64(g.allowed.spent())*(1-g.progress()) > float64(countWork(s.problem, s.at.Pairs))*g.progress() {
			g.removeUncounted()
			break
		}
		v, ok := g.next()
		if !ok || s.stake[v] == 0 && len(s.pending) == 0 {
			break
		}
		if s.stake[v] > 0 {
			s.flip(v, s.stake[v])
			s.offerSometimes()
		}
	}
	s.offer()
}

// Restore puts back the nodes that add fewest pairs for their cost, until the set costs no more than the pass says.
func (s *Searcher) Restore(p Pass) {
	if s.at.Cost <= p.Cost {
		return
	}
	g := s.newGreedy(p, false)
	for _, v := range s.members {
		kept := 0 // each kept neighbour adds a pair
		for _, u := range s.graph.Neighbours(v) {
			if !s.set.Has(u) {
				kept++
			}
		}
		s.pending = append(s.pending, entry{key: g.key(v, float64(kept)), node: v})
		s.ticks += int64(queueTicks + pushTicks*s.graph.Degree(v))
	}
	s.pending.order()
	for least := s.at.Pairs; s.at.Cost > p.Cost && (!p.Brief || g.allowed.used() < 1); {
		v, ok := g.next()
		if !ok {
			break
		}
		if s.at.Pairs == least && s.stake[v] > 0 {
			s.offer() // this may be the end of the front
		}
		if s.flip(v, s.stake[v]); s.at.Pairs > least {
			s.offerSometimes()
		}
	}
	s.offer()
}

// Join also removes the nodes of another set, as many as the work allows.
func (s *Searcher) Join(other evaluator.Set, work int64) {
	nodes := slices.DeleteFunc(slices.Collect(other.All()), func(v node) bool { return !s.removable(v) })
	first := int(s.rng.Next() >> 33)
	for i, allowed := 0, s.allow(work, passTimeShare); i < len(nodes) && allowed.used() < 1; i++ {
		s.removeCounted(nodes[(first+i)%len(nodes)])
	}
}

// Overshoot removes nodes by their estimates alone, and needs a survey. Unlike [Searcher.Remove],
// it takes nodes that save little until others are gone too.
func (s *Searcher) Overshoot(p Pass) {
	g := s.newGreedy(p, true)
	g.enqueueRemovable()
	for len(s.pending) > 0 && s.at.Cost < p.Cost && g.allowed.used() < 1 {
		s.removeCounted(s.pending.pop().node)
	}
}

func (s *Searcher) removeCounted(v node) {
	if stake := s.stakeOf(v, 0); !s.poll() {
		s.flip(v, stake)
	}
}

func (g *greedy) fits(v node) bool {
	return !g.removing || !g.set.Has(v) && g.at.Cost+g.problem.Cost(v) <= g.Cost
}

func (g *greedy) progress() float64 { return float64(g.at.Cost-g.from) / float64(g.Cost-g.from) }

// key is greater for a node that should go first.
func (g *greedy) key(v node, stake float64) float64 {
	degree := float64(g.graph.Degree(v))
	key := (stake + tieBreak*degree/(degree+1)) / g.cost(v)
	if g.Noise > 0 {
		key *= 1 + float64(g.Noise*float64((hashOf(v)*(g.salt|1))>>11)/(1<<53))
	}
	if g.removing {
		return key
	}
	return -key
}

func (g *greedy) count(v node) entry {
	g.note(v, g.stakeOf(v, 0))
	g.ticks += 2 * queueTicks
	g.moves++
	return entry{key: g.key(v, float64(g.stake[v])), node: v, step: g.step}
}

// behind reports whether the pass has used more of its allowance than its progress warrants, after a head start.
func (g *greedy) behind(headStart float64) bool {
	return g.allowed.used() > headStart+float64((1-headStart)*g.progress())
}

// next returns the node to flip, whose stake is then exact. It reports false if none is left, or no time.
func (g *greedy) next() (node, bool) {
	g.step++
	for explored := 0; !g.poll(); {
		switch {
		case len(g.pending) > 0 && (len(g.ready) == 0 || g.pending[0].key > g.ready[0].key && (explored < leastExplored || !g.behind(exploreHeadStart))):
			if v := g.pending.pop().node; g.fits(v) {
				g.ready.push(g.count(v))
				explored++
			}
			continue
		case len(g.ready) == 0:
			return 0, false
		}
		e := g.ready.pop()
		if !g.fits(e.node) {
			continue
		}
		if e.step == g.step {
			return e.node, true
		}
		now := g.count(e.node)
		if g.behind(recountHeadStart) && e.key-now.key <= hastyTolerance*math.Abs(e.key) {
			return e.node, !g.stopped()
		}
		g.ready.push(now)
	}
	return 0, false
}

// removeUncounted ends a pass by the estimates, and counts the set once. It surveys again
// on the way, since estimates age as their neighbourhoods go. It changes nothing if time runs out.
func (g *greedy) removeUncounted() {
	before := g.Solution()
	for _, share := range resurveyShares {
		if goal := evaluator.Cost(share * float64(g.Cost)); goal > g.at.Cost && !g.stopped() {
			g.removeByEstimates(goal)
			g.Survey(g.Work / int64(len(resurveyShares)))
		}
	}
	g.removeByEstimates(g.Cost)
	if !g.Count(slices.Clone(g.set)) {
		g.Load(before)
	}
}

// removeByEstimates leaves the pairs of the present set wrong.
func (g *greedy) removeByEstimates(goal evaluator.Cost) {
	g.enqueueRemovable()
	for len(g.pending) > 0 && g.at.Cost < goal {
		e := g.pending.pop()
		v := e.node
		if g.ticks += queueTicks; !g.fits(v) {
			continue
		}
		if key := g.key(v, g.estimate[v]); key < e.key {
			g.pending.push(entry{key: key, node: v})
			continue
		}
		g.flip(v, 0)
		for _, u := range g.graph.Neighbours(v) { // a path through u takes two of its edges
			g.estimate[u] *= 1 - 2/float64(g.graph.Degree(u)+2)
		}
	}
}

// enqueueRemovable makes every node that fits pending, under its estimate.
func (g *greedy) enqueueRemovable() {
	g.pending = g.pending[:0]
	for v := range g.movable.All() {
		if g.fits(v) {
			g.pending = append(g.pending, entry{key: g.key(v, g.estimate[v]), node: v})
		}
	}
	g.pending.order()
	g.ticks += int64(queueTicks * len(g.pending))
}
