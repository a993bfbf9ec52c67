package actors

import (
	"time"

	"github.com/rs/zerolog"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// Option attaches an observer, checkpoints, workers or a model of the caller's to a run.
type Option func(*options)

type options struct {
	progress func(Progress)
	overhead func(Progress) time.Duration
	logger   zerolog.Logger
	tracer   Tracer
	watcher  Watcher

	newRules func(*evaluator.Problem, config.Config) membranes.Rules // nil for those of the algorithm
	network  Network

	customScheduler scheduler // Only tests set this.

	keep      func(*State)
	saveEvery time.Duration
	resumed   *State

	remote     Workers
	remoteOnly bool
}

// Tracer receives every message of a run. [trace.Writer] is one. If it also has a method
// TracesSets() bool that returns true, the records carry decision variables.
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

// WithRules runs the caller's rules in the place of the algorithm's. The run calls newRules
// once, with the resolved configuration, whose algorithm still sets the defaults and the
// [membranes.Agenda]. Rules that embed those of [membranes.New] need only the methods that
// they change. Workers cannot be used, since they have only the built-in rules.
func WithRules(newRules func(*evaluator.Problem, config.Config) membranes.Rules) Option {
	return func(o *options) { o.newRules = newRules }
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

// Watcher receives a sample of a run's messages, for a live view. The messages outside
// the sample cost almost nothing. Several goroutines call the methods, which must return
// at once. Like a [Tracer], a Watcher may have a method TracesSets.
type Watcher interface {
	// Follows reports whether the messages of a division, which begins now, are in the
	// sample. Division 0 stands for one round of Survey, Commit or Save.
	Follows(division int64) bool

	// Show is given the sample, and also every record that changes what a membrane or the
	// archive holds. Outside the sample, such a record may lack its cause and its time of
	// sending. Show must not keep the record.
	Show(*trace.Record)
}

// WithWatcher passes a sample of the messages to w. It changes neither the result nor
// the log of a repeatable run.
func WithWatcher(w Watcher) Option {
	return func(o *options) { o.watcher = w }
}

func (o *options) wantSets() bool {
	type setTracer interface{ TracesSets() bool }
	if t, ok := o.tracer.(setTracer); ok && t.TracesSets() {
		return true
	}
	w, ok := o.watcher.(setTracer)
	return ok && w.TracesSets()
}
