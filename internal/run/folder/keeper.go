package folder

import (
	"errors"
	"io"
	"sync/atomic"
	"time"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/run/checkpoint"
)

var errOvertaken = errors.New("a later state is waiting")

// Keeper writes checkpoints beside the search, which never waits for the disk.
type Keeper struct {
	states   chan *actors.State // the latest that is not being written yet
	stopping atomic.Bool
	done     chan struct{}
	err      error // of the latest write
}

// Keep starts a keeper in a locked folder. Its first checkpoint is from: nil in a
// new run, which can thus be resumed from its start. When writes begin to fail,
// the keeper calls warn, and goes on trying.
func (f *Folder) Keep(run checkpoint.Run, p *evaluator.Problem, from *actors.State, warn func(error)) *Keeper {
	k := &Keeper{states: make(chan *actors.State, 1), done: make(chan struct{})}
	k.states <- from
	go func() {
		defer close(k.done)
		c := checkpoint.New(run, p)
		for c.State = range k.states {
			err := f.writeCheckpoint(func(w io.Writer) error { return c.Encode(abortable{w, k}) })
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

// abortable is a writer that gives up a checkpoint that would keep the last one waiting.
type abortable struct {
	io.Writer
	keeper *Keeper
}

func (a abortable) Write(p []byte) (int, error) {
	if a.keeper.stopping.Load() && len(a.keeper.states) > 0 {
		return 0, errOvertaken
	}
	return a.Writer.Write(p)
}

// EstimateCheckpoint returns about how long it takes to write so many sets of p.
func EstimateCheckpoint(p *evaluator.Problem, sets int) time.Duration {
	const fixed, perByte = 5 * time.Millisecond, 2 * time.Nanosecond // see BenchmarkCheckpoint
	return fixed + perByte*time.Duration(sets)*time.Duration(p.Variables()/8+64)
}
