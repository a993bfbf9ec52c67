package tracelog_test

import (
	"slices"
	"testing"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/dev/tracetest"
)

func TestASetLongerThanTheBufferIsReadWhole(t *testing.T) {
	nodes := make([]int32, 110_000)
	for i := range nodes {
		nodes[i] = int32(1_000_000_000 + i)
	}
	read := tracetest.Records(t, tracetest.Write(t, "g", []trace.Record{
		{ID: 1, Type: trace.Spawn, Fate: trace.Delivered, Set: &trace.Difference{Add: nodes}},
		{ID: 2, Type: trace.Start, Fate: trace.Delivered},
	}))
	if len(read) != 2 || !slices.Equal(read[0].Set.Add, nodes) {
		t.Errorf("%d messages were read", len(read))
	}
}
