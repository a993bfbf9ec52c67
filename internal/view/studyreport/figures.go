package studyreport

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot/plotter"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/study"
)

const (
	pointsDrawn = 80  // of a front, by each of two kinds of thinning
	startNodes  = 500 // the size of the graphs in the paper's Figure 11
)

var families = []string{"BA", "ER", "FF", "WS"}

// family returns the model of one of the paper's graphs, and "other" for any other.
func family(p study.Problem) string {
	if model := strings.TrimRight(p.Instance, "0123456789"); p.Input.Spec.Instance != "" && slices.Contains(families, model) {
		return model
	}
	return "other"
}

func (w weighting) families() []string {
	var names []string
	for _, c := range w.comparisons {
		names = append(names, family(c.Problem))
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func (r *report) figures() []*figure {
	var figures []*figure
	if r.varied() {
		figures = append(figures, r.levelFigure())
		for _, w := range r.weightings {
			figures = append(figures, r.frontFigure(w))
		}
		return figures
	}
	if len(r.names) > 1 {
		figures = append(figures, r.pirFigure(9, study.IGD), r.pirFigure(10, study.HV))
	}
	figures = append(figures, r.weightings[0].startFigure())
	for _, w := range r.weightings {
		figures = append(figures, r.frontFigure(w), r.convergenceFigure(w))
	}
	return figures
}

func (r *report) pirFigure(number int, m study.Measure) *figure {
	f := &figure{
		Name: fmt.Sprintf("figure%d-pir-%s", number, strings.ToLower(m.String())), Title: fmt.Sprintf("Figure %d. PIR in %v against size", number, m),
		Note:    fmt.Sprintf("The relative improvement of %s over each other algorithm in mean %v. Above 0, it is the better. A graph is left out where the other's mean is 0.", r.names[0], m),
		columns: min(4, len(r.weightings)), legend: r.weightings[0].families(), lines: true, dots: true,
	}
	if len(r.weightings) == 1 {
		f.columns = 4
	}
	for other := 1; other < len(r.names); other++ {
		for _, w := range r.weightings {
			p := panel{
				title: fmt.Sprintf("over %s, %s weights", r.names[other], w.name), series: make([]plotter.XYs, len(f.legend)),
				x: axis{label: "Nodes", logarithmic: true}, y: axis{label: fmt.Sprintf("PIR in %v (%%)", m), fromZero: true},
			}
			for _, c := range w.comparisons {
				if pir, i := c.PIR(m, other), slices.Index(f.legend, family(c.Problem)); !math.IsNaN(pir) {
					p.series[i] = append(p.series[i], plotter.XY{X: logOf(float64(c.Graph().Nodes()), 1), Y: 100 * pir})
				}
			}
			for _, xys := range p.series {
				slices.SortStableFunc(xys, func(a, b plotter.XY) int { return cmp.Compare(a.X, b.X) })
			}
			f.panels = append(f.panels, p)
		}
	}
	return f
}

func (w weighting) startFigure() *figure {
	f := &figure{
		Name: "figure11-starts", Title: "Figure 11. Starting populations",
		Note:    fmt.Sprintf("%d solutions of each kind with %s weights, on each family's graph nearest to %d nodes.", study.StartSize, w.name, startNodes),
		columns: 4, legend: []string{"scored (mea)", "random (its rivals)"}, dots: true,
	}
	distance := func(i int) float64 { return math.Abs(float64(w.comparisons[i].Graph().Nodes() - startNodes)) }
	for _, name := range w.families() {
		nearest := -1
		for i, c := range w.comparisons {
			if family(c.Problem) == name && (nearest < 0 || distance(i) < distance(nearest)) {
				nearest = i
			}
		}
		c := w.comparisons[nearest]
		p := panel{title: label(c.Problem), x: axis{label: "f2, share of the cost", fromZero: true}, y: axis{label: f1Label(c.Question()), fromZero: true}}
		for _, cell := range w.starts[nearest] {
			var xys plotter.XYs
			for _, at := range cell.Runs[0].Points {
				xys = append(xys, plotter.XY{X: c.Objectives(at).F2, Y: c.Objectives(at).F1})
			}
			p.series = append(p.series, xys)
		}
		f.panels = append(f.panels, p)
	}
	return f
}

// overlay gives a figure a panel for each graph, with a curve of each algorithm's median run.
func (r *report) overlay(f *figure, w weighting, x, y axis, curve func(*study.Comparison, study.Scored) plotter.XYs) *figure {
	f.columns, f.legend, f.lines = 4, r.names, true
	for _, c := range w.comparisons {
		p := panel{title: label(c.Problem), x: x, y: y, series: make([]plotter.XYs, len(c.Cells))}
		if len(c.Reference) == 0 {
			p.title += ": no runs"
		}
		for i, cell := range c.Cells {
			if len(cell.Runs) > 0 {
				p.series[i] = curve(c, cell.Median())
			}
		}
		f.panels = append(f.panels, p)
	}
	return f
}

func (r *report) frontFigure(w weighting) *figure {
	f := &figure{
		Name: "fronts-" + w.slug, Title: fmt.Sprintf("Fronts with %s weights", w.name), steps: true,
		Note: "Each algorithm's run of median HV. Lower is better; no pairs at all are drawn as half a pair.",
	}
	if r.study.Question().Largest {
		f.Note = "Each algorithm's run of median HV. Lower is better."
	}
	x, y := axis{label: "f2, share of the cost", fromZero: true}, axis{label: r.counted(), logarithmic: true}
	return r.overlay(f, w, x, y, func(c *study.Comparison, run study.Scored) (xys plotter.XYs) {
		kept := append(evaluator.ThinByCrowding(run.Points, pointsDrawn), evaluator.ThinByRegret(run.Points, pointsDrawn)...)
		slices.Sort(kept)
		for _, i := range slices.Compact(kept) {
			xys = append(xys, plotter.XY{X: c.Objectives(run.Points[i]).F2, Y: logOf(float64(c.Question().Value(run.Points[i].Pairs)), 0.5)})
		}
		return xys
	})
}

const virtualAxis = "Seconds of virtual time"

// timeAxis names the time against which runs with a time limit are drawn. It returns ""
// if there are none, or if the runs are on different clocks, which cannot share an axis.
func (r *report) timeAxis() string {
	var onReal, virtual bool
	for _, c := range r.study.Contenders {
		virtual = virtual || c.Config.Virtual()
		onReal = onReal || !c.Config.Virtual() && !c.Config.Algorithm.Direct()
	}
	switch {
	case !slices.ContainsFunc(r.study.Contenders, timed) || onReal && virtual:
		return ""
	case virtual:
		return virtualAxis
	}
	return "Seconds of real time"
}

func (r *report) convergenceFigure(w weighting) *figure {
	f := &figure{
		Name: "convergence-" + w.slug, Title: fmt.Sprintf("Convergence with %s weights", w.name),
		Note: "The area under the front in each algorithm's run of median HV. Lower is better. A dot is an algorithm that has only a final front.",
	}
	seconds := r.timeAxis()
	x, y := axis{label: "Generation", fromZero: true}, axis{label: "Area under the front", logarithmic: true}
	if seconds != "" {
		x.label = seconds
	}
	const floor = 1e-12 // free nodes can leave no area
	return r.overlay(f, w, x, y, func(_ *study.Comparison, run study.Scored) (xys plotter.XYs) {
		if run.Run == nil {
			return plotter.XYs{{Y: logOf(run.Scores[study.Area], floor)}}
		}
		for _, at := range run.History {
			xy := plotter.XY{X: float64(at.Generation), Y: logOf(1-at.HV, floor)}
			if seconds != "" {
				xy.X = at.Elapsed
			}
			xys = append(xys, xy)
		}
		if run.Divisions == 0 {
			if len(xys) > 0 && seconds == virtualAxis { // Its seconds are real ones.
				xys[len(xys)-1].X = 0
			}
			return xys[max(0, len(xys)-1):]
		}
		return xys
	})
}
