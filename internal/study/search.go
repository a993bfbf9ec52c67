package study

import (
	"context"
	"time"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/study/serial"
)

const (
	historyMoments = 100
	reportEvery    = 100 * time.Millisecond
)

// search makes one run. Where messages would take most of its time and change
// nothing in its front, it leaves the actors out.
func search(ctx context.Context, p *evaluator.Problem, cfg config.Config, observe func(actors.Progress)) (*actors.Result, error) {
	cheap := cfg.Algorithm == config.MEA || cfg.Algorithm.Rival()
	undisturbed := !cfg.Disturbed() && !cfg.Virtual() && cfg.Topology.Shape == config.ByBounds
	if !cheap || !undisturbed || cfg.Schedule != config.Lockstep || cfg.Time > 0 || cfg.Cores > 1 {
		return actors.Run(ctx, p, cfg, actors.WithProgress(observe))
	}
	found := &actors.Result{Problem: p, Config: cfg}
	began, reported := time.Now(), time.Duration(0)
	found.Front = serial.Run(p, cfg, func(complete int, front []evaluator.Point) bool {
		found.Generations, found.Divisions, found.Elapsed = complete, int64(complete)*int64(cfg.PoolSize), time.Since(began)
		at := actors.Progress{Elapsed: found.Elapsed, Generation: complete, Fraction: float64(complete) / float64(cfg.Generations)}
		if complete%max(1, cfg.Generations/historyMoments) == 0 || complete == cfg.Generations {
			at.HV = p.HV(front)
			found.History = append(found.History, at)
		}
		if at.Elapsed-reported >= reportEvery {
			reported = at.Elapsed
			observe(at)
		}
		found.Interrupted = complete < cfg.Generations && ctx.Err() != nil
		return !found.Interrupted
	})
	return found, nil
}
