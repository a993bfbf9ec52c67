package traceanalysis_test

import (
	"math"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/dev/tracetest"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/traceanalysis"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

func gains(t *testing.T, log []byte, window tracelog.Window) *traceanalysis.Gains {
	question := must.Value(traceanalysis.GainsOf(&tracetest.Read(t, log, func(*trace.Record) {}).Header, &window))(t)
	return must.Value(question.Answer(tracetest.Read(t, log, question.Add)))(t).(*traceanalysis.Gains)
}

func TestGainsWorkedOutByHand(t *testing.T) {
	var records []trace.Record
	add := func(r trace.Record) {
		r.ID, r.Fate = int64(len(records)+1), trace.Delivered
		records = append(records, r)
	}
	admit := func(number int64, v trace.Value) {
		add(trace.Record{Type: trace.Spawn, To: trace.Address{Role: trace.Archived, Index: number}, Outcome: trace.Admitted, Value: &v})
	}
	intact := trace.Value{Pairs: 63}
	divide := func(by int64, own, child trace.Value, kind string, stale int64) {
		n := child.Origin
		add(trace.Record{Type: trace.Divide, To: membrane(by), Division: n})
		add(trace.Record{Type: trace.Bud, From: membrane(by), Division: n, Parents: []trace.Value{own, intact, intact}})
		add(trace.Record{Type: trace.Divided, Division: n, Kind: kind, Work: 10})
		add(trace.Record{Type: trace.Select, Division: n, Outcome: trace.Admitted, Value: &child, Stale: stale, Generation: int(n)})
		admit(n+1, child)
	}
	add(trace.Record{Type: trace.Spawn, To: membrane(0), Value: &intact})
	add(trace.Record{Type: trace.Spawn, To: membrane(1), Value: &intact})
	admit(1, intact)
	// The first offspring divides pairs + 1 by 8, and the second by 2, at the same cost.
	first, second := trace.Value{Cost: 2, Pairs: 7, Origin: 1}, trace.Value{Cost: 2, Pairs: 3, Origin: 2}
	divide(0, intact, first, "fresh", 0)
	add(trace.Record{Type: trace.Fuse, To: membrane(1), Division: 1, Outcome: trace.Adopted, Value: &first})
	divide(1, first, second, "anneal", 5)
	add(trace.Record{Type: trace.Cytolysis, To: trace.Address{Role: trace.Archived, Index: 2}})
	log := tracetest.Write(t, "g", records)

	g := gains(t, log, tracelog.Window{})
	for name, y := range map[string]traceanalysis.Yield{
		"anneal": g.Kinds[0], "Fuse from another's offspring": g.Sources[1], "4 to 7": g.Staleness[1], "membrane/1": g.Membranes[1],
	} {
		if y.Group != name || y.Divisions != 1 || y.Surviving != 1 || math.Abs(y.Share-0.25) > 1e-9 {
			t.Errorf("%s: %+v", name, y)
		}
	}
	if best := g.Greatest[0]; best.Division != 1 || best.Message != 7 || best.Kind != "fresh" || g.Kinds[1].Surviving != 0 {
		t.Errorf("%+v, %+v", best, g.Kinds)
	}
	if late := gains(t, log, tracelog.Window{Filter: trace.Filter{Generations: trace.Ranges{{First: 2, Last: 2}}}}); len(late.Kinds) != 1 || late.Total.Gain != g.Kinds[0].Gain {
		t.Errorf("a window: %v", late)
	}
}

func TestGainsAndAdmissionsAddUp(t *testing.T) {
	eachKindOfRun(t, func(t *testing.T, c config.Config) {
		c.Generations = min(c.Generations, 6)
		log, result := tracetest.Run(t, c)
		g, s := gains(t, log, tracelog.Window{}), summarise(t, log, tracelog.Window{})
		a := s.Archive
		if a.Starting == 0 || s.Outcomes[trace.Admitted] != a.Starting+a.Admitted || a.Starting+a.Admitted-a.Dissolved-a.Thinned != int64(len(result.Front)) {
			t.Errorf("%+v and %v for a front of %d", a, s.Outcomes, len(result.Front))
		}
		var made int64
		for _, p := range s.Front {
			made += min(p.Origin, 1)
		}
		if g.Total.Solutions != a.Admitted || g.Total.Surviving != made || g.Total.Gain <= 0 || strings.Contains(g.String(), "unknown") {
			t.Errorf("%d admitted and %d on the front, but %v", a.Admitted, made, g)
		}
		for _, table := range [][]traceanalysis.Yield{g.Kinds, g.Sources, g.Parents, g.Staleness, g.Membranes} {
			share, divisions := 0.0, int64(0)
			for _, y := range table {
				share, divisions = share+y.Share, divisions+y.Divisions
			}
			if math.Abs(share-1) > 1e-9 || divisions != g.Total.Divisions {
				t.Errorf("%+v do not add up to %+v", table, g.Total)
			}
		}
	})
}

func TestUnderABudgetOnlyItsAnswerGains(t *testing.T) {
	c := tracetest.Disturbed()
	c.Generations, c.Budget = 15, new(9.0)
	log, result := tracetest.Run(t, c)
	started, ended := int64(math.MaxInt64), int64(math.MaxInt64)
	for _, r := range tracetest.Records(t, log) {
		if tracelog.Admits(&r) && r.Value.Origin == 0 && r.Value.Cost <= *c.Budget {
			started = min(started, r.Value.Pairs)
		}
	}
	for _, s := range result.Front {
		if result.Problem.Amount(s.Cost) <= *c.Budget {
			ended = min(ended, s.Pairs)
		}
	}
	if got, want := gains(t, log, tracelog.Window{}).Total.Gain, math.Log(float64(started+1)/float64(ended+1)); want <= 0 || math.Abs(got-want) > 1e-9 {
		t.Errorf("from %d pairs to %d is a gain of %v, not %v", started, ended, want, got)
	}
}
