package actors

import (
	"context"
	"fmt"
	"time"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// runDirect is [Run] for an algorithm that has no membranes, and so sends no messages.
func runDirect(ctx context.Context, problem *evaluator.Problem, cfg config.Config, o options) (*Result, error) {
	began := time.Now()
	var at Progress
	meter := newFrontMeter(problem, cfg)
	meter.measurePoints(&at, []evaluator.Point{{Pairs: problem.IntactPairs()}})
	history := []Progress{at}
	report := func() {
		if o.progress != nil {
			o.progress(at)
		}
	}
	report()
	stopped := false
	front, err := membranes.Direct(problem, cfg, func(done float64) bool {
		now := time.Since(began)
		limit := cfg.Time
		if o.overhead != nil && limit > 0 {
			limit -= o.overhead(at)
		}
		if now-at.Elapsed >= observeEvery {
			at.Elapsed, at.Fraction = now, max(at.Fraction, done)
			report()
		}
		stopped = stopped || ctx.Err() != nil || cfg.Time > 0 && now >= limit
		return !stopped
	})
	switch {
	case err == nil:
	case !stopped:
		return nil, err
	case ctx.Err() != nil:
		return nil, ctx.Err()
	default:
		return nil, fmt.Errorf("%s needs more than the time of %v, and has no front before it ends", cfg.Algorithm, cfg.Time)
	}
	at = Progress{Elapsed: time.Since(began), Fraction: 1}
	meter.measure(&at, front)
	report()
	return &Result{
		Front: front, Problem: problem, Config: cfg, Interrupted: stopped && ctx.Err() != nil,
		Elapsed: at.Elapsed, History: append(history, at), BreakupCost: at.BreakupCost,
	}, nil
}
