package actors

import "time"

// ticketState says how far a division in flight has come.
//
//	gathering → waiting → local or remote
//
// A Recall takes a division back to gathering.
type ticketState uint8

const (
	// ticketGathering means that the membrane has been told to divide, and its Bud
	// has not arrived. Only in this state can a lost message hold the division up.
	ticketGathering ticketState = iota

	// ticketWaiting means that the Bud has arrived, and neither a core nor a worker is free.
	ticketWaiting

	// ticketLocal means that the offspring grows on this machine.
	ticketLocal

	// ticketRemote means that the offspring grows on a worker.
	ticketRemote
)

// ticket is the pool's record of one division in flight.
type ticket struct {
	position
	state    ticketState
	membrane int
	attempts int           // how often Divide was sent under this number
	recalls  uint8         // how often a worker has lost the division
	due      time.Duration // when a division that is still gathering is taken for lost
	bud      *bud          // the parents, while the division is waiting

	// The pool's count of Buds has stood at buds for the latest silent attempts, since silentSince.
	buds        int64
	silent      int
	silentSince time.Duration
}

func (t *ticket) growing() bool { return t.state == ticketLocal || t.state == ticketRemote }
