package actors

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"
	"time"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/order"
)

// Order runs [order.Find] on all cores. If the context has a deadline, the search
// uses the time until then. Otherwise it does a fixed amount of work, and its result
// repeats for a seed on any number of cores. A context that ends is no error: the
// result is then the best order so far.
func Order(ctx context.Context, p *evaluator.Problem, front evaluator.Front, seed uint64) ([]evaluator.Node, error) {
	options := order.Options{Seed: seed, Stop: func() bool { return ctx.Err() != nil }, Each: onAllCores}
	if deadline, ok := ctx.Deadline(); ok {
		began := time.Now()
		span := max(1, deadline.Sub(began))
		options.TimeUsed = func() float64 { return float64(time.Since(began)) / float64(span) }
	}
	return order.Find(p, front, options)
}

// onAllCores calls do with each number from 0 to n-1.
func onAllCores(n int, do func(i int)) {
	var next atomic.Int64
	var workers sync.WaitGroup
	for range min(n, runtime.GOMAXPROCS(0)) {
		workers.Go(func() {
			for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
				do(i)
			}
		})
	}
	workers.Wait()
}
