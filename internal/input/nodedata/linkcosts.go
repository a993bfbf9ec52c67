package nodedata

import (
	"cmp"
	"fmt"
	"io"
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
)

// statedLinks returns a matcher for the edges of the graph's own file, which needs no names.
func statedLinks(n *network.Network) (d *matcher, err error) {
	n.Options, err = n.Options.Normalised()
	d = &matcher{Network: n}
	d.indexLinks()
	return d, err
}

// UnitLinkCosts returns the cost of each of [evaluator.Graph.Links]: the number of parallel links that it stands for.
func UnitLinkCosts(n *network.Network) ([]float64, error) {
	d, err := statedLinks(n)
	if err != nil || n.Stated == nil {
		return slices.Repeat([]float64{1}, len(d.links)), err
	}
	costs := d.addParallel(n.Stated.Edges, slices.Repeat([]float64{1}, len(n.Stated.Edges)), n.Stated.Repeats)
	n.Notes = append(n.Notes, d.notes...)
	return costs, nil
}

// AttributeLinkCosts returns each link's cost from the column or attribute that
// the graph's file was read for. The fallback is as for [ReadCosts].
func AttributeLinkCosts(n *network.Network, fallback *float64) ([]float64, error) {
	d, err := statedLinks(n)
	stated, name := n.Stated, parse.Quote(n.Options.LinkCost)
	switch {
	case err != nil:
		return nil, err
	case stated == nil || len(stated.Attributes()) == 0:
		return nil, fmt.Errorf("the edges have no column or attribute %s, nor any other; give the costs as a table of from,to,cost with -weights", name)
	case stated.Attribute == "":
		return nil, fmt.Errorf("the edges have no column or attribute %s; they have %s", name, parse.QuoteAll(stated.Attributes()))
	}
	edges, entries := make([]evaluator.Edge, 0, len(stated.Edges)), make([]entry, 0, len(stated.Edges))
	for i, e := range stated.Edges {
		if e[0] != e[1] {
			cost, line := stated.Value(i)
			edges, entries = append(edges, e), append(entries, entry{line: line, cost: cost})
		}
	}
	amounts, err := d.costs(entries, d.edges(edges), stated.Semicolons, fallback)
	if err != nil {
		return nil, err
	}
	costs := d.addParallel(edges, amounts, stated.Repeats)
	n.Notes = append(n.Notes, d.notes...)
	return costs, nil
}

// ReadLinkCosts returns each link's cost from a table of two ends and a cost.
// The fallback is as for [ReadCosts].
func ReadLinkCosts(n *network.Network, path string, stdin io.Reader, fallback *float64) (costs []float64, err error) {
	d := newLinkMatcher(n)
	err = d.readList(path, stdin, func(text, delimiter string) error {
		costs, err = d.linkTableCosts(text, delimiter, fallback)
		return err
	},
		func(s table.Sheet) bool { return table.HasWord(s.Name, costHeadings[0]) },
		func(s table.Sheet) bool { return table.Widest(s.Table().Sample) > 2 })
	return costs, err
}

func (d *matcher) linkTableCosts(text, delimiter string, fallback *float64) ([]float64, error) {
	t, err := d.openLinkTable(text, delimiter)
	if err != nil || table.Widest(t.Sample) < 3 {
		return nil, cmp.Or(err, errNoLinkCosts)
	}
	column, err := d.linkCostColumn(t)
	if err != nil {
		return nil, err
	}
	if t.header.Filled() > 3 {
		d.notes.Add("read the links from the columns %s and %s, and the costs from %s",
			parse.Quote(t.header.Cell(t.ends[0])), parse.Quote(t.header.Cell(t.ends[1])), parse.Quote(t.header.Cell(column)))
	}
	rows, err := d.linkRows(t, column)
	if err != nil {
		return nil, err
	}
	named, err := d.resolveLinks(rows)
	if err != nil {
		return nil, err
	}
	var edges []evaluator.Edge
	var entries []entry
	listed := evaluator.NewSet(len(d.links))
	for i, e := range named {
		if link, found := d.linkOf(e); found {
			listed.Add(link)
			edges, entries = append(edges, e), append(entries, entry{line: rows[i].line, cost: rows[i].cost})
		}
	}
	repeats := d.repeatsIn(edges) // The links without a row say nothing of how the table lists the others.
	for link, e := range d.links {
		if !listed.Has(evaluator.Node(link)) {
			edges, entries = append(edges, e), append(entries, entry{})
		}
	}
	amounts, err := d.costs(entries, d.edges(edges), t.Start.Delimiter == ';', fallback)
	if err != nil {
		return nil, err
	}
	return d.addParallel(edges, amounts, repeats), nil
}

func (d *matcher) edges(edges []evaluator.Edge) priced {
	return priced{
		noun:     "link",
		label:    func(i int) string { return d.Label(edges[i][0]) + " – " + d.Label(edges[i][1]) },
		describe: func(i int) string { return d.describe(edges[i][0]) + " – " + d.describe(edges[i][1]) },
	}
}
