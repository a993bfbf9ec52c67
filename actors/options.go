package actors

import (
	"time"

	"github.com/rs/zerolog"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// Option attaches an observer, checkpoints or workers to a run.
type Option func(*options)

type options struct {
	progress func(Progress)
	overhead func(Progress) time.Duration
	logger   zerolog.Logger
	tracer   Tracer

	// Only tests change these two.
	newRules        func(*evaluator.Problem, config.Config) membranes.Rules
	customScheduler scheduler

	keep      func(*State)
	saveEvery time.Duration
	resumed   *State

	remote     Workers
	remoteOnly bool
}

// Tracer receives every message of a run. [trace.Writer] is one.
type Tracer interface {
	// Log is called from several goroutines, and the run waits for it. It must
	// not keep the record. An error ends the run, which returns that error
	// along with the front so far.
	Log(*trace.Record) error
}

// WithProgress calls observe with the first front, about ten times a second
// after that, and at the end. The calls come from the goroutine that called [Run].
func WithProgress(observe func(Progress)) Option {
	return func(o *options) { o.progress = observe }
}

// WithOverhead counts the caller's own work against the time limit. The search
// ends when its time and the estimate, say of loading the graph and of saving
// a front of the current size, add up to the limit.
func WithOverhead(estimate func(Progress) time.Duration) Option {
	return func(o *options) { o.overhead = estimate }
}

// WithLogger sets where panics in actors are logged, with their stacks. The
// default is standard error.
func WithLogger(logger zerolog.Logger) Option {
	return func(o *options) { o.logger = logger }
}

// WithTracer passes every message to t.
func WithTracer(t Tracer) Option {
	return func(o *options) { o.tracer = t }
}
