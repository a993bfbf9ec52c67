package trace

import (
	"bytes"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/klauspost/compress/gzip"
	"github.com/rs/zerolog"
)

const batchSize = 1024

// entry is a record with room for all that it points to.
type entry struct {
	Record
	value   Value
	bound   int
	parents []Value
	upper   UpperBound
	set     Difference
}

// batch is a run of consecutive records, and the text that they become.
// Batches are encoded side by side and written in their order.
type batch struct {
	entries  []entry
	encoded  chan struct{} // receives once for each call of encode
	readable bool

	logger   zerolog.Logger // writes to text
	text     lines
	scratch  []byte
	payloads [128]payload

	zip    *gzip.Writer // nil without compression
	zipped bytes.Buffer
}

// payload caches the encoded fields of the offspring in a Fuse, which is sent to dozens of
// membranes alike.
type payload struct {
	division int64
	value    Value
	line     []byte
}

type lines []byte

func (l *lines) Write(line []byte) (int, error) {
	*l = append(*l, line...)
	return len(line), nil
}

func newBatch(readable, compressed bool) *batch {
	b := &batch{entries: make([]entry, 0, batchSize), encoded: make(chan struct{}, 1), readable: readable}
	b.logger = zerolog.New(&b.text)
	if compressed {
		b.zip, _ = gzip.NewWriterLevel(nil, gzip.BestSpeed) // fails only for an unknown level
	}
	return b
}

func (b *batch) add(r *Record, withSet bool) {
	b.entries = b.entries[:len(b.entries)+1]
	e := &b.entries[len(b.entries)-1]
	e.Record = *r
	if r.Value != nil {
		e.value, e.Value = *r.Value, &e.value
	}
	if r.Bound != nil {
		e.bound, e.Bound = *r.Bound, &e.bound
	}
	if r.Parents != nil {
		e.parents = append(e.parents[:0], r.Parents...)
		e.Parents = e.parents
	}
	if r.Upper != nil {
		e.upper, e.Upper = *r.Upper, &e.upper
	}
	if e.Set = nil; r.Set != nil && withSet {
		e.set = Difference{Base: r.Set.Base, Add: slices.Clone(r.Set.Add), Drop: slices.Clone(r.Set.Drop)}
		e.Set = &e.set
	}
}

func (b *batch) reset() { b.entries, b.text = b.entries[:0], b.text[:0] }

func (b *batch) encode() {
	for i := range b.entries {
		b.encodeRecord(&b.entries[i].Record, "")
	}
	b.compress()
	b.encoded <- struct{}{}
}

// compress makes the text a gzip member of its own, so that the file is
// valid after every write.
func (b *batch) compress() {
	if b.zip == nil {
		return
	}
	b.zipped.Reset()
	b.zip.Reset(&b.zipped)
	_, _ = b.zip.Write(b.text) // a bytes.Buffer does not fail
	_ = b.zip.Close()
}

func (b *batch) output() []byte {
	if b.zip == nil {
		return b.text
	}
	return b.zipped.Bytes()
}

func (b *batch) encodeRecord(r *Record, note string) {
	if b.readable {
		b.text = r.appendReadable(b.text)
		if note != "" {
			b.text = append(b.text, ": "+note...)
		}
		b.text = append(b.text, '\n')
		return
	}
	e := b.logger.Log().Int64("id", r.ID).Int64("cause", r.Cause).Str("type", string(r.Type))
	e.RawJSON("from", b.quoted(r.From))
	e.RawJSON("to", b.quoted(r.To))
	e.Int("generation", r.Generation).Str("fate", string(r.Fate))
	if r.Reason != "" {
		e.Str("reason", string(r.Reason))
	}
	if r.Outcome != "" {
		e.Str("outcome", string(r.Outcome))
	}
	e.Int64("lamport", r.Lamport).Int64("sent", int64(r.Sent)).Int64("received", int64(r.Received))
	if r.Took != 0 {
		e.Int64("took", int64(r.Took))
	}
	if r.Depth != 0 {
		e.Int("depth", r.Depth)
	}
	if r.Stale != 0 {
		e.Int64("stale", r.Stale)
	}
	encodeChanges(e, r)
	if r.Type == Fuse && r.Value != nil && len(r.Parents) == 0 && r.Bound == nil && r.Main == "" && r.Kind == "" {
		e.Send()
		b.appendPayload(r)
		return
	}
	encodePayload(e, r)
	if note != "" {
		e.Str("note", note)
	}
	e.Send()
}

