package formats

import (
	"encoding/json"
	"regexp"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
)

var jsonStart = regexp.MustCompile(`^[\s\x1e]*(\{\s*["}]|\[\s*([\[{"\]]|-?\d+\s*[,\]]))`)

// IsJSON reports whether the text starts as JSON does.
func IsJSON(src network.Source) bool { return jsonStart.MatchString(src.Head()) }

// smallJSONBytes divides the lists and objects that are cheap to read again from those whose ends are remembered.
const smallJSONBytes = 4 << 10

// jsonDocument is JSON text that is read where it lies. encoding/json is not
// used for this because it takes many times the text's memory, and refuses the
// NaN and Infinity that Python writes.
type jsonDocument struct {
	text string
	ends map[int]int // of the large lists and objects, by their starts
}

// parseJSON checks the whole text, and returns its value. Several documents, as
// in JSON Lines, make a list.
func parseJSON(text string) (element, error) {
	d := &jsonDocument{text: text, ends: map[int]int{}}
	documents, err := d.check()
	if err != nil {
		return element{}, err
	}
	all := element{kind: list, at: -1, document: d}
	if documents == 1 {
		return all.child(0), nil
	}
	return all, nil
}

// peekJSON returns the first value of a text that has not been checked. Where
// the text is faulty, the value's children are arbitrary.
func peekJSON(src network.Source) element {
	if !IsJSON(src) {
		return element{}
	}
	d := &jsonDocument{text: src.Text}
	first := element{kind: list, at: d.skipSpace(0), document: d}
	if d.text[first.at] == '{' {
		first.kind = object
	}
	return first
}

// skipSpace also passes over the record separator that starts each document of a JSON sequence.
func (d *jsonDocument) skipSpace(at int) int {
	for at < len(d.text) && (d.text[at] == ' ' || d.text[at] == '\n' || d.text[at] == '\t' || d.text[at] == '\x1e') {
		at++
	}
	return at
}

// stringEnd returns the offset after the string that opens at the offset.
func (d *jsonDocument) stringEnd(at int) int {
	for at++; at < len(d.text); at++ {
		switch d.text[at] {
		case '"':
			return at + 1
		case '\\':
			at++
		}
	}
	return len(d.text)
}

// wordEnd returns the offset after a number, or a word such as true.
func (d *jsonDocument) wordEnd(at int) int {
	for ; at < len(d.text); at++ {
		switch d.text[at] {
		case ',', ']', '}', ' ', '\n', '\t', '\x1e', ':', '"', '[', '{':
			return at
		}
	}
	return at
}

// containerEnd returns the offset after the list or object that opens at start.
func (d *jsonDocument) containerEnd(start int) int {
	if end, ok := d.ends[start]; ok {
		return end
	}
	for at, depth := start, 0; at < len(d.text); at++ {
		switch d.text[at] {
		case '"':
			at = d.stringEnd(at) - 1
		case '[', '{':
			depth++
		case ']', '}':
			if depth--; depth == 0 {
				return at + 1
			}
		}
	}
	return len(d.text)
}

func unquoteJSON(literal string) (text string) {
	if strings.IndexByte(literal, '\\') < 0 && len(literal) >= 2 {
		return literal[1 : len(literal)-1]
	}
	var unescaped string
	_ = json.Unmarshal([]byte(literal), &unescaped) // only unchecked text can fail
	return unescaped
}

// jsonCursor is a place among the children of a list or object.
type jsonCursor struct {
	document *jsonDocument
	at       int
	keyed    bool
}

// next reads a child into e, and reports false after the last.
func (c *jsonCursor) next(e *element) bool {
	d := c.document
	*e = element{}
	at := c.after(',')
	if c.keyed && at < len(d.text) && d.text[at] == '"' {
		c.at = d.stringEnd(at)
		e.key = unquoteJSON(d.text[at:c.at])
		at = c.after(':')
	}
	if at == len(d.text) {
		return false
	}
	switch e.at = at; d.text[at] {
	case '"':
		c.at = d.stringEnd(at)
		e.kind, e.text = quoted, unquoteJSON(d.text[at:c.at])
	case '[':
		e.kind, e.document, c.at = list, d, d.containerEnd(at)
	case '{':
		e.kind, e.document, c.at = object, d, d.containerEnd(at)
	default:
		c.at = d.wordEnd(at)
		switch word := d.text[at:c.at]; word {
		case "":
			return false
		case "null":
		case "NaN", "Infinity", "-Infinity":
			e.kind = quoted
		default:
			e.kind, e.text = bare, word
		}
	}
	return true
}

// after returns the offset of the next value, past a separator if there is one.
func (c *jsonCursor) after(separator byte) int {
	at := c.document.skipSpace(c.at)
	if at < len(c.document.text) && c.document.text[at] == separator {
		return c.document.skipSpace(at + 1)
	}
	return at
}
