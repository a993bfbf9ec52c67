package actors

import (
	"math/rand/v2"
	"sync/atomic"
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

// faults are the delays, losses and crashes that are injected into [unreliable] messages
// for the whole of a run. The [scenario] and the [Network] add theirs.
type faults struct {
	delay       time.Duration // the mean; a delay is uniform between 0 and twice this
	latency     time.Duration // added to every message, on the virtual clock only
	drop, crash float64

	inTransit bool // a message can be delayed or dropped on its way
	onArrival bool // a message can crash its receiver, or find it down
	lossy     bool // a division can be lost
}

func newFaults(cfg config.Config, network Network) faults {
	f := faults{delay: cfg.Delay, drop: cfg.Drop, crash: cfg.Crash}
	if cfg.Virtual() {
		f.latency, f.delay = messageLatency, f.delay+messageJitter
	}
	has := map[config.Effect]bool{}
	for _, e := range cfg.Scenario {
		has[e.Effect] = true
	}
	drops := f.drop > 0 || has[config.Cut] || network != nil
	f.inTransit = drops || f.delay > 0 || has[config.Delayed]
	f.onArrival = f.crash > 0 || has[config.Down]
	f.lossy = drops || f.onArrival
	return f
}

// budTimeout is how long the pool waits for a Bud before it takes the division for lost.
func (s *system) budTimeout() time.Duration {
	mean := s.faults.delay + s.inForce().meanDelay() + s.networkDelays.mean()
	return messagesUntilBud*(s.faults.latency+2*mean) + mailboxAllowance
}

// rng returns the actor's own generator for faults, so that no two actors contend for one.
func (c *actorCell) rng() *rand.Rand {
	if c.generator == nil {
		a := c.self.address
		c.generator = rand.New(rand.NewPCG(c.cfg.Seed, (uint64(a.Index)<<3|uint64(a.Role))*goldenGamma))
	}
	return c.generator
}

// injectInTransit decides how late a message of this actor arrives, or why it is lost.
func (c *actorCell) injectInTransit(to *actorRef, msg message) (delay time.Duration, lost bool, why trace.Reason) {
	if _, ok := msg.(unreliable); !ok {
		return c.faults.latency, false, ""
	}
	rng := c.rng()
	delay = c.faults.latency + time.Duration(rng.Int64N(int64(2*c.faults.delay)+1))
	if rng.Float64() < c.faults.drop {
		return 0, true, ""
	}
	if events := c.inForce(); events != nil {
		if events.cut(c.self.home, to.home) {
			return 0, true, trace.Cut
		}
		delay += events.delay(c.self.home, to.home, rng)
	}
	if c.network != nil {
		more, lost := c.askNetwork(to, msg)
		return delay + more, lost, trace.ByNetwork
	}
	return delay, false, ""
}

// injectOnArrival decides whether a message is lost before it is handled. The first
// message that finds a membrane down crashes it, and the later ones are dropped.
func (c *actorCell) injectOnArrival(d delivery) (lost bool) {
	if _, ok := d.msg.(unreliable); !ok {
		return false
	}
	wasDown := c.down
	c.down = c.inForce().down(c.self.home)
	switch {
	case c.down && wasDown:
		c.drop(d.traced, trace.Down)
		return true
	case !c.down && (c.faults.crash == 0 || c.rng().Float64() >= c.faults.crash):
		return false
	}
	if c.recorder != nil {
		c.recorder.beginHandling(c, d)
		c.recorder.endHandling(c, d, trace.Crashed)
	}
	c.gauges.crashes.Add(1)
	c.crash = &crash{who: &c.self, traced: d.traced, injected: true}
	return true
}

func (s *system) drop(traced *tracedMessage, why trace.Reason) {
	s.gauges.dropped.Add(1)
	s.logLoss(traced, trace.Dropped, why)
}

// raise makes a value at least as high as another.
func raise(value *atomic.Int64, to int64) {
	for old := value.Load(); old < to && !value.CompareAndSwap(old, to); {
		old = value.Load()
	}
}
