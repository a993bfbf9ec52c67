package traceanalysis

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/base/texttable"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// String returns the summary for a terminal, without its warnings.
func (s *Summary) String() string {
	var b strings.Builder
	fmt.Fprintf(&b, "%s\n%s messages in %s of %s time, generations %d to %d\n",
		escape.Text(s.Run.String()), numfmt.Count(s.Messages), brief(s.Elapsed), s.Clock, s.FirstGeneration, s.LastGeneration)
	counts := table{{"Type", "messages", "dropped", "dead", "outcomes"}}
	waits := table{{"Type", s.Clock + " latency p50", "p90", "p99", "max", "staleness p50", "p90", "p99", "max", ""}}
	for _, t := range append(slices.Clone(s.Types), TypeTraffic{"all", s.Traffic}) {
		counts = append(counts, []string{string(t.Type), numfmt.Count(t.Messages), numfmt.Count(t.Dropped), numfmt.Count(t.Dead), outcomes(t.Outcomes)})
		if tracelog.IsEvent(&trace.Record{Type: t.Type}) {
			continue
		}
		row := []string{string(t.Type)}
		for _, v := range t.Latency.list() {
			row = append(row, brief(time.Duration(v)))
		}
		for _, v := range t.Staleness.list() {
			row = append(row, numfmt.Count(v))
		}
		waits = append(waits, append(row, ""))
	}
	mailboxes := table{{"Busiest mailboxes", "messages", "mean depth", "max depth", s.Clock + " time busy", ""}}
	for _, m := range s.Mailboxes {
		mailboxes = append(mailboxes, []string{m.Actor, numfmt.Count(m.Messages), fmt.Sprintf("%.1f", m.MeanDepth), numfmt.Count(m.MaxDepth), brief(m.Busy), ""})
	}
	fmt.Fprintf(&b, "\n%s\n%s\n%s\n", counts, waits, mailboxes)
	for _, period := range s.Scenario {
		fmt.Fprintln(&b, period.describe(s.Clock))
	}
	if len(s.Losses) > 0 {
		fmt.Fprintf(&b, "Dropped: %s\n", describeLosses(s.Losses))
	}
	if s.AsksToSelf > 0 {
		fmt.Fprintf(&b, "Asks from a membrane to itself: %s\n", numfmt.Count(s.AsksToSelf))
	}
	if o := s.Overlap; o.Overlapping > 0 {
		fmt.Fprintf(&b, "Membranes at once: at least %s of their %s overlapped another membrane's\n", numfmt.Count(o.Overlapping), numfmt.Counted(o.Handlings, "handling"))
	} else if o.Handlings > 0 {
		b.WriteString("Membranes at once: none were seen to overlap\n")
	}
	if p := s.Parallelism; p != nil {
		fmt.Fprintf(&b, "Parallelism: %.2f (work of %s over a critical path of %s, in %s time); on average %.2f actors were busy\n",
			p.Ratio, brief(p.Work), brief(p.CriticalPath), s.Clock, p.MeanBusy)
	} else {
		b.WriteString("Parallelism: unknown; it needs the handling times of all types and membranes\n")
	}
	if a := s.Archive; a != nil {
		fmt.Fprintf(&b, "Archive: %s at the start, %s admitted, %s dissolved, %s thinned out\n",
			numfmt.Counted(a.Starting, "solution"), numfmt.Count(a.Admitted), numfmt.Count(a.Dissolved), numfmt.Count(a.Thinned))
	}
	switch {
	case s.Front == nil:
		b.WriteString("Front: unknown; it needs every Spawn and Cytolysis\n")
	case len(s.Front) == 0:
		b.WriteString("Front at the log's end: empty\n")
	default:
		fmt.Fprintf(&b, "Front at the log's end: %s points, from %s to %s\n", numfmt.Count(len(s.Front)),
			s.Front[0].describe(s.Run.Question), s.Front[len(s.Front)-1].describe(s.Run.Question))
	}
	return b.String()
}

// String returns the chain for a terminal, without the warnings.
func (l *Lineage) String() string {
	var b strings.Builder
	q := l.Question
	if l.Solution.Origin == 0 {
		return fmt.Sprintf("The solution with %s belongs to the starting population.\n", l.Solution.describe(q))
	}
	fmt.Fprintf(&b, "The solution with %s came from division %d. Divisions in its ancestry: %s.\n",
		l.Solution.describe(q), l.Solution.Origin, numfmt.Count(len(l.Divisions)))
	fmt.Fprintf(&b, "The chain goes back through the parent nearest in cost and %s, marked *.\n", countName(q))
	fmt.Fprintf(&b, "Times are %s.\n", l.Clock)
	byNumber := map[int64]Division{}
	for _, d := range l.Divisions {
		byNumber[d.Division] = d
	}
	child := l.Solution
	for _, number := range l.Chain {
		d := byNumber[number]
		fmt.Fprintf(&b, "\n%s: division %d of %s, generation %d, Bud #%d at %s\n", child.describe(q), number, d.Membrane, d.Generation, d.Message, brief(d.Time))
		for i, p := range d.Parents {
			mark := " "
			if i == d.Followed {
				mark, child = "*", p.Point
			}
			fmt.Fprintf(&b, "  %s %-14s %s, %s\n", mark, p.Holder, p.describe(q), p.provenance())
		}
	}
	return b.String()
}

func (p Parent) provenance() string {
	source := "from the starting population"
	if p.Origin != 0 {
		source = fmt.Sprintf("from division %d", p.Origin)
	}
	if p.Via != "" {
		source += fmt.Sprintf(" by %s #%d", p.Via, p.Message)
	}
	return source
}

// describe returns the objectives, with a cost that can be pasted into a flag.
func (p Point) describe(q evaluator.Question) string {
	if q.Largest {
		return fmt.Sprintf("cost %s and a %s of %s", numfmt.Amount(p.Cost), countName(q), numfmt.Count(p.Pairs))
	}
	return fmt.Sprintf("cost %s and %s %s", numfmt.Amount(p.Cost), numfmt.Count(p.Pairs), countName(q))
}

// countName is [evaluator.Question.Counted], with connected pairs called just pairs.
func countName(q evaluator.Question) string { return strings.TrimPrefix(q.Counted(), "connected ") }

func (p Percentiles) list() []int64 { return []int64{p.P50, p.P90, p.P99, p.Max} }

func outcomes(counts map[trace.Outcome]int64) string {
	var parts []string
	for _, outcome := range slices.Sorted(maps.Keys(counts)) {
		parts = append(parts, numfmt.Count(counts[outcome])+" "+string(outcome))
	}
	return strings.Join(parts, ", ")
}

// brief rounds to three digits.
func brief(d time.Duration) string {
	unit := time.Nanosecond
	for d/unit >= 1000 && unit < time.Second {
		unit *= 10
	}
	return d.Round(unit).String()
}

// table has a name in its first column, free text in its last, and figures between them.
type table [][]string

func (t table) String() string {
	return texttable.Aligned("<"+strings.Repeat("  >", len(t[0])-2)+"  <", t)
}
