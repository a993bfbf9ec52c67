package studyreport

import (
	"image/color"
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/cndp-actors/cndp-actors/internal/base/escape"
)

const (
	seriesGap, allSeriesWidth = 0.14, 0.6 // in levels: series stand side by side, so that their bars do not hide each other
	paleAlpha                 = 0x60
	maxLevelName              = 20 // characters
	uprightLetters            = 42 // that fit side by side under a panel
)

// spread is the runs of one series at one level.
type spread struct {
	level                int
	lower, median, upper float64
	runs                 []float64
}

// addSpreads draws each run, the middle half of each level's runs, and the medians.
func (f *figure) addSpreads(out *plot.Plot, series int, spreads []spread) {
	count := float64(len(f.legend))
	shift := (float64(series) - (count-1)/2) * min(seriesGap, allSeriesWidth/count)
	line, glyph := f.styles(series)
	ink := palette[series%len(palette)]
	dot := draw.GlyphStyle{Color: color.NRGBA{ink.R, ink.G, ink.B, paleAlpha}, Radius: 1.2, Shape: draw.CircleGlyph{}}
	var medians, runs plotter.XYs
	for _, s := range spreads {
		x := float64(s.level) + shift
		medians = append(medians, plotter.XY{X: x, Y: s.median})
		for _, y := range s.runs {
			runs = append(runs, plotter.XY{X: x, Y: y})
		}
		out.Add(&plotter.Line{XYs: plotter.XYs{{X: x, Y: s.lower}, {X: x, Y: s.upper}}, LineStyle: draw.LineStyle{Color: ink, Width: 2}})
	}
	if len(medians) == 0 {
		return
	}
	if line.Width = 0.8; f.lines {
		out.Add(&plotter.Line{XYs: medians, LineStyle: line})
	}
	out.Add(&plotter.Scatter{XYs: runs, GlyphStyle: dot}, &plotter.Scatter{XYs: medians, GlyphStyle: glyph})
}

// nameTicks puts the names at 0, 1, 2 and so on, and slants them if they would touch.
func nameTicks(to *plot.Axis, names []string) {
	var ticks plot.ConstantTicks
	for i, name := range names {
		name = escape.Short(name, maxLevelName)
		ticks = append(ticks, plot.Tick{Value: float64(i), Label: name})
		if len([]rune(name))*len(names) > uprightLetters {
			to.Tick.Label.Rotation, to.Tick.Label.XAlign, to.Tick.Label.YAlign = math.Pi/6, draw.XRight, draw.YTop
			to.Label.Padding = vg.Length(margin) / 2
		}
	}
	to.Tick.Marker, to.Min, to.Max = ticks, -0.5, float64(len(names))-0.5
}
