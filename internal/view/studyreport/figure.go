package studyreport

import (
	"image/color"
	"io"
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/view/chart"
)

const (
	panelWidth, panelHeight = 220, 170 // points, in a row of four
	margin, legendLine      = 10, 16
	swatchWidth             = 22
	maxName                 = 50 // characters, in a title or the legend
	dpi                     = 120
)

// palette is Okabe and Ito's, which colour-blind readers can tell apart.
var palette = []color.RGBA{
	{0x00, 0x72, 0xb2, 0xff}, {0xd5, 0x5e, 0x00, 0xff}, {0x00, 0x9e, 0x73, 0xff}, {0xe6, 0x9f, 0x00, 0xff},
	{0xcc, 0x79, 0xa7, 0xff}, {0x56, 0xb4, 0xe9, 0xff}, {0x00, 0x00, 0x00, 0xff},
}

var shapes = []draw.GlyphDrawer{draw.CircleGlyph{}, draw.PyramidGlyph{}, draw.BoxGlyph{}, draw.CrossGlyph{}, draw.RingGlyph{}}

// figure is a grid of panels under one legend.
type figure struct {
	Name        string // of its file
	Title, Note string
	question    string // drawn under the legend, unless it is empty
	columns     int
	legend      []string // a series' index here fixes its style
	lines, dots bool
	steps       bool // the lines are fronts
	panels      []panel
}

// panel is one plot of a figure. Without a title, it leaves its place empty.
type panel struct {
	title   string
	x, y    axis
	series  []plotter.XYs // by legend entry; any may be empty
	spreads [][]spread    // the same
}

type axis struct {
	label       string
	logarithmic bool // then its values are [logOf] the true ones
	fromZero    bool
	names       []string // of the values 0, 1, 2 and so on, if they stand for levels
}

func (f *figure) styles(series int) (draw.LineStyle, draw.GlyphStyle) {
	colour := palette[series%len(palette)]
	line := draw.LineStyle{Color: colour, Width: 1.2}
	if series >= len(palette) {
		line.Dashes = []vg.Length{vg.Length(2 * (series / len(palette))), 2}
	}
	return line, draw.GlyphStyle{Color: colour, Radius: 2.4, Shape: shapes[series%len(shapes)]}
}

func (f *figure) write(w io.Writer, format chart.Format) error {
	columns := min(f.columns, len(f.panels))
	rows := (len(f.panels) + columns - 1) / columns
	zoom := vg.Length(1)
	if columns <= 2 {
		zoom = 1.5 // so that a narrow figure is not a small one
	}
	width := vg.Length(columns) * panelWidth * zoom
	legend, legendHeight := f.layOutLegend(width)
	questionAt := legendHeight
	if f.question != "" {
		legendHeight += legendLine
	}
	height := vg.Length(rows)*panelHeight*zoom + legendHeight
	tiles := draw.Tiles{
		Rows: rows, Cols: columns, PadX: margin, PadY: margin,
		PadTop: legendHeight, PadBottom: margin, PadLeft: margin, PadRight: margin,
	}
	canvas := chart.Canvas{Width: width, Height: height, Format: format, DPI: dpi}
	return canvas.Write(w, func(area draw.Canvas) {
		for i, at := range legend {
			f.drawKey(area, i, vg.Point{X: at.X, Y: height - at.Y})
		}
		if f.question != "" {
			area.FillText(legendStyle, vg.Point{X: margin, Y: height - questionAt}, "Question: "+f.question)
		}
		for i, p := range f.panels {
			if p.title != "" {
				f.plot(p).Draw(tiles.At(area, i%columns, i/columns))
			}
		}
	})
}

var legendStyle = text.Style{
	Color: color.Black, Font: font.Font{Typeface: "Liberation", Variant: "Sans", Size: 10},
	YAlign: draw.YCenter, Handler: plot.DefaultTextHandler,
}

func (f *figure) key(series int) string { return escape.Short(f.legend[series], maxName) }

