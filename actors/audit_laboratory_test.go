package actors

import (
	"slices"
	"testing"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

// checkCounts compares every counter of a result with the log. A resumed run began with
// the counts of its state. No rule may have panicked.
func (a *audit) checkCounts(t *testing.T, r *Result, from *State) {
	t.Helper()
	type counters struct {
		Counts
		Divisions, Lost, Crashes int64
	}
	logged := counters{from.Counts, from.Divisions, from.Lost, from.Crashes}
	logged.Messages += int64(len(a.records))
	var divides, divided, restarts, spawns int64
	add := func(counter *int64, counts bool) {
		if counts {
			*counter++
		}
	}
	for i := range a.records {
		m := &a.records[i]
		add(&logged.Divisions, m.Type == trace.Grow && m.Fate == trace.Delivered)
		add(&logged.Adoptions, m.Outcome == trace.Adopted)
		add(&logged.Cytolyses, m.Type == trace.Cytolysis)
		add(&logged.Dropped, m.Fate == trace.Dropped)
		add(&logged.Crashes, m.Outcome == trace.Crashed)
		add(&divides, m.Type == trace.Divide)
		add(&divided, m.Type == trace.Divided)
		add(&restarts, m.Type == trace.Restart)
		add(&spawns, m.Type == trace.Spawn && m.Outcome == trace.Admitted && a.byID(m.Cause).Type == trace.Select)
		logged.Admissions += int64(m.Admitted)
	}
	if divided != r.Divisions-from.Divisions || restarts != r.Crashes-from.Crashes || spawns != r.Admissions-from.Admissions {
		t.Errorf("the log has %d Divided, %d restarts and %d archived offspring; the result is %+v", divided, restarts, spawns, r)
	}
	logged.Abandoned, logged.Lost = r.Abandoned, r.Lost
	if r.Generations == r.Config.Generations {
		// Every place in every generation has an offspring or is abandoned, and each Divide but the last of an offspring was lost.
		logged.Abandoned = int64(r.Generations*r.Config.PoolSize) - logged.Divisions
		logged.Lost = from.Lost + divides - divided
	}
	if counted := (counters{r.Counts, r.Divisions, r.Lost, r.Crashes}); counted != logged {
		t.Errorf("the result counts %+v, and the log %+v", counted, logged)
	}
}

func (a *audit) byID(id int64) *trace.Record {
	if a.index == nil {
		a.index = make([]*trace.Record, len(a.records)+1)
		for i := range a.records {
			a.index[a.records[i].ID] = &a.records[i]
		}
	}
	return a.index[id]
}

// holder is a membrane or an archived one, as the log describes it.
type holder struct {
	set   evaluator.Set
	value trace.Value
	main  string
	upper *trace.UpperBound
}

// checkHoldings rebuilds every membrane from a log with sets. Each set must have the stated
// objectives, a membrane must hand out what it is said to hold and fuse by its stated upper
// bound, and the archive must end with the sets of the result.
func (a *audit) checkHoldings(t *testing.T, r *Result) {
	t.Helper()
	p, e := r.Problem, evaluator.New(r.Problem)
	held, whenAsked := map[trace.Address]holder{}, map[int64]trace.Value{}
	for i := range a.records {
		m := &a.records[i]
		h := held[m.To]
		if m.Main != "" {
			h.main = m.Main
		}
		if m.Upper != nil {
			h.upper = m.Upper
		}
		if m.Type == trace.Fuse && (m.Outcome == trace.Adopted || m.Outcome == trace.Refused) {
			h.checkFusion(t, m, r.Config)
		}
		if m.Set != nil {
			if m.Type != trace.Fuse {
				h.set = held[trace.Address{Role: trace.Archived, Index: m.Set.Base}].set
			}
			h.set, h.value = changed(h.set, m.Set, p.Graph().Nodes()), *m.Value
			if at := e.Evaluate(h.set); p.Amount(at.Cost) != h.value.Cost || at.Pairs != h.value.Pairs {
				t.Fatalf("after %v the set has %v", m, at)
			}
		}
		held[m.To] = h
		switch {
		case m.Outcome == trace.Emptied, m.Type == trace.Cytolysis:
			delete(held, m.To)
		case m.To.Role == trace.Membrane && m.Fate == trace.Delivered && m.Type != trace.Restart && h.set == nil:
			t.Fatalf("%v is handled by an empty membrane", m)
		case m.Type == trace.Ask, m.Type == trace.Survey:
			whenAsked[m.ID] = h.value
		case m.From.Role == trace.Membrane && m.Value != nil && *m.Value != whenAsked[m.Cause]:
			t.Fatalf("%v comes from a membrane that held %v", m, whenAsked[m.Cause])
		case m.Type == trace.Select && m.Outcome == trace.Admitted:
			a.checkSelectShows(t, m)
		}
	}
	for _, s := range r.Front {
		if !slices.ContainsFunc(a.records, func(m trace.Record) bool {
			return m.To.Role == trace.Archived && m.Set != nil && slices.Equal(held[m.To].set, s.Removed)
		}) {
			t.Fatalf("no archived membrane holds the set of %v", s.Point)
		}
	}
}

// checkSelectShows fails unless a Select shows one of the solutions that it brought into the archive.
func (a *audit) checkSelectShows(t *testing.T, s *trace.Record) {
	t.Helper()
	for id := s.ID + 1; id <= int64(len(a.records)); id++ {
		if m := a.byID(id); m.Cause == s.ID && m.Type == trace.Spawn && *m.Value == *s.Value {
			return
		}
	}
	t.Fatalf("%v shows a solution that was not archived", s)
}

func changed(before evaluator.Set, d *trace.Difference, nodes int) evaluator.Set {
	set := evaluator.NewSet(nodes)
	copy(set, before)
	for _, v := range d.Add {
		set.Add(v)
	}
	for _, v := range d.Drop {
		set.Delete(v)
	}
	return set
}

// checkFusion: a membrane never leaves its upper bound, and always takes the chance to get within it.
func (h *holder) checkFusion(t *testing.T, m *trace.Record, cfg config.Config) {
	t.Helper()
	if (h.upper == nil) != cfg.Algorithm.Weighted() {
		t.Fatalf("at %v the upper bound is %v", m, h.upper)
	}
	if h.upper == nil {
		return
	}
	within := func(v *trace.Value) bool {
		if h.main == "cost" {
			return float64(v.Pairs) <= h.upper.Value
		}
		return v.Cost <= h.upper.Value
	}
	if own, offered := within(&h.value), within(m.Value); own != offered && offered != (m.Outcome == trace.Adopted) {
		t.Fatalf("%v, though the membrane held %v under the bound %v", m, h.value, *h.upper)
	}
}

// checkContacts: a membrane asks, and offers its offspring to, only those that the topology
// and the cuts in force allow. It judges the cuts that last to the end.
func (a *audit) checkContacts(t *testing.T, cfg config.Config) {
	t.Helper()
	peers, parents := cfg.Topology.Peers(cfg.Membranes), map[int64]int{}
	inForce, cutAtCause := map[int]bool{}, map[int64][]*config.Event{}
	for i := range a.records {
		m := &a.records[i]
		from, to := int(m.From.Index), int(m.To.Index)
		switch m.Type {
		case trace.Onset, trace.Relief:
			inForce[m.Event] = m.Type == trace.Onset
		case trace.Divide, trace.Grow:
			for k := range cfg.Scenario {
				if e := &cfg.Scenario[k]; inForce[k+1] && e.Effect == config.Cut && e.To == (config.Moment{}) {
					cutAtCause[m.ID] = append(cutAtCause[m.ID], e)
				}
			}
		case trace.Bud:
			if m.Fate == trace.Delivered && m.Outcome == "" {
				parents[m.Division] = from
			}
		case trace.Fuse, trace.Ask:
			if m.Type == trace.Fuse {
				from = parents[m.Division]
			}
			if from == to && m.Type == trace.Ask && (peers != nil || cfg.Algorithm == config.MEALS) {
				t.Fatalf("%v: the membrane asks itself", m)
			}
			if from != to && peers != nil && !slices.Contains(peers[from], to) {
				t.Fatalf("%v: membrane %d has the peers %v", m, from, peers[from])
			}
			for _, e := range cutAtCause[m.Cause] {
				if m.Fate != trace.Dropped && e.Side(from, cfg.Membranes) != e.Side(to, cfg.Membranes) {
					t.Fatalf("%v crosses the cut %v", m, e)
				}
			}
		}
	}
}
