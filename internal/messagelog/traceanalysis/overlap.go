package traceanalysis

import (
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
)

// Overlap says whether membranes really acted at the same time as each other.
type Overlap struct {
	Handlings   int64 `json:"handlings"`   // by membranes
	Overlapping int64 `json:"overlapping"` // at least so many shared a moment with another membrane's

	// The handling that ends last so far. Only it is compared with the next, which is why the count is a lower bound.
	membrane   int64
	begin, end time.Duration
	counted    bool
}

func (o *Overlap) add(r *trace.Record) {
	o.Handlings++
	end := r.Received + r.Took
	overlaps := r.To.Index != o.membrane && max(r.Received, o.begin) < min(end, o.end)
	if overlaps {
		if o.Overlapping++; !o.counted {
			o.Overlapping, o.counted = o.Overlapping+1, true
		}
	}
	if end > o.end {
		o.membrane, o.begin, o.end, o.counted = r.To.Index, r.Received, end, overlaps
	}
}
