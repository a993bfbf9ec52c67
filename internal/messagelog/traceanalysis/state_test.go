package traceanalysis_test

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/dev/tracetest"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/traceanalysis"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

func observe(t *testing.T, log []byte, at traceanalysis.Moment) (*traceanalysis.State, error) {
	reader := must.Value(tracelog.NewReader("log", bytes.NewReader(log)))(t)
	question, err := traceanalysis.StateAt(&reader.Header, at, nil)
	if err != nil {
		return nil, err
	}
	must.Succeed(t, reader.Each(question.Add))
	return must.Value(question.Answer(&reader.Log))(t).(*traceanalysis.State), nil
}

// statesAtTheLastCheckpoint also returns the membranes that took another solution afterwards.
// A delayed Fuse, or the Match of a census under way, may arrive after the last Save.
func statesAtTheLastCheckpoint(t *testing.T, log []byte) (saved map[int64]traceanalysis.Holding, late map[int64]bool) {
	reader := must.Value(tracelog.NewReader("log", bytes.NewReader(log)))(t)
	population := traceanalysis.NewPopulation(&reader.Header)
	saved, late = map[int64]traceanalysis.Holding{}, map[int64]bool{}
	must.Succeed(t, reader.Each(func(r *trace.Record) {
		if population.Add(r); tracelog.Adopts(r) {
			late[r.To.Index] = true
		} else if r.Type == trace.Save && r.To.Role == trace.Membrane {
			s := population.Membrane(r.To.Index)
			saved[r.To.Index] = traceanalysis.Holding{MembraneState: s, Removal: population.Name(s.Nodes)}
			delete(late, r.To.Index)
		}
	}))
	return saved, late
}

func TestTheStateAtTheEndIsTheRunsOwn(t *testing.T) {
	for name, change := range map[string]func(*config.Config){
		"losses and crashes": func(*config.Config) {},
		"amnesia":            func(c *config.Config) { c.Amnesia = true },
		"a scenario": func(c *config.Config) {
			c.Amnesia = true
			must.Succeed(t, c.Topology.Set("ring"))
			must.Succeed(t, c.Scenario.Set("[{down: 3-5, from: 20%, to: 60%}, {cut: [0-11, 12-23], from: 40%, to: 80%}]"))
		},
		"lockstep": func(c *config.Config) { c.Schedule, c.Clock = config.Lockstep, config.VirtualClock },
		"mea-ls":   func(c *config.Config) { c.Algorithm, c.Generations, c.Effort, c.Amnesia = config.MEALS, 6, 2000, true },
		"real time": func(c *config.Config) {
			c.Schedule, c.Dispatch, c.Delay, c.Drop, c.Crash = config.Async, config.Parallel, 0, 0, 0
		},
	} {
		t.Run(name, func(t *testing.T) {
			c := tracetest.Disturbed()
			c.Generations = 15
			change(&c)
			var final *actors.State
			log, result := tracetest.RunWithSets(t, c, actors.WithCheckpoints(time.Hour, func(s *actors.State) { final = s }))
			state := must.Value(observe(t, log, traceanalysis.End))(t)
			if len(state.Membranes) != c.Membranes || len(state.Archive) != len(result.Front) || len(state.Warnings) > 0 {
				t.Fatalf("%v%v", state, state.Warnings)
			}
			saved, late := statesAtTheLastCheckpoint(t, log)
			for i, m := range saved {
				want := final.Population[i]
				if !slices.Equal(m.IDs, result.Nodes(want.Solution)) || *m.Cost != result.Problem.Amount(want.Cost) || *m.Pairs != want.Pairs || *m.Origin != want.Origin {
					t.Errorf("membrane %d holds %v, want %v", i, m.IDs, result.Nodes(want.Solution))
				}
				if final.Matching.Holders[*m.Bound] != int(i) || m.Main != final.Matching.Main.String() || m.UpperBound == nil {
					t.Errorf("membrane %d has bound %d on %s, want the one of %+v", i, *m.Bound, m.Main, final.Matching)
				}
				if end := state.Membranes[i]; !late[i] && (end.Status != traceanalysis.Up || !slices.Equal(end.IDs, m.IDs) || *end.Pairs != *m.Pairs) {
					t.Errorf("membrane %d ends %s with %v, want %v", i, end.Status, end.IDs, m.IDs)
				}
			}
			if len(saved) != c.Membranes || len(late) > c.Membranes/2 {
				t.Errorf("%d membranes were saved, and %d changed afterwards", len(saved), len(late))
			}
			for i, a := range state.Archive {
				if diff := cmp.Diff(result.Nodes(result.Front[i]), a.IDs); diff != "" {
					t.Errorf("archived/%d (-run +log):\n%s", a.Archived, diff)
				}
			}
		})
	}
}

