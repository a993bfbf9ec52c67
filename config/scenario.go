package config

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"
)

const (
	maxEvents   = 1000
	maxSlowdown = 1000
	maxTail     = 100
)

// Scenario is a list of disturbances, each for a part of a run. They may
// overlap. A *Scenario is a [flag.Value]; see [Scenario.Set].
type Scenario []Event

// Effect names what an event does.
type Effect string

// The effects.
const (
	Slow    Effect = "slow"  // the membranes and their offspring take Factor times as long
	Cut     Effect = "cut"   // no message passes from one of the Groups to another
	Down    Effect = "down"  // the membranes handle no message
	Delayed Effect = "delay" // messages are late, by a draw from Delays
)

// Event is one disturbance.
type Event struct {
	Effect   Effect
	From, To Moment // a zero To is the end of the run

	Membranes Group   // of Slow and Down. Of Delayed: whose messages, sent or received, are late; nil means all messages
	Factor    float64 // of Slow
	Groups    []Group // of Cut; the membranes in none of them are one more group
	Delays    Delays  // of Delayed

	// Source says where the event was read, such as "storm.yaml: line 7", for errors.
	Source string `json:"-"`
}

// Moment is a time on the run's clock, or else a share of the run. A share
// lets one scenario serve runs of different lengths.
type Moment struct {
	Time    time.Duration
	Percent float64
}

// Reached reports whether the moment has come at the time now, when the share
// done of the run, from 0 to 1, is over.
func (m Moment) Reached(now time.Duration, done float64) bool {
	return now >= m.Time && done >= m.Percent/100
}

// String returns the moment as a scenario spells it.
func (m Moment) String() string {
	if m.Percent != 0 {
		return formatNumber(m.Percent) + "%"
	}
	return m.Time.String()
}

// Active reports whether the event is in force; see [Moment.Reached].
func (e *Event) Active(now time.Duration, done float64) bool {
	return e.From.Reached(now, done) && (e.To == Moment{} || !e.To.Reached(now, done))
}

// Side returns the index of the group of a [Cut] that holds a membrane, in a
// population of so many, or -1 if none does. Membranes of different sides are cut apart.
func (e *Event) Side(membrane, membranes int) int {
	return slices.IndexFunc(e.Groups, func(g Group) bool { return g.Contains(membrane, membranes) })
}

// validate checks the scenario for a population of so many, or of any size if that is 0.
func (s Scenario) validate(membranes int) error {
	if len(s) > maxEvents {
		return fmt.Errorf("scenario %s: there may be at most %d events", s.source(maxEvents), maxEvents)
	}
	for i := range s {
		if err := cmp.Or(s[i].validateTimes(), s[i].validateEffect(membranes)); err != nil {
			return fmt.Errorf("scenario %s: %w", s.source(i), err)
		}
	}
	return nil
}

func (s Scenario) source(event int) string {
	return cmp.Or(s[event].Source, fmt.Sprintf("event %d", event+1))
}

func (e *Event) validateTimes() error {
	from, to := e.From, e.To
	switch {
	case from.Time != 0 && from.Percent != 0, to.Time != 0 && to.Percent != 0:
		return errors.New("a moment is a time or a share of the run, not both")
	case from.Percent == 100:
		return errors.New("from is 100%, so the event would never begin")
	case to.Time > 0 && to.Time <= from.Time, to.Percent > 0 && to.Percent <= from.Percent:
		return fmt.Errorf("to is %v; it must be later than from, which is %v", to, from)
	}
	return cmp.Or(
		between("from", from.Time, 0, maxTime), between("from, in percent,", from.Percent, 0, 100),
		between("to", to.Time, 0, maxTime), between("to, in percent,", to.Percent, 0, 100))
}

func (e *Event) validateEffect(membranes int) error {
	switch e.Effect {
	case Slow:
		return cmp.Or(e.Membranes.validate(membranes), between("factor", e.Factor, 1, maxSlowdown))
	case Down:
		return e.Membranes.validate(membranes)
	case Cut:
		return e.validateCut(membranes)
	case Delayed:
		if e.Membranes != nil {
			return cmp.Or(e.Membranes.validate(membranes), e.Delays.validate())
		}
		return e.Delays.validate()
	}
	return oneOf("the effect", e.Effect, effects...)
}

var effects = []Effect{Slow, Cut, Down, Delayed}

func (d Delays) validate() error {
	switch {
	case d.Tail == 0:
	case d.Law != Pareto:
		return fmt.Errorf("tail belongs to the law %s, not %s", Pareto, d.Law)
	case !(d.Tail > 1 && d.Tail <= maxTail):
		return fmt.Errorf("tail is %v; it must be above 1, for the delays to have a mean, and at most %d", d.Tail, maxTail)
	}
	return cmp.Or(oneOf("law", d.Law, Fixed, Uniform, Exponential, Pareto), between("delay", d.Mean, time.Nanosecond, maxDelay))
}

func (e *Event) validateCut(membranes int) error {
	if len(e.Groups) == 0 {
		return errors.New("cut lists no groups")
	}
	for _, g := range e.Groups {
		if err := g.validate(membranes); err != nil {
			return err
		}
	}
	apart := membranes == 0
	for m := range membranes {
		side := e.Side(m, membranes)
		if side >= 0 && slices.ContainsFunc(e.Groups[side+1:], func(g Group) bool { return g.Contains(m, membranes) }) {
			return fmt.Errorf("membrane %d is in two groups of the cut", m)
		}
		apart = apart || side != e.Side(0, membranes)
	}
	if !apart {
		return fmt.Errorf("the cut leaves all %d membranes in one group", membranes)
	}
	return nil
}
