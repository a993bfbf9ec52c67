package cluster

import (
	"bytes"
	"context"
	"errors"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/internal/cluster/wire"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

func (s sample) start(c *Coordinator) *noteLog {
	log := new(noteLog)
	c.Start(s.problem, s.cfg, log.notef)
	return log
}

// growOn fails unless the worker gives the offspring that this process would.
func (s sample) growOn(t *testing.T, c *Coordinator) {
	t.Helper()
	_, grow := c.Assign(s.division)
	if diff := cmp.Diff(s.grow(), must.Value(grow(t.Context()))(t)); diff != "" {
		t.Fatalf("(-here +worker)\n%s", diff)
	}
}

func heapInUse() uint64 {
	runtime.GC()
	runtime.GC() // gRPC's pools take two
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return stats.HeapAlloc
}

func TestLargeGraphTravelsAndIsFreed(t *testing.T) {
	if !isolated(t) {
		return
	}
	address, workerLog := startWorker(t, "v1")
	c, s := newCoordinator(t, strings.Replace(address, "127.0.0.1", "localhost", 1)), newSample(t, config.MOEAD, 400_000)
	s.start(c).await(t, "joined with 1 core")
	if size := len(must.Value(c.problem())(t)); size <= 4<<20 {
		t.Fatalf("%d bytes are within gRPC's limit", size)
	}
	s.growOn(t, c)
	serving := heapInUse()
	c.Close()
	workerLog.await(t, "after 1 divisions")
	const namesAndCosts = 400_000 * 24
	eventually(t, "freed graph", func() bool { return heapInUse()+namesAndCosts <= serving })
	runtime.KeepAlive(c)
	runtime.KeepAlive(s)
}

func TestWorkerServesOneRunAfterAnother(t *testing.T) {
	if !isolated(t) {
		return
	}
	address, _ := startWorker(t, "v1")
	first, second := newCoordinator(t, address), newCoordinator(t, address)
	a, b := newSample(t, config.MEALS, 300), newSample(t, config.MEA, 100)
	a.start(first).await(t, "joined")
	log := b.start(second)
	log.await(t, "the worker is busy with another run")
	a.growOn(t, first)
	first.Close()
	log.await(t, "joined")
	b.growOn(t, second)
}

func TestWorkerListedUnderTwoNamesIsUsedOnce(t *testing.T) {
	if !isolated(t) {
		return
	}
	address, _ := startWorker(t, "v1")
	c, s := newCoordinator(t, address, strings.Replace(address, "127.0.0.1", "localhost", 1)), newSample(t, config.MEA, 100)
	s.start(c).await(t, "the worker serves this run already")
	eventually(t, "credit", func() bool { return c.Credit() > 0 })
	s.growOn(t, c)
}

func TestCreditAndPace(t *testing.T) {
	if !isolated(t) {
		return
	}
	address, _ := startWorker(t, "v1")
	c, s := newCoordinator(t, address), newSample(t, config.MEALS, 300)
	s.cfg.Effort = 1e12 // hours
	s.start(c).await(t, "joined")
	done := make(chan error)
	for number := range int64(c.Credit()) {
		d := *s.division
		d.Number += number
		_, grow := c.Assign(&d)
		go func() {
			_, err := grow(t.Context())
			done <- err
		}()
	}
	if worker, _ := c.Assign(s.division); worker != -1 || c.Credit() != 2 {
		t.Errorf("a worker of credit %d got a third division", c.Credit())
	}
	c.Pace(200 * time.Millisecond)
	if err := errors.Join(<-done, <-done); err != nil {
		t.Error(err)
	}
}

// growing reports whether a worker in this process is inside the rules' Grow.
func growing() bool {
	stacks := make([]byte, 1<<20)
	return bytes.Contains(stacks[:runtime.Stack(stacks, true)], []byte(".Grow("))
}

func TestWorkerDropsTheWorkOfALostCoordinator(t *testing.T) {
	if !isolated(t) {
		return
	}
	address, workerLog := startWorker(t, "v1")
	c, s := newCoordinator(t, address), newSample(t, config.MEALS, 300)
	s.cfg.Effort = 1e12 // hours
	for id, loss := range []struct {
		cause func()
		why   error
	}{{func() {}, errSilent}, {c.Close, errClosed}} {
		session := greet(t, c, uint64(id), address) // which sends no heartbeats
		session.send(&wire.Note{Body: &wire.Note_Problem{Problem: must.Value(encodeProblem(s.problem, s.cfg))(t)}})
		session.send(&wire.Note{Body: &wire.Note_Division{Division: encodeDivision(s.division)}})
		eventually(t, "growing offspring", growing)
		loss.cause()
		workerLog.await(t, loss.why.Error())
		if growing() {
			t.Errorf("the work goes on, although %v", loss.why)
		}
	}
}

// greet begins a session in which the test, and not the coordinator, says what is sent.
func greet(t *testing.T, c *Coordinator, id uint64, worker string) *session {
	s := c.endpoint.newSession(t.Context(), id, worker)
	s.open(func(*wire.Note) error { return nil })
	s.send(&wire.Note{Body: &wire.Note_Hello{Hello: &wire.Hello{Version: c.version, Address: c.endpoint.system.Address()}}})
	return s
}

func TestVersionsRefuseEachOther(t *testing.T) {
	if !isolated(t) {
		return
	}
	address, workerLog := startWorker(t, "v2")
	c := newCoordinator(t, address)
	const want = "the versions differ: the worker has v2 (protocol 3), and the coordinator v1 (protocol 3)"
	newSample(t, config.MEA, 50).start(c).await(t, want)
	workerLog.await(t, want)
	if c.Credit() != 0 {
		t.Error("the worker is used")
	}
}

func TestWorkerWithAFalseResultIsDropped(t *testing.T) {
	if !isolated(t) {
		return
	}
	s := newSample(t, config.MEALS, 300)
	lie := s.grow()
	lie.Candidates[0].Pairs--
	liar := new(endpoint)
	liar.onHello = func(id uint64, hello *wire.Hello) {
		session := liar.newSession(t.Context(), id, hello.GetAddress())
		session.open(func(note *wire.Note) error {
			if d := note.GetDivision(); d != nil {
				session.send(&wire.Note{Body: &wire.Note_Offspring{Offspring: encodeOffspring(d.GetNumber(), lie)}})
			}
			return nil
		})
		session.send(&wire.Note{Body: &wire.Note_Ready{Ready: &wire.Ready{Cores: 1}}})
	}
	if err := liar.listen("127.0.0.1:0", must.Value(LoadSecret(""))(t)); err != nil {
		t.Fatal(err)
	}
	awaitServer(t, liar.system.Address())
	c := newCoordinator(t, liar.system.Address())
	log := s.start(c)
	log.await(t, "joined")
	_, grow := c.Assign(s.division)
	if o, err := grow(t.Context()); o != nil || c.Credit() != 0 {
		t.Errorf("error %v, credit %d", err, c.Credit())
	}
	log.await(t, "is not used again: it reported a false result")
}

func TestMalformedNotesEndOnlyTheirSession(t *testing.T) {
	if !isolated(t) {
		return
	}
	address, workerLog := startWorker(t, "v1")
	c, s := newCoordinator(t, address), newSample(t, config.MEALS, 300)
	problem := func(spoil func(*wire.Problem)) *wire.Note {
		m := must.Value(encodeProblem(s.problem, s.cfg))(t)
		spoil(m)
		return &wire.Note{Body: &wire.Note_Problem{Problem: m}}
	}
	division := func(spoil func(*wire.Division)) []*wire.Note {
		m := encodeDivision(s.division)
		spoil(m)
		return []*wire.Note{problem(func(*wire.Problem) {}), {Body: &wire.Note_Division{Division: m}}}
	}
	for i, notes := range [][]*wire.Note{
		{{}},
		{{Body: &wire.Note_Ready{Ready: &wire.Ready{Cores: 1}}}},
		{{Body: &wire.Note_Chunk{Chunk: &wire.Chunk{Data: []byte("garbage"), Last: true}}}},
		{problem(func(m *wire.Problem) { m.Config = []byte(`{"Membranes": 1000000000}`) })},
		{problem(func(m *wire.Problem) { m.Rows[0] = 1 << 31 })},
		{problem(func(m *wire.Problem) { m.Costs = nil })},
		{problem(func(m *wire.Problem) { m.Protected[0] = 300 })},
		division(func(m *wire.Division) { m.Mate = nil }),
		division(func(m *wire.Division) { m.Front = nil }),
	} {
		session := greet(t, c, uint64(i), address)
		for _, note := range notes {
			session.send(note)
		}
		workerLog.await(t, "after 0 divisions")
		if <-session.ctx.Done(); !errors.As(context.Cause(session.ctx), new(peerReason)) {
			t.Errorf("case %d: %v", i, context.Cause(session.ctx))
		}
	}
	s.start(c).await(t, "joined")
	s.growOn(t, c)
}
