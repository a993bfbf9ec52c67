// Package tracetest makes message logs for tests and benchmarks.
package tracetest

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/dev/gridtest"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
	"github.com/cndp-actors/cndp-actors/membranes"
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
	return run(t, c, trace.Options{})
}

// RunWithSets is like [Run], but the log holds the decision variables.
func RunWithSets(t testing.TB, c config.Config, options ...actors.Option) ([]byte, *actors.Result) {
	t.Helper()
	return run(t, c, trace.Options{Sets: true}, options...)
}

func run(t testing.TB, c config.Config, o trace.Options, options ...actors.Option) ([]byte, *actors.Result) {
	t.Helper()
	problem := gridtest.Problem(t, side)
	c, err := c.Resolve(side*side, 2*side*(side-1))
	must.Succeed(t, err)
	var result *actors.Result
	log := write(t, trace.Run{Graph: "grid", Config: c}, o, func(w *trace.Writer) {
		result, err = actors.Run(t.Context(), problem, c, append(options, actors.WithTracer(w))...)
		must.Succeed(t, err)
	})
	return log, result
}

// Ask is like [RunWithSets] for any question. The log names the nodes, whose ids are their numbers.
func Ask(t testing.TB, q evaluator.Question, c config.Config) ([]byte, *actors.Result) {
	t.Helper()
	g := gridtest.Problem(t, side).Graph()
	problem := must.Value(q.Problem(g, nil))(t)
	described := trace.Run{
		Graph: "grid", Nodes: g.Nodes(), Edges: g.Edges(), Pairs: problem.IntactPairs(), Question: q,
		Config: must.Value(membranes.Resolve(problem, c))(t), IDs: strconv.Itoa, Links: g.Links,
	}
	var result *actors.Result
	log := write(t, described, trace.Options{Sets: true}, func(w *trace.Writer) {
		result = must.Value(actors.Run(t.Context(), problem, c, actors.WithTracer(w)))(t)
	})
	return log, result
}

const side = 8

// Write returns a log of these records, on a graph of this name.
func Write(t testing.TB, graph string, records []trace.Record) []byte {
	t.Helper()
	return write(t, trace.Run{Graph: graph}, trace.Options{Sets: slices.ContainsFunc(records, hasSet)}, func(w *trace.Writer) {
		for i := range records {
			must.Succeed(t, w.Log(&records[i]))
		}
	})
}

func hasSet(r trace.Record) bool { return r.Set != nil }

func write(t testing.TB, run trace.Run, o trace.Options, fill func(*trace.Writer)) []byte {
	o.Path = filepath.Join(t.TempDir(), "log.jsonl")
	w, err := trace.Create(o, run, nil)
	must.Succeed(t, err)
	fill(w)
	must.Succeed(t, w.Close())
	log, err := os.ReadFile(o.Path)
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
