package replay

import (
	"maps"
	"sync"
	"sync/atomic"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// allowance is a token bucket: how much of a run the page takes at its start, and in each
// frame. What a frame does not use is saved, up to savedFrames of them.
type allowance struct{ atStart, perFrame int64 }

const savedFrames = 5

var (
	divisionMessages = allowance{4000, 150}
	steeringMessages = allowance{1500, 30}
	exactChanges     = allowance{5000, 100} // The others are merged until the frame's end.
)

func (a allowance) refill(credit int64) int64 {
	return max(credit, min(credit+a.perFrame, savedFrames*a.perFrame))
}

// usualDivision is the messages that a division is taken to have until some have been followed.
const usualDivision = 20

// sampler is the part of a [Live] that the actors call. They wait only for one another
// and for the swap of two buffers, never for a page.
type sampler struct {
	begun atomic.Int64 // divisions
	open  atomic.Bool  // whether credit.divisions is positive, to be read without the lock

	mu                 sync.Mutex
	tracker            tracker
	credit             struct{ divisions, steering, changes int64 }
	longestRound       int64 // of steering, in messages
	followed, heard    int64 // divisions, and their messages
	divisions, selects recentSet
	frame              frame
	merged, spare      netChanges // Only take uses the spare.
}

// frame is what the sampler took between two ticks.
type frame struct {
	stretch
	exact           int // the changes after so many are merged, and share one moment
	latest          time.Duration
	begun, followed int64 // divisions, in the whole run so far
}

func newSampler(header *tracelog.Header) *sampler {
	s := &sampler{tracker: newTracker(), longestRound: 2 * (int64(header.Membranes) + 2)}
	s.credit.divisions, s.credit.changes = divisionMessages.atStart, exactChanges.atStart
	s.credit.steering = steeringMessages.atStart
	s.open.Store(true)
	return s
}

// Follows implements [actors.Watcher]. A division is paid for as it begins, since
// many may begin before the first of their messages is heard.
func (s *sampler) Follows(division int64) bool {
	if division != 0 {
		if s.begun.Add(1); !s.open.Load() {
			return false
		}
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if division == 0 {
		return s.credit.steering > 0
	}
	s.credit.divisions -= max(usualDivision, s.heard/max(s.followed, 1))
	s.open.Store(s.credit.divisions > 0)
	s.followed++
	s.divisions.add(division)
	return true
}

// Show implements [actors.Watcher].
func (s *sampler) Show(r *trace.Record) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.frame.latest = max(s.frame.latest, r.Received)
	switch c, changed := s.tracker.add(r); {
	case changed && s.credit.changes > 0:
		s.credit.changes--
		s.frame.changes = append(s.frame.changes, c)
	case changed:
		s.merged.add(c)
	}
	if s.keeps(r) {
		s.frame.messages = append(s.frame.messages, messageOf(r))
	}
}

// keeps tells the sample from the records that come only for the change that they bring.
func (s *sampler) keeps(r *trace.Record) bool {
	admission := r.Type == trace.Spawn && r.To.Role == trace.Archived && r.Outcome == trace.Admitted && r.Value != nil && r.Value.Origin != 0
	switch {
	case r.Division != 0 && !s.divisions.has(r.Division):
		return false
	case r.Division == 0 && (admission || r.Type == trace.Cytolysis) && !s.selects.has(r.Cause):
		return false
	case r.Division == 0 && !admission && r.Type != trace.Cytolysis:
		return s.keepsSteering(r.Type)
	case r.Type == trace.Select && r.Outcome == trace.Admitted:
		s.selects.add(r.ID)
	}
	s.heard++
	return true
}

func (s *sampler) keepsSteering(t trace.Type) bool {
	var debt int64
	switch t {
	case trace.Onset, trace.Relief, trace.Finish, trace.Drained:
		return true
	case trace.Survey, trace.Standing, trace.Commit, trace.Save, trace.Saved:
		debt = s.longestRound // This lets one round that has begun be shown whole.
	}
	if s.credit.steering <= -debt {
		return false
	}
	s.credit.steering--
	return true
}

// take ends a frame, and begins the next.
func (s *sampler) take() *frame {
	s.mu.Lock()
	f, merged := s.frame, s.merged
	s.frame, s.merged = frame{latest: f.latest}, s.spare
	f.spans, f.begun, f.followed = maps.Clone(s.tracker.spans), s.begun.Load(), s.followed
	s.credit.divisions = divisionMessages.refill(s.credit.divisions)
	s.credit.steering = steeringMessages.refill(s.credit.steering)
	s.credit.changes = exactChanges.refill(s.credit.changes)
	s.open.Store(s.credit.divisions > 0)
	s.mu.Unlock()

	f.exact = len(f.changes)
	f.changes = merged.flush(f.changes, 0, f.latest)
	s.spare = merged
	return &f
}

// recentSet remembers at least the latest recentKeys numbers that were added.
type recentSet struct{ newer, older map[int64]bool }

const recentKeys = 4096

func (s *recentSet) add(key int64) {
	if s.newer == nil || len(s.newer) == recentKeys {
		s.newer, s.older = map[int64]bool{}, s.newer
	}
	s.newer[key] = true
}

func (s *recentSet) has(key int64) bool { return s.newer[key] || s.older[key] }
