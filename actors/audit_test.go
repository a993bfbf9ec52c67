package actors

import (
	"cmp"
	"maps"
	"slices"
	"sync"
	"testing"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// audit is a tracer that keeps a run's log, to check the engine's invariants on it.
type audit struct {
	mu      sync.Mutex
	records []trace.Record
	sets    bool
	index   []*trace.Record // by id; made when it is first needed
}

func (a *audit) TracesSets() bool { return a.sets }

func (a *audit) Log(r *trace.Record) error {
	kept := tracelog.Clone(r)
	a.mu.Lock()
	defer a.mu.Unlock()
	a.records = append(a.records, kept)
	return nil
}

func (a *audit) count(keep func(*trace.Record) bool) (n int) {
	for i := range a.records {
		if keep(&a.records[i]) {
			n++
		}
	}
	return n
}

func (a *audit) check(t *testing.T, r *Result) {
	t.Helper()
	a.checkCausality(t)
	a.checkMatchings(t, r.Config.Membranes)
	a.checkArchive(t, r)
}

// checkCausality: every message is logged exactly once, after its cause.
func (a *audit) checkCausality(t *testing.T) {
	t.Helper()
	seen := map[int64]*trace.Record{}
	for i := range a.records {
		r := &a.records[i]
		if seen[r.ID] != nil || r.ID < 1 || r.ID > int64(len(a.records)) {
			t.Fatalf("of %d messages, one is missing or repeated at %v", len(a.records), r)
		}
		seen[r.ID] = r
		if r.Received < r.Sent || r.Stale < 0 {
			t.Fatalf("%v arrives before it leaves", r)
		}
		if unreliable := []trace.Type{
			trace.Divide, trace.Draw, trace.Ask, trace.Variables, trace.Bud, trace.Fuse, trace.Select,
		}; r.Fate == trace.Dropped && !slices.Contains(unreliable, r.Type) {
			t.Fatalf("the control message %v was dropped", r)
		}
		if r.From.Role == trace.Outside {
			continue
		}
		if c := seen[r.Cause]; c == nil || c.Fate != trace.Delivered || c.Lamport >= r.Lamport || c.Received > r.Sent {
			t.Fatalf("%v does not follow its cause %v", r, c)
		}
	}
}

// checkMatchings: each rematching gives every bound to exactly one membrane.
func (a *audit) checkMatchings(t *testing.T, membranes int) {
	t.Helper()
	type matching struct{ bounds, holders []int64 }
	matchings := map[int64]matching{}
	for _, r := range a.records {
		if r.Type == trace.Match && r.Fate == trace.Delivered {
			m := matchings[r.Cause]
			matchings[r.Cause] = matching{append(m.bounds, int64(*r.Bound)), append(m.holders, r.To.Index)}
		}
	}
	all := make([]int64, membranes)
	for i := range all {
		all[i] = int64(i)
	}
	for _, m := range matchings {
		if !slices.Equal(slices.Sorted(slices.Values(m.bounds)), all) || !slices.Equal(slices.Sorted(slices.Values(m.holders)), all) {
			t.Fatalf("the bounds %v went to the membranes %v", m.bounds, m.holders)
		}
	}
}

// checkArchive replays the archive, one handling at a time. It stays
// nondominated, loses a solution only to a better one or to thinning when it is
// full, and ends as the result's front.
func (a *audit) checkArchive(t *testing.T, result *Result) {
	t.Helper()
	var changes []trace.Record
	for _, r := range a.records {
		if r.To.Role == trace.Archived && (r.Type == trace.Spawn || r.Type == trace.Cytolysis) {
			changes = append(changes, r)
		}
	}
	slices.SortFunc(changes, func(x, y trace.Record) int { return cmp.Compare(x.ID, y.ID) }) // the order of sending

	members := map[int64]evaluator.Point{}
	var front, left []evaluator.Point
	thinned := false
	for i, r := range changes {
		if r.Type == trace.Spawn {
			p := evaluator.Point{Cost: result.Problem.Afford(r.Value.Cost), Pairs: r.Value.Pairs}
			if old, ok := members[r.To.Index]; ok != (r.Outcome == trace.Recovered) || ok && old != p {
				t.Fatalf("%v: the archive had %v there", &r, old)
			}
			members[r.To.Index] = p
		} else {
			left, thinned = append(left, members[r.To.Index]), thinned || r.Outcome == trace.Thinned
			delete(members, r.To.Index)
		}
		if i+1 < len(changes) && changes[i+1].Cause == r.Cause {
			continue
		}
		front = slices.SortedFunc(maps.Values(members), evaluator.Point.Compare)
		for k := 1; k < len(front); k++ {
			if front[k-1].Covers(front[k]) {
				t.Fatalf("after %v the archive holds %v and %v", &r, front[k-1], front[k])
			}
		}
		size := result.Config.ArchiveSize
		if len(front) > size || thinned && len(front) < size {
			t.Fatalf("after %v the archive of size %d holds %d", &r, size, len(front))
		}
		for _, p := range left {
			if len(front) < size && !slices.ContainsFunc(front, func(q evaluator.Point) bool { return q.Covers(p) }) {
				t.Fatalf("after %v nothing stands in for %v", &r, p)
			}
		}
		left, thinned = nil, false
	}
	if !slices.Equal(front, result.Front.Points()) {
		t.Fatalf("the archived membranes hold %v, but the result is %v", front, result.Front.Points())
	}
}
