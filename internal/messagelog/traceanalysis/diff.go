package traceanalysis

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// contextMessages is how many common messages are shown before a parting.
const contextMessages = 3

// Difference says where two logs part. Whatever comes in pairs is in the order of Logs.
type Difference struct {
	Format   int                 `json:"format"`
	Logs     [2]string           `json:"logs"`
	Clocks   [2]string           `json:"clocks"`
	Settings []tracelog.Mismatch `json:"settings"` // of their first lines

	Same   bool     `json:"same"`
	Common int64    `json:"common"` // the messages before First, or all
	Timed  bool     `json:"timed"`  // whether times were compared, which takes two virtual clocks
	First  *Parting `json:"first"`

	// Content is the first parting in more than timing, if First is in timing alone. It is nil if there is none.
	Content  *Parting `json:"content"`
	Warnings `json:"warnings"`
}

// Parting is a place at which two logs hold different messages.
type Parting struct {
	Place    int64               `json:"place"`    // among the compared messages, from 1
	Lines    [2]int64            `json:"lines"`    // in the files; 0 for a log that has ended
	Messages [2]string           `json:"messages"` // as readable lines; empty for a log that has ended
	Before   []string            `json:"before"`   // the first log's latest messages
	Fields   []tracelog.Mismatch `json:"fields"`

	timingOnly bool
}

// Compare reads two logs as far as it must, to find the first messages of the window that differ.
func Compare(readers [2]*tracelog.Reader, window tracelog.Window) (*Difference, error) {
	a, b := &readers[0].Header, &readers[1].Header
	d := &Difference{
		Format: Format, Logs: [2]string{readers[0].Name(), readers[1].Name()}, Clocks: [2]string{a.ClockName(), b.ClockName()},
		Settings: tracelog.CompareSettings(readers[0], readers[1]), Timed: a.Virtual() && b.Virtual(), Warnings: Warnings{},
	}
	if a.Filter != b.Filter {
		d.Warnings = append(d.Warnings, "the logs were written under different filters, so they may part where their runs did not")
	}
	c := comparison{readers: readers, windows: [2]tracelog.Window{window, window}, fields: d.sharedFields(a, b)}
	for place := int64(1); d.Content == nil; place++ {
		if err := c.advance(); err != nil {
			return nil, err
		}
		if c.records == [2]*trace.Record{} {
			break
		}
		switch p := c.parting(place); {
		case d.First != nil:
			d.Content = p
		case p == nil:
			d.Common++
		case p.timingOnly:
			d.First, c.fields = p, withoutTiming(c.fields)
		default:
			d.First = p
			return d.finish(&c), nil
		}
		c.remember()
	}
	return d.finish(&c), nil
}

func (d *Difference) sharedFields(a, b *tracelog.Header) []tracelog.Field {
	mixed, sets := (a.Clock == "") != (b.Clock == ""), a.Sets && b.Sets
	if mixed {
		d.Warnings = append(d.Warnings, "the logs are from different releases, so only the fields that both have are compared")
	}
	fields := slices.DeleteFunc(tracelog.Fields(a.Question), func(f tracelog.Field) bool {
		return f.Timing && !d.Timed || f.Later && mixed || f.OfSets && !sets
	})
	if sets {
		fields = append(fields, tracelog.Field{Name: "set", Append: appendSet})
	}
	return fields
}

// appendSet spells a difference as the node numbers that it adds and drops: +3+8-5.
func appendSet(b []byte, r *trace.Record) []byte {
	if r.Set != nil {
		for i, nodes := range [][]int32{r.Set.Add, r.Set.Drop} {
			for _, v := range nodes {
				b = strconv.AppendInt(append(b, "+-"[i]), int64(v), 10)
			}
		}
	}
	return b
}

func withoutTiming(fields []tracelog.Field) []tracelog.Field {
	return slices.DeleteFunc(fields, func(f tracelog.Field) bool { return f.Timing })
}

func (d *Difference) finish(c *comparison) *Difference {
	d.Same = d.First == nil
	for i, reader := range c.readers {
		if c.records[i] == nil { // Only a log that was read to its end is known to lack anything.
			for _, warning := range reader.Warnings() {
				d.Warnings = append(d.Warnings, reader.Name()+": "+warning)
			}
		}
	}
	return d
}

// comparison walks along two logs in step.
type comparison struct {
	readers [2]*tracelog.Reader
	windows [2]tracelog.Window
	fields  []tracelog.Field
	records [2]*trace.Record // nil once a log has ended
	before  []trace.Record
	values  [2][]byte
}

