// Package orderview shows an order of removal beside others, as text and as a plot.
package orderview

import (
	"fmt"
	"image/color"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/base/texttable"
	"github.com/cndp-actors/cndp-actors/internal/run/order"
)

// shownSteps is the most steps that the text lists.
const shownSteps = 20

// levels are the percentages of the intact value for which the text gives each order's cost.
var levels = []int64{75, 50, 25, 10, 1}

// series is one line of a comparison.
type series struct {
	name   string
	line   order.Line
	colour color.Color
	dashed bool
}

// seriesOf lists a comparison's lines, its subject first. A part of a front is left out.
func seriesOf(c *order.Comparison) (all []series) {
	if c.Ranking != nil {
		all = append(all, series{"Your ranking", c.RankingLine, rankingColour, false})
	}
	all = append(all, series{"Our order", c.OursLine, oursColour, false})
	if !c.Partial() {
		all = append(all, series{"The front", c.Unnested(), frontColour, true})
	}
	return append(all, series{"By degree", c.Degree, degreeColour, false}, series{"By chance", c.Chance, chanceColour, true})
}

func amount(c *order.Comparison, cost evaluator.Cost) string {
	return numfmt.Amount(c.Run.Problem.Amount(cost))
}

func title(s string) string { return strings.ToUpper(s[:1]) + s[1:] }

// Text returns the first steps of a comparison's subject, and how it compares.
func Text(c *order.Comparison) string {
	var b strings.Builder
	q := c.Run.Problem.Question()
	curve, _ := c.Subject()
	name, subject := escape.Text(c.Run.Name), "an order of removal"
	if c.Run.Source != "file" {
		name += " (" + escape.Text(c.Run.Source) + ")"
	}
	if c.Ranking != nil {
		subject = "your ranking"
	}
	fmt.Fprintf(&b, "%s: %s in %s, scored by the %s\n\n", name, subject, numfmt.Counted(len(curve.Order), "step"), q.Counted())
	b.WriteString(steps(c, curve))
	b.WriteString("\nThe area under each curve, and the cost at which it first leaves at most a share:\n\n")
	b.WriteString(scores(c))
	fmt.Fprintf(&b, "\nThe area is the mean share that is left, over the costs from 0 to %s. Less is better.\n", amount(c, c.UpTo))
	if c.UpTo < c.Total {
		b.WriteString("Your ranking ends at that cost, so the others are scored only that far too.\n")
	}
	if c.Ranking == nil {
		b.WriteString(nesting(c))
	}
	return b.String()
}

// steps puts names last, where no width or direction of theirs can shift a column.
func steps(c *order.Comparison, curve *order.Curve) string {
	p := c.Run.Problem
	rows := [][]string{{"Step", "Cost", "Spent", title(p.Question().Counted()), "Share", title(p.Question().Element())}}
	for i := range min(len(curve.Order), shownSteps) + 1 {
		cost, name := "", ""
		if i > 0 {
			cost, name = amount(c, p.Cost(curve.Order[i-1])), variableName(c, curve.Order[i-1])
		}
		rows = append(rows, []string{
			strconv.Itoa(i), cost, amount(c, curve.States[i].Spent),
			numfmt.Count(curve.Left(i)), numfmt.Percent(float64(curve.Left(i)), float64(c.Intact)), escape.Text(name),
		})
	}
	text := texttable.Aligned("  >  >  >  >  >  <", rows)
	if more := len(curve.Order) - shownSteps; more > 0 {
		text += "  … and " + numfmt.Counted(more, "more step") + "\n"
	}
	return text
}

func variableName(c *order.Comparison, v evaluator.Node) string {
	p := c.Run.Problem
	nodeName := func(v evaluator.Node) string {
		if id, label := p.Graph().ID(v), c.Label(v); label != id {
			return label + " (" + id + ")"
		}
		return p.Graph().ID(v)
	}
	if p.Question().Links {
		return nodeName(p.Link(v)[0]) + " – " + nodeName(p.Link(v)[1])
	}
	return nodeName(v)
}

func scores(c *order.Comparison) string {
	rows := [][]string{{"", "Area"}}
	for _, level := range levels {
		rows[0] = append(rows[0], fmt.Sprintf("to %d%%", level))
	}
	for _, s := range seriesOf(c) {
		row := []string{s.name, numfmt.Rounded(100*c.Area(s.line)) + "%"}
		for _, level := range levels {
			if cost, ok := s.line.Reach(int64(float64(c.Intact) * float64(level) / 100)); ok {
				row = append(row, amount(c, cost))
			} else {
				row = append(row, "-")
			}
		}
		rows = append(rows, row)
	}
	return texttable.Aligned("  <  >"+strings.Repeat("  >", len(levels)), rows)
}

// nesting says what it costs that each of the order's sets holds the one before.
func nesting(c *order.Comparison) string {
	switch aim := c.Aim(); {
	case c.Partial():
		return fmt.Sprintf("The run searched for one budget or limit, so the order is compared with it only there: at the cost %s,\n"+
			"the run's set leaves %s and the order %s. A run for the whole front may give a better order.\n",
			amount(c, aim.Cost), numfmt.Count(aim.Left), numfmt.Count(c.OursLine.At(aim.Cost)))
	case c.Nesting() <= 0:
		return "Nesting costs nothing here: at no cost does the front leave less than the order.\n"
	}
	return fmt.Sprintf("Nesting costs %s more area than the front, which may choose its set afresh at each cost.\n", numfmt.Percent(c.Nesting(), 1))
}
