// Package texttable lays out rows of cells, for a terminal or as Markdown. The
// first row is the heading. Callers escape any text that comes from users.
package texttable

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"
)

// Aligned returns the rows in columns. The layout is a picture of one row: each
// < is a column that is aligned left, each > one that is aligned right, and all
// else is copied. No line ends in a space.
func Aligned(layout string, rows [][]string) string {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	var text []byte
	for _, row := range rows {
		column := 0
		for _, mark := range layout {
			if mark != '<' && mark != '>' {
				text = utf8.AppendRune(text, mark)
				continue
			}
			width := widths[column]
			if mark == '<' {
				width = -width
			}
			text = fmt.Appendf(text, "%*s", width, row[column])
			column++
		}
		text = append(bytes.TrimRight(text, " "), '\n')
	}
	return string(text)
}

// Markdown returns a table with names in its first column and figures in the others.
func Markdown(rows [][]string) string {
	var b strings.Builder
	for i, row := range rows {
		b.WriteString("| " + strings.Join(row, " | ") + " |\n")
		if i == 0 {
			b.WriteString("|---|" + strings.Repeat("--:|", len(row)-1) + "\n")
		}
	}
	return b.String()
}

// Heading returns one of the program's own phrases with a capital at its start.
func Heading(phrase string) string { return strings.ToUpper(phrase[:1]) + phrase[1:] }
