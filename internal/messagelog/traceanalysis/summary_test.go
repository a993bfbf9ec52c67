package traceanalysis_test

import (
	"bytes"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/dev/tracetest"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/traceanalysis"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

func summarise(t testing.TB, log []byte, window tracelog.Window) *traceanalysis.Summary {
	question := traceanalysis.Summarise(&window)
	answer, err := question.Answer(tracetest.Read(t, log, question.Add))
	must.Succeed(t, err)
	return answer.(*traceanalysis.Summary)
}

func membrane(i int64) trace.Address { return trace.Address{Role: trace.Membrane, Index: i} }

// eachKindOfRun tests on a log of every schedule and algorithm.
func eachKindOfRun(t *testing.T, test func(t *testing.T, c config.Config)) {
	for _, schedule := range []config.Schedule{config.Simulated, config.Lockstep, config.Async} {
		for _, algorithm := range []config.Algorithm{config.MEA, config.MEALS} {
			c := tracetest.Disturbed()
			c.Schedule, c.Algorithm = schedule, algorithm
			if algorithm == config.MEALS {
				c.Generations, c.Effort = 12, 2000
			}
			if schedule != config.Simulated { // these would wait for real time-outs
				c.Delay, c.Drop, c.Crash = 0, 0, 0
			}
			t.Run(string(schedule)+" "+string(algorithm), func(t *testing.T) { test(t, c) })
		}
	}
}

func TestASummaryWorkedOutByHand(t *testing.T) {
	// Message 4 waits for 3 at the same membrane, and 3 for its cause, so the
	// longest chain is 10+30+5. Message 2 runs beside them.
	pool := trace.Address{Role: trace.Pool}
	log := tracetest.Write(t, "g", []trace.Record{
		{ID: 1, Type: trace.Step, To: pool, Fate: trace.Delivered, Took: 10},
		{ID: 2, Cause: 1, Type: trace.Fuse, To: membrane(0), Fate: trace.Delivered, Outcome: trace.Adopted, Sent: 10, Received: 12, Took: 20, Stale: 4},
		{ID: 3, Cause: 1, Type: trace.Fuse, To: membrane(1), Fate: trace.Delivered, Outcome: trace.Refused, Sent: 10, Received: 20, Took: 30, Depth: 3},
		{ID: 4, Cause: 1, Type: trace.Fuse, To: membrane(1), Fate: trace.Delivered, Outcome: trace.Refused, Sent: 10, Received: 125, Took: 5, Stale: 1},
		{ID: 5, Cause: 1, Type: trace.Fuse, To: membrane(0), Fate: trace.Dropped, Stale: 99, Generation: 1},
		{ID: 6, Cause: 1, Type: trace.Fuse, To: membrane(0), Fate: trace.Dead, Generation: 1},
	})
	got := summarise(t, log, tracelog.Window{})
	want := traceanalysis.TypeTraffic{Type: trace.Fuse, Traffic: traceanalysis.Traffic{
		Messages: 5, Delivered: 3, Dropped: 1, Dead: 1, Outcomes: map[trace.Outcome]int64{trace.Adopted: 1, trace.Refused: 2},
		Latency:   traceanalysis.Percentiles{P50: 10, P90: 115, P99: 115, Max: 115},
		Staleness: traceanalysis.Percentiles{P50: 1, P90: 4, P99: 4, Max: 4},
	}}
	if diff := cmp.Diff(want, got.Types[0]); diff != "" {
		t.Error(diff)
	}
	if p := *got.Parallelism; p != (traceanalysis.Parallelism{Work: 65, CriticalPath: 45, Ratio: 65.0 / 45, MeanBusy: 0.5}) {
		t.Errorf("%+v", p)
	}
	if m := got.Mailboxes[0]; m.Actor != "membrane/1" || m.Messages != 2 || m.MeanDepth != 1.5 || m.MaxDepth != 3 || m.Busy != 35 {
		t.Errorf("%+v", m)
	}
	if o := got.Overlap; o.Handlings != 3 || o.Overlapping != 2 {
		t.Errorf("only messages 2 and 3 overlap: %+v", o)
	}
	if text := got.String(); !strings.Contains(text, "\nFuse         5        1     1  1 adopted, 2 refused\n") {
		t.Error(text)
	}

	if got := summarise(t, log, tracelog.Window{Times: trace.Ranges{{First: 12, Last: 20}}}); got.Messages != 2 || got.Parallelism.CriticalPath != 30 {
		t.Errorf("a window in time: %v", got)
	}
	if got := summarise(t, log, tracelog.Window{Filter: trace.Filter{Membranes: trace.Ranges{{}}}}); got.Messages != 3 || got.Parallelism != nil {
		t.Errorf("one membrane: %v", got)
	}
	filtered := bytes.Replace(log, []byte(`"filter":{}`), []byte(`"filter":{"types":"Fuse,Step"}`), 1)
	if got := summarise(t, filtered, tracelog.Window{}); got.Parallelism != nil || got.Front != nil || len(got.Warnings) != 1 {
		t.Errorf("a filtered log claims too much: %v", got)
	}
}

func TestAForgottenCauseIsAnnounced(t *testing.T) {
	log := tracetest.Write(t, "g", []trace.Record{
		{ID: 1, Type: trace.Step, Fate: trace.Delivered},
		{ID: 1 + 1<<21, Type: trace.Step, Fate: trace.Delivered},
		{ID: 2 + 1<<21, Cause: 1, Type: trace.Step, Fate: trace.Delivered},
	})
	if got := summarise(t, log, tracelog.Window{}).Warnings; len(got) != 1 || !strings.Contains(got[0], "critical path") {
		t.Error(got)
	}
}

func TestTheSummaryAgreesWithTheRun(t *testing.T) {
	eachKindOfRun(t, func(t *testing.T, c config.Config) {
		log, result := tracetest.Run(t, c)
		s := summarise(t, log, tracelog.Window{})
		if len(s.Front) != len(result.Front) {
			t.Fatalf("the log's front has %d points, and the result's %d", len(s.Front), len(result.Front))
		}
		for i, p := range s.Front {
			if want := result.Front[i]; p.Pairs != want.Pairs || p.Cost != float64(want.Removed.Len()) {
				t.Errorf("point %d is %v, want %v", i, p, want.Point)
			}
		}
		if s.Outcomes[trace.Crashed] != result.Crashes || s.Messages != int64(bytes.Count(log, []byte("\n"))-2) || len(s.Warnings) > 0 {
			t.Errorf("%d crashes in the run; %v %v", result.Crashes, s, s.Warnings)
		}
		if p := s.Parallelism; p.CriticalPath > s.Elapsed || p.Ratio <= 1 {
			t.Errorf("%+v in %v", p, s.Elapsed)
		}
	})
}

func TestTheSummaryTellsOfTheScenarioAndTheDispatch(t *testing.T) {
	for _, dispatch := range []config.Dispatch{config.Serial, config.Parallel} {
		c := tracetest.Disturbed()
		c.Generations, c.Dispatch, c.Delay = 10, dispatch, 0
		must.Succeed(t, c.Scenario.Set("[{cut: [0-11, 12-23], from: 20%, to: 60%}, {down: 2, from: 1h}]"))
		log, result := tracetest.Run(t, c)
		s := summarise(t, log, tracelog.Window{})
		if cut := s.Scenario[0]; *cut.From <= 0 || *cut.Until <= *cut.From || s.Scenario[1].From != nil || !strings.Contains(s.String(), "never began") {
			t.Errorf("%v", s)
		}
		if s.Losses[trace.Cut] == 0 || s.Losses[trace.Cut]+s.Losses["chance"] != result.Dropped {
			t.Errorf("%v, of %d dropped", s.Losses, result.Dropped)
		}
		if (s.Overlap.Overlapping > 0) != (dispatch == config.Parallel) {
			t.Errorf("%s: %+v", dispatch, s.Overlap)
		}
	}
}

// BenchmarkSummary reads and sums up the log of a real run.
func BenchmarkSummary(b *testing.B) {
	c := tracetest.Disturbed()
	c.Membranes, c.Neighbours, c.Generations = 300, 30, 200
	log, _ := tracetest.Run(b, c)
	b.SetBytes(int64(len(log)))
	b.ReportAllocs()
	var lines int64
	for b.Loop() {
		lines += summarise(b, log, tracelog.Window{}).Lines
	}
	b.ReportMetric(float64(lines)/b.Elapsed().Seconds(), "lines/s")
}
