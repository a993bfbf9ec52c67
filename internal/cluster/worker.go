package cluster

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"runtime/debug"
	"sync"

	"github.com/cndp-actors/cndp-actors/internal/cluster/wire"
)

// maxCores bounds what a worker may offer.
const maxCores = 4096

// Worker grows offspring for one run after another.
type Worker struct {
	Listen  string // HOST:PORT; port 0 takes any
	Cores   int    // 0: all
	Secret  Secret
	Version string                           // of the program
	Notef   func(format string, args ...any) // tells the user; called from several goroutines

	node    node
	serving sync.WaitGroup

	mu      sync.Mutex
	current *session // the latest, which may have ended
	called  string   // what its coordinator calls this worker
	refused string   // the latest refusal, since a coordinator asks again every second
}

// Serve lends the worker's cores until ctx ends. It fails only before it listens.
func (w *Worker) Serve(ctx context.Context) error {
	if w.Cores < 0 || w.Cores > maxCores {
		return fmt.Errorf("cores is %d; it must be from 1 to %d", w.Cores, maxCores)
	}
	w.Cores = cmp.Or(w.Cores, min(maxCores, runtime.GOMAXPROCS(0)))
	w.node.greet = func(id uint64, hello *wire.Hello) { w.greet(ctx, id, hello) }
	if err := w.node.listen(w.Listen, w.Secret); err != nil {
		return err
	}
	w.Notef("listening on %s with %s", w.node.system.Address(), coresText(w.Cores))
	<-ctx.Done()
	w.node.close()
	w.mu.Lock() // waits for a greeting under way; later ones see that ctx has ended
	w.current = nil
	w.mu.Unlock()
	w.serving.Wait()
	return nil
}

func (w *Worker) greet(ctx context.Context, id uint64, hello *wire.Hello) {
	w.mu.Lock()
	defer w.mu.Unlock()
	peer := hello.GetAddress()
	if _, _, err := splitAddress(peer); err != nil || ctx.Err() != nil {
		return
	}
	switch mine := versionOf(w.Version); {
	case hello.GetVersion() != mine:
		w.refuse(id, peer, fmt.Sprintf("the versions differ: the worker has %s, and the coordinator %.100s", mine, hello.GetVersion()))
		return
	case w.current == nil || w.current.ctx.Err() != nil:
	case w.current.peer == peer && w.called == hello.GetCalled():
		w.current.end(errClosed) // its coordinator has given it up
	case w.current.peer == peer:
		w.refuse(id, peer, "the worker serves this run already, as "+w.called)
		return
	default:
		w.refuse(id, peer, "the worker is busy with another run")
		return
	}
	s := w.node.newSession(ctx, id, peer)
	w.current, w.called, w.refused = s, hello.GetCalled(), ""
	g := newGrower(s, w.Cores)
	s.open(g.handle)
	s.send(&wire.Note{Body: &wire.Note_Welcome{Welcome: &wire.Welcome{}}})
	w.serving.Go(func() { w.serve(g) })
}

func (w *Worker) refuse(id uint64, peer, reason string) {
	note := farewellNote(reason)
	note.Session = id
	w.node.send(peer, note)
	if line := fmt.Sprintf("refused %s: %s", peer, reason); line != w.refused {
		w.refused = line
		w.Notef("%s", line)
	}
}

func (w *Worker) serve(g *grower) {
	s := g.session
	w.Notef("serving %s", s.peer)
	done := make(chan struct{})
	go func() {
		defer close(done)
		g.run()
	}()
	why := s.keepAlive(func() { s.send(&wire.Note{Body: &wire.Note_Pulse{Pulse: &wire.Pulse{}}}) })
	<-done
	if errors.Is(why, errSilent) {
		w.node.hangUp(s.peer)
	}
	w.mu.Lock()
	if w.current == s {
		w.current = nil
	}
	w.mu.Unlock()
	peer, grown := s.peer, g.grown.Load()
	debug.FreeOSMemory()
	w.Notef("done with %s after %d divisions: %v", peer, grown, why)
}

func coresText(n int) string {
	if n == 1 {
		return "1 core"
	}
	return fmt.Sprintf("%d cores", n)
}
