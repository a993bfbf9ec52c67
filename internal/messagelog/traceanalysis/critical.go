package traceanalysis

import (
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
)

// The critical path remembers this many of the latest messages and offspring.
const (
	rememberedMessages  = 1 << 21
	rememberedOffspring = 1 << 16
)

// Parallelism compares the work done with the longest chain of work that had
// to be done in order: a message waits for its cause, and for the receiver's
// previous message.
type Parallelism struct {
	Work         time.Duration `json:"work"`
	CriticalPath time.Duration `json:"critical_path"`
	Ratio        float64       `json:"ratio"`     // work over critical path
	MeanBusy     float64       `json:"mean_busy"` // work over elapsed time
}

// ring holds a length for each of the latest keys, which rise densely.
type ring []struct {
	key    int64
	length time.Duration
}

func (r ring) put(key int64, length time.Duration) {
	slot := &r[key%int64(len(r))]
	if key >= slot.key {
		slot.key, slot.length = key, length
	}
}

func (r ring) get(key int64) (length time.Duration, forgotten bool) {
	slot := r[key%int64(len(r))]
	if slot.key != key {
		return 0, slot.key > key
	}
	return slot.length, false
}

// criticalPath keeps the length of the longest chain that ends in each message and at each actor.
type criticalPath struct {
	messages, offspring ring
	actors              map[trace.Address]time.Duration
	work, longest       time.Duration
	forgotten           int64 // causes that had left the ring
}

func newCriticalPath() *criticalPath {
	return &criticalPath{
		messages: make(ring, rememberedMessages), offspring: make(ring, rememberedOffspring),
		actors: map[trace.Address]time.Duration{},
	}
}

func (c *criticalPath) add(r *trace.Record) {
	var length time.Duration
	if r.Cause != 0 {
		var forgotten bool
		if length, forgotten = c.messages.get(r.Cause); forgotten {
			c.forgotten++
		}
	}
	if r.Fate == trace.Delivered {
		length = c.handle(r, length)
		c.work += r.Took
		c.longest = max(c.longest, length)
	}
	c.messages.put(r.ID, length)
}

func (c *criticalPath) handle(r *trace.Record, ready time.Duration) time.Duration {
	if r.To.Role == trace.Worker { // it grows several at once
		return ready + r.Took
	}
	if r.To.Role == trace.Offspring {
		free, _ := c.offspring.get(r.To.Index)
		length := max(ready, free) + r.Took
		c.offspring.put(r.To.Index, length)
		return length
	}
	length := max(ready, c.actors[r.To]) + r.Took
	if r.Type == trace.Cytolysis {
		delete(c.actors, r.To)
	} else {
		c.actors[r.To] = length
	}
	return length
}

func (c *criticalPath) parallelism(elapsed time.Duration) *Parallelism {
	if c.longest <= 0 || elapsed <= 0 {
		return nil
	}
	return &Parallelism{c.work, c.longest, float64(c.work) / float64(c.longest), float64(c.work) / float64(elapsed)}
}
