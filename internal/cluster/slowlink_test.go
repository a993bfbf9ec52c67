package cluster

import (
	"io"
	"net"
	"testing"
	"time"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/dev/long"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

// slowRelay returns a loopback address that leads to target. Towards the target,
// each connection carries at most so many bits a second.
func slowRelay(t *testing.T, target string, bitsPerSecond int) string {
	listener := must.Value(net.Listen("tcp", "127.0.0.1:0"))(t)
	t.Cleanup(func() { _ = listener.Close() })
	relay := func(from net.Conn) {
		defer func() { _ = from.Close() }()
		to, err := net.Dial("tcp", target)
		if err != nil {
			return
		}
		defer func() { _ = to.Close() }()
		go func() { _, _ = io.Copy(from, to) }()
		for packet := make([]byte, 32<<10); err == nil; {
			var size int
			if size, err = from.Read(packet); err == nil {
				time.Sleep(time.Duration(8*size) * time.Second / time.Duration(bitsPerSecond))
				_, err = to.Write(packet[:size])
			}
		}
	}
	go func() {
		for from, err := listener.Accept(); err == nil; from, err = listener.Accept() {
			go relay(from)
		}
	}()
	return listener.Addr().String()
}

func TestWorkerJoinsBehindASlowLink(t *testing.T) {
	long.Skip(t)
	if !isolated(t) {
		return
	}
	const bitsPerSecond = 3_000_000
	address, _ := startWorker(t, "v1")
	c, s := newCoordinator(t, slowRelay(t, address, bitsPerSecond)), newSample(t, config.MOEAD, 400_000)
	log := s.start(c)
	crossing := time.Duration(8*len(must.Value(c.problem())(t))) * time.Second / bitsPerSecond
	if crossing <= (maxMissedHeartbeats+1)*heartbeatInterval {
		t.Fatalf("the graph crosses in %v, before any silence is noticed", crossing)
	}
	if first := log.await(t, "worker "); first != c.links[0].address+" joined with 1 core" {
		t.Fatalf("worker %s", first)
	}
	s.growOn(t, c)
}
