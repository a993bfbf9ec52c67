package studyreport

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/input"
	"github.com/cndp-actors/cndp-actors/internal/study"
	"github.com/cndp-actors/cndp-actors/internal/view/describe"
)

const missing = "–"

// label returns a graph's name, so that a stand-in is never taken for the published graph.
func label(p study.Problem) string {
	if p.Input.Source == input.Generated {
		return p.Instance + " (generated)"
	}
	return p.Instance
}

// tables returns the paper's tables, which random and log weights make Tables 1 to 5, and then the figures' own.
func (r *report) tables() []*table {
	if r.varied() {
		return append(r.levelTables(), r.graphTable())
	}
	tables := []*table{r.graphTable()}
	for _, m := range r.tabulated() {
		for _, w := range r.weightings {
			tables = append(tables, r.measureTable(len(tables)+1, m, w))
		}
	}
	if len(r.names) > 1 {
		tables = append(tables, r.pirTable())
	}
	return append(tables, r.startTable())
}

func (r *report) graphTable() *table {
	t := &table{
		Name: "table1-graphs", Title: "Table 1. The graphs",
		Note:    "CC is the clustering coefficient and D the mean distance between connected nodes. A leaf has degree 1.",
		Header:  []string{"Instance", "Nodes", "Edges", "Mean degree", "Articulation points", "CC", "D", "Leaves", "Nodes beside a leaf"},
		keys:    1,
		records: [][]string{{"instance", "source", "nodes", "edges", "mean_degree", "articulation_points", "clustering", "mean_path_length", "leaves", "leaf_neighbours"}},
	}
	estimate := func(text string, samples int) string {
		if samples > 0 {
			return "≈" + text
		}
		return text
	}
	for _, c := range r.weightings[0].comparisons {
		g := describe.Network(c.Input)
		t.Rows = append(t.Rows, entries(label(c.Problem), numfmt.Count(g.Nodes), numfmt.Count(g.Edges), fmt.Sprintf("%.2f", g.MeanDegree),
			numfmt.Count(g.ArticulationPoints), estimate(fmt.Sprintf("%.3f", g.Clustering), g.ClusteringSamples),
			estimate(fmt.Sprintf("%.2f", g.MeanPathLength), g.PathSamples), numfmt.Count(g.Leaves), numfmt.Count(g.LeafNeighbours)))
		t.records = append(t.records, []string{
			escape.Cell(c.Instance), g.Source, strconv.Itoa(g.Nodes), strconv.Itoa(g.Edges), exact(g.MeanDegree),
			strconv.Itoa(g.ArticulationPoints), exact(g.Clustering), exact(g.MeanPathLength), strconv.Itoa(g.Leaves), strconv.Itoa(g.LeafNeighbours),
		})
	}
	return t
}

var signs = map[int]string{1: "+", -1: "−", 0: "≈"}

func show(s study.Summary) entry {
	if math.IsNaN(s.Mean) {
		return entry{Text: missing}
	}
	text := fmt.Sprintf("%.4e", s.Mean)
	if !math.IsNaN(s.Deviation) {
		text += fmt.Sprintf(" (%.1e)", s.Deviation)
	}
	if !math.IsNaN(s.P) {
		text += " " + signs[s.Sign]
	}
	return entry{text, s.Best}
}

// countRuns returns the runs of each cell, or one number if that is the same for all.
func countRuns(cells []study.Cell) string {
	counts := make([]string, len(cells))
	for i, cell := range cells {
		counts[i] = strconv.Itoa(len(cell.Runs))
	}
	if len(slices.Compact(slices.Clone(counts))) == 1 {
		return counts[0]
	}
	return strings.Join(counts, "/")
}

// wins returns on how many graphs each algorithm has the best mean.
func (w weighting) wins(m study.Measure) []int {
	wins := make([]int, len(w.comparisons[0].Cells))
	for _, c := range w.comparisons {
		for i, cell := range c.Cells {
			if cell.Summaries[m].Best {
				wins[i]++
			}
		}
	}
	return wins
}

