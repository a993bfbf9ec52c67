// Package result defines the files that hold a finished run, and reads them
// back. Package folder decides when and where they are written.
package result

import (
	"encoding/json"
	"io"
	"sync"
	"time"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input/network"
	"github.com/cndp-actors/cndp-actors/internal/run/components"
	"github.com/cndp-actors/cndp-actors/internal/run/thinning"
	"github.com/cndp-actors/cndp-actors/internal/run/trust"
)

// The files that hold a run's results.
const (
	ResultFile     = "result.json"
	FrontFile      = "front.csv"
	WholeFrontFile = "front.bin"
	WholeTableFile = "front-all.csv"
	NetworkFile    = "network.bin"
)

// formatFor returns the format in which a file answers a question. One about connected pairs and
// nodes keeps the first, which every version reads. The versions that know no other question refuse the later one.
func formatFor(q evaluator.Question, later int) int {
	if q == (evaluator.Question{}) {
		return 1
	}
	return later
}

// Input is what a run searches.
type Input struct {
	Name    string
	Source  string // published, generated or file
	Problem *evaluator.Problem
	Labels  []string // one for each node, or nil

	Coordinates *network.Coordinates // or nil
}

// Program describes what made a run.
type Program struct {
	Version string
	Config  json.RawMessage // the full configuration: an object with the flags' names as keys
}

// Record is a finished run as it is saved.
type Record struct {
	Input
	Program
	Made       time.Time
	Search     *actors.Result       // with the whole front
	Components []components.Summary // one for each point of the whole front
	Listed     []int                // the rising indices of the points that result.json lists

	Improvement *trust.Evidence // nil for an algorithm that does not search
}

// Thinned reports whether result.json and front.csv leave points out.
func (r *Record) Thinned() bool { return len(r.Listed) < len(r.Search.Front) }

// maxListBytes bounds the node lists of result.json.
const maxListBytes = 70e6

// Encoder writes the results of one input. It keeps the work that does not
// depend on the front, so that this can be done during the search.
type Encoder struct {
	ListLimit int64 // on the bytes of all node lists

	input  Input
	meanID float64 // the bytes that a node or a link takes in a list
	hash   func() string
	ids    func() *quotedIDs
}

// NewEncoder returns an encoder for the input.
func NewEncoder(input Input) *Encoder {
	g := input.Problem.Graph()
	return &Encoder{
		ListLimit: maxListBytes, input: input, meanID: meanQuotedLength(input.Problem),
		hash: sync.OnceValue(g.Hash), ids: sync.OnceValue(func() *quotedIDs { return quoteIDs(input.Problem) }),
	}
}

// WriteNetwork writes network.bin, and prepares all else that does not depend on the front.
func (e *Encoder) WriteNetwork(w io.Writer) error {
	e.hash()
	e.ids()
	return writeNetwork(w, e.input)
}

// ListBytes returns about how many bytes the node lists of result.json take, for
// a front whose sets have so many members in all.
func (e *Encoder) ListBytes(members int64) float64 {
	return min(float64(members)*e.meanID, float64(e.ListLimit))
}

// Record returns a run without its components. It lists as much of the front as
// has node lists within the limit. The outcome depends on neither the clock nor
// the machine, so a repeatable run saves a repeatable front.
func (e *Encoder) Record(found *actors.Result, program Program) *Record {
	sizes := e.ids().listBytes(found.Front)
	listed := thinning.ToFit(found.Front.Points(), e.ListLimit, func(kept []int) (total int64) {
		for _, i := range kept {
			total += sizes[i]
		}
		return total
	})
	return &Record{Input: e.input, Program: program, Made: time.Now(), Search: found, Listed: listed, Improvement: trust.Gather(e.input.Problem, found)}
}
