// Package display shows a run to a person: a progress bar, then a summary.
package display

import (
	"fmt"
	"io"
	"os"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/internal/base/plain"
)

const (
	barSteps   = 1000
	maxBar     = 30 // columns between the bar's ends
	barMargins = 11 // columns of the percentage, the ends and the spaces
	textWidth  = 46 // room for the front's size, its HV and the time left
)

// Bar is a progress bar. Text written to it appears above the bar.
type Bar struct {
	mu      sync.Mutex
	out     io.Writer
	bar     *progressbar.ProgressBar // nil if nothing is to be drawn
	room    int                      // columns for the text
	started time.Time
	before  *float64 // the fraction at the first call, which a resumed run did earlier
}

// NewBar returns a bar that is drawn only if it is wanted and out is a terminal.
func NewBar(out io.Writer, wanted bool) *Bar {
	b := &Bar{out: out, started: time.Now()}
	file, ok := out.(*os.File)
	if !wanted || !ok || os.Getenv("TERM") == "dumb" {
		return b
	}
	columns, _, err := term.GetSize(int(file.Fd()))
	if err != nil { // not a terminal
		return b
	}
	if columns == 0 {
		columns = 80
	}
	// A line that wraps cannot be drawn over.
	width := min(maxBar, max(3, columns-barMargins-textWidth))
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
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.bar == nil {
		return
	}
	if b.before == nil {
		b.before, b.started = new(at.Fraction), time.Now()
	}
	since := at
	since.Fraction = (at.Fraction - *b.before) / max(1-*b.before, 1e-9)
	b.bar.Describe(plain.Short(describe(since, time.Since(b.started)), b.room))
	// A full bar would be final, and could not be cleared. A failure to draw is no reason to stop.
	_ = b.bar.Set(min(barSteps-1, int(at.Fraction*barSteps)))
}

func describe(at actors.Progress, elapsed time.Duration) string {
	text := fmt.Sprintf("%s, HV %.6f", counted(at.FrontSize, "point"), at.HV)
	// The pace of the first moments says little.
	if at.Fraction > 0 && (at.Fraction > 0.02 || elapsed > 2*time.Second) {
		left := min(elapsed.Seconds()*(1-at.Fraction)/at.Fraction, 1e9)
		text += fmt.Sprintf(", %v left", time.Duration(left+0.5)*time.Second)
	}
	return text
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
