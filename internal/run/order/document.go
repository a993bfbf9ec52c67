package order

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"io"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
)

// documentFormat is the version of order.json, and of a ranking's score. New fields do not raise it.
const documentFormat = 1

// stepColumns follow the names in each row of order.csv.
const stepColumns = "step,cost,spent,pairs,largest,share,front"

// Search says how an order was found.
type Search struct {
	Seed        uint64  `json:"seed"`
	Seconds     float64 `json:"time_seconds"` // the limit, or 0 for none
	Interrupted bool    `json:"interrupted"`
}

// heading is the document without its lists.
type heading struct {
	Format   int                `json:"format"`
	Graph    string             `json:"graph"`
	Source   string             `json:"source"`
	Question evaluator.Question `json:"question"`
	Search   *Search            `json:"search,omitempty"`
	Area     float64            `json:"area"`
	UpTo     float64            `json:"up_to_cost"`
	Areas    areas              `json:"areas"`
	Nesting  *float64           `json:"nesting,omitempty"`
}

type areas struct {
	Order  float64  `json:"order"`
	Front  *float64 `json:"front,omitempty"`
	Degree float64  `json:"degree"`
	Chance float64  `json:"chance"`
}

// Subject returns the curve that the comparison is about: the ranking if there is one, or else our order.
func (c *Comparison) Subject() (*Curve, Line) {
	if c.Ranking != nil {
		return c.Ranking, c.RankingLine
	}
	return c.Ours, c.OursLine
}

func (c *Comparison) heading(search *Search) heading {
	p := c.Run.Problem
	_, line := c.Subject()
	h := heading{
		Format: documentFormat, Graph: c.Run.Name, Source: c.Run.Source, Question: p.Question(), Search: search,
		Area: c.Area(line), UpTo: p.Amount(c.UpTo),
		Areas: areas{Order: c.Area(c.OursLine), Degree: c.Area(c.Degree), Chance: c.Area(c.Chance)},
	}
	if !c.Partial() {
		h.Areas.Front, h.Nesting = new(c.Area(c.Unnested())), new(c.Nesting())
	}
	return h
}

// ends returns the node that a variable is, or the two ends of its link.
func ends(p *evaluator.Problem, v evaluator.Node) []evaluator.Node {
	if p.Question().Links {
		link := p.Link(v)
		return link[:]
	}
	return []evaluator.Node{v}
}

// WriteJSON writes the subject: the heading indented, then the order, then one line for each step.
func (c *Comparison) WriteJSON(w io.Writer, search *Search) error {
	p := c.Run.Problem
	curve, _ := c.Subject()
	b, err := json.MarshalIndent(c.heading(search), "", "  ")
	if err != nil {
		return err
	}
	ids := make([]string, 0, len(curve.Order))
	links := make([][2]string, 0)
	for _, v := range curve.Order {
		if at := ends(p, v); len(at) == 1 {
			ids = append(ids, p.Graph().ID(v))
		} else {
			links = append(links, [2]string{p.Graph().ID(at[0]), p.Graph().ID(at[1])})
		}
	}
	list, err := json.Marshal(ids)
	if p.Question().Links {
		list, err = json.Marshal(links)
	}
	if err != nil {
		return err
	}
	b = append(bytes.TrimSuffix(b, []byte("\n}")), ",\n  \""+p.Question().Element()+"s\": "...)
	b = append(escape.JSON(append(b, list...)), ",\n  \"steps\": ["...)
	for i, s := range curve.States {
		if i > 0 {
			b = append(b, ',')
		}
		b = append(append(b, "\n    {\"spent\":"...), numfmt.Amount(p.Amount(s.Spent))...)
		b = strconv.AppendInt(append(b, `,"pairs":`...), s.Pairs, 10)
		b = append(strconv.AppendInt(append(b, `,"largest":`...), s.Largest, 10), '}')
	}
	_, err = w.Write(append(b, "\n  ]\n}\n"...))
	return err
}

// Label returns a node's label, or else its id.
func (c *Comparison) Label(v evaluator.Node) string {
	if labels := c.Run.Labels; labels != nil && labels[v] != "" {
		return labels[v]
	}
	return c.Run.Problem.Graph().ID(v)
}

// WriteCSV writes a row for each step of the subject.
func (c *Comparison) WriteCSV(w io.Writer) error {
	p := c.Run.Problem
	curve, _ := c.Subject()
	row := []string{"node", "label"}
	if p.Question().Links {
		row = []string{"from", "to", "from_label", "to_label"}
	}
	table := csv.NewWriter(w)
	_ = table.Write(append(row, strings.Split(stepColumns, ",")...)) // Error reports a failure
	for i, v := range curve.Order {
		row = row[:0]
		for _, name := range []func(evaluator.Node) string{p.Graph().ID, c.Label} {
			for _, end := range ends(p, v) {
				row = append(row, escape.Cell(name(end)))
			}
		}
		s, front := curve.States[i+1], ""
		if !c.Partial() || s.Spent <= c.Aim().Cost {
			front = strconv.FormatInt(c.Front.At(s.Spent), 10)
		}
		row = append(row,
			strconv.Itoa(i+1), numfmt.Amount(p.Amount(p.Cost(v))), numfmt.Amount(p.Amount(s.Spent)),
			strconv.FormatInt(s.Pairs, 10), strconv.FormatInt(s.Largest, 10),
			strconv.FormatFloat(float64(curve.Left(i+1))/float64(max(1, c.Intact)), 'g', 6, 64), front)
		_ = table.Write(row)
	}
	table.Flush()
	return table.Error()
}
