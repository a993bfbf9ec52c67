package table

import (
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// Row is a line of a table, or several where a quoted cell spans them.
type Row struct {
	Line       int
	Raw        string
	Cells      []string // trimmed, without the empty ones at the end
	Width      int      // cells, with the empty ones
	AfterGap   bool     // an empty row comes before it
	AfterBreak bool     // an empty row or a comment does
}

// Cell returns a cell, or "" beyond the row's end.
func (r Row) Cell(i int) string {
	if i < len(r.Cells) {
		return r.Cells[i]
	}
	return ""
}

// Filled counts the cells that are not empty.
func (r Row) Filled() int { return CountIf(r.Cells, func(cell string) bool { return cell != "" }) }

// Numeric reports whether every filled cell is a number.
func (r Row) Numeric() bool { return CountIf(r.Cells, parse.IsNumber) == r.Filled() }

// CountIf counts the items that pass a test.
func CountIf[T any](items []T, test func(T) bool) (count int) {
	for _, item := range items {
		if test(item) {
			count++
		}
	}
	return count
}

// commentRule says which lines that start with # or % are comments.
type commentRule uint8

// The rules for comments.
const (
	allComments    commentRule = iota
	SpacedComments             // "# text" is one, and "#tag" is a name
	NoComments
)

// Scanner reads a table's rows without allocating. A copy goes on from the
// same row, but shares its cells until they are set to nil.
type Scanner struct {
	Row
	Rest      string
	LinesRead int
	Err       error

	Delimiter byte // a space stands for any run of spaces and tabs
	collapse  bool // empty cells only align the others
	indent    int  // empty columns on the left
	Comments  commentRule
	Unspaced  int // the line of a comment such as "#tag" that came after a row
}

// Next moves to the next row that is neither empty nor a comment.
func (s *Scanner) Next() bool {
	s.AfterGap, s.AfterBreak = false, false
	for s.Rest != "" && s.Err == nil {
		line := s.Rest
		if end := strings.IndexByte(line, '\n'); end >= 0 {
			line = line[:end]
		}
		s.LinesRead++
		plain := isPlain(line)
		if !plain && s.isComment(line) {
			s.Rest, s.AfterBreak = s.Rest[min(len(line)+1, len(s.Rest)):], true
			continue
		}
		s.Line = s.LinesRead
		var err error
		switch {
		case s.Delimiter != ' ':
			line, err = s.splitDelimited(line)
		case plain:
			s.Cells, err = parse.SplitSpaces(s.Cells[:0], line, s.Comments != NoComments)
		default:
			s.Cells, err = parse.SplitSpaces(s.Cells[:0], strings.TrimSpace(line), s.Comments != NoComments)
		}
		if err != nil {
			s.Err = parse.ErrorAt(s.Line, "%w", err)
			return false
		}
		s.Raw, s.Rest, s.Width = line, s.Rest[min(len(line)+1, len(s.Rest)):], len(s.Cells)
		for len(s.Cells) > 0 && s.Cells[len(s.Cells)-1] == "" {
			s.Cells = s.Cells[:len(s.Cells)-1]
		}
		if len(s.Cells) > 0 {
			return true
		}
		s.AfterGap, s.AfterBreak = true, true
	}
	return false
}

// AtEnd reports whether the current row is the last.
func (s *Scanner) AtEnd() bool {
	return s.Rest == "" || (s.Rest[0] < '0' || s.Rest[0] == ';') && strings.TrimLeft(s.Rest, " \t\n,;") == "" // the first byte settles nearly every row
}

func (s *Scanner) isComment(line string) bool {
	if line == "" || line[0] > '/' || s.Comments == NoComments {
		return false
	}
	line = strings.TrimLeft(line, " ")
	switch {
	case line == "" || line[0] != '#' && line[0] != '%':
		return strings.HasPrefix(line, "// ")
	case len(line) > 1 && line[1] == s.Delimiter && s.Delimiter != ' ' && s.Delimiter != '\t': // a column called #
		return false
	case parse.IsTag(line):
		if s.Comments == allComments && (s.Line > 0 || s.Delimiter != ' ' && strings.IndexByte(line, s.Delimiter) > 0) {
			s.Unspaced = s.LinesRead
		}
		return s.Comments == allComments
	}
	return true
}

// isPlain reports whether text has nothing to trim or unquote at its ends.
// That holds for nearly every cell and line of a large file.
func isPlain(text string) bool {
	return text != "" && text[0]-'0' <= 'z'-'0' && text[0] != '=' && text[len(text)-1]-'0' <= 'z'-'0'
}

// splitDelimited fills the cells by RFC 4180, and returns the text that they took.
func (s *Scanner) splitDelimited(line string) (string, error) {
	s.Cells = s.Cells[:0]
	for at, column := 0, 0; at <= len(line); at, column = at+1, column+1 {
		end := at
		for end < len(line) && line[end] != s.Delimiter {
			end++
		}
		if isPlain(line[at:end]) {
			s.Cells, at = append(s.Cells, line[at:end]), end
			continue
		}
		cell := strings.TrimSpace(line[at:end])
		if column > 1 && (cell == "{}" || strings.HasPrefix(cell, "{'")) && strings.HasSuffix(line, "}") { // NetworkX's data
			break
		}
		if strings.HasPrefix(cell, "(") && strings.HasPrefix(line[end:], ", ") && !strings.Contains(cell, ")") { // a Python tuple
			if size := strings.Index(line[end:min(len(line), end+parse.MaxTupleBytes)]+",", "),"); size > 0 && (end+size+1 == len(line) || line[end+size+1] == ',') {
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
				return "", parse.ErrOpenQuote
			}
			if end > len(line) {
				s.LinesRead += strings.Count(s.Rest[len(line):end], "\n")
				tail, _, _ := strings.Cut(s.Rest[end:], "\n")
				line = s.Rest[:end+len(tail)]
			}
		}
		if cell != "" || !s.collapse && column >= s.indent {
			s.Cells = append(s.Cells, cell)
		}
		at = end
	}
	return line, nil
}

// quotedCell reads from an opening quote up to the delimiter after the closing one.
func (s *Scanner) quotedCell(open int) (cell string, end int, ok bool) {
	for at := open + 1; ; at++ {
		next := strings.IndexByte(s.Rest[at:], '"')
		if next < 0 {
			return "", 0, false
		}
		if at += next + 1; strings.HasPrefix(s.Rest[at:], `"`) {
			continue
		}
		for end = at; end < len(s.Rest) && s.Rest[end] != s.Delimiter && (s.Rest[end] == ' ' || s.Rest[end] == '\t'); {
			end++
		}
		ok = end == len(s.Rest) || s.Rest[end] == s.Delimiter || s.Rest[end] == '\n'
		return strings.ReplaceAll(s.Rest[open+1:at-1], `""`, `"`), end, ok
	}
}
