package membranes

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Invite is lines 2 and 3 of Algorithm 7: any archived membrane, and a mate.
func (r *paper) Invite(d *Division) Invitation {
	rng := d.stream(r.cfg.Seed, inviting)
	return Invitation{Archived: Pick{Share: rng.Float64()}, Mate: r.mate(d.Subproblem.Bound, rng)}
}

// mate returns a neighbouring bound with probability δ, and otherwise any bound.
func (f *subproblems) mate(bound int, rng *rand.Rand) int {
	if rng.Float64() < f.cfg.Delta {
		return f.neighbours(bound).First + rng.IntN(f.cfg.Neighbours)
	}
	return rng.IntN(f.cfg.Membranes)
}

// Grow is the rest of Algorithm 7, and the offspring's choice of a bound in Algorithm 8.
func (r *paper) Grow(d *Division, w *Workspace) Offspring {
	removed := r.vary(d.Archived.Removed, d.Mate.Removed, d.stream(r.cfg.Seed, growing))
	child := Individual{Solution: w.evaluate(r.problem, removed), Origin: d.Number}
	scale := ScaleOf(d.Front).including(child.Point)
	g := r.problem.Graph()
	return Offspring{
		Individual: child,
		Scale:      scale,
		Neighbours: r.neighbours(r.fit(d.Subproblem, scale, child.Point)),
		Candidates: []Individual{child},
		Work:       int64(g.Nodes() + 2*g.Edges()),
	}
}

// vary copies the archived parent, moves it one variable towards the mate, and
// then changes one variable more.
func (r *paper) vary(archived, mate evaluator.Set, rng *rand.Rand) evaluator.Set {
	o := slices.Clone(archived)
	release := func(from, without evaluator.Set) {
		if a, b, ok := drawTwo(from, without, rng); ok {
			o.Delete(r.scores.worse(a, b))
		}
	}
	duplicate := func(from, without evaluator.Set) {
		if a, b, ok := drawTwo(from, without, rng); ok {
			o.Add(r.scores.better(a, b))
		}
	}
	if rng.Float64() < 0.5 {
		release(archived, mate)
	} else {
		duplicate(mate, archived)
	}
	if rng.Float64() > 0.5 {
		release(o, nil)
	} else {
		duplicate(r.removable, o)
	}
	return o
}

// drawTwo draws two members, with replacement, of one set that are not in another, which may be nil.
func drawTwo(from, without evaluator.Set, rng *rand.Rand) (a, b evaluator.Node, ok bool) {
	word := func(i int) uint64 {
		if without == nil {
			return from[i]
		}
		return from[i] &^ without[i]
	}
	size := 0
	for i := range from {
		size += bits.OnesCount64(word(i))
	}
	if size == 0 {
		return 0, 0, false
	}
	member := func(rank int) evaluator.Node {
		i := 0
		for ; rank >= bits.OnesCount64(word(i)); i++ {
			rank -= bits.OnesCount64(word(i))
		}
		w := word(i)
		for range rank {
			w &= w - 1
		}
		return evaluator.Node(i<<6 + bits.TrailingZeros64(w))
	}
	return member(rng.IntN(size)), member(rng.IntN(size)), true
}
