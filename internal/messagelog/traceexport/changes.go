package traceexport

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// change says that a membrane, archived or not, holds a new solution or is gone.
type change struct {
	place   int64 // how many messages of the window came before it
	time    time.Duration
	actor   trace.Address
	value   trace.Value
	spawned bool // the actor did not exist before
	gone    bool
}

func changeOf(r *trace.Record) (change, bool) {
	c := change{time: r.Received, actor: r.To}
	switch {
	case tracelog.Admits(r):
		c.value, c.spawned = *r.Value, r.Outcome != trace.Recovered
	case tracelog.Adopts(r):
		c.value = *r.Value
	case r.Type == trace.Cytolysis:
		c.gone = true
	default:
		return c, false
	}
	return c, true
}

// netChanges keeps the last change of each actor.
type netChanges map[trace.Address]change

func (n netChanges) add(c change) {
	c.spawned = c.spawned || n[c.actor].spawned
	if n[c.actor] = c; c.spawned && c.gone {
		delete(n, c.actor)
	}
}

// flush appends the changes to list, all at one moment, and forgets them.
func (n netChanges) flush(list []change, place int64, at time.Duration) []change {
	for _, c := range slices.SortedFunc(maps.Values(n), func(a, b change) int {
		return cmp.Or(cmp.Compare(a.actor.Role, b.actor.Role), cmp.Compare(a.actor.Index, b.actor.Index))
	}) {
		c.place, c.time = place, at
		list = append(list, c)
	}
	clear(n)
	return list
}

// history is what the membranes held during a window. When it outgrows its
// limit, it keeps only the net change of ever longer intervals, so that each
// state that it shows is one that the run passed through.
type history struct {
	window   int64 // messages seen in the window
	limit    int
	interval int64 // the messages whose changes are merged into one step
	changes  []change
	outside  netChanges // since the window's last message
	latest   time.Duration
}

func (h *history) add(r *trace.Record, inWindow bool) {
	c, changed := changeOf(r)
	if !inWindow {
		if changed {
			h.outside.add(c)
		}
		return
	}
	if len(h.outside) > 0 {
		h.changes = h.outside.flush(h.changes, h.window, h.latest)
	}
	h.latest = max(h.latest, r.Received)
	if h.window++; changed {
		c.place = h.window
		h.changes = append(h.changes, c)
	}
	if len(h.changes) > h.limit {
		// A quarter is left free, so that the next merge is far off.
		for len(h.changes) > h.limit*3/4 && h.interval <= h.window {
			h.coarsen()
		}
		h.limit = max(h.limit, len(h.changes)*4/3) // one state alone may pass the limit
	}
}

func (h *history) coarsen() {
	h.interval *= 2
	step := func(c change) int64 { return (c.place + h.interval - 1) / h.interval } // 0 is the state before the window
	net, merged := netChanges{}, h.changes[:0]
	var latest time.Duration
	for i, c := range h.changes {
		net.add(c)
		if latest = max(latest, c.time); i+1 == len(h.changes) || step(h.changes[i+1]) != step(c) {
			merged = net.flush(merged, c.place, latest)
		}
	}
	h.changes = merged
}
