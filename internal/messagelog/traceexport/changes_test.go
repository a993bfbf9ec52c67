package traceexport

import (
	"maps"
	"testing"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/dev/tracetest"
)

type holdings map[trace.Address]trace.Value

func (h holdings) apply(c change) {
	if h[c.actor] = c.value; c.gone {
		delete(h, c.actor)
	}
}

func TestACoarseHistoryShowsOnlyTrueStates(t *testing.T) {
	log, _ := tracetest.Run(t, tracetest.Disturbed())
	records := tracetest.Records(t, log)
	first, last := len(records)/10, len(records)*9/10
	h := history{limit: 150, interval: 1, outside: netChanges{}}
	for i := range records {
		h.add(&records[i], first <= i && i < last)
	}
	if h.interval == 1 || len(h.changes) > 150 {
		t.Fatalf("%d changes at a interval of %d", len(h.changes), h.interval)
	}
	truth, shown, read := holdings{}, holdings{}, 0
	for i, c := range h.changes {
		shown.apply(c)
		upTo := first + int(c.place)
		if i+1 == len(h.changes) {
			upTo = last
		} else if h.changes[i+1].place == c.place {
			continue
		}
		for ; read < upTo; read++ {
			if c, ok := changeOf(&records[read]); ok {
				truth.apply(c)
			}
		}
		if !maps.Equal(truth, shown) {
			t.Fatalf("after %d messages the history shows %v, want %v", read, shown, truth)
		}
	}
}
