package main

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/input/instances"
)

// summary is a table with one row for each list of ratios.
type summary struct{ *table }

func newSummary() summary {
	return summary{newTable("Ratios", "Rows", "Better", "Equal", "Worse", "Geometric mean", "Worst")}
}

// add counts the ratios that were measured, and says so if others were not.
func (s summary) add(title string, all []float64) {
	ratios := measured(all)
	rows := numfmt.Count(len(ratios))
	if len(ratios) < len(all) {
		rows += " of " + numfmt.Count(len(all))
	}
	better, equal, worse := tally(ratios)
	_, worst := extremes(ratios)
	s.row(title, rows, numfmt.Count(better), numfmt.Count(equal), numfmt.Count(worse), ratio(geometricMean(ratios)), ratio(worst))
}

// budget lists the graphs that were run.
func (l *lab) budget(section string, seconds float64) string {
	t := newTable("Graph", "Budget", "Record", "PyCNP", "Pairs", "÷ record", "÷ PyCNP")
	var toRecord, toRival []float64
	for _, name := range graphNames {
		runs := l.seeded(key{Section: section, Graph: name}, 1, l.budgetRun(l.seconds(seconds)))
		listed, pairs := recordOf(name), runs.median((*outcome).pairs)
		toRecord = append(toRecord, pairs/float64(listed.pairs))
		rival, ofRival := "no answer", "–"
		if listed.pycnp > 0 {
			toRival = append(toRival, pairs/float64(listed.pycnp))
			rival, ofRival = numfmt.Count(listed.pycnp), ratio(pairs/float64(listed.pycnp))
		}
		if !math.IsNaN(pairs) {
			t.row(name, numfmt.Count(listed.budget), numfmt.Count(listed.pairs), rival, whole(pairs)+runs.mark(), ratio(pairs/float64(listed.pairs)), ofRival)
		}
	}
	sums := newSummary()
	sums.add("÷ record", toRecord)
	sums.add("÷ PyCNP", toRival)
	return sums.String() + "\n" + t.String()
}

func (l *lab) weighted() string {
	t := newTable("Graph", "Budget", "Reference", "Pairs", "÷ reference")
	var ratios []float64
	for _, name := range weightedNames {
		runs := l.seeded(key{Section: "weighted", Graph: name}, 1, l.weightedRun)
		best, pairs := weightedRows[name][0], runs.median((*outcome).pairs)
		ratios = append(ratios, pairs/float64(best))
		t.row(name, numfmt.Count(recordOf(name).budget), numfmt.Count(best), whole(pairs)+runs.mark(), ratio(pairs/float64(best)))
	}
	sums := newSummary()
	sums.add("÷ reference", ratios)
	return sums.String() + "\n" + t.String()
}

// weightedRun spends the record's budget under IRMS's costs, whose files hold one for each node in order.
func (l *lab) weightedRun(out *outcome) error {
	instance, err := instances.Find(out.Graph)
	if err != nil {
		return err
	}
	text, err := os.ReadFile(filepath.Join(l.weights, instance.File+"_weight.txt"))
	if err != nil {
		return fmt.Errorf("%w; name the folder of IRMS's weights with -weights", err)
	}
	weights, err := writeCosts(l.scratch, strings.Fields(string(text)))
	if err != nil {
		return err
	}
	budget := recordOf(out.Graph).budget
	_, err = l.solve(job{
		args:  []string{"-instance", out.Graph, "-data", l.data, "-weights", weights, "-budget", fmt.Sprint(budget)},
		limit: l.seconds(5),
		inspect: func(folder string) error {
			in, err := loadPublished(l.ctx, l.data, out.Graph, weights)
			if err != nil {
				return err
			}
			answers, err := l.pick(folder, in.Problem, budget)
			out.Pairs = answers[budget]
			return err
		},
	}, out)
	return err
}

func (l *lab) front() string {
	t := newTable("Graph", "Mean", "÷ record at its budget")
	var means, toRecord []float64
	for _, name := range paperGraphs() {
		runs := l.seeded(key{Section: "front", Graph: name}, 1, l.frontRun(unitCosts, l.seconds(10)))
		mean, ofRecord := runs.median((*outcome).mean), runs.median((*outcome).ofRecord)
		means, toRecord = append(means, mean), append(toRecord, ofRecord)
		t.row(name, ratio(mean)+runs.mark(), ratio(ofRecord))
	}
	t.row("Geometric mean", ratio(geometricMean(means)), ratio(geometricMean(toRecord)))
	return t.String()
}

func (l *lab) costs() string {
	t := newTable("Graph", "Mean")
	for _, name := range forests {
		runs := l.seeded(key{Section: "costs", Graph: name}, 1, l.frontRun(wholeCosts, l.seconds(10)))
		t.row(name, ratio(runs.median((*outcome).mean))+runs.mark())
	}
	return t.String()
}

// minute is the section on runs of 60 s. It is empty until there are any, since they take half an hour.
func (l *lab) minute() string {
	table := l.budget("budget60", 60)
	for k := range l.outcomes {
		if k.Section == "budget60" {
			return "### With a minute\n\nThe same with 60 s.\n\n" + table
		}
	}
	return ""
}