func (r *report) measureTable(number int, m study.Measure, w weighting) *table {
	t := &table{
		Name:  fmt.Sprintf("table%d-%s-%s", number, strings.ToLower(m.String()), w.slug),
		Title: fmt.Sprintf("Table %d. %v with %s weights", number, m, w.name),
		Note: fmt.Sprintf("Mean (standard deviation); %s is better, and the best is bold. +, − and ≈ mark a result as better than, worse than or "+
			"not told apart from that of %s, by a rank-sum test at %v with Holm's correction in each row. A single run is not tested.",
			map[study.Measure]string{study.IGD: "less", study.HV: "more", study.Cost: "less"}[m], r.names[0], study.Significance),
		Header:  append([]string{"Instance", "Runs"}, r.names...),
		keys:    1,
		records: [][]string{{"instance", "algorithm", "runs", "mean", "sd", "best", "p_holm", "sign"}},
	}
	tallies := make([][3]int, len(r.names))
	for _, c := range w.comparisons {
		row := entries(label(c.Problem), countRuns(c.Cells))
		for i, cell := range c.Cells {
			s := cell.Summaries[m]
			if !math.IsNaN(s.P) {
				tallies[i][s.Sign+1]++
			}
			row = append(row, show(s))
			t.records = append(t.records, []string{
				escape.Cell(c.Instance), escape.Cell(r.names[i]), strconv.Itoa(len(cell.Runs)),
				exact(s.Mean), exact(s.Deviation), strconv.FormatBool(s.Best), exact(s.P), signColumn(s.Verdict),
			})
		}
		t.Rows = append(t.Rows, row)
	}
	best, tally := entries("Best", ""), entries("+ / − / ≈", "", "")
	for i, wins := range w.wins(m) {
		if best = append(best, entry{Text: strconv.Itoa(wins)}); i > 0 {
			tally = append(tally, entry{Text: fmt.Sprintf("%d / %d / %d", tallies[i][2], tallies[i][0], tallies[i][1])})
		}
	}
	t.Rows = append(t.Rows, best, tally)
	return t
}

func (r *report) pirTable() *table {
	t := &table{
		Name: "pir", Title: "Relative improvement (PIR)",
		Note:    fmt.Sprintf("The improvement of %s over each other algorithm in mean IGD and in mean HV. It is positive where %[1]s is better.", r.names[0]),
		Header:  append([]string{"Instance", "Weights"}, r.names[1:]...),
		keys:    2,
		records: [][]string{{"instance", "weights", "nodes", "over", "pir_igd", "pir_hv"}},
	}
	percent := func(x float64) string {
		if math.IsNaN(x) {
			return missing
		}
		return strings.Replace(fmt.Sprintf("%+.1f%%", 100*x), "-", "−", 1)
	}
	for _, w := range r.weightings {
		for _, c := range w.comparisons {
			row := entries(label(c.Problem), w.name)
			for i := 1; i < len(r.names); i++ {
				igd, hv := c.PIR(study.IGD, i), c.PIR(study.HV, i)
				row = append(row, entry{Text: percent(igd) + ", " + percent(hv)})
				t.records = append(t.records, []string{
					escape.Cell(c.Instance), escape.Cell(w.name), strconv.Itoa(c.Graph().Nodes()), escape.Cell(r.names[i]), exact(igd), exact(hv),
				})
			}
			t.Rows = append(t.Rows, row)
		}
	}
	return t
}

func (r *report) startTable() *table {
	t := &table{
		Name: "starts", Title: "Starting populations",
		Note: fmt.Sprintf("The area under the front of %d starting solutions, as mean (standard deviation); less is better. "+
			"The mark is the rank-sum test of the random start against the scored one.", study.StartSize),
		Header:  []string{"Instance", "Weights", "Seeds", "Scored (mea)", "Random (its rivals)"},
		keys:    2,
		records: [][]string{{"instance", "weights", "seeds", "scored_mean", "scored_sd", "random_mean", "random_sd", "p"}},
	}
	for _, w := range r.weightings {
		for i, c := range w.comparisons {
			cells := w.starts[i]
			scored, random := cells[0].Summaries[study.Area], cells[1].Summaries[study.Area]
			t.Rows = append(t.Rows, append(entries(label(c.Problem), w.name, countRuns(cells)), show(scored), show(random)))
			t.records = append(t.records, []string{
				escape.Cell(c.Instance), escape.Cell(w.name), countRuns(cells),
				exact(scored.Mean), exact(scored.Deviation), exact(random.Mean), exact(random.Deviation), exact(random.P),
			})
		}
	}
	return t
}
