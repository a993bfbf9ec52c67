package actors

import (
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// A lost division is tried again until it has an offspring, so that a disturbed run does as
// much work as a clean one. It is abandoned only when no division at all gets through, which
// is why every run ends.
const (
	// attemptsPerMembrane is how often a membrane is told to divide before the pool turns
	// to another.
	attemptsPerMembrane = 16

	// patience is how many attempts in a row may pass without any membrane's Bud before the
	// pool abandons a division. From then until the next Bud, attemptsPerMembrane are enough.
	patience = 256

	// While the pool waits out an outage, each timeout is this fraction of the wait so far
	// (exponential backoff).
	backoffDivisor = 8
)

// attempt tells the membrane of a ticket to divide, for the first time or again.
func (p *pool) attempt(c *actorCell, t *ticket) {
	t.attempts++
	t.silent++
	if c.faults.lossy {
		t.due = c.scheduler.now() + c.budTimeout()
	}
	msg := &divide{position: t.position, standings: p.standings, highestLimit: p.highestLimit}
	if preferences := p.inherited.Preferences(t.membrane); preferences != (membranes.Preferences{}) {
		msg.preferences = new(preferences)
	}
	c.send(c.membranes[t.membrane], msg)
}

// ensureTimer keeps one timer set, for the first division that can be overdue. Without
// injected faults no timer is needed: only a panic can then lose a division, and the
// supervisor tells the pool of that.
func (p *pool) ensureTimer(c *actorCell) {
	if p.timerSet || !c.faults.lossy {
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

// retry begins the overdue divisions again, or all that lack their Bud. A late Bud of an
// earlier attempt still counts, so a timeout that comes too early wastes no work.
func (p *pool) retry(c *actorCell, all bool) (outcome trace.Outcome) {
	now := c.scheduler.now()
	for i := len(p.tickets) - 1; i >= 0 && p.state == poolRunning; i-- {
		if t := &p.tickets[i]; t.state == ticketGathering && (all || t.due <= now) {
			outcome = trace.Replaced
			c.gauges.lost.Add(1)
			p.retryOrAbandon(c, i, now)
		}
	}
	return outcome
}

func (p *pool) retryOrAbandon(c *actorCell, i int, now time.Duration) {
	t := &p.tickets[i]
	if t.buds != p.buds || t.attempts == 1 {
		t.buds, t.silent, t.silentSince = p.buds, 1, now
	}
	outageEnds, outage := c.inForce().outageEnds(c.cfg.Time)
	if outage {
		t.silent = min(t.silent, attemptsPerMembrane)
	} else if t.silent >= patience || p.hopeless && t.silent >= attemptsPerMembrane {
		p.hopeless = true
		c.gauges.abandoned.Add(1)
		p.finishDivision(c, i)
		return
	}
	if t.attempts%attemptsPerMembrane == 0 {
		t.membrane = (t.membrane + 1 + c.rng().IntN(c.cfg.Membranes-1)) % c.cfg.Membranes
	}
	p.attempt(c, t)
	if outage && t.silent > attemptsPerMembrane {
		t.due = max(t.due, min(now+(now-t.silentSince)/backoffDivisor, outageEnds))
	}
}

// retryRecalled begins a division again whose offspring was not grown. It gets a new
// number, so that no two offspring share a name in the log.
func (p *pool) retryRecalled(c *actorCell, msg *recall) trace.Outcome {
	i := p.find(msg.number)
	if i < 0 {
		return trace.Refused
	}
	t := &p.tickets[i]
	if t.state, t.bud = ticketGathering, nil; p.state != poolRunning {
		return ""
	}
	c.gauges.lost.Add(1)
	if !msg.stopped {
		t.recalls++
	}
	p.number(c, t)
	t.attempts = 0
	p.attempt(c, t)
	return trace.Replaced
}

// dropDivision abandons the division of an offspring that panicked. It is not tried again,
// because the same parents and random numbers would cause the same panic.
func (p *pool) dropDivision(c *actorCell, number int64) {
	if i := p.find(number); i >= 0 {
		c.gauges.lost.Add(1)
		c.gauges.abandoned.Add(1)
		p.finishDivision(c, i)
		p.advance(c)
		p.deposit(c)
	}
}
