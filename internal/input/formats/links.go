package formats

import (
	"fmt"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// links holds the edges of a format that declares its nodes by id, perhaps
// after the edges that name them.
type links struct {
	*network.Builder
	early  []earlyLink
	strict bool // the format has no files without a list of nodes
}

type earlyLink struct {
	source, target string
	at             int
}

const earlyLinkBytes = 64

// link adds an edge that the file gives at a position.
func (l *links) link(source, target string, at int) {
	u, knownU := l.Index[source]
	v, knownV := l.Index[target]
	if knownU && knownV && (len(l.early) == 0 || !l.KeepsLinks()) { // Edges' attributes go by the file's order.
		l.Edge(u, v)
	} else {
		l.Spend(earlyLinkBytes)
		l.early = append(l.early, earlyLink{source, target, at})
	}
}

// last returns the number, from 0, of the edge that was given last.
func (l *links) last() int { return len(l.Edges) + len(l.early) - 1 }

// finish adds the edges that came before their nodes. Only a file that
// declares no node at all may leave them undeclared.
func (l *links) finish(lineOf func(at int) int) error {
	declared := len(l.IDs) > 0 || l.strict
	for _, e := range l.early {
		for _, id := range [...]string{e.source, e.target} {
			if id == "" {
				return parse.ErrorAt(lineOf(e.at), "an edge needs a source and a target")
			}
			if _, known := l.Index[id]; declared && !known {
				return parse.ErrorAt(lineOf(e.at), "an edge names the node %s, which the file does not declare", parse.Quote(id))
			}
		}
		l.Edge(l.Node(e.source), l.Node(e.target))
	}
	return nil
}

// onLine is the line of a position, for a reader that knows it at no cost.
func onLine(line int) func() int { return func() int { return line } }

// numberedNode reads a node of a format that numbers count nodes from first.
func numberedNode(word string, first, count int) (evaluator.Node, error) {
	n, ok := parse.WholeNumber(word)
	if !ok || n < first || n-first >= count {
		return 0, fmt.Errorf("%s is not a node's number from %d to %d", parse.Quote(word), first, first+count-1)
	}
	return evaluator.Node(n - first), nil
}
