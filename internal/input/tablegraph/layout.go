// Package tablegraph reads the graphs that are bare tables: edge tables,
// matrices, adjacency lists and SIF.
package tablegraph

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/formats"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
)

// Formats are the values of -format that mean a table.
var Formats = []string{"edges", "csv", "adjacency", "matrix", "sif", "xlsx"}

// edgeListComment matches what KONECT and SNAP put above their edge lists.
var edgeListComment = regexp.MustCompile(`(?im)^(?:%\s*(sym|asym|bip)\b|#\s*(directed|undirected) graph|#\s*FromNodeId)`)

// Read reads the formats that are bare rows of names or numbers, and tells them
// apart if format is empty. It returns the format that it read.
func Read(b *network.Builder, src network.Source, format string) (string, error) {
	src.Options.Format = format
	format, err := readGraph(b, src)
	if unsure := (*doubt)(nil); errors.As(err, &unsure) {
		unsure.preview(src)
	}
	return format, err
}

func readGraph(b *network.Builder, src network.Source) (string, error) {
	notes := slices.Clip(b.Notes)
	format, err := readTable(b, src, true)
	if err != nil {
		t := table.Open(src.Text, src.Options)
		if err := checkSections(&t); err != nil && src.Options.Format+src.Options.Columns == "" {
			return "", err
		}
		if sections := splitTables(&t, src.Text); len(sections) > 1 {
			b.Reset(notes)
			format, err = readSections(b, src, &t, sections)
		} else if errors.Is(err, errSecondTable) {
			b.Reset(notes)
			format, err = readTable(b, src, false)
		}
	}
	if err != nil || format == "matrix" || format == "metis" {
		return format, err
	}
	return format, settleIDs(b, src.Options, src.Text)
}

// readTable reads a text as one table. If wary, it returns errSecondTable where another may start.
func readTable(b *network.Builder, src network.Source, wary bool) (string, error) {
	o, format := src.Options, src.Options.Format
	if format == "" && o.Delimiter == "" || format == "adjacency" {
		if start, ok := colonListStart(src.Text); ok {
			return "adjacency", readColonList(b, src, start)
		}
	}
	t := table.Open(src.Text, o)
	if (format == "" || format == "adjacency") && networkXList.MatchString(src.Head()) {
		return "adjacency", readNetworkXList(b, &t, format != "")
	}
	if len(t.Sample) == 0 {
		if s := t.Rows(); !s.Next() && s.Err != nil {
			return "", s.Err
		}
		return "", errors.New("the file holds only comments or empty rows; if names start with # or %, give -comments no")
	}
	if wary && (sampleMayHoldTables(&t) || format == "" && checkSections(&t) != nil) {
		return "", errSecondTable
	}
	where, err := parseWhere(o.Where)
	if err != nil {
		return "", err
	}
	e := edgeTable{Table: &t, Builder: b, options: o, where: where, wary: wary, endsAreFirst: format == "edges", columns: [2]int{0, 1}, rowsAreEdges: format != "" || o.Columns != "", fileBytes: len(src.Text)}
	if m := edgeListComment.FindStringSubmatch(strings.ToLower(src.Head()[:min(len(src.Head()), len(src.Text)-len(textAfterFirstRow(&t)))])); m != nil {
		e.endsAreFirst = true
		e.rowsAreEdges, e.options.Bipartite, b.Directed = true, o.Bipartite || m[1] == "bip", m[1] == "asym" || m[2] == "directed"
	}
	if format == "" || format == "edges" || format == "csv" {
		if named, err := e.takeNamedHeader(src); named || err != nil {
			return e.format(), firstError(err, e.read)
		}
	}
	if o.Header != "no" {
		titles := t.TitleRows()
		t.DropTitle(titles, &b.Notes)
		if below, metis := src.Skipping(t.Start.LinesRead), formats.Named("metis"); titles > 0 && format == "" && metis.Detect(below) {
			return metis.Name, metis.Read(b, below)
		}
	}
	t.Unindent()
	if !e.rowsAreEdges || format == "matrix" {
		if m, err := matrixLayout(&t, o, format == "matrix"); m != nil || err != nil {
			if err == nil && format == "" && !o.Bipartite {
				err = m.checkEdgeTable()
			}
			return "matrix", firstError(err, func() error { return m.read(b) })
		}
	}
	switch {
	case format == "adjacency" && (o.Header == "yes" || o.Header == "" && headsLists(&t)):
		e.noteHeader(t.Sample[0])
		e.useHeader(0)
		return format, e.readHeadedLists()
	case format != "sif" && format != "adjacency":
		err = e.takeHeader()
	case o.Header == "yes":
		t.Drop(1)
	}
	if err == nil && e.header == nil && len(t.Sample) > 0 && format != "sif" && format != "adjacency" {
		format, err = e.headerlessFormat(src)
	}
	switch {
	case err != nil:
		return "", err
	case format == "sif":
		return format, readSIF(b, &t)
	case format == "adjacency":
		return format, readAdjacency(b, &t, e.declared)
	}
	return e.format(), e.read()
}

