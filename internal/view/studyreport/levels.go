package studyreport

import (
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/study"
)

// response is a measure as it is shown against the levels of a variation.
type response struct {
	measure    study.Measure
	slug, name string
	scale      float64 // from the measure to the unit that the name gives
	applies    func(study.Contender) bool
}

var responses = []response{
	{study.Excess, "quality", "Excess breakup cost (%)", 1, func(c study.Contender) bool { return !c.Config.Focused() }},
	{study.Pairs, "pairs", "Pairs within the budget", 1, func(c study.Contender) bool { return c.Config.Budgeted() }},
	{study.Cost, "cost", "Least cost that meets the limit", 1, limited},
	{study.VirtualSeconds, "virtual-time", "Virtual time (ms)", 1000, func(c study.Contender) bool { return !timed(c) && c.Config.Virtual() }},
	{study.RealSeconds, "real-time", "Real time (ms)", 1000, func(c study.Contender) bool { return !timed(c) && !c.Config.Virtual() }},
	{study.Divisions, "divisions", "Divisions", 1, timed},
}

func timed(c study.Contender) bool { return c.Config.Time > 0 }

func (r *report) varied() bool { return r.study.Flags.Vary.Flag != "" }

// responses returns the quality, and then whichever of time and work the runs were not given.
func (r *report) responses() []response {
	var shown []response
	for _, s := range responses {
		if q := r.study.Question(); s.measure == study.Pairs && (q.Largest || q.Hops > 0) {
			s.slug, s.name = q.Objective(), r.counted()+" at the budget"
		}
		if slices.ContainsFunc(r.study.Contenders, s.applies) {
			shown = append(shown, s)
		}
	}
	return shown
}

// levelNames returns the levels, files without their folders and endings if that keeps them apart.
func (r *report) levelNames() []string {
	v := r.study.Flags.Vary
	if !v.TakesFiles() {
		return v.Levels
	}
	names := slices.Clone(v.Levels)
	for i, level := range v.Levels {
		if !strings.ContainsAny(level, "[{") {
			names[i] = strings.TrimSuffix(filepath.Base(level), filepath.Ext(level))
		}
		if names[i] == "" || slices.Contains(names[:i], names[i]) {
			return v.Levels
		}
	}
	return names
}

// algorithmNames returns a name for each run of levels among the contenders.
func (r *report) algorithmNames() (names []string) {
	v := r.study.Flags.Vary
	if v.Flag == "algorithm" {
		return []string{"each"}
	}
	for levels := range slices.Chunk(r.study.Contenders, len(v.Levels)) {
		names = append(names, levels[0].Algorithm)
	}
	return names
}

func (r *report) problemName(c *study.Comparison) string {
	if len(r.weightings) > 1 {
		return label(c.Problem) + ", " + c.Weights
	}
	return label(c.Problem)
}

func (r *report) levelTables() (tables []*table) {
	for _, s := range r.responses() {
		tables = append(tables, r.levelTable(s))
	}
	return tables
}

func (r *report) levelTable(s response) *table {
	v, algorithms := r.study.Flags.Vary, r.algorithmNames()
	t := &table{
		Name: "levels-" + s.slug, Title: fmt.Sprintf("%s against -%s", s.name, v.Flag), Note: levelNote(s, algorithms),
		Header:  append([]string{"Instance", "Algorithm"}, r.levelNames()...),
		keys:    2,
		records: [][]string{{"instance", "weights", "algorithm", "level", "runs", "median", "q1", "q3", "p_holm", "sign", "p_holm_across", "sign_across"}},
	}
	tooFewRuns := false
	for k := range r.comparisons {
		c := &r.comparisons[k]
		for a, algorithm := range algorithms {
			row := entries(r.problemName(c), algorithm)
			for i := a * len(v.Levels); i < (a+1)*len(v.Levels); i++ {
				at, contender := c.Cells[i].Summaries[s.measure], r.study.Contenders[i]
				tooFewRuns = tooFewRuns || at.TooFewRuns || at.Across.TooFewRuns
				row = append(row, entry{Text: showMedian(at, s.scale)})
				t.records = append(t.records, []string{
					escape.Cell(c.Instance), escape.Cell(c.Weights), escape.Cell(contender.Algorithm), escape.Cell(contender.Level),
					strconv.Itoa(len(c.Cells[i].Sample(s.measure))), exact(s.scale * at.Median), exact(s.scale * at.Lower), exact(s.scale * at.Upper),
					exact(at.P), signColumn(at.Verdict), exact(at.Across.P), signColumn(at.Across),
				})
			}
			t.Rows = append(t.Rows, row)
		}
	}
	if tooFewRuns {
		t.Note += " Some of these tests have too few runs to mark any difference, however large; raise -runs."
	}
	return t
}

