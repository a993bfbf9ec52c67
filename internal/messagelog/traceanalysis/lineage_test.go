package traceanalysis_test

import (
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/dev/tracetest"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/traceanalysis"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

func lineageOf(t *testing.T, records []trace.Record, budget float64) (*traceanalysis.Lineage, error) {
	question, err := traceanalysis.LineageOfCost(&tracelog.Header{}, budget)
	must.Succeed(t, err)
	for i := range records {
		question.Add(&records[i])
	}
	answer, err := question.Answer(&tracelog.Log{})
	lineage, _ := answer.(*traceanalysis.Lineage)
	return lineage, err
}

func TestALineageWorkedOutByHand(t *testing.T) {
	first, second := trace.Value{Cost: 9, Pairs: 90}, trace.Value{Cost: 1, Pairs: 500}
	child, grandchild := trace.Value{Cost: 8, Pairs: 70, Origin: 1}, trace.Value{Cost: 7, Pairs: 60, Origin: 2}
	archived := func(i int64) trace.Address { return trace.Address{Role: trace.Archived, Index: i} }
	records := []trace.Record{
		{Type: trace.Spawn, To: membrane(0), Value: &first},
		{Type: trace.Spawn, To: membrane(1), Value: &second},
		{Type: trace.Spawn, To: archived(1), Value: &second},
		{Type: trace.Bud, From: membrane(0), Division: 1, Parents: []trace.Value{first}},
		{Type: trace.Fuse, To: membrane(2), Division: 1, Value: &child, Outcome: trace.Adopted},
		{Type: trace.Variables, From: membrane(2), Division: 2, Value: &child},
		{Type: trace.Variables, From: archived(1), Division: 2, Value: &second},
		{Type: trace.Bud, From: membrane(1), Division: 2, Generation: 1, Received: 1500, Parents: []trace.Value{second, second, child}},
		{Type: trace.Spawn, To: archived(2), Value: &grandchild},
	}
	for i := range records {
		records[i].ID, records[i].Fate = int64(i+1), trace.Delivered
	}
	const want = `The solution with cost 7 and 60 pairs came from division 2. Divisions in its ancestry: 2.
The chain goes back through the parent nearest in cost and pairs, marked *.
Times are real.

cost 7 and 60 pairs: division 2 of membrane/1, generation 1, Bud #8 at 1.5µs
    membrane/1     cost 1 and 500 pairs, from the starting population by Spawn #2
    archived/1     cost 1 and 500 pairs, from the starting population by Spawn #3
  * membrane/2     cost 8 and 70 pairs, from division 1 by Fuse #5

cost 8 and 70 pairs: division 1 of membrane/0, generation 0, Bud #4 at 0s
  * membrane/0     cost 9 and 90 pairs, from the starting population by Spawn #1
`
	if got, err := lineageOf(t, records, 7.5); err != nil || got.String() != want {
		t.Errorf("%v\n%v", err, got)
	}
	if got, err := lineageOf(t, records, 6); err != nil || !strings.Contains(got.String(), "500 pairs belongs to the starting population") {
		t.Errorf("%v\n%v", err, got)
	}
	if _, err := lineageOf(t, records, 0.5); err == nil || !strings.Contains(err.Error(), "the cheapest costs 1") {
		t.Error(err)
	}
	if got, err := lineageOf(t, records[4:], 7); err != nil || len(got.Warnings) != 1 {
		t.Errorf("a missing ancestor is not announced: %v, %v", got, err)
	}

	late := append(records, trace.Record{Type: trace.Bud, Fate: trace.Delivered, Division: 1 + 1<<16})
	if got, err := lineageOf(t, late, 7); err != nil || got.String() != want {
		t.Errorf("an old ancestor was forgotten: %v\n%v", err, got)
	}
}

func TestEveryPointLeadsBackToTheStart(t *testing.T) {
	eachKindOfRun(t, func(t *testing.T, c config.Config) {
		log, _ := tracetest.Run(t, c)
		records, byID := tracetest.Records(t, log), map[int64]trace.Record{}
		for _, r := range records {
			byID[r.ID] = r
		}
		longest := 0
		for _, point := range summarise(t, log, tracelog.Window{}).Front {
			l, err := lineageOf(t, records, point.Cost)
			if err != nil || l.Solution != point || len(l.Warnings) > 0 {
				t.Fatalf("%v: %v, %+v", point, err, l)
			}
			divisions := map[int64]traceanalysis.Division{}
			for _, d := range l.Divisions {
				divisions[d.Division] = d
				for _, p := range d.Parents {
					if r := byID[p.Message]; r.Type != p.Via || r.To.String() != p.Holder || r.Value == nil || *r.Value != (trace.Value{Cost: p.Cost, Pairs: p.Pairs, Origin: p.Origin}) {
						t.Fatalf("parent %+v of division %d did not come by %v", p, d.Division, &r)
					}
				}
			}
			origin := point.Origin
			for _, number := range l.Chain {
				if number != origin {
					t.Fatalf("the chain %v leaves out division %d", l.Chain, origin)
				}
				origin = divisions[number].Parents[divisions[number].Followed].Origin
			}
			if longest = max(longest, len(l.Chain)); origin != 0 {
				t.Errorf("the chain %v stops before division %d", l.Chain, origin)
			}
		}
		if longest < 2 {
			t.Error("the run is too short to test anything")
		}
	})
}
