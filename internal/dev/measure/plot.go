package main

import (
	"bytes"
	"fmt"
	"image/color"
	"os"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/view/chart"
)

var scheduleStyles = map[config.Schedule]draw.GlyphStyle{
	config.Async:    {Color: color.RGBA{0x00, 0x72, 0xb2, 0xff}, Radius: 2.5, Shape: draw.CircleGlyph{}},
	config.Lockstep: {Color: color.RGBA{0xd5, 0x5e, 0x00, 0xff}, Radius: 2.5, Shape: draw.TriangleGlyph{}},
}

// drawStudy draws a row of panels for each algorithm, on one scale, with a panel for each axis.
func drawStudy(path string, areas map[cell][]float64) error {
	panels := make([][]*plot.Plot, len(algorithms))
	for i, algorithm := range algorithms {
		top := 1.001 // the axis needs a height even if every run is the best
		for _, a := range axes {
			p, err := panel(algorithm, a, areas)
			if err != nil {
				return err
			}
			panels[i], top = append(panels[i], p), max(top, p.Y.Max)
		}
		for _, p := range panels[i] {
			p.Y.Min, p.Y.Max = 1, 1+(top-1)*1.2 // with room for the legend
		}
		panels[i][0].Y.Label.Text = "Area ÷ best known"
	}
	tiles := draw.Tiles{Rows: len(algorithms), Cols: len(axes), PadX: 14, PadY: 14, PadTop: 8, PadBottom: 8, PadLeft: 8, PadRight: 8}
	var png bytes.Buffer
	err := chart.Canvas{Width: 10 * vg.Inch, Height: 6 * vg.Inch, Format: chart.PNG, DPI: 120}.Write(&png, func(area draw.Canvas) {
		for i, row := range plot.Align(panels, tiles, area) {
			for j, tile := range row {
				panels[i][j].Draw(tile)
			}
		}
	})
	if err != nil {
		return err
	}
	return os.WriteFile(path, png.Bytes(), 0o666)
}

// panel draws a mark for each run, and a line through the medians.
func panel(algorithm config.Algorithm, a axis, areas map[cell][]float64) (*plot.Plot, error) {
	p := plot.New()
	p.Title.Text, p.X.Label.Text, p.Legend.Top, p.Legend.Left = string(algorithm), a.title, true, true
	for _, schedule := range schedules {
		var runs, medians plotter.XYs
		for x, level := range a.levels {
			values := areas[cell{a.title, level, algorithm, schedule}]
			for _, y := range values {
				runs = append(runs, plotter.XY{X: float64(x), Y: y})
			}
			if len(values) > 0 {
				medians = append(medians, plotter.XY{X: float64(x), Y: median(values)})
			}
		}
		if len(runs) == 0 {
			continue
		}
		line, err := plotter.NewLine(medians)
		if err != nil {
			return nil, err
		}
		marks, err := plotter.NewScatter(runs)
		if err != nil {
			return nil, err
		}
		marks.GlyphStyle = scheduleStyles[schedule]
		line.Color, line.Width = marks.Color, 1.5
		p.Add(line, marks)
		p.Legend.Add(string(schedule), line, marks)
	}
	var ticks plot.ConstantTicks
	for x, level := range a.levels {
		ticks = append(ticks, plot.Tick{Value: float64(x), Label: fmt.Sprint(level)})
	}
	p.X.Tick.Marker, p.X.Min, p.X.Max = ticks, -0.2, float64(len(ticks))-0.8
	return p, nil
}
