package nodedata

import (
	"fmt"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/cli/suggest"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// nameIndex finds nodes by one kind of name: as it is, or else as our own output
// or another program's Unicode spells it.
type nameIndex struct {
	exact, respelt map[string]evaluator.Node
	numerals       bool // every spelling of a number finds it
}

func newNameIndex(count int, nameOf func(evaluator.Node) string) nameIndex {
	n := nameIndex{exact: make(map[string]evaluator.Node, count), respelt: map[string]evaluator.Node{}}
	for v := range evaluator.Node(count) {
		name := nameOf(v)
		network.AddName(n.exact, name, v)
		for _, spelling := range [...]string{escape.Text(name), escape.Cell(name), name} {
			if spelling = network.Canonical(spelling); spelling != name {
				network.AddName(n.respelt, spelling, v)
			}
		}
	}
	delete(n.exact, "")
	delete(n.respelt, "")
	return n
}

func (n nameIndex) find(name string) (evaluator.Node, bool) {
	if v, ok := n.exact[name]; ok {
		return v, true
	}
	if name = network.Canonical(name); n.numerals {
		name = parse.Numeral(name)
	}
	if v, ok := n.exact[name]; ok {
		return v, true
	}
	v, ok := n.respelt[name]
	return v, ok
}

// matcher matches the names in a cost table or a node list to the nodes.
type matcher struct {
	*network.Network
	ids, labels nameIndex
	links       []evaluator.Edge // the graph's; nil unless the file names links
	firstLink   []evaluator.Node // by node, where the links to its higher neighbours start
	notes       network.Notes
}

func newMatcher(n *network.Network) *matcher {
	d := &matcher{Network: n, ids: newNameIndex(n.Graph.Nodes(), n.Graph.ID)}
	if options, _ := n.Options.Normalised(); options.IDs == "numbers" {
		d.ids.numerals = true
		for v := range evaluator.Node(n.Graph.Nodes()) { // a format that declares its nodes keeps their spelling
			if id := n.Graph.ID(v); parse.Numeral(id) != id {
				network.AddName(d.ids.respelt, parse.Numeral(id), v)
			}
		}
	}
	if n.Labels != nil {
		d.labels = newNameIndex(n.Graph.Nodes(), n.Label)
	}
	return d
}

func (d *matcher) knows(name string) bool {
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
	return parse.ErrorAt(e.line, format, args...)
}

// resolve reads all the names as ids if it can, and else all as labels, because
// a numeric label may be another node's id. Only then may a list mix the two.
func (d *matcher) resolve(entries []entry, preferLabels bool) ([]evaluator.Node, error) {
	all := func(by nameIndex) []evaluator.Node {
		nodes := make([]evaluator.Node, len(entries))
		for i, e := range entries {
			v, ok := by.find(e.name)
			if !ok || v == network.Ambiguous {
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
			d.notes.Add(`read the names as ids, though they are also labels of other nodes; a header "label" would mean those`)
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
			return nil, e.errorf("the graph has no node %s%s", parse.Quote(e.name), d.hint(e.name))
		case v == network.Ambiguous:
			return nil, e.errorf("several nodes are called %s; give the id of one: %s", parse.Quote(e.name), parse.QuoteAll(d.idsLabelled(e.name)))
		case isLabel && labelled != v && clash == nil:
			clash = e.errorf("%s is one node's id and another's label; give only ids or only labels", parse.Quote(e.name))
		}
	}
	return nodes, clash
}

func (d *matcher) idsLabelled(label string) (ids []string) {
	for v := range evaluator.Node(d.Graph.Nodes()) {
		if network.Canonical(d.Label(v)) == network.Canonical(label) {
			ids = append(ids, d.Graph.ID(v))
		}
	}
	return ids
}

// hint names the node that a typing slip or a spreadsheet may have turned into the name.
func (d *matcher) hint(name string) string {
	const maxCompared = 100_000
	x, numeric := parse.Number(name)
	var names []string
	for v := range evaluator.Node(min(d.Graph.Nodes(), maxCompared)) {
		if y, ok := parse.Number(d.Graph.ID(v)); ok && numeric && x == y {
			return fmt.Sprintf("; it has %s, and ids are text without -ids numbers", parse.Quote(d.Graph.ID(v)))
		}
		names = append(names, d.Label(v))
	}
	if numeric {
		return ""
	}
	if nearest := suggest.Nearest(name, names); nearest != "" {
		return "; the nearest is " + parse.Quote(nearest)
	}
	return ""
}

// describe names a node in a message.
func (d *matcher) describe(v evaluator.Node) string {
	if label := d.Label(v); label != d.Graph.ID(v) {
		return fmt.Sprintf("%s (%s)", parse.Quote(d.Graph.ID(v)), parse.Quote(label))
	}
	return parse.Quote(d.Graph.ID(v))
}
