// Package trace writes the message log of a run: JSON Lines, one message a line.
package trace

import (
	"cmp"
	"time"
)

// Format is the version of the log's format. New fields and types leave it as it is,
// because readers ignore those that they do not know.
const Format = 1

// QuestionFormat is the version of a log whose run counts something other than
// connected pairs, or removes links. The readers that know no such run refuse it.
const QuestionFormat = 2

// Role is the kind of an actor.
type Role uint8

// The roles. Membranes are numbered from 0, offspring by their division,
// archived membranes in the order of their admission, and workers from 0 as they were listed.
const (
	Outside     Role = iota // the caller of the run, and its clock
	Environment             // "environment"
	Pool                    // "pool"
	Archive                 // "archive"
	Membrane                // "membrane/3"
	Offspring               // "offspring/17"
	Archived                // "archived/42"
	Worker                  // "worker/0", another process
)

// Address names an actor.
type Address struct {
	Role  Role
	Index int64
}

// Type is the kind of a message.
type Type string

// The messages of one division, in their order.
const (
	Divide    Type = "Divide"    // pool → membrane: begin a division
	Draw      Type = "Draw"      // membrane → archive: find me a parent
	Lend      Type = "Lend"      // archive → archived: be that parent
	Ask       Type = "Ask"       // membrane → mate: be the other parent
	Variables Type = "Variables" // archived or mate → membrane: my decision variables
	Bud       Type = "Bud"       // membrane → pool: the parents of an offspring
	Grow      Type = "Grow"      // pool → offspring: vary, evaluate and refine
	Fuse      Type = "Fuse"      // offspring → membrane: adopt me if I am better
	Select    Type = "Select"    // offspring → archive: keep what is nondominated
	Cytolysis Type = "Cytolysis" // archive → archived: dissolve
	Divided   Type = "Divided"   // offspring → pool: the division is over
)

// The messages of a division that grows on a worker. They come between Grow and Fuse.
const (
	Delegate Type = "Delegate" // offspring → worker: grow in my place
	Grown    Type = "Grown"    // worker → offspring: the result, once it is checked
	Recall   Type = "Recall"   // worker → offspring → pool, or stopped offspring → pool: there is none, so begin again
)

// The messages that steer the run.
const (
	Start      Type = "Start"      // outside → environment
	Survey     Type = "Survey"     // environment → membrane or archive: where do you stand?
	Standing   Type = "Standing"   // the answer to Survey
	Match      Type = "Match"      // environment → membrane: the main objective and your bound
	Renew      Type = "Renew"      // environment → pool: subproblem values, to choose new members by
	Step       Type = "Step"       // environment → pool: begin dividing (lockstep: one generation)
	Generation Type = "Generation" // pool → environment: a generation is complete
	Commit     Type = "Commit"     // environment → membrane or archive: apply the step (lockstep)
	Timeout    Type = "Timeout"    // an actor's timer: the pool looks for lost divisions
	Finish     Type = "Finish"     // outside → environment → pool: begin no more divisions
	Drained    Type = "Drained"    // pool → environment: no division is under way
	Credit     Type = "Credit"     // outside → environment → pool: a worker has come or gone
	Save       Type = "Save"       // outside → environment → membrane, archive or pool: your state, for a checkpoint
	Saved      Type = "Saved"      // the answer to Save
)

// The messages by which a supervisor rebuilds a child under amnesia.
const (
	Deposit Type = "Deposit" // archive or pool → environment: keep this for me
	Recover Type = "Recover" // membrane, archive or pool → environment: I am empty
	Restore Type = "Restore" // the answer to Recover
)

// The events of supervision, logged as messages from supervisor to child.
const (
	Spawn   Type = "Spawn"
	Restart Type = "Restart"
)

// The changes of a scenario, logged as messages from outside to outside.
const (
	Onset  Type = "Onset"  // an event comes into force
	Relief Type = "Relief" // it is over
)

// Fate is the delivery status of a message: it says whether the message arrived.
type Fate string

// The fates.
const (
	Delivered Fate = "delivered"
	Dropped   Fate = "dropped" // by an injected loss
	Dead      Fate = "dead"    // a dead letter: its receiver was gone
)

