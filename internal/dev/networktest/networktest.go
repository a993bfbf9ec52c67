// Package networktest checks what the readers make of small graph files.
package networktest

import (
	"slices"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/detect"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
)

// Sketch spells a graph as its sorted edges and lone nodes: "a-b|b-c|d".
func Sketch(g *evaluator.Graph) string {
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

// Read reads a graph file's text.
func Read(text string, options network.Options) (*network.Network, error) {
	return detect.ReadFile("-", strings.NewReader(text), options)
}

// MustRead is [Read] for a text that needs no options and has no fault.
func MustRead(t *testing.T, text string) *network.Network {
	t.Helper()
	n, err := Read(text, network.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return n
}

// Sample is a file with the format and graph that it holds, or with part of its error.
type Sample struct {
	Name, Text    string
	Options       network.Options
	Format, Graph string
	Note, Err     string
}

// Check reads each sample in a test of its own.
func Check(t *testing.T, samples []Sample) {
	t.Helper()
	for _, s := range samples {
		t.Run(s.Name, func(t *testing.T) {
			n, err := Read(s.Text, s.Options)
			switch {
			case err != nil && (s.Err == "" || !strings.Contains(err.Error(), s.Err)):
				t.Fatalf("error %q, want %q", err, s.Err+s.Graph)
			case err != nil:
			case s.Err != "" || n.Format != s.Format || Sketch(n.Graph) != s.Graph:
				t.Fatalf("read %s %q, want %s %q; notes %q", n.Format, Sketch(n.Graph), s.Format, s.Graph+s.Err, n.Notes)
			case !strings.Contains(strings.Join(n.Notes, "\n"), s.Note):
				t.Fatalf("notes %q lack %q", n.Notes, s.Note)
			}
		})
	}
}

// The sketches of the paths that most samples hold.
const (
	Numbers = "1-2|2-3|3-4"
	People  = "ann-bob|bob-cy|cy-di"
)
