package actors

import (
	"fmt"
	"math/rand/v2"
	"sync/atomic"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
)

// Network is a model of delay and loss. It decides the fate of each message that a fault
// can touch: Divide, Draw, Ask, Variables, Bud, Fuse and Select. A delay is kept between
// 0 and an hour.
//
// On the real clock, several goroutines call it. On the virtual clock the calls come one
// at a time, and the run is repeatable if the model is.
type Network func(Transit) (delay time.Duration, lost bool)

// Transit is a message that is about to leave its sender.
type Transit struct {
	Type     trace.Type
	From, To trace.Address
	Division int64         // as in the log
	Sent     time.Duration // on the run's clock

	// FromMembrane and ToMembrane are the numbers of the membranes at the two ends, or -1
	// for the pool and the archive. An offspring stands with the membrane that divided.
	FromMembrane, ToMembrane int

	// Rand is the sender's seeded generator. It may be used only during the call.
	Rand *rand.Rand
}

// WithNetwork adds a model of delay and loss to the disturbances of the configuration.
// If the model panics, the run ends with an error and the front so far.
func WithNetwork(n Network) Option {
	return func(o *options) { o.network = n }
}

// longestNetworkDelay keeps sums of delays from overflowing.
const longestNetworkDelay = time.Hour

func (c *actorCell) askNetwork(to *actorRef, msg message) (delay time.Duration, lost bool) {
	defer func() {
		if reason := recover(); reason != nil {
			c.fail(fmt.Errorf("the model of delay and loss panicked: %v", reason))
		}
	}()
	delay, lost = c.network(Transit{
		Type: msg.kind(), From: c.self.address, To: to.address, Division: msg.(unreliable).at().number,
		Sent: c.scheduler.now(), FromMembrane: c.self.home, ToMembrane: to.home, Rand: c.rng(),
	})
	if delay = min(max(delay, 0), longestNetworkDelay); !lost {
		c.networkDelays.add(delay)
	}
	return delay, lost
}

// movingMean follows the delays of a [Network], to which the pool fits its timeout.
type movingMean struct{ value atomic.Int64 }

// movingMeanSpan is about how many of the latest delays the mean reflects.
const movingMeanSpan = 64

func (m *movingMean) add(d time.Duration) { m.value.Add((int64(d) - m.value.Load()) / movingMeanSpan) }
func (m *movingMean) mean() time.Duration { return time.Duration(max(0, m.value.Load())) }
