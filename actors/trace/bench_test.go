package trace_test

import (
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
)

// BenchmarkLog includes the encoding and the writing. Run it with -cpu 1 to
// see the processor time that a message costs.
func BenchmarkLog(b *testing.B) {
	for _, path := range []string{os.DevNull, filepath.Join(b.TempDir(), "log.jsonl"), filepath.Join(b.TempDir(), "log.jsonl.gz")} {
		b.Run(filepath.Base(path), func(b *testing.B) {
			w, err := trace.Create(trace.Options{Path: path, Limit: -1}, trace.Run{}, nil)
			if err != nil {
				b.Fatal(err)
			}
			r := trace.Record{Type: trace.Fuse, Fate: trace.Delivered, Outcome: trace.Refused, Took: 120, Stale: 3, Value: &trace.Value{}}
			b.ReportAllocs()
			b.ResetTimer()
			for i := range int64(b.N) {
				r.ID, r.Cause, r.Division, r.Lamport, r.Generation = i+1, i-i%45, i/45, i/20, int(i/4500)
				r.From, r.To = trace.Address{Role: trace.Offspring, Index: i / 45}, trace.Address{Role: trace.Membrane, Index: i % 300}
				r.Sent, r.Received = time.Duration(250*i), time.Duration(250*i+900)
				*r.Value = trace.Value{Cost: float64(i/45) / 7, Pairs: 12345, Origin: i / 45}
				if err := w.Log(&r); err != nil {
					b.Fatal(err)
				}
			}
			if err := w.Close(); err != nil {
				b.Fatal(err)
			}
		})
	}
}
