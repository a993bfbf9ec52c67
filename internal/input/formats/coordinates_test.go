package formats_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/cndp-actors/cndp-actors/internal/dev/networktest"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
)

// Each file has its first node at (1, 2) and its second at (3.5, -4).
var placedSamples = map[network.System]map[string]string{
	network.Plane: {
		"EPANET":      "[JUNCTIONS]\na\nb\n[PIPES]\np a b\n[COORDINATES]\nb 3.5 -4\na 1 2\n[VERTICES]\np 9 9\n[END]",
		"GraphML":     `<graphml><key id="0" attr.name="x"/><key id="1" attr.name="y"><default>2</default></key><graph><node id="a"><data key="0">1</data></node><node id="b"><data key="0">3.5</data><data key="1">-4</data></node></graph></graphml>`,
		"GEXF":        `<gexf xmlns:viz="v"><graph><nodes><node id="a"><viz:position x="1" y="2" z="9"/></node><node id="b"><viz:position x="3.5" y="-4"/></node></nodes></graph></gexf>`,
		"GML's lists": `graph [ node [ id 0 pos 1 pos 2 ] node [ id 1 pos 3.5 pos -4 ] ]`,
		"DOT":         `graph { a [pos="1,2!"]; b [pos="3.5,-4"]; a -- b [pos="7,7 8,8"] }`,
		"GDF":         "nodedef>name,x DOUBLE,y DOUBLE default 2\na,1,\nb,3.5,-4\nedgedef>node1,node2\n",
		"projected":   `{"type":"FeatureCollection","crs":{"properties":{"name":"urn:ogc:def:crs:EPSG::32633"}},"features":[` + line("", "[1,2],[3.5,-4]") + "]}",
		"graph-tool": "\xe2\x9b\xbe gt\x01\x01" + zero7 + "\x00\x00" + zero7 + "\x02" + zero7 + "\x00" + zero7 + "\x00" + zero7 + "\x01\x01" + zero7 + "\x04_pos\x0b" +
			zero7 + "\x02\x3f\xf0" + zero7[1:] + "\x40" + zero7 + zero7 + "\x02\x40\x0c" + zero7[1:] + "\xc0\x10" + zero7[1:],
	},
	network.Screen: {
		"Pajek":          "*Vertices 2\n1 a 1 2 0.5\n2 b 3.5 -4 box\n",
		"GML":            `graph [ node [ id 0 graphics [ x 1 y 2 ] ] node [ id 1 graphics [ center [ x 3.5 y -4 ] ] ] ]`,
		"yEd":            `<graphml xmlns:y="y"><graph><node id="a"><data><y:ShapeNode><y:Geometry x="0" y="0" width="2" height="4"/></y:ShapeNode></data></node><node id="b"><data><y:RectD X="3" Y="-5" Width="1" Height="2"/></data></node></graph></graphml>`,
		"D3":             `{"nodes":[{"id":"a","x":1,"y":2},{"id":"b","x":3.5,"y":-4}],"links":[]}`,
		"Cytoscape JSON": `{"elements":{"nodes":[{"data":{"id":"a"},"position":{"x":1,"y":2}},{"data":{"id":"b"},"position":[3.5,-4]}],"edges":[]}}`,
		"CX":             `[{"nodes":[{"@id":0},{"@id":1}]},{"cartesianLayout":[{"node":1,"x":3.5,"y":-4},{"node":0,"x":1,"y":2}]}]`,
		"CX2":            `[{"CXVersion":"2.0"},{"nodes":[{"id":0,"x":1,"y":2},{"id":1,"x":3.5,"y":-4}]}]`,
		"XGMML":          `<graph xmlns="XGMML"><node id="a"><graphics x="1" y="2"/></node><node id="b"><graphics><center x="3.5" y="-4"/></graphics></node></graph>`,
	},
	network.Geographic: {
		"EPANET":              "[JUNCTIONS]\na\nb\n[PIPES]\np a b\n[COORDINATES]\na 1 2\nb 3.5 -4\n[BACKDROP]\nUNITS Degrees\n[END]",
		"SNDlib":              "NODES (\na ( 1 2 )\nb ( 3.5 -4 )\n)\nLINKS (\nl ( a b )\n)",
		"SNDlib as XML":       `<network version="1"><networkStructure><nodes><node id="a"><coordinates><x>1</x><y>2</y></coordinates></node><node id="b"><coordinates><x>3.5</x><y>-4</y></coordinates></node></nodes><links><link><source>a</source><target>b</target></link></links></networkStructure></network>`,
		"GeoJSON":             collection(line(`"u":"a","v":"b"`, "[1,2],[9,9],[3.5,-4]")),
		"a line drawn from v": collection(line(`"u":"a","v":"b"`, "[3.5,-4],[1,2]"), line(`"u":"b","v":"b"`, "[3.5,-4],[9,9],[3.5,-4]")),
		"degrees over layout": `graph [ node [ id 0 Latitude 2 Longitude 1 graphics [ x 8 y 9 ] ] node [ id 1 Latitude -4 Longitude 3.5 ] ]`,
		"OSMnx's GraphML":     `<graphml><key id="c" for="graph" attr.name="crs"/><graph><node id="a"><data key="x">1</data><data key="y">2</data></node><node id="b"><data key="x">3.5</data><data key="y">-4</data></node><data key="c">epsg:4326</data></graph></graphml>`,
		"OSMnx's JSON":        `{"graph":{"crs":"EPSG:4326"},"nodes":[{"id":"a","x":1,"y":2},{"id":"b","x":3.5,"y":-4}],"links":[]}`,
	},
}

