package actors

import "github.com/asynkron/protoactor-go/actor"

// parallelDispatcher is protoactor's default dispatcher, which starts a goroutine for each
// turn, so that any number of light actors act at once. It only adds a count of the turns,
// from which the scheduler knows when the run is quiescent.
type parallelDispatcher struct {
	actor.Dispatcher
	scheduler *realtimeScheduler
}

func (d *parallelDispatcher) Schedule(turn func()) {
	s := d.scheduler
	s.turns.Add(1)
	d.Dispatcher.Schedule(func() {
		growStack(0)
		turn()
		if s.turns.Add(-1) == 0 {
			s.mu.Lock()
			defer s.mu.Unlock()
			if s.busy == 0 {
				s.wakeOne() // The run may be quiescent now.
			}
		}
	})
}

// turnStack is about the most stack, in bytes, that a turn needs.
const turnStack = 6 << 10

// growStack gives a new goroutine its stack in one step, while it has no frames to move.
// Growing it step by step, deep inside a turn, would take longer than the turn itself.
//
//go:noinline
func growStack(i int) byte {
	var frame [turnStack]byte
	return frame[i]
}
