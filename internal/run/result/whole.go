package result

import (
	"bufio"
	"encoding/binary"
	"io"
	"math"
	"os"

	"github.com/klauspost/compress/gzip"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/files"
	"github.com/cndp-actors/cndp-actors/internal/run/delta"
)

// The gaps between changed nodes seldom repeat, so a search for matches would only take time.
var wholeFrontFile = packedFile{kind: "front", latest: 2, level: gzip.HuffmanOnly}

// WriteWholeFront writes front.bin: every point, and each set as the nodes or links in
// which it differs from the one before.
func (e *Encoder) WriteWholeFront(w io.Writer, front evaluator.Front) error {
	p := e.input.Problem
	format := formatFor(p.Question(), wholeFrontFile.latest)
	return wholeFrontFile.write(w, format, func(out *bufio.Writer) {
		var b []byte
		if format > 1 {
			b = appendQuestion(b, p.Question())
		}
		b = binary.AppendUvarint(appendText(b, e.hash()), uint64(len(front)))
		for _, s := range front {
			b = binary.AppendUvarint(appendFloat(b, p.Amount(s.Cost)), uint64(value(p, s)))
		}
		for i, before := range delta.Steps(front) {
			last := evaluator.Node(-1)
			for v := range delta.Nodes(before, front[i].Removed) {
				b, last = binary.AppendUvarint(b, uint64(v-last)), v
			}
			_, _ = out.Write(append(b, 0))
			b = b[:0]
		}
	})
}

// wholeFront is front.bin. Its sets stay coded, since a reader wants only one or two.
type wholeFront struct {
	question evaluator.Question
	hash     string // of the graph
	points   []storedPoint
	changes  []byte
}

type storedPoint struct {
	cost  float64
	value int64 // see [evaluator.Question.Value]
}

func (at storedPoint) on(p *evaluator.Problem) evaluator.Point {
	return evaluator.Point{Cost: p.Afford(max(0, at.cost)), Pairs: p.Question().Pairs(at.value)}
}

func readWholeFront(path string) (*wholeFront, error) {
	file, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	stream, format, err := wholeFrontFile.read(file)
	if err != nil {
		return nil, err
	}
	return decodeWholeFront(stream, format)
}

func decodeWholeFront(stream []byte, format int) (*wholeFront, error) {
	const leastPointBytes = 10
	d := decoder{rest: stream}
	w := new(wholeFront)
	if format > 1 {
		w.question = d.question()
	}
	w.hash, w.points = d.text(), make([]storedPoint, d.number(len(stream)/leastPointBytes))
	for i := range w.points {
		w.points[i] = storedPoint{d.float(), d.wide(math.MaxInt64)}
	}
	if w.changes = d.rest; d.failed {
		return nil, files.ErrDamaged
	}
	return w, nil
}

// set returns the set of point i among n variables, or nil if the changes do not fit it.
func (w *wholeFront) set(i, n int) evaluator.Set {
	d, set := decoder{rest: w.changes}, evaluator.NewSet(n)
	for range i + 1 {
		for v := -1; ; {
			gap := d.number(n - 1 - v)
			if gap == 0 {
				break
			}
			v += gap
			set[v>>6] ^= 1 << (v & 63)
		}
	}
	if d.failed {
		return nil
	}
	return set
}
