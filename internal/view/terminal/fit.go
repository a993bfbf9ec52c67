package terminal

import (
	"io"
	"os"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/term"

	"github.com/cndp-actors/cndp-actors/internal/base/escape"
)

const (
	defaultColumns = 80 // of a terminal that does not state its width
	hangingIndent  = 8  // of the rest of a folded line, which is the width of the summary's labels
)

// columnsOf returns the width of a terminal, or 0 if out is none.
func columnsOf(out io.Writer) int {
	file, ok := out.(*os.File)
	if !ok {
		return 0
	}
	columns, _, err := term.GetSize(int(file.Fd()))
	switch {
	case err != nil:
		return 0
	case columns == 0:
		return defaultColumns
	}
	return columns
}

// SafeJSON returns out, or if that is a terminal, a writer to it that escapes the
// characters which could act on it. Each write must be of whole characters.
func SafeJSON(out io.Writer) io.Writer {
	if columnsOf(out) == 0 {
		return out
	}
	return escapedJSON{out}
}

type escapedJSON struct{ out io.Writer }

func (w escapedJSON) Write(text []byte) (int, error) {
	if _, err := w.out.Write(escape.JSON(text)); err != nil {
		return 0, err
	}
	return len(text), nil
}

// Fit returns text for printing on out. If that is a terminal, tables are narrowed
// and lines are folded between words, so that its edge cuts no number in two.
func Fit(out io.Writer, text string) string {
	if columns := columnsOf(out); columns > 0 {
		return fit(text, columns)
	}
	return text
}

func fit(text string, columns int) string {
	paragraphs := strings.Split(text, "\n\n")
	for i, paragraph := range paragraphs {
		lines := strings.Split(paragraph, "\n")
		if isTable(lines) {
			lines = fitTable(lines, columns)
		}
		for k, line := range lines {
			lines[k] = fold(line, columns)
		}
		paragraphs[i] = strings.Join(lines, "\n")
	}
	return strings.Join(paragraphs, "\n\n")
}

// isTable reports whether all the lines are indented.
func isTable(lines []string) bool {
	return !slices.ContainsFunc(lines, func(line string) bool { return line != "" && line[0] != ' ' })
}

// fitTable gives up the table's margins, and then all but the first word of each heading, until it fits.
func fitTable(lines []string, columns int) []string {
	fitted := lines
	for _, headings := range []string{lines[0], firstWords(lines[0])} {
		for _, gap := range []int{2, 1} {
			if widest(fitted) > columns {
				fitted = narrow(append([]string{headings}, lines[1:]...), gap)
			}
		}
	}
	return fitted
}

var (
	headingRow  = regexp.MustCompile(`^( {2,}\pL\S*( \S+)*){3,}$`)
	longHeading = regexp.MustCompile(`\S+( \S+)+`)
)

// firstWords shortens the headings of columns of numbers, which are aligned on the right. Any other line stays as it is.
func firstWords(line string) string {
	if !headingRow.MatchString(line) {
		return line
	}
	return longHeading.ReplaceAllStringFunc(line, func(heading string) string {
		word, rest, _ := strings.Cut(heading, " ")
		return strings.Repeat(" ", 1+utf8.RuneCountInString(rest)) + word
	})
}

func widest(lines []string) (columns int) {
	for _, line := range lines {
		columns = max(columns, utf8.RuneCountInString(line))
	}
	return columns
}

// narrow shortens each stretch of columns that is blank in all the lines to the gap, and the indent to one column.
func narrow(lines []string, gap int) []string {
	used := make([]bool, widest(lines))
	for _, line := range lines {
		for column, r := range []rune(line) {
			used[column] = used[column] || r != ' '
		}
	}
	narrowed := make([]string, len(lines))
	for i, line := range lines {
		var b strings.Builder
		blanks := gap - 1
		for column, r := range []rune(line) {
			if blanks++; used[column] {
				blanks = 0
			}
			if blanks <= gap {
				b.WriteRune(r)
			}
		}
		narrowed[i] = b.String()
	}
	return narrowed
}

// fold breaks a line between words. A command must stay one line to be pasted,
// so it is padded up to the edge instead, where the terminal breaks it.
func fold(line string, columns int) string {
	isCommand := strings.Contains(line, "cndp-actors ")
	if isCommand && strings.ContainsAny(line, `'"`) { // Padding within quotes would change the command.
		return line
	}
	var b strings.Builder
	column := 0
	for line != "" {
		rest := strings.TrimLeft(line, " ")
		spaces := len(line) - len(rest)
		word, _, _ := strings.Cut(rest, " ")
		line = rest[len(word):]
		length := utf8.RuneCountInString(word)
		switch {
		case column+spaces+length <= columns || length > columns || column == 0:
		case isCommand:
			spaces = max(1, columns-column)
		default:
			b.WriteByte('\n')
			column, spaces = 0, min(hangingIndent, columns-length)
		}
		b.WriteString(strings.Repeat(" ", spaces) + word)
		column = (column+spaces+length-1)%columns + 1
	}
	return b.String()
}
