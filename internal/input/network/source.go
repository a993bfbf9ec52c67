package network

import (
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/budget"
	"github.com/cndp-actors/cndp-actors/internal/input/textfile"
)

// Source is a graph file's text.
type Source struct {
	Text      string
	Extension string // in lower case; it only breaks ties
	Options   Options
	Budget    *budget.Budget // for a reading on trial
}

// Head returns as much of the text as a format needs to mark itself.
func (s Source) Head() string { return s.Text[:min(len(s.Text), 16<<10)] }

// LineOf returns the line, from 1, of a byte of the text.
func (s Source) LineOf(offset int) int { return textfile.LineAt(s.Text, offset) }

// Lines returns a [Source.LineOf] that is quick when each offset is near the one before.
func (s Source) Lines() func(offset int) int {
	at, line := 0, 1
	return func(offset int) int {
		offset = max(0, min(offset, len(s.Text)))
		line += strings.Count(s.Text[min(at, offset):offset], "\n") - strings.Count(s.Text[offset:max(at, offset)], "\n")
		at = offset
		return line
	}
}

// Skipping empties the first lines, so that the others keep their numbers.
func (s Source) Skipping(count int) Source {
	skipped := 0
	for ; skipped < count && s.Text != ""; skipped++ {
		_, s.Text, _ = strings.Cut(s.Text, "\n")
	}
	s.Text = strings.Repeat("\n", skipped) + s.Text
	return s
}
