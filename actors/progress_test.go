package actors

import (
	"testing"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

func TestFrontMeterCountsAChangedFront(t *testing.T) {
	p := randomProblem(t, 1, 100)
	set := func(members ...evaluator.Node) evaluator.Solution {
		return evaluator.Solution{Removed: evaluator.NewSet(100, members...)}
	}
	a, b, c, meter := set(1), set(2, 70), set(1, 70, 99), newFrontMeter(p, config.Default())
	for i, step := range []struct {
		front          evaluator.Front
		nodes, changes int64
	}{{evaluator.Front{a, c}, 4, 3}, {evaluator.Front{a, b, c}, 6, 7}, {evaluator.Front{b, c}, 5, 5}, {evaluator.Front{c}, 3, 3}} {
		var at Progress
		if meter.measure(&at, step.front); at.FrontNodes != step.nodes || at.FrontChanges != step.changes {
			t.Errorf("step %d: %+v", i, at)
		}
	}
}

func TestProgressEndsWithTheMeasuresOfTheFront(t *testing.T) {
	p := randomProblem(t, 1, 100)
	for _, algorithm := range []config.Algorithm{config.MEALS, config.Degree} {
		for _, budget := range []*float64{nil, new(10.0)} {
			cfg := config.Default()
			if !algorithm.Direct() {
				cfg = small(algorithm, config.Lockstep)
			}
			cfg.Algorithm, cfg.Budget = algorithm, budget
			r := must.Value(Run(t.Context(), p, cfg))(t)
			var want float64
			if budget == nil {
				want = evaluator.NewBreakup(p).Cost(r.Front.Points())
			}
			if last := r.History[len(r.History)-1]; r.BreakupCost != want || last.BreakupCost != want || last.FewestPairs != r.Front[len(r.Front)-1].Pairs {
				t.Errorf("%s: %v and %+v, want the breakup cost %v", algorithm, r.BreakupCost, last, want)
			}
		}
	}
}

// BenchmarkFrontMeter measures a front of 1,000 sets of a million nodes, of which one is new.
func BenchmarkFrontMeter(b *testing.B) {
	const nodes = 1_000_000
	p := must.Value(evaluator.NewProblem(must.Value(evaluator.NewGraph(make([]string, nodes), nil))(b), nil))(b)
	front, meter := make(evaluator.Front, 1000), newFrontMeter(p, config.Default())
	for i := range front {
		front[i].Removed = evaluator.NewSet(nodes, evaluator.Node(i))
	}
	for _, name := range []string{"remembering", "afresh"} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if front[500].Removed = evaluator.NewSet(nodes); name == "afresh" {
					meter.counted = nil
				}
				meter.measure(new(Progress), front)
			}
		})
	}
}
