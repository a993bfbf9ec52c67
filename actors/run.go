package actors

import (
	"context"
	"errors"
	"fmt"
	"os"
	"time"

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
	cfg, err := membranes.Resolve(problem, cfg)
	if err != nil {
		return nil, err
	}
	o := options{logger: zerolog.New(os.Stderr).With().Timestamp().Logger()}
	for _, opt := range opts {
		opt(&o)
	}
	if err := o.check(cfg); err != nil {
		return nil, err
	}
	if cfg.Algorithm.Direct() {
		return runDirect(ctx, problem, cfg, o)
	}
	if o.resumed != nil && !o.resumed.fits(problem, cfg) {
		return nil, errForeignState
	}
	s := newSystem(ctx, problem, cfg, o)
	defer s.halt(nil)
	defer s.stopRemote()
	observer := newObserver(s)
	defer observer.stop()
	env, err := s.spawnEnvironment()
	if err != nil {
		return nil, err
	}
	observer.watch()

	result := &Result{
		Front: s.gauges.front.Load().Front(), Problem: problem, Config: cfg,
		Elapsed: observer.latest.Elapsed, Generations: observer.latest.Generation, History: observer.history.moments,
		BreakupCost: observer.latest.BreakupCost, Milestones: observer.history.milestones,
		Divisions: s.gauges.divisions.Load(), Lost: s.gauges.lost.Load(),
		Crashes: s.gauges.crashes.Load(), Moves: s.gauges.moves.Load(), Counts: s.gauges.counts(),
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

// check refuses options that cannot go together.
func (o *options) check(cfg config.Config) error {
	switch {
	case cfg.Algorithm.Direct() && (o.newRules != nil || o.network != nil):
		return fmt.Errorf("%s has no membranes, so it can use neither rules nor a model of delay and loss", cfg.Algorithm)
	case cfg.Algorithm.Direct() || o.remote == nil:
	case cfg.Virtual():
		return errSimulatedWorkers
	case o.newRules != nil:
		return errors.New("workers have only the built-in rules, so a run with rules of its own cannot use them")
	}
	return nil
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
func (s *system) spawnEnvironment() (*environment, error) {
	if s.newRules == nil {
		s.newRules = membranes.New
	}
	s.rules = s.newRules(s.problem, s.cfg)
	env := &environment{index: s.rules.NewArchive(), prepared: -1, saving: saving{last: s.scheduler.now()}}
	if s.resumed != nil {
		s.restore(env, s.resumed)
	} else {
		// The start takes no time on the virtual clock.
		s.withWorkspace(task{began: s.scheduler.now(), slowdown: 1, spent: func(time.Duration) {}}, func(w *membranes.Workspace) {
			var candidates []membranes.Individual
			env.population, candidates = s.rules.Start(w)
			env.index.Select(candidates)
		})
		if len(env.population) != s.cfg.Membranes || len(env.index.Points()) == 0 {
			return nil, fmt.Errorf("the rules start with %d membranes and %d archived solutions; the run needs %d and at least 1",
				len(env.population), len(env.index.Points()), s.cfg.Membranes)
		}
		env.matching, env.pool = membranes.FirstMatchingOf(s.cfg), &pool{}
		// A start that was cut short is not repeatable, so lockstep saves nothing of it.
		env.saving.closed = s.lockstep && s.halted.Err() != nil
	}
	s.gauges.front.Store(new(env.index.Snapshot()))

	c, props := s.newCell(trace.Address{Role: trace.Environment}, env)
	s.environment = &c.self
	s.root.Spawn(props)
	s.tell(&start{})
	return env, nil
}
