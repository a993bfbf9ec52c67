package actors

import (
	"container/heap"
	"time"

	"github.com/asynkron/protoactor-go/actor"
)

// scheduler gives the actors their turns and their time.
type scheduler interface {
	// dispatcher returns the dispatcher for one new actor. Heavy actors, the
	// offspring, take a core each and never keep the others waiting.
	dispatcher(heavy bool) actor.Dispatcher

	// handOver calls fn where the light actors run. Mailboxes that stay in one
	// core's cache are several times cheaper to post to.
	handOver(fn func())

	// await calls fn, which waits for another machine, without taking a core.
	// The run is not quiet until it returns.
	await(fn func())

	now() time.Duration

	// spend says how long the current handling takes. Real time passes by itself.
	spend(d time.Duration)

	// after calls fn later. Calls are made one at a time, in the order of their times.
	after(d time.Duration, fn func())

	// hurry ends the waiting for those times, for good. Their order holds.
	hurry()

	// run returns when no actor has mail and no call is pending.
	run()
}

// throughput is what a dispatcher must state. A [mailbox] does not ask for it.
const throughput = 1

// event is a call that is due at some time.
type event struct {
	at   time.Duration
	rank uint64 // orders events of one time
	fn   func()
	lane *lane // in the simulation, the actor whose turn this is
}

// timeline is a priority queue of events.
type timeline []*event

func (t *timeline) add(e *event) { heap.Push(t, e) }
func (t *timeline) take() *event { return heap.Pop(t).(*event) }

func (t *timeline) Len() int      { return len(*t) }
func (t *timeline) Swap(i, j int) { (*t)[i], (*t)[j] = (*t)[j], (*t)[i] }
func (t *timeline) Push(e any)    { *t = append(*t, e.(*event)) }

func (t *timeline) Less(i, j int) bool {
	a, b := (*t)[i], (*t)[j]
	return a.at < b.at || a.at == b.at && a.rank < b.rank
}

func (t *timeline) Pop() any {
	last := len(*t) - 1
	e := (*t)[last]
	(*t)[last], *t = nil, (*t)[:last]
	return e
}
