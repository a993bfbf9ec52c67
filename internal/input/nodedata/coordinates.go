package nodedata

import (
	"cmp"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
)

var errNoPlaces = errors.New("the table holds no coordinates; its rows should be node,x,y or, under that header, node,lat,lon")

// axisHeadings are the words in the names of the columns of x and y, the surest first.
var axisHeadings = []struct {
	x, y   string
	system network.System
}{
	{"lon lng long longitude longitud länge längengrad", "lat latitude latitud breite breitengrad", network.Geographic},
	{"x xcoord easting", "y ycoord northing", network.Plane},
}

// placeColumns says where a table of coordinates has what.
type placeColumns struct {
	header table.Row // empty if there is none
	node   int
	axes   [2]int // x and y
	system network.System
}

// ReadCoordinates returns the positions in a table of node,x,y or node,lat,lon. Notes
// count the nodes that it does not place, and its rows for nodes that the graph lacks.
func ReadCoordinates(n *network.Network, path string, stdin io.Reader) (c *network.Coordinates, err error) {
	d := newMatcher(n)
	err = d.readList(path, stdin, func(text, delimiter string) error {
		t := d.openList(text, delimiter)
		columns, err := d.takePlaceHeader(&t, text)
		if err == nil {
			c, err = d.places(t, columns)
		}
		return err
	}, func(s table.Sheet) bool {
		rows := s.Table().Sample
		return slices.ContainsFunc(rows[:min(table.HeadRows, len(rows))], func(r table.Row) bool { _, ok := axisColumns(r); return ok })
	})
	return c, err
}

// axisColumns finds the columns that a header calls x and y, or longitude and latitude.
func axisColumns(header table.Row) (placeColumns, bool) {
	for _, names := range axisHeadings {
		for _, test := range []func(name, vocabulary string) bool{table.IsCalled, table.HasWord} {
			x := slices.IndexFunc(header.Cells, func(name string) bool { return test(name, names.x) })
			y := slices.IndexFunc(header.Cells, func(name string) bool { return test(name, names.y) })
			if x >= 0 && y >= 0 && x != y {
				return placeColumns{header: header, axes: [2]int{x, y}, system: names.system}, true
			}
		}
	}
	return placeColumns{}, false
}

// takePlaceHeader removes the header and what is above it, and returns the columns.
func (d *matcher) takePlaceHeader(t *table.Table, text string) (placeColumns, error) {
	// A title may speak of x and y too, so the last header before the data counts.
	at, top := -1, t.Sample[:min(table.HeadRows, len(t.Sample))]
	data := slices.IndexFunc(top, func(r table.Row) bool {
		return table.CountIf(r.Cells, func(cell string) bool { _, ok := coordinate(cell); return ok }) >= 2 && r.Filled() >= 3 &&
			(!t.Spaced() || slices.ContainsFunc(r.Cells, d.knows)) && !slices.Equal(r.Cells, []string{"", "0", "1"})
	})
	if data < 0 {
		data = len(top)
	}
	var columns placeColumns
	for i, r := range top[:data] {
		if t.NamesRowsAfter(i) || i+1 < len(top) && !slices.ContainsFunc(r.Cells, func(name string) bool { return headingRank(name) >= 0 }) && r.Width == 2 && top[i+1].Width == 3 {
			r.Cells, r.Width = slices.Insert(slices.Clone(r.Cells), 0, ""), r.Width+1
		}
		if found, ok := axisColumns(r); ok {
			at, columns = i, found
		}
	}
	if at >= 0 {
		t.DropTitle(at, &d.notes)
		t.Drop(1)
		return d.withNodeColumn(columns, t.Sample)
	}
	for _, comment := range t.CommentedHeaders(text) {
		if found, ok := axisColumns(comment); ok {
			return d.withNodeColumn(found, t.Sample)
		}
	}
	if data == len(top) {
		return columns, cmp.Or(scanError(t), errNoPlaces)
	}
	if first := top[data]; len(first.Cells) != 3 {
		return columns, parse.ErrorAt(first.Line, "%s is not a node and two coordinates; head the columns node,x,y or node,lat,lon", parse.Quote(first.Raw))
	}
	// A row that names a node is data, however bad its coordinates are.
	if named := slices.IndexFunc(top[:data], func(r table.Row) bool { return r.Width == 3 && d.knows(r.Cell(0)) }); named >= 0 {
		data = named
	}
	t.DropTitle(data, &d.notes)
	d.notes.Add("read the columns as node,x,y on a plane; for degrees, head them node,lat,lon or node,lon,lat")
	return placeColumns{axes: [2]int{1, 2}}, nil
}

func scanError(t *table.Table) error {
	s := t.Rows()
	for range len(t.Sample) + 1 {
		s.Next()
	}
	return s.Err
}

