package network

import (
	"slices"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// sketch spells a graph as its sorted edges and lone nodes: "a-b|b-c|d".
func sketch(g *evaluator.Graph) string {
	var parts []string
	for v := range evaluator.Node(g.Nodes()) {
		if g.Degree(v) == 0 {
			parts = append(parts, g.ID(v))
		}
		for _, u := range g.Neighbours(v) {
			if g.ID(v) < g.ID(u) {
				parts = append(parts, g.ID(v)+"-"+g.ID(u))
			}
		}
	}
	slices.Sort(parts)
	return strings.Join(parts, "|")
}

func read(text string, options Options) (*Network, error) {
	return ReadFile("-", strings.NewReader(text), options)
}

func mustRead(t *testing.T, text string) *Network {
	t.Helper()
	n, err := read(text, Options{})
	if err != nil {
		t.Fatal(err)
	}
	return n
}

// sample is a file with the format and graph that it holds, or with part of its error.
type sample struct {
	name, text    string
	options       Options
	format, graph string
	note, err     string
}

func check(t *testing.T, samples []sample) {
	t.Helper()
	for _, s := range samples {
		t.Run(s.name, func(t *testing.T) {
			n, err := read(s.text, s.options)
			switch {
			case err != nil && (s.err == "" || !strings.Contains(err.Error(), s.err)):
				t.Fatalf("error %q, want %q", err, s.err+s.graph)
			case err != nil:
			case s.err != "" || n.Format != s.format || sketch(n.Graph) != s.graph:
				t.Fatalf("read %s %q, want %s %q; notes %q", n.Format, sketch(n.Graph), s.format, s.graph+s.err, n.Notes)
			case !strings.Contains(strings.Join(n.Notes, "\n"), s.note):
				t.Fatalf("notes %q lack %q", n.Notes, s.note)
			}
		})
	}
}

const (
	numbers = "1-2|2-3|3-4"
	people  = "ann-bob|bob-cy|cy-di"
)
