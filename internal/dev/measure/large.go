package main

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"time"

	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/input"
)

func (l *lab) large() string {
	t := newTable("Network", "Budget", "Reference", "One front: ÷ reference", "÷ METIS", "One budget: ÷ reference", "÷ METIS")
	var toBest, toMetis [2][]float64
	for _, name := range networkNames {
		fronts := l.seeded(key{Section: "large", Graph: name}, 1, l.networkFrontRun(l.seconds(20)))
		for _, budget := range budgetsOf(name) {
			aimed := l.seeded(key{Section: "each", Graph: name, Variant: fmt.Sprint(budget)}, 1, l.networkBudgetRun(budget, l.seconds(10)))
			best, metis := largeReference(name, budget)
			cells := []string{name, numfmt.Count(budget), numfmt.Count(best)}
			for i, runs := range []sample{fronts, aimed} {
				pairs := runs.median(func(out *outcome) float64 { return float64(out.Answers[budget]) })
				toBest[i], toMetis[i] = append(toBest[i], pairs/float64(best)), append(toMetis[i], pairs/float64(metis))
				cells = append(cells, ratio(pairs/float64(best))+runs.mark(), ratio(pairs/float64(metis)))
			}
			t.row(cells...)
		}
	}
	sums := newSummary()
	for i, title := range []string{"One front", "One budget"} {
		sums.add(title+" ÷ reference", toBest[i])
		sums.add(title+" ÷ METIS", toMetis[i])
	}
	return sums.String() + "\n" + t.String()
}

func (l *lab) defaults() string {
	t := newTable("Graph", "Nodes", "Edges", "Wall time", "Peak memory")
	row := func(name string, size []int64, run func(*outcome) error) {
		runs := l.seeded(key{Section: "defaults", Graph: name}, 1, run)
		t.row(name, numfmt.Count(size[0]), numfmt.Count(size[1]), figure("%.1f s", runs.median((*outcome).wall))+runs.mark(), memory(runs...))
	}
	row("BA500", []int64{500, 499}, func(out *outcome) error { return l.solveStandIn(job{}, out) })
	for _, name := range networkNames {
		row(name, networkRows[name], func(out *outcome) error { return l.solveNetwork(job{}, out) })
	}
	return t.String()
}

// ofReference is the geometric mean over a run's budgets of its ratios to a large network's references.
func (o *outcome) ofReference() float64 {
	var ratios []float64
	for _, budget := range slices.Sorted(maps.Keys(o.Answers)) {
		best, _ := largeReference(o.Graph, budget)
		ratios = append(ratios, float64(o.Answers[budget])/float64(best))
	}
	return geometricMean(ratios)
}

func (l *lab) networkFrontRun(limit time.Duration, args ...string) func(*outcome) error {
	return func(out *outcome) error {
		return l.solveNetwork(job{args: args, limit: limit}, out, budgetsOf(out.Graph)...)
	}
}

func (l *lab) networkBudgetRun(budget int64, limit time.Duration, args ...string) func(*outcome) error {
	return func(out *outcome) error {
		return l.solveNetwork(job{args: append([]string{"-budget", fmt.Sprint(budget)}, args...), limit: limit}, out, budget)
	}
}

// networkFile finds a network, in whatever format its file has.
func (l *lab) networkFile(name string) (string, error) {
	pattern := filepath.Join(l.networks, name+".*")
	paths, err := filepath.Glob(pattern)
	if err != nil || len(paths) != 1 {
		return "", fmt.Errorf("%d files match %s, and one must; name their folder with -networks", len(paths), pattern)
	}
	return paths[0], nil
}

// solveNetwork is solve on the outcome's large network. It notes the answers to the budgets.
func (l *lab) solveNetwork(j job, out *outcome, budgets ...int64) error {
	path, err := l.networkFile(out.Graph)
	if err != nil {
		return err
	}
	j.args = append([]string{"-graph", path}, j.args...)
	if len(budgets) > 0 {
		j.inspect = func(folder string) error {
			in, err := input.Spec{Graph: path}.Load(l.ctx, nil)
			if err == nil {
				out.Answers, err = l.pick(folder, in.Problem, budgets...)
			}
			return err
		}
	}
	r, err := l.solve(j, out)
	if want := networkRows[out.Graph][1]; err == nil && int64(r.Graph.Edges) != want {
		return fmt.Errorf("%s has %d edges, but the references are for %d", path, r.Graph.Edges, want)
	}
	return err
}