func levelNote(s response, algorithms []string) string {
	better := "less"
	if s.measure == study.Divisions {
		better = "more"
	}
	note := fmt.Sprintf("Medians; %s is better. + and − mark a level as better or worse than the first", better)
	if len(algorithms) > 1 {
		note += fmt.Sprintf(", and (+) and (−) an algorithm as better or worse than %s at that level", algorithms[0])
	}
	return note + fmt.Sprintf(", by rank-sum tests at %v with Holm's correction for each problem.", study.Significance)
}

func signColumn(v study.Verdict) string {
	if math.IsNaN(v.P) {
		return ""
	}
	return strconv.Itoa(v.Sign)
}

func showMedian(s study.Summary, scale float64) string {
	var text string
	switch x := scale * s.Median; {
	case math.IsNaN(x):
		return missing
	case x >= 99.95:
		text = numfmt.Count(int64(math.Round(x)))
	case x >= 9.995:
		text = fmt.Sprintf("%.1f", x)
	default:
		text = fmt.Sprintf("%.2f", x)
	}
	if s.Sign != 0 {
		text += " " + signs[s.Sign]
	}
	if s.Across.Sign != 0 {
		text += " (" + signs[s.Across.Sign] + ")"
	}
	return text
}

// levelFigure has a column for each problem and a row for each response. After four problems, the rows begin again.
func (r *report) levelFigure() *figure {
	v := r.study.Flags.Vary
	f := &figure{
		Name: "levels", Title: "Quality against -" + v.Flag,
		Note:    "A mark is the median, a bar spans the middle half of the runs, and a pale dot is one run.",
		columns: min(4, len(r.comparisons)), legend: r.algorithmNames(), lines: amounts(v.Levels), dots: true,
	}
	for problems := range slices.Chunk(r.comparisons, f.columns) {
		for _, s := range r.responses() {
			for k := range problems {
				f.panels = append(f.panels, r.levelPanel(&problems[k], s))
			}
			f.panels = append(f.panels, make([]panel, f.columns-len(problems))...)
		}
	}
	return f
}

// amounts reports whether the levels are numbers or durations, between which a line means something.
func amounts(levels []string) bool {
	return !slices.ContainsFunc(levels, func(level string) bool {
		_, notNumber := strconv.ParseFloat(strings.TrimSuffix(level, "%"), 64)
		_, notDuration := time.ParseDuration(level)
		return notNumber != nil && notDuration != nil
	})
}

// logarithmicFrom is the ratio of a problem's greatest value to its least from which the axes are logarithmic.
const logarithmicFrom = 15

// logarithmic chooses one kind of scale for a measure on all problems.
func (r *report) logarithmic(m study.Measure) (wide bool) {
	for _, c := range r.comparisons {
		least, greatest := math.Inf(1), 0.0
		for i := range r.study.Contenders {
			for _, y := range c.Cells[i].Sample(m) {
				least, greatest = min(least, y), max(greatest, y)
			}
		}
		if least <= 0 {
			return false
		}
		wide = wide || greatest >= logarithmicFrom*least
	}
	return wide
}

func (r *report) levelPanel(c *study.Comparison, s response) panel {
	v := r.study.Flags.Vary
	p := panel{title: r.problemName(c), x: axis{label: v.Flag, names: r.levelNames()}, y: axis{label: s.name}}
	p.y.logarithmic = r.logarithmic(s.measure)
	p.y.fromZero = !p.y.logarithmic && s.measure != study.Pairs && s.measure != study.Cost
	place := func(y float64) float64 {
		if p.y.logarithmic {
			return math.Log10(s.scale * y)
		}
		return s.scale * y
	}
	p.spreads = make([][]spread, len(r.study.Contenders)/len(v.Levels))
	for i := range r.study.Contenders {
		at := c.Cells[i].Summaries[s.measure]
		if math.IsNaN(at.Median) {
			continue
		}
		runs := c.Cells[i].Sample(s.measure)
		for k := range runs {
			runs[k] = place(runs[k])
		}
		series := i / len(v.Levels)
		p.spreads[series] = append(p.spreads[series], spread{i % len(v.Levels), place(at.Lower), place(at.Median), place(at.Upper), runs})
	}
	return p
}
