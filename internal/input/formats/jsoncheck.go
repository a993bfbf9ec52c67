package formats

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/textfile"
)

var errJSONEnds = errors.New("the JSON ends early; the file may be cut short")

// jsonChecker checks the syntax of a document, and notes the ends of its large values.
type jsonChecker struct {
	*jsonDocument
	at int
}

// check returns how many documents the text holds.
func (d *jsonDocument) check() (documents int, err error) {
	for c := (jsonChecker{jsonDocument: d}); documents == 0 || d.skipSpace(c.at) < len(d.text); documents++ {
		if err := c.value(0); err != nil {
			return 0, parse.ErrorAt(textfile.LineAt(strings.TrimRight(d.text, "\n"), c.at), "%w", err)
		}
	}
	return documents, nil
}

// peek returns the next byte that is not a space, or 0 at the end.
func (c *jsonChecker) peek() byte {
	if c.at = c.skipSpace(c.at); c.at == len(c.text) {
		return 0
	}
	return c.text[c.at]
}

func (c *jsonChecker) accept(mark byte) bool {
	found := c.peek() == mark
	if found {
		c.at++
	}
	return found
}

func (c *jsonChecker) expected(what string) error {
	end := c.wordEnd(c.at)
	if c.skipSpace(end) == len(c.text) {
		return errJSONEnds
	}
	return fmt.Errorf("not valid JSON: expected %s, found %s", what, parse.Quote(c.text[c.at:max(end, c.at+1)]))
}

func (c *jsonChecker) value(depth int) error {
	if depth > network.MaxNesting {
		return errTooDeep
	}
	switch c.peek() {
	case '"':
		return c.quoted()
	case '[':
		return c.container(depth, ']')
	case '{':
		return c.container(depth, '}')
	}
	end := c.wordEnd(c.at)
	switch word := c.text[c.at:end]; word {
	case "true", "false", "null", "NaN", "Infinity", "-Infinity":
	default:
		if !isJSONNumber(word) {
			return c.expected("a value")
		}
	}
	c.at = end
	return nil
}

func (c *jsonChecker) container(depth int, closer byte) error {
	start := c.at
	c.at++
	for first := true; !c.accept(closer); first = false {
		if !first && !c.accept(',') {
			return c.expected("a comma or " + string(closer))
		}
		if closer == '}' {
			if err := c.key(); err != nil {
				return err
			}
		}
		if err := c.value(depth + 1); err != nil {
			return err
		}
	}
	if c.at-start >= smallJSONBytes {
		c.ends[start] = c.at
	}
	return nil
}

func (c *jsonChecker) key() error {
	if c.peek() != '"' {
		return c.expected("a key in double quotes")
	}
	if err := c.quoted(); err != nil || c.accept(':') {
		return err
	}
	return c.expected("a colon")
}

func (c *jsonChecker) quoted() error {
	escaped := false
	for at := c.at + 1; at < len(c.text); at++ {
		switch char := c.text[at]; {
		case char == '"':
			if escaped && !json.Valid([]byte(c.text[c.at:at+1])) {
				return fmt.Errorf("not valid JSON: a backslash starts no escape in %s", parse.Quote(c.text[c.at+1:at]))
			}
			c.at = at + 1
			return nil
		case char == '\\':
			escaped = true
			at++
		case char < ' ' && c.skipSpace(at) < len(c.text):
			return errors.New("not valid JSON: a string holds a line break, a tab or another control character")
		}
	}
	c.at = len(c.text)
	return errJSONEnds
}

func isJSONNumber(word string) bool {
	at := 0
	accept := func(marks string) bool {
		found := at < len(word) && (word[at] == marks[0] || word[at] == marks[len(marks)-1])
		if found {
			at++
		}
		return found
	}
	digits := func() bool {
		start := at
		for at < len(word) && word[at]-'0' <= 9 {
			at++
		}
		return at > start
	}
	if accept("-"); !accept("0") && !digits() || accept(".") && !digits() {
		return false
	}
	if accept("eE") {
		accept("+-")
		return digits() && at == len(word)
	}
	return at == len(word)
}
