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
	away    map[int64]chan *wire.Offspring // by the division's number
	grown   int64
}

// credit needs the coordinator's lock.
func (l *link) credit() int {
	if l.session == nil || l.session.ctx.Err() != nil {
		return 0
	}
	return creditFor(l.cores)
}

// tend joins the worker again and again, until ctx ends or the worker lies.
func (l *link) tend(ctx context.Context) {
	notef := l.coordinator.notef
	for said := ""; ; {
		joined, why := l.join(ctx)
		switch {
		case ctx.Err() != nil:
			return
		case errors.Is(why, errUntrue):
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
	home := c.node.system.Address()
	if host, port, _ := net.SplitHostPort(home); net.ParseIP(host).IsUnspecified() {
		home = net.JoinHostPort(seenAs, port)
	}

	s := c.node.newSession(ctx, rand.Uint64(), l.address)
	v := &visit{link: l, session: s, welcomed: make(chan struct{})}
	s.open(v.handle)
	s.send(&wire.Note{Body: &wire.Note_Hello{Hello: &wire.Hello{Version: c.version, Address: home, Called: l.address}}})
	go v.sendProblem()
	why = s.keepAlive(func() {
		c.mu.Lock()
		defer c.mu.Unlock()
		c.pulse(s)
	})
	if !errors.Is(why, errUntrue) && !errors.Is(why, errMalformed) { // then a Farewell is still to leave
		c.node.hangUp(l.address)
	}
	if errors.Is(why, errSilent) && !v.wasWelcomed() {
		why = errors.New("it cannot answer at " + home + "; choose an address that it can reach with -listen")
	}

	c.mu.Lock()
	defer c.mu.Unlock()
	joined, l.cores, l.away, l.session = l.cores > 0, 0, nil, nil
	return joined, why
}

// visit is the state of one session.
type visit struct {
	link     *link
	session  *session
	welcomed chan struct{}
}

func (v *visit) wasWelcomed() bool {
	select {
	case <-v.welcomed:
		return true
	default:
		return false
	}
}

func (v *visit) sendProblem() {
	select {
	case <-v.session.ctx.Done():
	case <-v.welcomed:
		go v.link.coordinator.checker.sets() // ready before the first offspring
		if data, err := v.link.coordinator.problem(); err != nil {
			v.session.leave(err)
		} else {
			v.session.sendChunks(data)
		}
	}
}

func (v *visit) handle(note *wire.Note) error {
	l, c := v.link, v.link.coordinator
	c.mu.Lock()
	defer c.mu.Unlock()
	if v.session.ctx.Err() != nil { // and the link may have moved on
		return nil
	}
	switch body := note.GetBody().(type) {
	case *wire.Note_Pulse:
		return nil
	case *wire.Note_Welcome:
		if !v.wasWelcomed() {
			close(v.welcomed)
			return nil
		}
	case *wire.Note_Ready:
		if cores := int(body.Ready.GetCores()); l.cores == 0 && cores > 0 && cores <= maxCores {
			l.session, l.cores, l.away = v.session, cores, map[int64]chan *wire.Offspring{}
			c.pulse(v.session)
			c.notef("worker %s joined with %s", l.address, coresText(cores))
			return nil
		}
	case *wire.Note_Offspring:
		if answer, ok := l.away[body.Offspring.GetNumber()]; ok {
			delete(l.away, body.Offspring.GetNumber())
			answer <- body.Offspring
			return nil
		}
	}
	return errMalformed
}
