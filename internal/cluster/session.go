package cluster

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"
	"time"

	"google.golang.org/protobuf/proto"

	"github.com/cndp-actors/cndp-actors/internal/cluster/wire"
)

const (
	heartbeatInterval   = time.Second
	maxMissedHeartbeats = 8 // heartbeats of silence after which a peer is taken for lost

	maxNote = 1<<31 - 1 // protobuf's own limit
)

var (
	errClosed    = errors.New("the connection closed")
	errSilent    = fmt.Errorf("it was silent for %v", maxMissedHeartbeats*heartbeatInterval)
	errMalformed = errors.New("it sent a malformed message")
)

// peerReason is the reason that a peer gave for ending a session.
type peerReason string

func (f peerReason) Error() string { return string(f) }

// session is an ordered exchange of notes of any size with one peer.
type session struct {
	endpoint *endpoint
	id       uint64
	peer     string

	ctx    context.Context // its cause says why the session ended
	end    context.CancelCauseFunc
	handle func(*wire.Note) error // called by the endpoint's actor, so it must not wait

	missed  atomic.Int32 // heartbeats since the peer was last heard
	partial []byte       // the chunks so far
	sending sync.Mutex   // keeps the chunks of one note together
}

func (e *endpoint) newSession(ctx context.Context, id uint64, peer string) *session {
	s := &session{endpoint: e, id: id, peer: peer}
	s.ctx, s.end = context.WithCancelCause(ctx)
	return s
}

// open passes the session's notes to handle from now on. An error ends the session.
func (s *session) open(handle func(*wire.Note) error) {
	s.handle = handle
	s.endpoint.mu.Lock()
	defer s.endpoint.mu.Unlock()
	s.endpoint.sessions[s.id] = s
}

// keepAlive calls heartbeat every second until the session ends, and returns why it did.
func (s *session) keepAlive(heartbeat func()) error {
	ticker := time.NewTicker(heartbeatInterval)
	defer ticker.Stop()
	for s.ctx.Err() == nil {
		select {
		case <-s.ctx.Done():
		case <-ticker.C:
			// Ticks are counted, and not time, so that a process that was itself suspended does not take its peer for lost.
			if s.missed.Add(1) > maxMissedHeartbeats {
				s.end(errSilent)
			} else {
				heartbeat()
			}
		}
	}
	s.endpoint.mu.Lock()
	defer s.endpoint.mu.Unlock()
	delete(s.endpoint.sessions, s.id)
	return context.Cause(s.ctx)
}

// abort ends the session, and tells the peer why if it can.
func (s *session) abort(why error) {
	s.send(farewellNote(why.Error()))
	s.end(why)
}

func farewellNote(reason string) *wire.Note {
	return &wire.Note{Body: &wire.Note_Farewell{Farewell: &wire.Farewell{Reason: reason}}}
}

// send does nothing once the session has ended.
func (s *session) send(note *wire.Note) {
	if s.ctx.Err() != nil {
		return
	}
	if proto.Size(note) <= chunkSize {
		note.Session = s.id
		s.endpoint.send(s.peer, note)
		return
	}
	data, err := proto.Marshal(note)
	if err != nil {
		s.end(err)
		return
	}
	s.sendChunks(data)
}

// sendChunks sends an encoded note, without copying it.
func (s *session) sendChunks(data []byte) {
	s.sending.Lock()
	defer s.sending.Unlock()
	for len(data) > 0 && s.ctx.Err() == nil {
		size := min(len(data), chunkSize)
		chunk := &wire.Chunk{Data: data[:size], Last: size == len(data)}
		s.endpoint.send(s.peer, &wire.Note{Session: s.id, Body: &wire.Note_Chunk{Chunk: chunk}})
		data = data[size:]
	}
}

func (s *session) receive(note *wire.Note) {
	if s.ctx.Err() != nil {
		return
	}
	s.missed.Store(0)
	if chunk := note.GetChunk(); chunk != nil {
		var err error
		if note, err = s.assemble(chunk); err != nil {
			s.abort(errMalformed)
		}
	}
	switch {
	case note == nil:
	case note.GetFarewell() != nil:
		s.end(peerReason(note.GetFarewell().GetReason()))
	default:
		if err := s.handle(note); err != nil {
			s.abort(err)
		}
	}
}

// assemble returns the note that a chunk completes, if it does.
func (s *session) assemble(chunk *wire.Chunk) (*wire.Note, error) {
	if len(chunk.GetData()) > maxNote-len(s.partial) {
		return nil, errMalformed
	}
	if s.partial = append(s.partial, chunk.GetData()...); !chunk.GetLast() {
		return nil, nil
	}
	data, note := s.partial, new(wire.Note)
	s.partial = nil
	if err := proto.Unmarshal(data, note); err != nil {
		return nil, err
	}
	return note, nil
}
