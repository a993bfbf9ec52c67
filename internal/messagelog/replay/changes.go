package replay

import (
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/traceanalysis"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// untold stands for a number that the log does not tell. No true one is negative.
const untold = -1

// change says what a membrane, archived or not, holds from a moment on.
type change struct {
	place   int64 // how many steps of the history came before it
	time    time.Duration
	actor   trace.Address
	spawned bool // the actor did not exist before
	gone    bool

	value trace.Value // its cost is untold if the membrane is empty
	bound int
	upper float64
	main  string
	nodes []int32 // rising, and never changed; nil if the log does not tell them
}

// span is the time for which an event of the scenario was in force.
type span struct{ from, until time.Duration }

// tracker finds the changes in a run's records. It takes the membranes' states from the
// code behind `trace -state`, so that the two agree.
type tracker struct {
	population *traceanalysis.Population
	spans      map[int]span // by the number of the event, from 1
}

func newTracker() tracker {
	// A population reads its header only for statuses and node ids, which the page works out itself.
	return tracker{traceanalysis.NewPopulation(&tracelog.Header{}), map[int]span{}}
}

// add must be given every record, in the log's order.
func (t *tracker) add(r *trace.Record) (change, bool) {
	c := change{time: r.Received, actor: r.To, value: trace.Value{Cost: untold}, bound: untold, upper: untold}
	switch {
	case r.To.Role == trace.Membrane && t.population.Add(r):
		c.take(t.population.Membrane(r.To.Index))
	case tracelog.Admits(r):
		c.value, c.spawned = *r.Value, r.Outcome != trace.Recovered
	case r.Type == trace.Cytolysis:
		c.gone = true
	default:
		t.noteEvent(r)
		return c, false
	}
	return c, true
}

func (t *tracker) noteEvent(r *trace.Record) {
	switch r.Type {
	case trace.Onset:
		t.spans[r.Event] = span{r.Received, untold}
	case trace.Relief:
		t.spans[r.Event] = span{t.spans[r.Event].from, r.Received}
	}
}

func (c *change) take(s traceanalysis.MembraneState) {
	c.main, c.nodes = s.Main, s.Nodes
	if s.Cost != nil {
		c.value = trace.Value{Cost: *s.Cost, Pairs: *s.Pairs, Origin: *s.Origin}
	}
	if s.Bound != nil {
		c.bound = *s.Bound
	}
	if s.UpperBound != nil {
		c.upper = *s.UpperBound
	}
}

// netChanges keeps the last change of each actor. Its zero value is empty.
type netChanges struct {
	list  []change
	index map[int64]int // into list, by packed actor
}

func (n *netChanges) add(c change) {
	i, known := n.index[packed(c.actor)]
	if !known {
		if n.index == nil {
			n.index = map[int64]int{}
		}
		n.index[packed(c.actor)], n.list = len(n.list), append(n.list, c)
		return
	}
	c.spawned = c.spawned || n.list[i].spawned
	if n.list[i] = c; c.spawned && c.gone {
		last := len(n.list) - 1
		n.index[packed(n.list[last].actor)] = i
		n.list[i], n.list = n.list[last], n.list[:last]
		delete(n.index, packed(c.actor))
	}
}

// flush appends the changes to list, all at one moment, and forgets them.
func (n *netChanges) flush(list []change, place int64, at time.Duration) []change {
	for i := range n.list {
		n.list[i].place, n.list[i].time = place, at
		delete(n.index, packed(n.list[i].actor))
	}
	list, n.list = append(list, n.list...), n.list[:0]
	return list
}
