package traceanalysis

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

const busiestMailboxes = 10

// Summary is a log in sum. Times are in nanoseconds.
type Summary struct {
	Format int             `json:"format"`
	Run    tracelog.Header `json:"run"`
	Ending tracelog.Ending `json:"ending"`
	Lines  int64           `json:"lines"`
	Clock  string          `json:"clock"` // of every time here: "real" or "virtual"
	Traffic
	FirstGeneration int                    `json:"first_generation"`
	LastGeneration  int                    `json:"last_generation"`
	Elapsed         time.Duration          `json:"elapsed"`
	Types           []TypeTraffic          `json:"types"`
	Mailboxes       []Mailbox              `json:"mailboxes"`   // the busiest first
	Parallelism     *Parallelism           `json:"parallelism"` // nil if a filter hides it
	Losses          map[trace.Reason]int64 `json:"losses"`      // the dropped messages, by reason
	Scenario        []Period               `json:"scenario"`    // whatever the window; nil if a filter hides it
	Overlap         Overlap                `json:"overlap"`
	AsksToSelf      int64                  `json:"asks_to_self"`
	Archive         *Turnover              `json:"archive"` // nil if a filter hides it
	Front           []Point                `json:"front"`   // at the log's end; nil if a filter hides it
	Warnings        `json:"warnings"`
}

// Turnover counts the solutions that entered and left the archive.
type Turnover struct {
	Starting  int64 `json:"starting"` // those that it held when the run began
	Admitted  int64 `json:"admitted"` // those that divisions brought
	Dissolved int64 `json:"dissolved"`
	Thinned   int64 `json:"thinned"`

	start int64 // the id of the archive's Start
}

func (t *Turnover) add(r *trace.Record, inWindow bool) {
	switch {
	case r.Type == trace.Start && r.To.Role == trace.Archive:
		t.start = r.ID
	case !inWindow:
	case r.Type == trace.Cytolysis && r.Outcome == trace.Thinned:
		t.Thinned++
	case r.Type == trace.Cytolysis:
		t.Dissolved++
	case !tracelog.Admits(r) || r.Outcome != trace.Admitted:
	case r.Cause == t.start:
		t.Starting++
	default:
		t.Admitted++
	}
}

// Traffic sums up some messages.
type Traffic struct {
	Messages  int64                   `json:"messages"`
	Delivered int64                   `json:"delivered"`
	Dropped   int64                   `json:"dropped"`
	Dead      int64                   `json:"dead"`
	Outcomes  map[trace.Outcome]int64 `json:"outcomes"`
	Latency   Percentiles             `json:"latency"`   // from sending to handling, of those delivered
	Staleness Percentiles             `json:"staleness"` // in divisions, of those delivered
}

// TypeTraffic sums up the messages of one type.
type TypeTraffic struct {
	Type trace.Type `json:"type"`
	Traffic
}

// Mailbox sums up what an actor handled. All offspring count as one actor,
// and so do all archived membranes.
type Mailbox struct {
	Actor     string        `json:"actor"`
	Messages  int64         `json:"messages"`
	MeanDepth float64       `json:"mean_depth"`
	MaxDepth  int           `json:"max_depth"`
	Busy      time.Duration `json:"busy"`

	depths float64 // their sum
}

type tally struct {
	Traffic
	latency, staleness histogram
}

func newTally() *tally { return &tally{Traffic: Traffic{Outcomes: map[trace.Outcome]int64{}}} }

// add counts a message. Only a timed one enters the percentiles.
func (t *tally) add(r *trace.Record, timed bool) {
	t.Messages++
	if r.Outcome != "" {
		t.Outcomes[r.Outcome]++
	}
	switch r.Fate {
	case trace.Dropped:
		t.Dropped++
	case trace.Dead:
		t.Dead++
	default:
		if t.Delivered++; !timed {
			return
		}
		t.latency.add(int64(max(r.Received-r.Sent, 0)))
		t.staleness.add(r.Stale)
	}
}

func (t *tally) traffic() Traffic {
	t.Latency, t.Staleness = t.latency.percentiles(), t.staleness.percentiles()
	return t.Traffic
}

type summariser struct {
	window       *tracelog.Window
	all          *tally
	types        map[trace.Type]*tally
	mailboxes    map[trace.Address]*Mailbox
	path         *criticalPath
	archive      archive
	turnover     Turnover
	disturbances disturbances
	overlap      Overlap
	asksToSelf   int64

	begin, end                      time.Duration
	firstGeneration, lastGeneration int
}

