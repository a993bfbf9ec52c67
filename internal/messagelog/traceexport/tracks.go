package traceexport

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
)

// track is a row in the viewer: a process for each role, and a thread for each lane.
type track struct {
	Process int   `json:"pid"`
	Thread  int64 `json:"tid"`
}

// span is a stretch of time that an actor spent. An instant has no length.
type span struct {
	actor      trace.Address
	begin, end time.Duration
	track      track // set by [assignTracks]
}

// owner says whose lanes a span goes into. Offspring and archived membranes come and go by
// the thousand, so each of these roles shares its lanes. All instants of a role share a track
// without slices, because viewers would bind a flow to an instant in place of the slice around it.
type owner struct {
	trace.Address
	instants bool
}

func (s *span) owner() owner {
	o := owner{s.actor, s.begin == s.end}
	if o.instants || o.shared() {
		o.Index = -1
	}
	return o
}

func (o owner) shared() bool { return o.Role == trace.Offspring || o.Role == trace.Archived }

func (o owner) trackName(lane int) string {
	switch {
	case o.instants:
		return o.Role.String() + " events"
	case o.shared():
		return fmt.Sprintf("%s lane %d", o.Role, lane)
	case lane > 0:
		return fmt.Sprintf("%s lane %d", o.Address, lane)
	}
	return o.String()
}

// assignTracks puts each span into its owner's first free lane, so that no two slices of a
// track overlap or touch. It reports each new track.
func assignTracks(spans []*span, announce func(t track, role trace.Role, name string)) {
	spans = slices.Clone(spans)
	slices.SortStableFunc(spans, func(a, b *span) int {
		return cmp.Or(compareAddresses(a.owner().Address, b.owner().Address), cmp.Compare(a.begin, b.begin))
	})
	lanes, threads := map[owner][]*span{}, int64(0) // lanes holds the latest span of each
	for _, s := range spans {
		o := s.owner()
		lane := slices.IndexFunc(lanes[o], func(last *span) bool { return o.instants || last.yieldTo(s) })
		if lane >= 0 {
			s.track, lanes[o][lane] = lanes[o][lane].track, s
			continue
		}
		// Viewers take a thread's number to be unique across processes, and one that equals its process's for the main thread.
		const firstThread = 100
		s.track = track{Process: int(o.Role) + 1, Thread: firstThread + threads}
		announce(s.track, o.Role, o.trackName(len(lanes[o])))
		lanes[o], threads = append(lanes[o], s), threads+1
	}
}

// yieldTo reports whether the next span can follow in the same lane. A span that ends just as the
// next begins gives up a nanosecond, since times are written as fractions, and rounded when read.
func (s *span) yieldTo(next *span) bool {
	if s.end == next.begin && s.end-s.begin > time.Nanosecond {
		s.end--
	}
	return s.end < next.begin
}
