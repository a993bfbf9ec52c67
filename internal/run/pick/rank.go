package pick

import (
	"cmp"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// removal is a removed node or link, with what happens if it alone is spared.
type removal struct {
	variable  evaluator.Node
	pairsBack int64 // connected pairs, or with hops, near pairs
	largest   int   // the largest component then; 0 unless that is the objective
	degree    int   // 0 for a link
}

// rank orders the removals by the harm of sparing each, then by degree, then the cheaper first.
func (s *Solution) rank() {
	p := s.run.Problem
	spare := s.spareLink
	if !p.Question().Links {
		spare = s.nodeSparer()
	}
	for v := range s.Removed.All() {
		s.ranking = append(s.ranking, spare(v))
	}
	slices.SortFunc(s.ranking, func(a, b removal) int {
		return cmp.Or(b.largest-a.largest, cmp.Compare(b.pairsBack, a.pairsBack), b.degree-a.degree,
			cmp.Compare(p.Cost(a.variable), p.Cost(b.variable)), int(a.variable-b.variable))
	})
}

func (s *Solution) spareLink(link evaluator.Node) removal {
	r, ends := removal{variable: link}, s.run.Problem.Link(link)
	if s.componentOf[ends[0]] != s.componentOf[ends[1]] {
		r.pairsBack = int64(s.sizeAt(ends[0])) * int64(s.sizeAt(ends[1]))
	}
	return r
}

// nodeSparer returns a function that may be called once for each removed node.
func (s *Solution) nodeSparer() func(evaluator.Node) removal {
	q, g := s.run.Problem.Question(), s.run.Problem.Graph()
	if q.Hops > 0 {
		near := newNearPairs(g, s.Removed, q.Hops)
		return func(v evaluator.Node) removal {
			return removal{variable: v, pairsBack: near.through(v), degree: g.Degree(v)}
		}
	}
	joinedBy := slices.Repeat([]evaluator.Node{-1}, len(s.sizes)+1)
	return func(v evaluator.Node) removal {
		r, size := removal{variable: v, degree: g.Degree(v)}, 1
		for _, u := range g.Neighbours(v) {
			if c := s.componentOf[u]; c != 0 && joinedBy[c] != v {
				joinedBy[c] = v
				r.pairsBack += int64(size) * int64(s.sizeAt(u))
				size += s.sizeAt(u)
			}
		}
		if q.Largest {
			r.largest = max(size, s.largest())
		}
		return r
	}
}
