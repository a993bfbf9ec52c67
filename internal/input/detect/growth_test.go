package detect_test

import (
	"encoding/binary"
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"testing"
	"time"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/networktest"
	"github.com/cndp-actors/cndp-actors/internal/input/detect"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
)

// spell writes a graph in a format, even in the one that is not text.
func spell(format string, g *evaluator.Graph) string {
	if format != "gt" {
		return writers[format].write(g)
	}
	width := 1
	for g.Nodes()>>(8*width) != 0 {
		width *= 2
	}
	number := binary.LittleEndian.AppendUint64
	file := number(append(number([]byte("\xe2\x9b\xbe gt\x01\x00"), 0), 0), uint64(g.Nodes()))
	for v := range evaluator.Node(g.Nodes()) {
		from, _ := slices.BinarySearch(g.Neighbours(v), v)
		file = number(file, uint64(g.Degree(v)-from))
		for _, u := range g.Neighbours(v)[from:] {
			file = number(file, uint64(u))[:len(file)+width]
		}
	}
	return string(number(file, 0))
}

// BenchmarkGrowth reads each format at two sizes, and reports how many times
// the time and the allocated memory grow when the file grows tenfold.
func BenchmarkGrowth(b *testing.B) {
	for _, format := range append(slices.Sorted(maps.Keys(writers)), "gt") {
		b.Run(format, func(b *testing.B) {
			sizes := [2]int{20_000, 200_000}
			if format == "matrix" {
				sizes = [2]int{600, 1900}
			}
			var paths [2]string
			var bytes, memory [2]float64
			for i, nodes := range sizes {
				text := spell(format, ring(b, nodes))
				paths[i], bytes[i] = filepath.Join(b.TempDir(), "graph"), float64(len(text))
				if err := os.WriteFile(paths[i], []byte(text), 0o600); err != nil {
					b.Fatal(err)
				}
			}
			var spent [2]time.Duration
			for b.Loop() {
				for i, path := range paths {
					runtime.GC()
					memory[i] = float64(networktest.Allocated(func() {
						start := time.Now()
						if _, err := detect.ReadFile(path, nil, network.Options{}); err != nil {
							b.Fatal(err)
						}
						spent[i] += time.Since(start)
					}))
				}
			}
			tenfold := 10 * bytes[0] / bytes[1]
			b.ReportMetric(tenfold*float64(spent[1])/float64(spent[0]), "time-growth")
			b.ReportMetric(tenfold*memory[1]/memory[0], "memory-growth")
			b.ReportMetric(bytes[1]/1e6/spent[1].Seconds()*float64(b.N), "MB/s")
		})
	}
}
