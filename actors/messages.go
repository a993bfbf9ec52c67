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

// unreliable marks the messages that injected faults apply to: they can be delayed or
// dropped, or crash their receiver. The others are control messages, which always arrive,
// and in causal order.
type unreliable interface {
	message
	unreliable()
}

// deferred marks the messages that, under lockstep, wait in their receiver until the
// commit.
type deferred interface {
	message
	order() int
}

// fromArchive stands for the archive where a message names the membrane that sent it.
const fromArchive = -1

// position identifies a division within the run.
type position struct {
	number     int64 // unique in the run, from 1
	generation int
	slot       int // the index of the dividing membrane among the members of the pool
}

type (
	divide struct {
		position
		standings    []evaluator.Point
		preferences  *membranes.Preferences // nil for none, which keeps the message small
		highestLimit int                    // the most divisions that the pool has ever allowed in flight
	}

	draw struct {
		position
		pick    membranes.Pick
		replyTo *actorRef
	}

	lend struct {
		position
		front   []evaluator.Point
		replyTo *actorRef
	}

	ask struct {
		position
		replyTo *actorRef
	}

	variables struct {
		position
		parent membranes.Individual
		front  []evaluator.Point // nil from the mate
	}

	bud struct {
		position
		division *membranes.Division
		holders  []*actorRef // by bound, as the dividing membrane last heard
	}

	grow bud

	fuse struct {
		position
		offspring *membranes.Offspring
	}

	selection struct {
		position
		offspring *membranes.Offspring
	}

	cytolysis struct{ why trace.Outcome }

	divided struct {
		position
		offspring *membranes.Offspring
	}
)

// The messages between a remote offspring and its worker.
type (
	delegate struct{ position }

	grown struct {
		position
		offspring *membranes.Offspring
	}

	recall struct{ position }
)

type (
	start  struct{}
	survey struct{}

	standing struct {
		membrane int // the sender's index, or fromArchive
		own      membranes.Individual
		scale    membranes.Scale
	}

	match struct {
		subproblem membranes.Subproblem
		holders    []*actorRef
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

	save struct{ draft *State } // draft identifies the checkpoint; only the environment looks inside it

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
		position
		solution *membranes.Individual
		bound    *int
		outcome  trace.Outcome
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

func (*divide) unreliable()    {}
func (*draw) unreliable()      {}
func (*ask) unreliable()       {}
func (*variables) unreliable() {}
func (*bud) unreliable()       {}
func (*fuse) unreliable()      {}
func (*selection) unreliable() {}

func (m *fuse) order() int      { return m.slot }
func (m *selection) order() int { return m.slot }

func (p position) at() position { return p }
