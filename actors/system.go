package actors

import (
	"context"
	"log/slog"
	"math"
	"runtime"
	"sync/atomic"
	"time"

	"github.com/asynkron/protoactor-go/actor"
	"github.com/rs/zerolog"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// system is what all actors of a run have in common. None of it is the
// algorithm's state, which the behaviours hold.
type system struct {
	options
	problem             *evaluator.Problem
	cfg                 config.Config
	rules               membranes.Rules
	faults              faults
	lockstep, simulated bool
	limitFollowsCredit  bool // the limit on divisions in flight grows with the workers' credit

	root       *actor.RootContext
	scheduler  scheduler
	workspaces chan *workspace

	// The addresses are set before the first message to any of them.
	environment, pool, archive *actorRef
	membranes                  []*actorRef

	halted   context.Context // ends when the search must stop
	halt     context.CancelCauseFunc
	failure  atomic.Pointer[error] // the tracer's first error
	deadline atomic.Int64          // the time limit, on the scheduler's clock

	remoteCtx  context.Context // ends when the offspring on workers are no longer awaited
	stopRemote context.CancelFunc

	_             [64]byte // keeps what is written often out of the cache lines that are only read
	gauges        gauges
	_             [64]byte
	lastMessageID atomic.Int64
}

// gauges are written by the actors for observers. No rule reads them.
type gauges struct {
	front                              atomic.Pointer[membranes.Snapshot]
	state                              atomic.Pointer[State] // the latest checkpoint, until the observer takes it
	generation, divisions, lost, moves atomic.Int64
	crashes, panics                    atomic.Int64
}

func newSystem(ctx context.Context, problem *evaluator.Problem, cfg config.Config, o options) *system {
	s := &system{
		options: o, problem: problem, cfg: cfg, faults: newFaults(cfg),
		lockstep: cfg.Schedule == config.Lockstep, simulated: cfg.Schedule == config.Simulated,
		workspaces: make(chan *workspace, cfg.Cores),
	}
	s.halted, s.halt = context.WithCancelCause(ctx)
	s.remoteCtx, s.stopRemote = context.WithCancel(context.Background())
	s.limitFollowsCredit = o.remote != nil && cfg.InFlight == defaultInFlight(problem, cfg)
	var elapsed time.Duration
	if o.resumed != nil {
		elapsed = o.resumed.Elapsed
	}
	switch {
	case o.customScheduler != nil:
		s.scheduler = o.customScheduler
	case s.simulated:
		s.scheduler = newSimulatedScheduler(cfg.Seed, cfg.Cores)
		s.scheduler.spend(elapsed)
	default:
		s.scheduler = newRealtimeScheduler(cfg.Cores, elapsed)
	}
	s.deadline.Store(math.MaxInt64)
	if cfg.Time > 0 {
		s.deadline.Store(int64(cfg.Time))
	}

	protoactor := actor.NewActorSystem(
		actor.WithLoggerFactory(func(*actor.ActorSystem) *slog.Logger {
			return slog.New(zerolog.NewSlogHandler(o.logger.Level(max(o.logger.GetLevel(), zerolog.WarnLevel))))
		}),
		// Its log of dead letters would otherwise leave a goroutine asleep for a second.
		actor.WithDeadLetterThrottleInterval(time.Nanosecond),
	)
	protoactor.EventStream.Subscribe(func(event any) {
		if dead, ok := event.(*actor.DeadLetterEvent); ok {
			traced, _ := dead.Message.(*tracedMessage)
			s.logLoss(traced, trace.Dead)
		}
	})
	s.root = protoactor.Root
	return s
}

func defaultInFlight(problem *evaluator.Problem, cfg config.Config) int {
	cfg.InFlight = 0
	cfg, _ = cfg.Resolve(problem.Graph().Nodes(), problem.Graph().Edges()) // It was valid with the given limit.
	return cfg.InFlight
}

// newCell returns an actor that is yet to be spawned, with the props that spawn it.
func (s *system) newCell(address trace.Address, b behaviour) (*actorCell, *actor.Props) {
	c := &actorCell{system: s, self: actorRef{address: address}, behaviour: b}
	c.mailbox.owner = c
	_, c.heavy = b.(offspring)
	props := actor.PropsFromProducer(func() actor.Actor { return c },
		actor.WithDispatcher(s.scheduler.dispatcher(c.heavy)),
		actor.WithMailbox(func() actor.Mailbox { return &c.mailbox }),
		actor.WithOnInit(func(ctx actor.Context) { c.ctx, c.self.pid = ctx, ctx.Self() }))
	if s.tracer != nil {
		c.recorder = new(recorder)
	}
	return c, props
}

// tellWhileRunning is [system.tell] for the time while the actors run. It posts from
// inside the scheduler. A mailbox that is posted to from outside has, for a moment, mail
// but no turn, and the run could be taken for quiescent just then.
func (s *system) tellWhileRunning(msg message) {
	s.scheduler.after(0, func() { s.tell(msg) })
}

// tell sends the environment a message from outside.
func (s *system) tell(msg message) {
	var mail any = msg
	if s.tracer != nil {
		mail = &tracedMessage{
			msg: msg, from: &actorRef{}, to: s.environment, id: s.lastMessageID.Add(1), sent: s.scheduler.now(),
			basis: s.gauges.divisions.Load(), generation: int32(s.gauges.generation.Load()),
		}
	}
	s.root.Send(s.environment.pid, mail)
}

// expired reports whether a simulated run's time is over. In real time, the
// caller of [Run] watches the clock.
func (s *system) expired() bool {
	return s.simulated && int64(s.scheduler.now()) >= s.deadline.Load()
}

// workspace is one core's scratch memory, lent to one task at a time.
type workspace struct {
	membranes.Workspace
	system *system
	began  time.Duration
}

func (s *system) withWorkspace(task func(*membranes.Workspace)) {
	var w *workspace
	select {
	case w = <-s.workspaces:
	default:
		w = &workspace{system: s}
		w.Hurry = w.timeUsed
	}
	w.began = s.scheduler.now()
	task(&w.Workspace)
	s.workspaces <- w // A panic skips this, since it may have left the workspace inconsistent.
}

// timeUsed returns the share that a task has used of the time that the run had left when
// the task began. It is the [membranes.Workspace.Hurry] of every local task.
func (w *workspace) timeUsed(work int64) float64 {
	s := w.system
	if s.halted.Err() != nil {
		return 1
	}
	used := workTime(work)
	if !s.simulated {
		runtime.Gosched() // This lets due messages and timers through while every core is busy.
		used = s.scheduler.now() - w.began
	}
	if s.cfg.Time == 0 || s.lockstep { // The clock must not change a repeatable result.
		return 0
	}
	return float64(used) / float64(max(1, time.Duration(s.deadline.Load())-w.began))
}
