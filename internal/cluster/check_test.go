package cluster

import (
	"errors"
	"slices"
	"testing"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/dev/roadlike"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// fullest returns the offspring with the most sets among those of so many draws.
func (s sample) fullest(draws int) (fullest *membranes.Offspring) {
	for s.division.Draw = range draws {
		if o := s.grow(); fullest == nil || len(o.Candidates) > len(fullest.Candidates) {
			fullest = o
		}
	}
	return fullest
}

func TestEverySetOfAnOffspringIsChecked(t *testing.T) {
	s := newSample(t, config.MEALS, 300)
	checker, whole := newChecker(s.problem, s.cfg), s.fullest(3)
	if len(whole.Candidates) < 12 {
		t.Fatalf("%d sets show little", len(whole.Candidates))
	}
	always, _ := checker.sets()
	lies := map[string]func(*membranes.Individual){
		"pairs": func(i *membranes.Individual) { i.Pairs-- },
		"cost":  func(i *membranes.Individual) { i.Cost-- },
		"set": func(i *membranes.Individual) {
			if slices.Equal(i.Removed, always) {
				i.Removed = whole.Candidates[len(whole.Candidates)-1].Removed
			} else {
				i.Removed = always
			}
		},
	}
	reversed := slices.Clone(whole.Candidates)
	slices.Reverse(reversed)
	for _, candidates := range [][]membranes.Individual{nil, whole.Candidates[:2], whole.Candidates, reversed} {
		o := *whole
		o.Candidates = slices.Clone(candidates)
		must.Succeed(t, checker.check(t.Context(), s.division, &o))
		claims := []*membranes.Individual{&o.Individual}
		for i := range o.Candidates {
			claims = append(claims, &o.Candidates[i])
		}
		for i, claim := range claims {
			for name, lie := range lies {
				truth := *claim
				lie(claim)
				if err := checker.check(t.Context(), s.division, &o); !errors.Is(err, errFalseResult) {
					t.Errorf("false %s in claim %d of %d: %v", name, i, len(claims), err)
				}
				*claim = truth
			}
		}
	}
}

// BenchmarkCheck checks an early offspring on a road-like graph of a million
// nodes, and compares that with a traversal for each of its sets.
func BenchmarkCheck(b *testing.B) {
	g := must.Value(roadlike.Generate(1, 1_000_000).Graph())(b)
	s := sampleOf(b, must.Value(evaluator.NewProblem(g, nil))(b), config.MEALS, 10_000_000)
	checker, o := newChecker(s.problem, s.cfg), s.fullest(2)
	checker.sets()
	b.Run("together", func(b *testing.B) {
		for b.Loop() {
			must.Succeed(b, checker.check(b.Context(), s.division, o))
		}
		b.ReportMetric(float64(len(o.Candidates)), "sets")
	})
	b.Run("one-by-one", func(b *testing.B) {
		e := evaluator.New(s.problem)
		for b.Loop() {
			for _, c := range o.Candidates {
				e.Evaluate(c.Removed)
			}
		}
	})
}
