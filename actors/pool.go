package actors

import (
	"slices"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// maxAttempts is how often a division is begun before the pool gives it up and counts it
// as finished. Because of this limit, a run ends whatever the faults.
const maxAttempts = 32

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
	state     poolState
	inherited membranes.Pool
	standings []evaluator.Point // by bound, for the divisions
	tickets   []ticket
	held      []membranes.Outcome // of the lockstep generation under way

	numbered        int64 // the last division number given out
	begun, finished int64 // counts of divisions, PoolSize of which make a generation
	until           int   // generations that the environment has allowed
	highestLimit    int   // the highest limit on divisions in flight so far
	timerSet        bool  // a Timeout is on its way
}

func (p *pool) receive(c *actorCell, msg message) (outcome trace.Outcome) {
	switch msg := msg.(type) {
	case *bud:
		i := p.find(msg.number)
		if i < 0 || p.tickets[i].state != ticketGathering {
			return trace.Refused
		}
		t := &p.tickets[i]
		t.state, t.bud = ticketWaiting, msg
		if c.remote == nil {
			p.spawnOffspring(c, t, ticketLocal)
		}
	case *recall:
		outcome = p.retryRecalled(c, msg.number)
	case *divided:
		c.gauges.moves.Add(msg.offspring.Moves)
		if i := p.find(msg.number); i >= 0 {
			c.gauges.divisions.Add(1)
			p.observe(c, &p.tickets[i], msg.offspring)
			p.finishDivision(c, i)
		}
	case *timeout:
		p.timerSet = p.timerSet && msg.afterCrash
		lost := func(t *ticket) bool {
			return t.state == ticketGathering && (msg.afterCrash || t.due <= c.scheduler.now())
		}
		if p.retry(c, lost) {
			outcome = trace.Replaced
		}
	case *renew:
		if p.standings = msg.standings; msg.census != nil {
			c.rules.Renew(&p.inherited, *msg.census)
		}
	case *step:
		p.until = msg.until
	case *save:
		c.send(c.environment, &saved{draft: msg.draft, pool: p.inherited.Memory(), numbered: p.numbered})
	case *restarted:
		p.afterRestart(c)
	case *finish:
		p.drain()
	}
	p.advance(c)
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
		at := position{number: p.numbered + 1, generation: int(p.begun / size), slot: int(p.begun % size)}
		p.tickets = append(p.tickets, ticket{position: at, membrane: p.inherited.Members[at.slot]})
		p.numbered++
		p.begun++
		p.attempt(c, &p.tickets[len(p.tickets)-1])
	}
	p.ensureTimer(c)
}

// attempt tells the membrane of a ticket to divide, for the first time or again.
func (p *pool) attempt(c *actorCell, t *ticket) {
	t.attempts++
	if c.faults.lossy() {
		t.due = c.scheduler.now() + c.faults.budTimeout()
	}
	msg := &divide{position: t.position, standings: p.standings, highestLimit: p.highestLimit}
	if preferences := p.inherited.Preferences(t.membrane); preferences != (membranes.Preferences{}) {
		msg.preferences = new(preferences)
	}
	c.send(c.membranes[t.membrane], msg)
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
	var child behaviour = offspring{}
	if where == ticketRemote {
		child = &remoteOffspring{}
	}
	c.send(c.spawn(trace.Offspring, t.number, child, &spawned{position: t.position}), (*grow)(t.bud))
	t.state, t.bud = where, nil
}

// ensureTimer keeps one timer set, for the first division that can be overdue. Without
// injected faults no timer is needed: only a panic can then lose a division, and the
// supervisor tells the pool of that.
func (p *pool) ensureTimer(c *actorCell) {
	if p.timerSet || !c.faults.lossy() {
		return
	}
	var first time.Duration
	for _, t := range p.tickets {
		if t.state == ticketGathering && (!p.timerSet || t.due < first) {
			p.timerSet, first = true, t.due
		}
	}
	if p.timerSet {
		c.setTimer(first - c.scheduler.now())
	}
}

// retry begins the lost divisions again, and reports whether there were any. A late Bud of
// an earlier attempt still counts, so a timeout that comes too early wastes no work.
func (p *pool) retry(c *actorCell, lost func(*ticket) bool) (found bool) {
	for i := len(p.tickets) - 1; i >= 0 && p.state == poolRunning; i-- {
		t := &p.tickets[i]
		if !lost(t) {
			continue
		}
		found = true
		c.gauges.lost.Add(1)
		if t.attempts < maxAttempts {
			p.attempt(c, t)
		} else {
			p.finishDivision(c, i)
		}
	}
	return found
}

// finishDivision removes a ticket, and tells the environment if that completes a
// generation.
func (p *pool) finishDivision(c *actorCell, i int) {
	p.tickets = slices.Delete(p.tickets, i, i+1)
	p.finished++
	if size := int64(c.cfg.PoolSize); p.finished%size == 0 {
		p.observeHeld()
		c.send(c.environment, &generation{int(p.finished / size)})
	}
}

// dropDivision gives up the division of an offspring that panicked. It is not tried again,
// because the same parents and random numbers would cause the same panic.
func (p *pool) dropDivision(c *actorCell, number int64) {
	if i := p.find(number); i >= 0 {
		c.gauges.lost.Add(1)
		p.finishDivision(c, i)
		p.advance(c)
	}
}

// afterRestart begins every division again: the restart stopped the offspring, and the
// message that caused it is lost.
func (p *pool) afterRestart(c *actorCell) {
	for i := range p.tickets {
		if t := &p.tickets[i]; t.state != ticketGathering {
			p.renumber(t)
		}
	}
	p.retry(c, func(*ticket) bool { return true })
}

// renumber takes a division back to before its Bud. It gets a new number, so that no two
// offspring share a name in the log.
func (p *pool) renumber(t *ticket) {
	p.numbered++
	t.number, t.state, t.bud = p.numbered, ticketGathering, nil
}

func (p *pool) find(number int64) int {
	return slices.IndexFunc(p.tickets, func(t ticket) bool { return t.number == number })
}
