package traceexport

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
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

// track is a row in the viewer: a process for each role, and a thread for each actor or lane.
type track struct {
	Process int   `json:"pid"`
	Thread  int64 `json:"tid"`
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
	Lamport    int64         `json:"lamport,omitempty"`
	Depth      int           `json:"depth,omitempty"`
	Stale      int64         `json:"stale,omitempty"`
	Division   int64         `json:"division,omitempty"`
	Cost       *float64      `json:"cost,omitempty"`
	Pairs      *int64        `json:"pairs,omitempty"`
	Kind       string        `json:"kind,omitempty"`
	Work       int64         `json:"work,omitempty"`
	Gain       float64       `json:"gain,omitempty"`
}

func microseconds(d time.Duration) float64 { return float64(d) / float64(time.Microsecond) }

// handling is the length of a message's slice; a flow cannot bind to an empty one.
func handling(r *trace.Record) time.Duration { return max(r.Took, time.Nanosecond) }

func (c *chrome) write(out *bufio.Writer, log *tracelog.Log) error {
	about, err := json.Marshal([]string{log.Header.String(), c.omission()})
	if err != nil {
		return err
	}
	_, _ = fmt.Fprintf(out, "%s,\"about\":%s},\"displayTimeUnit\":\"ns\",\"traceEvents\":[\n", chromeSignature, about)
	encoder, separator := json.NewEncoder(out), ""
	emit := func(e event) {
		_, _ = out.WriteString(separator)
		separator, err = ",", cmp.Or(err, encoder.Encode(e))
	}
	tracks := c.tracks(emit)
	byID := make(map[int64]*trace.Record, len(c.records))
	for i := range c.records {
		r := &c.records[i]
		byID[r.ID] = r
		emit(slice(r, tracks[r.To]))
		start := min(r.Sent, r.Received)
		if cause := byID[r.Cause]; cause != nil && cause.To == r.From {
			start = min(max(start, cause.Received), cause.Received+handling(cause)-1)
		} else {
			emit(event{Name: "send " + string(r.Type), Category: "send", Phase: "X", track: tracks[r.From], Time: microseconds(start), Duration: microseconds(1)})
		}
		flow := event{Name: string(r.Type), Category: "flow", Phase: "s", track: tracks[r.From], Time: microseconds(start), Flow: r.ID}
		emit(flow)
		flow.Phase, flow.Binding, flow.track, flow.Time = "f", "e", tracks[r.To], microseconds(r.Received)
		emit(flow)
	}
	_, _ = out.WriteString("]}\n")
	return err
}

func slice(r *trace.Record, on track) event {
	name := string(r.Type)
	if v := verdict(r); v != "" {
		name += " (" + v + ")"
	}
	args := &eventArgs{
		ID: r.ID, Cause: r.Cause, From: r.From.String(), To: r.To.String(), Generation: &r.Generation,
		Fate: r.Fate, Outcome: r.Outcome, Lamport: r.Lamport, Depth: r.Depth, Stale: r.Stale, Division: r.Division,
		Kind: r.Kind, Work: r.Work, Gain: r.Gain,
	}
	if r.Value != nil {
		args.Cost, args.Pairs = &r.Value.Cost, &r.Value.Pairs
	}
	return event{Name: name, Category: "message", Phase: "X", track: on, Time: microseconds(r.Received), Duration: microseconds(handling(r)), Args: args}
}

type lifetime struct{ begin, end time.Duration }

func (c *chrome) lifetimes() map[trace.Address]lifetime {
	lives := map[trace.Address]lifetime{}
	extend := func(a trace.Address, begin, end time.Duration) {
		if life, ok := lives[a]; ok {
			begin, end = min(begin, life.begin), max(end, life.end)
		}
		lives[a] = lifetime{begin, end}
	}
	for i := range c.records {
		r := &c.records[i]
		extend(r.From, r.Sent, r.Sent+1)
		extend(r.To, r.Received, r.Received+handling(r))
	}
	return lives
}

// tracks gives every actor a track, and emits their names. Offspring and
// archived membranes come and go by the thousand, so those whose lives do not
// overlap share a lane.
func (c *chrome) tracks(emit func(event)) map[trace.Address]track {
	lives := c.lifetimes()
	actors := slices.SortedFunc(maps.Keys(lives), func(a, b trace.Address) int {
		return cmp.Or(cmp.Compare(a.Role, b.Role), cmp.Compare(lives[a].begin, lives[b].begin), cmp.Compare(a.Index, b.Index))
	})
	name := func(what string, t track, name string) {
		emit(event{Name: what, Phase: "M", track: t, Args: &eventArgs{Name: name}})
	}
	tracks := make(map[trace.Address]track, len(actors))
	var laneEnds []time.Duration
	for i, a := range actors {
		// Viewers take a thread's number to be unique across processes.
		t := track{Process: int(a.Role) + 1, Thread: int64(a.Role+1) * 1_000_000}
		if i == 0 || actors[i-1].Role != a.Role {
			laneEnds = nil
			name("process_name", t, a.Role.String())
		}
		if a.Role <= trace.Membrane || a.Role == trace.Worker {
			t.Thread += a.Index
			name("thread_name", t, a.String())
		} else if lane := slices.IndexFunc(laneEnds, func(end time.Duration) bool { return end <= lives[a].begin }); lane >= 0 {
			t.Thread += int64(lane)
			laneEnds[lane] = lives[a].end
		} else {
			t.Thread += int64(len(laneEnds))
			name("thread_name", t, fmt.Sprintf("%s lane %d", a.Role, len(laneEnds)))
			laneEnds = append(laneEnds, lives[a].end)
		}
		tracks[a] = t
	}
	return tracks
}
