package network

import (
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/cli/suggest"
	"github.com/cndp-actors/cndp-actors/internal/input/textfile"
)

// shared stands for the node of a name that several have.
const shared evaluator.Node = -1

func addName(index map[string]evaluator.Node, name string, v evaluator.Node) {
	if other, ok := index[name]; ok && other != v {
		v = shared
	}
	index[name] = v
}

// naming finds nodes by one kind of name: as it is, or else as our own output
// or another program's Unicode spells it.
type naming struct{ exact, respelt map[string]evaluator.Node }

func newNaming(count int, nameOf func(evaluator.Node) string) naming {
	n := naming{make(map[string]evaluator.Node, count), map[string]evaluator.Node{}}
	for v := range evaluator.Node(count) {
		name := nameOf(v)
		addName(n.exact, name, v)
		for _, spelling := range [...]string{escape.Text(name), escape.Cell(name), name} {
			if spelling = canonical(spelling); spelling != name {
				addName(n.respelt, spelling, v)
			}
		}
	}
	delete(n.exact, "")
	delete(n.respelt, "")
	return n
}

func (n naming) find(name string) (evaluator.Node, bool) {
	if v, ok := n.exact[name]; ok {
		return v, true
	}
	name = canonical(name)
	if v, ok := n.exact[name]; ok {
		return v, true
	}
	v, ok := n.respelt[name]
	return v, ok
}

// directory matches the names in a cost table or a node list to the nodes.
type directory struct {
	*Network
	ids, labels naming
	notes       notes
}

func (n *Network) directory() *directory {
	d := &directory{Network: n, ids: newNaming(n.Graph.Nodes(), n.Graph.ID)}
	if n.Labels != nil {
		d.labels = newNaming(n.Graph.Nodes(), n.Label)
	}
	return d
}

func (d *directory) knows(name string) bool {
	_, isID := d.ids.find(name)
	_, isLabel := d.labels.find(name)
	return isID || isLabel
}

// entry is a name in a file, with its cost in a cost table.
type entry struct {
	line       int
	name, cost string
}

func (e entry) errorf(format string, args ...any) error {
	if e.line == 0 {
		return fmt.Errorf(format, args...)
	}
	return errorAt(e.line, format, args...)
}

// resolve reads all the names as ids if it can, and else all as labels, because
// a numeric label may be another node's id. Only then may a list mix the two.
func (d *directory) resolve(entries []entry, preferLabels bool) ([]evaluator.Node, error) {
	all := func(by naming) []evaluator.Node {
		nodes := make([]evaluator.Node, len(entries))
		for i, e := range entries {
			v, ok := by.find(e.name)
			if !ok || v == shared {
				return nil
			}
			nodes[i] = v
		}
		return nodes
	}
	switch byID, byLabel := all(d.ids), all(d.labels); {
	case byLabel != nil && (preferLabels || byID == nil):
		return byLabel, nil
	case byID != nil:
		if byLabel != nil && !slices.Equal(byID, byLabel) {
			d.notes.add(`read the names as ids, though they are also labels of other nodes; a header "label" would mean those`)
		}
		return byID, nil
	}
	nodes := make([]evaluator.Node, len(entries))
	var clash error
	for i, e := range entries {
		v, isID := d.ids.find(e.name)
		labelled, isLabel := d.labels.find(e.name)
		if !isID {
			v = labelled
		}
		switch nodes[i] = v; {
		case !isID && !isLabel:
			return nil, e.errorf("the graph has no node %s%s", quote(e.name), d.hint(e.name))
		case v == shared:
			return nil, e.errorf("several nodes are called %s; give the id of one: %s", quote(e.name), quoteAll(d.idsLabelled(e.name)))
		case isLabel && labelled != v && clash == nil:
			clash = e.errorf("%s is one node's id and another's label; give only ids or only labels", quote(e.name))
		}
	}
	return nodes, clash
}

func (d *directory) idsLabelled(label string) (ids []string) {
	for v := range evaluator.Node(d.Graph.Nodes()) {
		if canonical(d.Label(v)) == canonical(label) {
			ids = append(ids, d.Graph.ID(v))
		}
	}
	return ids
}

// hint names the node that a typing slip or a spreadsheet may have turned into the name.
func (d *directory) hint(name string) string {
	x, numeric := number(name)
	var names []string
	for v := range evaluator.Node(min(d.Graph.Nodes(), 100_000)) {
		if y, ok := number(d.Graph.ID(v)); ok && numeric && x == y {
			return fmt.Sprintf("; it has %s, and ids are text", quote(d.Graph.ID(v)))
		}
		names = append(names, d.Label(v))
	}
	if numeric {
		return ""
	}
	return "; the nearest is " + quote(suggest.Nearest(name, names))
}

