package traceanalysis

import (
	"maps"
	"slices"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// Status says whether a membrane is at work.
type Status string

// The statuses.
const (
	Up      Status = "up"
	Down    Status = "down"    // a scenario has taken it down
	Empty   Status = "empty"   // it has crashed under amnesia, and waits for its Restore
	Unknown Status = "unknown" // the log has no Spawn of it
)

// MembraneState is what a membrane holds. A nil field is one that the log does not
// tell, or that an empty membrane lacks. Nothing that it points to is ever changed.
type MembraneState struct {
	Membrane int64  `json:"membrane"`
	Status   Status `json:"status"`

	Cost   *float64 `json:"cost"`
	Pairs  *int64   `json:"pairs"` // as in [Point]
	Origin *int64   `json:"origin"`
	Nodes  []int32  `json:"-"` // the rising numbers of its nodes or links

	Main       string   `json:"main,omitempty"`
	Bound      *int     `json:"bound"`
	UpperBound *float64 `json:"upper_bound"` // on the objective that is not Main
	Epsilon    *float64 `json:"epsilon"`

	Since     time.Duration `json:"since"`   // when it took its solution
	Message   int64         `json:"message"` // the id of the message that brought it
	Adoptions int64         `json:"adoptions"`
}

// Population follows what every membrane holds, and which events of the scenario are in
// force. Its memory does not grow with the log.
type Population struct {
	header    *tracelog.Header
	membranes map[int64]*MembraneState
	archived  map[int64]*archivedSet
	inForce   map[int]bool // by the number of the event, from 1
	misfit    int64        // the id of the first message whose set did not fit; 0 for none
}

// NewPopulation returns the state before a log's first message.
func NewPopulation(header *tracelog.Header) *Population {
	return &Population{header: header, membranes: map[int64]*MembraneState{}, archived: map[int64]*archivedSet{}, inForce: map[int]bool{}}
}

// Add takes the log's next record, and reports whether it changed the membrane r.To.
// An Onset or a Relief may change the status of any membrane, and is not reported.
func (p *Population) Add(r *trace.Record) (changed bool) {
	switch {
	case r.To.Role == trace.Membrane:
		return r.Fate == trace.Delivered && p.change(r)
	case r.Type == trace.Onset:
		p.inForce[r.Event] = true
	case r.Type == trace.Relief:
		delete(p.inForce, r.Event)
	case r.Type == trace.Cytolysis:
		delete(p.archived, r.To.Index)
	case tracelog.Admits(r) && r.Set != nil:
		p.archived[r.To.Index] = p.archive(r)
	}
	return false
}

func (p *Population) change(r *trace.Record) bool {
	adopts, emptied := tracelog.Adopts(r), r.Outcome == trace.Emptied
	if r.Outcome == trace.Crashed || !adopts && !emptied && r.Bound == nil && r.Upper == nil {
		return false
	}
	if r.Type == trace.Spawn {
		p.membranes[r.To.Index] = &MembraneState{Membrane: r.To.Index, Status: Up}
	}
	s := p.membranes[r.To.Index]
	if s == nil {
		return false
	}
	if emptied {
		*s = MembraneState{Membrane: s.Membrane, Status: Empty, Since: r.Received, Message: r.ID, Adoptions: s.Adoptions}
		return true
	}
	if adopts {
		p.adopt(s, r)
	}
	if r.Bound != nil {
		s.Bound, s.Main = new(*r.Bound), r.Main
	}
	if r.Upper != nil {
		upper := *r.Upper
		s.UpperBound, s.Epsilon = &upper.Value, &upper.Epsilon
	}
	return true
}

func (p *Population) adopt(s *MembraneState, r *trace.Record) {
	value, held := *r.Value, []int32{}
	s.Status, s.Cost, s.Pairs, s.Origin, s.Since, s.Message = Up, &value.Cost, new(value.Count()), &value.Origin, r.Received, r.ID
	if r.Type == trace.Fuse {
		held = s.Nodes
		s.Adoptions++
	}
	if s.Nodes = nil; r.Set != nil && held != nil {
		s.Nodes = p.apply(held, r.Set, r.ID)
	}
}

// Membrane returns the present state of one membrane.
func (p *Population) Membrane(index int64) MembraneState {
	if p.membranes[index] == nil {
		return MembraneState{Membrane: index, Status: Unknown}
	}
	s := *p.membranes[index]
	for _, e := range p.InForce() {
		if e.Kind == "down" && slices.Contains(e.Membranes, int(index)) {
			s.Status = Down
		}
	}
	return s
}

// Membranes returns the states of all membranes that have had a Spawn, by number.
func (p *Population) Membranes() []MembraneState {
	states := make([]MembraneState, 0, len(p.membranes))
	for _, index := range slices.Sorted(maps.Keys(p.membranes)) {
		states = append(states, p.Membrane(index))
	}
	return states
}

// InForce returns the events of the scenario that have begun and not ended.
func (p *Population) InForce() []tracelog.Episode {
	events := []tracelog.Episode{}
	for i, e := range p.header.Scenario {
		if p.inForce[i+1] {
			events = append(events, e)
		}
	}
	return events
}

// StateCaveats says what a log cannot tell of the membranes' states.
func StateCaveats(h *tracelog.Header) (caveats []string) {
	switch {
	case h.Clock == "":
		caveats = append(caveats, "this log is from a release that recorded neither the membranes' nodes nor the values of their upper bounds; "+
			"run again with -trace-sets for both")
	case !h.Sets:
		caveats = append(caveats, "the log was written without -trace-sets, so it cannot tell which "+h.Question.Element()+"s the membranes hold")
	}
	if h.Filter.Membranes != "" {
		caveats = append(caveats, "the log tells the state only of membranes "+h.Filter.Membranes)
	}
	byType := tracelog.Filter{Types: h.Filter.Types}
	if !byType.HoldsAll(trace.Match) {
		caveats = append(caveats, "without every Match, the log cannot tell the membranes' upper bounds")
	}
	if len(h.Scenario) > 0 && !h.Filter.HoldsAll(trace.Onset, trace.Relief) {
		caveats = append(caveats, "without every Onset and Relief, the log cannot tell which events are in force, or which membranes are down")
	}
	return caveats
}
