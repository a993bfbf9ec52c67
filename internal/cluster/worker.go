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

	endpoint endpoint
	version  string // which a coordinator must match
	serving  sync.WaitGroup

	mu      sync.Mutex
	current *session // the latest, which may have ended
	called  string   // what its coordinator calls this worker
	refused string   // the latest refusal, since a coordinator asks again every second
}

// Serve lends the worker's cores until ctx ends. It fails only before it listens.
func (w *Worker) Serve(ctx context.Context) (err error) {
	if w.Cores < 0 || w.Cores > maxCores {
		return fmt.Errorf("cores is %d; it must be from 1 to %d", w.Cores, maxCores)
	}
	if w.version, err = versionOf(w.Version); err != nil {
		return err
	}
	w.Cores = cmp.Or(w.Cores, min(maxCores, runtime.GOMAXPROCS(0)))
	w.endpoint.onHello = func(id uint64, hello *wire.Hello) { w.onHello(ctx, id, hello) }
	if err := w.endpoint.listen(w.Listen, w.Secret); err != nil {
		return err
	}
	w.Notef("listening on %s with %s", w.endpoint.system.Address(), coresText(w.Cores))
	<-ctx.Done()
	w.endpoint.close()
	w.mu.Lock() // waits for a Hello that is being handled; later ones see that ctx has ended
	w.current = nil
	w.mu.Unlock()
	w.serving.Wait()
	return nil
}

func (w *Worker) onHello(ctx context.Context, id uint64, hello *wire.Hello) {
	w.mu.Lock()
	defer w.mu.Unlock()
	peer := hello.GetAddress()
	if _, _, err := splitAddress(peer); err != nil || ctx.Err() != nil {
		return
	}
	switch {
	case hello.GetVersion() != w.version:
		w.refuse(id, peer, fmt.Sprintf("the versions differ: the worker has %s, and the coordinator %.100s", w.version, hello.GetVersion()))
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
	s := w.endpoint.newSession(ctx, id, peer)
	w.current, w.called, w.refused = s, hello.GetCalled(), ""
	ws := newWorkerSession(s, w.Cores)
	s.open(ws.handle)
	s.send(&wire.Note{Body: &wire.Note_Welcome{Welcome: &wire.Welcome{}}})
	w.serving.Go(func() { w.serve(ws) })
}

func (w *Worker) refuse(id uint64, peer, reason string) {
	note := farewellNote(reason)
	note.Session = id
	w.endpoint.send(peer, note)
	if line := fmt.Sprintf("refused %s: %s", peer, reason); line != w.refused {
		w.refused = line
		w.Notef("%s", line)
	}
}

func (w *Worker) serve(ws *workerSession) {
	s := ws.session
	w.Notef("serving %s", s.peer)
	done := make(chan struct{})
	go func() {
		defer close(done)
		ws.run()
	}()
	why := s.keepAlive(func() { s.send(&wire.Note{Body: &wire.Note_Heartbeat{Heartbeat: &wire.Heartbeat{}}}) })
	<-done
	if errors.Is(why, errSilent) {
		w.endpoint.disconnect(s.peer)
	}
	w.mu.Lock()
	if w.current == s {
		w.current = nil
	}
	w.mu.Unlock()
	peer, grown := s.peer, ws.grown.Load()
	debug.FreeOSMemory()
	w.Notef("done with %s after %d divisions: %v", peer, grown, why)
}

func coresText(n int) string {
	if n == 1 {
		return "1 core"
	}
	return fmt.Sprintf("%d cores", n)
}
