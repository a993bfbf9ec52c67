package network

import (
	"errors"
	"strings"
)

// row is a line of a table, or several where a quoted cell spans them.
type row struct {
	line     int
	raw      string
	cells    []string // trimmed, without the empty ones at the end
	width    int      // cells, with the empty ones
	afterGap bool     // an empty row comes before it
}

func (r row) cell(i int) string {
	if i < len(r.cells) {
		return r.cells[i]
	}
	return ""
}

func (r row) filled() int { return countIf(r.cells, func(cell string) bool { return cell != "" }) }

func (r row) numeric() bool { return countIf(r.cells, isNumber) == r.filled() }

func countIf[T any](items []T, test func(T) bool) (count int) {
	for _, item := range items {
		if test(item) {
			count++
		}
	}
	return count
}

// commentRule says which lines that start with # or % are comments.
type commentRule uint8

const (
	allComments    commentRule = iota
	spacedComments             // "# text" is one, and "#tag" is a name
	noComments
)

// scanner reads a table's rows without allocating. A copy goes on from the
// same row, but shares its cells until they are set to nil.
type scanner struct {
	row
	rest      string
	linesRead int
	err       error

	delimiter byte // a space stands for any run of spaces and tabs
	collapse  bool // empty cells only align the others
	indent    int  // empty columns on the left
	comments  commentRule
	unspaced  int // the line of a comment such as "#tag" that came after a row
}

// next moves to the next row that is neither empty nor a comment.
func (s *scanner) next() bool {
	s.afterGap = false
	for s.rest != "" && s.err == nil {
		line := s.rest
		if end := strings.IndexByte(line, '\n'); end >= 0 {
			line = line[:end]
		}
		s.linesRead++
		if s.isComment(line) {
			s.rest = s.rest[min(len(line)+1, len(s.rest)):]
			continue
		}
		s.line = s.linesRead
		var err error
		if s.delimiter == ' ' {
			s.cells, err = splitSpaces(s.cells[:0], strings.TrimSpace(line), s.comments != noComments)
		} else {
			line, err = s.splitDelimited(line)
		}
		if err != nil {
			s.err = errorAt(s.line, "%w", err)
			return false
		}
		s.raw, s.rest, s.width = line, s.rest[min(len(line)+1, len(s.rest)):], len(s.cells)
		for len(s.cells) > 0 && s.cells[len(s.cells)-1] == "" {
			s.cells = s.cells[:len(s.cells)-1]
		}
		if len(s.cells) > 0 {
			return true
		}
		s.afterGap = true
	}
	return false
}

// atEnd reports whether the current row is the last.
func (s *scanner) atEnd() bool { return strings.TrimLeft(s.rest, " \t\n,;") == "" }

func (s *scanner) isComment(line string) bool {
	if line == "" || line[0] > '/' || s.comments == noComments {
		return false
	}
	line = strings.TrimLeft(line, " ")
	switch {
	case line == "" || line[0] != '#' && line[0] != '%':
		return strings.HasPrefix(line, "// ")
	case len(line) > 1 && line[1] == s.delimiter && s.delimiter != ' ' && s.delimiter != '\t': // a column called #
		return false
	case isTag(line):
		if s.comments == allComments && (s.line > 0 || s.delimiter != ' ' && strings.IndexByte(line, s.delimiter) > 0) {
			s.unspaced = s.linesRead
		}
		return s.comments == allComments
	}
	return true
}

// isTag reports whether text starts like a hashtag or an escaped address, not like a remark.
func isTag(text string) bool {
	return len(text) > 1 && (text[0] == '#' || text[0] == '%') && isDOTLetter(text[1])
}

var errOpenQuote = errors.New("a quoted cell has no closing quote")

// splitDelimited fills the cells by RFC 4180, and returns the text that they took.
func (s *scanner) splitDelimited(line string) (string, error) {
	s.cells = s.cells[:0]
	for at, column := 0, 0; at <= len(line); at, column = at+1, column+1 {
		end := at
		for end < len(line) && line[end] != s.delimiter {
			end++
		}
		cell := strings.TrimSpace(line[at:end])
		if column > 1 && (cell == "{}" || strings.HasPrefix(cell, "{'")) && strings.HasSuffix(line, "}") { // NetworkX's data
			break
		}
		if strings.HasPrefix(cell, "(") && strings.HasPrefix(line[end:], ", ") && !strings.Contains(cell, ")") { // a Python tuple
			if size := strings.Index(line[end:min(len(line), end+200)]+",", "),"); size > 0 && (end+size+1 == len(line) || line[end+size+1] == ',') {
				end += size + 1
				cell = strings.TrimSpace(line[at:end])
			}
		}
		if cell != "" && (cell[0] == '"' || strings.HasPrefix(cell, `="`)) { // ="007" keeps its zeros in Excel
			open := at + strings.IndexByte(line[at:], '"')
			inner, after, ok := s.quotedCell(open)
			switch {
			case ok:
				cell, end = strings.TrimSpace(inner), after
			case strings.Count(cell, `"`)%2 == 1:
				return "", errOpenQuote
			}
			if end > len(line) {
				s.linesRead += strings.Count(s.rest[len(line):end], "\n")
				tail, _, _ := strings.Cut(s.rest[end:], "\n")
				line = s.rest[:end+len(tail)]
			}
		}
		if cell != "" || !s.collapse && column >= s.indent {
			s.cells = append(s.cells, cell)
		}
		at = end
	}
	return line, nil
}

// quotedCell reads from an opening quote up to the delimiter after the closing one.
func (s *scanner) quotedCell(open int) (cell string, end int, ok bool) {
	for at := open + 1; ; at++ {
		next := strings.IndexByte(s.rest[at:], '"')
		if next < 0 {
			return "", 0, false
		}
		if at += next + 1; strings.HasPrefix(s.rest[at:], `"`) {
			continue
		}
		for end = at; end < len(s.rest) && s.rest[end] != s.delimiter && (s.rest[end] == ' ' || s.rest[end] == '\t'); {
			end++
		}
		ok = end == len(s.rest) || s.rest[end] == s.delimiter || s.rest[end] == '\n'
		return strings.ReplaceAll(s.rest[open+1:at-1], `""`, `"`), end, ok
	}
}

var escapedQuotes = strings.NewReplacer(`\"`, `"`, `""`, `"`)

// splitSpaces appends the words of a trimmed line. Quotes and Python's tuples
// hold a word together. With remarks, NetworkX's dictionary of an edge's data
// or a comment ends the line.
func splitSpaces(words []string, line string, remarks bool) ([]string, error) {
	for at := 0; at < len(line); at++ {
		start := at
		switch c := line[at]; {
		case c >= '0' && c <= 'z':
		case c == ' ' || c == '\t':
			continue
		case remarks && len(words) >= 2 && (c == '{' || c == '#' && !isTag(line[at:])):
			return words, nil
		case c == '"':
			end := closerAt(line, at, '"')
			if end < 0 {
				return append(words, line[at+1:]), errOpenQuote
			}
			words, at = append(words, escapedQuotes.Replace(line[at+1:end])), end
			continue
		case c == '(':
			if end := closerAt(line[:min(len(line), at+200)], at, ')'); end > 0 && strings.Contains(line[at:end], ", ") {
				at = end
			}
		}
		for at < len(line) && line[at] != ' ' && line[at] != '\t' {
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
