package main

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"time"

	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
)

const edgesPerNode = 3

func (l *lab) scaling() string {
	t := newTable("Nodes", "Edges", "`-time`", "First front", "First HV", "Last HV", "Wall time", "Peak memory", "Run folder")
	var nodes int
	var limit time.Duration
	for _, size := range []struct {
		nodes   int
		seconds float64
	}{{100_000, 3}, {300_000, 7}, {1_000_000, 25}} {
		nodes, limit = l.scaled(size.nodes), l.seconds(size.seconds)
		out := l.get(key{"scaling", strconv.Itoa(nodes), "", 1}, l.randomRun(nodes, job{limit: limit}))
		cells := []string{numfmt.Count(nodes), numfmt.Count(edgesPerNode * nodes), fmt.Sprintf("%g s", limit.Seconds())}
		if out == nil {
			t.row(append(cells, notRun, notRun, notRun, notRun, notRun, notRun)...)
			continue
		}
		t.row(append(cells, figure("%.2f s", out.FirstFront), figure("%.5f", out.FirstHV), figure("%.5f", out.LastHV),
			figure("%.2f s", out.Wall), memory(out), figure("%.0f MB", float64(out.Folder)/1e6))...)
	}
	interrupt := l.seconds(8)
	out := l.get(key{"scaling", strconv.Itoa(nodes), "interrupt", 1}, l.randomRun(nodes, job{limit: limit, interrupt: interrupt}))
	return t.String() + fmt.Sprintf("\nFrom Ctrl-C at %g s to the exit, on the largest graph, with the front saved: %s.\n",
		interrupt.Seconds(), figure("%.2f s", only(out, func(out *outcome) float64 { return out.Exit })))
}

func memory(out *outcome) string {
	if out != nil && out.Memory == 0 {
		return "unknown"
	}
	return figure("%.0f MB", only(out, (*outcome).megabytes))
}

func (l *lab) randomRun(nodes int, j job) func(*outcome) error {
	return func(out *outcome) error {
		path := filepath.Join(l.scratch, fmt.Sprintf("random-%d.txt", nodes))
		if _, err := os.Stat(path); err != nil {
			if err := os.WriteFile(path, randomEdges(max(2, nodes)), 0o666); err != nil {
				return err
			}
		}
		j.args = []string{"-graph", path}
		_, err := l.solve(j, out)
		return err
	}
}

// randomEdges returns an edge list with uniform ends. Every node starts one
// edge, since a list cannot hold a node that has none.
func randomEdges(nodes int) (text []byte) {
	rng := rand.New(rand.NewPCG(1, uint64(nodes)))
	for i := range edgesPerNode * nodes {
		u := i
		if i >= nodes {
			u = rng.IntN(nodes)
		}
		v := (u + 1 + rng.IntN(nodes-1)) % nodes
		text = append(strconv.AppendInt(text, int64(u), 10), ' ')
		text = append(strconv.AppendInt(text, int64(v), 10), '\n')
	}
	return text
}