// A membrane's Variables and Standing state what it holds, apart from the messages that the state is built from.
func TestEveryStateOnTheWayIsWhatTheMembraneSaysItHolds(t *testing.T) {
	c := tracetest.Disturbed()
	c.Generations, c.Amnesia = 15, true
	log, result := tracetest.RunWithSets(t, c)
	reader := must.Value(tracelog.NewReader("log", bytes.NewReader(log)))(t)
	population, e := traceanalysis.NewPopulation(&reader.Header), evaluator.New(result.Problem)
	heldAt, checked := map[int64]traceanalysis.MembraneState{}, 0
	must.Succeed(t, reader.Each(func(r *trace.Record) {
		changed := population.Add(r)
		if r.To.Role == trace.Membrane {
			heldAt[r.ID] = population.Membrane(r.To.Index)
		}
		if s := heldAt[r.ID]; changed && s.Status != traceanalysis.Empty {
			set := evaluator.NewSet(result.Problem.Graph().Nodes())
			for _, v := range s.Nodes {
				set.Add(v)
			}
			if p := e.Evaluate(set); p.Pairs != *s.Pairs || result.Problem.Amount(p.Cost) != *s.Cost {
				t.Fatalf("after %v, the nodes %v have %v", r, s.Nodes, p)
			}
		}
		if held, ok := heldAt[r.Cause]; ok && r.From.Role == trace.Membrane && r.Value != nil && (r.Type == trace.Variables || r.Type == trace.Standing) {
			if checked++; held.Origin == nil || *held.Origin != r.Value.Origin || *held.Pairs != r.Value.Pairs {
				t.Fatalf("%v comes from %+v", r, held)
			}
		}
	}))
	if checked < 100 {
		t.Errorf("only %d answers were checked", checked)
	}
}

func TestAStateWorkedOutByHand(t *testing.T) {
	records := []trace.Record{
		{Type: trace.Spawn, Received: 5, Value: &trace.Value{Cost: 2, Pairs: 9}, Bound: new(0), Main: "pairs", Upper: &trace.UpperBound{Value: 2.5}, Set: &trace.Difference{Add: []int32{0, 2}}},
		{Type: trace.Fuse, Received: 10, Outcome: trace.Adopted, Value: &trace.Value{Cost: 2, Pairs: 4, Origin: 1}, Set: &trace.Difference{Add: []int32{1}, Drop: []int32{2}}},
		{Type: trace.Fuse, Received: 20, Outcome: trace.Refused, Value: &trace.Value{Cost: 3}, Upper: &trace.UpperBound{Value: 2.25}},
		{Type: trace.Restart, Received: 30, Outcome: trace.Emptied},
		{Type: trace.Restore, Received: 40, Value: &trace.Value{Cost: 1, Pairs: 20}, Bound: new(3), Main: "cost", Upper: &trace.UpperBound{Value: 1500}, Set: &trace.Difference{Add: []int32{2}}},
		{Type: trace.Fuse, Received: 50, Outcome: trace.Adopted, Value: &trace.Value{Origin: 2}, Set: &trace.Difference{Drop: []int32{1}}},
	}
	for i := range records {
		records[i].ID, records[i].To, records[i].Fate = int64(i+1), membrane(0), trace.Delivered
	}
	_, messages, _ := bytes.Cut(tracetest.Write(t, "g", records), []byte("\n"))
	log := append([]byte(`{"log":"cndp-actors","format":1,"clock":"virtual","sets":true,"ids":["a","b\u001b","c"]}`+"\n"), messages...)
	for at, want := range map[traceanalysis.Moment]string{
		0:  "0 0 cost ≤ 2.5 2 9 0 5ns 0 2 a, c",
		9:  "0 0 cost ≤ 2.5 2 9 0 5ns 0 2 a, c",
		10: `0 0 cost ≤ 2.5 2 4 1 10ns 1 2 a, b\x1b`,
		25: `0 0 cost ≤ 2.25 2 4 1 10ns 1 2 a, b\x1b`,
		35: "0 (empty) - - - - - 30ns 1 -",
		45: "0 3 pairs ≤ 1,500 1 20 0 40ns 1 1 c",
		55: "0 3 pairs ≤ 1,500 0 0 2 50ns 2 -",
	} {
		state := must.Value(observe(t, log, at))(t)
		if got := strings.Join(strings.Fields(state.String()), " "); !strings.HasSuffix(got, "ids "+want) || !strings.Contains(got, "of virtual time") {
			t.Errorf("at %d: %s", at, got)
		}
		if warnings := strings.Join(state.Warnings, "\n"); at > 50 != (strings.Contains(warnings, "message 6 does not follow") && strings.Contains(warnings, "log ends at 50ns")) {
			t.Errorf("at %d: %s", at, warnings)
		}
	}
}

func TestAStateSaysWhatItsLogCannotTell(t *testing.T) {
	old := must.Value(os.ReadFile(filepath.Join("..", "tracelog", "testdata", "format1", "log.jsonl")))(t)
	c := tracetest.Disturbed()
	c.Generations = 2
	plain, _ := tracetest.Run(t, c)
	filtered := func(filter string) []byte {
		return bytes.Replace(plain, []byte(`"filter":{}`), []byte(`"filter":{`+filter+`}`), 1)
	}
	for _, test := range []struct {
		log         []byte
		says        string
		upperBounds bool
	}{
		{old, "neither the membranes' nodes nor the values of their upper bounds", false},
		{plain, "without -trace-sets", true},
		{filtered(`"types":"Spawn,Fuse"`), "without every Match", false},
		{filtered(`"membranes":"3"`), "only of membranes 3", true},
	} {
		state := must.Value(observe(t, test.log, traceanalysis.End))(t)
		m := state.Membranes[3]
		if !strings.Contains(strings.Join(state.Warnings, "\n"), test.says) || m.IDs != nil || m.Pairs == nil || (m.UpperBound != nil) != test.upperBounds {
			t.Errorf("%s: %+v, %q", test.says, m, state.Warnings)
		}
	}
	for _, filter := range []string{`"types":"Fuse"`, `"generations":"1-"`} {
		if _, err := observe(t, filtered(filter), traceanalysis.End); err == nil || !strings.Contains(err.Error(), "cannot tell what the membranes held") {
			t.Errorf("%s: %v", filter, err)
		}
	}
}
