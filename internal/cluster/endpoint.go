package cluster

import (
	"fmt"
	"log/slog"
	"strings"
	"sync"
	"time"

	"github.com/asynkron/protoactor-go/actor"
	"github.com/asynkron/protoactor-go/remote"
	"google.golang.org/grpc"
	"google.golang.org/grpc/backoff"
	"google.golang.org/grpc/credentials"
	"google.golang.org/grpc/keepalive"

	"github.com/cndp-actors/cndp-actors/internal/cluster/wire"
)

// actorName is the one actor that a process offers to its peers.
const actorName = "cndp-actors"

// A peer is heard only when a whole batch has arrived, and heartbeats queue behind
// the chunks of a large note. So a full batch must cross a slow link in less than the
// silence that ends a session: 64 KiB in 8 s is 66 kbit/s.
const (
	batchSize = 4
	chunkSize = 16 << 10
)

const connectTimeout = 4 * time.Second

// endpoint is one process's end of protoactor's remote. It passes each note to its session.
type endpoint struct {
	system  *actor.ActorSystem
	remote  *remote.Remote
	onHello func(id uint64, hello *wire.Hello) // nil in a coordinator

	mu       sync.Mutex
	sessions map[uint64]*session
}

func (e *endpoint) listen(address string, secret Secret) (err error) {
	host, port, err := splitAddress(address)
	if err != nil {
		return err
	}
	if strings.Contains(host, ":") {
		host = "[" + host + "]"
	}
	e.sessions = map[uint64]*session{}
	e.system = actor.NewActorSystem(
		// Sessions report what matters, in the user's terms.
		actor.WithLoggerFactory(func(*actor.ActorSystem) *slog.Logger { return slog.New(slog.DiscardHandler) }),
		actor.WithDeadLetterThrottleInterval(time.Nanosecond),
	)
	e.remote = remote.NewRemote(e.system, remote.Configure(host, port, transport(secret)...))
	e.system.EventStream.Subscribe(func(event any) {
		if broken, ok := event.(*remote.EndpointTerminatedEvent); ok {
			e.endSessionsWith(broken.Address)
		}
	})
	defer func() {
		if reason := recover(); reason != nil { // how protoactor says that it cannot listen
			text := fmt.Sprint(reason)
			err = fmt.Errorf("cannot listen on %s:%s", address, text[strings.LastIndex(text, ":")+1:])
		}
	}()
	e.remote.Start()
	_, err = e.system.Root.SpawnNamed(actor.PropsFromFunc(e.receive), actorName)
	return err
}

func transport(secret Secret) []remote.ConfigOption {
	// Heartbeats notice a frozen peer sooner. These pings free the connections that it leaves.
	// On a slow link their answers wait behind the graph, so the timeout is generous.
	const pingAfter, pingTimeout = 10 * time.Second, time.Minute
	return []remote.ConfigOption{
		remote.WithServerOptions(
			grpc.Creds(credentials.NewTLS(secret.tls())),
			grpc.UnaryInterceptor(refuseCall),
			grpc.StreamInterceptor(guardStream),
			grpc.ConnectionTimeout(connectTimeout),
			grpc.KeepaliveParams(keepalive.ServerParameters{Time: pingAfter, Timeout: pingTimeout}),
			grpc.KeepaliveEnforcementPolicy(keepalive.EnforcementPolicy{MinTime: pingAfter / 2}),
		),
		remote.WithDialOptions(
			grpc.WithTransportCredentials(credentials.NewTLS(secret.tls())),
			grpc.WithNoProxy(),
			grpc.WithConnectParams(grpc.ConnectParams{Backoff: backoff.DefaultConfig, MinConnectTimeout: connectTimeout}),
			grpc.WithKeepaliveParams(keepalive.ClientParameters{Time: pingAfter, Timeout: pingTimeout}),
		),
		remote.WithEndpointWriterBatchSize(batchSize),
		remote.WithEndpointWriterQueueSize(16 * batchSize), // to start with
		func(c *remote.Config) { c.MaxRetryCount = 1 },
	}
}

func (e *endpoint) receive(ctx actor.Context) {
	note, ok := ctx.Message().(*wire.Note)
	if !ok {
		return
	}
	e.mu.Lock()
	s := e.sessions[note.GetSession()]
	e.mu.Unlock()
	switch hello := note.GetHello(); {
	case s != nil:
		s.receive(note)
	case hello != nil && e.onHello != nil:
		e.onHello(note.GetSession(), hello)
	}
}

// send never waits, and says nothing of a failure: a broken connection ends the session by itself.
func (e *endpoint) send(address string, note *wire.Note) {
	e.system.Root.Send(actor.NewPID(address, actorName), note)
}

// disconnect drops the connection to a peer with all that is queued for it. The next note dials again.
func (e *endpoint) disconnect(address string) {
	e.system.EventStream.Publish(&remote.EndpointTerminatedEvent{Address: address})
}

func (e *endpoint) endSessionsWith(address string) {
	e.mu.Lock()
	defer e.mu.Unlock()
	for _, s := range e.sessions {
		if s.peer == address {
			s.end(errClosed)
		}
	}
}

// close flushes nothing, and no peer needs it to: each sees its connection end.
// Protoactor's graceful shutdown races with its own readers.
func (e *endpoint) close() { e.remote.Shutdown(false) }
