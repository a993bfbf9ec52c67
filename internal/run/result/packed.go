package result

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/binary"
	"fmt"
	"io"
	"math"

	"github.com/klauspost/compress/gzip"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/files"
)

// maxStreamBytes bounds an unpacked stream, far above any graph that the readers accept.
const maxStreamBytes = 16 << 30

// packedFile is a kind of binary file: a line of text with the kind and the format,
// then a gzip stream, which ends with its CRC-32. docs/results.md describes the streams.
type packedFile struct {
	kind   string
	latest int // format
	level  int // of compression
}

func (f packedFile) heading() string { return "cndp-actors " + f.kind + " %d\n" }

// write lets encode ignore errors, since out keeps the first.
func (f packedFile) write(w io.Writer, format int, encode func(out *bufio.Writer)) error {
	if _, err := fmt.Fprintf(w, f.heading(), format); err != nil {
		return err
	}
	packer, err := gzip.NewWriterLevel(w, f.level)
	if err != nil {
		return err
	}
	out := bufio.NewWriterSize(packer, 1<<16)
	encode(out)
	return cmp.Or(out.Flush(), packer.Close())
}

func (f packedFile) read(file []byte) (stream []byte, format int, err error) {
	r := bytes.NewReader(file)
	if _, err := fmt.Fscanf(r, f.heading(), &format); err != nil {
		return nil, 0, fmt.Errorf("not a %s that cndp-actors saved", f.kind)
	}
	if err := files.CheckFormat(format, f.latest); err != nil {
		return nil, 0, err
	}
	unpacker, err := gzip.NewReader(r)
	if err == nil {
		stream, err = io.ReadAll(io.LimitReader(unpacker, maxStreamBytes))
	}
	if err != nil {
		return nil, 0, files.ErrDamaged
	}
	return stream, format, nil
}

func appendText(b []byte, s string) []byte {
	return append(binary.AppendUvarint(b, uint64(len(s))), s...)
}

func appendFloat(b []byte, x float64) []byte {
	return binary.LittleEndian.AppendUint64(b, math.Float64bits(x))
}

func appendFlag(b []byte, set bool) []byte {
	if set {
		return append(b, 1)
	}
	return append(b, 0)
}

func appendQuestion(b []byte, q evaluator.Question) []byte {
	return appendFlag(binary.AppendUvarint(appendFlag(b, q.Largest), uint64(q.Hops)), q.Links)
}

// decoder reads zeros from its first failure on.
type decoder struct {
	rest   []byte
	failed bool
}

func (d *decoder) number(most int) int { return int(d.wide(int64(most))) }

func (d *decoder) wide(most int64) int64 {
	value, size := binary.Uvarint(d.rest)
	if size <= 0 || value > uint64(most) {
		*d = decoder{failed: true}
		return 0
	}
	d.rest = d.rest[size:]
	return int64(value)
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

func (d *decoder) flag() bool { return d.number(1) == 1 }

func (d *decoder) question() evaluator.Question {
	return evaluator.Question{Largest: d.flag(), Hops: d.number(math.MaxInt), Links: d.flag()}
}

func (d *decoder) text() string { return string(d.bytes(d.number(len(d.rest)))) }

func (d *decoder) float() float64 {
	return math.Float64frombits(binary.LittleEndian.Uint64(d.bytes(8)))
}
