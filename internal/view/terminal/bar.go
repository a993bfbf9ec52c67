// Package terminal shows a run to a person: a progress bar, then a summary.
package terminal

import (
	"fmt"
	"io"
	"os"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
)

const (
	barSteps       = 1000
	minBar, maxBar = 3, 30 // columns between the bar's ends
	defaultColumns = 80    // of a terminal that does not state its width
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
	started time.Time // of the first call of Show
	before  float64   // the fraction at that call, which a resumed run did earlier
}

// NewBar returns a bar that is drawn only if it is wanted and out is a terminal.
func NewBar(out io.Writer, wanted bool) *Bar {
	b := &Bar{out: out}
	file, ok := out.(*os.File)
	if !wanted || !ok || os.Getenv("TERM") == "dumb" {
		return b
	}
	columns, _, err := term.GetSize(int(file.Fd()))
	if err != nil { // not a terminal
		return b
	}
	if columns == 0 {
		columns = defaultColumns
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

// Show draws a run's progress.
func (b *Bar) Show(at actors.Progress) {
	b.first.Do(func() { b.before, b.started = at.Fraction, time.Now() })
	since := at
	since.Fraction = (at.Fraction - b.before) / max(1-b.before, 1e-9)
	b.Draw(at.Fraction, describe(since, time.Since(b.started)))
}

func describe(at actors.Progress, elapsed time.Duration) string {
	measure := numfmt.Counted(at.FewestPairs, "pair")
	if at.BreakupCost > 0 {
		measure = "breakup cost " + numfmt.Rounded(at.BreakupCost)
	}
	text := fmt.Sprintf("%s, %s, HV %.6f", numfmt.Counted(at.FrontSize, "point"), measure, at.HV)
	if at.Fraction > 0 && (at.Fraction > steadyFraction || elapsed > steadyTime) {
		text += fmt.Sprintf(", %v left", numfmt.TimeLeft(elapsed, at.Fraction))
	}
	return text
}

// Draw shows the progress of any work, and reports whether there is a bar to draw on.
func (b *Bar) Draw(fraction float64, text string) bool {
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.bar == nil {
		return false
	}
	b.bar.Describe(escape.Short(text, b.room))
	// A full bar would be final, and could not be cleared. A failure to draw is no reason to stop.
	_ = b.bar.Set(min(barSteps-1, int(fraction*barSteps)))
	return true
}

// Write prints text in place of the bar, which the next [Bar.Show] draws again.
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
