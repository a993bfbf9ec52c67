package order

import (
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
