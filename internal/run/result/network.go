package result

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"

	"github.com/klauspost/compress/gzip"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
)

// The network file is a line of text with its format, then a gzip stream that
// docs/results.md describes.
const (
	networkHeading = "cndp-actors network %d\n"
	// A network without coordinates keeps the first format, which every version reads.
	plainNetworkFormat = 1
	networkFormat      = 2
)

// maxNetworkBytes bounds the unpacked stream, far above any graph that the readers accept.
const maxNetworkBytes = 16 << 30

func writeNetwork(w io.Writer, in Input) error {
	p, labels, format := in.Problem, in.Labels, plainNetworkFormat
	if in.Coordinates != nil {
		format = networkFormat
	}
	if _, err := fmt.Fprintf(w, networkHeading, format); err != nil {
		return err
	}
	packer, err := gzip.NewWriterLevel(w, gzip.BestSpeed)
	if err != nil {
		return err
	}
	g, out := p.Graph(), bufio.NewWriterSize(packer, 1<<16)
	_, _ = out.Write(binary.AppendUvarint(nil, uint64(g.Nodes()))) // Flush reports errors
	for v := range evaluator.Node(g.Nodes()) {
		label, protected := "", byte(0)
		if labels != nil {
			label = labels[v]
		}
		if p.Protected(v) {
			protected = 1
		}
		row := appendText(appendText(out.AvailableBuffer(), g.ID(v)), label)
		row = binary.LittleEndian.AppendUint64(row, math.Float64bits(p.Amount(p.Cost(v))))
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
			row := binary.LittleEndian.AppendUint64(out.AvailableBuffer(), math.Float64bits(at.X))
			_, _ = out.Write(binary.LittleEndian.AppendUint64(row, math.Float64bits(at.Y)))
		}
	}
	return cmp.Or(out.Flush(), packer.Close())
}

func appendText(b []byte, s string) []byte {
	return append(binary.AppendUvarint(b, uint64(len(s))), s...)
}

func readNetwork(file []byte) (Input, error) {
	r, format := bytes.NewReader(file), 0
	if _, err := fmt.Fscanf(r, networkHeading, &format); err != nil {
		return Input{}, errors.New("not a network that cndp-actors saved")
	}
	if err := files.CheckFormat(format, networkFormat); err != nil {
		return Input{}, err
	}
	unpacker, err := gzip.NewReader(r)
	if err != nil {
		return Input{}, files.ErrDamaged
	}
	stream, err := io.ReadAll(io.LimitReader(unpacker, maxNetworkBytes))
	if err != nil {
		return Input{}, files.ErrDamaged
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

// decoder reads zeros from its first failure on.
type decoder struct {
	rest   []byte
	failed bool
}

func (d *decoder) number(most int) int {
	value, size := binary.Uvarint(d.rest)
	if size <= 0 || value > uint64(most) {
		*d = decoder{failed: true}
		return 0
	}
	d.rest = d.rest[size:]
	return int(value)
}

func (d *decoder) bytes(n int) []byte {
	if n > len(d.rest) {
		*d = decoder{failed: true}
		return make([]byte, n)
	}
	taken := d.rest[:n]
	d.rest = d.rest[n:]
	return taken
}

func (d *decoder) text() string { return string(d.bytes(d.number(len(d.rest)))) }

func (d *decoder) coordinates(nodes int) *network.Coordinates {
	c := &network.Coordinates{System: network.System(d.number(int(network.Geographic))), Points: make([]network.Point, nodes)}
	for v := range c.Points {
		c.Points[v] = network.Point{X: d.float(), Y: d.float()}
	}
	return c
}

func (d *decoder) float() float64 {
	return math.Float64frombits(binary.LittleEndian.Uint64(d.bytes(8)))
}
