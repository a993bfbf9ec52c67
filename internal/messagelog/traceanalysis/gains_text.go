package traceanalysis

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
)

// String returns the gains for a terminal, without the warnings.
func (g *Gains) String() string {
	var b strings.Builder
	fmt.Fprintf(&b, "%s\nOf %s, %s succeeded: the archive admitted %s, and still held %s at the log's end.\n",
		escape.Text(g.Run.String()), numfmt.Counted(g.Total.Divisions, "division"), numfmt.Count(g.Total.Successful),
		numfmt.Counted(g.Total.Solutions, "solution"), numfmt.Count(g.Total.Surviving))
	if g.Total.Divisions == 0 {
		return b.String()
	}
	q := g.Run.Question
	measure := "the area by which the front moved, on logarithmic axes of cost and " + countName(q)
	switch {
	case g.Run.Largest != 0:
		measure = "the fall in the logarithm of the least cost that meets the limit"
	case g.Run.Budget != nil && q.Largest:
		measure = "the fall in the logarithm of the largest component within the budget"
	case g.Run.Budget != nil:
		measure = "the fall in the logarithm of the fewest " + countName(q) + " within the budget"
	}
	fmt.Fprintf(&b, "A gain is %s: %s in all.\n\n", measure, numfmt.Rounded(g.Total.Gain))

	membranes, title := slices.Clone(g.Membranes), "Dividing membrane"
	slices.SortStableFunc(membranes, func(x, y Yield) int { return cmp.Compare(y.Gain, x.Gain) })
	if len(membranes) > greatestGains {
		membranes, title = membranes[:greatestGains], fmt.Sprintf("%s: best %d of %d", title, greatestGains, len(membranes))
	}
	var rows table
	if g.Total.Work > 0 {
		rows = g.appendYields(rows, "Kind of division", g.Kinds)
	}
	rows = g.appendYields(rows, "Divider's solution came by", g.Sources)
	rows = g.appendYields(rows, "Parent nearest the offspring", g.Parents)
	rows = g.appendYields(rows, "Staleness of the Select", g.Staleness)
	b.WriteString(g.appendYields(rows, title, membranes).String())

	if len(g.Greatest) > 0 {
		rows = table{{"Greatest gains", g.Clock + " time", "division", "of", "solutions", "gain", "kind"}}
		for _, a := range g.Greatest {
			rows = append(rows, []string{
				fmt.Sprintf("Select #%d", a.Message), brief(a.Time), fmt.Sprint(a.Division), a.Membrane, numfmt.Count(a.Solutions), numfmt.Percent(a.Share, 1), a.Kind,
			})
		}
		for i := 0; i < len(rows) && g.Total.Work == 0; i++ { // Only mea-ls has kinds.
			rows[i][len(rows[i])-1] = ""
		}
		b.WriteString(rows.String())
	}
	return b.String()
}

// appendYields adds a heading, the yields and an empty row, so that all groupings share their columns.
func (g *Gains) appendYields(rows table, title string, yields []Yield) table {
	if len(yields) == 0 {
		return rows
	}
	add := func(cells []string, work string) {
		if g.Total.Work > 0 {
			cells = append(cells, work)
		}
		rows = append(rows, append(cells, ""))
	}
	add([]string{title, "divisions", "successful", "solutions", "surviving", "gain"}, "work")
	for _, y := range yields {
		add([]string{
			"  " + y.Group, numfmt.Count(y.Divisions), numfmt.Percent(float64(y.Successful), float64(y.Divisions)),
			numfmt.Count(y.Solutions), numfmt.Count(y.Surviving), numfmt.Percent(y.Share, 1),
		}, numfmt.Percent(float64(y.Work), float64(g.Total.Work)))
	}
	return append(rows, make([]string, len(rows[0])))
}
