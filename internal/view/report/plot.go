package report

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

	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/view/chart"
)

const (
	plotWidth, plotHeight = 10 * vg.Inch, 4 * vg.Inch
	plotMargin            = 12 // points
	plotDPI               = 144
	maxTitle              = 40 // characters
	maxDots               = 80 // past this, the points of a front merge into its line
)

var (
	frontColour = color.RGBA{0x1f, 0x5f, 0xbf, 0xff}
	kneeColour  = color.RGBA{0xd1, 0x24, 0x2f, 0xff}

	stretchColour = color.RGBA{0xd5, 0xe3, 0xf8, 0xff}
)

// WritePlot draws two panels side by side: the stretch where decisions are made,
// and the whole front with its count on a logarithmic scale, which shows its tail.
func (r *Run) WritePlot(w io.Writer, format chart.Format) error {
	var panels []*plot.Plot
	for _, logarithmic := range []bool{false, true} {
		p, err := r.panel(logarithmic)
		if err != nil {
			return err
		}
		panels = append(panels, p)
	}
	tiles := draw.Tiles{
		Rows: 1, Cols: 2, PadX: 2 * plotMargin,
		PadTop: plotMargin, PadBottom: plotMargin, PadLeft: plotMargin, PadRight: plotMargin,
	}
	canvas := chart.Canvas{Width: plotWidth, Height: plotHeight, Format: format, DPI: plotDPI}
	return canvas.Write(w, func(area draw.Canvas) {
		for column, p := range panels {
			p.Draw(tiles.At(area, column, 0))
		}
	})
}

func (r *Run) panel(logarithmic bool) (*plot.Plot, error) {
	p, q, shown := plot.New(), r.Problem.Question(), r.Front[:r.stretchEnd()+1]
	stretchCost, zoomed := r.Problem.Amount(shown[len(shown)-1].Cost), len(shown) < len(r.Front)
	p.Title.Text, p.X.Label.Text, p.Y.Label.Text = escape.Short(r.Name, maxTitle), "Cost of the removed "+q.Element()+"s", capitalised(q.Counted())
	if q.Largest {
		p.Y.Label.Text += ", in nodes"
	}
	if r.Source == "generated" {
		p.Title.Text += " (generated)"
	}
	p.X.Tick.Marker, p.Y.Tick.Marker = chart.RoundTicks(0), chart.RoundTicks(1)
	height := func(pairs int64) float64 { return float64(pairs) }
	if logarithmic {
		p.Title.Text, p.Y.Tick.Marker, height = "The whole front, on a logarithmic scale", plot.TickerFunc(decadeTicks), logHeight
		shown = r.Front
	} else if zoomed {
		p.X.Label.Text += fmt.Sprintf(" (first %s)", numfmt.Percent(stretchCost, r.Problem.Amount(r.Front[len(r.Front)-1].Cost)))
	}
	for _, f := range []*font.Font{
		&p.Title.TextStyle.Font, &p.Legend.TextStyle.Font,
		&p.X.Label.TextStyle.Font, &p.Y.Label.TextStyle.Font, &p.X.Tick.Label.Font, &p.Y.Tick.Label.Font,
	} {
		f.Variant = "Sans"
	}
	p.Title.Padding, p.X.Label.Padding, p.Y.Label.Padding = 8, 6, 6

	xys := make(plotter.XYs, len(shown))
	for i, s := range shown {
		xys[i] = plotter.XY{X: r.Problem.Amount(s.Cost), Y: height(q.Value(s.Pairs))}
	}
	line, dots, err := plotter.NewLinePoints(xys)
	if err != nil {
		return nil, err
	}
	// Between two points, a budget buys only the cheaper one.
	line.StepStyle, line.Color, line.Width = plotter.PostStep, frontColour, 1.5
	dots.GlyphStyle = draw.GlyphStyle{Color: frontColour, Radius: 2, Shape: draw.CircleGlyph{}}
	name, marked := "Knee", r.advised()
	if r.Search.Config.Focused() {
		name = "Answer"
	}
	mark := &plotter.Scatter{XYs: xys[marked : marked+1], GlyphStyle: draw.GlyphStyle{Color: kneeColour, Radius: 4, Shape: draw.CircleGlyph{}}}
	p.Legend.Top, p.Legend.TextStyle.Font.Size = true, 10
	if logarithmic && zoomed {
		band := &plotter.Polygon{XYs: []plotter.XYs{{{}, {Y: xys[0].Y}, {X: stretchCost, Y: xys[0].Y}, {X: stretchCost}}}, Color: stretchColour}
		band.LineStyle.Color = stretchColour
		p.Add(band)
		p.Legend.Add("The stretch on the left", band)
	}
	p.Add(chart.Grid(), line)
	if len(xys) <= maxDots {
		p.Add(dots)
	}
	p.Add(mark)
	if !logarithmic {
		p.Legend.Add(fmt.Sprintf("%s: cost %s leaves %s", name, numfmt.Amount(xys[marked].X), r.counted(r.Front[marked].Pairs)), mark)
	}
	p.X.Min, p.Y.Min, p.Y.Max = 0, 0, max(1, p.Y.Max)
	if p.X.Max == 0 {
		p.X.Max = 1
	}
	return p, nil
}

// logHeight gives zero a place, half a decade below one.
func logHeight(pairs int64) float64 {
	if pairs == 0 {
		return 0
	}
	return math.Log10(float64(pairs)) + 0.5
}

func decadeTicks(_, top float64) []plot.Tick {
	ticks := []plot.Tick{{Label: "0"}}
	for pairs := int64(1); logHeight(pairs) <= top && pairs < 1e18; pairs *= 10 {
		ticks = append(ticks, plot.Tick{Value: logHeight(pairs), Label: numfmt.Count(pairs)})
	}
	return ticks
}
