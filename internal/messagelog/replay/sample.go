package replay

import (
	"slices"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
)

// fibonacciMultiplier is 2⁶⁴ over the golden ratio.
const fibonacciMultiplier = 0x9e3779b97f4a7c15

// message is what the page shows of a record. It shares nothing with the record that may change.
type message struct {
	id, cause, division, lamport, stale, work int64

	from, to                trace.Address
	received, latency, took time.Duration
	generation, depth       int
	value                   trace.Value // its cost is untold if the message carries no solution
	gain                    float64

	kind          trace.Type
	reason        trace.Reason
	verdict, made string
}

func messageOf(r *trace.Record) message {
	m := message{
		id: r.ID, cause: r.Cause, division: r.Division, lamport: r.Lamport, stale: r.Stale, work: r.Work,
		from: r.From, to: r.To, received: r.Received, latency: r.Received - r.Sent, took: r.Took,
		generation: r.Generation, depth: r.Depth, value: trace.Value{Cost: untold}, gain: r.Gain,
		kind: r.Type, reason: r.Reason, verdict: string(r.Outcome), made: r.Kind,
	}
	if r.Fate != trace.Delivered {
		m.verdict = string(r.Fate)
	}
	if r.Value != nil {
		m.value = *r.Value
	}
	return m
}

// sample keeps the messages of ever fewer divisions, so as to stay within its limit.
type sample struct {
	limit    int
	stride   uint64 // one division in so many is kept; a power of two
	messages []message
	seen     int64
}

func newSample(limit int) sample { return sample{limit: limit, stride: 1} }

func (s *sample) add(m message) {
	if s.seen++; !s.keeps(m.division, m.id) {
		return
	}
	s.messages = append(s.messages, m)
	for len(s.messages) > s.limit {
		if s.stride == 1<<32 { // Only a log that repeats itself gets here.
			s.messages = s.messages[:s.limit]
			break
		}
		s.stride *= 2
		s.messages = slices.DeleteFunc(s.messages, func(m message) bool { return !s.keeps(m.division, m.id) })
	}
}

// keeps chooses one division in s.stride, by Fibonacci hashing. Divisions visit
// the membranes in turn, so every nth division would show only some of them.
func (s *sample) keeps(division, id int64) bool {
	if division == 0 {
		division = id
	}
	return (uint64(division)*fibonacciMultiplier>>32)*s.stride>>32 == 0
}