func firstError(err error, then func() error) error {
	if err != nil {
		return err
	}
	return then()
}

func textAfterFirstRow(t *table.Table) string {
	s := t.Rows()
	s.Next()
	return s.Rest
}

// headerlessFormat judges by the values what rows without a header are.
func (e *edgeTable) headerlessFormat(src network.Source) (format string, err error) {
	if !e.rowsAreEdges {
		if format, err = listFormat(e.Table, src); format == "adjacency" {
			return format, nil
		}
		if spaced := checkSpacedNames(e.Table); spaced != nil {
			return "", spaced
		}
	}
	unsure := (*doubt)(nil)
	switch {
	case format == "sif" && src.Extension != ".sif":
		if err := checkSIF(e.Table); err != nil {
			return "", cmp.Or(e.checkGuessedEnds(), err)
		}
		return format, nil
	case format == "sif", e.endsAreFirst, e.options.Columns != "", err != nil && !errors.As(err, &unsure):
		return format, err
	case err != nil && slices.ContainsFunc(e.Sample, func(r table.Row) bool { return r.Width != e.Sample[0].Width }):
		return "", err
	}
	return format, cmp.Or(e.checkGuessedEnds(), err)
}

// listFormat tells edge lists, adjacency lists and SIF apart, when no header helps.
func listFormat(t *table.Table, src network.Source) (string, error) {
	rows := t.Sample
	width := table.Widest(rows)
	odd := slices.IndexFunc(rows, func(r table.Row) bool { return len(r.Cells) != len(rows[0].Cells) })
	switch {
	case width == 1 && src.Extension == ".sif":
		return "sif", nil
	case src.Extension == ".adjlist":
		return "adjacency", nil
	case width == 1:
		return "", parse.ErrorAt(rows[0].Line, "%s is one name, and an edge needs two; if a character separates them, give it with -delimiter", parse.Quote(rows[0].Raw))
	}
	switch sif, unclear := isSIF(t, src.Extension == ".sif"); {
	case sif:
		return "sif", nil
	case isAdjacency(t, odd >= 0):
		return "adjacency", nil
	case unclear != nil:
		return "", unclear
	}
	if odd < 0 || width == 2 || slices.ContainsFunc(rows, func(r table.Row) bool { return r.Width != len(r.Cells) }) {
		return "edges", nil
	}
	// Rows of different lengths are an edge list only if what some of them add cannot be names.
	numbered := table.NumericColumn(rows, 0) && table.NumericColumn(rows, 1)
	mayBeName := func(cell string) bool {
		_, whole := parse.WholeNumber(cell)
		return numbered && whole || !numbered && !parse.IsNumber(cell)
	}
	optional := !slices.ContainsFunc(rows, func(r table.Row) bool { return mayBeName(r.Cell(2)) && len(r.Cells) > 2 })
	if optional || numbered && width <= 4 && !headsDiffer(t) {
		return "edges", nil
	}
	cause := fmt.Sprintf("this row has %s and line %d has %d", parse.Counted(len(rows[odd].Cells), "value"), rows[0].Line, len(rows[0].Cells))
	choices := []network.Options{{Format: "edges"}, {Format: "adjacency"}}
	if !table.Overlap(rows, 0, 1) {
		choices = append(choices, network.Options{Format: "sif"})
	}
	if numbered {
		return "", doubtAt(rows[odd].Line, cause+", so the rows may be edges, lists of neighbours, or METIS with wrong counts", choices...)
	}
	return "", doubtAt(rows[odd].Line, cause+"; names that hold "+delimiterName(t)+" need quotes, and no flag mends them. Otherwise the rows are edges or lists", choices...)
}

func delimiterName(t *table.Table) string {
	if t.Spaced() {
		return "spaces"
	}
	return "the delimiter"
}
