package describe

import (
	"fmt"
	"io"

	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/base/texttable"
)

// Write prints the figures for people, or as JSON.
func (o *Outcome) Write(w io.Writer, asJSON bool) error {
	if asJSON {
		return writeJSON(w, o)
	}
	var t text
	share := func(title string, part, whole int64) {
		t.row(texttable.Heading(title), "%s of %s (%s)", numfmt.Count(part), numfmt.Count(whole), numfmt.Percent(float64(part), float64(whole)))
	}
	t.row("Cost", "%s", numfmt.Amount(o.Cost))
	t.row(texttable.Heading(o.Question.Element())+"s removed", "%s of %s", numfmt.Count(o.Removed), numfmt.Count(o.problem.Variables()))
	part, whole := o.counted(o.Effect)
	share(o.Question.Counted(), part, whole)
	switch {
	case o.Question.Largest:
		share("connected pairs", o.Pairs, o.intact.Pairs)
	case o.ConnectedPairs != nil:
		share("connected pairs", *o.ConnectedPairs, o.intact.Pairs)
	}
	t.components(o.Connectedness)
	if len(o.Protected) > 0 {
		t.row("Protected, but removed", "%s", names(o.Protected, len(o.Protected)))
	}
	if o.Run != nil {
		t.WriteString(o.comparison())
	}
	_, err := io.WriteString(w, t.String())
	return err
}

// counted returns what the question counts after a removal, and before it.
func (o *Outcome) counted(e Effect) (left, intact int64) {
	if o.Question.Largest {
		return int64(e.Largest), int64(o.intact.Largest)
	}
	return e.Pairs, o.IntactPairs
}

func (o *Outcome) comparison() string {
	rows := [][]string{{"", "Cost", texttable.Heading(o.Question.Element()) + "s removed", texttable.Heading(o.Question.Counted()), "Share"}}
	add := func(title string, e Effect) {
		left, intact := o.counted(e)
		rows = append(rows, []string{title, numfmt.Amount(e.Cost), numfmt.Count(e.Removed), numfmt.Count(left), numfmt.Percent(float64(left), float64(intact))})
	}
	add("Your set", o.Effect)
	add("The run, within its cost", o.Run.Within)
	if o.Run.Matching != nil {
		add("The run, to do as well", *o.Run.Matching)
	}
	verdict := "The run does better for this cost."
	switch own, run := o.point.Pairs, o.Run.Within.point.Pairs; {
	case own < run && len(o.Protected) > 0:
		verdict = "Your set does better for this cost, but it removes what the run had to protect."
	case own < run:
		verdict = "Your set does better than what the run found for this cost."
	case own == run:
		verdict = "Your set does as well as the run for this cost."
	}
	return fmt.Sprintf("\n%s\n%s\nTo see the run's set: cndp-actors pick %s -budget %s\n",
		texttable.Aligned("  <  >  >  >  >", rows), verdict, escape.ShellPath(o.Run.Dir), numfmt.Amount(o.Cost))
}
