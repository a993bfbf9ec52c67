// Package checkpoint keeps a run's state in its folder, so that the run can be
// resumed after any kind of end.
package checkpoint

import (
	"bufio"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

// The files in a run's folder.
const (
	File         = "checkpoint.bin"
	previousFile = "checkpoint.previous.bin"
	lockFile     = ".lock"
)

// Run is what a checkpoint says besides the state.
type Run struct {
	Version  string            `json:"version"`  // of the program
	Settings map[string]string `json:"settings"` // by the flags' names
	Name     string            `json:"name"`
	Source   string            `json:"source"`
	Costs    string            `json:"costs"`
}

// Checkpoint is one saved moment.
type Checkpoint struct {
	Run
	State *actors.State // nil if the search had not begun

	problem string // its fingerprint
}

// Of reports whether the checkpoint belongs to p: the same nodes in the same
// order, with the same edges, costs and protection.
func (c *Checkpoint) Of(p *evaluator.Problem) bool { return c.problem == fingerprint(p) }

func fingerprint(p *evaluator.Problem) string {
	hash := sha256.New()
	w := bufio.NewWriter(hash)
	_, _ = w.WriteString(p.Graph().Hash()) // a hash never fails
	_ = binary.Write(w, binary.LittleEndian, p.Amount(p.TotalCost()))
	for v := range evaluator.Node(p.Graph().Nodes()) {
		word := uint64(p.Cost(v)) << 1
		if p.Protected(v) {
			word++
		}
		_, _ = w.Write(binary.LittleEndian.AppendUint64(w.AvailableBuffer(), word))
	}
	_ = w.Flush()
	return hex.EncodeToString(hash.Sum(nil))
}
