// Package tablegraph reads the graphs that are bare tables: edge tables,
// matrices, adjacency lists and SIF.
package tablegraph

import (
	"errors"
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

// Read reads the formats that are bare rows of names or numbers, and tells
// them apart if format is empty. It returns the format that it read.
func Read(b *network.Builder, src network.Source, format string) (string, error) {
	o := src.Options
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
	e := edgeTable{Table: &t, Builder: b, options: o, columns: [2]int{0, 1}, rowsAreEdges: format != "" || o.Columns != "", fileBytes: len(src.Text)}
	if m := edgeListComment.FindStringSubmatch(strings.ToLower(src.Head()[:min(len(src.Head()), len(src.Text)-len(textAfterFirstRow(&t)))])); m != nil {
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
			return "matrix", firstError(err, func() error { return m.read(b) })
		}
	}
	var err error
	if format != "sif" && format != "adjacency" {
		err = e.takeHeader()
	} else if o.Header == "yes" {
		t.Drop(1)
	}
	if err == nil && !e.rowsAreEdges && e.header == nil && len(t.Sample) > 0 {
		format, err = listFormat(&t, src)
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
	return "", parse.ErrorAt(rows[odd].Line, "this row has %s and line %d has %d; quote names that hold the delimiter, or give -format edges (the first two are an edge), adjacency (a node and its neighbours), sif or metis",
		parse.Counted(len(rows[odd].Cells), "value"), rows[0].Line, len(rows[0].Cells))
}
