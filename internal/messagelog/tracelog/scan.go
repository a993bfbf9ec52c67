package tracelog

import (
	"bytes"
	"strconv"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
)

// scan is the fast path: known keys in any order, strings without escapes and
// numbers without exponents. It declines everything else, and whatever it
// accepts, unmarshal reads alike.
func (p *parser) scan(line []byte) bool {
	const id, cause, kind, from, to, generation, fate, all = 1, 2, 4, 8, 16, 32, 64, 127
	p.record, p.value, p.upper = trace.Record{}, trace.Value{}, trace.UpperBound{}
	r, s, seen := &p.record, scanner{text: line}, 0
	s.expect('{')
	for more := true; more && !s.failed; more = s.accept(',') {
		ok := true
		switch key := s.key(); string(key) {
		case "id":
			r.ID, seen = s.digits(), seen|id
		case "cause":
			r.Cause, seen = s.digits(), seen|cause
		case "type":
			r.Type, seen = trace.Type(p.scanWord(&s)), seen|kind
		case "from":
			r.From, ok = parseAddress(s.quoted())
			seen |= from
		case "to":
			r.To, ok = parseAddress(s.quoted())
			seen |= to
		case "generation":
			r.Generation, seen = int(s.digits()), seen|generation
		case "fate":
			r.Fate, ok = parseFate(s.quoted())
			seen |= fate
		case "outcome":
			r.Outcome = trace.Outcome(p.scanWord(&s))
		case "lamport":
			r.Lamport = s.digits()
		case "sent":
			r.Sent = time.Duration(s.digits())
		case "received":
			r.Received = time.Duration(s.digits())
		case "took":
			r.Took = time.Duration(s.digits())
		case "depth":
			r.Depth = int(s.digits())
		case "stale":
			r.Stale = s.digits()
		case "division":
			r.Division = s.digits()
		case "cost":
			p.value.Cost, r.Value = s.decimal(), &p.value
		case "parents":
			ok = r.Parents == nil
			r.Parents = p.scanParents(&s)
		case "bound":
			p.bound, r.Bound = int(s.digits()), &p.bound
		case "main":
			r.Main = p.scanWord(&s)
		case "kind":
			r.Kind = p.scanWord(&s)
		case "work":
			r.Work = s.digits()
		case "gain":
			r.Gain = s.decimal()
		case "reason":
			r.Reason = trace.Reason(p.scanWord(&s))
		case "event":
			r.Event = int(s.digits())
		case "admitted":
			r.Admitted = int(s.digits())
		case "upper_bound":
			p.upper.Value, r.Upper = s.decimal(), &p.upper
		case "epsilon":
			p.upper.Epsilon = s.decimal()
		default:
			s.valueField(key, &p.value)
		}
		s.failed = s.failed || !ok
	}
	s.expect('}')
	return !s.failed && s.at == len(line) && seen == all
}

func (p *parser) scanWord(s *scanner) string {
	word, ok := p.intern(s.quoted())
	s.failed = s.failed || !ok
	return word
}

func (p *parser) scanParents(s *scanner) []trace.Value {
	p.parents = p.parents[:0]
	s.expect('[')
	for more := true; more && !s.failed; more = s.accept(',') {
		var v trace.Value
		s.expect('{')
		for more := true; more && !s.failed; more = s.accept(',') {
			s.valueField(s.key(), &v)
		}
		s.expect('}')
		p.parents = append(p.parents, v)
	}
	s.expect(']')
	return p.parents
}

// scanner walks along a line. Once failed is set it stays set, so callers check it once.
type scanner struct {
	text   []byte
	at     int
	failed bool
}

func (s *scanner) skipSpaces() {
	for s.at < len(s.text) && s.text[s.at] == ' ' {
		s.at++
	}
}

func (s *scanner) accept(c byte) bool {
	s.skipSpaces()
	if s.at < len(s.text) && s.text[s.at] == c {
		s.at++
		return true
	}
	return false
}

func (s *scanner) expect(c byte) { s.failed = !s.accept(c) || s.failed }

// quoted ignores escapes: no key or word that its callers accept has a backslash.
func (s *scanner) quoted() []byte {
	s.expect('"')
	rest := s.text[s.at:]
	end := bytes.IndexByte(rest, '"')
	if end < 0 {
		s.failed = true
		return nil
	}
	s.at += end + 1
	return rest[:end]
}

func (s *scanner) key() []byte {
	key := s.quoted()
	s.expect(':')
	s.skipSpaces()
	return key
}

func (s *scanner) digits() (n int64) {
	const most = 18 // digits that cannot overflow
	start := s.at
	for ; s.at < len(s.text) && s.text[s.at]-'0' <= 9; s.at++ {
		n = 10*n + int64(s.text[s.at]-'0')
	}
	if count := s.at - start; count == 0 || count > most || (count > 1 && s.text[start] == '0') {
		s.failed = true
	}
	return n
}

func (s *scanner) decimal() float64 {
	start := s.at
	n := s.digits()
	if s.at == len(s.text) || s.text[s.at] != '.' {
		return float64(n)
	}
	for s.at++; s.at < len(s.text) && s.text[s.at]-'0' <= 9; {
		s.at++
	}
	f, err := strconv.ParseFloat(string(s.text[start:s.at]), 64)
	s.failed = s.failed || err != nil || s.text[s.at-1] == '.'
	return f
}

func (s *scanner) valueField(key []byte, v *trace.Value) {
	switch string(key) {
	case "cost":
		v.Cost = s.decimal()
	case "pairs":
		v.Pairs = s.digits()
		setLargest(v, v.Largest)
	case "largest":
		setLargest(v, s.digits())
	case "origin":
		v.Origin = s.digits()
	default:
		s.failed = true
	}
}
