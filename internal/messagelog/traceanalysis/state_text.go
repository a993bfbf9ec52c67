package traceanalysis

import (
	"fmt"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
)

// shownNodes is how many ids a row shows, unless it is the only one.
const shownNodes = 6

// String returns the state for a terminal, without the warnings.
func (s *State) String() string {
	var b strings.Builder
	fmt.Fprintf(&b, "%s\nAt %s of %s time", escape.Text(s.Run.String()), brief(s.Time), s.Clock)
	if s.Generation != nil {
		fmt.Fprintf(&b, ", after %s", numfmt.Counted(*s.Generation, "generation"))
	}
	fmt.Fprintf(&b, ": %s with %s\n", numfmt.Counted(len(s.Membranes), "membrane"), numfmt.Counted(s.distinct(), "different point"))
	for _, e := range s.InForce {
		fmt.Fprintf(&b, "In force: %s\n", escape.Text(e.Text))
	}
	q := s.Run.Question
	rows, shortened := table{{"Membrane", "bound", "upper bound", "cost", q.Objective(), "origin", "since", "adoptions", q.Element() + "s", "ids"}}, false
	for _, m := range s.Membranes {
		ids := m.names()
		if len(s.Membranes) > 1 && len(ids) > shownNodes {
			ids, shortened = append(ids[:shownNodes:shownNodes], "…"), true
		}
		rows = append(rows, m.row(q, ids))
	}
	fmt.Fprintf(&b, "\n%s\n", rows)
	if n := len(s.Archive); n > 0 {
		fmt.Fprintf(&b, "Archive: %s, from %s to %s\n", numfmt.Counted(n, "solution"), s.Archive[0].describe(q), s.Archive[n-1].describe(q))
	}
	if shortened {
		b.WriteString("For all the ids, add -json, or name one membrane with -membranes.\n")
	}
	return b.String()
}

func (m *Holding) row(q evaluator.Question, ids []string) []string {
	const unknown = "-"
	name, bound, upper, cost, pairs, origin, nodes := fmt.Sprint(m.Membrane), unknown, unknown, unknown, unknown, unknown, unknown
	if m.Status != Up {
		name += " (" + string(m.Status) + ")"
	}
	if m.Bound != nil {
		bound = fmt.Sprint(*m.Bound)
	}
	switch {
	case m.UpperBound == nil:
	case m.Main == "cost":
		upper = q.Objective() + " ≤ " + numfmt.Count(int64(*m.UpperBound))
	default:
		upper = fmt.Sprintf("cost ≤ %.6g", *m.UpperBound)
	}
	if m.Cost != nil {
		cost, pairs, origin = numfmt.Amount(*m.Cost), numfmt.Count(*m.Pairs), fmt.Sprint(*m.Origin)
	}
	if m.IDs != nil {
		nodes = numfmt.Count(len(m.IDs) + len(m.Links))
	}
	return []string{name, bound, upper, cost, pairs, origin, brief(m.Since), numfmt.Count(m.Adoptions), nodes, escape.Text(strings.Join(ids, ", "))}
}
