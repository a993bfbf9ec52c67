package actors

import (
	"context"
	"errors"
	"os"

	"github.com/rs/zerolog"
	"gonum.org/v1/gonum/graph"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes"
)

var errStalled = errors.New("the run stopped early: an actor panicked twice on a message that cannot be done without")

// Run searches for the front of a problem. When ctx ends, it returns the front
// so far, marked as interrupted, and no error. When a tracer fails, it returns
// the front so far and the error. The algorithm exact has no front so far: it
// returns the true one, or an error.
func Run(ctx context.Context, problem *evaluator.Problem, cfg config.Config, opts ...Option) (*Result, error) {
	cfg, err := cfg.Resolve(problem.Graph().Nodes(), problem.Graph().Edges())
	if err != nil {
		return nil, err
	}
	o := options{logger: zerolog.New(os.Stderr).With().Timestamp().Logger(), newRules: membranes.New}
	for _, opt := range opts {
		opt(&o)
	}
	if cfg.Algorithm.Direct() {
		return runDirect(ctx, problem, cfg, o)
	}
	if o.resumed != nil && !o.resumed.fits(problem, cfg) {
		return nil, errForeignState
	}
	if o.remote != nil && cfg.Schedule == config.Simulated {
		return nil, errSimulatedWorkers
	}
	s := newSystem(ctx, problem, cfg, o)
	defer s.halt(nil)
	defer s.stopRemote()
	watcher := newObserver(s)
	env := s.spawnEnvironment()
	watcher.watch()

	result := &Result{
		Front: s.gauges.front.Load().Front(), Problem: problem, Config: cfg,
		Elapsed: watcher.latest.Elapsed, Generations: watcher.latest.Generation, History: watcher.history,
		BreakupCost: watcher.latest.BreakupCost,
		Divisions:   s.gauges.divisions.Load(), Lost: s.gauges.lost.Load(),
		Crashes: s.gauges.crashes.Load(), Moves: s.gauges.moves.Load(),
	}
	result.Interrupted = ctx.Err() != nil && errors.Is(context.Cause(s.halted), context.Cause(ctx))
	if failure := s.failure.Load(); failure != nil {
		return result, *failure
	}
	if env.state != environmentEnded {
		return result, errStalled
	}
	return result, nil
}

// RunGraph is [Run] for a gonum graph. Removing the node with the ID id costs
// cost(id), or 1 if cost is nil. [Result.Nodes] names the nodes of a solution
// by those IDs, in decimal.
func RunGraph(ctx context.Context, g graph.Graph, cost func(id int64) float64, cfg config.Config, opts ...Option) (*Result, error) {
	problem, err := evaluator.ProblemFromGonum(g, cost)
	if err != nil {
		return nil, err
	}
	return Run(ctx, problem, cfg, opts...)
}

// spawnEnvironment makes or restores the population, and spawns the environment around it.
func (s *system) spawnEnvironment() *environment {
	s.rules = s.newRules(s.problem, s.cfg)
	env := &environment{index: s.rules.NewArchive(), prepared: -1, saving: saving{last: s.scheduler.now()}}
	if s.resumed != nil {
		s.restore(env, s.resumed)
	} else {
		s.withWorkspace(func(w *membranes.Workspace) {
			var candidates []membranes.Individual
			env.population, candidates = s.rules.Start(w)
			env.index.Select(candidates)
		})
		env.matching, env.pool = membranes.FirstMatching(len(env.population)), &pool{}
		// A start that was cut short is not repeatable, so lockstep saves nothing of it.
		env.saving.closed = s.lockstep && s.halted.Err() != nil
	}
	s.gauges.front.Store(new(env.index.Snapshot()))

	c, props := s.newCell(trace.Address{Role: trace.Environment}, env)
	s.environment = &c.self
	s.root.Spawn(props)
	s.tell(&start{})
	return env
}
