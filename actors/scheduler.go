package actors

import (
	"container/heap"
	"time"

	"github.com/asynkron/protoactor-go/actor"
)

// scheduler gives the actors their turns and their time. It tells heavy actors, the
// offspring that grow on this machine, from light ones, which are all the others.
//
// A run is quiescent when no actor has mail, no timed call is pending and no worker is
// awaited. Nothing more can happen then, so that is how a run ends.
type scheduler interface {
	// dispatcher returns the dispatcher for one new actor. Heavy actors take a core each, and
	// never keep the light ones waiting.
	dispatcher(heavy bool) actor.Dispatcher

	// runLight calls fn where the light actors run. Under serial dispatch that is one core, and
	// mailboxes that stay in its cache are several times cheaper to post to.
	runLight(fn func())

	// await calls fn, which waits for another machine, without taking a core. The run is not
	// quiescent until fn returns.
	await(fn func())

	now() time.Duration

	// spend advances a virtual clock by the time that the current handling takes. It does
	// nothing in real time.
	spend(d time.Duration)

	// compute does the work of the heavy actor whose turn it is. The work may run on another
	// goroutine, so it must not touch the scheduler. It calls spent, as often as it likes, with
	// the virtual time that it has taken so far, and lasts as long as the greatest of these.
	compute(work func(spent func(time.Duration)))

	// after calls fn later. Calls are made one at a time, in the order of their times.
	after(d time.Duration, fn func())

	// skipDelays makes every pending and future call of after due at once, in the same order.
	// A run that is ending uses it so as not to wait for its timers.
	skipDelays()

	// run returns when the run is quiescent.
	run()
}

// throughput is a number that protoactor requires of every dispatcher. Our [mailbox] never
// reads it.
const throughput = 1

// event is a call that is due at some time.
type event struct {
	at    time.Duration
	rank  uint64 // orders events of one time
	fn    func()
	actor *simulatedDispatcher // in the simulation, the actor whose turn this is
}

// eventQueue is a priority queue of events, the earliest first.
type eventQueue []*event

func (q *eventQueue) add(e *event) { heap.Push(q, e) }
func (q *eventQueue) take() *event { return heap.Pop(q).(*event) }

func (q *eventQueue) Len() int      { return len(*q) }
func (q *eventQueue) Swap(i, j int) { (*q)[i], (*q)[j] = (*q)[j], (*q)[i] }
func (q *eventQueue) Push(e any)    { *q = append(*q, e.(*event)) }

func (q *eventQueue) Less(i, j int) bool {
	a, b := (*q)[i], (*q)[j]
	return a.at < b.at || a.at == b.at && a.rank < b.rank
}

func (q *eventQueue) Pop() any {
	last := len(*q) - 1
	e := (*q)[last]
	(*q)[last], *q = nil, (*q)[:last]
	return e
}
