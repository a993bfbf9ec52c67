package cluster

import (
	"context"
	"errors"
	"math/rand/v2"
	"net"
	"time"

	"github.com/cndp-actors/cndp-actors/internal/cluster/wire"
)

const rejoinAfter = time.Second

// link is a coordinator's side of its sessions with one worker.
type link struct {
	coordinator *Coordinator
	address     string

	session *session
	cores   int                            // 0 unless the worker is ready
	pending map[int64]chan *wire.Offspring // by the division's number
	grown   int64
}

// credit needs the coordinator's lock.
func (l *link) credit() int {
	if l.session == nil || l.session.ctx.Err() != nil {
		return 0
	}
	return creditFor(l.cores)
}

// keepJoined joins the worker again and again, until ctx ends or the worker reports a false result.
func (l *link) keepJoined(ctx context.Context) {
	notef := l.coordinator.notef
	for said := ""; ; {
		joined, why := l.join(ctx)
		switch {
		case ctx.Err() != nil:
			return
		case errors.Is(why, errFalseResult):
			notef("worker %s is not used again: %v", l.address, why)
			return
		case joined:
			notef("worker %s is lost: %v; its divisions are redone", l.address, why)
		case why.Error() != said:
			notef("worker %s is not used yet: %v; trying again every second", l.address, why)
		}
		said = why.Error()
		select {
		case <-ctx.Done():
			return
		case <-time.After(rejoinAfter):
		}
	}
}

// join holds one session. It reports whether the worker became ready, and why the session ended.
func (l *link) join(ctx context.Context) (joined bool, why error) {
	c := l.coordinator
	seenAs, err := probe(ctx, l.address, c.secret)
	if err != nil {
		return false, err
	}
	replyTo := c.endpoint.system.Address()
	if host, port, _ := net.SplitHostPort(replyTo); net.ParseIP(host).IsUnspecified() {
		replyTo = net.JoinHostPort(seenAs, port)
	}

	s := c.endpoint.newSession(ctx, rand.Uint64(), l.address)
	ls := &linkSession{link: l, session: s, welcomed: make(chan struct{})}
	s.open(ls.handle)
	s.send(&wire.Note{Body: &wire.Note_Hello{Hello: &wire.Hello{Version: c.version, Address: replyTo, Called: l.address}}})
	go ls.sendProblem()
	why = s.keepAlive(func() {
		c.mu.Lock()
		defer c.mu.Unlock()
		c.heartbeat(s)
	})
	if !errors.Is(why, errFalseResult) && !errors.Is(why, errMalformed) { // then a Farewell is still to leave
		c.endpoint.disconnect(l.address)
	}
	if errors.Is(why, errSilent) && !ls.wasWelcomed() {
		why = errors.New("it cannot answer at " + replyTo + "; choose an address that it can reach with -listen")
	}

	c.mu.Lock()
	defer c.mu.Unlock()
	joined, l.cores, l.pending, l.session = l.cores > 0, 0, nil, nil
	return joined, why
}

// linkSession is the state of one session.
type linkSession struct {
	link     *link
	session  *session
	welcomed chan struct{}
}

func (ls *linkSession) wasWelcomed() bool {
	select {
	case <-ls.welcomed:
		return true
	default:
		return false
	}
}

func (ls *linkSession) sendProblem() {
	select {
	case <-ls.session.ctx.Done():
	case <-ls.welcomed:
		go ls.link.coordinator.checker.sets() // ready before the first offspring
		if data, err := ls.link.coordinator.problem(); err != nil {
			ls.session.abort(err)
		} else {
			ls.session.sendChunks(data)
		}
	}
}

func (ls *linkSession) handle(note *wire.Note) error {
	l, c := ls.link, ls.link.coordinator
	c.mu.Lock()
	defer c.mu.Unlock()
	if ls.session.ctx.Err() != nil { // and the link may have moved on
		return nil
	}
	switch body := note.GetBody().(type) {
	case *wire.Note_Heartbeat:
		return nil
	case *wire.Note_Welcome:
		if !ls.wasWelcomed() {
			close(ls.welcomed)
			return nil
		}
	case *wire.Note_Ready:
		if cores := int(body.Ready.GetCores()); l.cores == 0 && cores > 0 && cores <= maxCores {
			l.session, l.cores, l.pending = ls.session, cores, map[int64]chan *wire.Offspring{}
			c.heartbeat(ls.session)
			c.notef("worker %s joined with %s", l.address, coresText(cores))
			return nil
		}
	case *wire.Note_Offspring:
		if answer, ok := l.pending[body.Offspring.GetNumber()]; ok {
			delete(l.pending, body.Offspring.GetNumber())
			answer <- body.Offspring
			return nil
		}
	}
	return errMalformed
}
