package nodedata

import (
	"cmp"
	"encoding/json"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/formats"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
	"github.com/cndp-actors/cndp-actors/internal/input/table"
)

// ReadRemoved returns the variables that a file lists: nodes, or the links of a question that removes those.
func ReadRemoved(n *network.Network, q evaluator.Question, path string, stdin io.Reader) ([]evaluator.Node, error) {
	if q.Links {
		return ReadLinks(n, path, stdin)
	}
	return ReadNodes(n, path, stdin)
}

// ReadLinks returns the links that a file lists, each once, in the file's order,
// as their places in [evaluator.Graph.Links].
func ReadLinks(n *network.Network, path string, stdin io.Reader) (links []evaluator.Node, err error) {
	d := newLinkMatcher(n)
	err = d.readList(path, stdin, func(text, delimiter string) error {
		rows, err := d.listedLinks(text, delimiter)
		if err != nil {
			return err
		}
		edges, err := d.resolveLinks(rows)
		if err != nil {
			return err
		}
		seen := evaluator.NewSet(len(d.links))
		for _, e := range edges {
			if link, found := d.linkOf(e); found && !seen.Has(link) {
				seen.Add(link)
				links = append(links, link)
			}
		}
		if len(links) == 0 {
			d.notes.Add("lists no links")
		}
		if repeats := len(edges) - len(links); repeats > 0 {
			d.notes.Add("ignored %s for a loop or a repeated link", parse.Counted(repeats, "row"))
		}
		return nil
	}, func(s table.Sheet) bool { return table.HasWord(s.Name, "protect protected removed remove") })
	return links, err
}

func newLinkMatcher(n *network.Network) *matcher {
	d := newMatcher(n)
	d.indexLinks()
	return d
}

func (d *matcher) indexLinks() {
	d.links, d.firstLink = d.Graph.Links(), make([]evaluator.Node, d.Graph.Nodes()+1)
	for _, e := range d.links {
		d.firstLink[e[0]+1]++
	}
	for v := range d.Graph.Nodes() {
		d.firstLink[v+1] += d.firstLink[v]
	}
}

// linkOf finds the link of an edge, whichever way that runs.
func (d *matcher) linkOf(e evaluator.Edge) (evaluator.Node, bool) {
	low, high := min(e[0], e[1]), max(e[0], e[1])
	at, found := slices.BinarySearchFunc(d.links[d.firstLink[low]:d.firstLink[low+1]], high, func(link evaluator.Edge, v evaluator.Node) int {
		return cmp.Compare(link[1], v)
	})
	return d.firstLink[low] + evaluator.Node(at), found
}

// linkRow is a link's two ends in a file, with its cost in a cost table.
type linkRow struct {
	line           int
	from, to, cost string
}

// resolveLinks returns each row's edge, which is a link of the graph or a loop.
func (d *matcher) resolveLinks(rows []linkRow) ([]evaluator.Edge, error) {
	ends := make([]entry, 0, 2*len(rows))
	for _, r := range rows {
		ends = append(ends, entry{line: r.line, name: r.from}, entry{line: r.line, name: r.to})
	}
	nodes, err := d.resolve(ends, false)
	if err != nil {
		return nil, err
	}
	edges := make([]evaluator.Edge, len(rows))
	for i, r := range rows {
		u, v := nodes[2*i], nodes[2*i+1]
		edges[i] = evaluator.Edge{u, v}
		if _, found := d.linkOf(edges[i]); !found && u != v {
			return nil, parse.ErrorAt(r.line, "the graph has no link between %s and %s", d.describe(u), d.describe(v))
		}
	}
	return edges, nil
}

var (
	pickedLink = regexp.MustCompile(`^\d+ +[\d,]+ +\S+ +(.+)$`)
	// linkMarks are what people and pick write between a link's ends.
	linkMarks = regexp.MustCompile(` (?:–|—|--?|<?->) `)
)

func (d *matcher) listedLinks(text, delimiter string) (rows []linkRow, err error) {
	if rows, ok := pythonPairs(text); ok && !json.Valid([]byte(text)) {
		return rows, nil
	}
	if formats.IsJSON(network.Source{Text: text}) {
		err := formats.EachJSONLink(text, func(line int, from, to string) { rows = append(rows, linkRow{line: line, from: from, to: to}) })
		return rows, err
	}
	picked, whole := pickSummary.MatchString(text[:min(len(text), 1000)]), false
	var unmarked error
	for number, line := range parse.Lines(text) {
		if m := pickedLink.FindStringSubmatch(line); picked && m != nil {
			line = m[1]
		} else if picked || line == "" || strings.HasPrefix(line, "# ") {
			continue
		}
		r, readings := d.splitAtMark(soleCell(line))
		if readings > 1 {
			return nil, parse.ErrorAt(number, "%s can be split into two nodes in several ways; give the links as CSV or JSON", parse.Quote(line))
		}
		if r.line, whole = number, whole || readings == 1; r.from != "" {
			rows = append(rows, r)
		} else if unmarked == nil {
			unmarked = errNoLink(number, line)
		}
	}
	if picked || whole {
		return rows, unmarked
	}
	t, err := d.openLinkTable(text, delimiter)
	if err != nil {
		return nil, err
	}
	return d.linkRows(t, -1)
}

func errNoLink(line int, text string) error {
	return parse.ErrorAt(line, "%s is not a link; give its two ends, as in a,b", parse.Quote(text))
}

// splitAtMark reads "a – b". A name may hold the mark too, so it counts the
// places at which both sides are nodes, and prefers one of those.
func (d *matcher) splitAtMark(line string) (r linkRow, readings int) {
	const maxMarks = 16
	for _, at := range linkMarks.FindAllStringIndex(line, maxMarks) {
		split := linkRow{from: d.withoutLabel(strings.TrimSpace(line[:at[0]])), to: d.withoutLabel(strings.TrimSpace(line[at[1]:]))}
		if d.knows(split.from) && d.knows(split.to) {
			r, readings = split, readings+1
		} else if readings == 0 {
			r = split
		}
	}
	return r, readings
}

// pythonPairs reads a printed list or set of tuples, such as NetworkX's list of edges.
func pythonPairs(text string) (rows []linkRow, ok bool) {
	tuples, ok, err := pythonItems(text)
	if !ok || err != nil {
		return nil, false
	}
	for _, tuple := range tuples {
		ends, ok, _ := pythonItems(tuple.name)
		if !ok || len(ends) < 2 || tuple.cost != "" {
			return nil, false
		}
		rows = append(rows, linkRow{line: tuple.line, from: ends[0].name, to: ends[1].name})
	}
	return rows, true
}
