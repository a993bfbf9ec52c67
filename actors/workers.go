package actors

import (
	"sync"
	"time"

	"github.com/asynkron/protoactor-go/actor"
)

// workers is the scheduler of real time: a fixed set of goroutines that serve
// the mailboxes. It costs less than protoactor's goroutine for each turn, puts
// small messages ahead of new offspring, and knows when all is quiet.
type workers struct {
	start time.Time
	cores int

	mu           sync.Mutex
	wake         sync.Cond
	light, heavy []func()
	busy         int  // workers at work, and calls of await
	growing      int  // of those, the ones with an offspring
	posting      bool // one of them is serving the light actors
	asleep       int
	quiet        bool

	calls   timeline
	ranks   uint64
	bell    *time.Timer // rings when the first call is due
	due     bool        // it has rung
	hurried bool
}

func newWorkers(cores int, elapsed time.Duration) *workers {
	w := &workers{start: time.Now().Add(-elapsed), cores: cores}
	w.wake.L = &w.mu
	return w
}

type (
	lightLane workers
	heavyLane workers
)

func (l *lightLane) Throughput() int    { return throughput }
func (l *heavyLane) Throughput() int    { return throughput }
func (l *lightLane) Schedule(fn func()) { (*workers)(l).handOver(fn) }

func (l *heavyLane) Schedule(fn func()) {
	w := (*workers)(l)
	w.mu.Lock()
	if w.heavy = append(w.heavy, fn); w.growing < w.cores {
		w.rouse()
	}
	w.mu.Unlock()
}

func (w *workers) dispatcher(heavy bool) actor.Dispatcher {
	if heavy {
		return (*heavyLane)(w)
	}
	return (*lightLane)(w)
}

func (w *workers) handOver(fn func()) {
	w.mu.Lock()
	if w.light = append(w.light, fn); !w.posting {
		w.rouse()
	}
	w.mu.Unlock()
}

func (w *workers) await(fn func()) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.busy++
	go func() {
		fn()
		w.mu.Lock()
		defer w.mu.Unlock()
		if w.busy--; w.busy == 0 {
			w.rouse() // all may be quiet now
		}
	}()
}

func (w *workers) rouse() {
	if w.asleep > 0 {
		w.asleep--
		w.wake.Signal()
	}
}

func (w *workers) now() time.Duration  { return time.Since(w.start) }
func (w *workers) spend(time.Duration) {}

func (w *workers) after(d time.Duration, fn func()) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.ranks++
	e := &event{at: w.now() + d, rank: w.ranks, fn: fn}
	if w.calls.add(e); w.calls[0] == e {
		w.setBell()
	}
}

func (w *workers) hurry() {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.hurried = true
	w.setBell()
}

func (w *workers) setBell() {
	if len(w.calls) == 0 {
		return
	}
	wait := w.calls[0].at - w.now()
	switch {
	case wait <= 0 || w.hurried:
		w.due = true
		w.rouse()
	case w.bell == nil:
		w.bell = time.AfterFunc(wait, w.ring)
	default:
		w.bell.Reset(wait)
	}
}

func (w *workers) ring() {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.due = true
	w.rouse()
}

func (w *workers) run() {
	var all sync.WaitGroup
	for range w.cores + 1 { // one more, so that membranes answer while every core grows an offspring
		all.Go(w.serve)
	}
	all.Wait()
	if w.bell != nil {
		w.bell.Stop()
	}
}

func (w *workers) serve() {
	var batch []func()
	w.mu.Lock()
	defer w.mu.Unlock()
	for !w.quiet {
		switch {
		case !w.posting && (len(w.light) > 0 || w.due):
			if w.due {
				w.callDue()
			}
			batch, w.light, w.posting = w.light, batch[:0], true
			w.perform(batch)
			w.posting = false
		case len(w.heavy) > 0 && w.growing < w.cores:
			batch = append(batch[:0], w.heavy[0])
			w.heavy[0], w.heavy = nil, w.heavy[1:]
			w.growing++
			w.perform(batch)
			w.growing--
		case w.busy == 0 && len(w.calls) == 0:
			w.quiet = true
			w.wake.Broadcast()
		default:
			w.asleep++
			w.wake.Wait()
		}
	}
}

func (w *workers) callDue() {
	for now := w.now(); len(w.calls) > 0 && (w.hurried || w.calls[0].at <= now); {
		w.light = append(w.light, w.calls.take().fn)
	}
	w.due = false
	w.setBell()
}

// perform gives up the lock while it calls the batch.
func (w *workers) perform(batch []func()) {
	w.busy++
	w.mu.Unlock()
	for i, fn := range batch {
		batch[i] = nil
		fn()
	}
	w.mu.Lock()
	w.busy--
}
