package studyreport

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
)

// The layout fits the article class at 10 points, whose page is narrower than most. Widths are in points.
const (
	latexPageWidth   = 345
	latexColumnGap   = 6
	latexMaxCell     = 125 // a wider text is broken into lines
	latexFloatLines  = 52  // of rows, so that a page has room for the caption too
	latexBoldWidth   = 1.1 // relative to the estimate for normal type
	latexLongestWord = 70  // before a line may break within it
)

// latexCell is an entry as LaTeX, with an estimate of its size.
type latexCell struct {
	source string
	width  float64
	lines  int
}

func newLaTeXCell(e entry) latexCell {
	var breakable strings.Builder
	var width, word float64
	for _, letter := range latexLetters(e.Text) {
		if word += latexWidth(letter); letter == " " {
			word = 0
		} else if word > latexLongestWord {
			breakable.WriteString(`\hspace{0pt}`)
			word = latexWidth(letter)
		}
		breakable.WriteString(letter)
		width += latexWidth(letter)
	}
	cell := latexCell{source: latexText(e.Text), width: width, lines: 1}
	if width > latexMaxCell {
		cell.source = fmt.Sprintf(`\parbox[t]{%dpt}{\raggedright %s\strut}`, latexMaxCell, &breakable)
		cell.width, cell.lines = latexMaxCell, int(math.Ceil(width/(latexMaxCell-latexLongestWord)))
	}
	if e.Best {
		cell.source, cell.width = `\textbf{`+cell.source+"}", cell.width*latexBoldWidth
	}
	return cell
}

// writeLaTeX writes floats that need no package. A table that is too wide or too
// long for a page is divided, and each part repeats the header and the key columns.
func (t *table) writeLaTeX(w io.Writer) error {
	var rows [][]latexCell
	for _, row := range append([][]entry{entries(t.Header...)}, t.Rows...) {
		cells := make([]latexCell, len(row))
		for i, e := range row {
			cells[i] = newLaTeXCell(e)
		}
		rows = append(rows, cells)
	}
	_, title, numbered := strings.Cut(t.Title, ". ") // LaTeX gives its own number
	if !numbered {
		title = t.Title
	}

	var b strings.Builder
	caption := `\caption{` + latexText(title+". "+t.Note) + "}"
	for _, tabulars := range latexFloats(rows, latexColumnGroups(rows, t.keys)) {
		fmt.Fprintf(&b, "\\begin{table}\n\\centering\\scriptsize\\setlength{\\tabcolsep}{%dpt}\n%s\n%s\\end{table}\n",
			latexColumnGap/2, caption, strings.Join(tabulars, "\\par\\medskip\n"))
		caption = `\addtocounter{table}{-1}\caption{` + latexText(title) + ", continued.}"
	}
	_, err := io.WriteString(w, b.String())
	return err
}

// latexColumnGroups divides the columns into groups that fit the page's width. Each begins with the key columns.
func latexColumnGroups(rows [][]latexCell, keys int) (groups [][]int) {
	var keyColumns []int
	var keyWidth, used float64
	for column := range rows[0] {
		var width float64
		for _, row := range rows {
			width = max(width, row[column].width+latexColumnGap)
		}
		if column < keys {
			keyColumns, keyWidth = append(keyColumns, column), keyWidth+width
			continue
		}
		if groups == nil || used+width > latexPageWidth {
			groups, used = append(groups, slices.Clone(keyColumns)), keyWidth
		}
		groups[len(groups)-1], used = append(groups[len(groups)-1], column), used+width
	}
	if groups == nil {
		return [][]int{keyColumns}
	}
	return groups
}

// latexFloats returns the tabulars of each float. A group of columns is divided only if it fills more than a page.
func latexFloats(rows [][]latexCell, groups [][]int) (floats [][]string) {
	room := 0
	for _, columns := range groups {
		header, headerLines := latexRow(rows[0], columns)
		var body []string
		lines := headerLines + 1 // the rules, and the gap between tabulars
		endTabular := func() {
			if lines > room {
				floats, room = append(floats, nil), latexFloatLines
			}
			tabular := fmt.Sprintf("\\begin{tabular}{l%s}\n\\hline\n%s\\hline\n%s\\hline\n\\end{tabular}\n",
				strings.Repeat("r", len(columns)-1), header, strings.Join(body, ""))
			floats[len(floats)-1], room = append(floats[len(floats)-1], tabular), room-lines
			body, lines = nil, headerLines+1
		}
		for _, row := range rows[1:] {
			source, rowLines := latexRow(row, columns)
			if body != nil && lines+rowLines > latexFloatLines {
				endTabular()
			}
			body, lines = append(body, source), lines+rowLines
		}
		endTabular()
	}
	return floats
}

func latexRow(row []latexCell, columns []int) (source string, lines int) {
	sources := make([]string, len(columns))
	for i, column := range columns {
		sources[i], lines = row[column].source, max(lines, row[column].lines)
	}
	return strings.Join(sources, " & ") + " \\\\\n", lines
}
