package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/dev/roadlike"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
)

// roadSeed makes the road-like graphs, whatever the search's seed is.
const roadSeed = 1

func (l *lab) roads() string {
	t := newTable("Nodes", "`-time`", "Ctrl-C at", "Planted cut covered after", "Pairs ÷ planted, at the end", "Generations", "Points saved",
		"Peak memory", "Ctrl-C to exit")
	var bySize []sample
	for _, size := range []struct {
		nodes            int
		limit, interrupt float64
	}{{100_000, 20, 12}, {1_000_000, 20, 12}, {10_000_000, 130, 0}} {
		nodes, j := max(roadlike.MinNodes, l.scaled(size.nodes)), job{limit: l.seconds(size.limit), interrupt: l.seconds(size.interrupt)}
		runs := l.seeded(key{Section: "roads", Graph: strconv.Itoa(size.nodes)}, 1, l.roadRun(nodes, j))
		bySize = append(bySize, runs)
		interrupt, exit := "–", "–"
		if j.interrupt > 0 {
			interrupt, exit = fmt.Sprintf("%g s", j.interrupt.Seconds()), figure("%.2f s", runs.median(func(out *outcome) float64 { return out.Exit }))
		}
		t.row(numfmt.Count(nodes)+runs.mark(), fmt.Sprintf("%g s", j.limit.Seconds()), interrupt, coverText(runs.median((*outcome).coverTime)),
			figure("%.6f", runs.median(func(out *outcome) float64 { return out.pairs() / float64(out.Planted.Pairs) })),
			whole(runs.median(func(out *outcome) float64 { return float64(out.Generations) })),
			whole(runs.median(func(out *outcome) float64 { return float64(out.Saved) })), memory(runs...), exit)
	}
	growth := func(row int, of func(*outcome) float64) string {
		if factor := bySize[row+1].median(of) / bySize[row].median(of); factor > 0 && !math.IsInf(factor, 1) {
			return fmt.Sprintf("%.1f", factor)
		}
		return "an unknown factor"
	}
	return t.String() + fmt.Sprintf("\nFrom row to row, the time to cover the planted cut is multiplied by %s and by %s, and the memory by %s and by %s.\n",
		growth(0, (*outcome).coverTime), growth(1, (*outcome).coverTime), growth(0, (*outcome).megabytes), growth(1, (*outcome).megabytes))
}

// coverTime is infinite for a run that never covered the planted point.
func (o *outcome) coverTime() float64 {
	if o.Covered == 0 {
		return math.Inf(1)
	}
	return o.Covered
}

func coverText(seconds float64) string {
	if math.IsInf(seconds, 1) {
		return "never"
	}
	return figure("%.2f s", seconds)
}

func (l *lab) roadRun(nodes int, j job) func(*outcome) error {
	return func(out *outcome) error {
		graph := filepath.Join(l.scratch, "roads.txt")
		network := roadlike.Generate(roadSeed, nodes)
		w := coverWatch{path: filepath.Join(l.scratch, "spawns.jsonl"), planted: evaluator.Point{Cost: evaluator.Cost(len(network.Cut)), Pairs: network.Pairs}}
		if err := errors.Join(files.Write(graph, network.WriteEdgeList), os.RemoveAll(w.path)); err != nil {
			return err
		}
		j.args, j.watch = []string{"-graph", graph, "-trace", w.path, "-trace-types", "Spawn"}, w.poll
		j.inspect = func(folder string) error {
			table, err := os.ReadFile(filepath.Join(folder, result.WholeTableFile))
			out.Saved = bytes.Count(table, []byte("\n")) - 1
			return err
		}
		r, err := l.solve(j, out)
		if err != nil {
			return err
		}
		// The graph is made again, since it would count as the run's memory if it were kept.
		g, err := roadlike.Generate(roadSeed, nodes).Graph()
		if err != nil {
			return err
		}
		problem, err := evaluator.NewProblem(g, nil)
		if err != nil {
			return err
		}
		c, err := check(r, problem)
		if err != nil {
			return err
		}
		out.Planted, out.Pairs = &w.planted, c.pairsWithin(w.planted.Cost)
		out.Covered, out.Generations = w.covered().Seconds(), r.Run.Generations
		return errors.Join(c.err, w.err)
	}
}

// coverWatch follows a growing message log, to time the first archived point that is as good as the planted one.
type coverWatch struct {
	path    string
	planted evaluator.Point
	offset  int64  // bytes read
	rest    []byte // of an unfinished line
	// The log's clock starts after the process's. The least lag with which a line was seen bounds that difference from above.
	lag, first time.Duration
	err        error
}

func (w *coverWatch) poll(elapsed time.Duration) {
	began := time.Now()
	file, err := os.Open(w.path)
	if err != nil { // The log appears once the graph is loaded.
		return
	}
	text, err := io.ReadAll(io.NewSectionReader(file, w.offset, math.MaxInt32))
	w.offset, w.err = w.offset+int64(len(text)), errors.Join(w.err, err, file.Close())
	w.read(text, elapsed+time.Since(began))
}

func (w *coverWatch) read(text []byte, elapsed time.Duration) {
	text = append(w.rest, text...)
	end := bytes.LastIndexByte(text, '\n') + 1
	w.rest = text[end:]
	for line := range bytes.Lines(text[:end]) {
		var spawn struct {
			To       string
			Received time.Duration
			Cost     float64
			Pairs    int64
		}
		w.err = errors.Join(w.err, json.Unmarshal(line, &spawn))
		if lag := elapsed - spawn.Received; w.lag == 0 || lag < w.lag {
			w.lag = lag
		}
		if w.first == 0 && strings.HasPrefix(spawn.To, "archived/") && spawn.Cost <= float64(w.planted.Cost) && spawn.Pairs <= w.planted.Pairs {
			w.first = spawn.Received
		}
	}
}

// covered returns the time since the process's start, or 0 if no point covered the planted one.
func (w *coverWatch) covered() time.Duration {
	if w.first == 0 {
		return 0
	}
	return w.first + w.lag
}
