package traceexport

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

const chromeSignature = `{"otherData":{"source":"cndp-actors"`

// chrome writes each handling as a slice on its receiver's track, and each
// message as a flow from the slice of its cause.
type chrome struct{ head }

func newChrome(window *tracelog.Window, limit int) collector {
	return &chrome{head{window: window, limit: limit}}
}

type event struct {
	Name     string `json:"name"`
	Category string `json:"cat,omitempty"`
	Phase    string `json:"ph"`
	track
	Time     float64    `json:"ts"`
	Duration float64    `json:"dur,omitempty"`
	Flow     int64      `json:"id,omitempty"`
	Binding  string     `json:"bp,omitempty"`
	Scope    string     `json:"s,omitempty"`
	Args     *eventArgs `json:"args,omitempty"`
}

type eventArgs struct {
	Name       string        `json:"name,omitempty"` // of a track
	ID         int64         `json:"id,omitempty"`
	Cause      int64         `json:"cause,omitempty"`
	From       string        `json:"from,omitempty"`
	To         string        `json:"to,omitempty"`
	Generation *int          `json:"generation,omitempty"`
	Fate       trace.Fate    `json:"fate,omitempty"`
	Outcome    trace.Outcome `json:"outcome,omitempty"`
	Reason     trace.Reason  `json:"reason,omitempty"`
	Event      int           `json:"event,omitempty"`
	Lamport    int64         `json:"lamport,omitempty"`
	Depth      int           `json:"depth,omitempty"`
	Stale      int64         `json:"stale,omitempty"`
	Division   int64         `json:"division,omitempty"`
	Cost       *float64      `json:"cost,omitempty"`
	Pairs      *int64        `json:"pairs,omitempty"`
	Largest    int64         `json:"largest,omitempty"`
	Kind       string        `json:"kind,omitempty"`
	Work       int64         `json:"work,omitempty"`
	Gain       float64       `json:"gain,omitempty"`
}

func microseconds(d time.Duration) float64 { return float64(d) / float64(time.Microsecond) }

// sending is a message with the spans that its flow joins. From is nil if it has no flow.
type sending struct {
	*trace.Record
	from, to *span
}

// handling returns a message's span. What took no time, or was lost, is an instant. So is a
// Cytolysis: it causes nothing, and hundreds of them at once would take as many lanes.
func handling(r *trace.Record) *span {
	s := &span{actor: r.To, begin: r.Received, end: r.Received}
	if r.Fate == trace.Delivered && !tracelog.IsEvent(r) && r.Type != trace.Cytolysis {
		s.end += max(r.Took, time.Nanosecond) // A flow cannot bind to an empty slice.
	}
	return s
}

// layOut returns the messages, and the short slices that stand in for causes that are not drawn.
func (c *chrome) layOut() (messages []sending, standIns []*span) {
	byID, bySending := make(map[int64]*span, len(c.records)), map[span]*span{}
	for i := range c.records {
		r := &c.records[i]
		m := sending{Record: r, to: handling(r)}
		switch cause := byID[r.Cause]; {
		case m.to.begin == m.to.end:
		case cause != nil && cause.actor == r.From && cause.begin < cause.end:
			m.from = cause
		default:
			sent := min(r.Sent, r.Received)
			key := span{actor: r.From, begin: sent, end: sent + time.Nanosecond}
			if m.from = bySending[key]; m.from == nil {
				m.from = new(key)
				bySending[key], standIns = m.from, append(standIns, m.from)
			}
		}
		byID[r.ID], messages = m.to, append(messages, m)
	}
	return messages, standIns
}

func (c *chrome) write(out *bufio.Writer, log *tracelog.Log) error {
	about, err := json.Marshal([]string{log.Header.String(), c.omission()})
	if err != nil {
		return err
	}
	clock := log.Header.ClockName()
	_, _ = fmt.Fprintf(out, "%s,\"clock\":%q,\"about\":%s},\"displayTimeUnit\":\"ns\",\"traceEvents\":[\n", chromeSignature, clock, about)
	encoder, separator := json.NewEncoder(out), ""
	emit := func(e event) {
		_, _ = out.WriteString(separator)
		separator, err = ",", cmp.Or(err, encoder.Encode(e))
	}
	messages, standIns := c.layOut()
	spans, named := slices.Clone(standIns), map[trace.Role]bool{}
	for _, m := range messages {
		spans = append(spans, m.to)
	}
	assignTracks(spans, func(t track, role trace.Role, name string) {
		if !named[role] {
			named[role] = true
			emit(event{Name: "process_name", Phase: "M", track: t, Args: &eventArgs{Name: fmt.Sprintf("%s (%s time)", role, clock)}})
		}
		emit(event{Name: "thread_name", Phase: "M", track: t, Args: &eventArgs{Name: name}})
	})
	for _, s := range standIns {
		emit(s.event("send", "send", nil))
	}
	for _, m := range messages {
		name := string(m.Type)
		if v := verdict(m.Record); v != "" {
			name += " (" + v + ")"
		}
		if emit(m.to.event(name, "message", argsOf(m.Record))); m.from == nil {
			continue
		}
		start := max(m.from.begin, min(m.Sent, m.Received, m.from.end-time.Nanosecond))
		flow := event{Name: string(m.Type), Category: "flow", Phase: "s", track: m.from.track, Time: microseconds(start), Flow: m.ID}
		emit(flow)
		flow.Phase, flow.Binding, flow.track, flow.Time = "f", "e", m.to.track, microseconds(m.Received)
		emit(flow)
	}
	_, _ = out.WriteString("]}\n")
	return err
}

func (s *span) event(name, category string, args *eventArgs) event {
	e := event{Name: name, Category: category, Phase: "X", track: s.track, Time: microseconds(s.begin), Duration: microseconds(s.end - s.begin), Args: args}
	if s.begin == s.end {
		e.Phase, e.Scope = "i", "t"
	}
	return e
}

func argsOf(r *trace.Record) *eventArgs {
	args := &eventArgs{
		ID: r.ID, Cause: r.Cause, From: r.From.String(), To: r.To.String(), Generation: &r.Generation,
		Fate: r.Fate, Outcome: r.Outcome, Lamport: r.Lamport, Depth: r.Depth, Stale: r.Stale, Division: r.Division,
		Kind: r.Kind, Work: r.Work, Gain: r.Gain, Reason: r.Reason, Event: r.Event,
	}
	if r.Value != nil {
		if args.Cost, args.Largest = &r.Value.Cost, r.Value.Largest; args.Largest == 0 {
			args.Pairs = &r.Value.Pairs
		}
	}
	return args
}
