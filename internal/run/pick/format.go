package pick

import (
	"bufio"
	"cmp"
	"encoding/csv"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/base/texttable"
)

// Format is a way to write a solution. It is a [flag.Value].
type Format string

// The formats.
const (
	Text    Format = "text"
	CSV     Format = "csv"
	JSON    Format = "json"
	GraphML Format = "graphml"
)

// jsonFormat is the version of the JSON output. New fields do not raise it.
const jsonFormat = 1

var writers = map[Format]func(*Solution, io.Writer) error{
	Text: (*Solution).writeText, CSV: (*Solution).writeCSV, JSON: (*Solution).writeJSON, GraphML: (*Solution).writeGraphML,
}

// String returns the format's name.
func (f Format) String() string { return string(f) }

// Set parses a format's name.
func (f *Format) Set(name string) error {
	format := Format(strings.ToLower(name))
	if writers[format] == nil {
		return errors.New("want text, csv, json or graphml")
	}
	*f = format
	return nil
}

// Write writes the solution in a format.
func (s *Solution) Write(w io.Writer, format Format) error {
	out := bufio.NewWriter(w)
	return cmp.Or(writers[format](s, out), out.Flush())
}

func (s *Solution) writeText(w io.Writer) error {
	p, g := s.run.Problem, s.run.Problem.Graph()
	name := escape.Text(s.run.Name)
	if s.run.Source != "file" {
		name += " (" + escape.Text(s.run.Source) + ")"
	}
	var b strings.Builder
	fmt.Fprintf(&b, "%s: %s\n\n", name, s.reason)
	fmt.Fprintf(&b, "  Cost             %s\n", numfmt.Amount(p.Amount(s.Cost)))
	fmt.Fprintf(&b, "  Nodes removed    %s of %s\n", numfmt.Count(len(s.ranking)), numfmt.Count(g.Nodes()))
	fmt.Fprintf(&b, "  Connected pairs  %s of %s (%s)\n", numfmt.Count(s.Pairs), numfmt.Count(p.IntactPairs()),
		numfmt.Percent(float64(s.Pairs), float64(p.IntactPairs())))
	fmt.Fprintf(&b, "  Pieces left      %s, the largest of %s\n", numfmt.Count(len(s.sizes)), numfmt.Counted(s.largest(), "node"))
	if len(s.ranking) > 0 {
		b.WriteString("\nThe nodes, by the pairs that come back if that one alone is spared:\n\n")
		b.WriteString(s.table())
	}
	_, err := io.WriteString(w, b.String())
	return err
}

// table puts names last, where no width or direction of theirs can shift a column.
func (s *Solution) table() string {
	g := s.run.Problem.Graph()
	rows := [][]string{{"Rank", "Pairs back", "Cost", "Links", "Node"}}
	for i, r := range s.ranking {
		name := g.ID(r.node)
		if label := s.label(r.node); label != name {
			name = label + " (" + name + ")"
		}
		rows = append(rows, []string{
			strconv.Itoa(i + 1), numfmt.Count(r.pairsBack), numfmt.Amount(s.cost(r.node)), numfmt.Count(g.Degree(r.node)), escape.Text(name),
		})
	}
	return texttable.Aligned("  >  >  >  >  <", rows)
}

func (s *Solution) writeCSV(w io.Writer) error {
	g := s.run.Problem.Graph()
	rows := [][]string{{"node", "label", "rank", "pairs_back", "cost", "degree"}}
	for i, r := range s.ranking {
		rows = append(rows, []string{
			escape.Cell(g.ID(r.node)), escape.Cell(s.label(r.node)), strconv.Itoa(i + 1),
			strconv.FormatInt(r.pairsBack, 10), numfmt.Amount(s.cost(r.node)), strconv.Itoa(g.Degree(r.node)),
		})
	}
	return csv.NewWriter(w).WriteAll(rows)
}

type jsonSolution struct {
	Format       int           `json:"format"`
	Graph        string        `json:"graph"`
	Source       string        `json:"source"`
	Index        int           `json:"index"`
	Origin       origin        `json:"origin"`
	Cost         float64       `json:"cost"`
	Pairs        int64         `json:"pairs"`
	Connectivity float64       `json:"connectivity"`
	Components   int           `json:"components"`
	Largest      int           `json:"largest"`
	Nodes        []string      `json:"nodes"`
	Ranking      []jsonRemoval `json:"ranking"`
}

type jsonRemoval struct {
	Node      string  `json:"node"`
	Label     string  `json:"label"`
	PairsBack int64   `json:"pairs_back"`
	Cost      float64 `json:"cost"`
	Degree    int     `json:"degree"`
}

func (s *Solution) writeJSON(w io.Writer) error {
	p, g := s.run.Problem, s.run.Problem.Graph()
	out := jsonSolution{
		Format: jsonFormat, Graph: s.run.Name, Source: s.run.Source, Index: s.index, Origin: s.origin,
		Cost: p.Amount(s.Cost), Pairs: s.Pairs, Connectivity: float64(s.Pairs) / float64(max(1, p.IntactPairs())),
		Components: len(s.sizes), Largest: s.largest(), Nodes: []string{}, Ranking: []jsonRemoval{},
	}
	for _, r := range s.ranking {
		out.Nodes = append(out.Nodes, g.ID(r.node))
		out.Ranking = append(out.Ranking, jsonRemoval{g.ID(r.node), s.label(r.node), r.pairsBack, s.cost(r.node), g.Degree(r.node)})
	}
	text, err := json.MarshalIndent(out, "", "  ")
	if err != nil {
		return err
	}
	_, err = fmt.Fprintf(w, "%s\n", escape.JSON(text))
	return err
}
