package report

import (
	"math"

	"github.com/cndp-actors/cndp-actors/internal/input/network"
)

const (
	// placeSteps is the number of steps along the longer side of a map: under 3 m each, on one of the whole Earth.
	placeSteps = 1 << 24
	// leastPlacedShare is the share of the nodes that must have coordinates for the others to be placed among them.
	leastPlacedShare = 0.25
	// turnedSpan is the share of its width to which cutting the globe at Greenwich must shrink a map, for that cut to be used.
	turnedSpan = 0.75
)

// placed returns the number of nodes that have coordinates.
func placed(c *network.Coordinates) (count int) {
	if c == nil {
		return 0
	}
	for _, at := range c.Points {
		if at.Known() {
			count++
		}
	}
	return count
}

// extent is the range of some values.
type extent struct{ low, high float64 }

func extentOf(points []network.Point, value func(network.Point) float64) extent {
	e := extent{math.Inf(1), math.Inf(-1)}
	for _, at := range points {
		if !at.Known() {
			continue
		}
		x := value(at)
		if x < e.low {
			e.low = x
		}
		if x > e.high {
			e.high = x
		}
	}
	return e
}

func (e extent) span() float64 { return e.high - e.low }

// projection returns the functions that give a position's place across and down a
// map. Degrees get an equirectangular projection that is true at the middle latitude.
func projection(c *network.Coordinates) (across, down func(network.Point) float64) {
	// Halving keeps the difference between any two coordinates finite.
	across, down = func(at network.Point) float64 { return at.X / 2 }, func(at network.Point) float64 { return -at.Y / 2 }
	switch c.System {
	case network.Screen:
		down = func(at network.Point) float64 { return at.Y / 2 }
	case network.Geographic:
		latitudes := extentOf(c.Points, func(at network.Point) float64 { return at.Y })
		width := math.Cos((latitudes.low + latitudes.high) / 2 * math.Pi / 180)
		from := func(west float64) func(network.Point) float64 {
			return func(at network.Point) float64 { return (at.X - 360*math.Floor((at.X-west)/360)) * width / 2 }
		}
		if across = from(-180); extentOf(c.Points, from(0)).span() < turnedSpan*extentOf(c.Points, across).span() {
			across = from(0)
		}
	}
	return across, down
}

// pagePlaces codes each node's place on the map as two signed numbers, less those of
// the node before. Places count from 1, and a node without coordinates is at 0.
func pagePlaces(c *network.Coordinates) numbers {
	across, down := projection(c)
	xs, ys := extentOf(c.Points, across), extentOf(c.Points, down)
	side := max(xs.span(), ys.span(), math.SmallestNonzeroFloat64)
	coded := make(numbers, 0, 6*len(c.Points))
	var lastX, lastY int
	for _, at := range c.Points {
		var x, y int
		if at.Known() {
			x, y = 1+int((across(at)-xs.low)/side*placeSteps), 1+int((down(at)-ys.low)/side*placeSteps)
		}
		coded.addSigned(x - lastX)
		coded.addSigned(y - lastY)
		lastX, lastY = x, y
	}
	return coded
}
