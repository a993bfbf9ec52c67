package actors

import (
	"slices"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// poolState says whether the pool still begins divisions. It only moves forward.
type poolState uint8

const (
	// poolRunning means that the pool begins divisions as far as its limits allow.
	poolRunning poolState = iota

	// poolDraining means that the run is to end. The pool begins no division, and
	// waits only for the offspring that are already growing.
	poolDraining

	// poolDrained means that the pool has sent Drained to the environment.
	poolDrained
)

// pool is the membrane inherited pool. It tells its members to divide, keeps
// the divisions in flight within the limit, notices lost ones, and supervises
// the offspring.
type pool struct {
	ledger
	inherited membranes.Pool
	held      []membranes.Outcome // of the lockstep generation under way
}

// ledger is the pool's account of the run: all of its state but what it has learnt.
type ledger struct {
	state     poolState
	members   []int             // those of the latest renewal; the slice never changes
	standings []evaluator.Point // by bound, for the divisions
	tickets   []ticket

	numbered        int64 // the last division number given out
	begun, finished int64 // counts of divisions, PoolSize of which make a generation
	buds            int64 // the count of accepted Buds
	until           int   // generations that the environment has allowed
	highestLimit    int   // the highest limit on divisions in flight so far
	timerSet        bool  // a Timeout is on its way
	hopeless        bool  // a division has been abandoned since the latest Bud
}

func (l *ledger) clone() *ledger {
	c := *l
	c.tickets = slices.Clone(l.tickets)
	return &c
}

func (p *pool) receive(c *actorCell, msg message) (outcome trace.Outcome) {
	switch msg := msg.(type) {
	case *bud:
		i := p.find(msg.number)
		if i < 0 || p.tickets[i].state != ticketGathering {
			return trace.Refused
		}
		t := &p.tickets[i]
		t.state, t.bud, t.membrane = ticketWaiting, msg, msg.division.Membrane
		p.buds, p.hopeless = p.buds+1, false
		if c.remote == nil {
			p.spawnOffspring(c, t, ticketLocal)
		}
	case *recall:
		outcome = p.retryRecalled(c, msg)
	case *divided:
		if i := p.find(msg.number); i >= 0 {
			c.gauges.divisions.Add(1)
			c.gauges.moves.Add(msg.offspring.Moves)
			p.observe(c, &p.tickets[i], msg.offspring)
			p.finishDivision(c, i)
		}
	case *timeout:
		p.timerSet = p.timerSet && msg.afterCrash
		outcome = p.retry(c, msg.afterCrash)
	case *renew:
		if p.standings = msg.standings; msg.census != nil {
			c.rules.Renew(&p.inherited, *msg.census)
			p.members = slices.Clone(p.inherited.Members)
		}
	case *step:
		p.until = msg.until
	case *save:
		c.send(c.environment, &saved{draft: msg.draft, pool: p.inherited.Memory(), numbered: p.numbered})
	case *restarted:
		// Each offspring that the restart stopped has reported, and the timer finds the
		// division of a Bud that an injected crash lost.
		if msg.afterPanic {
			p.retry(c, true)
		}
	case *finish:
		p.drain()
	}
	p.advance(c)
	p.deposit(c)
	return outcome
}

func (p *pool) drain() {
	if p.state == poolRunning {
		p.state = poolDraining
	}
}

// advance begins as many divisions as are allowed, or reports that none is left.
func (p *pool) advance(c *actorCell) {
	if c.expired() {
		p.drain()
	}
	if p.state != poolRunning {
		p.tickets = slices.DeleteFunc(p.tickets, func(t ticket) bool { return !t.growing() })
		if len(p.tickets) == 0 && p.state == poolDraining {
			p.state = poolDrained
			c.send(c.environment, &drained{})
		}
		return
	}
	if c.remote != nil {
		p.assignWaiting(c)
	}
	size, limit := int64(c.cfg.PoolSize), p.limit(c)
	for len(p.tickets) < limit && p.begun/size < int64(p.until) {
		at := position{generation: int(p.begun / size), slot: int(p.begun % size)}
		p.tickets = append(p.tickets, ticket{position: at, membrane: p.members[at.slot]})
		p.begun++
		t := &p.tickets[len(p.tickets)-1]
		p.number(c, t)
		p.attempt(c, t)
	}
	p.ensureTimer(c)
}

// number gives a division the next number.
func (p *pool) number(c *actorCell, t *ticket) {
	p.numbered++
	t.number, t.followed = p.numbered, c.watcher != nil && c.watcher.Follows(p.numbered)
}

// observe tells the inherited pool what a division gained. That pool keeps only so many
// outcomes, so under lockstep they are held back, and passed on in the order of their draws.
func (p *pool) observe(c *actorCell, t *ticket, o *membranes.Offspring) {
	if o.Kind == membranes.NoKind {
		return
	}
	outcome := membranes.Outcome{Generation: t.generation, Draw: t.slot, Membrane: t.membrane, Kind: o.Kind, Gain: o.Gain, Work: o.Work}
	if c.lockstep {
		p.held = append(p.held, outcome)
	} else {
		p.inherited.Observe(outcome)
	}
}

func (p *pool) observeHeld() {
	slices.SortFunc(p.held, func(a, b membranes.Outcome) int { return a.Draw - b.Draw })
	for _, outcome := range p.held {
		p.inherited.Observe(outcome)
	}
	p.held = p.held[:0]
}

// spawnOffspring starts the offspring of a waiting division, as [ticketLocal] or
// [ticketRemote].
func (p *pool) spawnOffspring(c *actorCell, t *ticket, where ticketState) {
	var child behaviour = &offspring{position: t.position}
	if where == ticketRemote {
		child = &remoteOffspring{position: t.position}
	}
	c.send(c.spawn(trace.Offspring, t.number, child, &spawned{position: t.position, home: t.membrane}), (*grow)(t.bud))
	t.state, t.bud = where, nil
}

// finishDivision removes a ticket, and tells the environment if that completes a
// generation.
func (p *pool) finishDivision(c *actorCell, i int) {
	p.tickets = slices.Delete(p.tickets, i, i+1)
	p.finished++
	c.gauges.finished.Store(p.finished)
	if size := int64(c.cfg.PoolSize); p.finished%size == 0 {
		p.observeHeld()
		c.send(c.environment, &generation{int(p.finished / size)})
	}
}

func (p *pool) find(number int64) int {
	return slices.IndexFunc(p.tickets, func(t ticket) bool { return t.number == number })
}