// Summarise asks for the [Summary] of a window. Its memory does not grow with the log.
func Summarise(window *tracelog.Window) Question {
	return &summariser{
		window: window, all: newTally(), types: map[trace.Type]*tally{}, mailboxes: map[trace.Address]*Mailbox{},
		path: newCriticalPath(), archive: archive{}, disturbances: newDisturbances(),
		begin: math.MaxInt64, firstGeneration: math.MaxInt,
	}
}

func (s *summariser) Add(r *trace.Record) {
	s.archive.add(r)
	kept := s.window.Keeps(r)
	s.disturbances.add(r, kept)
	if s.turnover.add(r, kept); !kept {
		return
	}
	if r.Type == trace.Ask && r.From == r.To {
		s.asksToSelf++
	}
	s.begin, s.end = min(s.begin, r.Received), max(s.end, r.Received+r.Took)
	s.firstGeneration, s.lastGeneration = min(s.firstGeneration, r.Generation), max(s.lastGeneration, r.Generation)
	t := s.types[r.Type]
	if t == nil {
		t = newTally()
		s.types[r.Type] = t
	}
	t.add(r, true)
	// An event takes no time to arrive, and a Timeout waits on purpose. Neither says anything of latency.
	s.all.add(r, !tracelog.IsEvent(r) && r.Type != trace.Timeout)
	s.path.add(r)
	if r.Fate == trace.Delivered && !tracelog.IsEvent(r) {
		s.deliver(r)
	}
}

func (s *summariser) deliver(r *trace.Record) {
	to := r.To
	if to.Role == trace.Membrane {
		s.overlap.add(r)
	}
	if to.Role > trace.Membrane {
		to.Index = 0
	}
	m := s.mailboxes[to]
	if m == nil {
		m = &Mailbox{Actor: to.String()}
		if to.Role > trace.Membrane {
			m.Actor = to.Role.String() + "/*"
		}
		s.mailboxes[to] = m
	}
	m.Messages++
	m.depths += float64(r.Depth)
	m.MaxDepth = max(m.MaxDepth, r.Depth)
	m.Busy += r.Took
}

func (s *summariser) Answer(log *tracelog.Log) (Answer, error) {
	sum := &Summary{
		Format: Format, Run: log.Header.Brief(), Ending: log.Ending, Lines: log.Lines, Clock: log.Header.ClockName(), Traffic: s.all.traffic(),
		FirstGeneration: min(s.firstGeneration, s.lastGeneration), LastGeneration: s.lastGeneration,
		Elapsed: max(s.end-s.begin, 0), Types: s.byType(), Mailboxes: s.busiest(),
		Losses: s.disturbances.losses, Scenario: s.disturbances.periods(&log.Header), AsksToSelf: s.asksToSelf, Overlap: s.overlap,
		Warnings: append(Warnings{}, log.Warnings()...),
	}
	// A Select and the Spawns that it brings tell of the same admissions, so the total counts only the solutions.
	if spawns := s.types[trace.Spawn]; spawns != nil && spawns.Outcomes[trace.Admitted] > 0 {
		sum.Outcomes[trace.Admitted] = spawns.Outcomes[trace.Admitted]
	}
	filter := log.Header.Filter
	if filter.HoldsAll(trace.Start, trace.Spawn, trace.Cytolysis) && !s.window.FiltersMessages() {
		sum.Archive = &s.turnover
	}
	if filter.Types == "" && filter.Membranes == "" && !s.window.FiltersMessages() {
		sum.Parallelism = s.path.parallelism(sum.Elapsed)
		if s.path.forgotten > 0 {
			sum.Warnings = append(sum.Warnings, fmt.Sprintf(
				"%d causes lie more than %d messages before their effects, so the critical path may be longer than stated",
				s.path.forgotten, rememberedMessages))
		}
	}
	if filter.HoldsAll(trace.Spawn, trace.Cytolysis) {
		sum.Front = s.archive.front()
	}
	return sum, nil
}

// byType lists the known types in their order, and then any others by name.
func (s *summariser) byType() []TypeTraffic {
	order := trace.Types()
	for _, t := range slices.Sorted(maps.Keys(s.types)) {
		if !slices.Contains(order, t) {
			order = append(order, t)
		}
	}
	list := []TypeTraffic{}
	for _, kind := range order {
		if t := s.types[kind]; t != nil {
			list = append(list, TypeTraffic{kind, t.traffic()})
		}
	}
	return list
}

func (s *summariser) busiest() []Mailbox {
	list := make([]Mailbox, 0, len(s.mailboxes))
	for _, m := range s.mailboxes {
		m.MeanDepth = m.depths / float64(m.Messages)
		list = append(list, *m)
	}
	slices.SortFunc(list, func(a, b Mailbox) int {
		return cmp.Or(cmp.Compare(b.Messages, a.Messages), cmp.Compare(a.Actor, b.Actor))
	})
	return list[:min(len(list), busiestMailboxes)]
}
