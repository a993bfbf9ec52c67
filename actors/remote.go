package actors

import (
	"context"
	"errors"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// Workers grow offspring on other machines. Several goroutines call the
// methods, which must return at once.
type Workers interface {
	// Credit returns how many divisions they can hold now, those that they hold included.
	Credit() int

	// Assign chooses the worker of a division, or -1 if none has credit left.
	// The run then calls grow, which returns the true offspring, or fails when
	// the worker is lost or ctx ends.
	Assign(d *membranes.Division) (worker int, grow func(ctx context.Context) (*membranes.Offspring, error))

	// Pace says how much time is left, for [membranes.Workspace.Hurry]. Until
	// the first call, there is no limit.
	Pace(left time.Duration)
}

// WithWorkers grows offspring on workers too, or, if only is set, on them alone
// while there are any. The default limit on divisions in flight grows by their credit.
func WithWorkers(w Workers, only bool) Option {
	return func(o *options) { o.remote, o.remoteOnly = w, only }
}

var errSimulatedWorkers = errors.New("the simulated schedule runs on one thread, and cannot use workers")

const (
	// maxRecalls is how often workers may lose a division before it is grown at home.
	maxRecalls = 2

	// homecoming is how long a halted run waits for the offspring that are away.
	homecoming = 200 * time.Millisecond
)

// site is where a division grows.
type site uint8

const (
	nowhere site = iota
	home
	away
)

// limit returns the most divisions that may be in flight now.
func (p *pool) limit(c *cell) int {
	limit := c.cfg.InFlight
	if c.elastic {
		credit := c.remote.Credit()
		if c.remoteOnly && credit > 0 {
			limit = max(1, limit-c.cfg.Cores)
		}
		limit += credit
	}
	p.widest = max(p.widest, limit)
	return limit
}

// place gives each waiting division to a free core here, or else to a worker. One
// goes on waiting only while another is away, whose end brings the pool here again.
func (p *pool) place(c *cell) {
	var at [away + 1]int
	for i := range p.tickets {
		at[p.tickets[i].site]++
	}
	credit := c.remote.Credit()
	for i := range p.tickets {
		switch t := &p.tickets[i]; {
		case t.waiting == nil:
		case credit == 0 || t.recalls >= maxRecalls || !c.remoteOnly && at[home] < c.cfg.Cores:
			p.sprout(c, t, home)
			at[home]++
		case at[away] < credit:
			p.sprout(c, t, away)
			at[away]++
		case !c.remoteOnly && at[home] == c.cfg.Cores: // ready for the next core that is free
			p.sprout(c, t, home)
			at[home]++
		}
	}
}

// recall begins a division again that a worker did not finish.
func (p *pool) recall(c *cell, number int64) trace.Outcome {
	i := p.find(number)
	if i < 0 {
		return trace.Refused
	}
	t := &p.tickets[i]
	if p.renumber(t); p.finishing {
		return ""
	}
	c.gauges.lost.Add(1)
	t.recalls++
	t.attempts--
	p.attempt(c, t)
	return trace.Replaced
}

// envoy is an offspring that leaves its heavy work to a worker.
type envoy struct{ grow *grow }

func (e *envoy) receive(c *cell, msg message) trace.Outcome {
	switch msg := msg.(type) {
	case *grow:
		e.grow = msg
		e.delegate(c)
	case *grown:
		report(c, e.grow, msg.offspring)
	case *recall:
		c.send(c.pool, msg)
		c.dissolve()
	}
	return ""
}

func (e *envoy) delegate(c *cell) {
	at := e.grow.place
	worker, grow := c.remote.Assign(e.grow.division)
	if worker < 0 {
		e.receive(c, &recall{at})
		return
	}
	c.note(&peer{address: trace.Address{Role: trace.Worker, Index: int64(worker)}}, &delegate{at})
	c.scheduler.await(func() {
		var answer message = &recall{at}
		if o, err := grow(c.abandoned); err == nil {
			answer = &grown{at, o}
		}
		// Among the light actors, this cannot overlap a turn of the envoy's.
		c.scheduler.handOver(func() { c.root.Send(c.self.pid, c.journal.answer(c, answer)) })
	})
}

// steer tells the workers the time that is left, and the pool when their credit has changed.
func (o *observer) steer() {
	if o.remote == nil || o.halted.Err() != nil {
		return
	}
	if o.cfg.Time > 0 && !o.lockstep {
		o.remote.Pace(time.Duration(o.deadline.Load()) - o.scheduler.now())
	}
	if now := o.remote.Credit(); now != o.credit {
		o.credit = now
		o.interject(&credit{})
	}
}

// callHome ends the work of the offspring that are away.
func (o *observer) callHome() {
	if o.remote != nil {
		o.remote.Pace(0)
		time.AfterFunc(homecoming, o.abandon)
	}
}
