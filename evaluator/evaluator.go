package evaluator

import "math/bits"

// Evaluator computes the objectives of sets from scratch, in O(nodes + edges)
// and without allocating; only the pairs within some hops take longer. It holds scratch memory, so each goroutine needs its own.
type Evaluator struct {
	problem *Problem
	seen    Set
	queue   []Node
	hops    hopCounter
}

// New returns an evaluator for p.
func New(p *Problem) *Evaluator {
	n := p.graph.Nodes()
	return &Evaluator{problem: p, seen: NewSet(n), queue: make([]Node, n+1)}
}

// Evaluate returns the cost of a set and the pairs that the question counts without it.
func (e *Evaluator) Evaluate(removed Set) Point {
	at := Point{Cost: e.costOf(removed)}
	switch q := e.problem.question; {
	case q.Hops > 0:
		at.Pairs, _ = e.nearPairs(removed, func(int64) bool { return true })
	case q.Largest:
		e.Components(removed, func(members []Node) { at.Pairs = max(at.Pairs, PairsAmong(len(members))) })
	default:
		e.Components(removed, func(members []Node) { at.Pairs += PairsAmong(len(members)) })
	}
	return at
}

func (e *Evaluator) costOf(removed Set) (cost Cost) {
	for v := range removed.All() {
		cost += e.problem.costs[v]
	}
	return cost
}

// Components calls visit with each component that remains without the removed
// nodes or links, in the order of their lowest nodes. The slice is valid during the call.
func (e *Evaluator) Components(removed Set, visit func(members []Node)) {
	if e.problem.question.Links {
		e.componentsWithoutLinks(removed, visit)
		return
	}
	g, seen, queue := e.problem.graph, e.seen, e.queue
	copy(seen, removed)
	e.markPadding()
	for i := range seen {
		for ^seen[i] != 0 {
			queue[0] = Node(i<<6 + bits.TrailingZeros64(^seen[i]))
			seen.Add(queue[0])
			size := 1
			for head := 0; head < size; head++ {
				for _, u := range g.Neighbours(queue[head]) {
					// Whether u is new is unpredictable, so it is queued without a branch.
					word := seen[u>>6]
					queue[size] = u
					size += int(^word >> (u & 63) & 1)
					seen[u>>6] = word | 1<<(u&63)
				}
			}
			visit(queue[:size])
		}
	}
}

// markPadding marks the bits past the last node as seen.
func (e *Evaluator) markPadding() {
	if spare := e.problem.graph.Nodes() & 63; spare != 0 {
		e.seen[len(e.seen)-1] |= ^uint64(0) << spare
	}
}
