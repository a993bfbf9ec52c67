package traceanalysis

import (
	"fmt"
	"math"
	"strings"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// Conversation is all that was said in one division, and what it did to the archive.
type Conversation struct {
	Format     int                `json:"format"`
	Question   evaluator.Question `json:"question,omitzero"`
	Clock      string             `json:"clock"`
	Division   int64              `json:"division"`
	Generation int                `json:"generation"`
	Membrane   string             `json:"membrane"` // empty if the log does not tell
	Kind       string             `json:"kind"`
	Begin      time.Duration      `json:"begin"`
	End        time.Duration      `json:"end"`
	Attempts   int64              `json:"attempts"` // its Divides
	Finished   bool               `json:"finished"` // it has a Divided
	Lost       int64              `json:"lost"`     // messages that did not arrive, or crashed their receiver
	Offered    int64              `json:"offered"`  // its Fuses
	Adopted    int64              `json:"adopted"`
	Admitted   int64              `json:"admitted"`
	Removed    int64              `json:"removed"` // from the archive

	Messages []tracelog.Row `json:"messages"` // those that the window keeps
	Warnings `json:"warnings"`
}

type listener struct {
	Conversation
	whole, shown *tracelog.Window
	heard        bool
	last         int64 // the highest division in the log
}

// ConversationOf asks for the [Conversation] of the window's division. The rest of the
// window chooses the messages to list, and does not affect the counts.
func ConversationOf(window *tracelog.Window) Question {
	return &listener{
		Conversation: Conversation{Format: Format, Division: window.Division, Begin: math.MaxInt64, Messages: []tracelog.Row{}},
		whole:        &tracelog.Window{Division: window.Division}, shown: window,
	}
}

func (l *listener) Add(r *trace.Record) {
	l.last = max(l.last, r.Division)
	if l.shown.Keeps(r) {
		l.Messages = append(l.Messages, tracelog.Row{Record: tracelog.Clone(r)})
	}
	if !l.whole.Keeps(r) {
		return
	}
	if !l.heard {
		l.heard, l.Generation = true, r.Generation
	}
	l.Begin, l.End = min(l.Begin, r.Sent), max(l.End, r.Received+r.Took)
	if r.Fate != trace.Delivered || r.Outcome == trace.Crashed {
		l.Lost++
	}
	switch r.Type {
	case trace.Divide:
		l.Membrane = r.To.String()
		l.Attempts++
	case trace.Divided:
		l.Finished, l.Kind = true, r.Kind
	case trace.Fuse:
		if l.Offered++; r.Outcome == trace.Adopted {
			l.Adopted++
		}
	case trace.Cytolysis:
		l.Removed++
	case trace.Spawn:
		if tracelog.Admits(r) {
			l.Admitted++
		}
	}
}

func (l *listener) Answer(log *tracelog.Log) (Answer, error) {
	l.Clock, l.Warnings = log.Header.ClockName(), append(Warnings{}, log.Warnings()...)
	l.Question = log.Header.Question
	for i := range l.Messages {
		l.Messages[i].Question = l.Question
	}
	if !l.heard {
		return nil, fmt.Errorf("the log has no message of division %d; its highest division is %d", l.Division, l.last)
	}
	if log.Header.Filter != (tracelog.Filter{}) {
		l.Warnings = append(l.Warnings, "the conversation and its counts lack whatever that filter left out")
	}
	return &l.Conversation, nil
}

// String returns the conversation as readable lines, without the warnings.
func (c *Conversation) String() string {
	var b strings.Builder
	fmt.Fprintf(&b, "Division %d", c.Division)
	if c.Membrane != "" {
		fmt.Fprintf(&b, " of %s", c.Membrane)
	}
	if c.Kind != "" {
		fmt.Fprintf(&b, " (%s)", c.Kind)
	}
	fmt.Fprintf(&b, ", generation %d, began at %s and lasted %s of %s time.\n", c.Generation, brief(c.Begin), brief(c.End-c.Begin), c.Clock)
	if c.Attempts > 1 || c.Lost > 0 {
		fmt.Fprintf(&b, "It took %s, and lost %s.\n", numfmt.Counted(c.Attempts, "attempt"), numfmt.Counted(c.Lost, "message"))
	}
	if c.Finished || c.Offered > 0 {
		fmt.Fprintf(&b, "Fusion was offered to %s and adopted by %s. The archive admitted %s and removed %s.\n",
			numfmt.Counted(c.Offered, "membrane"), numfmt.Count(c.Adopted), numfmt.Counted(c.Admitted, "solution"), numfmt.Count(c.Removed))
	}
	if !c.Finished {
		b.WriteString("The log holds no Divided of it: it was given up, begun again under a new number, or not yet over.\n")
	}
	b.WriteByte('\n')
	for i := range c.Messages {
		fmt.Fprintln(&b, c.Messages[i].String())
	}
	return b.String()
}
