package cluster

import (
	"encoding/json"
	"errors"
	"math"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/cluster/wire"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// settings is the JSON in a [wire.Problem].
type settings struct {
	config.Config
	Question evaluator.Question
}

func encodeProblem(p *evaluator.Problem, cfg config.Config) (*wire.Problem, error) {
	text, err := json.Marshal(settings{cfg, p.Question()})
	g := p.Graph()
	m := &wire.Problem{
		Config: text, TotalCost: int64(p.TotalCost()),
		Costs: make([]float64, p.Variables()), Rows: make([]uint32, 0, g.Nodes()+g.Edges()),
	}
	for v := range evaluator.Node(p.Variables()) {
		m.Costs[v] = p.Amount(p.Cost(v))
		if p.Protected(v) {
			m.Protected = append(m.Protected, uint32(v))
		}
	}
	for v := range evaluator.Node(g.Nodes()) {
		last := v
		for _, u := range g.Neighbours(v) {
			if u > v {
				m.Rows, last = append(m.Rows, uint32(u-last)), u
			}
		}
		m.Rows = append(m.Rows, 0)
	}
	return m, err
}

// decodeProblem allocates in proportion to the message, whatever it claims.
func decodeProblem(m *wire.Problem) (*evaluator.Problem, config.Config, error) {
	var sent settings
	err := json.Unmarshal(m.GetConfig(), &sent)
	cfg := sent.Config
	if err != nil {
		return nil, cfg, err
	}
	edges := make([]evaluator.Edge, 0, len(m.GetRows()))
	var v, u evaluator.Node
	for _, gap := range m.GetRows() {
		if u += evaluator.Node(gap); gap != 0 {
			edges = append(edges, evaluator.Edge{v, u})
		} else {
			v, u = v+1, v+1
		}
	}
	g, err := evaluator.NewGraph(make([]string, v), edges)
	if err != nil {
		return nil, cfg, err
	}
	p, err := sent.Question.Problem(g, m.GetCosts(), convert[evaluator.Node](m.GetProtected())...)
	if err != nil {
		return nil, cfg, err
	}
	if int64(p.TotalCost()) != m.GetTotalCost() {
		return nil, cfg, errors.New("its costs do not add up to their total")
	}
	cfg, err = membranes.Resolve(p, cfg)
	return p, cfg, err
}

func encodeDivision(d *membranes.Division) *wire.Division {
	m := &wire.Division{
		Number: d.Number, Generation: int64(d.Generation), Membrane: int64(d.Membrane), Draw: int64(d.Draw),
		Main: uint32(d.Subproblem.Main), Bound: int64(d.Subproblem.Bound),
		Own: encodeIndividual(d.Own), Archived: encodeIndividual(d.Archived), Mate: encodeIndividual(d.Mate),
		Front: encodePoints(d.Front), Standings: encodePoints(d.Standings),
	}
	if d.Preferences != (membranes.Preferences{}) {
		m.Preferences = d.Preferences[:]
	}
	return m
}

func decodeDivision(m *wire.Division) *membranes.Division {
	d := &membranes.Division{
		Number: m.GetNumber(), Generation: int(m.GetGeneration()), Membrane: int(m.GetMembrane()), Draw: int(m.GetDraw()),
		Subproblem: membranes.Subproblem{Main: membranes.Objective(m.GetMain()), Bound: int(m.GetBound())},
		Own:        decodeIndividual(m.GetOwn()), Archived: decodeIndividual(m.GetArchived()), Mate: decodeIndividual(m.GetMate()),
		Front: decodePoints(m.GetFront()), Standings: decodePoints(m.GetStandings()),
	}
	copy(d.Preferences[:], m.GetPreferences())
	return d
}

func encodeOffspring(number int64, o *membranes.Offspring) *wire.Offspring {
	m := &wire.Offspring{
		Number: number, Individual: encodeIndividual(o.Individual),
		Ideal: encodePoint(o.Scale.Ideal), Nadir: encodePoint(o.Scale.Nadir),
		FirstNeighbour: int64(o.Neighbours.First), EndNeighbour: int64(o.Neighbours.End), Chosen: convert[int64](o.Chosen),
		Work: o.Work, Moves: o.Moves, Kind: uint32(o.Kind), Gain: o.Gain, MaxCosts: convert[int64](o.MaxCosts),
	}
	for _, c := range o.Candidates {
		m.Candidates = append(m.Candidates, encodeIndividual(c))
	}
	return m
}

func decodeOffspring(m *wire.Offspring) *membranes.Offspring {
	o := &membranes.Offspring{
		Individual: decodeIndividual(m.GetIndividual()),
		Scale:      membranes.Scale{Ideal: decodePoint(m.GetIdeal()), Nadir: decodePoint(m.GetNadir())},
		Neighbours: membranes.Span{First: int(m.GetFirstNeighbour()), End: int(m.GetEndNeighbour())},
		Chosen:     convert[int](m.GetChosen()), Work: m.GetWork(), Moves: m.GetMoves(),
		Kind: membranes.Kind(min(m.GetKind(), math.MaxUint8)), // A large number must not wrap around to a valid kind.
		Gain: m.GetGain(), MaxCosts: convert[evaluator.Cost](m.GetMaxCosts()),
	}
	for _, c := range m.GetCandidates() {
		o.Candidates = append(o.Candidates, decodeIndividual(c))
	}
	return o
}

func encodeIndividual(i membranes.Individual) *wire.Individual {
	return &wire.Individual{Point: encodePoint(i.Point), Removed: i.Removed, Origin: i.Origin}
}

func decodeIndividual(m *wire.Individual) membranes.Individual {
	return membranes.Individual{Solution: evaluator.Solution{Point: decodePoint(m.GetPoint()), Removed: m.GetRemoved()}, Origin: m.GetOrigin()}
}

func encodePoint(p evaluator.Point) *wire.Point {
	return &wire.Point{Cost: int64(p.Cost), Pairs: p.Pairs}
}

func decodePoint(m *wire.Point) evaluator.Point {
	return evaluator.Point{Cost: evaluator.Cost(m.GetCost()), Pairs: m.GetPairs()}
}

func encodePoints(points []evaluator.Point) []int64 {
	steps := make([]int64, 0, 2*len(points))
	var last evaluator.Point
	for _, p := range points {
		steps, last = append(steps, int64(p.Cost-last.Cost), p.Pairs-last.Pairs), p
	}
	return steps
}

func decodePoints(steps []int64) []evaluator.Point {
	if len(steps) == 0 {
		return nil
	}
	points := make([]evaluator.Point, len(steps)/2)
	var at evaluator.Point
	for i := range points {
		at.Cost += evaluator.Cost(steps[2*i])
		at.Pairs += steps[2*i+1]
		points[i] = at
	}
	return points
}

func convert[To, From int | int32 | ~int64 | uint32](from []From) (to []To) {
	for _, x := range from {
		to = append(to, To(x))
	}
	return to
}
