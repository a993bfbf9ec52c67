package network

import (
	"errors"
	"regexp"
	"slices"
	"strings"
)

// edgeListComment matches what KONECT and SNAP put above their edge lists.
var edgeListComment = regexp.MustCompile(`(?im)^(?:%\s*(sym|asym|bip)\b|#\s*(directed|undirected) graph|#\s*FromNodeId)`)

// readRows reads the formats that are bare rows of names or numbers, and tells
// them apart if format is empty. It returns the format that it read.
func readRows(b *builder, src source, format string) (string, error) {
	o := src.options
	if format == "" && o.Delimiter == "" || format == "adjacency" {
		if start, ok := colonListStart(src.text); ok {
			return "adjacency", readColonList(b, src, start)
		}
	}
	t := openTable(src.text, o)
	if (format == "" || format == "adjacency") && networkXList.MatchString(src.head()) {
		return "adjacency", readNetworkXList(b, &t, format != "")
	}
	if len(t.sample) == 0 {
		if s := t.rows(); !s.next() && s.err != nil {
			return "", s.err
		}
		return "", errors.New("the file holds only comments or empty rows; if names start with # or %, give -comments no")
	}
	e := edgeTable{table: &t, builder: b, options: o, columns: [2]int{0, 1}, sure: format != "" || o.Columns != "", fileBytes: len(src.text)}
	if m := edgeListComment.FindStringSubmatch(strings.ToLower(src.head()[:min(len(src.head()), len(src.text)-len(t.after()))])); m != nil {
		e.sure, e.options.Bipartite, b.directed = true, o.Bipartite || m[1] == "bip", m[1] == "asym" || m[2] == "directed"
	}
	if format == "" || format == "edges" || format == "csv" {
		if named, err := e.takeNamedHeader(src); named || err != nil {
			return e.format(), firstError(err, e.read)
		}
	}
	if o.Header != "no" {
		titles := t.titleRows()
		t.dropTitle(titles, &b.notes)
		if below := src.skipping(t.start.linesRead); titles > 0 && format == "" && isMETIS(below) {
			return "metis", readMETIS(b, below)
		}
	}
	t.unindent()
	if !e.sure || format == "matrix" {
		if m, err := t.matrixLayout(o, format == "matrix"); m != nil || err != nil {
			return "matrix", firstError(err, func() error { return m.read(b) })
		}
	}
	var err error
	if format != "sif" && format != "adjacency" {
		err = e.takeHeader()
	} else if o.Header == "yes" {
		t.drop(1)
	}
	if err == nil && !e.sure && e.header == nil && len(t.sample) > 0 {
		format, err = t.listFormat(src)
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

// after returns the text after the first row.
func (t *table) after() string {
	s := t.rows()
	s.next()
	return s.rest
}

// listFormat tells edge lists, adjacency lists and SIF apart, when no header helps.
func (t *table) listFormat(src source) (string, error) {
	rows := t.sample
	width := widest(rows)
	odd := slices.IndexFunc(rows, func(r row) bool { return len(r.cells) != len(rows[0].cells) })
	switch {
	case width == 1 && src.extension == ".sif":
		return "sif", nil
	case src.extension == ".adjlist":
		return "adjacency", nil
	case width == 1:
		return "", errorAt(rows[0].line, "%s is one name, and an edge needs two; if a character separates them, give it with -delimiter", quote(rows[0].raw))
	}
	switch sif, unclear := t.isSIF(src.extension == ".sif"); {
	case sif:
		return "sif", nil
	case t.isAdjacency(odd >= 0):
		return "adjacency", nil
	case unclear != nil:
		return "", unclear
	}
	if odd < 0 || width == 2 || slices.ContainsFunc(rows, func(r row) bool { return r.width != len(r.cells) }) {
		return "edges", nil
	}
	// Rows of different lengths are an edge list only if what some of them add cannot be names.
	numbered := numericColumn(rows, 0) && numericColumn(rows, 1)
	mayBeName := func(cell string) bool {
		_, whole := wholeNumber(cell)
		return numbered && whole || !numbered && !isNumber(cell)
	}
	optional := !slices.ContainsFunc(rows, func(r row) bool { return mayBeName(r.cell(2)) && len(r.cells) > 2 })
	if optional || numbered && width <= 4 && !t.headsDiffer() {
		return "edges", nil
	}
	return "", errorAt(rows[odd].line, "this row has %s and line %d has %d; quote names that hold the delimiter, or give -format edges (the first two are an edge), adjacency (a node and its neighbours), sif or metis",
		counted(len(rows[odd].cells), "value"), rows[0].line, len(rows[0].cells))
}
