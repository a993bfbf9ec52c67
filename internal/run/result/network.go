package result

import (
	"bufio"
	"encoding/binary"
	"io"

	"github.com/klauspost/compress/gzip"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
)

var networkFile = packedFile{kind: "network", latest: questionNetworkFormat, level: gzip.BestSpeed}

// A network has the first format that can hold it, so that as many versions as possible read it.
const (
	plainNetworkFormat    = 1
	placedNetworkFormat   = 2 // with coordinates
	questionNetworkFormat = 3
)

func writeNetwork(w io.Writer, in Input) error {
	format := formatFor(in.Problem.Question(), questionNetworkFormat)
	if in.Coordinates != nil {
		format = max(format, placedNetworkFormat)
	}
	return networkFile.write(w, format, func(out *bufio.Writer) { encodeNetwork(out, in, format) })
}

func encodeNetwork(out *bufio.Writer, in Input, format int) {
	p, g, labels, links := in.Problem, in.Problem.Graph(), in.Labels, in.Problem.Question().Links
	appendVariable := func(b []byte, v evaluator.Node) []byte {
		return appendFlag(appendFloat(b, p.Amount(p.Cost(v))), p.Protected(v))
	}
	if format == questionNetworkFormat {
		_, _ = out.Write(appendFlag(appendQuestion(nil, p.Question()), in.Coordinates != nil))
	}
	_, _ = out.Write(binary.AppendUvarint(nil, uint64(g.Nodes())))
	for v := range evaluator.Node(g.Nodes()) {
		label := ""
		if labels != nil {
			label = labels[v]
		}
		row := appendText(appendText(out.AvailableBuffer(), g.ID(v)), label)
		if !links {
			row = appendVariable(row, v)
		}
		last := v
		for _, u := range g.Neighbours(v) {
			if u > v {
				row, last = binary.AppendUvarint(row, uint64(u-last)), u
			}
		}
		_, _ = out.Write(append(row, 0))
	}
	if links {
		for v := range evaluator.Node(p.Variables()) {
			_, _ = out.Write(appendVariable(out.AvailableBuffer(), v))
		}
	}
	if c := in.Coordinates; c != nil {
		_ = out.WriteByte(byte(c.System))
		for _, at := range c.Points {
			_, _ = out.Write(appendFloat(appendFloat(out.AvailableBuffer(), at.X), at.Y))
		}
	}
}

func readNetwork(file []byte) (Input, error) {
	stream, format, err := networkFile.read(file)
	if err != nil {
		return Input{}, err
	}
	return decodeNetwork(stream, format)
}

func decodeNetwork(stream []byte, format int) (Input, error) {
	d := decoder{rest: stream}
	q, placed, leastNodeBytes := evaluator.Question{}, format == placedNetworkFormat, 12
	if format == questionNetworkFormat {
		q, placed = d.question(), d.flag()
	}
	if q.Links {
		leastNodeBytes = 3
	}
	n := d.number(len(stream) / leastNodeBytes)
	ids, labels := make([]string, n), make([]string, n)
	var (
		costs     = make([]float64, 0, n)
		edges     []evaluator.Edge
		protected []evaluator.Node
		labelled  bool
	)
	readVariable := func() {
		if costs = append(costs, d.float()); d.flag() {
			protected = append(protected, evaluator.Node(len(costs)-1))
		}
	}
	for v := range n {
		ids[v], labels[v] = d.text(), d.text()
		labelled = labelled || labels[v] != ""
		if !q.Links {
			readVariable()
		}
		for u := v; ; {
			gap := d.number(n - 1 - u)
			if gap == 0 {
				break
			}
			u += gap
			edges = append(edges, evaluator.Edge{evaluator.Node(v), evaluator.Node(u)})
		}
	}
	for q.Links && len(costs) < len(edges) && !d.failed {
		readVariable()
	}
	var coordinates *network.Coordinates
	if placed {
		coordinates = d.coordinates(n)
	}
	if d.failed || len(d.rest) > 0 {
		return Input{}, files.ErrDamaged
	}
	if !labelled {
		labels = nil
	}
	g, err := evaluator.NewGraph(ids, edges)
	if err != nil {
		return Input{}, err
	}
	p, err := q.Problem(g, costs, protected...)
	return Input{Problem: p, Labels: labels, Coordinates: coordinates}, err
}

func (d *decoder) coordinates(nodes int) *network.Coordinates {
	c := &network.Coordinates{System: network.System(d.number(int(network.Geographic))), Points: make([]network.Point, nodes)}
	for v := range c.Points {
		c.Points[v] = network.Point{X: d.float(), Y: d.float()}
	}
	return c
}
