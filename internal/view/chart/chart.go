// Package chart holds what every plot shares: the canvas, the grid and the ticks.
package chart

import (
	"image/color"
	"io"
	"math"
	"strconv"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgsvg"

	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
)

// Canvas describes an image with a white background.
type Canvas struct {
	Width, Height vg.Length
	Format        Format
	DPI           int // of a PNG
}

// Write lets paint draw the image, and writes it.
func (c Canvas) Write(w io.Writer, paint func(draw.Canvas)) error {
	var image vg.CanvasWriterTo = vgsvg.New(c.Width, c.Height)
	if c.Format == PNG {
		image = vgimg.PngCanvas{Canvas: vgimg.NewWith(vgimg.UseWH(c.Width, c.Height), vgimg.UseDPI(c.DPI))}
	}
	area := draw.New(image)
	area.SetColor(color.White)
	area.Fill(area.Path())
	paint(area)
	_, err := image.WriteTo(w)
	return err
}

// Grid returns pale lines at the ticks of both axes.
func Grid() *plotter.Grid {
	grid, pale := plotter.NewGrid(), color.Gray{0xe6}
	grid.Vertical.Color, grid.Horizontal.Color = pale, pale
	return grid
}

const (
	maxSteps = 6    // along one axis
	maxCount = 1e15 // from here on, a label has an exponent in place of its digits
)

// RoundTicks marks an axis in steps of 1, 2 or 5 times a power of ten, and of
// at least minStep. The pages' scripts have the same rule in numbers.js.
func RoundTicks(minStep float64) plot.TickerFunc {
	return func(low, high float64) (ticks []plot.Tick) {
		step := math.Pow(10, math.Floor(math.Log10((high-low)/maxSteps)))
		for _, factor := range []float64{2, 2.5, 2} { // from 1 to 2, 5 and 10
			if (high-low)/step > maxSteps {
				step *= factor
			}
		}
		step = max(step, minStep)
		for i := int(math.Ceil(low / step)); float64(i)*step <= high; i++ {
			ticks = append(ticks, plot.Tick{Value: float64(i) * step, Label: Label(float64(i) * step)})
		}
		return ticks
	}
}

// Label writes the value of a tick.
func Label(x float64) string {
	if size := math.Abs(x); size >= 1000 && size < maxCount {
		return numfmt.Count(int64(math.Round(x)))
	}
	return strconv.FormatFloat(x, 'g', 6, 64)
}
