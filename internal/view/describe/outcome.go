package describe

import (
	"fmt"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/run/pick"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

// Outcome is what removing a set of nodes or links does.
type Outcome struct {
	Format   int                `json:"format"`
	Question evaluator.Question `json:"question,omitzero"`
	Effect
	IntactPairs  int64       `json:"intact_pairs"`
	Connectivity float64     `json:"connectivity"`
	Protected    []string    `json:"protected"` // removed although protected
	Run          *Comparison `json:"run,omitzero"`

	problem *evaluator.Problem
	intact  Connectedness // only where the question does not count all connected pairs
}

// Effect holds the figures of one set.
type Effect struct {
	Removed int     `json:"removed"`
	Cost    float64 `json:"cost"`
	Connectedness
	ConnectedPairs *int64 `json:"connected_pairs,omitzero"` // where Pairs are only those within some hops

	point evaluator.Point
}

// Comparison holds the solutions of a run that stand beside a set.
type Comparison struct {
	Dir      string   `json:"dir"`
	Within   Effect   `json:"within_cost"`
	Matching *Effect  `json:"matching"` // the cheapest point that does as well; nil if none does
	Notes    []string `json:"-"`
}

func connectedness(p *evaluator.Problem, removed evaluator.Set) (left Connectedness) {
	evaluator.New(p).Components(removed, left.add)
	return left
}

func effectOf(p *evaluator.Problem, removed evaluator.Set) Effect {
	e := Effect{Removed: removed.Len(), Connectedness: connectedness(p, removed)}
	for v := range removed.All() {
		e.point.Cost += p.Cost(v)
	}
	switch e.Cost, e.point.Pairs = p.Amount(e.point.Cost), e.Pairs; {
	case p.Question().Largest:
		e.point.Pairs = evaluator.PairsAmong(e.Largest)
	case p.Question().Hops > 0:
		e.point = evaluator.New(p).Evaluate(removed)
		e.ConnectedPairs, e.Pairs = new(e.Pairs), e.point.Pairs
	}
	return e
}

// Removal removes the nodes or links, whether or not they are protected.
func Removal(p *evaluator.Problem, variables []evaluator.Node) *Outcome {
	set := evaluator.NewSet(p.Variables(), variables...)
	out := &Outcome{
		Format: format, Question: p.Question(), Effect: effectOf(p, set),
		IntactPairs: p.IntactPairs(), Protected: []string{}, problem: p,
	}
	if out.Question.Largest || out.Question.Hops > 0 {
		out.intact = connectedness(p, evaluator.NewSet(p.Variables()))
	}
	if out.Question.Largest {
		out.IntactPairs = out.intact.Pairs
	}
	for v := range set.All() {
		if p.Protected(v) {
			out.Protected = append(out.Protected, p.Name(v))
		}
	}
	out.Connectivity = float64(out.Pairs) / float64(max(1, out.IntactPairs))
	return out
}

// RemovalBeside is [Removal] on a run's problem, with what the run offers for the same cost and for the same effect.
func RemovalBeside(run *result.Run, variables []evaluator.Node) (*Outcome, error) {
	p := run.Problem
	out := Removal(p, variables)
	within, err := pick.Choose(run, pick.Within(out.Cost))
	if err != nil {
		return nil, fmt.Errorf("comparing with the run: %w", err)
	}
	out.Run = &Comparison{Dir: run.Dir(), Within: effectOf(p, within.Removed), Notes: within.Notes}
	if i := slices.IndexFunc(run.Points, func(at evaluator.Point) bool { return at.Pairs <= out.point.Pairs }); i >= 0 {
		matching, err := run.Solution(i)
		if err != nil {
			return nil, err
		}
		out.Run.Matching = new(effectOf(p, matching.Removed))
	}
	// A set that was made for the cost may do as well for less than any point of the front.
	if made := &out.Run.Within; made.point.Pairs <= out.point.Pairs && (out.Run.Matching == nil || made.Cost < out.Run.Matching.Cost) {
		out.Run.Matching = made
	}
	return out, nil
}