// Reason says why a message was dropped. A loss by the probability of -drop has none.
type Reason string

// The reasons.
const (
	Cut       Reason = "cut"     // a scenario had cut the sender off from the receiver
	Down      Reason = "down"    // a scenario had taken the receiver down
	ByNetwork Reason = "network" // the caller's own model of delay and loss decided so
)

// Outcome is what the receiver made of a message. Most messages have none.
type Outcome string

// The outcomes.
const (
	Adopted   Outcome = "adopted"   // Fuse
	Refused   Outcome = "refused"   // Fuse, Select; Variables or Bud of a division that was given up
	Admitted  Outcome = "archived"  // Select, and the Spawn of each archived membrane that it brings
	Dissolved Outcome = "dissolved" // Cytolysis of a dominated solution
	Thinned   Outcome = "thinned"   // Cytolysis in a full archive
	Recovered Outcome = "recovered" // Spawn of an archived membrane again, after the archive's Restart
	Replaced  Outcome = "replaced"  // Timeout that found lost divisions; Recall
	Crashed   Outcome = "crashed"   // any message on which the receiver panicked
	Emptied   Outcome = "emptied"   // Restart under amnesia
)

// Value is the objectives of a solution, and where it came from.
type Value struct {
	Cost   float64
	Pairs  int64 // as in the engine's points
	Origin int64 // the division that made it; 0 for the starting population

	// Largest is the size of the largest component if that is the objective, and
	// otherwise 0. The log then has it in place of Pairs.
	Largest int64
}

// Count returns what the log says of the solution besides its cost: Largest if it is set, or else Pairs.
func (v Value) Count() int64 { return cmp.Or(v.Largest, v.Pairs) }

func (v Value) countName() string {
	if v.Largest > 0 {
		return "largest"
	}
	return "pairs"
}

// UpperBound is a membrane's limit on the objective that is not the main one.
type UpperBound struct {
	Value   float64 // as a cost, or as a [Value.Count]
	Epsilon float64 // as a position along the front, from 0 to 1
}

// Difference gives the decision variables that the receiver of a record holds from then
// on. For an adopted Fuse it starts from what the receiver held, and otherwise from Base.
type Difference struct {
	Base      int64   // the number of an archived membrane, or 0 for the empty set
	Add, Drop []int32 // the numbers of nodes or links, rising
}

// Record is one line of the log. It is written when the receiver has handled
// the message and before any message sent in that handling is posted, so in
// the log every cause precedes its effects.
type Record struct {
	ID         int64 // from 1, dense, given at sending
	Cause      int64 // the message whose handling sent this one; 0 for none
	Type       Type
	From, To   Address
	Generation int
	Fate       Fate
	Reason     Reason
	Outcome    Outcome

	Lamport  int64         // the sender's Lamport clock
	Sent     time.Duration // since the start of the run; virtual when simulated
	Received time.Duration // when the handling began; for an undelivered message, when it was lost
	Took     time.Duration // how long the handling lasted
	Depth    int           // messages still in the receiver's mailbox

	// Stale is the number of divisions that finished between the moment when
	// the sender's knowledge was current (the Divide or Survey that began this
	// exchange) and the receipt.
	Stale int64

	Division int64   // the division that the message belongs to, from 1; 0 for none
	Value    *Value  // the solution carried, if any
	Parents  []Value // Bud and Grow: the solutions of the dividing membrane, the archived membrane and the mate
	Bound    *int    // Match, and Spawn or Restore of a membrane: the index of the receiver's bound
	Main     string  // with Bound: the main objective, "pairs", "largest" or "cost"
	Event    int     // Onset and Relief: the place of the event in the scenario, from 1
	Admitted int     // Select: how many solutions entered the archive. Value is the cheapest of them

	Upper *UpperBound // with Bound, and in a Fuse that changes it: the receiver's upper bound
	Set   *Difference // if sets are traced, wherever the receiver takes a solution

	// Only a Divided of mea-ls has these.
	Kind string  // how the offspring was made, such as "anneal"
	Work int64   // spent on it, in edge visits
	Gain float64 // how much it improved on its parent or on the front
}
