//go:build unix

package folder

import (
	"os"
	"strconv"
	"syscall"
	"testing"
	"time"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/run/checkpoint"
)

func cpuTime(b *testing.B) time.Duration {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		b.Fatal(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

// BenchmarkCheckpoint writes the checkpoint of a real run, and reports its CPU time
// as a share of one core at the default interval.
func BenchmarkCheckpoint(b *testing.B) {
	for _, nodes := range []int{5000, 100_000, 1_000_000} {
		b.Run(strconv.Itoa(nodes), func(b *testing.B) {
			g := randomGraph(b, 1, nodes)
			p, cfg := must.Value(evaluator.NewProblem(g, evaluator.RandomCosts(g, 1, 0.2, 3)))(b), config.Default()
			cfg.Generations, cfg.PoolSize, cfg.Effort = 1, 2, 5_000_000
			c, f := checkpoint.New(testRun, p), &Folder{path: b.TempDir()}
			c.State = search(b, p, cfg)
			began := cpuTime(b)
			for b.Loop() {
				if err := f.writeCheckpoint(c.Encode); err != nil {
					b.Fatal(err)
				}
			}
			each, sets := (cpuTime(b)-began).Seconds()/float64(b.N), len(c.State.Archive)+len(c.State.Population)
			b.ReportMetric(100*each/30, "%core")
			b.ReportMetric(float64(sets), "sets")
			b.ReportMetric(float64(must.Value(os.Stat(f.file(checkpointFile)))(b).Size())/1e6, "MB")
			b.ReportMetric(float64(EstimateCheckpoint(p, sets)), "estimated-ns/op")
		})
	}
}