// encodeChanges writes what has changed in the receiver, or in the scenario.
func encodeChanges(e *zerolog.Event, r *Record) {
	if r.Event != 0 {
		e.Int("event", r.Event)
	}
	if r.Admitted != 0 {
		e.Int("admitted", r.Admitted)
	}
	if r.Upper != nil {
		encodeFloat(encodeFloat(e, "upper_bound", r.Upper.Value), "epsilon", r.Upper.Epsilon)
	}
	if r.Set == nil {
		return
	}
	set := zerolog.Dict()
	if r.Set.Base != 0 {
		set.Int64("base", r.Set.Base)
	}
	if len(r.Set.Add) > 0 {
		set.Ints32("add", r.Set.Add)
	}
	if len(r.Set.Drop) > 0 {
		set.Ints32("drop", r.Set.Drop)
	}
	e.Dict("set", set)
}

// appendPayload continues the latest line with the fields of a Fuse's offspring.
func (b *batch) appendPayload(r *Record) {
	c := &b.payloads[uint64(r.Division)%uint64(len(b.payloads))]
	if c.division != r.Division || c.value != *r.Value || c.line == nil {
		start := len(b.text)
		encodePayload(b.logger.Log(), r).Send()
		*c = payload{r.Division, *r.Value, append(c.line[:0], b.text[start:]...)}
		b.text = b.text[:start]
	}
	b.text = append(append(b.text[:len(b.text)-len("}\n")], ','), c.line[len("{"):]...)
}

func encodePayload(e *zerolog.Event, r *Record) *zerolog.Event {
	if r.Division != 0 {
		e.Int64("division", r.Division)
	}
	if r.Value != nil {
		encodeValue(e, r.Value)
	}
	if len(r.Parents) > 0 {
		parents := zerolog.Arr()
		for i := range r.Parents {
			parents.Dict(encodeValue(zerolog.Dict(), &r.Parents[i]))
		}
		e.Array("parents", parents)
	}
	if r.Bound != nil {
		e.Int("bound", *r.Bound)
	}
	if r.Main != "" {
		e.Str("main", r.Main)
	}
	if r.Kind != "" {
		encodeFloat(e.Str("kind", r.Kind).Int64("work", r.Work), "gain", r.Gain)
	}
	return e
}

func encodeValue(e *zerolog.Event, v *Value) *zerolog.Event {
	return encodeFloat(e, "cost", v.Cost).Int64(v.countName(), v.Count()).Int64("origin", v.Origin)
}

// encodeFloat writes every digit. Zerolog's Float64 rounds to a global precision,
// which belongs to the host program. The spelling is JavaScript's, as zerolog's default is.
func encodeFloat(e *zerolog.Event, key string, x float64) *zerolog.Event {
	switch size := math.Abs(x); {
	case x == 0, size >= 1e-6 && size < 1e21:
		var digits [32]byte
		return e.RawJSON(key, strconv.AppendFloat(digits[:0], x, 'f', -1, 64))
	case size <= math.MaxFloat64:
		return e.RawJSON(key, []byte(strings.Replace(strconv.FormatFloat(x, 'e', -1, 64), "e-0", "e-", 1)))
	}
	return e.Float64(key, x) // which has no digits, and becomes a string
}

func (b *batch) quoted(a Address) []byte {
	b.scratch = append(a.appendTo(append(b.scratch[:0], '"')), '"')
	return b.scratch
}
