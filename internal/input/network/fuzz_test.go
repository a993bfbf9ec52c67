package network

import (
	"math"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

// fuzzFormat checks that any input gives an error or a graph with distinct ids in UTF-8.
func fuzzFormat(f *testing.F, format string) {
	for _, s := range slices.Concat(edgeListSamples, edgeTableSamples, neighbourListSamples, matrixSamples, numberedFormatSamples, documentSamples) {
		if format == "" || s.format == format {
			f.Add(s.text)
			f.Add(s.text[:len(s.text)*2/3])
		}
	}
	for _, text := range attributeSamples {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		n, err := read(text, Options{Format: format})
		if err != nil {
			return
		}
		seen := map[string]bool{}
		for v := range evaluator.Node(min(n.Graph.Nodes(), 1000)) {
			id := n.Graph.ID(v)
			if seen[id] || !utf8.ValidString(id) {
				t.Fatalf("the id %q is repeated or is not UTF-8", id)
			}
			seen[id] = true
		}
	})
}

func FuzzDetection(f *testing.F)    { fuzzFormat(f, "") }
func FuzzEdges(f *testing.F)        { fuzzFormat(f, "edges") }
func FuzzCSV(f *testing.F)          { fuzzFormat(f, "csv") }
func FuzzAdjacency(f *testing.F)    { fuzzFormat(f, "adjacency") }
func FuzzMatrix(f *testing.F)       { fuzzFormat(f, "matrix") }
func FuzzSIF(f *testing.F)          { fuzzFormat(f, "sif") }
func FuzzMatrixMarket(f *testing.F) { fuzzFormat(f, "mtx") }
func FuzzDIMACS(f *testing.F)       { fuzzFormat(f, "dimacs") }
func FuzzMETIS(f *testing.F)        { fuzzFormat(f, "metis") }
func FuzzPajek(f *testing.F)        { fuzzFormat(f, "pajek") }
func FuzzTGF(f *testing.F)          { fuzzFormat(f, "tgf") }
func FuzzGML(f *testing.F)          { fuzzFormat(f, "gml") }
func FuzzGraphML(f *testing.F)      { fuzzFormat(f, "graphml") }
func FuzzGEXF(f *testing.F)         { fuzzFormat(f, "gexf") }
func FuzzDOT(f *testing.F)          { fuzzFormat(f, "dot") }
func FuzzJSON(f *testing.F)         { fuzzFormat(f, "json") }

func FuzzCosts(f *testing.F) {
	for _, s := range costSamples {
		f.Add(s.graph, s.table)
	}
	f.Fuzz(func(t *testing.T, graph, table string) {
		n, err := read(graph, Options{})
		if err != nil || n.Graph.Nodes() > 100 {
			return
		}
		costs, err := n.ReadCosts("-", strings.NewReader(table), new(1.0))
		if err == nil && (len(costs) != n.Graph.Nodes() || !(slices.Min(costs) >= 0) || math.IsInf(slices.Max(costs), 0)) {
			t.Fatalf("costs %v for %d nodes", costs, n.Graph.Nodes())
		}
	})
}

func FuzzNodeList(f *testing.F) {
	for _, s := range listSamples {
		f.Add(s.graph, s.list)
	}
	f.Fuzz(func(t *testing.T, graph, list string) {
		n, err := read(graph, Options{})
		if err != nil || n.Graph.Nodes() > 100 {
			return
		}
		if nodes, err := n.ReadNodes("-", strings.NewReader(list)); err == nil && evaluator.NewSet(n.Graph.Nodes(), nodes...).Len() != len(nodes) {
			t.Fatalf("a node is repeated in %v", nodes)
		}
	})
}
