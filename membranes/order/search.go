package order

import (
	"cmp"
	"errors"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/random"
)

// ErrHops is the refusal of a problem that counts the pairs within some hops.
var ErrHops = errors.New("an order of removal is offered for connected pairs and for the largest component, but not for the pairs within -hops")

// Options are the settings of [Find]. With the zero value it does a fixed amount
// of work on the caller's goroutine.
type Options struct {
	Seed uint64

	// TimeUsed, if not nil, returns the share of the time that is gone, and the search goes on until that is 1.
	// Otherwise the result depends only on the problem, the front and the seed.
	TimeUsed func() float64

	// Stop, if not nil, ends the search early by returning true.
	Stop func() bool

	// Each, if not nil, calls do with each number from 0 to n-1, and returns when all calls have.
	// It may make them concurrently, if TimeUsed and Stop are safe for that.
	Each func(n int, do func(i int))
}

// Find returns an order of all the variables that are not protected, with as small
// an area under its curve as it can find. It takes its first cuts from the sets of
// a front of the same problem. That front may be partial, or empty.
func Find(p *evaluator.Problem, front evaluator.Front, options Options) ([]evaluator.Node, error) {
	if p.Question().Hops > 0 {
		return nil, ErrHops
	}
	if options.Each == nil {
		options.Each = func(n int, do func(int)) {
			for i := range n {
				do(i)
			}
		}
	}
	g, order := newGraph(p)
	if g.nodes() == 0 {
		return order, nil
	}
	s := &search{graph: g, Options: options, rng: random.Source(options.Seed)}
	s.start(front)
	s.run()
	for _, v := range slices.Backward(s.best.sequence) {
		order = append(order, g.origin[v])
	}
	return order, nil
}

type search struct {
	*graph
	Options
	rng   random.Source
	front frontSets
	best  *forest
	work  int64 // in edge visits
}

func (s *search) offer(found ...*forest) {
	for _, f := range found {
		if f != nil && f.area <= s.best.area {
			s.best = f
		}
	}
}

func (s *search) stopped() bool {
	return s.Stop != nil && s.Stop() || s.TimeUsed != nil && s.TimeUsed() >= 1
}

// horizon returns about how much work the whole search does.
func (s *search) horizon() float64 {
	if s.TimeUsed != nil {
		return float64(s.work+1) / max(s.TimeUsed(), 1e-9)
	}
	size := float64(s.size())
	return max(leastPasses*size, min(usualWork, mostSweeps*float64(s.nodes())*size))
}

// done returns the share of the search that is over.
func (s *search) done() float64 {
	if s.stopped() {
		return 1
	}
	return float64(s.work) / s.horizon()
}

// roundWork is the work at which a round aims. Much less would leave the cores waiting for its serial steps.
func (s *search) roundWork() float64 {
	return max(roundWorkPasses*float64(s.size()), s.horizon()*roundShare)
}

// chained reorders a sequence so that a few sets of the front are removed in turn. It takes only a pass for each.
func (s *search) chained(sequence []node, front evaluator.Front) []node {
	links := min(chainedSets, len(front))
	for i := links; i > 0; i-- {
		set := front[i*len(front)/links-1].Removed
		inside := slices.DeleteFunc(slices.Clone(sequence), func(v node) bool { return !set.Has(s.origin[v]) })
		sequence = append(s.without(sequence, inside), inside...)
	}
	return sequence
}

// start takes the best of the order by degree and a chain of sets, which are there
// however short the time, and of two greedy orders. Then it goes through sets of the front,
// from the dearest to the cheapest, and puts each first if that lowers the area.
func (s *search) start(front evaluator.Front) {
	byDegree := identity(s.nodes())
	slices.SortFunc(byDegree, func(u, v node) int {
		return cmp.Or(cmp.Compare(float64(len(s.row(u)))*s.costs[v], float64(len(s.row(v)))*s.costs[u]), cmp.Compare(s.costs[v], s.costs[u]))
	})
	quick := make([]*forest, 2)
	s.Each(len(quick), func(i int) { quick[i] = s.schedule(s.chained(byDegree, front[:i*len(front)])) })
	s.best = quick[0]
	s.offer(quick[1])
	outlooks := []float64{1, s.weight()}
	s.offer(s.attempt(len(outlooks), func(t *task, i int) *forest {
		return t.schedule(s.graph, t.restored(s.graph, byDegree, noiseLow, outlooks[i]))
	})...)

	sets := make(frontSets, len(front))
	s.Each(len(sets), func(i int) {
		if !s.stopped() {
			sets[i] = newFrontSet(s.graph, front[i].Removed)
		}
	})
	if s.stopped() {
		return
	}
	slices.SortStableFunc(sets, func(a, b frontSet) int { return cmp.Compare(b.largest, a.largest) })
	s.front, sets = sets, sets.cutting(s.weight())

	for left := len(sets); left > 0 && !s.stopped(); {
		rounds := startShare * s.horizon() / (nestPasses * float64(s.size())) / leastTasks
		stride := 1 + int(float64(len(sets))/max(fewestStartRounds, rounds)/leastTasks)
		whole := part{graph: s.graph, sequence: s.best.sequence}
		s.offer(s.attempt(leastTasks, func(t *task, i int) *forest {
			return t.schedule(s.graph, t.first(whole, s.members(sets[max(0, left-(i+1)*stride)].removed)))
		})...)
		left -= leastTasks * stride
	}
}
