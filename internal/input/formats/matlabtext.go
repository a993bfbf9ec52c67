package formats

import (
	"errors"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// matlabText splits MATLAB or Octave code into statements, and its tables into rows.
type matlabText struct {
	text string
	at   int
}

// rest returns as much of the line as is needed to tell what a statement does.
func (s *matlabText) rest() string {
	const enough = 200
	line, _, _ := strings.Cut(s.text[s.at:min(len(s.text), s.at+enough)], "\n")
	return line
}

func (s *matlabText) skipLine() {
	line, _, _ := strings.Cut(s.text[s.at:], "\n")
	s.at += len(line)
}

// skipSpace passes over spaces, comments and the dots that continue a line.
func (s *matlabText) skipSpace() {
	for s.at < len(s.text) {
		switch c := s.text[s.at]; {
		case c == ' ' || c == '\t':
			s.at++
		case c == '%' || c == '#':
			s.skipComment()
		case c == '.' && strings.HasPrefix(s.text[s.at:], "..."):
			s.skipLine()
			s.at = min(s.at+1, len(s.text))
		default:
			return
		}
	}
}

// skipComment passes over the rest of the line, or over the lines from %{ to %}, which may nest.
func (s *matlabText) skipComment() {
	start, depth := strings.LastIndexByte(s.text[:s.at], '\n')+1, 0
	for {
		s.skipLine()
		switch strings.TrimSpace(s.text[start:s.at]) {
		case "%{", "#{":
			depth++
		case "%}", "#}":
			depth--
		}
		if depth <= 0 || s.at == len(s.text) {
			return
		}
		s.at++
		start = s.at
	}
}

// token returns a string with its quotes, a word, one mark, or "" at the end.
func (s *matlabText) token() string {
	s.skipSpace()
	start := s.at
	if start == len(s.text) {
		return ""
	}
	s.at++
	switch c := s.text[start]; {
	case c == '"' || c == '\'' && !s.transposes(start):
		for s.at < len(s.text) && s.text[s.at] != '\n' {
			if s.at++; s.text[s.at-1] == c {
				if s.at == len(s.text) || s.text[s.at] != c {
					break
				}
				s.at++
			}
		}
	case !endsMATLABWord(c):
		for s.at < len(s.text) && !endsMATLABWord(s.text[s.at]) && !strings.HasPrefix(s.text[s.at:], "...") {
			s.at++
		}
	}
	return s.text[start:s.at]
}

// transposes reports whether the apostrophe at the offset follows a value, and so opens no string.
func (s *matlabText) transposes(at int) bool {
	return at > 0 && (parse.IsWordByte(s.text[at-1]) || strings.IndexByte(")]}.'", s.text[at-1]) >= 0)
}

func endsMATLABWord(c byte) bool {
	switch c {
	case ' ', '\t', '\n', ',', ';', '[', ']', '{', '}', '%', '#', '\'', '"':
		return true
	}
	return false
}

// nextStatement moves to the start of a statement, and reports false at the end.
func (s *matlabText) nextStatement() bool {
	for s.skipSpace(); s.at < len(s.text); s.skipSpace() {
		if c := s.text[s.at]; c != '\n' && c != ';' && c != ',' {
			return true
		}
		s.at++
	}
	return false
}

// skipStatement reports false if the file ends inside the statement's brackets.
func (s *matlabText) skipStatement() bool {
	for depth := 0; ; {
		switch token := s.token(); token {
		case "":
			return depth <= 0
		case "[", "{":
			depth++
		case "]", "}":
			depth--
		case "\n", ";", ",":
			if depth <= 0 {
				return true
			}
		default:
			if token[0] != '\'' && token[0] != '"' {
				depth += strings.Count(token, "(") - strings.Count(token, ")")
			}
		}
	}
}

// eachRow visits the rows of a table whose opening bracket has been passed. The
// slice is valid until the next row.
func (s *matlabText) eachRow(b *network.Builder, visit func([]string) error) error {
	var row []string
	for {
		switch token := s.token(); token {
		case "":
			return errors.New("the file ends inside a table; it may be cut short")
		case "[", "{":
			return errors.New("a table holds another table here")
		case ",":
		case "\n", ";", "]", "}":
			if len(row) > 0 {
				if err := visit(row); err != nil {
					s.at-- // the fault is on the line that has just ended
					return err
				}
			}
			if row = row[:0]; token == "]" || token == "}" {
				return nil
			}
		default:
			if len(row) == cap(row) {
				b.Spend(seenKeyBytes * len(row))
			}
			row = append(row, token)
		}
	}
}
