package replay

import (
	"encoding/json"
	"maps"
	"slices"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/dev/gridtest"
	"github.com/cndp-actors/cndp-actors/internal/dev/must"
	"github.com/cndp-actors/cndp-actors/internal/dev/tracetest"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/traceanalysis"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// The columns of a message's row, and of a change's.
const (
	divisionColumn                       = 12
	actorColumn, flipsColumn             = 1, 9
	costColumn, pairsColumn, upperColumn = 2, 3, 7
)

// reader builds up what a page would from a stream's updates.
type reader struct {
	viewer
	wholes    int
	divisions map[int64]int // their messages
	last      map[int64][]float64
	nodes     map[int64]map[int32]bool
}

func (p *reader) read(t *testing.T, l *Live) {
	u, _ := l.updateFor(&p.viewer)
	line, err := json.Marshal(u)
	must.Succeed(t, err)
	var got struct {
		Rows struct{ Messages, Changes string }
	}
	rowsOf := func(table string) (rows [][]float64) {
		must.Succeed(t, json.Unmarshal([]byte(table), &rows))
		return rows
	}
	must.Succeed(t, json.Unmarshal(line, &got))
	if u.Whole {
		*p = reader{p.viewer, p.wholes + 1, map[int64]int{}, map[int64][]float64{}, map[int64]map[int32]bool{}}
	}
	for _, row := range rowsOf(got.Rows.Messages) {
		p.divisions[int64(row[divisionColumn])]++
	}
	for _, row := range rowsOf(got.Rows.Changes) {
		actor := int64(row[actorColumn])
		if p.last[actor] = row; len(row) == actorColumn+1 {
			delete(p.last, actor)
		}
		if p.nodes[actor] == nil {
			p.nodes[actor] = map[int32]bool{}
		}
		for _, flip := range row[min(flipsColumn, len(row)):] {
			if set, node := p.nodes[actor], int32(flip); set[node] {
				delete(set, node)
			} else {
				set[node] = true
			}
		}
	}
}

// fullLog is a tracer that works out the truth from every message, and ends a frame now and then.
type fullLog struct {
	population *traceanalysis.Population
	divisions  map[int64]int
	messages   int
	endFrame   func()
}

func (*fullLog) TracesSets() bool { return true }

func (f *fullLog) Log(r *trace.Record) error {
	f.population.Add(r)
	f.divisions[r.Division]++
	if f.messages++; f.messages%700 == 0 {
		f.endFrame()
	}
	return nil
}

func TestPagesGetWholeDivisionsAndTheTrueStates(t *testing.T) {
	const side, limit = 8, 2000
	c := tracetest.Disturbed()
	c.Generations = 500
	c, err := c.Resolve(side*side, 2*side*(side-1))
	must.Succeed(t, err)
	header, err := tracelog.HeaderOf(trace.Run{Nodes: side * side, Config: c}, trace.Options{Sets: true})
	must.Succeed(t, err)
	live := newLive(&header, limit)
	live.credit.changes = 0 // The first frame's changes are then merged.

	var prompt, stalled reader
	stalled.read(t, live)
	truth := &fullLog{population: traceanalysis.NewPopulation(&header), divisions: map[int64]int{}, endFrame: func() {
		live.tick()
		prompt.read(t, live)
	}}
	result, err := actors.Run(t.Context(), gridtest.Problem(t, side), c, actors.WithTracer(truth), actors.WithWatcher(live))
	must.Succeed(t, err)
	truth.endFrame()
	stalled.read(t, live)

	if prompt.wholes != 1 || stalled.wholes != 2 || !live.merged {
		t.Errorf("in %d frames, the whole run went %d times to a prompt page and %d times to a stalled one", live.frames, prompt.wholes, stalled.wholes)
	}
	if all, some, few := len(truth.divisions), len(prompt.divisions), len(stalled.divisions); few < 10 || 2*few > some || 3*some > 2*all {
		t.Errorf("of %d divisions, a prompt page has %d and a stalled one %d", all, some, few)
	}
	for _, page := range []*reader{&prompt, &stalled} {
		for division, messages := range page.divisions {
			if division != 0 && messages != truth.divisions[division] {
				t.Fatalf("a page has %d of division %d's %d messages", messages, division, truth.divisions[division])
			}
		}
		for _, want := range truth.population.Membranes() {
			actor := packed(trace.Address{Role: trace.Membrane, Index: want.Membrane})
			row, nodes := page.last[actor], slices.Sorted(maps.Keys(page.nodes[actor]))
			if row[costColumn] != *want.Cost || row[pairsColumn] != float64(*want.Pairs) || row[upperColumn] != *want.UpperBound || !slices.Equal(nodes, want.Nodes) {
				t.Errorf("membrane %d ends as %v with the nodes %v, want %s", want.Membrane, row, nodes, cmp.Diff(nil, want))
			}
		}
		if archived := len(page.last) - c.Membranes; archived != len(result.Front) {
			t.Errorf("a page ends with %d archived membranes, want %d", archived, len(result.Front))
		}
	}
}

func TestAnEndlessRunTakesBoundedMemory(t *testing.T) {
	const limit, membranes, frames, divisionsInFrame = 1000, 4, 300, 400
	header := tracelog.Header{Membranes: membranes}
	live := newLive(&header, limit)
	for i := range int64(membranes) {
		live.Show(&trace.Record{Type: trace.Spawn, Fate: trace.Delivered, To: trace.Address{Role: trace.Membrane, Index: i}, Value: &trace.Value{}})
	}
	for division := int64(1); division <= frames*divisionsInFrame; division++ {
		live.Follows(division)
		live.Show(&trace.Record{
			ID: division, Division: division, Received: time.Duration(division), Type: trace.Fuse, Fate: trace.Delivered, Outcome: trace.Adopted,
			To: trace.Address{Role: trace.Membrane, Index: division % membranes}, Value: &trace.Value{Origin: division},
		})
		if division%divisionsInFrame == 0 {
			live.tick()
		}
	}
	last := live.lastFrame()
	if len(live.sample.messages) > limit || len(live.history.changes) > limit || len(last.changes) > int(exactChanges.perFrame)+membranes ||
		len(last.messages) > int(divisionMessages.perFrame) || len(live.divisions.newer) > recentKeys {
		t.Errorf("%d messages and %d changes are kept, and %d and %d of the last frame",
			len(live.sample.messages), len(live.history.changes), len(last.messages), len(last.changes))
	}
	if notes := live.notes(live.thinning()); len(notes) != 3 {
		t.Errorf("the page says only %q", notes)
	}

	var v viewer
	live.updateFor(&v)
	v.bytes = pageBytes + 1
	if u, _ := live.updateFor(&v); !u.Whole || v.bytes != 0 {
		t.Error("a page grows without end")
	}
}
