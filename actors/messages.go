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

// positioned marks the messages that belong to a division.
type positioned interface {
	message
	at() position
}

// unreliable marks the messages that injected faults apply to: they can be delayed or
// dropped, or crash their receiver. The others are control messages, which always arrive,
// and in causal order.
type unreliable interface {
	positioned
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
	slot       int  // the index of the dividing membrane among the members of the pool
	followed   bool // the division is in the watcher's sample
}

// roster says which membrane holds each bound.
type roster struct {
	holders []*actorRef
	numbers []int
}

// holding is what a message gives its receiver to hold. Any part may be missing.
type holding struct {
	solution   *membranes.Individual
	subproblem *membranes.Subproblem
	front      []evaluator.Point // with subproblem: the archive's, from which the log works out the upper bound
	base       *archived         // the log gives the solution's set as a difference from this one's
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
		roster   *roster // as the dividing membrane last heard
		asks     int     // how often the membrane has asked the mate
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

	cytolysis struct {
		why      trace.Outcome
		solution *membranes.Individual
	}

	divided struct {
		position
		offspring *membranes.Offspring
	}
)

// The messages between a remote offspring and its worker.
type (
	delegate struct {
		position
		await func(*tracedMessage) // begins to wait for the answer
	}

	grown struct {
		position
		offspring *membranes.Offspring
	}

	recall struct {
		position
		stopped bool // by the pool's restart, and not by a worker's failure
	}
)

type (
	start  struct{}
	survey struct{}

	standing struct {
		membrane int // the sender's index, or fromArchive
		own      membranes.Individual
		front    []evaluator.Point
	}

	match struct {
		holding
		roster *roster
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

// The messages that rebuild an actor under amnesia.
type (
	// deposit holds the pool's ledger, or a change to the archive.
	deposit struct {
		pool     *ledger
		admitted []*archived
		gone     []evaluator.Point
	}

	recovery struct{ replyTo *actorRef }

	// restore holds the state of a membrane, of the archive or of the pool.
	restore struct {
		holding
		roster   *roster
		archive  []*archived
		admitted int64
		pool     *ledger
	}
)

// The events of supervision are logged like messages, but protoactor carries them.
type (
	spawned struct {
		position
		holding
		home    int // of a membrane or an offspring; see [actorRef]
		outcome trace.Outcome
	}

	restarted struct{ afterPanic bool } // and not after an injected crash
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
func (*deposit) kind() trace.Type    { return trace.Deposit }
func (*recovery) kind() trace.Type   { return trace.Recover }
func (*restore) kind() trace.Type    { return trace.Restore }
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
