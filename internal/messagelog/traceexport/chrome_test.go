package traceexport_test

import (
	"cmp"
	"encoding/json"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/dev/tracetest"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

type chromeEvent struct {
	Name, Ph, Cat string
	Pid, Tid, ID  int64
	Ts, Dur       float64
	Args          struct {
		ID   int64
		Name string
	}
}

func (e chromeEvent) holds(point chromeEvent) bool {
	at := math.Round(1000 * point.Ts)
	return point.Tid == e.Tid && math.Round(1000*e.Ts) <= at && at < math.Round(1000*(e.Ts+e.Dur))
}

// checkChrome demands what viewers need: named tracks on which nothing overlaps, and flows
// from slice to slice. It returns the names of the tracks.
func checkChrome(t *testing.T, log []byte, window tracelog.Window) (tracks []string) {
	t.Helper()
	var file struct{ TraceEvents []chromeEvent }
	must.Succeed(t, json.Unmarshal([]byte(export(t, "chrome", log, window, 0).text), &file))
	byPhase := map[string]map[int64]chromeEvent{"X": {}, "i": {}, "s": {}, "f": {}}
	byTrack, named := map[int64][]chromeEvent{}, map[int64]bool{}
	for _, e := range file.TraceEvents {
		if e.Name == "thread_name" {
			tracks, named[e.Tid] = append(tracks, e.Args.Name), true
		} else if e.Ph != "M" {
			byPhase[e.Ph][max(e.ID, e.Args.ID)] = e
		}
		if e.Ph == "X" || e.Ph == "i" {
			byTrack[e.Tid] = append(byTrack[e.Tid], e)
		}
	}
	for track, events := range byTrack {
		slices.SortFunc(events, func(a, b chromeEvent) int { return cmp.Compare(a.Ts, b.Ts) })
		for i, e := range events[1:] {
			if before := events[i]; !named[track] || before.Ph != e.Ph || e.Ph == "X" && before.Ts+before.Dur >= e.Ts {
				t.Fatalf("%+v and %+v share a track", before, e)
			}
		}
	}
	receivers := map[int64]trace.Address{}
	for _, r := range tracetest.Records(t, log) {
		if !window.Keeps(&r) {
			continue
		}
		if r.Fate != trace.Delivered || tracelog.IsEvent(&r) || r.Type == trace.Cytolysis {
			if _, ok := byPhase["i"][r.ID]; !ok {
				t.Fatalf("%v is no instant", &r)
			}
			continue
		}
		start, finish, handling := byPhase["s"][r.ID], byPhase["f"][r.ID], byPhase["X"][r.ID]
		if took := time.Duration(math.Round(1000 * handling.Dur)); time.Duration(math.Round(1000*handling.Ts)) != r.Received || (took-r.Took).Abs() > 1 {
			t.Fatalf("%v, which took %v, is drawn as %+v", &r, r.Took, handling)
		}
		sender, caused := receivers[r.Cause]
		fromSlice := slices.ContainsFunc(byTrack[start.Tid], func(e chromeEvent) bool { return e.holds(start) })
		if !handling.holds(finish) || start.Ts > finish.Ts || !fromSlice || caused && sender == r.From && !byPhase["X"][r.Cause].holds(start) {
			t.Fatalf("%v flows from %+v to %+v", &r, start, finish)
		}
		receivers[r.ID] = r.To
	}
	return tracks
}

func count(tracks []string, prefix string) int {
	return len(slices.DeleteFunc(slices.Clone(tracks), func(name string) bool { return !strings.HasPrefix(name, prefix) }))
}

func TestChromeTracksOfARun(t *testing.T) {
	for _, schedule := range []config.Schedule{config.Simulated, config.Async, config.Lockstep} {
		t.Run(string(schedule), func(t *testing.T) {
			c := tracetest.Disturbed()
			if c.Generations, c.Cores = 15, 2; schedule != config.Simulated {
				c.Schedule, c.Delay, c.Drop, c.Crash = schedule, 0, 0, 0
			}
			log, _ := tracetest.Run(t, c)
			if tracks := checkChrome(t, log, tracelog.Window{}); count(tracks, "archived") > 8 || count(tracks, "offspring") > 12 {
				t.Errorf("actors that come and go share no lanes: %q", tracks)
			}
			checkChrome(t, log, tracelog.Window{Filter: trace.Filter{Types: []trace.Type{trace.Fuse, trace.Ask, trace.Variables}}})
		})
	}
}

func TestChromeGivesAWorkerLanesAndALargeArchiveFewTracks(t *testing.T) {
	var records []trace.Record
	add := func(kind trace.Type, from, to trace.Address, at, took time.Duration) {
		records = append(records, trace.Record{ID: int64(len(records) + 1), Type: kind, From: from, To: to, Fate: trace.Delivered, Sent: at, Received: at, Took: took})
	}
	for i := range int64(500) {
		archive, archived := trace.Address{Role: trace.Archive}, trace.Address{Role: trace.Archived, Index: i}
		add(trace.Spawn, archive, archived, 0, 0)
		add(trace.Lend, archive, archived, time.Duration(1000+200*i), 200)
		add(trace.Cytolysis, archive, archived, time.Millisecond, 200)
		// The worker always has three offspring, whose times overlap without nesting.
		add(trace.Delegate, trace.Address{Role: trace.Offspring, Index: i}, trace.Address{Role: trace.Worker}, time.Duration(100*i), 250)
	}
	if tracks := checkChrome(t, tracetest.Write(t, "g", records), tracelog.Window{}); count(tracks, "worker/0") != 3 || count(tracks, "archived") != 2 {
		t.Errorf("%q", tracks)
	}
}
