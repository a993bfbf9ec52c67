package actors

import (
	"context"
	"log/slog"
	"math"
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
	problem            *evaluator.Problem
	cfg                config.Config
	rules              membranes.Rules
	contacts           *membranes.Contacts
	upperBounds        *membranes.UpperBounds
	faults             faults
	lockstep, virtual  bool
	recorded           bool // there is a tracer or a watcher
	sets               bool // one of them wants decision variables
	limitFollowsCredit bool // the limit on divisions in flight grows with the workers' credit

	root       *actor.RootContext
	scheduler  scheduler
	workspaces chan *workspace

	// The addresses are set before the first message to any of them.
	environment, pool, archive *actorRef
	membranes                  []*actorRef

	halted   context.Context // ends when the search must stop
	halt     context.CancelCauseFunc
	failure  atomic.Pointer[error] // the first error of the tracer or the network
	deadline atomic.Int64          // the time limit, on the scheduler's clock

	remoteCtx  context.Context // ends when the offspring on workers are no longer awaited
	stopRemote context.CancelFunc

	_             [64]byte // keeps what is written often out of the cache lines that are only read
	gauges        gauges
	_             [64]byte
	lastMessageID atomic.Int64

	scenario      scenario
	networkDelays movingMean
	lastArrival   atomic.Int64 // under lockstep, when the latest delayed Fuse or Select is due
}

// gauges are written by the actors for observers. No rule reads them.
type gauges struct {
	front                              atomic.Pointer[membranes.Snapshot]
	state                              atomic.Pointer[State] // the latest checkpoint, until the observer takes it
	generation, divisions, lost, moves atomic.Int64
	crashes, panics                    atomic.Int64
	finished                           atomic.Int64 // divisions, abandoned ones included

	adoptions, admissions, cytolyses, dropped, abandoned atomic.Int64

	_        [64]byte
	messages atomic.Int64
}

func (g *gauges) counts() Counts {
	return Counts{
		Adoptions: g.adoptions.Load(), Admissions: g.admissions.Load(), Cytolyses: g.cytolyses.Load(),
		Messages: g.messages.Load(), Dropped: g.dropped.Load(), Abandoned: g.abandoned.Load(),
	}
}

func (g *gauges) setCounts(c Counts) {
	g.adoptions.Store(c.Adoptions)
	g.admissions.Store(c.Admissions)
	g.cytolyses.Store(c.Cytolyses)
	g.messages.Store(c.Messages)
	g.dropped.Store(c.Dropped)
	g.abandoned.Store(c.Abandoned)
}

func newSystem(ctx context.Context, problem *evaluator.Problem, cfg config.Config, o options) *system {
	s := &system{
		options: o, problem: problem, cfg: cfg, faults: newFaults(cfg, o.network),
		contacts: membranes.NewContacts(problem, cfg), upperBounds: membranes.NewUpperBounds(problem, cfg),
		recorded: o.tracer != nil || o.watcher != nil, sets: o.wantSets(),
		lockstep: cfg.Schedule == config.Lockstep, virtual: cfg.Virtual(),
		workspaces: make(chan *workspace, cfg.Cores),
	}
	s.scenario.phases = make([]phase, len(cfg.Scenario))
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
	case s.virtual:
		s.scheduler = newSimulatedScheduler(cfg.Seed, cfg.Cores, cfg.Dispatch)
		s.scheduler.spend(elapsed)
	default:
		s.scheduler = newRealtimeScheduler(cfg.Cores, cfg.Dispatch, elapsed)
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
			s.logLoss(traced, trace.Dead, "")
		}
	})
	s.root = protoactor.Root
	return s
}

func defaultInFlight(problem *evaluator.Problem, cfg config.Config) int {
	cfg.InFlight = 0
	cfg, _ = membranes.Resolve(problem, cfg) // It was valid with the given limit.
	return cfg.InFlight
}

// newCell returns an actor that is yet to be spawned, with the props that spawn it.
func (s *system) newCell(address trace.Address, b behaviour) (*actorCell, *actor.Props) {
	c := &actorCell{system: s, self: actorRef{address: address, home: noMembrane}, behaviour: b}
	c.mailbox.owner = c
	_, c.heavy = b.(*offspring)
	props := actor.PropsFromProducer(func() actor.Actor { return c },
		actor.WithDispatcher(s.scheduler.dispatcher(c.heavy)),
		actor.WithMailbox(func() actor.Mailbox { return &c.mailbox }),
		actor.WithOnInit(func(ctx actor.Context) { c.ctx, c.self.pid = ctx, ctx.Self() }))
	if s.recorded && !c.heavy { // An offspring gets its recorder in [actorCell.spawn].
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
	s.gauges.messages.Add(1)
	if s.recorded {
		mail = &tracedMessage{
			msg: msg, from: &actorRef{}, to: s.environment, id: s.lastMessageID.Add(1), sent: s.scheduler.now(),
			basis: s.gauges.divisions.Load(), generation: int32(s.gauges.generation.Load()), followed: true,
		}
	}
	s.root.Send(s.environment.pid, mail)
}

// expired reports whether the time is over on the virtual clock. In real time, the
// caller of [Run] watches the clock.
func (s *system) expired() bool {
	return s.virtual && int64(s.scheduler.now()) >= s.deadline.Load()
}

// fail ends the run, which returns the first such error along with its front.
func (s *system) fail(err error) {
	s.failure.CompareAndSwap(nil, &err)
	s.halt(err)
}
