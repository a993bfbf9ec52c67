package nodedata

import (
	"encoding/json"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/input/formats"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
)

// ReadNodes returns the nodes that a file lists, each once, in the file's order.
func ReadNodes(n *network.Network, path string, stdin io.Reader) (nodes []evaluator.Node, err error) {
	d := newMatcher(n)
	err = d.readList(path, stdin, func(text, delimiter string) error {
		entries, byLabel, err := d.listed(text, delimiter)
		if err == nil {
			nodes, err = d.distinct(entries, byLabel)
		}
		return err
	}, func(s table.Sheet) bool { return table.HasWord(s.Name, "protect protected removed remove") })
	return nodes, err
}

func (d *matcher) distinct(entries []entry, byLabel bool) ([]evaluator.Node, error) {
	nodes, err := d.resolve(entries, byLabel)
	if err != nil {
		return nil, err
	}
	seen := evaluator.NewSet(d.Graph.Nodes())
	nodes = slices.DeleteFunc(nodes, func(v evaluator.Node) bool {
		defer seen.Add(v)
		return seen.Has(v)
	})
	if len(nodes) == 0 {
		d.notes.Add("lists no nodes")
	}
	if repeats := len(entries) - len(nodes); repeats > 0 {
		d.notes.Add("ignored %s", parse.Counted(repeats, "repeated name"))
	}
	return nodes, nil
}

// listed returns the names in a list, and whether its header calls them labels.
func (d *matcher) listed(text, delimiter string) (entries []entry, byLabel bool, err error) {
	// A whole line comes first, since a name may hold any delimiter.
	known := 0
	for number, line := range parse.Lines(text) {
		if !d.knows(line) {
			if line = soleCell(line); line == "" || line[0] == '#' && !d.knows(line) {
				continue
			}
		}
		if d.knows(line) {
			known++
		}
		entries = append(entries, entry{line: number, name: line})
	}
	if known == len(entries) {
		return entries, false, nil
	}
	// Much of what Python prints starts as JSON does.
	if items, ok, err := pythonItems(text); ok && !slices.ContainsFunc(items, func(e entry) bool { return e.cost != "" }) && !json.Valid([]byte(text)) {
		return items, false, err
	}
	switch {
	case formats.IsJSON(network.Source{Text: text}):
		entries = nil
		err = formats.EachJSONName(text, func(line int, name string) { entries = append(entries, entry{line: line, name: name}) })
		return entries, false, err
	case pickSummary.MatchString(text[:min(len(text), 1000)]):
		return d.listedByPick(text), false, nil
	}
	t := d.openList(text, delimiter)
	at := slices.IndexFunc(t.Sample[:min(table.HeadRows, len(t.Sample))], d.isListHeader)
	if at > 0 && slices.ContainsFunc(t.Sample[:at], func(r table.Row) bool { return d.knows(strings.TrimSpace(r.Raw)) }) {
		at = -1
	}
	var header table.Row
	if at >= 0 {
		header = t.Sample[at]
		t.DropTitle(at, &d.notes)
		t.Drop(1)
	}
	if 2*known >= len(entries)-at-1 && header.Width < 2 && known > 0 {
		entries = slices.DeleteFunc(entries, func(e entry) bool { return e.line <= header.Line })
		return entries, headsLabels(header.Cell(0)), nil
	}
	return d.listedInTable(t, header)
}

// soleCell removes what a spreadsheet puts around a row's only value.
func soleCell(line string) string {
	s := table.Scanner{Rest: strings.TrimRight(line, ",; \t"), Delimiter: ',', Comments: table.NoComments}
	if s.Next() && len(s.Cells) == 1 {
		return s.Cells[0]
	}
	return strings.TrimRight(line, ",; \t")
}

func (d *matcher) isListHeader(r table.Row) bool {
	if r.Cell(0) == "" && len(r.Cells) == 2 && parse.IsOneOf(r.Cells[1], "0 x") { // a vector from pandas or R
		return true
	}
	return slices.ContainsFunc(r.Cells, func(name string) bool { return headingRank(name) >= 0 && !d.knows(name) }) &&
		!slices.ContainsFunc(r.Cells, parse.IsNumber)
}

func (d *matcher) listedInTable(t table.Table, header table.Row) (entries []entry, byLabel bool, err error) {
	column, err := d.nodeColumn(header, t.Sample, -1)
	if err != nil {
		return nil, false, err
	}
	s := t.Rows()
	for s.Next() {
		switch {
		case header.Cells == nil && len(t.Sample) == 1: // all on one line
			for _, cell := range s.Cells {
				if cell != "" {
					entries = append(entries, entry{line: s.Line, name: cell})
				}
			}
		case table.IsTotal(s.Cells[0]) && !d.knows(s.Cells[0]):
			d.notes.Add("skipped line %d as a footer: %s", s.Line, parse.Quote(s.Raw))
		case header.Width < 2 && table.CountIf(s.Cells, d.knows) > 1 && !d.isIDAndLabel(s.Row):
			return nil, false, parse.ErrorAt(s.Line, "%s names several nodes; give one a line, or head the column of nodes \"node\"", parse.Quote(s.Raw))
		case header.Width < 2 && t.Spaced() && !d.isIDAndLabel(s.Row) && (!d.knows(s.Cells[0]) || !(table.Row{Cells: s.Cells[1:]}).Numeric()):
			entries = append(entries, entry{line: s.Line, name: strings.TrimSpace(s.Raw)})
		case s.Cell(column) != "" && !slices.Equal(s.Cells, header.Cells):
			entries = append(entries, entry{line: s.Line, name: s.Cell(column)})
		}
	}
	return entries, headsLabels(header.Cell(column)), s.Err
}

func (d *matcher) isIDAndLabel(r table.Row) bool {
	v, isID := d.ids.find(r.Cell(0))
	if !isID || v == network.Ambiguous {
		return false
	}
	label := network.Canonical(d.Label(v))
	return label == r.Cell(1) || label == strings.Join(r.Cells[1:], " ")
}

var (
	pickSummary = regexp.MustCompile(`(?m)^ *Cost +\S+\n *(?:Nodes|Links) removed +[\d,]+ of [\d,]+$`)
	pickRanking = regexp.MustCompile(`^\d+ +[\d,]+ +\S+ +[\d,]+ +(.+)$`)
)

// listedByPick reads the pick command's text, whose rows end in "id" or "label (id)".
func (d *matcher) listedByPick(text string) (entries []entry) {
	for number, line := range parse.Lines(text) {
		m := pickRanking.FindStringSubmatch(line)
		if m == nil {
			continue
		}
		entries = append(entries, entry{line: number, name: d.withoutLabel(m[1])})
	}
	return entries
}

// withoutLabel returns the id in a node's "label (id)", and any other name as it is.
func (d *matcher) withoutLabel(name string) string {
	for at := range min(len(name), network.MaxNameBytes) {
		if id, ok := strings.CutPrefix(name[at:], " ("); ok {
			id = strings.TrimSuffix(id, ")")
			if v, known := d.ids.find(id); known && v != network.Ambiguous && d.Label(v) != d.Graph.ID(v) && escape.Text(d.Label(v)) == name[:at] {
				return id
			}
		}
	}
	return name
}
