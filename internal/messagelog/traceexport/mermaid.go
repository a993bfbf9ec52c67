package traceexport

import (
	"bufio"
	"cmp"
	"fmt"
	"maps"
	"slices"
	"sort"
	"strings"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

const mermaidSignature = "sequenceDiagram\n    %% cndp-actors"

const (
	mermaidDefaultLimit = 100

	// mermaidMaxText is Mermaid's default maxTextSize. It shows an error in place of a longer diagram.
	mermaidMaxText = 50_000

	// mermaidQuestionText is more than the title takes to name a question.
	mermaidQuestionText = 100

	// mermaidMaxArrows is more arrows than can fit into mermaidMaxText.
	mermaidMaxArrows = mermaidMaxText / 20

	// minFolded is the fewest like messages from the archive that a division's diagram draws as one arrow.
	minFolded = 4
)

// allArchived is the participant at which folded arrows end.
var allArchived = trace.Address{Role: trace.Archived, Index: -1}

// mermaid draws all of a window if that fits. Otherwise it draws whole divisions, because a
// run's first messages only set it up. A window that names its messages gets its first ones.
type mermaid struct {
	head
	divisions *firstDivisions // nil if the window names its messages
}

func newMermaid(window *tracelog.Window, limit int) collector {
	m := &mermaid{head: head{window: window, limit: min(limit, mermaidMaxArrows)}}
	if len(window.Types)+len(window.Membranes)+len(window.IDs)+len(window.Times) == 0 {
		m.divisions = &firstDivisions{chosen: map[int64]bool{}}
	}
	return m
}

func (m *mermaid) add(r *trace.Record) {
	if m.head.add(r); m.divisions != nil && m.window.Covers(r) && (m.window.Division == 0 || m.window.Keeps(r)) {
		m.divisions.add(r)
	}
}

// diagram is the arrows to draw, and a sentence on what they leave out.
type diagram struct {
	arrows   []arrow
	omission string
	question evaluator.Question
}

// arrow stands for a message, and for count − 1 more like it.
type arrow struct {
	*trace.Record
	count int
}

func (m *mermaid) omission() string { return m.choose().omission }

// write keeps the graph's name out of the diagram, since Mermaid obeys directives even in comments.
func (m *mermaid) write(out *bufio.Writer, log *tracelog.Log) error {
	d := m.choose()
	d.question = log.Header.Question
	_, err := out.WriteString(d.String())
	return err
}

func (m *mermaid) choose() diagram {
	all := diagram{arrows: make([]arrow, len(m.records))}
	for i := range m.records {
		all.arrows[i] = arrow{&m.records[i], 1}
	}
	complete := m.seen == int64(len(m.records)) && all.fits()
	if !complete || m.window.Division != 0 { // One division is easier to read folded.
		if d, ok := m.wholeDivisions(); ok {
			return d
		}
	}
	if complete {
		return all
	}
	return m.cut(all.arrows, "the first %s of %s messages")
}

// wholeDivisions draws as many as fit. The default limit gives way to the first division, but a limit that was asked for does not.
func (m *mermaid) wholeDivisions() (d diagram, ok bool) {
	if m.divisions == nil {
		return d, false
	}
	numbers := m.divisions.finished()
	if m.window.Division != 0 {
		numbers = []int64{m.window.Division}
	}
	if len(numbers) == 0 {
		return d, false
	}
	first, room := m.conversations(numbers[:1]), m.limit
	if m.limit == mermaidDefaultLimit {
		room = max(room, len(first.arrows))
	}
	if len(first.arrows) > room || !first.fits() {
		return m.cut(first.arrows, fmt.Sprintf("only the beginning of division %d: %%s of %%s messages", numbers[0])), true
	}
	n := sort.Search(len(numbers), func(i int) bool {
		more := m.conversations(numbers[:i+1])
		return len(more.arrows) > room || !more.fits()
	})
	return m.conversations(numbers[:n]), true
}

// conversations draws the messages of some divisions, whose numbers rise.
func (m *mermaid) conversations(numbers []int64) diagram {
	records := m.divisions.of(numbers)
	d := diagram{arrows: fold(records)}
	var parts []string
	if int64(len(records)) < m.seen {
		var names trace.Ranges
		for _, n := range numbers {
			if last := len(names) - 1; last >= 0 && names[last].Last == n-1 {
				names[last].Last = n
			} else {
				names = append(names, trace.Range{First: n, Last: n})
			}
		}
		parts = append(parts, fmt.Sprintf("holds %s (%s), which is %s of %s messages",
			numfmt.Counted(len(numbers), "whole division"), names, numfmt.Count(len(records)), numfmt.Count(m.seen)))
	}
	if len(d.arrows) < len(records) {
		parts = append(parts, "draws like messages from the archive as one arrow")
	}
	if d.omission = strings.Join(parts, ", and "); int64(len(records)) < m.seen {
		d.omission += "; choose another with -division, or a window with -time or -ids"
	}
	return d
}

// cut keeps the first arrows that fit. The description takes the messages shown and the messages in all.
func (m *mermaid) cut(arrows []arrow, description string) diagram {
	first := func(n int) diagram {
		shown := 0
		for _, a := range arrows[:n] {
			shown += a.count
		}
		advice := "; " + narrowerWindow
		if n < m.limit {
			advice = fmt.Sprintf(", because Mermaid draws at most %s characters; choose a window with -division, -time or -ids", numfmt.Count(mermaidMaxText))
		}
		return diagram{arrows: arrows[:n], omission: "holds " + fmt.Sprintf(description, numfmt.Count(shown), numfmt.Count(m.seen)) + advice}
	}
	most := min(len(arrows), m.limit)
	if d := first(most); d.fits() {
		return d
	}
	return first(sort.Search(most, func(n int) bool { return !first(n + 1).fits() }))
}

// fold draws the many Spawns or Cytolyses that one Select can bring as one arrow each.
func fold(records []*trace.Record) (arrows []arrow) {
	type likeness struct {
		cause   int64
		kind    trace.Type
		verdict string
	}
	likenessOf := func(r *trace.Record) likeness { return likeness{r.Cause, r.Type, verdict(r)} }
	counts := map[likeness]int{}
	for _, r := range records {
		if r.To.Role == trace.Archived {
			counts[likenessOf(r)]++
		}
	}
	drawn := map[likeness]bool{}
	for _, r := range records {
		switch like := likenessOf(r); {
		case r.To.Role != trace.Archived || counts[like] < minFolded:
			arrows = append(arrows, arrow{r, 1})
		case !drawn[like]:
			arrows, drawn[like] = append(arrows, arrow{r, counts[like]}), true
		}
	}
	return arrows
}

// fits leaves room for the question, which is known only when the diagram is written.
func (d diagram) fits() bool { return len(d.String())+mermaidQuestionText <= mermaidMaxText }

// String returns the diagram's text, which is ASCII.
func (d diagram) String() string {
	lines := []string{mermaidSignature + " message log"}
	if d.omission != "" {
		// A comment is not drawn, so the title repeats it. A semicolon would end the title.
		what, _, _ := strings.Cut(d.omission, ";")
		lines = []string{lines[0] + ": " + d.omission, "title This diagram " + what}
	}
	if q := d.question; q != (evaluator.Question{}) {
		named := fmt.Sprintf("Solutions are (cost of %ss, %s)", q.Element(), q.Counted())
		if len(lines) > 1 {
			lines[1] += ". " + named
		} else {
			lines = append(lines, "title "+named)
		}
	}
	actors := map[trace.Address]bool{}
	for _, a := range d.arrows {
		actors[a.From], actors[a.receiver()] = true, true
	}
	for _, a := range slices.SortedFunc(maps.Keys(actors), compareAddresses) {
		lines = append(lines, fmt.Sprintf("participant %s as %s", participant(a), strings.Replace(a.String(), "/-1", "/*", 1)))
	}
	for _, a := range d.arrows {
		if lines = append(lines, a.line()); a.Outcome == trace.Crashed {
			lines = append(lines, fmt.Sprintf("Note over %s: crash", participant(a.receiver())))
		}
	}
	return strings.Join(lines, "\n    ") + "\n"
}

func (a arrow) receiver() trace.Address {
	if a.count > 1 {
		return allArchived
	}
	return a.To
}

func (a arrow) line() string {
	shape, label := "-)", fmt.Sprintf("%d %s", a.ID, a.Type) // Mermaid's asynchronous message
	if a.Fate != trace.Delivered {
		shape = "--x"
	}
	if a.count > 1 {
		label += fmt.Sprintf(" and %d more", a.count-1)
	} else if a.Value != nil {
		label += fmt.Sprintf(" (%s, %d)", numfmt.Amount(a.Value.Cost), a.Value.Count())
	}
	return strings.TrimSpace(fmt.Sprintf("%s%s%s: %s %s", participant(a.From), shape, participant(a.receiver()), label, verdict(a.Record)))
}

func participant(a trace.Address) string {
	if a == allArchived {
		return "archived_all"
	}
	return strings.ReplaceAll(a.String(), "/", "_")
}

func compareAddresses(a, b trace.Address) int {
	return cmp.Or(cmp.Compare(a.Role, b.Role), cmp.Compare(a.Index, b.Index))
}
