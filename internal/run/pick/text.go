package pick

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/base/texttable"
)

func (s *Solution) writeText(w io.Writer) error {
	name := escape.Text(s.run.Name)
	if s.run.Source != "file" {
		name += " (" + escape.Text(s.run.Source) + ")"
	}
	paragraphs := []string{name + ": " + s.reason + "\n", s.figures()}
	if len(s.ranking) > 0 {
		paragraphs = append(paragraphs, s.rankedBy()+"\n", s.table())
	}
	if len(s.ranking) > 1 {
		paragraphs = append(paragraphs, s.noOrder())
	}
	_, err := io.WriteString(w, strings.Join(append(paragraphs, s.howFarToTrust()), "\n"))
	return err
}

func (s *Solution) figures() string {
	p, q := s.run.Problem, s.run.Problem.Question()
	share := func(part, whole int64) string {
		return fmt.Sprintf("%s of %s (%s)", numfmt.Count(part), numfmt.Count(whole), numfmt.Percent(float64(part), float64(whole)))
	}
	connected := p.IntactPairs()
	if q.Largest || q.Hops > 0 {
		connected = piecesWithout(p, evaluator.NewSet(p.Variables())).pairs()
	}
	rows := [][]string{
		{"Cost", numfmt.Amount(p.Amount(s.Cost))},
		{texttable.Heading(q.Element()) + "s removed", numfmt.Count(len(s.ranking)) + " of " + numfmt.Count(p.Variables())},
	}
	switch {
	case q.Largest:
		rows = append(rows, []string{texttable.Heading(q.Counted()), share(int64(s.largest()), q.Value(p.IntactPairs()))})
	case q.Hops > 0:
		rows = append(rows, []string{texttable.Heading(q.Counted()), share(s.Pairs, p.IntactPairs())})
	}
	return texttable.Aligned("  <  <", append(rows,
		[]string{"Connected pairs", share(s.pairs(), connected)},
		[]string{"Pieces left", numfmt.Count(len(s.sizes)) + ", the largest of " + numfmt.Counted(s.largest(), "node")}))
}

func (s *Solution) rankedBy() string {
	q := s.run.Problem.Question()
	measure := "the pairs that come back"
	switch {
	case q.Largest:
		measure = "the size of the largest component"
	case q.Hops > 0:
		measure = "the " + q.Counted() + " that come back"
	}
	return fmt.Sprintf("The %ss, by %s if that one alone is spared:", q.Element(), measure)
}

// table puts names last, where no width or direction of theirs can shift a column.
func (s *Solution) table() string {
	p, q := s.run.Problem, s.run.Problem.Question()
	layout, rows := "  >  >  >  >  <", [][]string{{"Rank", "Pairs back", "Cost", "Links", "Node"}}
	switch {
	case q.Links:
		layout, rows[0] = "  >  >  >  <", []string{"Rank", "Pairs back", "Cost", "Link"}
	case q.Largest:
		rows[0][1] = "Largest"
	}
	for i, r := range s.ranking {
		row := []string{strconv.Itoa(i + 1), numfmt.Count(r.pairsBack), numfmt.Amount(s.cost(r.variable))}
		if q.Largest {
			row[1] = numfmt.Count(r.largest)
		}
		if q.Links {
			ends := p.Link(r.variable)
			row = append(row, s.name(ends[0])+" – "+s.name(ends[1]))
		} else {
			row = append(row, numfmt.Count(r.degree), s.name(r.variable))
		}
		rows = append(rows, row)
	}
	return texttable.Aligned(layout, rows)
}

// name returns a node's "id" or "label (id)".
func (s *Solution) name(v evaluator.Node) string {
	name := s.run.Problem.Graph().ID(v)
	if label := s.label(v); label != name {
		name = label + " (" + name + ")"
	}
	return escape.Text(name)
}

// howFarToTrust puts each sentence on a line of its own, and the command too, so that it can be copied.
func (s *Solution) howFarToTrust() string {
	text := strings.ReplaceAll(s.trust.Text, ". ", ".\n") + "\n"
	if s.trust.Command != "" {
		text += "To spend a whole run on it:\n  " + s.trust.Command + "\n"
	}
	return text
}

func (s *Solution) noOrder() string {
	text := "This is no order of removal: each figure holds only once all the others are removed.\n"
	if s.run.Problem.Question().Hops > 0 { // The command order does not count near pairs.
		return text
	}
	return text + "For what to remove first: cndp-actors order " + escape.ShellPath(s.run.Dir()) + "\n"
}
