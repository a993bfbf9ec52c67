package tracelog_test

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/dev/tracetest"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// The first release wrote this log, of a run with delays, losses and crashes. It is never written again.
func TestALogOfFormat1IsReadWhole(t *testing.T) {
	stored := must.Value(os.ReadFile(filepath.Join("testdata", "format1", "log.jsonl")))(t)
	var records []trace.Record
	log := tracetest.Read(t, stored, func(r *trace.Record) { records = append(records, tracelog.Clone(r)) })

	want := tracelog.Log{Ending: tracelog.Whole, Lines: 356, Header: tracelog.Header{
		Algorithm: "mea", Schedule: "simulated", Seed: "1", Membranes: 4, Cores: 4, InFlight: 2, Delay: 1e6, Drop: 0.05, Crash: 0.03,
	}}
	g := &want.Header.Graph
	g.Name, g.Nodes, g.Edges = "g.csv", 10, 11
	must.Succeed(t, json.Unmarshal([]byte("45"), &g.Pairs))
	if diff := cmp.Diff(&want, log); diff != "" || len(records) != 354 {
		t.Fatalf("%d messages (-want +got):\n%s", len(records), diff)
	}

	checkRewritten(t, stored, records)
}

// This log has the fields that format 1 gained with scenarios, amnesia and sets. It is never written again.
func TestALogOfTheLaboratoryIsReadWhole(t *testing.T) {
	stored := must.Value(os.ReadFile(filepath.Join("testdata", "format1", "laboratory.jsonl")))(t)
	var records []trace.Record
	log := tracetest.Read(t, stored, func(r *trace.Record) { records = append(records, tracelog.Clone(r)) })
	h := &log.Header
	if log.Ending != tracelog.Whole || h.Clock != "virtual" || h.Dispatch != "parallel" || h.Topology != "ring" || !h.Amnesia || !h.Sets ||
		len(h.IDs) != int(h.Graph.Nodes) || !cmp.Equal(h.Links[0], []int{1, 3}) || !cmp.Equal(h.Scenario[0].Groups, [][]int{{0, 1}}) {
		t.Errorf("got %+v", log)
	}
	respelt := bytes.Replace(stored, []byte(`"links":[[1,3]`), []byte(`"links":[[1.0,3e0]`), 1)
	if again := tracetest.Read(t, respelt, func(*trace.Record) {}); bytes.Equal(respelt, stored) || !cmp.Equal(again, log) {
		t.Errorf("with its numbers spelt as fractions, the log is read as %+v", again)
	}
	for _, field := range []string{"reason", "admitted", "event", "upper_bound", "epsilon", "base", "add", "drop"} {
		if _, messages, _ := bytes.Cut(stored, []byte("\n")); !bytes.Contains(messages, []byte(`"`+field+`":`)) {
			t.Errorf("no stored message has the field %s", field)
		}
	}
	checkRewritten(t, stored, records)
}

// checkRewritten writes the records out again. Each must have every field of its stored line, with the same value.
func checkRewritten(t *testing.T, stored []byte, records []trace.Record) {
	t.Helper()
	rewritten := bytes.Split(tracetest.Write(t, "g.csv", records), []byte("\n"))
	for i, line := range bytes.Split(stored, []byte("\n"))[1 : 1+len(records)] {
		var then, now map[string]json.RawMessage
		must.Succeed(t, json.Unmarshal(line, &then))
		must.Succeed(t, json.Unmarshal(rewritten[1+i], &now))
		for field, value := range then {
			if !bytes.Equal(value, now[field]) {
				t.Errorf("line %d: %s is %s, and was read as %s", i+2, field, value, now[field])
			}
		}
	}
}
