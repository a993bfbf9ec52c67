package cluster

import (
	"crypto/tls"
	"errors"
	"io"
	"math/rand/v2"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/asynkron/protoactor-go/actor"
	"github.com/asynkron/protoactor-go/remote"
	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/credentials"
	"google.golang.org/grpc/credentials/insecure"
	"google.golang.org/grpc/status"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

func dial(t *testing.T, address string, creds credentials.TransportCredentials) remote.RemotingClient {
	conn := must.Value(grpc.NewClient("passthrough:///"+address, grpc.WithTransportCredentials(creds), grpc.WithNoProxy()))(t)
	t.Cleanup(func() { _ = conn.Close() })
	return remote.NewRemotingClient(conn)
}

// deliver returns how the stream ends that carries one message: io.EOF if it was accepted.
func deliver(t *testing.T, client remote.RemotingClient, msg *remote.RemoteMessage) error {
	stream, err := client.Receive(t.Context())
	if err != nil {
		return err
	}
	_, _ = stream.Send(msg), stream.CloseSend() // Recv reports their failure
	_, err = stream.Recv()
	return err
}

func batch(spoil func(*remote.MessageBatch, *remote.MessageEnvelope)) *remote.RemoteMessage {
	b := &remote.MessageBatch{
		TypeNames: []string{"cndp.Note"}, Targets: []*actor.PID{actor.NewPID(localAddress, actorName)}, Envelopes: []*remote.MessageEnvelope{{}},
	}
	spoil(b, b.Envelopes[0])
	return &remote.RemoteMessage{MessageType: &remote.RemoteMessage_MessageBatch{MessageBatch: b}}
}

func TestBothPortsRefuseStrangersAndNonsense(t *testing.T) {
	if !isolated(t) {
		return
	}
	worker, _ := startWorker(t, "v1")
	c, s := newCoordinator(t, worker), newSample(t, config.MEA, 100)
	log := s.start(c)
	log.await(t, "joined")
	for _, address := range []string{worker, c.endpoint.system.Address()} {
		if !strings.HasPrefix(address, "127.0.0.1:") {
			t.Fatalf("%s is not loopback", address)
		}
		refusesGarbage(t, address)
		refusesStrangers(t, address, c.secret)
		refusesNonsense(t, dial(t, address, credentials.NewTLS(c.secret.tls())))
	}
	s.growOn(t, c)
	if len(log.lines) > 0 {
		t.Errorf("the session was disturbed: %q", log.lines)
	}
}

func refusesGarbage(t *testing.T, address string) {
	conn := must.Value(net.Dial("tcp", address))(t)
	defer func() { _ = conn.Close() }()
	_, _ = io.CopyN(conn, rand.NewChaCha8([32]byte{}), 1<<16)
	_, _ = io.Copy(io.Discard, conn) // until the endpoint hangs up
}

func refusesStrangers(t *testing.T, address string, secret Secret) {
	other := must.Value(newSecret([]byte(NewToken())))(t)
	if _, err := probe(t.Context(), address, other); !errors.Is(err, errOtherSecret) {
		t.Errorf("probing with another secret: %v", err)
	}
	// These two trust the endpoint, so it is the endpoint that must refuse.
	anonymous, impostor := secret.tls(), secret.tls()
	anonymous.Certificates = nil
	impostor.GetClientCertificate = func(*tls.CertificateRequestInfo) (*tls.Certificate, error) { return other.certificate, nil }
	for name, creds := range map[string]credentials.TransportCredentials{
		"plaintext": insecure.NewCredentials(), "no certificate": credentials.NewTLS(anonymous), "another secret": credentials.NewTLS(impostor),
	} {
		err := deliver(t, dial(t, address, creds), batch(func(*remote.MessageBatch, *remote.MessageEnvelope) {}))
		if status.Code(err) != codes.Unavailable {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func refusesNonsense(t *testing.T, client remote.RemotingClient) {
	type (
		B = *remote.MessageBatch
		E = *remote.MessageEnvelope
	)
	if err := deliver(t, client, batch(func(B, E) {})); !errors.Is(err, io.EOF) {
		t.Errorf("a sound batch: %v", err)
	}
	_, listing := client.ListProcesses(t.Context(), &remote.ListProcessesRequest{})
	_, diagnosis := client.GetProcessDiagnostics(t.Context(), &remote.GetProcessDiagnosticsRequest{})
	for name, err := range map[string]error{
		"listing": listing, "diagnosis": diagnosis,
		"empty":          deliver(t, client, &remote.RemoteMessage{}),
		"unknown type":   deliver(t, client, batch(func(b B, _ E) { b.TypeNames[0] = "no.Such" })),
		"system message": deliver(t, client, batch(func(b B, _ E) { b.TypeNames[0] = "actor.Stop" })),
		"other actor":    deliver(t, client, batch(func(b B, _ E) { b.Targets[0].Id = "activator" })),
		"no target":      deliver(t, client, batch(func(b B, _ E) { b.Targets = nil })),
		"type index":     deliver(t, client, batch(func(_ B, e E) { e.TypeId = 9 })),
		"target index":   deliver(t, client, batch(func(_ B, e E) { e.Target = -1 })),
		"sender index":   deliver(t, client, batch(func(_ B, e E) { e.Sender = 9 })),
		"serializer":     deliver(t, client, batch(func(_ B, e E) { e.SerializerId = 9 })),
	} {
		if status.Code(err) != codes.PermissionDenied {
			t.Errorf("%s: %v", name, err)
		}
	}
	if err := deliver(t, client, batch(func(_ B, e E) { e.MessageData = []byte("garbage") })); status.Code(err) != codes.Unknown {
		t.Errorf("garbage in a note: %v", err)
	}
}

func TestSecretIsTheSameFromEverySource(t *testing.T) {
	token, path := NewToken(), filepath.Join(t.TempDir(), "token")
	t.Setenv(TokenVariable, token)
	want := must.Value(LoadSecret(""))(t).certificate.Leaf
	for _, text := range []string{token + "\n", "\ufeff" + token + "\r\n", "\xff\xfe" + strings.Join(strings.Split(token, ""), "\x00") + "\x00"} {
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		if !must.Value(LoadSecret(path))(t).certificate.Leaf.Equal(want) {
			t.Errorf("%q gives another certificate", text)
		}
	}
}
