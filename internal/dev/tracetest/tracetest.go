// Package tracetest makes message logs for tests and benchmarks.
package tracetest

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/dev/gridtest"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// Disturbed configures a small, repeatable run with delays, losses and crashes.
func Disturbed() config.Config {
	c := config.Default()
	c.Algorithm, c.Schedule, c.Membranes, c.Neighbours, c.Generations = config.MEA, config.Simulated, 24, 5, 40
	c.Delay, c.Drop, c.Crash = 50*time.Microsecond, 0.05, 0.01
	return c
}

// Run solves a small grid with unit costs, and returns the run's log and result.
func Run(t testing.TB, c config.Config) ([]byte, *actors.Result) {
	t.Helper()
	problem := gridtest.Problem(t, side)
	c, err := c.Resolve(side*side, 2*side*(side-1))
	must.Succeed(t, err)
	var result *actors.Result
	log := write(t, trace.Run{Graph: "grid", Config: c}, false, func(w *trace.Writer) {
		result, err = actors.Run(t.Context(), problem, c, actors.WithTracer(w))
		must.Succeed(t, err)
	})
	return log, result
}

const side = 8

// Write returns a log of these records, on a graph of this name.
func Write(t testing.TB, graph string, records []trace.Record) []byte {
	t.Helper()
	sets := slices.ContainsFunc(records, func(r trace.Record) bool { return r.Set != nil })
	return write(t, trace.Run{Graph: graph}, sets, func(w *trace.Writer) {
		for i := range records {
			must.Succeed(t, w.Log(&records[i]))
		}
	})
}

func write(t testing.TB, run trace.Run, sets bool, fill func(*trace.Writer)) []byte {
	path := filepath.Join(t.TempDir(), "log.jsonl")
	w, err := trace.Create(trace.Options{Path: path, Sets: sets}, run, nil)
	must.Succeed(t, err)
	fill(w)
	must.Succeed(t, w.Close())
	log, err := os.ReadFile(path)
	must.Succeed(t, err)
	return log
}

// Read visits every message of a log.
func Read(t testing.TB, log []byte, visit func(*trace.Record)) *tracelog.Log {
	t.Helper()
	reader, err := tracelog.NewReader("log", bytes.NewReader(log))
	must.Succeed(t, err)
	must.Succeed(t, reader.Each(visit))
	return &reader.Log
}

// Records returns every message of a log.
func Records(t testing.TB, log []byte) (records []trace.Record) {
	t.Helper()
	Read(t, log, func(r *trace.Record) { records = append(records, tracelog.Clone(r)) })
	return records
}
