package formats

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

var errTooManyLabels = errors.New("the data names more nodes than the header declares")

// dlNames finds the positions of the rows, or of the columns, that lists name.
type dlNames struct {
	*dlSide
	index   map[string]evaluator.Node
	anyCase bool
}

func newDLNames(side *dlSide, anyCase bool) *dlNames {
	n := &dlNames{dlSide: side, index: map[string]evaluator.Node{}, anyCase: anyCase}
	for v, label := range side.labels {
		network.AddName(n.index, n.key(label), evaluator.Node(v))
	}
	return n
}

func (n *dlNames) key(label string) string {
	if n.anyCase {
		return strings.ToUpper(label)
	}
	return label
}

func (n *dlNames) find(b *network.Builder, word string) (evaluator.Node, error) {
	if _, numbered := parse.WholeNumber(word); numbered && !n.embedded {
		return numberedNode(word, 1, n.count)
	}
	v, known := n.index[n.key(word)]
	switch {
	case known && v == network.Ambiguous:
		return 0, fmt.Errorf("two nodes have the label %s", parse.Quote(word))
	case known:
		return v, nil
	case !n.embedded:
		return 0, fmt.Errorf(`%s is not a node's number or a declared label; if the data holds labels, the header needs "labels embedded"`, parse.Quote(word))
	case len(n.labels) == n.count && n.count > 0:
		return 0, fmt.Errorf("%w: %s is one more than %d", errTooManyLabels, parse.Quote(word), n.count)
	}
	b.Spend(seenKeyBytes)
	v = evaluator.Node(len(n.labels))
	n.index[n.key(word)], n.labels = v, append(n.labels, word)
	return v, nil
}

// readLists reads labels in any letter case, as UCINET does, unless the header
// counts each spelling as a node, as other programs do.
func (d *dl) readLists() error {
	header, start := d.dlHeader, d.words
	err := d.readListsIn(false)
	if errors.Is(err, errTooManyLabels) {
		d.dlHeader, d.words, d.Edges = header, start, d.Edges[:0]
		d.Notes.Add("read labels that differ only in letter case as one node")
		err = d.readListsIn(true)
	}
	return err
}

func (d *dl) readListsIn(anyCase bool) error {
	if !d.twoMode {
		if d.rows.labels == nil {
			d.rows.labels = d.columns.labels
		}
		d.rows.embedded = d.rows.embedded || d.columns.embedded
	}
	// The two sides may share the header's labels, and each adds its own.
	d.rows.labels, d.columns.labels = slices.Clip(d.rows.labels), slices.Clip(d.columns.labels)
	rows := newDLNames(&d.rows, anyCase)
	columns := rows
	if d.twoMode {
		columns = newDLNames(&d.columns, anyCase)
	}
	var row []string
	lists := 0
	for d.words.more() {
		text, _, _ := strings.Cut(d.words.text[d.words.at:], "\n")
		row = row[:0]
		for words := (dlWords{text: text}); words.more(); {
			word, _ := words.next()
			row = append(row, word)
		}
		if row[0] == "!" || row[0] == "|" { // the next matrix starts
			d.words.at += len(text)
			d.matrices = max(d.matrices, 1+countIf(d.words.more()))
			break
		}
		if err := d.list(row, lists, rows, columns); err != nil {
			return err
		}
		lists++
		d.words.at += len(text)
	}
	switch {
	case lists == 0:
		return errors.New(`nothing follows "data:"; the file may be cut short`)
	case d.format == "nodelist1b" && lists != d.rows.count:
		return fmt.Errorf("%d nodes are declared but %d lists follow; the file may be cut short", d.rows.count, lists)
	}
	d.rows.count, d.columns.count = max(d.rows.count, len(d.rows.labels)), max(d.columns.count, len(d.columns.labels))
	if !d.twoMode {
		d.columns = d.rows
	}
	return nil
}

// list reads one line of data, which is the file's list at the position.
func (d *dl) list(words []string, position int, rows, columns *dlNames) (err error) {
	var u evaluator.Node
	others, tied, weight := words[1:], true, "1"
	if d.format == "nodelist1b" { // a count, and then the neighbours of the next node
		if count, ok := parse.WholeNumber(words[0]); !ok || count != len(others) || position >= rows.count {
			return fmt.Errorf("expected one of %d lists that start with their length, found %s", rows.count, parse.Quote(strings.Join(words, " ")))
		}
		u = evaluator.Node(position)
	} else if u, err = rows.find(d.Builder, words[0]); err != nil {
		return err
	}
	if strings.HasPrefix(d.format, "edgelist") {
		if len(words) == 1 && !rows.embedded {
			return errors.New("an edge needs two nodes; the file may be cut short")
		}
		if len(words) > 2 {
			if tied, err = d.tie(words[2]); err != nil {
				return err
			}
			others, weight = others[:1], words[2]
		}
	}
	for _, word := range others {
		v, err := columns.find(d.Builder, word)
		if err != nil {
			return err
		}
		if tied {
			d.Edge(u, v)
			d.weigh(weight)
		}
	}
	return nil
}
