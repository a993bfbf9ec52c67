package network

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

// System says what coordinates measure.
type System uint8

// The systems of coordinates. Run folders store their numbers.
const (
	Plane      System = iota // any unit, with y upwards
	Screen                   // a drawing's, with y downwards
	Geographic               // x is the longitude and y the latitude, in degrees
)

// Point is a node's position.
type Point struct{ X, Y float64 }

// Nowhere is the position of a node that has none.
var Nowhere = Point{math.NaN(), math.NaN()}

// Known reports whether the point is a position, and not [Nowhere].
func (p Point) Known() bool { return !math.IsNaN(p.X) }

// OnEarth reports whether the point can be degrees. Longitudes run from -180 or from 0.
func (p Point) OnEarth() bool { return p.X >= -180 && p.X <= 360 && math.Abs(p.Y) <= 90 }

// Coordinates are the nodes' positions, as the file gives them.
type Coordinates struct {
	System System
	Points []Point // by node
}

// placement collects positions, and the first that cannot be read.
type placement struct {
	points []Point
	bad    int
	fault  string
}

func (p *placement) put(v evaluator.Node, at Point) {
	for len(p.points) <= int(v) {
		p.points = append(p.points, Nowhere)
	}
	p.points[v] = at
}

func (p *placement) read(v evaluator.Node, x, y string, where func() string) {
	if x, y = strings.TrimSpace(x), strings.TrimSpace(y); parse.IsMissing(x) && parse.IsMissing(y) {
		return
	}
	px, okX := parse.Number(x)
	py, okY := parse.Number(y)
	if okX && okY && !math.IsInf(px, 0) && !math.IsInf(py, 0) {
		p.put(v, Point{px, py})
	} else if p.bad++; p.bad == 1 {
		p.fault = fmt.Sprintf("%s has %s and %s", where(), parse.Quote(x), parse.Quote(y))
	}
}

// Place gives a node a position in the builder's System. One that cannot be
// read gets a note, since the graph is sound without it. Only then is line called.
func (b *Builder) Place(v evaluator.Node, x, y string, line func() int) {
	b.placed.read(v, x, y, func() string { return fmt.Sprint("line ", line()) })
}

// PlaceAt is [Builder.Place] for a position that is already in numbers.
func (b *Builder) PlaceAt(v evaluator.Node, at Point) {
	if sum := at.X + at.Y; !math.IsNaN(sum) && !math.IsInf(sum, 0) {
		b.placed.put(v, at)
	}
}

// SetCRS takes the system from the name of a coordinate reference system, such as EPSG:4326.
func (b *Builder) SetCRS(name string) {
	name = strings.ToLower(strings.TrimSpace(name))
	code := name[strings.LastIndexAny(name, ":/")+1:]
	if b.System = Plane; parse.IsOneOf(code, "4326 4269 4258 4283 crs84 crs83 wgs84") || strings.Contains(name, "+proj=longlat") {
		b.System = Geographic
	}
}

// coordinates prefers attributes that name the longitude and latitude, then
// what the reader placed, and then attributes that name a plain position.
func (b *Builder) coordinates() *Coordinates {
	p, system := b.fromAttributes("longitude lon lng long", "latitude lat"), Geographic
	if len(p.points) == 0 {
		faulty := p
		if p, system = b.placed, b.System; len(p.points)+p.bad == 0 {
			p = b.fromAttributes("x", "y")
		}
		if len(p.points)+p.bad == 0 {
			p = b.fromPairs("pos _pos position")
		}
		if len(p.points)+p.bad == 0 {
			p = faulty
		}
	}
	if system == Geographic && !p.keepOnEarth(b.IDs) {
		system = Plane
		b.Notes.Add("the coordinates are not degrees of longitude and latitude, and were read as points on a plane")
	}
	if p.bad > 0 {
		b.Notes.Add("dropped the coordinates of %s: %s", parse.Counted(p.bad, "node"), p.fault)
	}
	// Some programs write the same position for every node when they have none.
	first := slices.IndexFunc(p.points, Point.Known)
	if first < 0 || !slices.ContainsFunc(p.points, func(at Point) bool { return at.Known() && at != p.points[first] }) {
		return nil
	}
	if last := len(b.IDs) - 1; len(p.points) <= last {
		p.put(evaluator.Node(last), Nowhere)
	}
	if known := p.count(Point.Known); known < len(b.IDs) {
		b.Notes.Add("found no coordinates for %d of the %d nodes", len(b.IDs)-known, len(b.IDs))
	}
	return &Coordinates{System: system, Points: p.points}
}

func (p *placement) count(test func(Point) bool) (n int) {
	for _, at := range p.points {
		if test(at) {
			n++
		}
	}
	return n
}

// keepOnEarth drops the few points that cannot be degrees. If many cannot, it drops none and reports false.
func (p *placement) keepOnEarth(ids []string) bool {
	const few = 0.1
	if known := p.count(Point.Known); float64(known-p.count(Point.OnEarth)) > few*float64(known) {
		return false
	}
	for v, at := range p.points {
		if at.Known() && !at.OnEarth() {
			p.points[v] = Nowhere
			p.bad++
			p.fault = cmp.Or(p.fault, fmt.Sprintf("the node %s has the longitude %v and the latitude %v", parse.Quote(ids[v]), at.X, at.Y))
		}
	}
	return true
}

// attributeCalled returns the attribute with the first of the names that one has, in any letter case.
func (b *Builder) attributeCalled(names string) *attribute {
	for name := range strings.FieldsSeq(names) {
		var spellings []string
		for key := range maps.Keys(b.attributes) {
			if strings.EqualFold(key, name) {
				spellings = append(spellings, key)
			}
		}
		if spellings != nil {
			return b.attributes[slices.Max(spellings)]
		}
	}
	return nil
}

func (b *Builder) fromAttributes(xNames, yNames string) placement {
	xs, ys := b.attributeCalled(xNames), b.attributeCalled(yNames)
	if xs == nil || ys == nil {
		return placement{}
	}
	return b.placeEach(func(v evaluator.Node) (x, y string) { return xs.of(v), ys.of(v) })
}

// fromPairs reads positions such as Graphviz's "1,2!", Python's "(1, 2)" and
// NumPy's "array([1, 2])". An attribute that holds none means something else.
func (b *Builder) fromPairs(names string) placement {
	pairs := b.attributeCalled(names)
	if pairs == nil {
		return placement{}
	}
	p := b.placeEach(func(v evaluator.Node) (x, y string) {
		words := strings.FieldsFunc(strings.TrimPrefix(pairs.of(v), "array"), func(c rune) bool { return strings.ContainsRune("()[], !", c) })
		words = append(words, "", "")
		return words[0], words[1]
	})
	if len(p.points) == 0 {
		return placement{}
	}
	return p
}

func (b *Builder) placeEach(position func(evaluator.Node) (x, y string)) (p placement) {
	p.points = make([]Point, 0, len(b.IDs))
	for v := range evaluator.Node(len(b.IDs)) {
		x, y := position(v)
		p.read(v, x, y, func() string { return "the node " + parse.Quote(b.IDs[v]) })
	}
	return p
}
