package checkpoint

import (
	"errors"
	"io"
	"sync/atomic"
	"time"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

var errOvertaken = errors.New("a later state is waiting")

// Keeper writes checkpoints beside the search, which never waits for the disk.
type Keeper struct {
	states   chan *actors.State // the latest that is not being written yet
	stopping atomic.Bool
	done     chan struct{}
	err      error // of the latest write
}

// Keep starts a keeper, whose first checkpoint is from. That is nil in a new
// run, which can thus be resumed from its start. When writes begin to fail,
// the keeper calls warn, and goes on trying.
func (f *Folder) Keep(run Run, p *evaluator.Problem, from *actors.State, warn func(error)) *Keeper {
	k := &Keeper{states: make(chan *actors.State, 1), done: make(chan struct{})}
	k.states <- from
	go func() {
		defer close(k.done)
		c := &Checkpoint{Run: run, problem: fingerprint(p)}
		for c.State = range k.states {
			err := f.write(func(w io.Writer) error { return encode(yielding{w, k}, c) })
			if err != nil && k.err == nil && !k.stopping.Load() {
				warn(err)
			}
			c.State, k.err = nil, err
		}
	}()
	return k
}

// Save takes a state in place of any that is still waiting. It suits [actors.WithCheckpoints].
func (k *Keeper) Save(s *actors.State) {
	select {
	case <-k.states:
	default:
	}
	k.states <- s
}

// Stop says that no state follows. The last is written without delay.
func (k *Keeper) Stop() {
	if !k.stopping.Swap(true) {
		close(k.states)
	}
}

// Wait stops the keeper, and reports whether the last state is on the disk.
func (k *Keeper) Wait() error {
	k.Stop()
	<-k.done
	return k.err
}

// yielding gives up a checkpoint that would keep the last one waiting.
type yielding struct {
	io.Writer
	keeper *Keeper
}

func (y yielding) Write(p []byte) (int, error) {
	if y.keeper.stopping.Load() && len(y.keeper.states) > 0 {
		return 0, errOvertaken
	}
	return y.Writer.Write(p)
}

// Estimate returns about how long it takes to write so many sets of p.
func Estimate(p *evaluator.Problem, sets int) time.Duration {
	const fixed, perByte = 5 * time.Millisecond, 2 * time.Nanosecond // see BenchmarkWrite
	return fixed + perByte*time.Duration(sets)*time.Duration(p.Graph().Nodes()/8+64)
}
