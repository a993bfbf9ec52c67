package studyreport

import (
	"encoding/csv"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/texttable"
)

// table is shown rounded, and written as CSV with every digit.
type table struct {
	Name        string // of its files
	Title, Note string
	Header      []string
	Rows        [][]entry
	keys        int        // the first columns, which say what a row is about
	records     [][]string // the CSV file, header first
}

// entry is a cell of a table.
type entry struct {
	Text string
	Best bool
}

func entries(texts ...string) []entry {
	row := make([]entry, len(texts))
	for i, text := range texts {
		row[i].Text = text
	}
	return row
}

// exact returns a number for a CSV file, in which a missing one is empty.
func exact(x float64) string {
	if math.IsNaN(x) {
		return ""
	}
	return strconv.FormatFloat(x, 'g', -1, 64)
}

func writeCSV(w io.Writer, records [][]string) error { return csv.NewWriter(w).WriteAll(records) }

func (t *table) writeCSV(w io.Writer) error { return writeCSV(w, t.records) }

// cells returns the header and the rows as text, with a format for the best entries.
func (t *table) cells(markup *strings.Replacer, bold string) [][]string {
	var rows [][]string
	for _, row := range append([][]entry{entries(t.Header...)}, t.Rows...) {
		texts := make([]string, len(row))
		for i, e := range row {
			if texts[i] = markup.Replace(escape.Text(e.Text)); e.Best {
				texts[i] = fmt.Sprintf(bold, texts[i])
			}
		}
		rows = append(rows, texts)
	}
	return rows
}

var markdown = strings.NewReplacer(`\`, `\\`, "|", `\|`, "*", `\*`, "_", `\_`, "`", "\\`", "[", `\[`, "]", `\]`,
	"<", "&lt;", ">", "&gt;", "&", "&amp;", "~", `\~`, "$", `\$`)

func (t *table) writeMarkdown(w io.Writer) error {
	_, err := fmt.Fprintf(w, "## %s\n\n%s\n\n%s", markdown.Replace(escape.Text(t.Title)), markdown.Replace(escape.Text(t.Note)),
		texttable.Markdown(t.cells(markdown, "**%s**")))
	return err
}
