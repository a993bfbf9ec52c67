package orderview

import (
	"fmt"
	"image/color"
	"io"
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/run/order"
	"github.com/cndp-actors/cndp-actors/internal/view/chart"
)

const (
	plotWidth, plotHeight = 10 * vg.Inch, 4.4 * vg.Inch
	plotMargin            = 12 // points
	legendHeight          = 24
	plotDPI               = 144
	maxTitle              = 40  // characters
	columns               = 800 // of corners that share one column of a panel, only the last is drawn

	fallShare     = 0.95 // the first panel shows this share of our order's fall,
	fallMargin    = 1.3  // and goes on to this many times its cost,
	rankingMargin = 4    // or at most to this many times that of a partial ranking
)

// The colours stay apart for the colour-blind, and two lines are dashed.
var (
	oursColour    = color.RGBA{0x1f, 0x5f, 0xbf, 0xff}
	rankingColour = color.RGBA{0xd1, 0x24, 0x2f, 0xff}
	degreeColour  = color.RGBA{0xe6, 0x9f, 0x00, 0xff}
	frontColour   = color.Gray{0x20}
	chanceColour  = color.Gray{0x90}
)

// axis is the costs that a panel shows.
type axis struct {
	from, to    float64
	logarithmic bool
}

// place returns where a cost is drawn. The library's own logarithmic scale would leave a wide margin beside the title.
func (a axis) place(cost float64) float64 {
	if cost = max(a.from, min(a.to, cost)); a.logarithmic {
		return math.Log10(cost)
	}
	return cost
}

func (a axis) column(place float64) int {
	return int(columns * (place - a.place(a.from)) / (a.place(a.to) - a.place(a.from)))
}

// axes returns the stretch where our curve falls, and all costs on a logarithmic
// scale, which shows the fall of the others too, however much later it comes.
func axes(c *order.Comparison) (near, whole axis) {
	p, ours := c.Run.Problem, c.OursLine
	top, bottom := ours[0].Left, ours[len(ours)-1].Left
	fallen, _ := ours.Reach(bottom + int64((1-fallShare)*float64(top-bottom)))
	if c.Total == 0 || len(ours) == 1 {
		total := max(1, p.Amount(c.Total))
		return axis{to: total}, axis{total / 10, total, true}
	}
	total := p.Amount(c.Total)
	near.to = min(total, fallMargin*p.Amount(fallen))
	if c.UpTo > 0 {
		near.to = min(near.to, rankingMargin*p.Amount(c.UpTo))
	}
	return near, axis{min(p.Amount(ours[1].Cost)/2, total/10), total, true}
}

// WritePlot draws the curves of a comparison twice, side by side, over one legend.
func WritePlot(w io.Writer, c *order.Comparison, format chart.Format) error {
	near, whole := axes(c)
	all := seriesOf(c)
	panels := []*plot.Plot{panel(c, all, near), panel(c, all, whole)}
	tiles := draw.Tiles{
		Rows: 1, Cols: len(panels), PadX: 2 * plotMargin,
		PadTop: plotMargin, PadBottom: plotMargin + legendHeight, PadLeft: plotMargin, PadRight: plotMargin,
	}
	canvas := chart.Canvas{Width: plotWidth, Height: plotHeight, Format: format, DPI: plotDPI}
	return canvas.Write(w, func(area draw.Canvas) {
		for column, p := range panels {
			p.Draw(tiles.At(area, column, 0))
		}
		drawLegend(draw.Crop(area, 3*plotMargin, 0, plotMargin/2, plotMargin+legendHeight-plotHeight), c, all)
	})
}

func drawLegend(area draw.Canvas, c *order.Comparison, all []series) {
	var legends []plot.Legend
	add := func(label string, mark plot.Thumbnailer) {
		legend := plot.NewLegend()
		legend.Left, legend.TextStyle.Font.Variant, legend.TextStyle.Font.Size = true, "Sans", 9
		legend.Add(label, mark)
		legends = append(legends, legend)
	}
	for _, s := range all {
		add(fmt.Sprintf("%s: area %s%%", s.name, numfmt.Rounded(100*c.Area(s.line))), &plotter.Line{LineStyle: s.style()})
	}
	if c.Partial() {
		add("The run's own set", ownSet(c, axis{}))
	}
	for i, legend := range legends {
		legend.Draw(draw.Tiles{Rows: 1, Cols: len(legends)}.At(area, i, 0))
	}
}

