package actors

import (
	"math/rand/v2"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
)

// faults is what happens to exposed messages.
type faults struct {
	delay       time.Duration // the mean; a delay is uniform between 0 and twice this
	latency     time.Duration // of every message; only the simulation has one
	drop, crash float64
	travelled   bool // messages do not simply land in their mailboxes
}

func newFaults(cfg config.Config) faults {
	f := faults{delay: cfg.Delay, drop: cfg.Drop, crash: cfg.Crash}
	if cfg.Schedule == config.Simulated {
		f.latency, f.delay = messageLatency, f.delay+messageJitter
	}
	f.travelled = f.delay > 0 || f.drop > 0
	return f
}

func (f faults) lossy() bool { return f.drop > 0 || f.crash > 0 }

func (f faults) longestDelay() time.Duration { return f.latency + 2*f.delay }

// patience is how long the pool waits for a Bud. That takes five messages in a
// row, and some time in mailboxes.
func (f faults) patience() time.Duration { return 5*f.longestDelay() + 500*time.Microsecond }

// roll returns the actor's own generator, so that no two actors contend for one.
func (c *cell) roll() *rand.Rand {
	if c.dice == nil {
		a := c.self.address
		c.dice = rand.New(rand.NewPCG(c.cfg.Seed, (uint64(a.Index)<<3|uint64(a.Role))*0x9e3779b97f4a7c15))
	}
	return c.dice
}

// travel decides the journey of a message that this actor sends.
func (c *cell) travel(msg message) (delay time.Duration, lost bool) {
	if _, ok := msg.(exposed); !ok {
		return c.faults.latency, false
	}
	dice := c.roll()
	return c.faults.latency + time.Duration(dice.Int64N(int64(2*c.faults.delay)+1)), dice.Float64() < c.faults.drop
}

// strike decides whether a message crashes this actor before it is handled.
func (c *cell) strike(d delivery) bool {
	if _, ok := d.msg.(exposed); !ok || c.roll().Float64() >= c.faults.crash {
		return false
	}
	if c.journal != nil {
		c.journal.open(c, d.letter)
		c.journal.close(c, d.letter, trace.Crashed)
	}
	c.gauges.crashes.Add(1)
	c.crash = &crash{who: &c.self, letter: d.letter, injected: true}
	return true
}
