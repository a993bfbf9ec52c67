package display

import "github.com/cndp-actors/cndp-actors/internal/base/plain"

// Status draws the progress of work that is not one run, and reports whether there is a bar to draw on.
func (b *Bar) Status(fraction float64, text string) bool {
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.bar == nil {
		return false
	}
	b.bar.Describe(plain.Short(text, b.room))
	// A full bar would be final, and could not be cleared. A failure to draw is no reason to stop.
	_ = b.bar.Set(min(barSteps-1, int(fraction*barSteps)))
	return true
}