// describe names a node in a message.
func (n *Network) describe(v evaluator.Node) string {
	if label := n.Label(v); label != n.Graph.ID(v) {
		return fmt.Sprintf("%s (%s)", quote(n.Graph.ID(v)), quote(label))
	}
	return quote(n.Graph.ID(v))
}

// readList runs read on the text of a cost table or a node list, or on the
// sheet of a workbook that passes the tests, and names the file in notes and errors.
func (d *directory) readList(path string, stdin io.Reader, read func(text, delimiter string) error, tests ...func(sheet) bool) (err error) {
	if d.options, err = d.options.normalised(); err != nil {
		return err
	}
	data, err := textfile.Load(path, stdin, maxFileBytes)
	if err != nil {
		return inFile(path, err)
	}
	var text, delimiter string
	if isZip(data) {
		text, err = d.listSheet(data, tests)
		delimiter = ","
	} else {
		text, err = decode(data, d.options, &d.notes)
	}
	if err = errors.Join(err, checkLineLengths(text)); err == nil {
		err = read(text, delimiter)
	}
	for _, note := range d.notes {
		d.Notes = append(d.Notes, displayName(path)+": "+note)
	}
	return inFile(path, err)
}

func (d *directory) listSheet(data string, tests []func(sheet) bool) (string, error) {
	sheets, err := readSheets(data)
	if err != nil {
		return "", err
	}
	namesNodes := func(s sheet) bool { return d.rowsNamingNodes(s.table()) > 0 }
	holdsNoEdges := func(s sheet) bool { t := s.table(); _, _, named := t.findHeader(); return !named }
	chosen, ok := chooseSheet(sheets, &d.notes, append([]func(sheet) bool{namesNodes, holdsNoEdges}, tests...)...)
	if !ok {
		return "", fmt.Errorf("more than one of the sheets %s could be meant; save that one in a file of its own", sheetNames(sheets))
	}
	return chosen.text, nil
}

func (d *directory) rowsNamingNodes(t table) int {
	return countIf(t.sample, func(r row) bool { return slices.ContainsFunc(r.cells, d.knows) })
}

// openList opens a table by the delimiter under which most rows name a node.
func (d *directory) openList(text, delimiter string) table {
	best := openTable(text, Options{Delimiter: delimiter, Comments: "yes"})
	for name := range d.ids.exact {
		if isTag(name) {
			best.start.comments = spacedComments
			best.resample()
			break
		}
	}
	for _, other := range []byte("\t;,| ") {
		if t := withDelimiter(best.start, other); delimiter == "" && d.rowsNamingNodes(t) > 2*d.rowsNamingNodes(best) {
			best = t
		}
	}
	return best
}

// nodeHeadings are what a column of nodes is called, the surest first.
var nodeHeadings = []string{"node nodes nodeid nodeids vertex vertexid", "id ids", "name names nodename sharedname label labels nodelabel"}

func headingRank(name string) int {
	return slices.IndexFunc(nodeHeadings, func(words string) bool { return isCalled(name, words) })
}

// nodeColumn picks the column of nodes: by its heading, or else the first in
// which nearly as many cells name nodes as in any. Row numbers name nodes too,
// so a column without a heading comes last.
func (d *directory) nodeColumn(header row, rows []row, except int) (int, error) {
	width := min(200, max(len(header.cells), widest(rows)))
	matches := make([]int, width+1)
	for i := range width {
		for name := range valuesOf(rows, i) {
			if i != except && d.knows(name) {
				matches[i]++
			}
		}
	}
	rank := func(i int) int {
		name := header.cell(i)
		if r := headingRank(name); r >= 0 {
			return r
		}
		if header.cells != nil && (name == "" || name == "#" || isCalled(name, "unnamed0 index no nr row rank")) {
			return len(nodeHeadings) + 1
		}
		return len(nodeHeadings)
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
			u, isID := d.ids.find(r.cell(best))
			if v, isLabel := d.labels.find(r.cell(i)); isID && isLabel && v != shared && u != v {
				return 0, errorAt(r.line, "the id %s and the name %s are different nodes; head the column that you mean \"node\"", quote(r.cell(best)), quote(r.cell(i)))
			}
		}
	}
	return max(0, best), nil
}

func headsLabels(name string) bool { return isCalled(name, nodeHeadings[2]) }
