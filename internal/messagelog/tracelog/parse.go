package tracelog

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"reflect"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

// maxWords bounds the tables that readers of a log keep by type and outcome.
const maxWords = 256

// wordShape lets types, outcomes, kinds and objectives into terminals, diagrams and pages unescaped.
var wordShape = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9_-]{0,31}$`)

// parser turns lines into records. It reuses one record.
type parser struct {
	record  trace.Record
	value   trace.Value
	bound   int
	parents []trace.Value
	upper   trace.UpperBound
	words   map[string]string
}

func (p *parser) parse(line []byte) (*trace.Record, error) {
	if p.scan(line) {
		return &p.record, nil
	}
	return &p.record, p.unmarshal(line)
}

// wholeNumber is a number that is whole and not negative, in any JSON spelling: 1200, 1200.0 or 1.2e3.
type wholeNumber int64

// UnmarshalJSON implements [json.Unmarshaler].
func (w *wholeNumber) UnmarshalJSON(text []byte) error {
	if string(text) == "null" {
		return nil
	}
	n, err := strconv.ParseInt(string(text), 10, 64)
	if err != nil {
		f, err := strconv.ParseFloat(string(text), 64)
		if n = -1; err == nil && f == math.Trunc(f) && math.Abs(f) < 1<<63 {
			n = int64(f)
		}
	}
	if n < 0 {
		return &json.UnmarshalTypeError{Value: fmt.Sprintf("%.40q", text), Type: reflect.TypeFor[wholeNumber]()}
	}
	*w = wholeNumber(n)
	return nil
}

type jsonValue struct {
	Cost                   *float64
	Pairs, Largest, Origin wholeNumber
}

func (v jsonValue) value() trace.Value {
	value := trace.Value{Pairs: int64(v.Pairs), Origin: int64(v.Origin)}
	setLargest(&value, int64(v.Largest))
	if v.Cost != nil {
		value.Cost = *v.Cost
	}
	return value
}

// setLargest gives a value the pairs that the engine had for that size.
func setLargest(v *trace.Value, size int64) {
	if v.Largest = size; size > 0 {
		v.Pairs = evaluator.PairsAmong(int(size))
	}
}

type jsonMessage struct {
	ID, Cause, Generation *wholeNumber
	Type, From, To, Fate  *string
	Outcome, Main, Reason string

	Lamport, Sent, Received, Took, Depth, Stale, Division wholeNumber

	Cost                   *float64
	Pairs, Largest, Origin wholeNumber
	Parents                []jsonValue
	Bound                  *wholeNumber

	Kind string
	Work wholeNumber
	Gain float64

	Admitted, Event wholeNumber
	UpperBound      *float64 `json:"upper_bound"`
	Epsilon         float64
	Set             *jsonDifference
}

type jsonDifference struct {
	Base      wholeNumber
	Add, Drop []wholeNumber
}

// difference reports false for a number that no node can have.
func (d *jsonDifference) difference() (*trace.Difference, bool) {
	ok := true
	nodes := func(numbers []wholeNumber) (list []int32) {
		for _, n := range numbers {
			list, ok = append(list, int32(n)), ok && n <= math.MaxInt32
		}
		return list
	}
	set := &trace.Difference{Base: int64(d.Base), Add: nodes(d.Add), Drop: nodes(d.Drop)}
	return set, ok
}

// unmarshal reads any spelling of a message, and says what is wrong with anything else.
func (p *parser) unmarshal(line []byte) error {
	var m jsonMessage
	if err := json.Unmarshal(line, &m); err != nil {
		return withoutGoTypes(err)
	}
	for _, field := range []struct {
		name    string
		missing bool
	}{
		{"id", m.ID == nil}, {"cause", m.Cause == nil}, {"type", m.Type == nil}, {"from", m.From == nil},
		{"to", m.To == nil}, {"generation", m.Generation == nil}, {"fate", m.Fate == nil},
	} {
		if field.missing {
			return fmt.Errorf("%q is missing", field.name)
		}
	}
	var problem error
	check := func(ok bool, field, text string) {
		if !ok && problem == nil {
			problem = fmt.Errorf("%q cannot be %.40q", field, text)
		}
	}
	word := func(field, text string) string {
		w, ok := p.intern([]byte(text))
		check(ok || (text == "" && field != "type"), field, text)
		return w
	}
	address := func(field, text string) trace.Address {
		a, ok := parseAddress([]byte(text))
		check(ok, field, text)
		return a
	}
	fate, ok := parseFate([]byte(*m.Fate))
	check(ok, "fate", *m.Fate)
	p.record = trace.Record{
		ID: int64(*m.ID), Cause: int64(*m.Cause), Type: trace.Type(word("type", *m.Type)),
		From: address("from", *m.From), To: address("to", *m.To), Generation: int(*m.Generation),
		Fate: fate, Outcome: trace.Outcome(word("outcome", m.Outcome)), Lamport: int64(m.Lamport),
		Sent: time.Duration(m.Sent), Received: time.Duration(m.Received), Took: time.Duration(m.Took),
		Depth: int(m.Depth), Stale: int64(m.Stale), Division: int64(m.Division), Main: word("main", m.Main),
		Kind: word("kind", m.Kind), Work: int64(m.Work), Gain: m.Gain,
		Reason: trace.Reason(word("reason", m.Reason)), Admitted: int(m.Admitted), Event: int(m.Event),
	}
	if m.UpperBound != nil {
		p.upper, p.record.Upper = trace.UpperBound{Value: *m.UpperBound, Epsilon: m.Epsilon}, &p.upper
	}
	if m.Set != nil {
		p.record.Set, ok = m.Set.difference()
		check(ok, "set", "so large a node number")
	}
	if m.Cost != nil {
		p.value, p.record.Value = jsonValue{m.Cost, m.Pairs, m.Largest, m.Origin}.value(), &p.value
	}
	if m.Bound != nil {
		p.bound, p.record.Bound = int(*m.Bound), &p.bound
	}
	for _, parent := range m.Parents {
		p.record.Parents = append(p.record.Parents, parent.value())
	}
	return problem
}

// withoutGoTypes keeps Go's type names out of an error.
func withoutGoTypes(err error) error {
	mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err)
	switch {
	case !ok:
		return err
	case mismatch.Field == "":
		return errors.New("it is not a JSON object")
	}
	field := strings.NewReplacer("Header.", "", "Episode.", "").Replace(mismatch.Field) // These are embedded types.
	return fmt.Errorf("%q cannot be %s", strings.ToLower(field), mismatch.Value)
}

// intern returns the one copy of a word that the parser keeps, so that reading allocates nothing.
func (p *parser) intern(text []byte) (string, bool) {
	if w, ok := p.words[string(text)]; ok {
		return w, true
	}
	if len(p.words) >= maxWords || !wordShape.Match(text) {
		return "", false
	}
	if p.words == nil {
		p.words = map[string]string{}
	}
	w := string(text)
	p.words[w] = w
	return w, true
}

func parseFate(text []byte) (trace.Fate, bool) {
	for _, fate := range [...]trace.Fate{trace.Delivered, trace.Dropped, trace.Dead} {
		if string(text) == string(fate) {
			return fate, true
		}
	}
	return "", false
}

func parseAddress(text []byte) (trace.Address, bool) {
	name, number, numbered := bytes.Cut(text, []byte{'/'})
	for role := trace.Outside; role <= trace.Worker; role++ {
		if string(name) != role.String() {
			continue
		}
		if role < trace.Membrane {
			return trace.Address{Role: role}, !numbered
		}
		s := scanner{text: number}
		index := s.digits()
		return trace.Address{Role: role, Index: index}, !s.failed && s.at == len(number)
	}
	return trace.Address{}, false
}
