package parse

import (
	"errors"
	"strings"
)

// ErrOpenQuote reports a quote that is never closed.
var ErrOpenQuote = errors.New("a quoted cell has no closing quote")

// MaxTupleBytes is the longest Python tuple, such as (3, 4), that is kept whole as a name.
const MaxTupleBytes = 200

var escapedQuotes = strings.NewReplacer(`\"`, `"`, `""`, `"`)

// SplitSpaces appends the words of a trimmed line. Quotes and Python's tuples
// hold a word together. With remarks, NetworkX's dictionary of an edge's data
// or a comment ends the line.
func SplitSpaces(words []string, line string, remarks bool) ([]string, error) {
	for at := 0; at < len(line); at++ {
		start := at
		switch c := line[at]; {
		case c >= '0' && c <= 'z':
		case c == ' ' || c == '\t':
			continue
		case remarks && len(words) >= 2 && (c == '{' || c == '#' && !IsTag(line[at:])):
			return words, nil
		case c == '"':
			end := closerAt(line, at, '"')
			if end < 0 {
				return append(words, line[at+1:]), ErrOpenQuote
			}
			words, at = append(words, escapedQuotes.Replace(line[at+1:end])), end
			continue
		case c == '(':
			if end := closerAt(line[:min(len(line), at+MaxTupleBytes)], at, ')'); end > 0 && strings.Contains(line[at:end], ", ") {
				at = end
			}
		}
		for at < len(line) && (line[at] > ' ' || line[at] != ' ' && line[at] != '\t') {
			at++
		}
		words = append(words, line[start:at])
	}
	return words, nil
}

// closerAt finds the mark that ends a word, or returns -1.
func closerAt(line string, open int, mark byte) int {
	for i := open + 1; i < len(line); i++ {
		if line[i] == mark && (i+1 == len(line) || line[i-1] != '\\' && (line[i+1] == ' ' || line[i+1] == '\t')) {
			return i
		}
	}
	return -1
}

// IsTag reports whether text starts like a hashtag or an escaped address, not like a remark.
func IsTag(text string) bool {
	return len(text) > 1 && (text[0] == '#' || text[0] == '%') && IsWordByte(text[1])
}

// IsWordByte reports whether c is an underscore, or part of a letter or digit.
func IsWordByte(c byte) bool {
	return c == '_' || c >= 0x80 || c|0x20 >= 'a' && c|0x20 <= 'z' || c >= '0' && c <= '9'
}

// IsOneOf reports whether a word is in a list that spaces separate.
func IsOneOf(word, vocabulary string) bool {
	for known := range strings.FieldsSeq(vocabulary) {
		if word == known {
			return true
		}
	}
	return false
}
