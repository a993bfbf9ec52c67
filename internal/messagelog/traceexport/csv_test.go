package traceexport_test

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"errors"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/dev/tracetest"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/traceexport"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// table returns the rows of a log's CSV export, by column.
func table(t *testing.T, log []byte) (rows []map[string]string) {
	var text bytes.Buffer
	reader := must.Value(tracelog.NewReader("log", bytes.NewReader(log)))(t)
	must.Succeed(t, must.Value(traceexport.NewTable("-", &tracelog.Window{}))(t).Write(&text, &reader.Header, reader.Each))
	records := must.Value(csv.NewReader(&text).ReadAll())(t)
	for _, record := range records[1:] {
		row := map[string]string{}
		for i, cell := range record {
			row[records[0][i]] = cell
		}
		rows = append(rows, row)
	}
	return rows
}

func TestTheTableHoldsEveryFieldOfEveryLine(t *testing.T) {
	c := tracetest.Disturbed()
	c.Generations, c.Amnesia = 10, true
	must.Succeed(t, c.Scenario.Set("[{down: 3, from: 20%, to: 60%}]"))
	log, _ := tracetest.RunWithSets(t, c)
	lines, rows := bytes.Split(log, []byte("\n")), table(t, log)
	if len(rows) != len(lines)-3 {
		t.Fatalf("%d rows for %d lines", len(rows), len(lines))
	}
	for i, row := range rows {
		var message map[string]json.RawMessage
		must.Succeed(t, json.Unmarshal(lines[1+i], &message))
		for field, value := range message {
			want, got := strings.Trim(string(value), `"`), row[field]
			switch field {
			case "from", "to":
				got = strings.TrimSuffix(row[field+"_role"]+"/"+row[field+"_index"], "/")
			case "sent", "received", "took":
				got = row[field+"_ns"]
			case "cause":
				want = strings.TrimPrefix(want, "0")
			case "set":
				var set struct{ Add []int }
				must.Succeed(t, json.Unmarshal(value, &set))
				want, got = strconv.Itoa(len(set.Add)), row["nodes_added"]
			case "parents":
				var parents []struct{ Pairs int }
				must.Succeed(t, json.Unmarshal(value, &parents))
				want, got = strconv.Itoa(parents[2].Pairs), row["mate_pairs"]
			}
			if got != want || row["clock"] != "virtual" || row["outcome"] == "" {
				t.Fatalf("%s is %q in the row of %s", field, got, lines[1+i])
			}
		}
	}
}

func TestAGraphsNameStaysTextInTheTable(t *testing.T) {
	for name, want := range map[string]string{`=1+1`: `'=1+1`, "a,\"b\"\nc": `a,"b"\nc`, "Zürich": "Zürich"} {
		rows := table(t, tracetest.Write(t, name, []trace.Record{{ID: 1, Type: trace.Start, Fate: trace.Delivered}}))
		if !slices.ContainsFunc(rows, func(row map[string]string) bool { return row["graph"] == want && row["type"] == "Start" }) {
			t.Errorf("%q: %v", name, rows)
		}
	}
}

func TestADamagedLogLeavesNoTable(t *testing.T) {
	path, damaged := filepath.Join(t.TempDir(), "t.csv"), errors.New("damaged")
	err := must.Value(traceexport.NewTable(path, &tracelog.Window{}))(t).Write(nil, &tracelog.Header{}, func(func(*trace.Record)) error { return damaged })
	if !errors.Is(err, damaged) || !files.Missing(path) {
		t.Error(err)
	}
}