// withNodeColumn chooses the column of nodes among those that hold no coordinates.
func (d *matcher) withNodeColumn(c placeColumns, rows []table.Row) (placeColumns, error) {
	var others []int
	for i := range min(table.MaxColumns, max(len(c.header.Cells), table.Widest(rows))) {
		if !slices.Contains(c.axes[:], i) {
			others = append(others, i)
		}
	}
	if others == nil {
		return c, parse.ErrorAt(c.header.Line, "the table has no column of nodes; head the columns node,x,y or node,lat,lon")
	}
	narrow := func(r table.Row) table.Row {
		cells := make([]string, len(others))
		for k, i := range others {
			cells[k] = r.Cell(i)
		}
		r.Cells = cells
		return r
	}
	narrowed := make([]table.Row, len(rows))
	for i, r := range rows {
		narrowed[i] = narrow(r)
	}
	column, err := d.nodeColumn(narrow(c.header), narrowed, -1)
	c.node = others[column]
	return c, err
}

// coordinate reads a number with either decimal mark, and perhaps a typographic minus or a degree sign.
func coordinate(cell string) (float64, bool) {
	return parse.Number(strings.Replace(strings.TrimSpace(strings.TrimSuffix(cell, "°")), "−", "-", 1))
}

// position reads a row's coordinates. Both may be missing, but not one.
func (c placeColumns) position(r table.Row) (network.Point, error) {
	cells := [2]string{r.Cell(c.axes[0]), r.Cell(c.axes[1])}
	if parse.IsMissing(cells[0]) && parse.IsMissing(cells[1]) {
		return network.Nowhere, nil
	}
	names := [2]string{"x", "y"}
	if c.system == network.Geographic {
		names = [2]string{"longitude", "latitude"}
	}
	var values [2]float64
	for axis, cell := range cells {
		var ok bool
		if values[axis], ok = coordinate(cell); !ok {
			return network.Nowhere, parse.ErrorAt(r.Line, "the %s %s of node %s is not a decimal number, such as -12.5",
				names[axis], parse.Quote(cell), parse.Quote(r.Cell(c.node)))
		}
	}
	at := network.Point{X: values[0], Y: values[1]}
	if c.system == network.Geographic && !at.OnEarth() {
		return at, parse.ErrorAt(r.Line, "node %s has the latitude %s and the longitude %s, which is no place on Earth; "+
			"are the columns swapped? If they are not degrees, head them x and y", parse.Quote(r.Cell(c.node)), cells[1], cells[0])
	}
	return at, nil
}

// placedRows returns the rows that name a node of the graph, and their positions.
func (d *matcher) placedRows(t table.Table, c placeColumns) (entries []entry, points []network.Point, err error) {
	var strangers int
	var stranger entry
	s := t.Rows()
	for s.Next() {
		e := entry{line: s.Line, name: s.Cell(c.node)}
		known := d.knows(e.name)
		switch {
		case slices.Equal(s.Cells, c.header.Cells):
			continue
		case !known && (table.IsTotal(e.name) || table.IsTotal(s.Cells[0]) || s.AtEnd() && s.Filled() == 1):
			d.notes.Add("skipped line %d as a footer: %s", s.Line, parse.Quote(s.Raw))
			continue
		case len(s.Cells) > max(3, c.header.Width):
			return nil, nil, e.errorf("%s has too many values; quote names and numbers that hold the delimiter", parse.Quote(s.Raw))
		case e.name == "" && entries == nil && !slices.ContainsFunc(s.Cells, parse.IsNumber):
			d.notes.Add("skipped line %d as a row of units: %s", s.Line, parse.Quote(s.Raw))
			continue
		case e.name == "":
			return nil, nil, e.errorf("the row names no node")
		}
		at, err := c.position(s.Row)
		if err != nil {
			return nil, nil, err
		}
		if known {
			entries, points = append(entries, e), append(points, at)
		} else if strangers++; strangers == 1 {
			stranger = e
		}
	}
	switch {
	case s.Err != nil:
		return nil, nil, s.Err
	case entries == nil && strangers > 0:
		return nil, nil, stranger.errorf("no row names a node of the graph; it has no node %s%s", parse.Quote(stranger.name), d.hint(stranger.name))
	case strangers > 0:
		d.notes.Add("ignored %s for nodes that the graph lacks, such as %s on line %d", parse.Counted(strangers, "row"), parse.Quote(stranger.name), stranger.line)
	}
	return entries, points, nil
}

func (d *matcher) places(t table.Table, c placeColumns) (*network.Coordinates, error) {
	entries, points, err := d.placedRows(t, c)
	if err != nil {
		return nil, err
	}
	nodes, err := d.resolve(entries, headsLabels(c.header.Cell(c.node)))
	if err != nil {
		return nil, err
	}
	n := d.Graph.Nodes()
	byNode, lines, placed := slices.Repeat([]network.Point{network.Nowhere}, n), make([]int, n), 0
	for i, v := range nodes {
		switch {
		case !points[i].Known() || points[i] == byNode[v]:
		case lines[v] > 0:
			return nil, entries[i].errorf("node %s already has another position on line %d", d.describe(v), lines[v])
		default:
			byNode[v], lines[v] = points[i], entries[i].line
			placed++
		}
	}
	if placed == 0 {
		return nil, errNoPlaces
	}
	if placed < n {
		d.notes.Add("found no coordinates for %d of the %d nodes, such as %s", n-placed, n, d.describe(evaluator.Node(slices.Index(lines, 0))))
	}
	return &network.Coordinates{System: c.system, Points: byNode}, nil
}
