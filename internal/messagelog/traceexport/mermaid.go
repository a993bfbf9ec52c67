package traceexport

import (
	"bufio"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

const mermaidSignature = "sequenceDiagram\n    %% cndp-actors"

type mermaid struct{ head }

func newMermaid(window *tracelog.Window, limit int) collector {
	return &mermaid{head{window: window, limit: limit}}
}

// write keeps the graph's name out of the diagram, since Mermaid obeys directives even in comments.
func (m *mermaid) write(out *bufio.Writer, _ *tracelog.Log) error {
	lines := []string{mermaidSignature + " message log"}
	if omission := m.omission(); omission != "" {
		lines[0] += ": " + omission
	}
	for _, a := range m.participants() {
		lines = append(lines, fmt.Sprintf("participant %s as %s", participant(a), a))
	}
	for i := range m.records {
		r := &m.records[i]
		arrow := "-)" // Mermaid's asynchronous message
		if r.Fate != trace.Delivered {
			arrow = "--x"
		}
		line := fmt.Sprintf("%s%s%s: %d %s", participant(r.From), arrow, participant(r.To), r.ID, r.Type)
		if r.Value != nil {
			line += fmt.Sprintf(" (%s, %d)", numfmt.Amount(r.Value.Cost), r.Value.Pairs)
		}
		lines = append(lines, strings.TrimSpace(line+" "+verdict(r)))
		if r.Outcome == trace.Crashed {
			lines = append(lines, fmt.Sprintf("Note over %s: crash", participant(r.To)))
		}
	}
	_, err := out.WriteString(strings.Join(lines, "\n    ") + "\n")
	return err
}

func (m *mermaid) participants() []trace.Address {
	var actors []trace.Address
	for i := range m.records {
		actors = append(actors, m.records[i].From, m.records[i].To)
	}
	slices.SortFunc(actors, func(a, b trace.Address) int {
		return cmp.Or(cmp.Compare(a.Role, b.Role), cmp.Compare(a.Index, b.Index))
	})
	return slices.Compact(actors)
}

func participant(a trace.Address) string { return strings.ReplaceAll(a.String(), "/", "_") }
