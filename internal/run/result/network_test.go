package result

import (
	"bytes"
	"compress/gzip"
	"io"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/fronttest"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
)

// placed is the network that testdata/format2 holds.
func placed(tb testing.TB) Input {
	return Input{
		Problem:     fronttest.Named(tb, []string{"a", "b", "c"}, []evaluator.Edge{{0, 1}, {1, 2}}, []float64{1, 0.1, 2.5}, 2),
		Labels:      []string{"", "Bée", ""},
		Coordinates: &network.Coordinates{System: network.Geographic, Points: []network.Point{{X: 10.75, Y: 59.91}, network.Nowhere, {X: -3.7, Y: 40.42}}},
	}
}

func sameNetwork(a, b Input) bool {
	return a.Problem.Graph().Hash() == b.Problem.Graph().Hash() && a.Problem.Question() == b.Problem.Question() &&
		cmp.Equal(a.Labels, b.Labels) && cmp.Equal(a.Coordinates, b.Coordinates, cmpopts.EquateNaNs())
}

func TestStoredNetworksOpen(t *testing.T) {
	if in, err := OpenNetwork("testdata/format2"); err != nil || !sameNetwork(in, placed(t)) {
		t.Errorf("format 2 gives the coordinates %v and the error %v", in.Coordinates, err)
	}
	in, err := OpenNetwork("testdata/format1")
	if err != nil || in.Coordinates != nil {
		t.Fatalf("format 1 gives the coordinates %v and the error %v", in.Coordinates, err)
	}
	var file bytes.Buffer
	if err := writeNetwork(&file, in); err != nil || !bytes.HasPrefix(file.Bytes(), []byte("cndp-actors network 1\n")) {
		t.Errorf("a network without coordinates is written as %.22q, with the error %v", file.Bytes(), err)
	}
}

// FuzzDecodeNetwork checks that whatever decodes is written and read back unchanged.
func FuzzDecodeNetwork(f *testing.F) {
	var file bytes.Buffer
	if err := writeNetwork(&file, placed(f)); err != nil {
		f.Fatal(err)
	}
	_, packed, _ := bytes.Cut(file.Bytes(), []byte("\n"))
	unpacker, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		f.Fatal(err)
	}
	stream, err := io.ReadAll(unpacker)
	if err != nil {
		f.Fatal(err)
	}
	const coordinateBytes = 1 + 3*16
	f.Add(stream, placedNetworkFormat)
	f.Add(append([]byte{0, 3, 0, 1}, stream...), questionNetworkFormat)
	f.Add([]byte{0, 0, 1, 0, 2, 1, 'a', 0, 1, 0, 1, 'b', 0, 0, 0, 0, 0, 0, 0, 0, 0xf0, 0x3f, 1}, questionNetworkFormat)
	f.Add(stream[:len(stream)-coordinateBytes], plainNetworkFormat)
	f.Add(stream[:len(stream)-5], placedNetworkFormat)
	f.Add([]byte{0xff, 0xff, 0xff, 0xff, 0x7f}, plainNetworkFormat)
	f.Fuzz(func(t *testing.T, stream []byte, format int) {
		in, err := decodeNetwork(stream, format)
		if err != nil {
			return
		}
		var file bytes.Buffer
		if err := writeNetwork(&file, in); err != nil {
			t.Fatal(err)
		}
		again, err := readNetwork(file.Bytes())
		if err != nil || !sameNetwork(in, again) {
			t.Errorf("the network changed, or gave the error %v", err)
		}
	})
}
