package result

import (
	"bytes"
	"compress/gzip"
	"io"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/fronttest"
)

// FuzzDecodeNetwork checks that whatever decodes is written and read back unchanged.
func FuzzDecodeNetwork(f *testing.F) {
	var file bytes.Buffer
	if err := writeNetwork(&file, fronttest.Named(f, []string{"a", "b", "c"}, []evaluator.Edge{{0, 1}, {1, 2}}, []float64{1, 0.1, 2.5}, 2), []string{"", "Bée", ""}); err != nil {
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
	f.Add(stream)
	f.Add(stream[:len(stream)-5])
	f.Add([]byte{0xff, 0xff, 0xff, 0xff, 0x7f})
	f.Fuzz(func(t *testing.T, stream []byte) {
		p, labels, err := decodeNetwork(stream)
		if err != nil {
			return
		}
		var file bytes.Buffer
		if err := writeNetwork(&file, p, labels); err != nil {
			t.Fatal(err)
		}
		again, sameLabels, err := readNetwork(file.Bytes())
		if err != nil || again.Graph().Hash() != p.Graph().Hash() || !cmp.Equal(labels, sameLabels) {
			t.Errorf("the network changed, or gave the error %v", err)
		}
	})
}