// layOutLegend returns where each key begins, from the top left, and the height of them all.
func (f *figure) layOutLegend(width vg.Length) (places []vg.Point, height vg.Length) {
	at := vg.Point{X: margin, Y: legendLine}
	for i := range f.legend {
		size := swatchWidth + legendStyle.Width(f.key(i)) + 2*margin
		if at.X > margin && at.X+size > width {
			at = vg.Point{X: margin, Y: at.Y + legendLine}
		}
		places = append(places, at)
		at.X += size
	}
	return places, at.Y + legendLine
}

func (f *figure) drawKey(area draw.Canvas, series int, at vg.Point) {
	line, glyph := f.styles(series)
	if line.Width = 2; f.lines {
		area.StrokeLine2(line, at.X, at.Y, at.X+swatchWidth-4, at.Y)
	}
	if f.dots {
		area.DrawGlyph(glyph, vg.Point{X: at.X + swatchWidth/2 - 2, Y: at.Y})
	}
	area.FillText(legendStyle, vg.Point{X: at.X + swatchWidth, Y: at.Y}, f.key(series))
}

func (f *figure) plot(p panel) *plot.Plot {
	out := plot.New()
	out.Title.Text, out.Title.Padding = escape.Short(p.title, maxName), 4
	out.Title.TextStyle.Font = legendStyle.Font
	out.Add(chart.Grid())
	for i, xys := range slices.Backward(p.series) { // the first lies on top
		line, glyph := f.styles(i)
		if f.lines && len(xys) > 1 {
			curve := &plotter.Line{XYs: xys, LineStyle: line}
			if f.steps { // between two points, a budget buys only the cheaper one
				curve.StepStyle = plotter.PostStep
			}
			out.Add(curve)
		}
		if f.dots && len(xys) > 0 || len(xys) == 1 {
			out.Add(&plotter.Scatter{XYs: xys, GlyphStyle: glyph})
		}
	}
	for i, spreads := range slices.Backward(p.spreads) {
		f.addSpreads(out, i, spreads)
	}
	p.x.apply(&out.X)
	p.y.apply(&out.Y)
	return out
}

func (a axis) apply(to *plot.Axis) {
	to.Label.Text, to.Label.Padding = a.label, 2
	to.Label.TextStyle.Font, to.Tick.Label.Font = font.From(legendStyle.Font, 9), font.From(legendStyle.Font, 8)
	if to.Min > to.Max { // there are no data
		to.Min, to.Max = 0, 1
	}
	if a.fromZero {
		to.Min, to.Max = min(0, to.Min), max(0, to.Max)
	}
	if to.Max-to.Min < 1e-9 && a.names == nil {
		to.Min, to.Max = to.Min-0.5, to.Max+0.5
	}
	if to.Tick.Marker = chart.RoundTicks(0); a.logarithmic {
		to.Tick.Marker = plot.TickerFunc(logTicks)
	}
	if a.names != nil {
		nameTicks(to, a.names)
	}
}

// An axis that spans fewer decades than these gets ticks at round numbers, or
// at 1, 2 and 5 in each decade.
const roundTicksBelow, subdivideBelow = 0.8, 2.2

// logTicks marks the decades, and more where there are few of them.
func logTicks(low, high float64) (ticks []plot.Tick) {
	if high-low < roundTicksBelow {
		ticks = chart.RoundTicks(0)(math.Pow(10, low), math.Pow(10, high))
		for i := range ticks {
			ticks[i].Value = math.Log10(ticks[i].Value)
		}
		return ticks
	}
	for decade := math.Floor(low); decade <= high; decade++ {
		for _, factor := range []float64{1, 2, 5} {
			if at := decade + math.Log10(factor); low <= at && at <= high && (factor == 1 || high-low < subdivideBelow) {
				ticks = append(ticks, plot.Tick{Value: at, Label: chart.Label(math.Pow(10, at))})
			}
		}
	}
	return ticks
}

// logOf returns the place of a value on a logarithmic axis that ends at floor.
func logOf(x, floor float64) float64 { return math.Log10(max(x, floor)) }
