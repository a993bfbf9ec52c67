package actors

import (
	"slices"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// maxAttempts is how often a division is begun before the pool gives it up and
// counts it as finished. It is why a run ends whatever the faults.
const maxAttempts = 32

// pool is the membrane inherited pool. It tells its members to divide, keeps
// the divisions in flight within the limit, notices lost ones, and supervises
// the offspring.
type pool struct {
	inherited membranes.Pool
	standings []evaluator.Point // by bound, for the divisions
	tickets   []ticket

	numbered        int64 // the last division number given out
	begun, finished int64 // divisions; a generation is PoolSize of them
	until           int   // generations that the environment has allowed
	widest          int   // the highest limit on divisions in flight so far
	alarmSet        bool
	finishing, done bool
}

// ticket is a division in flight.
type ticket struct {
	place
	membrane int
	attempts int
	due      time.Duration // when it is taken for lost, unless it has budded
	waiting  *bud          // between its Bud and its offspring
	budded   bool
	site     site
	recalls  uint8
}

func (p *pool) receive(c *cell, msg message) (outcome trace.Outcome) {
	switch msg := msg.(type) {
	case *bud:
		i := p.find(msg.number)
		if i < 0 || p.tickets[i].budded {
			return trace.Refused
		}
		t := &p.tickets[i]
		if t.budded, t.waiting = true, msg; c.remote == nil {
			p.sprout(c, t, home)
		}
	case *recall:
		outcome = p.recall(c, msg.number)
	case *divided:
		c.gauges.moves.Add(msg.moves)
		if i := p.find(msg.number); i >= 0 {
			c.gauges.divisions.Add(1)
			p.close(c, i)
		}
	case *timeout:
		p.alarmSet = p.alarmSet && msg.afterCrash
		if p.retry(c, func(t *ticket) bool { return !t.budded && (msg.afterCrash || t.due <= c.scheduler.now()) }) {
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
		p.recover(c)
	case *finish:
		p.finishing = true
	}
	p.advance(c)
	return outcome
}

// advance begins as many divisions as are allowed, or reports that none is left.
func (p *pool) advance(c *cell) {
	if p.finishing = p.finishing || c.expired(); p.finishing {
		p.tickets = slices.DeleteFunc(p.tickets, func(t ticket) bool { return t.site == nowhere })
		if len(p.tickets) == 0 && !p.done {
			p.done = true
			c.send(c.environment, &drained{})
		}
		return
	}
	if c.remote != nil {
		p.place(c)
	}
	size, limit := int64(c.cfg.PoolSize), p.limit(c)
	for len(p.tickets) < limit && p.begun/size < int64(p.until) {
		at := place{number: p.numbered + 1, generation: int(p.begun / size), draw: int(p.begun % size)}
		p.tickets = append(p.tickets, ticket{place: at, membrane: p.inherited.Members[at.draw]})
		p.numbered++
		p.begun++
		p.attempt(c, &p.tickets[len(p.tickets)-1])
	}
	p.setAlarm(c)
}

func (p *pool) attempt(c *cell, t *ticket) {
	t.attempts++
	if c.faults.lossy() {
		t.due = c.scheduler.now() + c.faults.patience()
	}
	c.send(c.membranes[t.membrane], &divide{t.place, p.standings, p.widest})
}

// sprout spawns the offspring of a waiting division.
func (p *pool) sprout(c *cell, t *ticket, where site) {
	var child behaviour = offspring{}
	if where == away {
		child = &envoy{}
	}
	c.send(c.spawn(trace.Offspring, t.number, child, &spawned{place: t.place}), (*grow)(t.waiting))
	t.waiting, t.site = nil, where
}

// setAlarm keeps one alarm set for the first division that can be overdue.
// Without injected faults only a panic loses one, and its supervisor tells of that.
func (p *pool) setAlarm(c *cell) {
	if p.alarmSet || !c.faults.lossy() {
		return
	}
	var first time.Duration
	for _, t := range p.tickets {
		if !t.budded && (!p.alarmSet || t.due < first) {
			p.alarmSet, first = true, t.due
		}
	}
	if p.alarmSet {
		c.alarm(first - c.scheduler.now())
	}
}

// retry begins the lost divisions again, and reports whether there were any.
// A late Bud of an earlier attempt still counts, so a false alarm wastes no work.
func (p *pool) retry(c *cell, lost func(*ticket) bool) (found bool) {
	for i := len(p.tickets) - 1; i >= 0 && !p.finishing; i-- {
		t := &p.tickets[i]
		if !lost(t) {
			continue
		}
		found = true
		c.gauges.lost.Add(1)
		if t.attempts < maxAttempts {
			p.attempt(c, t)
		} else {
			p.close(c, i)
		}
	}
	return found
}

func (p *pool) close(c *cell, i int) {
	p.tickets = slices.Delete(p.tickets, i, i+1)
	p.finished++
	if size := int64(c.cfg.PoolSize); p.finished%size == 0 {
		c.send(c.environment, &generation{int(p.finished / size)})
	}
}

// bury gives up the division of an offspring that panicked. It would do so again.
func (p *pool) bury(c *cell, number int64) {
	if i := p.find(number); i >= 0 {
		c.gauges.lost.Add(1)
		p.close(c, i)
		p.advance(c)
	}
}

// recover begins every division again: the restart stopped the offspring, and
// the message that caused it is lost.
func (p *pool) recover(c *cell) {
	for i := range p.tickets {
		if t := &p.tickets[i]; t.budded {
			p.renumber(t)
		}
	}
	p.retry(c, func(*ticket) bool { return true })
}

// renumber takes a division back to before its Bud, so that no two offspring share a name.
func (p *pool) renumber(t *ticket) {
	p.numbered++
	t.number, t.budded, t.waiting, t.site = p.numbered, false, nil, nowhere
}

func (p *pool) find(number int64) int {
	return slices.IndexFunc(p.tickets, func(t ticket) bool { return t.number == number })
}
