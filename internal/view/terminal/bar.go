// Package terminal shows a run to a person: a progress bar, then a summary.
package terminal

import (
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"sync"
	"time"
	"unicode/utf8"

	"github.com/schollz/progressbar/v3"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
)

const (
	barSteps       = 1000
	minBar, maxBar = 3, 30 // columns between the bar's ends
	barMargins     = 11    // columns of the percentage, the ends and the spaces
	textWidth      = 60    // room for the front's size, its measures and the time left
)

// The pace of a run's first moments says little, so the time left is shown only past one of these.
const (
	steadyFraction = 0.02
	steadyTime     = 2 * time.Second
)

// Bar is a progress bar. Text written to it appears above the bar.
type Bar struct {
	mu   sync.Mutex
	out  io.Writer
	bar  *progressbar.ProgressBar // nil if nothing is to be drawn
	room int                      // columns for the text

	first   sync.Once
	started time.Time // of the first progress of a run
	before  float64   // the fraction at that time, which a resumed run did earlier
}

// NewBar returns a bar that is drawn only if it is wanted and out is a terminal.
func NewBar(out io.Writer, wanted bool) *Bar {
	b := &Bar{out: out}
	columns := columnsOf(out)
	if !wanted || columns == 0 || os.Getenv("TERM") == "dumb" {
		return b
	}
	// A line that wraps cannot be drawn over.
	width := min(maxBar, max(minBar, columns-barMargins-textWidth))
	if b.room = columns - barMargins - width; b.room > 0 {
		b.bar = progressbar.NewOptions(barSteps,
			progressbar.OptionSetWriter(out), progressbar.OptionSetWidth(width),
			progressbar.OptionSetPredictTime(false), progressbar.OptionSetElapsedTime(false),
			progressbar.OptionShowDescriptionAtLineEnd())
	}
	return b
}

// Showing returns a function that draws the progress of a run on the question, which may have a limit on the largest component.
func (b *Bar) Showing(question evaluator.Question, limited bool) func(actors.Progress) {
	return func(at actors.Progress) {
		b.first.Do(func() { b.before, b.started = at.Fraction, time.Now() })
		since := at
		since.Fraction = (at.Fraction - b.before) / max(1-b.before, 1e-9)
		b.Draw(at.Fraction, describe(question, limited, since, time.Since(b.started))...)
	}
}

// describe returns the parts of a run's text, with the most needed last.
func describe(question evaluator.Question, limited bool, at actors.Progress, elapsed time.Duration) []string {
	parts := []string{fmt.Sprintf("HV %.6f", at.HV), numfmt.Counted(at.FrontSize, "point")}
	if question.Links {
		parts = append(parts, "removing links")
	}
	switch counted := question.Counted(); {
	case at.BreakupCost > 0:
		if question.Largest || question.Hops > 0 {
			parts = append(parts, counted)
		}
		parts = append(parts, "breakup cost "+numfmt.Rounded(at.BreakupCost))
	case question.Largest:
		parts = append(parts, counted+" "+numfmt.Count(question.Value(at.FewestPairs)))
		if limited {
			parts = append(parts, "cost "+numfmt.Amount(at.LastCost))
		}
	case question.Hops > 0:
		parts = append(parts, numfmt.Counted(at.FewestPairs, "pair")+" within "+numfmt.Counted(question.Hops, "hop"))
	default:
		parts = append(parts, numfmt.Counted(at.FewestPairs, "pair"))
	}
	if at.Fraction > 0 && (at.Fraction > steadyFraction || elapsed > steadyTime) {
		parts = append(parts, fmt.Sprintf("%v left", numfmt.TimeLeft(elapsed, at.Fraction)))
	}
	return parts
}

// Draw shows the progress of any work, and reports whether there is a bar to draw on.
// Each part of the text appears whole or not at all, and the last has the first claim on the room.
func (b *Bar) Draw(fraction float64, parts ...string) bool {
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.bar == nil {
		return false
	}
	b.bar.Describe(joinWithin(b.room, parts))
	// A full bar would be final, and could not be cleared. A failure to draw is no reason to stop.
	_ = b.bar.Set(min(barSteps-1, int(fraction*barSteps)))
	return true
}

func joinWithin(room int, parts []string) (text string) {
	for _, part := range slices.Backward(parts) {
		if longer := strings.TrimSuffix(escape.Text(part)+", "+text, ", "); utf8.RuneCountInString(longer) <= room {
			text = longer
		}
	}
	return text
}

// Write prints text in place of the bar, which the next [Bar.Draw] shows again.
func (b *Bar) Write(text []byte) (int, error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.erase()
	return b.out.Write(text)
}

// Close erases the bar for good.
func (b *Bar) Close() {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.erase()
	b.bar = nil
}

func (b *Bar) erase() {
	if b.bar != nil {
		_ = b.bar.Clear()
	}
}
