package detect_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/networktest"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
)

// These formats close what they open, or count what they hold, so no part of a file passes for the whole.
func TestAFileCutShortIsNeverASmallerGraph(t *testing.T) {
	g := ring(t, 12)
	for format := range strings.FieldsSeq("epanet matpower tntp sndlib geojson cx xgmml gt json graphml gexf gml dot") {
		text := spell(format, g)
		for size := range len(text) {
			if n, err := networktest.Read(text[:size], network.Options{Format: format}); err == nil && n.Graph.Edges() != g.Edges() {
				t.Errorf("%s cut to %d of %d bytes gives %s", format, size, len(text), networktest.Sketch(n.Graph))
			}
		}
	}
}

// ring returns the nodes 1 to n, each joined to the next and to one far away.
func ring(tb testing.TB, n int) *evaluator.Graph {
	ids, edges := make([]string, n), make([]evaluator.Edge, 0, 2*n)
	for v := range n {
		ids[v] = strconv.Itoa(v + 1)
		edges = append(edges, evaluator.Edge{int32(v), int32((v + 1) % n)}, evaluator.Edge{int32(v), int32(int64(v) * 7919 % int64(n))})
	}
	g, err := evaluator.NewGraph(ids, edges)
	if err != nil {
		tb.Fatal(err)
	}
	return g
}

func TestBinaryFilesAreRefusedByName(t *testing.T) {
	networktest.Check(t, []networktest.Sample{
		{Name: "MATLAB", Text: "MATLAB 5.0 MAT-file\x00", Err: "MATLAB file; a MATPOWER case needs savecase"},
		{Name: "MATLAB 7.3", Text: "MATLAB 7.3 MAT-file\x00", Err: "MATLAB 7.3 file"},
		{Name: "NumPy", Text: "\x93NUMPY\x01\x00", Err: "numpy.load("},
		{Name: "NumPy archive", Text: zipped("data.npy", "\x93NUMPY", "shape.npy", "\x93NUMPY"), Err: "load_npz("},
		{Name: "NumPy archive of one array", Text: zipped("arr_0.npy", "\x93NUMPY"), Err: "first array"},
		{Name: "Parquet", Text: "PAR1\x15\x04", Err: "read_parquet("},
		{Name: "pickle", Text: "\x80\x04\x95\x00.", Err: "pickle.load("},
		{Name: "old pickle", Text: "ccopy_reg\n_reconstructor\np0\n", Err: "pickle.load("},
		{Name: "packed pickle", Text: gzipped("\x80\x02}q\x00."), Err: "Python pickle"},
		{Name: "old Excel", Text: "\xd0\xcf\x11\xe0\xa1\xb1", Err: "--convert-to xlsx"},
		{Name: "a gene called PAR1", Text: "PAR1 F2\nF2 F5\n", Format: "edges", Graph: "F2-F5|F2-PAR1"},
	})
}
