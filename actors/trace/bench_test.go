package trace_test

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"testing"
	"time"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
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

// BenchmarkRun times the same search without a log, with one, and with a compressed one.
func BenchmarkRun(b *testing.B) {
	problem := randomTree(b, 500)
	for _, search := range []struct {
		algorithm   config.Algorithm
		generations int
	}{{config.MEA, 1000}, {config.MEALS, 20}} {
		c := config.Default()
		c.Algorithm, c.Generations = search.algorithm, search.generations
		for _, name := range []string{"untraced", "log.jsonl", "log.jsonl.gz"} {
			b.Run(string(c.Algorithm)+"/"+name, func(b *testing.B) {
				for b.Loop() {
					if name == "untraced" {
						_, err := actors.Run(b.Context(), problem, c)
						must.Succeed(b, err)
						continue
					}
					w, err := trace.Create(trace.Options{Path: filepath.Join(b.TempDir(), name)}, trace.Run{}, nil)
					must.Succeed(b, err)
					_, err = actors.Run(b.Context(), problem, c, actors.WithTracer(w))
					must.Succeed(b, err)
					must.Succeed(b, w.Close())
				}
			})
		}
	}
}

func randomTree(b *testing.B, nodes int) *evaluator.Problem {
	random := rand.New(rand.NewPCG(1, 1))
	ids, edges := []string{"0"}, []evaluator.Edge(nil)
	for v := 1; v < nodes; v++ {
		ids = append(ids, strconv.Itoa(v))
		edges = append(edges, evaluator.Edge{evaluator.Node(v), evaluator.Node(random.IntN(v))})
	}
	graph, err := evaluator.NewGraph(ids, edges)
	must.Succeed(b, err)
	problem, err := evaluator.NewProblem(graph, evaluator.RandomCosts(graph, 1, 0.2, 3))
	must.Succeed(b, err)
	return problem
}