func TestCoordinatesAreKept(t *testing.T) {
	for system, samples := range placedSamples {
		want := &network.Coordinates{System: system, Points: []network.Point{{X: 1, Y: 2}, {X: 3.5, Y: -4}}}
		for name, text := range samples {
			if n, err := networktest.Read(text, network.Options{}); err != nil {
				t.Errorf("%s: %v", name, err)
			} else if !cmp.Equal(n.Coordinates, want) {
				t.Errorf("%s has the coordinates %v, want %v", name, n.Coordinates, want)
			}
		}
	}
}

func TestFaultyCoordinatesCostOnlyANote(t *testing.T) {
	two := []network.Point{{X: 1, Y: 2}, {X: 3, Y: 400}}
	for _, c := range []struct {
		text, note string
		want       *network.Coordinates
	}{
		{"*Vertices 3\n1 a 1 2\n2 b 3 400\n", "no coordinates for 1 of the 3 nodes", &network.Coordinates{System: network.Screen, Points: append(two, network.Nowhere)}},
		{"*Vertices 3\n1 a 1 2\n2 b 3 400\n3 c 5 north\n", `coordinates of 1 node: line 4 has "5" and "north"`, &network.Coordinates{System: network.Screen, Points: append(two, network.Nowhere)}},
		{`graph { a [lon=1 lat=2]; b [lon=3 lat=400] }`, "not degrees", &network.Coordinates{System: network.Plane, Points: two}},
		{`graph { a [lon=east lat=2] }`, `the node "a" has "east"`, nil},
		{"*Vertices 2\n1 a 0.0 0.0\n2 b 0.0 0.0\n", "", nil},
		{`graph { a [pos=noun]; b [position=manager] }`, "", nil},
	} {
		n := networktest.MustRead(t, c.text)
		if notes := strings.Join(n.Notes, "\n"); !cmp.Equal(n.Coordinates, c.want, cmpopts.EquateNaNs()) || !strings.Contains(notes, c.note) || c.note == "" && notes != "" {
			t.Errorf("%q has the coordinates %v and the notes %q", c.text, n.Coordinates, n.Notes)
		}
	}
}
