package replay

import (
	"math"
	"slices"
	"strconv"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// roleCount packs an actor into one number, index × roleCount + role, which model.js takes apart.
const roleCount = int64(trace.Worker + 1)

// stretch is a part of a run, or the whole of it.
type stretch struct {
	messages []message
	changes  []change
	spans    map[int]span // of the whole run so far
}

// rows is what model.js calls Rows. They are numbers, to keep the page small.
type rows struct {
	Words    []string `json:"words"`
	Messages table    `json:"messages"`
	Kinds    table    `json:"kinds"` // a message's id, and its division's kind, work and gain
	Changes  table    `json:"changes"`
	Effects  []effect `json:"effects"`
}

func (r *rows) bytes() int { return len(r.Messages) + len(r.Kinds) + len(r.Changes) }

// table is rows of numbers in JSON, each row and each number after a comma.
type table []byte

// MarshalText makes the table a string within the page's JSON. As a value, encoding/json would
// parse it again, which takes longer than making it.
func (t table) MarshalText() ([]byte, error) {
	if len(t) == 0 {
		return []byte("[]"), nil
	}
	return slices.Concat([]byte("["), t[len("],"):], []byte("]]")), nil
}

func (t *table) row(first int64, others ...int64) {
	*t = strconv.AppendInt(append(*t, "],["...), first, 10)
	t.whole(others...)
}

func (t *table) whole(numbers ...int64) {
	for _, n := range numbers {
		*t = strconv.AppendInt(append(*t, ','), n, 10)
	}
}

func (t *table) real(x float64) {
	if math.IsNaN(x) || math.IsInf(x, 0) { // JSON has no such numbers.
		x = untold
	}
	*t = strconv.AppendFloat(append(*t, ','), x, 'g', -1, 64)
}

func (t *table) value(v trace.Value) {
	t.real(v.Cost)
	t.whole(v.Count(), v.Origin)
}

func (t *table) size(nodes []int32) {
	if nodes == nil {
		t.whole(untold)
	} else {
		t.whole(int64(len(nodes)))
	}
}

// difference adds the nodes that are in only one of two rising lists.
func (t *table) difference(a, b []int32) {
	for len(a) > 0 || len(b) > 0 {
		switch {
		case len(b) == 0, len(a) > 0 && a[0] < b[0]:
			t.whole(int64(a[0]))
			a = a[1:]
		case len(a) == 0, b[0] < a[0]:
			t.whole(int64(b[0]))
			b = b[1:]
		default:
			a, b = a[1:], b[1:]
		}
	}
}

// encoder turns one stretch of a run after another into rows, for one page.
type encoder struct {
	header *tracelog.Header
	words  []string
	sets   map[trace.Address][]int32 // as the page knows them
}

func newEncoder(header *tracelog.Header) *encoder {
	return &encoder{header: header, words: []string{""}, sets: map[trace.Address][]int32{}}
}

func (e *encoder) word(w string) int64 {
	i := slices.Index(e.words, w)
	if i < 0 {
		i, e.words = len(e.words), append(e.words, w)
	}
	return int64(i)
}

func packed(a trace.Address) int64 { return a.Index*roleCount + int64(a.Role) }

func (e *encoder) encode(s stretch) rows {
	r := rows{Effects: effectsOf(e.header.Scenario, s.spans)}
	for i := range s.messages {
		m := &s.messages[i]
		r.Messages.row(m.id, m.cause, e.word(string(m.kind)), packed(m.from), packed(m.to), int64(m.generation), e.word(m.verdict),
			int64(m.received), int64(m.latency), int64(m.took), int64(m.depth), m.stale, m.division, m.lamport, e.word(string(m.reason)))
		if m.value.Cost != untold {
			r.Messages.value(m.value)
		}
		if m.made != "" {
			r.Kinds.row(m.id, e.word(m.made), m.work)
			r.Kinds.real(m.gain)
		}
	}
	for i := range s.changes {
		c := &s.changes[i]
		if r.Changes.row(int64(c.time), packed(c.actor)); c.gone {
			continue
		}
		if r.Changes.value(c.value); c.actor.Role == trace.Membrane {
			r.Changes.whole(e.word(c.main), int64(c.bound))
			r.Changes.real(c.upper)
			r.Changes.size(c.nodes)
			r.Changes.difference(e.sets[c.actor], c.nodes)
			e.sets[c.actor] = c.nodes
		}
	}
	r.Words = e.words
	return r
}
