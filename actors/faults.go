package actors

import (
	"math/rand/v2"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
)

const (
	// messagesUntilBud is the longest chain of messages before an offspring can
	// grow: Divide, Draw, Lend, Variables and Bud.
	messagesUntilBud = 5

	// mailboxAllowance is the time that this chain may spend in mailboxes. Too short
	// an allowance only repeats some messages.
	mailboxAllowance = 500 * time.Microsecond

	// goldenGamma is 2⁶⁴ divided by the golden ratio. Multiplying by it (Fibonacci
	// hashing) spreads neighbouring addresses over distant seeds.
	goldenGamma = 0x9e3779b97f4a7c15
)

// faults are the delays, losses and crashes that are injected into [unreliable] messages.
type faults struct {
	delay         time.Duration // the mean; a delay is uniform between 0 and twice this
	latency       time.Duration // added to every message, in the simulated schedule only
	drop, crash   float64
	delaysOrDrops bool // some messages are delayed or dropped
}

func newFaults(cfg config.Config) faults {
	f := faults{delay: cfg.Delay, drop: cfg.Drop, crash: cfg.Crash}
	if cfg.Schedule == config.Simulated {
		f.latency, f.delay = messageLatency, f.delay+messageJitter
	}
	f.delaysOrDrops = f.delay > 0 || f.drop > 0
	return f
}

// lossy reports whether injected faults can lose a division.
func (f faults) lossy() bool { return f.drop > 0 || f.crash > 0 }

func (f faults) longestDelay() time.Duration { return f.latency + 2*f.delay }

// budTimeout is how long the pool waits for a Bud before it takes the division for lost.
func (f faults) budTimeout() time.Duration {
	return messagesUntilBud*f.longestDelay() + mailboxAllowance
}

// rng returns the actor's own generator for faults, so that no two actors contend for one.
func (c *actorCell) rng() *rand.Rand {
	if c.generator == nil {
		a := c.self.address
		c.generator = rand.New(rand.NewPCG(c.cfg.Seed, (uint64(a.Index)<<3|uint64(a.Role))*goldenGamma))
	}
	return c.generator
}

// injectDelayOrDrop decides how late a message of this actor arrives, and whether it is
// lost.
func (c *actorCell) injectDelayOrDrop(msg message) (delay time.Duration, lost bool) {
	if _, ok := msg.(unreliable); !ok {
		return c.faults.latency, false
	}
	rng := c.rng()
	return c.faults.latency + time.Duration(rng.Int64N(int64(2*c.faults.delay)+1)), rng.Float64() < c.faults.drop
}

// injectCrash decides whether a message crashes this actor before it is handled.
func (c *actorCell) injectCrash(d delivery) bool {
	if _, ok := d.msg.(unreliable); !ok || c.rng().Float64() >= c.faults.crash {
		return false
	}
	if c.recorder != nil {
		c.recorder.beginHandling(c, d.traced)
		c.recorder.endHandling(c, d.traced, trace.Crashed)
	}
	c.gauges.crashes.Add(1)
	c.crash = &crash{who: &c.self, traced: d.traced, injected: true}
	return true
}