func (c *comparison) advance() (err error) {
	for i, reader := range c.readers {
		for more := true; more; more = c.records[i] != nil && !c.windows[i].Keeps(c.records[i]) {
			if c.records[i], err = reader.Next(); err != nil {
				return err
			}
		}
	}
	return nil
}

func (c *comparison) remember() {
	if c.records[0] != nil {
		c.before = append(slices.Delete(c.before, 0, max(0, len(c.before)+1-contextMessages)), tracelog.Clone(c.records[0]))
	}
}

// parting returns nil if the current messages agree.
func (c *comparison) parting(place int64) *Parting {
	mismatches, timingOnly := []tracelog.Mismatch{}, false
	if c.records[0] != nil && c.records[1] != nil {
		if bytes.Equal(c.readers[0].Text(), c.readers[1].Text()) {
			return nil
		}
		timingOnly = true
		for _, f := range c.fields {
			for i, r := range c.records {
				c.values[i] = f.Append(c.values[i][:0], r)
			}
			if !bytes.Equal(c.values[0], c.values[1]) {
				mismatches = append(mismatches, tracelog.Mismatch{Name: f.Name, Values: [2]string{string(c.values[0]), string(c.values[1])}})
				timingOnly = timingOnly && f.Timing
			}
		}
		if len(mismatches) == 0 {
			return nil
		}
	}
	p := &Parting{Place: place, Before: []string{}, Fields: mismatches, timingOnly: timingOnly}
	for i := range c.before {
		p.Before = append(p.Before, c.before[i].String())
	}
	for i, r := range c.records {
		if r != nil {
			p.Lines[i], p.Messages[i] = c.readers[i].Lines, r.String()
		}
	}
	return p
}

// String returns the difference for a terminal, without the warnings.
func (d *Difference) String() string {
	var b strings.Builder
	fmt.Fprintf(&b, "< %s, in %s time\n> %s, in %s time\n", escape.Text(d.Logs[0]), d.Clocks[0], escape.Text(d.Logs[1]), d.Clocks[1])
	if len(d.Settings) > 0 {
		fmt.Fprintf(&b, "Their first lines differ in %s.\n", describeMismatches(d.Settings))
	}
	if !d.Timed {
		b.WriteString("Real time never repeats, so times, ids, mailbox depths and staleness are not compared.\n")
	}
	switch {
	case d.Same:
		fmt.Fprintf(&b, "The logs do not part: they hold the same %s.\n", numfmt.Counted(d.Common, "message"))
	case !d.First.timingOnly:
		fmt.Fprintf(&b, "\nThe logs part at %s", d.First)
	case d.Content == nil:
		fmt.Fprintf(&b, "\nThe logs part in timing at %s\nIn all but timing they agree to the end.\n", d.First)
	default:
		fmt.Fprintf(&b, "\nThe logs part in timing at %s\nThey part in content at %s", d.First, d.Content)
	}
	return b.String()
}

// String returns the place, and the messages as readable lines.
func (p *Parting) String() string {
	var b strings.Builder
	fmt.Fprintf(&b, "message %s:\n", numfmt.Count(p.Place))
	for _, line := range p.Before {
		fmt.Fprintf(&b, "  %s\n", line)
	}
	for i, mark := range "<>" {
		if p.Messages[i] == "" {
			fmt.Fprintf(&b, "%c     (the log has ended)\n", mark)
		} else {
			fmt.Fprintf(&b, "%c %s\n", mark, p.Messages[i])
		}
	}
	switch {
	case len(p.Fields) == 0:
	case slices.ContainsFunc(p.Fields, func(m tracelog.Mismatch) bool { return m.Name == "type" || strings.HasPrefix(m.Name, "to_") }):
		b.WriteString("These are two different messages.\n")
	case p.Lines[0] == p.Lines[1]:
		fmt.Fprintf(&b, "Line %d differs in %s.\n", p.Lines[0], describeMismatches(p.Fields))
	default:
		fmt.Fprintf(&b, "Lines %d and %d differ in %s.\n", p.Lines[0], p.Lines[1], describeMismatches(p.Fields))
	}
	return b.String()
}

func describeMismatches(mismatches []tracelog.Mismatch) string {
	const longestValue = 160
	parts := make([]string, len(mismatches))
	for i, m := range mismatches {
		for k, value := range m.Values {
			if m.Values[k] = escape.Short(value, longestValue); value == "" {
				m.Values[k] = "none"
			}
		}
		parts[i] = fmt.Sprintf("%s (%s and %s)", escape.Short(m.Name, longestValue), m.Values[0], m.Values[1])
	}
	return strings.Join(parts, ", ")
}
