package traceexport_test

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/dev/tracetest"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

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

var arrowPattern = regexp.MustCompile(`(?m)^    \w+(?:-\)|--x)\w+: (\d+) `)

func drawn(diagram string) map[int64]bool {
	ids := map[int64]bool{}
	for _, match := range arrowPattern.FindAllStringSubmatch(diagram, -1) {
		id, _ := strconv.ParseInt(match[1], 10, 64)
		ids[id] = true
	}
	return ids
}

func TestMermaidHoldsWholeDivisionsWithinItsLength(t *testing.T) {
	c := tracetest.Disturbed()
	c.Membranes, c.Neighbours, c.Generations = 150, 120, 2 // One division alone passes the default limit.
	log, _ := tracetest.Run(t, c)
	records := tracetest.Records(t, log)
	for _, test := range []struct {
		window tracelog.Window
		limit  int
		fewest int
	}{
		{tracelog.Window{}, 0, 1},
		{tracelog.Window{}, 1_000_000, 3},
		{tracelog.Window{Filter: trace.Filter{Generations: trace.Ranges{{First: 1, Last: 1}}}}, 0, 1},
	} {
		e := export(t, "mermaid", log, test.window, test.limit)
		ids, begun := drawn(e.text), map[int64]bool{}
		for _, r := range records {
			if ids[r.ID] && r.Division != 0 {
				begun[r.Division] = true
			}
		}
		for _, r := range records {
			if begun[r.Division] && (!ids[r.ID] || !test.window.Covers(&r)) {
				t.Fatalf("limit %d: the diagram lacks %v, or should", test.limit, &r)
			}
		}
		if len(begun) < test.fewest || len(e.text) > 50_000 || !strings.Contains(e.text, fmt.Sprintf("title This diagram holds %d whole division", len(begun))) {
			t.Errorf("limit %d: %d divisions in %d characters: %s", test.limit, len(begun), len(e.text), e.omission)
		}
	}

	e := export(t, "mermaid", log, tracelog.Window{IDs: trace.Ranges{{First: 1, Last: 5000}}}, 1_000_000)
	if len(e.text) > 50_000 || len(e.text) < 49_800 || !strings.Contains(e.omission, fmt.Sprintf("first %d of 5,000 messages, because Mermaid", len(drawn(e.text)))) {
		t.Errorf("%d characters: %s", len(e.text), e.omission)
	}
	if e := export(t, "mermaid", log, tracelog.Window{}, 20); len(drawn(e.text)) != 20 || !strings.Contains(e.omission, "only the beginning of division") {
		t.Errorf("a small limit: %+v", e)
	}
}

func TestMermaidDrawsManyAdmissionsAsOneArrow(t *testing.T) {
	archive := trace.Address{Role: trace.Archive}
	records := []trace.Record{{ID: 1, Type: trace.Select, To: archive, Fate: trace.Delivered, Outcome: trace.Admitted, Division: 7}}
	for i := range int64(3000) {
		records = append(records, trace.Record{
			ID: 2 + i, Cause: 1, Type: trace.Spawn, From: archive, To: trace.Address{Role: trace.Archived, Index: i},
			Fate: trace.Delivered, Outcome: trace.Admitted, Value: &trace.Value{Origin: 7},
		})
	}
	e := export(t, "mermaid", tracetest.Write(t, "g", records), tracelog.Window{Division: 7}, 0)
	if !strings.HasSuffix(e.text, "archive-)archived_all: 2 Spawn and 2999 more archived\n") || e.omission != "draws like messages from the archive as one arrow" {
		t.Errorf("%+v", e)
	}
}
