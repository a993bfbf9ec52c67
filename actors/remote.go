package actors

import (
	"context"
	"errors"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// Workers are processes on other machines that grow offspring for this run. Several
// goroutines call the methods, which must return at once.
type Workers interface {
	// Credit returns how many divisions the workers can hold now, including those that they
	// already hold. It is the window of credit-based flow control.
	Credit() int

	// Assign chooses the worker of a division, or returns -1 if none has credit left. The run
	// then calls grow, which returns an offspring whose objectives can be trusted, or fails
	// when the worker is lost or ctx ends.
	Assign(d *membranes.Division) (worker int, grow func(ctx context.Context) (*membranes.Offspring, error))

	// Pace tells the workers how much time the run has left, so that they can end their
	// offspring in time; see [membranes.Workspace.Hurry]. Until the first call, there is no
	// limit.
	Pace(left time.Duration)
}

// WithWorkers grows offspring on workers too, or, if only is set, on them alone
// while there are any. The default limit on divisions in flight grows by their credit.
func WithWorkers(w Workers, only bool) Option {
	return func(o *options) { o.remote, o.remoteOnly = w, only }
}

var errSimulatedWorkers = errors.New("a run on the virtual clock, such as the simulated schedule, cannot use workers")

const (
	// maxRecalls is how often workers may lose a division before it is grown on this machine.
	maxRecalls = 2

	// remoteGrace is how long a halted run still waits for the offspring on workers.
	remoteGrace = 200 * time.Millisecond
)

// limit returns the most divisions that may be in flight now.
func (p *pool) limit(c *actorCell) int {
	limit := c.cfg.InFlight
	if c.limitFollowsCredit {
		credit := c.remote.Credit()
		if c.remoteOnly && credit > 0 {
			limit = max(1, limit-c.cfg.Cores)
		}
		limit += credit
	}
	p.highestLimit = max(p.highestLimit, limit)
	return limit
}

// assignWaiting gives each waiting division to a free local core, or else to a worker. A
// division is left waiting only while another is on a worker. The end of that one makes
// the pool call assignWaiting again, so none waits for ever.
func (p *pool) assignWaiting(c *actorCell) {
	var count [ticketRemote + 1]int
	for i := range p.tickets {
		count[p.tickets[i].state]++
	}
	credit := c.remote.Credit()
	for i := range p.tickets {
		t := &p.tickets[i]
		switch {
		case t.state != ticketWaiting:
			continue
		case credit == 0 || t.recalls >= maxRecalls || !c.remoteOnly && count[ticketLocal] < c.cfg.Cores:
			p.spawnOffspring(c, t, ticketLocal)
		case count[ticketRemote] < credit:
			p.spawnOffspring(c, t, ticketRemote)
		case !c.remoteOnly && count[ticketLocal] == c.cfg.Cores:
			// One more offspring stands ready, so that the next free core does not idle.
			p.spawnOffspring(c, t, ticketLocal)
		default:
			continue
		}
		count[t.state]++
	}
}

// remoteOffspring is an offspring that leaves its heavy work to a worker.
type remoteOffspring struct {
	position
	grow     *grow
	reported bool
}

func (e *remoteOffspring) receive(c *actorCell, msg message) trace.Outcome {
	switch msg := msg.(type) {
	case *grow:
		e.grow = msg
		e.delegate(c)
	case *grown:
		e.reported = true
		report(c, e.grow, msg.offspring)
	case *recall:
		e.reported = true
		c.send(c.pool, msg)
		c.dissolve()
	}
	return ""
}

func (e *remoteOffspring) stopping(c *actorCell) {
	if !e.reported && c.crash == nil {
		c.send(c.pool, &recall{position: e.position, stopped: true})
		c.flush()
	}
}

func (e *remoteOffspring) delegate(c *actorCell) {
	at := e.position
	worker, grow := c.remote.Assign(e.grow.division)
	if worker < 0 {
		e.receive(c, &recall{position: at})
		return
	}
	t := task{began: c.scheduler.now(), slowdown: c.inForce().slowdown(c.self.home)}
	await := func(asked *tracedMessage) {
		c.scheduler.await(func() {
			var answer message = &recall{position: at}
			if o, err := grow(c.remoteCtx); err == nil {
				answer = &grown{at, o}
				c.prolong(t)
			}
			c.root.Send(c.self.pid, c.wrapAnswer(asked, answer))
		})
	}
	c.logEvent(&actorRef{address: trace.Address{Role: trace.Worker, Index: int64(worker)}}, &delegate{at, await})
}

// updateWorkers tells the workers the time that is left, and tells the pool when their
// credit has changed.
func (o *observer) updateWorkers() {
	if o.remote == nil || o.halted.Err() != nil {
		return
	}
	if o.cfg.Time > 0 && !o.lockstep {
		o.remote.Pace(time.Duration(o.deadline.Load()) - o.scheduler.now())
	}
	if now := o.remote.Credit(); now != o.credit {
		o.credit = now
		o.tellWhileRunning(&credit{})
	}
}

// cancelRemote asks the workers to return their offspring at once, and stops waiting for
// them after [remoteGrace].
func (o *observer) cancelRemote() {
	if o.remote != nil {
		o.remote.Pace(0)
		time.AfterFunc(remoteGrace, o.stopRemote)
	}
}
