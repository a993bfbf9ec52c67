package multilevel

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Merger merges the components of a solution greedily, as agglomerative clustering does.
//
// Restoring the first node of a separator merges two components, and the others
// then add next to no pairs. So the nodes that border the same components are
// rated together, as a bundle: by the pairs that they add over the cost that they save.
type Merger struct {
	Components
	Work int64

	waiting []candidate
	bundles []bundle
	byRoots map[uint64]int32
}

// candidate is a removed node.
type candidate struct {
	v     node
	next  int32 // the next of its bundle, or -1
	sleep int32 // rounds for which its rate is too high to be worth a look
}

type bundle struct {
	first int32 // in waiting
	cost  float32
	pairs float64 // that its nodes add
}

func (b bundle) rate() float64 { return b.pairs / float64(b.cost) }

// Restoration is one step of a [Merger].
type Restoration struct {
	Node  node
	Added int64   // pairs
	Rate  float64 // of its bundle, in pairs for a unit of cost
	First bool    // it begins a bundle
}

// Restorations restores the removed nodes, lowest rates first, and yields each
// before it takes effect. It works in rounds, each of which rates the bundles
// afresh and restores a small share of the cost.
func (m *Merger) Restorations(g *Graph, removed evaluator.Set) iter.Seq[Restoration] {
	return func(yield func(Restoration) bool) {
		m.Reset(g, removed)
		m.Work += int64(g.Nodes() + len(g.Targets))
		m.waiting = m.waiting[:0]
		var left float64
		for v := range removed.All() {
			m.waiting = append(m.waiting, candidate{v: v})
			left += float64(g.Costs[v])
		}
		for len(m.waiting) > 0 {
			m.rateBundles()
			taken, quota := 0, mergeRoundShare*left
			for ; taken < len(m.bundles) && (taken == 0 || float64(m.bundles[taken].cost) <= quota); taken++ {
				quota -= float64(m.bundles[taken].cost)
			}
			if taken == 0 {
				continue
			}
			limit := m.bundles[taken-1].rate()
			for _, b := range m.bundles[:taken] {
				for i := b.first; i >= 0; i = m.waiting[i].next {
					v := m.waiting[i].v
					added := m.AddedPairs(v)
					if float64(added) > min(mergeTolerance*limit, mergeGrowth*b.rate())*float64(b.cost) {
						break // an earlier restoration of this round has grown one of its components
					}
					if !yield(Restoration{v, added, b.rate(), i == b.first}) {
						return
					}
					m.Restore(v)
					left -= float64(g.Costs[v])
				}
			}
			for _, b := range m.bundles[taken:] {
				sleep := int32(max(0, min(longestSleep, math.Ilogb((b.rate()+1)/(limit+1))-2)))
				for i := b.first; i >= 0; i = m.waiting[i].next {
					m.waiting[i].sleep = sleep
				}
			}
			m.waiting = slices.DeleteFunc(m.waiting, func(c candidate) bool { return m.links[c.v].parent != 0 })
		}
	}
}

// rateBundles lists the bundles of the waiting nodes by rising rate.
func (m *Merger) rateBundles() {
	if m.byRoots == nil {
		m.byRoots = map[uint64]int32{}
	}
	clear(m.byRoots)
	m.bundles = m.bundles[:0]
	for i := range m.waiting {
		c := &m.waiting[i]
		if c.sleep > 0 {
			c.sleep--
			continue
		}
		added, cost := float64(m.AddedPairs(c.v)), m.graph.Costs[c.v]
		m.Work += bundleWork + int64(len(m.graph.Row(c.v)))
		c.next = -1
		if len(m.roots) > 1 {
			var key uint64
			var size int32
			for _, r := range m.roots {
				key, size = key+hash(r), size-m.links[r].parent
			}
			if known, ok := m.byRoots[key]; ok {
				b := &m.bundles[known]
				c.next, b.first = b.first, int32(i)
				b.cost += cost
				b.pairs += pairsAmong(size+m.graph.Weights[c.v]) - pairsAmong(size)
				continue
			}
			m.byRoots[key] = int32(len(m.bundles))
		}
		m.bundles = append(m.bundles, bundle{first: int32(i), cost: cost, pairs: added})
	}
	slices.SortFunc(m.bundles, func(a, b bundle) int {
		if x, y := a.pairs*float64(b.cost), b.pairs*float64(a.cost); x != y {
			return cmp.Compare(x, y)
		}
		return cmp.Compare(a.first, b.first)
	})
}
