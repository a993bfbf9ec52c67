//go:build unix

package main

import (
	"fmt"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

// benchSearch has a fixed effort, so that both sides of a comparison do like work.
// A round of either benchmark takes ten seconds; -benchtime 5x evens out the noise.
const benchSearch = "-instance ER2344 -effort 10000000 -time 5s "

// timed is the sum of several runs.
type timed struct {
	tally
	cpu time.Duration
}

func (s *timed) add(b *testing.B, line string) {
	dir := filepath.Join(b.TempDir(), "run")
	p := launch(b, line+" -out "+dir)
	p.exits(statusDone)
	run := readTally(b, dir)
	s.Moves, s.Divisions, s.Elapsed = s.Moves+run.Moves, s.Divisions+run.Divisions, s.Elapsed+run.Elapsed
	s.cpu += p.cpu()
}

func (s *timed) rate() float64 { return float64(s.Moves) / s.Elapsed }

func (p *process) cpu() time.Duration { return p.ProcessState.UserTime() + p.ProcessState.SystemTime() }

// BenchmarkWorkers compares two local cores with two one-core workers, by turns.
// It also reports the CPU time of a division on either side.
func BenchmarkWorkers(b *testing.B) {
	var local, remote, ends timed
	var workersCPU time.Duration
	one, first := launchWorker(b, "127.0.0.1:0")
	two, second := launchWorker(b, "127.0.0.1:0")
	for b.Loop() {
		local.add(b, benchSearch+"-cores 2")
		remote.add(b, benchSearch+"-cores 1 -workers-only -workers "+first+","+second)
		ends.add(b, benchSearch+"-generations 1 -effort 1") // loading, starting and saving
	}
	for _, w := range []*process{one, two} {
		w.signal(syscall.SIGTERM)
		w.exits(statusDone)
		workersCPU += w.cpu()
		if !strings.Contains(w.said(), "done with") || strings.Contains(w.said(), "after 0 divisions") {
			b.Fatalf("a worker was idle:\n%s", w.said())
		}
	}
	each := func(cpu time.Duration) float64 { return 1e3 * cpu.Seconds() / float64(remote.Divisions) }
	b.ReportMetric(local.rate(), "local-moves/s")
	b.ReportMetric(100*remote.rate()/local.rate(), "%local")
	b.ReportMetric(each(remote.cpu-ends.cpu), "coordinator-ms/division")
	b.ReportMetric(each(workersCPU), "worker-ms/division")
}

// BenchmarkCheckpoints compares runs without checkpoints and with one every
// 200 ms, by turns. At the default interval, their cost would be lost in the noise.
func BenchmarkCheckpoints(b *testing.B) {
	const every, usual = 200 * time.Millisecond, 30 * time.Second
	var without, with timed
	for b.Loop() {
		without.add(b, benchSearch+"-checkpoint 0")
		with.add(b, fmt.Sprint(benchSearch, "-checkpoint ", every))
	}
	slower := 100 * (1 - with.rate()/without.rate())
	b.ReportMetric(slower, "%slower-at-200ms")
	b.ReportMetric(slower*float64(every)/float64(usual), "%slower-at-30s")
}
