package checkpoint

import (
	"bufio"
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"io"

	"github.com/klauspost/compress/s2"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/files"
)

// A checkpoint is a line of text with its format, an S2 stream, and the SHA-256
// of both. The stream holds a line of JSON, and then the sets of the archive
// and of the population as little-endian words. Each set is XORed with the one
// before, since neighbours on a front agree about most nodes.
const heading = "cndp-actors checkpoint %d\n"

// The second format is the first with a question. A run that counts connected pairs
// and removes nodes keeps the first, which every version reads.
const (
	plainFormat  = 1
	latestFormat = 2
)

// maxWords is the length of a set of as many nodes or links as a graph can have.
const maxWords = 1 << 25

// Encode writes the checkpoint's file.
func (c *Checkpoint) Encode(w io.Writer) error {
	doc, sets := describe(c)
	format := latestFormat
	if c.question == (evaluator.Question{}) {
		format = plainFormat
	}
	hash := sha256.New()
	hashed := io.MultiWriter(w, hash)
	if _, err := fmt.Fprintf(hashed, heading, format); err != nil {
		return err
	}
	packer := s2.NewWriter(hashed, s2.WriterConcurrency(1), s2.WriterBlockSize(256<<10))
	err := json.NewEncoder(packer).Encode(doc)
	last, row := make(evaluator.Set, doc.Words), make([]byte, 8*doc.Words)
	for _, set := range sets {
		if err != nil {
			break
		}
		for i, word := range *set {
			binary.LittleEndian.PutUint64(row[8*i:], word^last[i])
		}
		last = *set
		_, err = packer.Write(row)
	}
	if err := cmp.Or(err, packer.Close()); err != nil {
		return err
	}
	_, err = w.Write(hash.Sum(nil))
	return err
}

// Decode reads a checkpoint's file.
func Decode(file []byte) (*Checkpoint, error) {
	body := file[:max(0, len(file)-sha256.Size)]
	r, found := bytes.NewReader(body), 0
	_, err := fmt.Fscanf(r, heading, &found)
	if err == nil && found > latestFormat {
		return nil, files.CheckFormat(found, latestFormat)
	}
	if sum := sha256.Sum256(body); err != nil || !bytes.Equal(sum[:], file[len(body):]) {
		return nil, files.ErrDamaged
	}
	stream := bufio.NewReader(s2.NewReader(r))
	line, err := stream.ReadBytes('\n')
	var doc document
	if err != nil || json.Unmarshal(line, &doc) != nil || doc.Words < 0 || doc.Words > maxWords {
		return nil, files.ErrDamaged
	}
	if doc.State != nil && !doc.State.plausible(len(doc.State.Population)) {
		return nil, files.ErrDamaged
	}
	c, sets := doc.checkpoint()
	last, row := make(evaluator.Set, doc.Words), make([]byte, 8*doc.Words)
	for _, set := range sets {
		if _, err := io.ReadFull(stream, row); err != nil {
			return nil, files.ErrDamaged
		}
		*set = make(evaluator.Set, doc.Words)
		for i := range last {
			(*set)[i] = binary.LittleEndian.Uint64(row[8*i:]) ^ last[i]
		}
		last = *set
	}
	return c, nil
}
