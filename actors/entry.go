package actors

import (
	"math/bits"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// entry is a record with room for what it points to, so that logging allocates nothing.
type entry struct {
	trace.Record
	value   trace.Value
	parents [3]trace.Value
	upper   trace.UpperBound
	set     trace.Difference
}

// fillRecord writes what a message itself says. What came of it is for the caller to add.
func (s *system) fillRecord(e *entry, traced *tracedMessage, fate trace.Fate, received time.Duration) {
	e.Record = trace.Record{
		ID: traced.id, Cause: traced.cause, Type: traced.msg.kind(), From: traced.from.address, To: traced.to.address,
		Generation: int(traced.generation), Fate: fate, Lamport: traced.lamport, Sent: traced.sent, Received: received,
		Stale: s.gauges.divisions.Load() - traced.basis,
	}
	if msg, ok := traced.msg.(positioned); ok && msg.at().number != 0 {
		e.Division, e.Generation = msg.at().number, msg.at().generation
	}
	switch msg := traced.msg.(type) {
	case *fuse:
		s.setValue(e, &msg.offspring.Individual)
	case *selection:
		s.setValue(e, &msg.offspring.Individual)
	case *grown:
		s.setValue(e, &msg.offspring.Individual)
	case *divided:
		if o := msg.offspring; o.Kind != membranes.NoKind {
			e.Kind, e.Work, e.Gain = o.Kind.String(), o.Work, o.Gain
		}
	case *variables:
		s.setValue(e, &msg.parent)
	case *cytolysis:
		s.setValue(e, msg.solution)
	case *bud:
		s.setParents(e, msg.division)
	case *grow:
		s.setParents(e, msg.division)
	case *standing:
		if msg.membrane != fromArchive {
			s.setValue(e, &msg.own)
		}
	case *match:
		s.setHolding(e, &msg.holding)
	case *restore:
		s.setHolding(e, &msg.holding)
	case *spawned:
		e.Outcome = msg.outcome
		s.setHolding(e, &msg.holding)
	case *restarted:
		if s.cfg.Amnesia {
			e.Outcome = trace.Emptied
		}
	}
}

func (s *system) setHolding(e *entry, h *holding) {
	if sub := h.subproblem; sub != nil {
		e.Bound, e.Main = &sub.Bound, sub.Main.String()
		if sub.Main != membranes.Cost {
			e.Main = s.problem.Question().Objective()
		}
		if upper, ok := s.upperBounds.On(*sub, h.front); ok {
			s.setUpperBound(e, sub.Main, upper)
		}
	}
	if h.solution == nil {
		return
	}
	s.setValue(e, h.solution)
	if s.sets && h.base != nil {
		e.setDifference(h.base.number, h.base.solution.Removed, h.solution.Removed)
	} else if s.sets {
		e.setDifference(0, nil, h.solution.Removed)
	}
}

func (s *system) setUpperBound(e *entry, main membranes.Objective, upper membranes.UpperBound) {
	e.upper = trace.UpperBound(upper)
	if q := s.problem.Question(); q.Largest && main == membranes.Cost {
		e.upper.Value = float64(q.Value(int64(upper.Value)))
	}
	e.Upper = &e.upper
}

// setDifference takes a nil set for the empty one.
func (e *entry) setDifference(base int64, before, after evaluator.Set) {
	appendNodes := func(nodes []int32, i int, word uint64) []int32 {
		for ; word != 0; word &= word - 1 {
			nodes = append(nodes, int32(i<<6+bits.TrailingZeros64(word)))
		}
		return nodes
	}
	add, drop := e.set.Add[:0], e.set.Drop[:0]
	for i, word := range after {
		var old uint64
		if i < len(before) {
			old = before[i]
		}
		add, drop = appendNodes(add, i, word&^old), appendNodes(drop, i, old&^word)
	}
	e.set = trace.Difference{Base: base, Add: add, Drop: drop}
	e.Set = &e.set
}

func (s *system) setValue(e *entry, i *membranes.Individual) {
	e.value = s.valueOf(i)
	e.Value = &e.value
}

func (s *system) setParents(e *entry, d *membranes.Division) {
	e.parents = [...]trace.Value{s.valueOf(&d.Own), s.valueOf(&d.Archived), s.valueOf(&d.Mate)}
	e.Parents = e.parents[:]
}

func (s *system) valueOf(i *membranes.Individual) trace.Value {
	v := trace.Value{Cost: s.problem.Amount(i.Cost), Pairs: i.Pairs, Origin: i.Origin}
	if q := s.problem.Question(); q.Largest {
		v.Largest = q.Value(i.Pairs)
	}
	return v
}

// log passes a record to the tracer, and to the watcher too if it is to be shown.
func (s *system) log(e *entry, show bool) {
	if show && s.watcher != nil {
		s.watcher.Show(&e.Record)
	}
	if s.tracer != nil {
		if err := s.tracer.Log(&e.Record); err != nil {
			s.fail(err)
		}
	}
}

// logLoss logs a message that did not arrive. It does nothing for a bare one, where traced is nil.
func (s *system) logLoss(traced *tracedMessage, fate trace.Fate, why trace.Reason) {
	if traced != nil {
		e := new(entry)
		s.fillRecord(e, traced, fate, max(traced.sent, s.scheduler.now()))
		e.Reason = why
		s.log(e, traced.followed)
	}
}
