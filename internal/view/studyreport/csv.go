package studyreport

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/study"
)

// columnNames has every measure whose name does not depend on the question.
var columnNames = map[study.Measure]string{
	study.HV: "hv", study.IGD: "igd", study.Area: "area", study.Breakup: "breakup_cost", study.Excess: "excess_percent",
	study.Cost: "least_cost", study.VirtualSeconds: "virtual_seconds", study.RealSeconds: "real_seconds", study.Divisions: "offspring",
}

var (
	paperMeasures = []study.Measure{study.HV, study.IGD, study.Area}
	paceMeasures  = []study.Measure{study.VirtualSeconds, study.RealSeconds, study.Divisions}
)

// record collects a row of a CSV file together with the names of its columns.
type record struct{ names, values []string }

func (r *record) add(name, value string) {
	r.names, r.values = append(r.names, name), append(r.values, value)
}

// summary returns summary.csv, with a row for each cell, and runs.csv, with one for each run.
// New columns go at the end, for the sake of scripts that count them.
func (r *report) summary() (cells, runs [][]string) {
	first := &r.comparisons[0]
	cells, runs = [][]string{r.cellRecord(first, 0).names}, [][]string{r.runRecord(first, 0, study.Scored{}).names}
	for k := range r.comparisons {
		c := &r.comparisons[k]
		for i, cell := range c.Cells {
			cells = append(cells, r.cellRecord(c, i).values)
			for _, run := range cell.Runs {
				runs = append(runs, r.runRecord(c, i, run).values)
			}
		}
	}
	return r.withQuestion(cells), r.withQuestion(runs)
}

// contender returns what made a cell. Another tool has only its name.
func (r *report) contender(cell int) (c study.Contender, own bool) {
	if cell < len(r.study.Contenders) {
		return r.study.Contenders[cell], true
	}
	return study.Contender{Algorithm: r.names[cell]}, false
}

func (r *report) keyRecord(c *study.Comparison, cell int) *record {
	contender, _ := r.contender(cell)
	return &record{
		names:  []string{"instance", "weights", "algorithm"},
		values: []string{escape.Cell(c.Instance), escape.Cell(c.Weights), escape.Cell(contender.Algorithm)},
	}
}

func (r *report) addSetting(row *record, cell int) {
	contender, own := r.contender(cell)
	if r.varied() {
		row.add("flag", r.study.Flags.Vary.Flag)
		row.add("level", escape.Cell(contender.Level))
	}
	clock := ""
	if own {
		clock = string(contender.Config.ClockUsed())
	}
	row.add("clock", clock)
}

func (r *report) cellRecord(c *study.Comparison, i int) *record {
	row, cell := r.keyRecord(c, i), &c.Cells[i]
	row.add("source", c.Input.Source)
	row.add("nodes", strconv.Itoa(c.Graph().Nodes()))
	row.add("runs", strconv.Itoa(len(cell.Runs)))
	addMoments := func(m study.Measure) {
		row.add(r.columnName(m)+"_mean", exact(cell.Summaries[m].Mean))
		row.add(r.columnName(m)+"_sd", exact(cell.Summaries[m].Deviation))
		row.add(r.columnName(m)+"_p", exact(cell.Summaries[m].P))
	}
	for _, m := range paperMeasures {
		addMoments(m)
	}
	r.addSetting(row, i)
	measures := r.qualityMeasures()
	if r.varied() { // Real seconds would keep the file of a repeatable study from being repeatable.
		measures = slices.Concat(r.qualityMeasures(), paceMeasures)
	}
	for _, m := range measures {
		addMoments(m)
		row.add(r.columnName(m)+"_median", exact(cell.Summaries[m].Median))
		if r.varied() {
			row.add(r.columnName(m)+"_p_across", exact(cell.Summaries[m].Across.P))
		}
	}
	return row
}

func (r *report) runRecord(c *study.Comparison, cell int, run study.Scored) *record {
	row := r.keyRecord(c, cell)
	row.add("points", strconv.Itoa(len(run.Points)))
	for _, m := range paperMeasures {
		row.add(r.columnName(m), exact(run.Scores[m]))
	}
	facts, ran := new(study.Run), run.Run != nil
	if ran {
		facts = run.Run
	}
	addFact := func(name, value string, known bool) {
		if !known {
			value = ""
		}
		row.add(name, value)
	}
	addFact("seed", fmt.Sprint(facts.Seed), ran)
	addFact("generations", fmt.Sprint(facts.Generations), ran)
	addFact("offspring", fmt.Sprint(facts.Divisions), ran)
	addFact("seconds", fmt.Sprintf("%.3f", facts.Elapsed), ran)
	r.addSetting(row, cell)
	row.add("virtual_seconds", exact(run.Scores[study.VirtualSeconds]))
	took := run.Scores[study.RealSeconds]
	if math.IsNaN(took) && facts.Real > 0 {
		took = facts.Real
	}
	row.add("real_seconds", exact(took))
	for _, m := range r.qualityMeasures() {
		row.add(r.columnName(m), exact(run.Scores[m]))
	}
	counts := new(study.Counts)
	if facts.Counts != nil {
		counts = facts.Counts
	}
	for _, count := range []struct {
		name  string
		value int64
	}{{"adoptions", counts.Adoptions}, {"messages", counts.Messages}, {"lost", counts.Lost}, {"abandoned", counts.Abandoned}, {"crashes", counts.Crashes}} {
		addFact(count.name, fmt.Sprint(count.value), facts.Counts != nil)
	}
	return row
}
