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

var networkFile = packedFile{kind: "network", latest: 2, level: gzip.BestSpeed}

// A network without coordinates keeps the first format, which every version reads.
const plainNetworkFormat = 1

func writeNetwork(w io.Writer, in Input) error {
	format := plainNetworkFormat
	if in.Coordinates != nil {
		format = networkFile.latest
	}
	return networkFile.write(w, format, func(out *bufio.Writer) { encodeNetwork(out, in) })
}

func encodeNetwork(out *bufio.Writer, in Input) {
	p, g, labels := in.Problem, in.Problem.Graph(), in.Labels
	_, _ = out.Write(binary.AppendUvarint(nil, uint64(g.Nodes())))
	for v := range evaluator.Node(g.Nodes()) {
		label, protected := "", byte(0)
		if labels != nil {
			label = labels[v]
		}
		if p.Protected(v) {
			protected = 1
		}
		row := appendText(appendText(out.AvailableBuffer(), g.ID(v)), label)
		row = appendFloat(row, p.Amount(p.Cost(v)))
		row = append(row, protected)
		last := v
		for _, u := range g.Neighbours(v) {
			if u > v {
				row, last = binary.AppendUvarint(row, uint64(u-last)), u
			}
		}
		_, _ = out.Write(append(row, 0))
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
	const leastNodeBytes = 12
	d := decoder{rest: stream}
	n := d.number(len(stream) / leastNodeBytes)
	ids, labels, costs := make([]string, n), make([]string, n), make([]float64, n)
	var (
		edges     []evaluator.Edge
		protected []evaluator.Node
		labelled  bool
	)
	for v := range n {
		ids[v], labels[v], costs[v] = d.text(), d.text(), d.float()
		labelled = labelled || labels[v] != ""
		if d.number(1) == 1 {
			protected = append(protected, evaluator.Node(v))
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
	var coordinates *network.Coordinates
	if format > plainNetworkFormat {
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
	p, err := evaluator.NewProblem(g, costs, protected...)
	return Input{Problem: p, Labels: labels, Coordinates: coordinates}, err
}

func (d *decoder) coordinates(nodes int) *network.Coordinates {
	c := &network.Coordinates{System: network.System(d.number(int(network.Geographic))), Points: make([]network.Point, nodes)}
	for v := range c.Points {
		c.Points[v] = network.Point{X: d.float(), Y: d.float()}
	}
	return c
}
