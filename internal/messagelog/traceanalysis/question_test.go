package traceanalysis_test

import (
	"bytes"
	"math"
	"strconv"
	"testing"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/dev/tracetest"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/traceanalysis"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

func TestTheLoggedSetsOfEveryQuestionHaveTheLoggedObjectives(t *testing.T) {
	for _, q := range []evaluator.Question{{Largest: true}, {Hops: 2}, {Links: true}} {
		c := tracetest.Disturbed()
		c.Membranes, c.Neighbours, c.Generations = 8, 3, 10
		log, result := tracetest.Ask(t, q, c)
		p, state := result.Problem, must.Value(observe(t, log, traceanalysis.End))(t)
		node := func(id string) evaluator.Node { return evaluator.Node(must.Value(strconv.Atoi(id))(t)) }
		check := func(removal traceanalysis.Removal, cost float64, count int64) {
			set := evaluator.NewSet(p.Variables())
			for _, id := range removal.IDs {
				set.Add(node(id))
			}
			for _, ends := range removal.Links {
				link, _ := p.LinkBetween(node(ends[0]), node(ends[1]))
				set.Add(link)
			}
			if at := evaluator.New(p).Evaluate(set); p.Amount(at.Cost) != cost || q.Value(at.Pairs) != count {
				t.Errorf("%s: %v is logged with the cost %v and the count %d, and gives %+v", q.Phrase(), removal, cost, count, at)
			}
		}
		for _, m := range state.Membranes {
			check(m.Removal, *m.Cost, *m.Pairs)
			if q.Largest && m.Main == "cost" && *m.UpperBound > float64(p.Graph().Nodes()) {
				t.Errorf("the bound %v on the largest component is no size", *m.UpperBound)
			}
		}
		for _, a := range state.Archive {
			check(a.Removal, a.Cost, a.Pairs)
		}
		if len(state.Archive) != len(result.Front) || state.Run.Question != q {
			t.Errorf("%s: %d of %d points, and the question %+v", q.Phrase(), len(state.Archive), len(result.Front), state.Run.Question)
		}
		text := must.Value(traceanalysis.Marshal(state, &state.Run))(t)
		if says := bytes.Contains(log, []byte("pairs")) || bytes.Contains(text, []byte("pairs")); says == q.Largest {
			t.Errorf("%s: whether the log or its state speaks of pairs is %v", q.Phrase(), says)
		}
	}
}

func TestGainsUnderALimitAreTheFallOfItsCost(t *testing.T) {
	c := tracetest.Disturbed()
	c.Largest, c.Delay, c.Drop, c.Crash = config.Limit{Nodes: 12}, 0, 0, 0
	log, result := tracetest.Ask(t, evaluator.Question{Largest: true}, c)
	first, last := 0.0, result.Problem.Amount(result.Front[len(result.Front)-1].Cost)
	reader := must.Value(tracelog.NewReader("log", bytes.NewReader(log)))(t)
	question := must.Value(traceanalysis.GainsOf(&reader.Header, new(tracelog.Window)))(t)
	must.Succeed(t, reader.Each(func(r *trace.Record) {
		if question.Add(r); first == 0 && tracelog.Admits(r) && r.Value.Largest <= 12 {
			first = r.Value.Cost
		}
	}))
	gain := must.Value(question.Answer(&reader.Log))(t).(*traceanalysis.Gains).Total.Gain
	if want := math.Log(first / last); !(want > 0) || math.Abs(gain-want) > 1e-9 {
		t.Errorf("the cost fell from %v to %v, and the gain is %v", first, last, gain)
	}
}
