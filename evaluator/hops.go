package evaluator

import (
	"math/bits"
	"slices"
)

// hopCounter runs 64 breadth-first searches at once, one in each bit of a word.
type hopCounter struct {
	reach              []reach // by node
	rim, next, touched []Node
}

// reach says which sources have reached a node: so far, in the last hop, and in this one.
type reach struct{ seen, last, now uint64 }

// nearPairs returns the pairs within the question's hops that remain without the removed nodes.
func (e *Evaluator) nearPairs(removed Set) (pairs int64) {
	g, hops, c := e.problem.graph, e.problem.question.Hops, &e.hops
	if c.reach == nil {
		c.reach = make([]reach, g.Nodes())
	}
	for v := range removed.All() {
		c.reach[v].seen = ^uint64(0)
	}
	e.Components(removed, func(members []Node) {
		if len(members)-1 <= hops {
			pairs += PairsAmong(len(members))
			return
		}
		var ends int64
		for sources := range slices.Chunk(members, 64) {
			ends += c.count(g, sources, hops)
		}
		pairs += ends / 2
	})
	for v := range removed.All() {
		c.reach[v].seen = 0
	}
	return pairs
}

// count returns the sum, over the sources, of the other nodes within so many hops.
func (c *hopCounter) count(g *Graph, sources []Node, hops int) (reached int64) {
	c.rim, c.touched = append(c.rim[:0], sources...), append(c.touched[:0], sources...)
	for i, v := range sources {
		c.reach[v] = reach{seen: 1 << i, last: 1 << i}
	}
	for ; hops > 0 && len(c.rim) > 0; hops-- {
		c.next = c.next[:0]
		for _, v := range c.rim {
			arriving := c.reach[v].last
			for _, u := range g.Neighbours(v) {
				at := &c.reach[u]
				if fresh := arriving &^ at.seen; fresh != 0 {
					if at.now == 0 {
						c.next = append(c.next, u)
					}
					at.now |= fresh
				}
			}
		}
		for _, u := range c.next {
			at := &c.reach[u]
			if at.seen == 0 {
				c.touched = append(c.touched, u)
			}
			reached += int64(bits.OnesCount64(at.now))
			*at = reach{seen: at.seen | at.now, last: at.now}
		}
		c.rim, c.next = c.next, c.rim
	}
	for _, v := range c.touched {
		c.reach[v] = reach{}
	}
	return reached
}