func (s series) style() draw.LineStyle {
	if s.dashed {
		return draw.LineStyle{Color: s.colour, Width: 1, Dashes: []vg.Length{3, 2}}
	}
	return draw.LineStyle{Color: s.colour, Width: 1.75}
}

func percent(c *order.Comparison, left int64) float64 {
	return 100 * float64(left) / float64(max(1, c.Intact))
}

// ownSet marks the point that a run for one budget or limit searched for.
func ownSet(c *order.Comparison, costs axis) *plotter.Scatter {
	aim := c.Aim()
	return &plotter.Scatter{
		XYs:        plotter.XYs{{X: costs.place(c.Run.Problem.Amount(aim.Cost)), Y: percent(c, aim.Left)}},
		GlyphStyle: draw.GlyphStyle{Color: frontColour, Radius: 3, Shape: draw.CircleGlyph{}},
	}
}

func panel(c *order.Comparison, all []series, costs axis) *plot.Plot {
	p, q := plot.New(), c.Run.Problem.Question()
	p.Title.Text = escape.Short(c.Run.Name, maxTitle)
	if c.Run.Source == "generated" {
		p.Title.Text += " (generated)"
	}
	if c.UpTo < c.Total {
		p.Title.Text += ": areas up to the cost " + amount(c, c.UpTo)
	}
	p.X.Label.Text, p.Y.Label.Text = "Cost of the removed "+q.Element()+"s", title(q.Counted())+", % of intact"
	p.X.Tick.Marker, p.Y.Tick.Marker = chart.RoundTicks(c.Run.Problem.Amount(1)), chart.RoundTicks(1)
	if costs.logarithmic {
		p.Title.Text, p.X.Tick.Marker = "All costs, on a logarithmic scale", plot.TickerFunc(decadeTicks)
	}
	for _, f := range []*font.Font{&p.Title.TextStyle.Font, &p.X.Label.TextStyle.Font, &p.Y.Label.TextStyle.Font, &p.X.Tick.Label.Font, &p.Y.Tick.Label.Font} {
		f.Variant = "Sans"
	}
	p.Title.Padding, p.X.Label.Padding, p.Y.Label.Padding = 8, 6, 6
	p.Add(chart.Grid())
	for i := len(all) - 1; i >= 0; i-- { // The subject is drawn last, on top.
		end := c.Total
		if i == 0 {
			end = c.UpTo
		}
		p.Add(&plotter.Line{XYs: corners(c, all[i].line, costs, end), StepStyle: plotter.PostStep, LineStyle: all[i].style()})
	}
	if aim := c.Run.Problem.Amount(c.Aim().Cost); c.Partial() && costs.from <= aim && aim <= costs.to {
		p.Add(ownSet(c, costs))
	}
	p.X.Min, p.X.Max, p.Y.Min, p.Y.Max = costs.place(costs.from), costs.place(costs.to), 0, 101 // A line at 100 would be half cut off.
	return p
}

// corners returns what can be seen of a line on an axis, up to a cost.
func corners(c *order.Comparison, line order.Line, costs axis, end evaluator.Cost) (xys plotter.XYs) {
	p := c.Run.Problem
	for _, corner := range line {
		if p.Amount(corner.Cost) > costs.to {
			break
		}
		at := plotter.XY{X: costs.place(p.Amount(corner.Cost)), Y: percent(c, corner.Left)}
		if last := len(xys) - 1; last > 0 && costs.column(xys[last].X) == costs.column(at.X) {
			xys = xys[:last]
		}
		xys = append(xys, at)
	}
	last := xys[len(xys)-1]
	return append(xys, plotter.XY{X: max(last.X, costs.place(p.Amount(end))), Y: last.Y})
}

// decadeTicks labels the powers of ten, or on a long axis every few.
func decadeTicks(low, high float64) (ticks []plot.Tick) {
	const mostLabels = 6
	first, last := int(math.Ceil(low)), int(math.Floor(high))
	for power := first; power <= last; power += 1 + (last-first)/mostLabels {
		ticks = append(ticks, plot.Tick{Value: float64(power), Label: chart.Label(math.Pow10(power))})
	}
	return ticks
}
