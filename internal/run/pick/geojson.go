package pick

import (
	"errors"
	"fmt"
	"io"
	"math"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
)

// featureCollection is GeoJSON, as RFC 7946 defines it. Readers pass over the members that it does not define.
type featureCollection struct {
	Type     string             `json:"type"`
	Question evaluator.Question `json:"question,omitzero"`
	System   string             `json:"coordinate_system"`
	Features []feature          `json:"features"`
}

type feature struct {
	Type       string     `json:"type"`
	Geometry   geometry   `json:"geometry"` // nil without coordinates
	Properties properties `json:"properties"`
}

type properties struct {
	jsonRemoval
	Rank int `json:"rank"`
}

type position [2]float64

type geometry interface{ isGeometry() }

type shape[T position | []position | [][]position] struct {
	Type        string `json:"type"`
	Coordinates T      `json:"coordinates"`
}

func (shape[T]) isGeometry() {}

var systemNames = map[network.System]string{network.Geographic: "degrees", network.Plane: "plane", network.Screen: "drawing"}

func (s *Solution) suitMap() error {
	if s.run.Coordinates == nil {
		return errors.New("GeoJSON needs the nodes' coordinates, and this run has none; solve with -coordinates FILE, a table of node,lat,lon or of node,x,y, " +
			"or with a graph file that holds them")
	}
	switch s.run.Coordinates.System {
	case network.Plane:
		s.Notes = append(s.Notes, "the coordinates are x and y on a plane, and are written as they are; a map program takes GeoJSON for degrees, so assign the layer their own reference system")
	case network.Screen:
		s.Notes = append(s.Notes, "the coordinates are those of a drawing, whose y runs downwards, and are written as they are; they are not places on a map")
	}
	unplaced := 0
	for _, r := range s.ranking {
		if s.geometry(r.variable) == nil {
			unplaced++
		}
	}
	if unplaced > 0 {
		s.Notes = append(s.Notes, fmt.Sprintf("coordinates are missing for %s, which a map lists but does not draw", numfmt.Counted(unplaced, "removed "+s.run.Problem.Question().Element())))
	}
	return nil
}

func (s *Solution) writeGeoJSON(w io.Writer) error {
	out := featureCollection{Type: "FeatureCollection", Question: s.run.Problem.Question(), System: systemNames[s.run.Coordinates.System], Features: []feature{}}
	for i, r := range s.ranking {
		out.Features = append(out.Features, feature{"Feature", s.geometry(r.variable), properties{s.entry(r), i + 1}})
	}
	return writeIndented(w, out)
}

// halfTurn is the longitude of the antimeridian.
const halfTurn = 180

func (s *Solution) geometry(variable evaluator.Node) geometry {
	p, degrees := s.run.Problem, s.run.Coordinates.System == network.Geographic
	nodes := []evaluator.Node{variable}
	if p.Question().Links {
		ends := p.Link(variable)
		nodes = ends[:]
	}
	var line []position
	for _, v := range nodes {
		at := s.run.Coordinates.Points[v]
		if !at.Known() {
			return nil
		}
		if degrees && at.X > halfTurn {
			at.X -= 2 * halfTurn
		}
		line = append(line, position{at.X, at.Y})
	}
	switch {
	case len(line) == 1:
		return shape[position]{"Point", line[0]}
	case degrees && math.Abs(line[0][0]-line[1][0]) > halfTurn:
		return shape[[][]position]{"MultiLineString", cutAtAntimeridian(line[0], line[1])}
	}
	return shape[[]position]{"LineString", line}
}

// cutAtAntimeridian keeps a short link across the Pacific from being drawn round the world.
func cutAtAntimeridian(from, to position) [][]position {
	before, after := halfTurn-math.Abs(from[0]), halfTurn-math.Abs(to[0])
	latitude := from[1]
	if before > 0 {
		latitude += (to[1] - from[1]) * before / (before + after)
	}
	edge := math.Copysign(halfTurn, from[0])
	return [][]position{{from, {edge, latitude}}, {{-edge, latitude}, to}}
}
