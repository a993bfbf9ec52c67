package traceanalysis

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/base/plain"
)

// String returns the summary for a terminal, without its warnings.
func (s *Summary) String() string {
	var b strings.Builder
	fmt.Fprintf(&b, "%s\n%s messages in %s, generations %d to %d\n",
		plain.Text(s.Run.String()), plain.Count(s.Messages), brief(s.Elapsed), s.FirstGeneration, s.LastGeneration)
	counts := table{{"Type", "messages", "dropped", "dead", "outcomes"}}
	waits := table{{"Type", "latency p50", "p90", "p99", "max", "staleness p50", "p90", "p99", "max", ""}}
	for _, t := range append(slices.Clone(s.Types), TypeTraffic{"all", s.Traffic}) {
		counts = append(counts, []string{string(t.Type), plain.Count(t.Messages), plain.Count(t.Dropped), plain.Count(t.Dead), outcomes(t.Outcomes)})
		row := []string{string(t.Type)}
		for _, v := range t.Latency.list() {
			row = append(row, brief(time.Duration(v)))
		}
		for _, v := range t.Staleness.list() {
			row = append(row, plain.Count(v))
		}
		waits = append(waits, append(row, ""))
	}
	mailboxes := table{{"Busiest mailboxes", "messages", "mean depth", "max depth", "busy", ""}}
	for _, m := range s.Mailboxes {
		mailboxes = append(mailboxes, []string{m.Actor, plain.Count(m.Messages), fmt.Sprintf("%.1f", m.MeanDepth), plain.Count(m.MaxDepth), brief(m.Busy), ""})
	}
	fmt.Fprintf(&b, "\n%s\n%s\n%s\n", counts, waits, mailboxes)
	if p := s.Parallelism; p != nil {
		fmt.Fprintf(&b, "Parallelism: %.2f (work of %s over a critical path of %s); on average %.2f actors were busy\n",
			p.Ratio, brief(p.Work), brief(p.CriticalPath), p.MeanBusy)
	} else {
		b.WriteString("Parallelism: unknown; it needs the handling times of all types and membranes\n")
	}
	switch {
	case s.Front == nil:
		b.WriteString("Front: unknown; it needs every Spawn and Cytolysis\n")
	case len(s.Front) == 0:
		b.WriteString("Front at the log's end: empty\n")
	default:
		fmt.Fprintf(&b, "Front at the log's end: %s points, from %s to %s\n", plain.Count(len(s.Front)), s.Front[0], s.Front[len(s.Front)-1])
	}
	return b.String()
}

// String returns the chain for a terminal, without the warnings.
func (l *Lineage) String() string {
	var b strings.Builder
	if l.Solution.Origin == 0 {
		return fmt.Sprintf("The solution with %s belongs to the starting population.\n", l.Solution)
	}
	fmt.Fprintf(&b, "The solution with %s came from division %d. Divisions in its ancestry: %s.\n",
		l.Solution, l.Solution.Origin, plain.Count(len(l.Divisions)))
	b.WriteString("The chain goes back through the parent nearest in cost and pairs, marked *.\n")
	byNumber := map[int64]Division{}
	for _, d := range l.Divisions {
		byNumber[d.Division] = d
	}
	child := l.Solution
	for _, number := range l.Chain {
		d := byNumber[number]
		fmt.Fprintf(&b, "\n%s: division %d of %s, generation %d, Bud #%d at %s\n", child, number, d.Membrane, d.Generation, d.Message, brief(d.Time))
		for i, p := range d.Parents {
			mark := " "
			if i == d.Followed {
				mark, child = "*", p.Point
			}
			fmt.Fprintf(&b, "  %s %-14s %s, %s\n", mark, p.Holder, p.Point, p.provenance())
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

// String returns the objectives, with a cost that can be pasted into a flag.
func (p Point) String() string {
	return fmt.Sprintf("cost %s and %s pairs", plain.Amount(p.Cost), plain.Count(p.Pairs))
}

func (p Percentiles) list() []int64 { return []int64{p.P50, p.P90, p.P99, p.Max} }

func outcomes(counts map[trace.Outcome]int64) string {
	var parts []string
	for _, outcome := range slices.Sorted(maps.Keys(counts)) {
		parts = append(parts, plain.Count(counts[outcome])+" "+string(outcome))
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

// table has a name in its first column, free text in its last, and figures
// between them. text/tabwriter cannot align columns in different ways.
type table [][]string

func (t table) String() string {
	widths := make([]int, len(t[0]))
	for _, row := range t {
		for i, cell := range row {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	var b strings.Builder
	for _, row := range t {
		last := len(row) - 1
		line := fmt.Sprintf("%-*s", widths[0], row[0])
		for i := 1; i < last; i++ {
			line += fmt.Sprintf("  %*s", widths[i], row[i])
		}
		b.WriteString(strings.TrimRight(line+"  "+row[last], " ") + "\n")
	}
	return b.String()
}
