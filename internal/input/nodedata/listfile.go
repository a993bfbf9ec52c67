package nodedata

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/detect"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
	"github.com/cndp-actors/cndp-actors/internal/input/textfile"
)

// bytesPerEntry is about what a line takes while the list of entries grows.
const bytesPerEntry = 200

// readList runs read on the text of a cost table or a node list, or on the
// sheet of a workbook that passes the tests, and names the file in notes and errors.
func (d *matcher) readList(path string, stdin io.Reader, read func(text, delimiter string) error, tests ...func(table.Sheet) bool) (err error) {
	if d.Options, err = d.Options.Normalised(); err != nil {
		return err
	}
	file, err := textfile.LoadFile(path, stdin, network.MaxFileBytes)
	if err != nil {
		return parse.InFile(path, err)
	}
	var text, delimiter string
	if table.IsZip(file.Data) {
		text, err = d.listSheet(file, tests)
		delimiter = ","
	} else {
		text, err = detect.Decode(file.Data, d.Options, &d.notes)
	}
	if err = cmp.Or(err, file.Budget.Spend(bytesPerEntry*int64(strings.Count(text, "\n"))), network.Trial(file.Budget).CheckLines(text)); err == nil {
		err = read(text, delimiter)
	}
	for _, note := range d.notes {
		d.Notes = append(d.Notes, parse.DisplayName(path)+": "+note)
	}
	return parse.InFile(path, file.Advise(err))
}

func (d *matcher) listSheet(file textfile.File, tests []func(table.Sheet) bool) (string, error) {
	sheets, err := table.ReadSheets(file.Data, file.Budget)
	if err != nil {
		return "", err
	}
	namesNodes := func(s table.Sheet) bool { return d.rowsNamingNodes(s.Table()) > 0 }
	fits := func(s table.Sheet) bool {
		t := s.Table()
		_, _, hasEnds := t.FindHeader()
		return hasEnds == (d.firstLink != nil)
	}
	chosen, ok := table.ChooseSheet(sheets, &d.notes, append([]func(table.Sheet) bool{namesNodes, fits}, tests...)...)
	if !ok {
		return "", fmt.Errorf("more than one of the sheets %s could be meant; save that one in a file of its own", table.SheetNames(sheets))
	}
	return chosen.Text, nil
}

func (d *matcher) rowsNamingNodes(t table.Table) int {
	return table.CountIf(t.Sample, func(r table.Row) bool { return slices.ContainsFunc(r.Cells, d.knows) })
}

// openList opens a table by the delimiter under which most rows name a node.
func (d *matcher) openList(text, delimiter string) table.Table {
	best := table.Open(text, network.Options{Delimiter: delimiter, Comments: "yes"})
	for name := range d.ids.exact {
		if parse.IsTag(name) {
			best.Start.Comments = table.SpacedComments
			best.Resample()
			break
		}
	}
	for _, other := range []byte("\t;,| ") {
		if t := table.WithDelimiter(best.Start, other); delimiter == "" && d.rowsNamingNodes(t) > 2*d.rowsNamingNodes(best) {
			best = t
		}
	}
	return best
}

func headingRank(name string) int {
	return slices.IndexFunc(table.NodeHeadings, func(words string) bool { return table.IsCalled(name, words) })
}

// nodeColumn picks the column of nodes: by its heading, or else the first in
// which nearly as many cells name nodes as in any. Row numbers name nodes too,
// so a column without a heading comes last.
func (d *matcher) nodeColumn(header table.Row, rows []table.Row, except int) (int, error) {
	width := min(table.MaxColumns, max(len(header.Cells), table.Widest(rows)))
	matches := make([]int, width+1)
	for i := range width {
		for name := range table.ValuesOf(rows, i) {
			if i != except && d.knows(name) {
				matches[i]++
			}
		}
	}
	rank := func(i int) int {
		name := header.Cell(i)
		if r := headingRank(name); r >= 0 {
			return r
		}
		if header.Cells != nil && (name == "" || name == "#" || table.IsCalled(name, "unnamed0 index no nr row rank")) {
			return len(table.NodeHeadings) + 1
		}
		return len(table.NodeHeadings)
	}
	best := -1
	for i := range width {
		if i != except && (2*matches[i] > slices.Max(matches) || slices.Max(matches) == 0 || rank(i) == 0) && (best < 0 || rank(i) < rank(best)) {
			best = i
		}
	}
	for i := range width {
		if best < 0 || rank(best) != 1 || rank(i) != 2 || matches[i] < len(rows) {
			continue
		}
		for _, r := range rows { // a sheet's own ids need not be the graph's
			u, isID := d.ids.find(r.Cell(best))
			if v, isLabel := d.labels.find(r.Cell(i)); isID && isLabel && v != network.Ambiguous && u != v {
				return 0, parse.ErrorAt(r.Line, "the id %s and the name %s are different nodes; head the column that you mean \"node\"", parse.Quote(r.Cell(best)), parse.Quote(r.Cell(i)))
			}
		}
	}
	return max(0, best), nil
}

func headsLabels(name string) bool { return table.IsCalled(name, table.NodeHeadings[2]) }
