// Package checkpoint defines the file that holds a run's state, from which the
// run can be resumed after any kind of end.
package checkpoint

import (
	"bufio"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"fmt"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/evaluator"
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

	problem  string // its fingerprint
	question evaluator.Question
}

// New returns the checkpoint of a run on p that has not begun.
func New(run Run, p *evaluator.Problem) *Checkpoint {
	return &Checkpoint{Run: run, problem: fingerprint(p), question: p.Question()}
}

// Of reports whether the checkpoint belongs to p: the same nodes in the same
// order, with the same edges, costs, protection and question.
func (c *Checkpoint) Of(p *evaluator.Problem) bool { return c.problem == fingerprint(p) }

func fingerprint(p *evaluator.Problem) string {
	hash := sha256.New()
	w := bufio.NewWriter(hash)
	_, _ = w.WriteString(p.Graph().Hash()) // a hash never fails
	if q := p.Question(); q != (evaluator.Question{}) {
		_, _ = fmt.Fprintln(w, q.Objective(), q.Hops, q.Element())
	}
	_ = binary.Write(w, binary.LittleEndian, p.Amount(p.TotalCost()))
	for v := range evaluator.Node(p.Variables()) {
		word := uint64(p.Cost(v)) << 1
		if p.Protected(v) {
			word++
		}
		_, _ = w.Write(binary.LittleEndian.AppendUint64(w.AvailableBuffer(), word))
	}
	_ = w.Flush()
	return hex.EncodeToString(hash.Sum(nil))
}
