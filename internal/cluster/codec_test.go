package cluster

import (
	"errors"
	"math"
	"reflect"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/long"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// fill gives every field a value of its own, so that one added later is missed at once.
func fill(v reflect.Value, next *int64) {
	*next++
	switch {
	case v.Kind() == reflect.Struct:
		for i := range v.NumField() {
			fill(v.Field(i), next)
		}
	case v.Kind() == reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 2, 2))
		fill(v.Index(0), next)
		fill(v.Index(1), next)
	case v.Kind() == reflect.Array:
		for i := range v.Len() {
			fill(v.Index(i), next)
		}
	case v.Kind() == reflect.Bool:
		v.SetBool(true)
	default:
		v.Set(reflect.ValueOf(*next).Convert(v.Type()))
	}
}

func TestEveryFieldTravels(t *testing.T) {
	d, o := new(membranes.Division), new(membranes.Offspring)
	fill(reflect.ValueOf(d).Elem(), new(int64))
	fill(reflect.ValueOf(o).Elem(), new(int64))
	if diff := cmp.Diff(d, decodeDivision(encodeDivision(d))) + cmp.Diff(o, decodeOffspring(encodeOffspring(1, o))); diff != "" {
		t.Errorf("wire.proto and codec.go lack a field:\n%s", diff)
	}
}

func TestProblemTravels(t *testing.T) {
	s := newSample(t, config.MEALS, 300)
	s.cfg.Budget = new(12.5)
	p, cfg, err := decodeProblem(must.Value(encodeProblem(s.problem, s.cfg))(t))
	if err != nil || !reflect.DeepEqual(p, s.problem) || !cmp.Equal(cfg, s.cfg) {
		t.Errorf("the problem or the configuration changed; error %v", err)
	}
}

func TestCheckerPassesTheTruthAndNothingElse(t *testing.T) {
	long.Skip(t)
	for _, algorithm := range []config.Algorithm{config.MEA, config.MEALS, config.MOEAD, config.IDMOEAEC} {
		s := newSample(t, algorithm, 300)
		checker := newChecker(s.problem, s.cfg)
		for s.division.Draw = range 24 {
			s.division.Subproblem.Bound = s.division.Draw % s.cfg.Membranes
			if err := checker.check(t.Context(), s.division, s.grow()); err != nil {
				t.Errorf("%s: %v", algorithm, err)
			}
		}
	}
	s := newSample(t, config.MEALS, 300)
	with := func(i *membranes.Individual, v evaluator.Node) {
		i.Removed = slices.Clone(i.Removed)
		i.Removed.Add(v)
	}
	for name, lie := range map[string]func(o *membranes.Offspring){
		"pairs":             func(o *membranes.Offspring) { o.Pairs-- },
		"candidate's pairs": func(o *membranes.Offspring) { o.Candidates[len(o.Candidates)-1].Pairs-- },
		"candidate's cost":  func(o *membranes.Offspring) { o.Candidates[0].Cost-- },
		"short set":         func(o *membranes.Offspring) { o.Candidates[0].Removed = o.Removed[1:] },
		"no set":            func(o *membranes.Offspring) { o.Removed = nil },
		"node past the end": func(o *membranes.Offspring) { with(&o.Individual, 300) },
		"protected node": func(o *membranes.Offspring) {
			with(&o.Candidates[0], 0)
			o.Candidates[0].Point = evaluator.New(s.problem).Evaluate(o.Candidates[0].Removed)
		},
		"free node left in": func(o *membranes.Offspring) {
			o.Candidates[0].Removed = evaluator.NewSet(300)
			o.Candidates[0].Point = evaluator.Point{Pairs: s.problem.IntactPairs()}
		},
		"folded leaves": func(o *membranes.Offspring) {
			for v := range evaluator.Node(299) {
				with(&o.Candidates[0], v+1)
			}
			o.Candidates[0].Point = evaluator.New(s.problem).Evaluate(o.Candidates[0].Removed)
		},
		"origin":        func(o *membranes.Offspring) { o.Origin++ },
		"long span":     func(o *membranes.Offspring) { o.Neighbours.End = 5 },
		"negative span": func(o *membranes.Offspring) { o.Neighbours.First = -1 },
		"reversed span": func(o *membranes.Offspring) { o.Neighbours = membranes.Span{First: 2, End: 1} },
		"chosen":        func(o *membranes.Offspring) { o.Chosen = []int{4} },
		"scale":         func(o *membranes.Offspring) { o.Scale.Nadir.Cost++ },
		"moves":         func(o *membranes.Offspring) { o.Moves = -1 },
		"endless work":  func(o *membranes.Offspring) { o.Work = math.MaxInt64 },
		"kind":          func(o *membranes.Offspring) { o.Kind = 15 },
		"kind past a byte": func(o *membranes.Offspring) {
			m := encodeOffspring(1, o)
			m.Kind += 256
			*o = *decodeOffspring(m)
		},
		"negative gain":  func(o *membranes.Offspring) { o.Gain = -1 },
		"infinite gain":  func(o *membranes.Offspring) { o.Gain = math.Inf(1) },
		"gain of NaN":    func(o *membranes.Offspring) { o.Gain = math.NaN() },
		"too few costs":  func(o *membranes.Offspring) { o.MaxCosts = o.MaxCosts[1:] },
		"too many costs": func(o *membranes.Offspring) { o.MaxCosts = append(o.MaxCosts, 1) },
		"negative cost":  func(o *membranes.Offspring) { o.MaxCosts[0] = -1 },
	} {
		o := s.grow()
		lie(o)
		if err := newChecker(s.problem, s.cfg).check(t.Context(), s.division, o); !errors.Is(err, errFalseResult) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestEveryQuestionTravelsAndIsChecked(t *testing.T) {
	g := newSample(t, config.MEA, 100).problem.Graph()
	for _, q := range []evaluator.Question{{Largest: true}, {Hops: 2}, {Links: true}} {
		s := sampleOf(t, must.Value(q.Problem(g, nil, 5))(t), config.MEALS, 20_000)
		cfg := s.cfg
		if q.Largest {
			cfg.Largest = config.Limit{Share: 0.07}
		}
		p, got, err := decodeProblem(must.Value(encodeProblem(s.problem, cfg))(t))
		if err != nil || !reflect.DeepEqual(p, s.problem) || !cmp.Equal(got, cfg) {
			t.Errorf("%s: the problem or the configuration changed; error %v", q.Phrase(), err)
		}
		checker, o := newChecker(s.problem, s.cfg), s.grow()
		must.Succeed(t, checker.check(t.Context(), s.division, o))
		o.Candidates = append(o.Candidates, o.Individual)
		o.Candidates[len(o.Candidates)-1].Pairs++
		if err := checker.check(t.Context(), s.division, o); !errors.Is(err, errFalseResult) {
			t.Errorf("%s: a false count gives the error %v", q.Phrase(), err)
		}
	}
}
