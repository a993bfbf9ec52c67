package main

import (
	"fmt"
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
)

func (l *lab) budget() string {
	short, long := l.seconds(10), l.seconds(60)
	shortRuns, longRuns := map[string]sample{}, map[string]sample{}
	for _, name := range graphNames {
		shortRuns[name] = l.medianSeeds(key{Section: "budget10", Graph: name}, l.budgetRun(short))
	}
	// The forests' records are optimal and soon reached, so their long runs tell least and come last.
	others := slices.DeleteFunc(slices.Clone(graphNames), func(name string) bool { return slices.Contains(forests, name) })
	for _, name := range append(others, forests...) {
		longRuns[name] = sample{}.with(l.get(key{Section: "budget60", Graph: name, Seed: 1}, l.budgetRun(long)))
	}

	headings := [2]string{fmt.Sprintf("%g s", short.Seconds()), fmt.Sprintf("%g s", long.Seconds())}
	t := newTable("Graph", "Budget", "Record", "PyCNP", "Seeds", headings[0]+": pairs", "÷ record", "÷ PyCNP", headings[1]+": pairs", "÷ record", "÷ PyCNP")
	var toRecord, toRival [2][]float64
	for _, name := range graphNames {
		listed := recordOf(name)
		cells := []string{name, numfmt.Count(listed.budget), numfmt.Count(listed.pairs), "no answer", shortRuns[name].count()}
		for i, runs := range []sample{shortRuns[name], longRuns[name]} {
			pairs, rival := runs.median((*outcome).pairs), "–"
			toRecord[i] = append(toRecord[i], pairs/float64(listed.pairs))
			if listed.pycnp > 0 {
				toRival[i] = append(toRival[i], pairs/float64(listed.pycnp))
				cells[3], rival = numfmt.Count(listed.pycnp), ratio(pairs/float64(listed.pycnp))
			}
			cells = append(cells, whole(pairs), ratio(pairs/float64(listed.pairs)), rival)
		}
		t.row(cells...)
	}
	sums := newTable("Time", "Graphs run", "Beats the record", "Equals it", "Worse than it", "Worse than PyCNP",
		"Geometric mean ÷ record", "Worst ÷ record", "Geometric mean ÷ PyCNP")
	for i, heading := range headings {
		ratios := measured(toRecord[i])
		beats, equals, worse := tally(ratios)
		_, _, behind := tally(toRival[i])
		_, worst := extremes(ratios)
		sums.row(heading, fmt.Sprintf("%d of %d", len(ratios), len(graphNames)), numfmt.Count(beats), numfmt.Count(equals), numfmt.Count(worse),
			numfmt.Count(behind), ratio(geometricMean(ratios)), ratio(worst), ratio(geometricMean(measured(toRival[i]))))
	}
	return t.String() + "\n" + sums.String()
}

func (l *lab) front() string {
	limit := l.seconds(30)
	t := newTable("Graph", "Seeds", fmt.Sprintf("Mean at %g s", limit.Seconds()), "÷ record at its budget")
	var means, toRecord []float64
	var compared sample
	near := 0
	for _, name := range paperGraphs() {
		runs := l.medianSeeds(key{Section: "front", Graph: name}, l.frontRun(unitCosts, limit))
		mean, ofRecord := runs.median((*outcome).mean), runs.median((*outcome).ofRecord)
		means, toRecord = append(means, mean), append(toRecord, ofRecord)
		t.row(name, runs.count(), ratio(mean), ratio(ofRecord))
		if ofRecord <= 1.01 {
			near++
		}
		if name == exactGraph {
			compared = runs
		}
	}
	t.row("Geometric mean", "", ratio(geometricMean(measured(means))), ratio(geometricMean(measured(toRecord))))

	equal := notRun
	exact := l.get(key{"front", exactGraph, "exact", 1}, l.frontRun(unitCosts, 0, "-algorithm", "exact"))
	if exact != nil && len(compared) > 0 {
		same := slices.DeleteFunc(slices.Clone(compared), func(out *outcome) bool { return out.Digest != exact.Digest })
		equal = fmt.Sprintf("%d of %d", len(same), len(compared))
	}
	return t.String() + fmt.Sprintf("\n- Graphs within 1%% of the record: %d of the %d that were run.\n"+
		"- Runs on %s whose front equals that of `-algorithm exact`, point for point: %s.\n", near, len(measured(toRecord)), exactGraph, equal)
}

func (l *lab) costs() string {
	limit := l.seconds(30)
	t := newTable("Graph", "Seeds", fmt.Sprintf("Mean at %g s", limit.Seconds()))
	for _, name := range forests {
		runs := l.medianSeeds(key{Section: "costs", Graph: name}, l.frontRun(wholeCosts, limit))
		t.row(name, runs.count(), ratio(runs.median((*outcome).mean)))
	}
	return t.String()
}

func (l *lab) parts() string {
	limit := l.seconds(2)
	fronts, budgets := []string{"ER941", "BA2500"}, []string{"powergrid", "WS1500", "facebook"}
	headings := []string{fmt.Sprintf("Search of %g s", limit.Seconds())}
	for _, name := range fronts {
		headings = append(headings, name+": mean")
	}
	for _, name := range budgets {
		headings = append(headings, name+" ÷ record")
	}
	t := newTable(headings...)
	for _, part := range []config.Part{"", config.Recombination, config.Fresh, config.Harvest, config.Steering, config.Folding, config.Population} {
		cells, args := []string{"default"}, []string(nil)
		if part != "" {
			cells[0], args = "`-without "+string(part)+"`", []string{"-without", string(part)}
		}
		limit := limit
		if part == config.Population { // one core for twice the time
			limit, args = 2*limit, append(args, "-cores", "1")
		}
		add := func(names []string, applies bool, run func(*outcome) error, value func(*outcome) float64) {
			for _, name := range names {
				cell := "–"
				if applies {
					runs := l.everySeed(key{Section: "parts", Graph: name, Variant: string(part)}, run)
					cell = ratio(geometricMean(runs.values(value))) + runs.shortfall()
				}
				cells = append(cells, cell)
			}
		}
		add(fronts, part != config.Population, l.frontRun(unitCosts, limit, args...), (*outcome).mean)
		add(budgets, part != config.Harvest && part != config.Steering, l.budgetRun(limit, args...), (*outcome).ofRecord)
		t.row(cells...)
	}
	return t.String()
}

// shortfall marks a figure that rests on too few seeds.
func (s sample) shortfall() string {
	if len(s) == 0 || len(s) >= seeds {
		return ""
	}
	return " (" + numfmt.Counted(len(s), "seed") + ")"
}

// only returns a figure of a run that may not have been made.
func only(out *outcome, figure func(*outcome) float64) float64 {
	if out == nil {
		return math.NaN()
	}
	return figure(out)
}
