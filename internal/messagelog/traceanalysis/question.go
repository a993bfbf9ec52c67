// Package traceanalysis answers questions about a message log in one pass:
// what happened in sum or in one division, what the membranes held at a moment, what
// improved the archive, where a solution came from, and where two logs part.
package traceanalysis

import (
	"bytes"
	"encoding/json"
	"fmt"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// Format is the version of the answers' JSON form.
const Format = 1

// Question takes every message of a log in order, and then gives its answer.
type Question interface {
	Add(*trace.Record)
	Answer(*tracelog.Log) (Answer, error)
}

// Answer prints as text and marshals as JSON.
type Answer interface {
	fmt.Stringer
	Caveats() []string
}

// Marshal returns an answer about a log as indented JSON. Where the log counts the largest
// component, the fields that hold its size are called largest, as they are in the log.
func Marshal(answer Answer, h *tracelog.Header) ([]byte, error) {
	text, err := json.MarshalIndent(answer, "", "  ")
	if h.Question.Largest {
		// Only a key can match, since a quote inside a string has a backslash before it.
		text = bytes.ReplaceAll(text, []byte(`"pairs":`), []byte(`"largest":`))
	}
	return text, err
}

// Warnings says what an answer cannot know.
type Warnings []string

// Caveats returns the warnings.
func (w Warnings) Caveats() []string { return w }
