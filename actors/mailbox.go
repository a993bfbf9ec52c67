package actors

import (
	"slices"
	"sync"
	"sync/atomic"

	"github.com/asynkron/protoactor-go/actor"

	"github.com/cndp-actors/cndp-actors/actors/trace"
)

// mailbox is an unbounded [actor.Mailbox] that takes its mail in batches and
// allocates nothing for a message. A division of mea is some forty small
// messages, and protoactor's own mailbox would cost more than its evaluation.
// Unlike that one, it also reports the mail that a stopped actor leaves unread.
type mailbox struct {
	owner      *actorCell
	invoker    actor.MessageInvoker
	dispatcher actor.Dispatcher
	turn       func()

	mu           sync.Mutex
	user, system []any
	scheduled    bool
	urgent       atomic.Bool // system is not empty

	// Only the current turn touches these.
	batch     []any
	next      int
	suspended bool
}

func (m *mailbox) RegisterHandlers(invoker actor.MessageInvoker, dispatcher actor.Dispatcher) {
	m.invoker, m.dispatcher, m.turn = invoker, dispatcher, m.serve
}

func (m *mailbox) Start() {}

func (m *mailbox) PostUserMessage(mail any) {
	m.mu.Lock()
	m.user = append(m.user, mail)
	m.unlockAndSchedule()
}

func (m *mailbox) PostSystemMessage(mail any) {
	m.mu.Lock()
	if m.system = append(m.system, mail); len(m.system) == 1 {
		m.urgent.Store(true)
	}
	m.unlockAndSchedule()
}

func (m *mailbox) unlockAndSchedule() {
	idle := !m.scheduled
	m.scheduled = true
	m.mu.Unlock()
	if idle {
		m.dispatcher.Schedule(m.turn)
	}
}

// UserMessageCount may be called only by the owner, in its turn.
func (m *mailbox) UserMessageCount() int {
	m.mu.Lock()
	defer m.mu.Unlock()
	return len(m.batch) - m.next + len(m.user)
}

// serve is one turn. It lasts until no mail is left that may be read.
func (m *mailbox) serve() {
	for m.refill() {
		m.read()
	}
}

// read passes the batch to the actor. System messages overtake it.
func (m *mailbox) read() {
	var mail any
	defer func() {
		if reason := recover(); reason != nil {
			m.invoker.EscalateFailure(reason, mail)
		}
	}()
	for {
		switch {
		case m.urgent.Load():
			m.readSystem()
		case m.suspended || m.next == len(m.batch):
			return
		default:
			mail, m.batch[m.next] = m.batch[m.next], nil
			m.next++
			m.invoker.InvokeUserMessage(mail)
			if traced, ok := mail.(*tracedMessage); ok && !traced.received {
				m.owner.logLoss(traced, trace.Dead, "")
			}
		}
	}
}

func (m *mailbox) readSystem() {
	m.mu.Lock()
	mail := m.system[0]
	if len(m.system) > 1 {
		m.system[0], m.system = nil, m.system[1:]
	} else {
		m.system = slices.Delete(m.system, 0, 1) // This keeps the capacity.
		m.urgent.Store(false)
	}
	m.mu.Unlock()
	switch mail.(type) {
	case *actor.SuspendMailbox:
		m.suspended = true
	case *actor.ResumeMailbox:
		m.suspended = false
	default:
		m.invoker.InvokeSystemMessage(mail)
	}
}

// refill takes the next batch, or ends the turn.
func (m *mailbox) refill() (more bool) {
	m.mu.Lock()
	if m.next == len(m.batch) {
		m.batch, m.user, m.next = m.user, m.batch[:0], 0
	}
	more = len(m.system) > 0 || !m.suspended && m.next < len(m.batch)
	m.scheduled = more
	m.mu.Unlock()
	return more
}
