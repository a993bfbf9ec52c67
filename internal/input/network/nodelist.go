package network

import (
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
)

// ReadNodes returns the nodes that a file lists, each once, in the file's order.
func (n *Network) ReadNodes(path string, stdin io.Reader) (nodes []evaluator.Node, err error) {
	d := n.directory()
	err = d.readList(path, stdin, func(text, delimiter string) error {
		entries, byLabel, err := d.listed(text, delimiter)
		if err == nil {
			nodes, err = d.distinct(entries, byLabel)
		}
		return err
	}, func(s sheet) bool { return hasWord(s.name, "protect protected removed remove") })
	return nodes, err
}

func (d *directory) distinct(entries []entry, byLabel bool) ([]evaluator.Node, error) {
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
		d.notes.add("lists no nodes")
	}
	if repeats := len(entries) - len(nodes); repeats > 0 {
		d.notes.add("ignored %s", counted(repeats, "repeated name"))
	}
	return nodes, nil
}

// listed returns the names in a list, and whether its header calls them labels.
func (d *directory) listed(text, delimiter string) (entries []entry, byLabel bool, err error) {
	// A whole line comes first, since a name may hold any delimiter.
	known := 0
	for number, line := range lines(text) {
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
	switch {
	case known == len(entries):
		return entries, false, nil
	case jsonStart.MatchString(text[:min(len(text), 1000)]):
		entries, err = listedInJSON(text)
		return entries, false, err
	case pickSummary.MatchString(text[:min(len(text), 1000)]):
		return d.listedByPick(text), false, nil
	}
	t := d.openList(text, delimiter)
	at := slices.IndexFunc(t.sample[:min(headRows, len(t.sample))], d.isListHeader)
	if at > 0 && slices.ContainsFunc(t.sample[:at], func(r row) bool { return d.knows(strings.TrimSpace(r.raw)) }) {
		at = -1
	}
	var header row
	if at >= 0 {
		header = t.sample[at]
		t.dropTitle(at, &d.notes)
		t.drop(1)
	}
	if 2*known >= len(entries)-at-1 && header.width < 2 && known > 0 {
		entries = slices.DeleteFunc(entries, func(e entry) bool { return e.line <= header.line })
		return entries, headsLabels(header.cell(0)), nil
	}
	return d.listedInTable(t, header)
}

// soleCell removes what a spreadsheet puts around a row's only value.
func soleCell(line string) string {
	s := scanner{rest: strings.TrimRight(line, ",; \t"), delimiter: ',', comments: noComments}
	if s.next() && len(s.cells) == 1 {
		return s.cells[0]
	}
	return strings.TrimRight(line, ",; \t")
}

func (d *directory) isListHeader(r row) bool {
	if r.cell(0) == "" && len(r.cells) == 2 && isOneOf(r.cells[1], "0 x") { // a vector from pandas or R
		return true
	}
	return slices.ContainsFunc(r.cells, func(name string) bool { return headingRank(name) >= 0 && !d.knows(name) }) &&
		!slices.ContainsFunc(r.cells, isNumber)
}

func (d *directory) listedInTable(t table, header row) (entries []entry, byLabel bool, err error) {
	column, err := d.nodeColumn(header, t.sample, -1)
	if err != nil {
		return nil, false, err
	}
	s := t.rows()
	for s.next() {
		switch {
		case header.cells == nil && len(t.sample) == 1: // all on one line
			for _, cell := range s.cells {
				if cell != "" {
					entries = append(entries, entry{line: s.line, name: cell})
				}
			}
		case isTotal(s.cells[0]) && !d.knows(s.cells[0]):
			d.notes.add("skipped line %d as a footer: %s", s.line, quote(s.raw))
		case header.width < 2 && countIf(s.cells, d.knows) > 1 && !d.isIDAndLabel(s.row):
			return nil, false, errorAt(s.line, "%s names several nodes; give one a line, or head the column of nodes \"node\"", quote(s.raw))
		case header.width < 2 && t.spaced() && !d.isIDAndLabel(s.row) && (!d.knows(s.cells[0]) || !(row{cells: s.cells[1:]}).numeric()):
			entries = append(entries, entry{line: s.line, name: strings.TrimSpace(s.raw)})
		case s.cell(column) != "" && !slices.Equal(s.cells, header.cells):
			entries = append(entries, entry{line: s.line, name: s.cell(column)})
		}
	}
	return entries, headsLabels(header.cell(column)), s.err
}

func (d *directory) isIDAndLabel(r row) bool {
	v, isID := d.ids.find(r.cell(0))
	if !isID || v == shared {
		return false
	}
	label := canonical(d.Label(v))
	return label == r.cell(1) || label == strings.Join(r.cells[1:], " ")
}

// listedInJSON reads a list of ids or of objects that have one, alone or under the key "nodes".
func listedInJSON(text string) ([]entry, error) {
	root, err := parseJSON(text)
	if err != nil {
		return nil, err
	}
	if root.kind == object {
		root = root.get("nodes")
	}
	if root.kind != list {
		return nil, errors.New(`this JSON has no list called "nodes"`)
	}
	var entries []entry
	line, at := 1, 0
	for _, e := range root.children {
		line, at = line+strings.Count(text[at:e.at], "\n"), e.at
		if node := e.get("node"); node.scalar() {
			e = node
		}
		entries = append(entries, entry{line: line, name: jsonID(e)})
	}
	return entries, nil
}

var (
	pickSummary = regexp.MustCompile(`(?m)^ *Nodes removed +[\d,]+ of [\d,]+\n *Connected pairs `)
	pickRanking = regexp.MustCompile(`^\d+ +[\d,]+ +\S+ +[\d,]+ +(.+)$`)
)

// listedByPick reads the pick command's text, whose rows end in "id" or "label (id)".
func (d *directory) listedByPick(text string) (entries []entry) {
	for number, line := range lines(text) {
		m := pickRanking.FindStringSubmatch(line)
		if m == nil {
			continue
		}
		name := m[1]
		for at := range min(len(name), maxNameBytes) {
			if id, ok := strings.CutPrefix(name[at:], " ("); ok {
				id = strings.TrimSuffix(id, ")")
				if v, known := d.ids.find(id); known && v != shared && d.Label(v) != d.Graph.ID(v) && escape.Text(d.Label(v)) == name[:at] {
					name = id
					break
				}
			}
		}
		entries = append(entries, entry{line: number, name: name})
	}
	return entries
}
