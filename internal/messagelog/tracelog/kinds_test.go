package tracelog_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/dev/tracetest"
)

func TestADivisionsKindWorkAndGainComeBack(t *testing.T) {
	for _, gain := range []float64{0, 0.25, 1.5e-9} { // The last has an exponent, which the fast path declines.
		written := trace.Record{ID: 1, Type: trace.Divided, Fate: trace.Delivered, Division: 3, Kind: "region", Work: 1200, Gain: gain}
		read := tracetest.Records(t, tracetest.Write(t, "g", []trace.Record{written}))[0]
		if diff := cmp.Diff(written, read); diff != "" || !strings.Contains(read.String(), "Divided division=3 kind=region work=1200 gain=") {
			t.Errorf("%s (-written +read)\n%s", &read, diff)
		}
	}
}
