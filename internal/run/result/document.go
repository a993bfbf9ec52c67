package result

import (
	"bytes"
	"encoding/json"
	"io"
	"slices"
	"strconv"
	"time"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
)

// resultFormat is the latest version of result.json. New fields do not raise it.
const resultFormat = 2

// heading is result.json without its two long lists, history and front.
type heading struct {
	Format   int                `json:"format"`
	Version  string             `json:"version"`
	Saved    time.Time          `json:"saved"`
	Question evaluator.Question `json:"question,omitzero"`
	Graph    graphFacts         `json:"graph"`
	Config   json.RawMessage    `json:"config"`
	Run      runFacts           `json:"run"`
	HV       float64            `json:"hv"`
	Breakup  float64            `json:"breakup_cost,omitempty"`
	Knee     int                `json:"knee"`
	Thinning *thinningFacts     `json:"thinning,omitempty"`
}

type graphFacts struct {
	Name      string  `json:"name"`
	Source    string  `json:"source"`
	Nodes     int     `json:"nodes"`
	Edges     int     `json:"edges"`
	Pairs     *int64  `json:"pairs,omitempty"`
	Largest   *int64  `json:"largest,omitempty"` // in place of Pairs
	TotalCost float64 `json:"total_cost"`
	Protected int     `json:"protected"`
	Hash      string  `json:"hash"`
}

type runFacts struct {
	Generations int     `json:"generations"`
	Divisions   int64   `json:"divisions"`
	Moves       int64   `json:"moves"`
	Lost        int64   `json:"lost"`
	Crashes     int64   `json:"crashes"`
	Elapsed     float64 `json:"elapsed_seconds"`
	Interrupted bool    `json:"interrupted"`

	Clock      string `json:"clock"` // of Elapsed, and of the history
	Adoptions  int64  `json:"adoptions"`
	Admissions int64  `json:"admissions"`
	Cytolyses  int64  `json:"cytolyses"`
	Messages   int64  `json:"messages"`
	Dropped    int64  `json:"dropped"`
	Abandoned  int64  `json:"abandoned"`

	Budget *float64 `json:"budget,omitempty"`
	Limit  int      `json:"largest,omitempty"`
}

type thinningFacts struct {
	Found int     `json:"found"`
	Kept  int     `json:"kept"`
	HV    float64 `json:"hv_found"`
}

type moment struct {
	Elapsed    float64  `json:"elapsed_seconds"`
	Generation int      `json:"generation"`
	Points     int      `json:"points"`
	HV         float64  `json:"hv"`
	Breakup    float64  `json:"breakup_cost,omitempty"`
	Fewest     *int64   `json:"fewest_pairs,omitempty"`
	Largest    *int64   `json:"largest,omitempty"` // in place of Fewest
	Cost       *float64 `json:"cost,omitempty"`    // under a limit, of the last point
}

// named returns a count for a field called pairs, or else for one called largest.
func named(q evaluator.Question, count int64) (pairs, largest *int64) {
	if q.Largest {
		return nil, new(q.Value(count))
	}
	return &count, nil
}

// value returns what the question counts of a solution. A set of all nodes leaves
// no pair, as one that leaves lone nodes does, but its largest component is empty.
func value(p *evaluator.Problem, s evaluator.Solution) int64 {
	if p.Question().Largest && s.Pairs == 0 && s.Removed.Len() == p.Variables() {
		return 0
	}
	return p.Question().Value(s.Pairs)
}

func (e *Encoder) heading(r *Record) heading {
	p, g, found := r.Problem, r.Problem.Graph(), r.Search
	var points []evaluator.Point
	for _, i := range r.Listed {
		points = append(points, found.Front[i].Point)
	}
	h := heading{
		Format: formatFor(p.Question(), resultFormat), Question: p.Question(), Version: r.Version, Saved: r.Made.UTC().Truncate(time.Second),
		Config: r.Config, HV: p.HV(points), Breakup: found.BreakupCost, Knee: evaluator.Knee(points),
		Graph: graphFacts{
			Name: r.Name, Source: r.Source, Nodes: g.Nodes(), Edges: g.Edges(),
			TotalCost: p.Amount(p.TotalCost()), Hash: e.hash(),
		},
		Run: runFacts{
			Generations: found.Generations, Divisions: found.Divisions, Moves: found.Moves, Lost: found.Lost,
			Crashes: found.Crashes, Elapsed: found.Elapsed.Seconds(), Interrupted: found.Interrupted, Budget: found.Config.Budget,
			Clock: string(found.Config.ClockUsed()), Adoptions: found.Adoptions, Admissions: found.Admissions, Cytolyses: found.Cytolyses,
			Messages: found.Messages, Dropped: found.Dropped, Abandoned: found.Abandoned,
		},
	}
	h.Graph.Pairs, h.Graph.Largest = named(p.Question(), p.IntactPairs())
	if limit := found.Config.Largest; limit.IsSet() {
		h.Run.Limit = limit.Of(g.Nodes())
	}
	for v := range evaluator.Node(p.Variables()) {
		if p.Protected(v) {
			h.Graph.Protected++
		}
	}
	if r.Thinned() {
		h.Thinning = &thinningFacts{Found: len(found.Front), Kept: len(points), HV: p.HV(found.Front.Points())}
	}
	return h
}

// WriteResult writes result.json: the heading indented, then one line for each moment and each point.
func (e *Encoder) WriteResult(w io.Writer, r *Record) error {
	b, err := json.MarshalIndent(e.heading(r), "", "  ")
	if err != nil {
		return err
	}
	if b, err = appendImprovement(bytes.TrimSuffix(b, []byte("\n}")), r.Improvement); err != nil {
		return err
	}
	b = append(b, ",\n  \"history\": ["...)
	q := r.Problem.Question()
	for i, at := range r.Search.History {
		m := moment{Elapsed: at.Elapsed.Seconds(), Generation: at.Generation, Points: at.FrontSize, HV: at.HV, Breakup: at.BreakupCost}
		if r.Search.Config.Focused() && at.FewestPairs >= 0 {
			m.Fewest, m.Largest = named(q, at.FewestPairs)
		}
		if r.Search.Config.Largest.IsSet() {
			m.Cost = &at.LastCost
		}
		line, err := json.Marshal(m)
		if err != nil {
			return err
		}
		b = append(nextLine(b, i), line...)
	}
	b = append(b, "\n  ],\n  \"front\": ["...)
	ids, countKey, listKey := e.ids(), `,"`+q.Objective()+`":`, `,"`+q.Element()+`s":[`
	b = slices.Grow(b, len(ids.text)) // no list is longer, and growing by steps would copy it many times
	for i, listed := range r.Listed {
		s := r.Search.Front[listed]
		b = append(append(nextLine(b, i), `{"cost":`...), numfmt.Amount(r.Problem.Amount(s.Cost))...)
		b = strconv.AppendInt(append(b, countKey...), value(r.Problem, s), 10)
		b = append(ids.appendList(append(b, listKey...), s.Removed), "]}"...)
		if _, err := w.Write(b); err != nil {
			return err
		}
		b = b[:0]
	}
	_, err = w.Write(append(b, "\n  ]\n}\n"...))
	return err
}

func nextLine(b []byte, item int) []byte {
	if item > 0 {
		b = append(b, ',')
	}
	return append(b, "\n    "...)
}
