package tracelog

import (
	"strconv"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Field is one fact of a message, as a single word or number. It serves as a column of a
// table, and to compare two messages.
type Field struct {
	Name   string
	Word   bool // it is no number; it never needs quoting
	Timing bool // it depends on how fast things ran, as times and the numbering of messages do
	Later  bool // the first release's logs lack it, at least on some messages
	OfSets bool // only a log with sets has it

	// Append appends the value, or nothing if the message has none.
	Append func([]byte, *trace.Record) []byte
}

// Fields lists every fact of a message, except for the members of its sets. The question decides some names.
func Fields(q evaluator.Question) []Field {
	fields := []Field{
		timing(whole("id", func(r *trace.Record) int64 { return r.ID })),
		timing(nonzero("cause", func(r *trace.Record) int64 { return r.Cause })),
		word("type", func(r *trace.Record) string { return string(r.Type) }),
	}
	fields = append(fields, addressFields("from", func(r *trace.Record) trace.Address { return r.From })...)
	fields = append(fields, addressFields("to", func(r *trace.Record) trace.Address { return r.To })...)
	fields = append(fields,
		whole("generation", func(r *trace.Record) int64 { return int64(r.Generation) }),
		nonzero("division", func(r *trace.Record) int64 { return r.Division }),
		word("fate", func(r *trace.Record) string { return string(r.Fate) }),
		later(word("reason", func(r *trace.Record) string { return string(r.Reason) })),
		word("outcome", func(r *trace.Record) string { return string(r.Outcome) }),
		timing(whole("lamport", func(r *trace.Record) int64 { return r.Lamport })),
		timing(whole("sent_ns", func(r *trace.Record) int64 { return int64(r.Sent) })),
		timing(whole("received_ns", func(r *trace.Record) int64 { return int64(r.Received) })),
		timing(whole("took_ns", func(r *trace.Record) int64 { return int64(r.Took) })),
		timing(whole("depth", func(r *trace.Record) int64 { return int64(r.Depth) })),
		timing(whole("stale", func(r *trace.Record) int64 { return r.Stale })),
	)
	fields = append(fields, valueFields("", q, func(r *trace.Record) *trace.Value { return r.Value })...)
	for i, parent := range []string{"own_", "archived_", "mate_"} {
		fields = append(fields, valueFields(parent, q, func(r *trace.Record) *trace.Value {
			if i < len(r.Parents) {
				return &r.Parents[i]
			}
			return nil
		})...)
	}
	hasUpper := func(r *trace.Record) bool { return r.Upper != nil }
	hasKind := func(r *trace.Record) bool { return r.Kind != "" }
	return append(fields,
		only(func(r *trace.Record) bool { return r.Bound != nil }, whole("bound", func(r *trace.Record) int64 { return int64(*r.Bound) })),
		later(word("main", func(r *trace.Record) string { return r.Main })),
		later(only(hasUpper, decimal("upper_bound", func(r *trace.Record) float64 { return r.Upper.Value }))),
		later(only(hasUpper, decimal("epsilon", func(r *trace.Record) float64 { return r.Upper.Epsilon }))),
		word("kind", func(r *trace.Record) string { return r.Kind }),
		only(hasKind, whole("work", func(r *trace.Record) int64 { return r.Work })),
		only(hasKind, decimal("gain", func(r *trace.Record) float64 { return r.Gain })),
		later(nonzero("admitted", func(r *trace.Record) int64 { return int64(r.Admitted) })),
		later(nonzero("event", func(r *trace.Record) int64 { return int64(r.Event) })),
		ofSets(whole(q.Element()+"s_added", func(r *trace.Record) int64 { return int64(len(r.Set.Add)) })),
		ofSets(whole(q.Element()+"s_dropped", func(r *trace.Record) int64 { return int64(len(r.Set.Drop)) })),
	)
}

func addressFields(name string, of func(*trace.Record) trace.Address) []Field {
	numbered := func(r *trace.Record) bool { return of(r).Role >= trace.Membrane }
	return []Field{
		word(name+"_role", func(r *trace.Record) string { return of(r).Role.String() }),
		only(numbered, whole(name+"_index", func(r *trace.Record) int64 { return of(r).Index })),
	}
}

func valueFields(prefix string, q evaluator.Question, of func(*trace.Record) *trace.Value) []Field {
	carried := func(r *trace.Record) bool { return of(r) != nil }
	return []Field{
		only(carried, decimal(prefix+"cost", func(r *trace.Record) float64 { return of(r).Cost })),
		only(carried, whole(prefix+q.Column(), func(r *trace.Record) int64 { return of(r).Count() })),
		only(carried, whole(prefix+"origin", func(r *trace.Record) int64 { return of(r).Origin })),
	}
}

func word(name string, of func(*trace.Record) string) Field {
	return Field{Name: name, Word: true, Append: func(b []byte, r *trace.Record) []byte { return append(b, of(r)...) }}
}

func whole(name string, of func(*trace.Record) int64) Field {
	return Field{Name: name, Append: func(b []byte, r *trace.Record) []byte { return strconv.AppendInt(b, of(r), 10) }}
}

func decimal(name string, of func(*trace.Record) float64) Field {
	return Field{Name: name, Append: func(b []byte, r *trace.Record) []byte { return strconv.AppendFloat(b, of(r), 'f', -1, 64) }}
}

// nonzero is a whole number for which 0 means none.
func nonzero(name string, of func(*trace.Record) int64) Field {
	return only(func(r *trace.Record) bool { return of(r) != 0 }, whole(name, of))
}

func only(applies func(*trace.Record) bool, f Field) Field {
	always := f.Append
	f.Append = func(b []byte, r *trace.Record) []byte {
		if applies(r) {
			return always(b, r)
		}
		return b
	}
	return f
}

func timing(f Field) Field {
	f.Timing = true
	return f
}

func later(f Field) Field {
	f.Later = true
	return f
}

func ofSets(f Field) Field {
	f.OfSets = true
	return only(func(r *trace.Record) bool { return r.Set != nil }, f)
}

// Row is a message that marshals as a JSON object of its [Fields].
type Row struct {
	trace.Record
	Question evaluator.Question
}

// MarshalJSON implements [json.Marshaler]. A field without a value is null.
func (r *Row) MarshalJSON() ([]byte, error) {
	var text []byte
	separator := byte('{')
	for _, f := range Fields(r.Question) {
		text, separator = append(strconv.AppendQuote(append(text, separator), f.Name), ':'), ','
		switch value := f.Append(nil, &r.Record); {
		case len(value) == 0:
			text = append(text, "null"...)
		case f.Word:
			text = strconv.AppendQuote(text, string(value))
		default:
			text = append(text, value...)
		}
	}
	return append(text, '}'), nil
}
