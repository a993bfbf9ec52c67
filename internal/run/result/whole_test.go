package result

import (
	"bytes"
	"slices"
	"testing"

	"github.com/cndp-actors/cndp-actors/internal/dev/fronttest"
)

// FuzzDecodeWholeFront checks that whatever decodes gives sets within the graph, or none.
func FuzzDecodeWholeFront(f *testing.F) {
	p := fronttest.Random(f, 70, 90)
	var file bytes.Buffer
	if err := NewEncoder(Input{Problem: p}).WriteWholeFront(&file, fronttest.Front(p, 5, 30)); err != nil {
		f.Fatal(err)
	}
	stream, _, err := wholeFrontFile.read(file.Bytes())
	if err != nil {
		f.Fatal(err)
	}
	f.Add(stream)
	f.Add(stream[:len(stream)-5])
	f.Add(append(slices.Clone(stream[:len(stream)-1]), 40, 0))
	f.Add([]byte{0, 0xff, 0xff, 0xff, 0xff, 0x7f})
	f.Fuzz(func(t *testing.T, stream []byte) {
		whole, err := decodeWholeFront(stream, 1)
		if err != nil {
			return
		}
		for i := range whole.points {
			for v := range whole.set(i, 70).All() {
				if v >= 70 {
					t.Fatalf("set %d has the node %d", i, v)
				}
			}
		}
	})
}
