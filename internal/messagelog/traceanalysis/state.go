package traceanalysis

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// mostArchivedNodes limits the nodes that a state lists for the archive. A large network's front has billions.
const mostArchivedNodes = 2_000_000

// Moment is a time on a run's clock. It implements [flag.Value].
type Moment time.Duration

// End is the moment after a log's last message.
const End Moment = math.MaxInt64

// Set reads a time with its unit, or "end".
func (m *Moment) Set(text string) error {
	at, err := time.ParseDuration(text)
	switch {
	case strings.EqualFold(text, "end"):
		*m = End
	case err != nil || at < 0:
		return errors.New(`write a time with its unit, such as 20ms, or "end"`)
	default:
		*m = Moment(at)
	}
	return nil
}

// String returns the moment as [Moment.Set] reads it, and nothing for the start.
func (m *Moment) String() string {
	switch *m {
	case 0:
		return ""
	case End:
		return "end"
	}
	return time.Duration(*m).String()
}

// State is the P-system at one moment.
type State struct {
	Format     int             `json:"format"`
	Run        tracelog.Header `json:"run"`
	Clock      string          `json:"clock"`
	Time       time.Duration   `json:"time"`       // no later than the log's end
	Generation *int            `json:"generation"` // those completed; nil if a filter hides them

	Membranes []Holding          `json:"membranes"`
	Archive   []ArchivedHolding  `json:"archive"` // in rising cost; nil if a filter hides it
	InForce   []tracelog.Episode `json:"in_force"`
	Warnings  `json:"warnings"`
}

// Holding is a membrane's state, with its set under the ids of the user's graph.
type Holding struct {
	MembraneState
	Removal
}

// ArchivedHolding is a solution in the archive.
type ArchivedHolding struct {
	Archived int64 `json:"archived"`
	Point
	Removal
}

type observer struct {
	at         time.Duration
	chosen     trace.Ranges
	population *Population
	archive    archive
	start      int64 // the id of the archive's Start
	generation int
	end        time.Duration // of the log
}

// StateAt asks for the [State] of the chosen membranes, once every message that was received
// by that moment has been handled. Before the actors begin, it is the starting population.
func StateAt(header *tracelog.Header, at Moment, chosen trace.Ranges) (Question, error) {
	needed, names := []trace.Type{trace.Spawn, trace.Fuse}, "Spawn and Fuse"
	if header.Amnesia {
		needed, names = append(needed, trace.Restart, trace.Restore), "Spawn, Fuse, Restart and Restore"
	}
	// A filter by membrane keeps all that those membranes receive.
	if filter := (tracelog.Filter{Types: header.Filter.Types, Generations: header.Filter.Generations}); !filter.HoldsAll(needed...) {
		return nil, fmt.Errorf("the log cannot tell what the membranes held: that takes every %s since the start, and it holds only the messages of %s", names, header.Filter)
	}
	return &observer{at: time.Duration(at), chosen: chosen, population: NewPopulation(header), archive: archive{}, start: -1}, nil
}

// Add relies on each actor's messages being logged in the order of their handling.
func (o *observer) Add(r *trace.Record) {
	o.end = max(o.end, r.Received+r.Took)
	if r.Type == trace.Start && r.To.Role == trace.Archive {
		o.start = r.ID
	}
	if starting := r.Type == trace.Spawn && (r.To.Role == trace.Membrane || r.Cause == o.start); r.Received <= o.at || starting {
		o.population.Add(r)
		o.archive.add(r)
		if r.Division == 0 {
			o.generation = max(o.generation, r.Generation)
		}
	}
}

func (o *observer) Answer(log *tracelog.Log) (Answer, error) {
	h := &log.Header
	s := &State{
		Format: Format, Run: h.Brief(), Clock: h.ClockName(), Time: min(o.at, o.end), Membranes: []Holding{},
		InForce: o.population.InForce(), Warnings: append(append(Warnings{}, log.Warnings()...), StateCaveats(h)...),
	}
	if o.at > o.end && Moment(o.at) != End {
		s.Warnings = append(s.Warnings, fmt.Sprintf("the log ends at %s of %s time, so this is the state at its end", brief(o.end), s.Clock))
	}
	if h.Filter.HoldsAll(trace.Generation) {
		s.Generation = &o.generation
	}
	for _, m := range o.population.Membranes() {
		if !(tracelog.Filter{Types: h.Filter.Types}).HoldsAll(trace.Match) {
			m.Main, m.Bound, m.UpperBound, m.Epsilon = "", nil, nil, nil
		}
		if o.chosen.Contains(m.Membrane) {
			s.Membranes = append(s.Membranes, Holding{m, o.population.Name(m.Nodes)})
		}
	}
	if len(s.Membranes) == 0 {
		if len(o.chosen) > 0 {
			return nil, fmt.Errorf("the log has no membrane among %s", o.chosen)
		}
		return nil, errors.New("the log ends before any membrane has begun")
	}
	if h.Filter.HoldsAll(trace.Spawn, trace.Cytolysis) {
		o.listArchive(s)
	}
	if id := o.population.misfit; id != 0 {
		s.Warnings = append(s.Warnings, fmt.Sprintf("the set of message %d does not follow from those before it, so some %ss are unknown; were lines taken out of the log?", id, h.Question.Element()))
	}
	return s, nil
}

func (o *observer) listArchive(s *State) {
	numbers := map[Point]int64{}
	for number, p := range o.archive {
		numbers[p] = max(numbers[p], number)
	}
	s.Archive = []ArchivedHolding{}
	for _, p := range o.archive.front() {
		s.Archive = append(s.Archive, ArchivedHolding{Archived: numbers[p], Point: p})
	}
	room := mostArchivedNodes
	for i := range s.Archive {
		nodes := o.population.ArchivedNodes(s.Archive[i].Archived)
		if room -= len(nodes); room < 0 {
			s.Warnings = append(s.Warnings, fmt.Sprintf("the archive's sets are too large to list; only its %d cheapest solutions have their %ss", i, s.Run.Question.Element()))
			break
		}
		s.Archive[i].Removal = o.population.Name(nodes)
	}
}

// distinct counts the different solutions that the membranes hold, by their objectives.
func (s *State) distinct() int {
	var points []Point
	for _, m := range s.Membranes {
		if m.Cost != nil {
			points = append(points, Point{Cost: *m.Cost, Pairs: *m.Pairs})
		}
	}
	slices.SortFunc(points, comparePoints)
	return len(slices.Compact(points))
}
