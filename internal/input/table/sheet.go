package table

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

const (
	maxSheetRows    = 1 << 20 // Excel's own limits
	maxSheetColumns = 1 << 14
	// What a workbook spends of its budget, in bytes. The costs of tags and cells
	// stand for the time that they take, so that the budget bounds that too.
	tagCost       = 24
	attributeCost = 64
	cellCost      = 8 // of the empty ones too
	// A text or a list that grows takes up to three times its size while it is copied.
	growthFactor   = 3
	bytesPerString = 16 * growthFactor
)

// sheetWriter turns a worksheet's cells into comma-separated text.
type sheetWriter struct {
	*workbook
	text  strings.Builder
	lines int
	width int      // of the widest row so far; a sheet does not store the empty cells at a row's end
	cells []string // of the current row, up to its last that is filled
	next  int      // the column of a cell that does not give its own
}

func (s *sheetWriter) add(e element) error {
	switch e.name {
	case "c":
		return s.addCell(e)
	case "row":
		return s.endRow(e)
	}
	return nil
}

func (s *sheetWriter) addCell(e element) error {
	column, place := s.next, e.attr("r")
	if place != "" {
		column = -1
		for _, letter := range strings.ToUpper(place) {
			if letter >= 'A' && letter <= 'Z' && column < maxSheetColumns {
				column = 26*(column+1) + int(letter-'A')
			}
		}
	}
	if s.next = column + 1; column < 0 || column >= maxSheetColumns {
		return fmt.Errorf("no cell can be at %s", parse.Quote(place))
	}
	cell := csvCell(e.text)
	if e.attr("t") == "s" && cell != "" {
		n, ok := parse.WholeNumber(strings.TrimSpace(e.text))
		if !ok || n >= len(s.strings) {
			return fmt.Errorf("the text of the cell %s is missing", parse.Quote(place))
		}
		cell = s.strings[n]
	}
	if cell == "" {
		return nil
	}
	if gap := column + 1 - len(s.cells); gap > 0 {
		s.cells = append(s.cells, make([]string, gap)...)
	}
	s.cells[column] = cell
	return nil
}

func (s *sheetWriter) endRow(e element) error {
	line, numbered := parse.WholeNumber(e.attr("r"))
	if !numbered || line <= s.lines {
		line = s.lines + 1
	}
	if line > maxSheetRows {
		return fmt.Errorf("no row can have the number %d", line)
	}
	s.width = max(s.width, len(s.cells))
	size := line - s.lines
	if len(s.cells) > 0 {
		size += s.width
	}
	for _, cell := range s.cells {
		size += len(cell)
	}
	if err := s.budget.Spend(int64(growthFactor*size + cellCost*min(size, s.width))); err != nil {
		return err
	}
	if s.text.Len()+size > network.MaxWorkbookBytes {
		return errTooLarge
	}
	s.text.Grow(size)
	s.text.WriteString(strings.Repeat("\n", line-s.lines-1))
	if len(s.cells) > 0 {
		s.text.WriteString(strings.Join(s.cells, ","))
		s.text.WriteString(strings.Repeat(",", s.width-len(s.cells)))
	}
	s.text.WriteByte('\n')
	s.lines, s.cells, s.next = line, s.cells[:0], 0
	return nil
}

var (
	escapedRune = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`) // how a workbook spells what XML cannot hold
	lineEnds    = strings.NewReplacer("\r\n", " ", "\n", " ", "\r", " ")
)

// csvCell returns a cell's text on one line, and in quotes if it needs them.
func csvCell(text string) string {
	if strings.Contains(text, "_x") {
		text = escapedRune.ReplaceAllStringFunc(text, func(escape string) string {
			r, _ := strconv.ParseInt(escape[2:6], 16, 32)
			return string(rune(r))
		})
	}
	if strings.ContainsAny(text, "\r\n") {
		text = lineEnds.Replace(text)
	}
	if strings.ContainsAny(text, `,"`) {
		return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	return text
}
