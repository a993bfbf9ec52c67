package pick

import (
	"encoding/json"
	"fmt"
	"io"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/run/trust"
)

// jsonFormat is the version of the JSON output. New fields do not raise it.
const jsonFormat = 1

type jsonSolution struct {
	Format         int                `json:"format"`
	Graph          string             `json:"graph"`
	Source         string             `json:"source"`
	Question       evaluator.Question `json:"question,omitzero"`
	Index          int                `json:"index"`
	Origin         origin             `json:"origin"`
	Cost           float64            `json:"cost"`
	Pairs          int64              `json:"pairs"`
	Connectivity   float64            `json:"connectivity"`
	ConnectedPairs *int64             `json:"connected_pairs,omitzero"` // where Pairs are only the near ones
	Components     int                `json:"components"`
	Largest        int                `json:"largest"`
	Trust          trust.Assessment   `json:"trust"`
	Nodes          []string           `json:"nodes,omitzero"`
	Links          [][2]string        `json:"links,omitzero"`
	Ranking        []jsonRemoval      `json:"ranking"`
}

// jsonRemoval has the names of a node or those of a link.
type jsonRemoval struct {
	Node      string  `json:"node,omitzero"`
	Label     string  `json:"label,omitzero"`
	From      string  `json:"from,omitzero"`
	To        string  `json:"to,omitzero"`
	FromLabel string  `json:"from_label,omitzero"`
	ToLabel   string  `json:"to_label,omitzero"`
	PairsBack int64   `json:"pairs_back"`
	Cost      float64 `json:"cost"`
	Degree    *int    `json:"degree,omitzero"`
	Largest   int     `json:"largest_if_spared,omitzero"`
}

func (s *Solution) entry(r removal) jsonRemoval {
	p, g := s.run.Problem, s.run.Problem.Graph()
	e := jsonRemoval{PairsBack: r.pairsBack, Cost: s.cost(r.variable), Largest: r.largest}
	if p.Question().Links {
		ends := p.Link(r.variable)
		e.From, e.To, e.FromLabel, e.ToLabel = g.ID(ends[0]), g.ID(ends[1]), s.label(ends[0]), s.label(ends[1])
	} else {
		e.Node, e.Label, e.Degree = g.ID(r.variable), s.label(r.variable), &r.degree
	}
	return e
}

func (s *Solution) writeJSON(w io.Writer) error {
	p, q := s.run.Problem, s.run.Problem.Question()
	out := jsonSolution{
		Format: jsonFormat, Graph: s.run.Name, Source: s.run.Source, Question: q, Index: s.index, Origin: s.origin,
		Cost: p.Amount(s.Cost), Pairs: s.reportedPairs(), Connectivity: float64(s.reportedPairs()) / float64(max(1, intactPairs(p))),
		Components: len(s.sizes), Largest: s.largest(), Trust: s.trust, Nodes: []string{}, Ranking: []jsonRemoval{},
	}
	if q.Hops > 0 {
		out.ConnectedPairs = new(s.pairs())
	}
	if q.Links {
		out.Nodes, out.Links = nil, [][2]string{}
	}
	for _, r := range s.ranking {
		e := s.entry(r)
		if out.Ranking = append(out.Ranking, e); q.Links {
			out.Links = append(out.Links, [2]string{e.From, e.To})
		} else {
			out.Nodes = append(out.Nodes, e.Node)
		}
	}
	return writeIndented(w, out)
}

func writeIndented[T jsonSolution | featureCollection](w io.Writer, document T) error {
	text, err := json.MarshalIndent(document, "", "  ")
	if err != nil {
		return err
	}
	_, err = fmt.Fprintf(w, "%s\n", escape.JSON(text))
	return err
}
