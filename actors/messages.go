package actors

import (
	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// A message is never changed once sent. The constants of [trace.Type] say who
// sends which to whom.
type message interface {
	kind() trace.Type
}

// exposed marks the messages that disturbances can delay, drop, or crash the
// receiver of. The others are control messages: they always arrive, and in
// causal order.
type exposed interface {
	message
	exposed()
}

// ballot marks the messages whose effect waits, under lockstep, for the commit.
type ballot interface {
	message
	order() int
}

// place is a division's place in the run.
type place struct {
	number           int64
	generation, draw int
}

type (
	divide struct {
		place
		standings []evaluator.Point
		widest    int // the most divisions that the pool has ever allowed in flight
	}

	draw struct {
		place
		pick    membranes.Pick
		replyTo *peer
	}

	lend struct {
		place
		front   []evaluator.Point
		replyTo *peer
	}

	ask struct {
		place
		replyTo *peer
	}

	variables struct {
		place
		parent membranes.Individual
		front  []evaluator.Point // nil from the mate
	}

	bud struct {
		place
		division *membranes.Division
		holders  []*peer // by bound, as the dividing membrane last heard
	}

	grow bud

	fuse struct {
		place
		offspring *membranes.Offspring
	}

	selection struct {
		place
		offspring *membranes.Offspring
	}

	cytolysis struct{ why trace.Outcome }

	divided struct {
		place
		moves int64
	}
)

// The messages between an envoy and its worker.
type (
	delegate struct{ place }

	grown struct {
		place
		offspring *membranes.Offspring
	}

	recall struct{ place }
)

type (
	start  struct{}
	survey struct{}

	standing struct {
		membrane int // -1 from the archive
		own      membranes.Individual
		scale    membranes.Scale
	}

	match struct {
		subproblem membranes.Subproblem
		holders    []*peer
	}

	renew struct {
		census    *membranes.Census // nil if the pool keeps its members
		standings []evaluator.Point // nil unless the rules ask for them
	}

	step       struct{ until int } // divide until this many generations are complete
	generation struct{ complete int }
	commit     struct{}
	timeout    struct{ afterCrash bool }
	finish     struct{}
	drained    struct{}
	credit     struct{}

	save struct{ draft *State } // names the checkpoint; only the environment looks inside

	// saved holds the part of a membrane, of the archive or of the pool.
	saved struct {
		draft    *State
		membrane int
		own      membranes.Individual
		archive  membranes.Snapshot
		pool     membranes.PoolMemory
		numbered int64
	}
)

// The events of supervision are logged like messages, but protoactor carries them.
type (
	spawned struct {
		place
		holds   *membranes.Individual
		bound   *int
		outcome trace.Outcome
	}

	restarted struct{}
)

func (*divide) kind() trace.Type     { return trace.Divide }
func (*draw) kind() trace.Type       { return trace.Draw }
func (*lend) kind() trace.Type       { return trace.Lend }
func (*ask) kind() trace.Type        { return trace.Ask }
func (*variables) kind() trace.Type  { return trace.Variables }
func (*bud) kind() trace.Type        { return trace.Bud }
func (*grow) kind() trace.Type       { return trace.Grow }
func (*fuse) kind() trace.Type       { return trace.Fuse }
func (*selection) kind() trace.Type  { return trace.Select }
func (*cytolysis) kind() trace.Type  { return trace.Cytolysis }
func (*divided) kind() trace.Type    { return trace.Divided }
func (*start) kind() trace.Type      { return trace.Start }
func (*survey) kind() trace.Type     { return trace.Survey }
func (*standing) kind() trace.Type   { return trace.Standing }
func (*match) kind() trace.Type      { return trace.Match }
func (*renew) kind() trace.Type      { return trace.Renew }
func (*step) kind() trace.Type       { return trace.Step }
func (*generation) kind() trace.Type { return trace.Generation }
func (*commit) kind() trace.Type     { return trace.Commit }
func (*timeout) kind() trace.Type    { return trace.Timeout }
func (*finish) kind() trace.Type     { return trace.Finish }
func (*drained) kind() trace.Type    { return trace.Drained }
func (*delegate) kind() trace.Type   { return trace.Delegate }
func (*grown) kind() trace.Type      { return trace.Grown }
func (*recall) kind() trace.Type     { return trace.Recall }
func (*credit) kind() trace.Type     { return trace.Credit }
func (*save) kind() trace.Type       { return trace.Save }
func (*saved) kind() trace.Type      { return trace.Saved }
func (*spawned) kind() trace.Type    { return trace.Spawn }
func (*restarted) kind() trace.Type  { return trace.Restart }

func (*divide) exposed()    {}
func (*draw) exposed()      {}
func (*ask) exposed()       {}
func (*variables) exposed() {}
func (*bud) exposed()       {}
func (*fuse) exposed()      {}
func (*selection) exposed() {}

func (m *fuse) order() int      { return m.draw }
func (m *selection) order() int { return m.draw }

func (p place) at() place { return p }
