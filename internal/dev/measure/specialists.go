package main

import (
	"encoding/json"
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/input"
	"github.com/cndp-actors/cndp-actors/internal/input/instances"
)

// This file makes the tables that compare the other questions with their specialists.

// keyOf returns the key of a row that is named network/variant.
func keyOf(section, row string) key {
	graph, variant, _ := strings.Cut(row, "/")
	return key{Section: section, Graph: graph, Variant: variant}
}

func (l *lab) largest() string {
	t := newTable("Network", "Limit", "Reference", "Nodes removed", "÷ reference")
	var ratios []float64
	for _, row := range largestKeys {
		k := keyOf("largest", row)
		runs := l.seeded(k, 1, func(out *outcome) error {
			return l.solveQuestion(evaluator.Question{Largest: true}, 10, []string{"-largest", k.Variant}, out, func(folder string, p *evaluator.Problem) error {
				at, err := l.picked(folder, p, "-largest", k.Variant)
				if size := p.Question().Value(at.Pairs); err == nil && size > number(k.Variant) {
					return fmt.Errorf("a component of %d nodes is over the limit", size)
				}
				out.Value = p.Amount(at.Cost)
				return err
			})
		})
		best, removed := largestRows[row][0], runs.median((*outcome).value)
		ratios = append(ratios, removed/float64(best))
		t.row(k.Graph, k.Variant, numfmt.Count(best), whole(removed)+runs.mark(), ratio(removed/float64(best)))
	}
	sums := newSummary()
	sums.add("÷ reference", ratios)
	return sums.String() + "\n" + t.String()
}

func (l *lab) links() string {
	t := newTable("Network", "Budget", "Reference", "Pairs", "÷ reference", "÷ METIS")
	var toBest, toMetis []float64
	for _, row := range linkKeys {
		k := keyOf("links", row)
		runs := l.seeded(key{Section: k.Section, Graph: k.Graph}, 1, func(out *outcome) error {
			return l.solveQuestion(evaluator.Question{Links: true}, 20, []string{"-remove", "links"}, out, func(folder string, p *evaluator.Problem) (err error) {
				out.Answers, err = l.pick(folder, p, budgetsIn(linkKeys, k.Graph)...)
				return err
			})
		})
		budget, best, metis := number(k.Variant), linkRows[row][0], linkRows[row][1]
		pairs := runs.median(func(out *outcome) float64 { return float64(out.Answers[budget]) })
		toBest, toMetis = append(toBest, pairs/float64(best)), append(toMetis, pairs/float64(metis))
		t.row(k.Graph, numfmt.Count(budget), numfmt.Count(best), whole(pairs)+runs.mark(), ratio(pairs/float64(best)), ratio(pairs/float64(metis)))
	}
	sums := newSummary()
	sums.add("÷ reference", toBest)
	sums.add("÷ METIS", toMetis)
	return sums.String() + "\n" + t.String()
}

// hops has a row for each network, and a column for each setting.
func (l *lab) hops() string {
	t := newTable("Network", "3 hops, 5 nodes", "3 hops, 10 nodes", "3 hops, 15 nodes", "4 hops, 10 nodes")
	var open, proven []float64
	for rows := range slices.Chunk(hopKeys, len((*t)[0])-1) {
		cells := []string{keyOf("", rows[0]).Graph}
		for _, row := range rows {
			runs := l.seeded(keyOf("hops", row), 1, l.hopsRun)
			best, pairs := float64(hopRows[row][0]), runs.median((*outcome).value)
			cell, toBest := whole(pairs)+runs.mark(), 1.0
			if pairs != best {
				toBest = pairs / math.Max(1, best)
				cell += " against " + whole(best)
			}
			if hopRows[row][1] == 1 {
				proven = append(proven, toBest)
			} else {
				open, cell = append(open, toBest), cell+" (open)"
			}
			cells = append(cells, cell)
		}
		t.row(cells...)
	}
	sums := newSummary()
	sums.add("÷ proven optimum", proven)
	sums.add("÷ best value of an open row", open)
	return sums.String() + "\n" + t.String()
}

func (l *lab) hopsRun(out *outcome) error {
	hops, budget, _ := strings.Cut(out.Variant, "/")
	q := evaluator.Question{Hops: int(number(hops))}
	return l.solveQuestion(q, 10, []string{"-hops", hops, "-budget", budget}, out, func(folder string, p *evaluator.Problem) error {
		answers, err := l.pick(folder, p, number(budget))
		out.Value = float64(answers[number(budget)])
		return err
	})
}

// solveQuestion is solve on the outcome's network. Inspect sees the run's folder, and the problem at unit costs.
func (l *lab) solveQuestion(q evaluator.Question, seconds float64, args []string, out *outcome, inspect func(string, *evaluator.Problem) error) error {
	path, p, err := l.loadNetwork(out.Graph, q)
	if err != nil {
		return err
	}
	_, err = l.solve(job{
		args: append([]string{"-graph", path}, args...), limit: l.seconds(seconds),
		inspect: func(folder string) error { return inspect(folder, p) },
	}, out)
	return err
}

func (l *lab) loadNetwork(name string, q evaluator.Question) (path string, p *evaluator.Problem, err error) {
	if instance, unknown := instances.Find(name); unknown == nil {
		path = filepath.Join(l.data, instance.File)
	} else if path, err = l.networkFile(name); err != nil {
		return "", nil, err
	}
	in, err := input.Spec{Graph: path}.Load(l.ctx, nil)
	if err != nil {
		return "", nil, err
	}
	p, err = q.Problem(in.Problem.Graph(), nil)
	return path, p, err
}

// answer is what the tables need of the JSON that pick and order print.
type answer struct {
	Pairs *int64 // nil if the largest component is counted
	Nodes []string
	Links [][2]string
}

func (l *lab) ask(args ...string) (a answer, err error) {
	text, err := l.execute(job{args: append(args, "-format", "json")}, &outcome{})
	if err == nil {
		err = json.Unmarshal(text, &a)
	}
	return a, err
}

// picked returns the recomputed objectives of the set that pick gives.
func (l *lab) picked(folder string, p *evaluator.Problem, flags ...string) (evaluator.Point, error) {
	a, err := l.ask(append([]string{"pick", folder}, flags...)...)
	if err != nil {
		return evaluator.Point{}, err
	}
	nodes := nodesByID(p.Graph())
	set := setOf(nodes, a.Nodes)
	if p.Question().Links {
		set = evaluator.NewSet(p.Variables())
		for _, ends := range a.Links {
			if link, known := p.LinkBetween(nodes[ends[0]], nodes[ends[1]]); known {
				set.Add(link)
			}
		}
	}
	at, listed := evaluator.New(p).Evaluate(set), len(a.Nodes)+len(a.Links)
	if set.Len() != listed || !p.Question().Largest && (a.Pairs == nil || *a.Pairs != at.Pairs) {
		return at, fmt.Errorf("pick %v is wrong: of the %d entries that it lists, %d are known and distinct, and they leave %d pairs", flags, listed, set.Len(), at.Pairs)
	}
	return at, nil
}

// number reads a whole number from the embedded tables.
func number(text string) int64 {
	n, err := strconv.ParseInt(text, 10, 64)
	if err != nil {
		panic(err)
	}
	return n
}
