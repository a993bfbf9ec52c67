package replay

import (
	"maps"
	"testing"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/dev/tracetest"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

type holding struct {
	value trace.Value
	upper float64
}

type holdings map[trace.Address]holding

func (h holdings) apply(c change) {
	if h[c.actor] = (holding{c.value, c.upper}); c.gone {
		delete(h, c.actor)
	}
}

func TestACoarseHistoryShowsOnlyTrueStates(t *testing.T) {
	log, _ := tracetest.Run(t, tracetest.Disturbed())
	var records []trace.Record
	tracetest.Read(t, log, func(r *trace.Record) {
		c := tracelog.Clone(r)
		c.ID = int64(len(records)) // A window of ids is then a stretch of lines.
		records = append(records, c)
	})
	first, last := len(records)/10, len(records)*9/10
	recording := NewRecording(&tracelog.Window{IDs: trace.Ranges{{First: int64(first), Last: int64(last - 1)}}}, 1)
	h := &recording.history
	h.limit = 150
	for i := range records {
		recording.Add(&records[i])
	}
	if h.interval == 1 || len(h.changes) > 150 {
		t.Fatalf("%d changes at an interval of %d", len(h.changes), h.interval)
	}
	tracker, truth, shown, read := newTracker(), holdings{}, holdings{}, 0
	for i, c := range h.changes {
		shown.apply(c)
		upTo := first + int(c.place)
		if i+1 == len(h.changes) {
			upTo = last
		} else if h.changes[i+1].place == c.place {
			continue
		}
		for ; read < upTo; read++ {
			if c, ok := tracker.add(&records[read]); ok {
				truth.apply(c)
			}
		}
		if !maps.Equal(truth, shown) {
			t.Fatalf("after %d messages the history shows %v, want %v", read, shown, truth)
		}
	}
}

func TestALongHistoryStaysSmallAndKeepsItsPast(t *testing.T) {
	const limit, steps = 400, 50_000
	for _, nodes := range []int{0, 4 * nodesPerChange} {
		h, set := newHistory(limit), make([]int32, nodes)
		for i := range steps {
			at := time.Duration(i)
			h.step(at, change{time: at, actor: trace.Address{Role: trace.Membrane, Index: int64(i % 4)}, nodes: set})
			if len(h.changes) > limit || countNodes(h.changes) > limit*nodesPerChange {
				t.Fatalf("after %d steps: %d changes with %d nodes", i, len(h.changes), countNodes(h.changes))
			}
		}
		if oldest := h.changes[0].time; oldest > steps/8 {
			t.Errorf("with sets of %d nodes, nothing is left of the first %d steps", nodes, oldest)
		}
	}
}
