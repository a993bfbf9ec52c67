package traceanalysis_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/dev/tracetest"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/traceanalysis"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

func TestWhereTwoLogsPart(t *testing.T) {
	var records []trace.Record
	for i := range int64(10) {
		records = append(records, trace.Record{ID: i + 1, Type: trace.Fuse, To: membrane(i), Fate: trace.Delivered, Outcome: trace.Refused, Received: 100})
	}
	late, adopted := slices.Clone(records), slices.Clone(records)
	late[2].Received, adopted[6].Outcome = 150, trace.Adopted
	both := slices.Concat(late[:5], adopted[5:])
	open := func(name string, records []trace.Record, virtual bool) *tracelog.Reader {
		reader := must.Value(tracelog.NewReader(name, bytes.NewReader(tracetest.Write(t, name, records))))(t)
		if virtual {
			reader.Header.Schedule = "simulated"
		}
		return reader
	}
	for name, test := range map[string]struct {
		other   []trace.Record
		virtual bool
		window  tracelog.Window
		common  int64
		says    []string
	}{
		"equal":     {records, true, tracelog.Window{}, 10, []string{"the same 10 messages", "graph.name (a and b)"}},
		"outcome":   {adopted, true, tracelog.Window{}, 6, []string{"part at message 7", "membrane/5 ", "Fuse [refused]\n> ", "Line 8 differs in outcome (refused and adopted)"}},
		"timing":    {late, true, tracelog.Window{}, 2, []string{"received_ns (100 and 150)", "agree to the end"}},
		"both":      {both, true, tracelog.Window{}, 2, []string{"in timing at message 3", "in content at message 7"}},
		"real time": {late, false, tracelog.Window{}, 10, []string{"not compared", "do not part"}},
		"shorter":   {records[:4], true, tracelog.Window{}, 4, []string{">     (the log has ended)"}},
		"window":    {adopted, true, tracelog.Window{Filter: trace.Filter{Membranes: trace.Ranges{{First: 7, Last: 9}}}}, 3, []string{"do not part"}},
	} {
		d := must.Value(traceanalysis.Compare([2]*tracelog.Reader{open("a", records, test.virtual), open("b", test.other, test.virtual)}, test.window))(t)
		if d.Common != test.common || slices.ContainsFunc(test.says, func(words string) bool { return !strings.Contains(d.String(), words) }) {
			t.Errorf("%s: %d in common\n%v", name, d.Common, d)
		}
	}
}
