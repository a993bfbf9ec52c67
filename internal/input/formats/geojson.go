package formats

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/input/parse"
)

const geoJSONTypes = "FeatureCollection Feature GeometryCollection LineString MultiLineString Point MultiPoint Polygon MultiPolygon"

func isGeoJSON(src network.Source) bool {
	root := peekJSON(src)
	if root.kind == list { // a bare list of features
		first := root.child(0)
		return first.get("type").text == "Feature" && first.get("geometry").kind == object && first.get("source", "from").kind == absent
	}
	return parse.IsOneOf(root.get("type").text, geoJSONTypes) && root.get("nodes", "links", "edges").kind == absent
}

// geoJSON is a file of lines being read. Each line is an edge, between the nodes
// that its properties u and v name, or else between its end points.
type geoJSON struct {
	*network.Builder
	src            network.Source
	lineOf         func(offset int) int
	named, unnamed int // the lines with and without u and v
	byPoint        map[network.Point]evaluator.Node
	ends           []lineEnd // by node, if the lines name them
	passed         int       // the features that are neither lines nor their nodes
	touched        map[evaluator.Node]bool
}

// lineEnd is where a named node may be. A line may be drawn from v to u, so the
// node is at whichever end of its first line another line shares.
type lineEnd struct {
	near, far network.Point
	across    evaluator.Node
	settled   bool
}

func readGeoJSON(b *network.Builder, src network.Source) error {
	root, err := parseJSON(src.Text)
	if err != nil {
		return err
	}
	g := geoJSON{Builder: b, src: src, lineOf: src.Lines(), byPoint: map[network.Point]evaluator.Node{}, touched: map[evaluator.Node]bool{}}
	b.System = network.Geographic
	if crs := root.get("crs").get("properties").get("name", "code"); crs.scalar() {
		b.SetCRS(crs.text)
	}
	if err := g.eachFeature(root, g.addLines); err != nil {
		return err
	}
	if len(b.Edges) == 0 {
		return errors.New("this GeoJSON has no lines; give the layer of edges, whose features are LineStrings")
	}
	g.placeNamed()
	if err := g.eachFeature(root, g.addDetails); err != nil {
		return err
	}
	if g.named == 0 {
		b.Notes.Add("the lines have no properties u and v, so they were joined where their end points are exactly equal")
	}
	if len(g.touched) > 0 {
		b.Notes.Add("lines are not joined where one ends in the middle of another, as at %s; split them there if they meet", parse.Counted(len(g.touched), "point"))
	}
	if g.passed > 0 {
		b.Notes.Add("passed over %s other than the lines and the points at their ends", parse.Counted(g.passed, "feature"))
	}
	return nil
}

// eachFeature visits the features. A geometry that stands alone counts as one without properties.
func (g *geoJSON) eachFeature(e element, visit func(feature, geometry element) error) (err error) {
	switch kind := e.get("type").text; {
	case e.kind == list:
		for _, member := range e.each {
			if err := g.eachFeature(member, visit); err != nil {
				return err
			}
		}
	case kind == "FeatureCollection":
		if features := e.get("features"); features.kind == list {
			return g.eachFeature(features, visit)
		}
		err = errors.New(`a FeatureCollection has no list called "features"`)
	case kind == "Feature" || kind == "" && e.get("geometry").kind == object:
		err = visit(e, e.get("geometry"))
	case parse.IsOneOf(kind, geoJSONTypes):
		err = visit(element{}, e)
	default:
		err = fmt.Errorf("expected a GeoJSON feature, found the type %s", parse.Quote(kind))
	}
	if err != nil {
		return parse.ErrorAt(g.src.LineOf(e.at), "%w", err)
	}
	return nil
}

// eachLine visits the list of positions of each line in a geometry.
func eachLine(geometry element, visit func(positions element) error) (err error) {
	switch kind := geometry.get("type").text; {
	case kind == "LineString":
		return visit(geometry.get("coordinates"))
	case kind == "MultiLineString":
		for part := geometry.get("coordinates").cursor(); err == nil && part.next(); {
			err = visit(part.element)
		}
	case kind == "GeometryCollection":
		for part := geometry.get("geometries").cursor(); err == nil && part.next(); {
			err = eachLine(part.element, visit)
		}
	case geometry.kind != absent && !parse.IsOneOf(kind, geoJSONTypes):
		return fmt.Errorf("%s is not a type of geometry", parse.Quote(kind))
	}
	return err
}

func geoPoint(position element) (network.Point, error) {
	x, okX := parse.Number(position.child(0).text)
	y, okY := parse.Number(position.child(1).text)
	if !okX || !okY {
		return network.Nowhere, errors.New("a position needs two numbers")
	}
	return network.Point{X: x + 0, Y: y + 0}, nil // adding zero makes -0 and 0 one number
}

