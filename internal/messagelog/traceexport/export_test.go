package traceexport_test

import (
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/dev/tracetest"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/traceexport"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

type exported struct{ path, text, omission string }

func export(t *testing.T, name string, log []byte, window tracelog.Window, limit int) exported {
	t.Helper()
	kind := traceexport.Kinds[slices.IndexFunc(traceexport.Kinds, func(k traceexport.Kind) bool { return k.Name == name })]
	e, err := kind.New(filepath.Join(t.TempDir(), "export."+name), &window, limit)
	must.Succeed(t, err)
	must.Succeed(t, e.Save(nil, tracetest.Read(t, log, e.Add)))
	text, err := os.ReadFile(e.Path)
	must.Succeed(t, err)
	if _, err := kind.New(e.Path, &window, limit); err != nil {
		t.Errorf("an export cannot be repeated: %v", err)
	}
	return exported{e.Path, string(text), e.Omission()}
}

func TestMermaid(t *testing.T) {
	pool, membrane := trace.Address{Role: trace.Pool}, trace.Address{Role: trace.Membrane, Index: 3}
	log := tracetest.Write(t, "g", []trace.Record{
		{ID: 1, Type: trace.Start, Fate: trace.Delivered},
		{ID: 2, Type: trace.Bud, From: membrane, To: pool, Fate: trace.Dropped},
		{ID: 3, Type: trace.Fuse, From: pool, To: membrane, Fate: trace.Delivered, Outcome: trace.Crashed, Value: &trace.Value{Cost: 1.5, Pairs: 7}},
	})
	window := tracelog.Window{IDs: trace.Ranges{{First: 2, Last: 3}}}
	const want = `sequenceDiagram
    %% cndp-actors message log
    participant pool as pool
    participant membrane_3 as membrane/3
    membrane_3--xpool: 2 Bud dropped
    pool-)membrane_3: 3 Fuse (1.5, 7) crashed
    Note over membrane_3: crash
`
	if diff := cmp.Diff(want, export(t, "mermaid", log, window, 0).text); diff != "" {
		t.Error(diff)
	}
	if e := export(t, "mermaid", log, window, 1); strings.Contains(e.text, "Fuse") || !strings.Contains(e.omission, "first 1 of 2") {
		t.Errorf("%+v", e)
	}
}

type chromeEvent struct {
	Ph, Cat      string
	Pid, Tid, ID int64
	Ts, Dur      float64
	Args         struct{ ID int64 }
}

func (e chromeEvent) span() (begin, end float64) {
	return math.Round(1000 * e.Ts), math.Round(1000 * (e.Ts + e.Dur))
}

func TestChromeFlowsLeadFromCauseToEffect(t *testing.T) {
	for _, schedule := range []config.Schedule{config.Simulated, config.Async, config.Lockstep} {
		c := tracetest.Disturbed()
		if schedule != config.Simulated {
			c.Schedule, c.Delay, c.Drop, c.Crash = schedule, 0, 0, 0
		}
		log, _ := tracetest.Run(t, c)
		var file struct{ TraceEvents []chromeEvent }
		must.Succeed(t, json.Unmarshal([]byte(export(t, "chrome", log, tracelog.Window{}, 0).text), &file))
		byPhase := map[string]map[int64]chromeEvent{"X": {}, "s": {}, "f": {}}
		named := map[int64]bool{}
		for _, e := range file.TraceEvents {
			if e.Ph == "M" {
				named[e.Tid] = true
			} else {
				byPhase[e.Ph][max(e.ID, e.Args.ID)] = e
			}
		}
		inside := func(point, slice chromeEvent) bool {
			at, _ := point.span()
			begin, end := slice.span()
			return point.Tid == slice.Tid && named[slice.Tid] && begin <= at && at < end
		}
		records, receivers := tracetest.Records(t, log), map[int64]trace.Address{}
		ends := map[int64]float64{}
		for _, r := range records {
			start, finish, handling := byPhase["s"][r.ID], byPhase["f"][r.ID], byPhase["X"][r.ID]
			receivers[r.ID] = r.To
			if !inside(finish, handling) || start.Ts > finish.Ts || (r.Cause != 0 && receivers[r.Cause] == r.From && !inside(start, byPhase["X"][r.Cause])) {
				t.Fatalf("%s: %v flows from %+v to %+v", c.Schedule, &r, start, finish)
			}
			if begin, end := handling.span(); r.Took > 0 && r.To.Role <= trace.Membrane {
				if begin < ends[handling.Tid] {
					t.Fatalf("%s: %v overlaps another handling", c.Schedule, &r)
				}
				ends[handling.Tid] = end
			}
		}
		if len(named) > 100 {
			t.Errorf("%s: %d tracks; offspring do not share lanes", c.Schedule, len(named))
		}
	}
}
