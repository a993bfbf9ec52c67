package traceanalysis

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// byChance is the reason of a loss that -drop caused. The log states none.
const byChance trace.Reason = "chance"

// Period is when an event of the scenario was in force.
type Period struct {
	Event int            `json:"event"` // its place in the scenario, from 1
	Text  string         `json:"text"`
	From  *time.Duration `json:"from"`  // nil if it never began
	Until *time.Duration `json:"until"` // nil if it never ended
}

// disturbances follows the scenario, and why messages were dropped.
type disturbances struct {
	onsets, reliefs map[int]*time.Duration
	losses          map[trace.Reason]int64
}

func newDisturbances() disturbances {
	return disturbances{map[int]*time.Duration{}, map[int]*time.Duration{}, map[trace.Reason]int64{}}
}

func (d *disturbances) add(r *trace.Record, inWindow bool) {
	switch {
	case r.Type == trace.Onset:
		d.onsets[r.Event] = new(r.Received)
	case r.Type == trace.Relief:
		d.reliefs[r.Event] = new(r.Received)
	case r.Fate == trace.Dropped && inWindow:
		d.losses[cmp.Or(r.Reason, byChance)]++
	}
}

// periods returns nil if the log's filter hides them.
func (d *disturbances) periods(h *tracelog.Header) []Period {
	if !h.Filter.HoldsAll(trace.Onset, trace.Relief) {
		return nil
	}
	periods := []Period{}
	for i, e := range h.Scenario {
		periods = append(periods, Period{i + 1, e.Text, d.onsets[i+1], d.reliefs[i+1]})
	}
	return periods
}

func (p Period) describe(clock string) string {
	when := "never began"
	if p.From != nil {
		until := "the log's end"
		if p.Until != nil {
			until = brief(*p.Until)
		}
		when = fmt.Sprintf("was in force from %s of %s time to %s", brief(*p.From), clock, until)
	}
	return fmt.Sprintf("Event %d, %s, %s", p.Event, escape.Text(p.Text), when)
}

func describeLosses(losses map[trace.Reason]int64) string {
	phrases := map[trace.Reason]string{byChance: "by -drop", trace.Cut: "across a cut", trace.Down: "at a membrane that was down"}
	var parts []string
	for _, reason := range slices.Sorted(maps.Keys(losses)) {
		parts = append(parts, numfmt.Count(losses[reason])+" "+cmp.Or(phrases[reason], "by the "+string(reason)))
	}
	return strings.Join(parts, ", ")
}