// endPoints returns [network.Nowhere] for a line without positions.
func endPoints(positions element) (from, to network.Point, err error) {
	var first, last element
	c := positions.cursor()
	for c.next() {
		if last = c.element; c.seen == 1 {
			first = last
		}
	}
	switch {
	case c.seen == 0 && positions.kind == list:
		return network.Nowhere, network.Nowhere, nil
	case c.seen < 2:
		return from, to, errors.New("a line needs two positions")
	}
	if from, err = geoPoint(first); err == nil {
		to, err = geoPoint(last)
	}
	return from, to, err
}

// geoID drops the fraction that a column of whole numbers gains in some programs.
func geoID(e element) string {
	if e.kind == bare {
		return strings.TrimSuffix(e.text, ".0")
	}
	return jsonID(e)
}

func (g *geoJSON) addLines(feature, geometry element) error {
	properties := feature.get("properties")
	u, v := geoID(properties.get("u")), geoID(properties.get("v"))
	named := u != "" && v != ""
	start, end, lines, first := network.Nowhere, network.Nowhere, 0, len(g.Edges)
	err := eachLine(geometry, func(positions element) error {
		from, to, err := endPoints(positions)
		if err != nil || !from.Known() {
			return err
		}
		if lines++; lines == 1 {
			start = from
		}
		if end = to; !named {
			g.unnamed++
			g.Edge(g.nodeAt(from), g.nodeAt(to))
		}
		return nil
	})
	if named && (lines > 0 || geometry.kind == absent || strings.HasSuffix(geometry.get("type").text, "LineString")) {
		if g.named++; g.unnamed == 0 {
			g.join(g.Node(u), g.Node(v), start, end)
		}
	}
	for edge := first; g.KeepsLinks() && edge < len(g.Edges); edge++ {
		properties.describeEdge(g.Builder, edge, g.lineOf(feature.at))
	}
	if err == nil && g.named > 0 && g.unnamed > 0 {
		return errors.New("some lines have the properties u and v and others do not; give both to every line, or to none")
	}
	return err
}

// nodeAt returns the node at an end point, whose id is x_y.
func (g *geoJSON) nodeAt(p network.Point) evaluator.Node {
	v, ok := g.byPoint[p]
	if !ok {
		v = g.Node(strconv.FormatFloat(p.X, 'f', -1, 64) + "_" + strconv.FormatFloat(p.Y, 'f', -1, 64))
		g.byPoint[p] = v
		g.PlaceAt(v, p)
	}
	return v
}

func (g *geoJSON) join(u, v evaluator.Node, from, to network.Point) {
	g.Edge(u, v)
	for len(g.ends) < len(g.IDs) {
		g.ends = append(g.ends, lineEnd{near: network.Nowhere})
	}
	g.ends[u].meet(from, to, v)
	g.ends[v].meet(to, from, u)
}

func (e *lineEnd) meet(near, far network.Point, across evaluator.Node) {
	sharesNear, sharesFar := e.near == near || e.near == far, e.far == near || e.far == far
	switch {
	case !e.near.Known():
		*e = lineEnd{near: near, far: far, across: across}
	case !e.settled && sharesNear != sharesFar:
		if e.settled = true; sharesFar {
			e.near = e.far
		}
	}
}

func (g *geoJSON) placeNamed() {
	for v, e := range g.ends {
		if other := g.ends[e.across]; !e.settled && other.settled && other.near == e.near {
			e.near = e.far
		}
		g.PlaceAt(evaluator.Node(v), e.near)
	}
}

// addDetails gives nodes the properties of their points, and finds the lines that pass through a node.
func (g *geoJSON) addDetails(feature, geometry element) error {
	switch kind := geometry.get("type").text; {
	case kind == "Point":
		g.describeNode(feature, geometry)
	case kind == "MultiPoint", strings.HasSuffix(kind, "Polygon"), geometry.kind == absent && g.named == 0:
		g.passed++
	case g.named == 0:
		return eachLine(geometry, func(positions element) error {
			from, to, _ := endPoints(positions)
			for c := positions.cursor(); c.next(); {
				p, _ := geoPoint(c.element)
				if v, ok := g.byPoint[p]; ok && p != from && p != to {
					g.touched[v] = true
				}
			}
			return nil
		})
	}
	return nil
}

func (g *geoJSON) describeNode(feature, geometry element) {
	properties := feature.get("properties")
	p, _ := geoPoint(geometry.get("coordinates"))
	v, known := g.byPoint[p]
	if id := properties.get("osmid", "id", "node"); g.named > 0 {
		if id.kind == absent {
			id = feature.get("id")
		}
		v, known = g.Index[geoID(id)]
	}
	if !known {
		g.passed++
		return
	}
	g.PlaceAt(v, p)
	properties.describe(g.Builder, v)
}
