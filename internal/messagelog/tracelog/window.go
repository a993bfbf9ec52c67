package tracelog

import (
	"errors"
	"flag"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
)

// Window chooses the messages to look at. The zero Window chooses all.
type Window struct {
	trace.Filter
	IDs   trace.Ranges
	Times trace.Ranges // of receipt, in nanoseconds

	// Division, unless it is 0, chooses one division's messages and their effects on the archive.
	Division int64
	sequels  Sequels
}

// Bind defines -types, -membranes, -generations, -ids, -time and -division.
func (w *Window) Bind(flags *flag.FlagSet) {
	w.Filter.Bind(flags, "")
	flags.Var(&w.IDs, "ids", "keep only messages with these `ids`, such as 1000-1200")
	flags.Func("time", "keep only messages received in this `span`, such as 20ms-25ms or 1s-", w.addTimes)
	flags.Func("division", "keep only the conversation of the division with this `number`, and print it unless more is asked", w.setDivision)
}

func (w *Window) setDivision(text string) (err error) {
	if w.Division, err = strconv.ParseInt(text, 10, 64); err != nil || w.Division < 1 {
		return errors.New("write one division's number, from 1")
	}
	return nil
}

func (w *Window) addTimes(text string) error {
	first, last, isRange := strings.Cut(text, "-")
	from, err := time.ParseDuration(first)
	to := time.Duration(math.MaxInt64)
	if err == nil && last != "" {
		to, err = time.ParseDuration(last)
	}
	if err != nil || !isRange || to < from {
		return errors.New("write a rising span with units, such as 20ms-25ms or 1s-")
	}
	w.Times = append(w.Times, trace.Range{First: int64(from), Last: int64(to)})
	return nil
}

// Covers reports whether the record lies in the chosen stretch of the run,
// whatever its type and its actors.
func (w *Window) Covers(r *trace.Record) bool {
	return w.Generations.Contains(int64(r.Generation)) && w.IDs.Contains(r.ID) && w.Times.Contains(int64(r.Received))
}

// Keeps reports whether the window chooses the record. With a Division, it must be
// asked about every record in the log's order, and may be asked again.
func (w *Window) Keeps(r *trace.Record) bool {
	if w.Division != 0 {
		if r.Division == w.Division {
			w.sequels.Follow(r)
		} else if w.sequels.DivisionOf(r) != w.Division {
			return false
		}
	}
	return w.Covers(r) && w.Filter.Keeps(r)
}

// FiltersMessages reports whether the window leaves out messages within its stretch of the run.
func (w *Window) FiltersMessages() bool { return len(w.Types)+len(w.Membranes) > 0 || w.Division != 0 }

// Narrows reports whether the window may leave out any message.
func (w *Window) Narrows() bool {
	return w.FiltersMessages() || len(w.Generations)+len(w.IDs)+len(w.Times) > 0
}
