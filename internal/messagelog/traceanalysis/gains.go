package traceanalysis

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"math/bits"
	"slices"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

const greatestGains = 10

// Gains says what improved the archive. Each list of groups divides up the same divisions.
type Gains struct {
	Format int             `json:"format"`
	Run    tracelog.Header `json:"run"`
	Clock  string          `json:"clock"`
	Total  Yield           `json:"total"`

	Kinds     []Yield `json:"kinds"`
	Sources   []Yield `json:"sources"`   // by the message that brought the dividing membrane its own solution
	Parents   []Yield `json:"parents"`   // by the parent that is nearest to the offspring
	Staleness []Yield `json:"staleness"` // by that of the Select
	Membranes []Yield `json:"membranes"` // by the membrane that divided

	Greatest []Admission `json:"greatest"`
	Warnings `json:"warnings"`
}

// Yield is what a group of divisions brought.
type Yield struct {
	Group      string  `json:"group"`
	Divisions  int64   `json:"divisions"`  // that sent a Select
	Successful int64   `json:"successful"` // of which the archive admitted something
	Solutions  int64   `json:"solutions"`  // admitted
	Surviving  int64   `json:"surviving"`  // still archived at the log's end
	Work       int64   `json:"work"`       // in edge visits; only mea-ls states it
	Gain       float64 `json:"gain"`       // see [area]
	Share      float64 `json:"share"`      // of the total gain

	area area
}

// Admission is one Select that the archive accepted.
type Admission struct {
	Message   int64         `json:"message"`
	Time      time.Duration `json:"time"`
	Division  int64         `json:"division"`
	Membrane  string        `json:"membrane"`
	Kind      string        `json:"kind"`
	Solutions int64         `json:"solutions"`
	Gain      float64       `json:"gain"`
	Share     float64       `json:"share"`
}

// group is a row of a table. The rows are listed by rank, and then by name.
type group struct {
	rank int64
	name string
}

var (
	unknownGroup  = group{math.MaxInt64, "unknown"}
	startingGroup = group{0, "the start"}
	ownGroup      = group{1, "Fuse from its own offspring"}
	othersGroup   = group{2, "Fuse from another's offspring"}
	restoredGroup = group{3, "Restore, after a crash"}
	lostGroup     = group{math.MaxInt64, "lost"}
	parentGroups  = [...]group{{0, "the dividing membrane"}, {1, "the archive's, by Lend"}, {2, "the mate's, by Ask"}}
)

// The ways to divide up the divisions.
const (
	byKind = iota
	bySource
	byParent
	byStaleness
	byMembrane
	groupings
)

// contribution is what is known of one division.
type contribution struct {
	number   int64
	membrane int64 // -1 while unknown
	groups   [groupings]group
	own      []provenance // what its membrane held at each Divide
	parents  []Parent

	selected  bool // its Select lies in the window
	selection int64
	time      time.Duration
	solutions int64
	work      int64
	area      area
}

// provenance is how a membrane came by the solution of a division.
type provenance struct {
	origin int64
	source group
}

type gainCounter struct {
	window   *tracelog.Window
	budget   *float64 // nil for a run that seeks the whole front
	best     staircase
	recent   map[int64]*contribution // the latest barrenAge divisions
	latest   *contribution           // of the archive's latest Select; nil before the first
	held     map[int64]provenance    // by membrane
	archived map[int64]*contribution // by archived membrane
	total    Yield
	tables   [groupings]map[group]*Yield
	greatest []*contribution

	limit     int64   // the run's -largest, or 0
	leastCost float64 // of the sets that meet it; 0 until one does
}

// GainsOf asks for the [Gains] of the divisions whose Select lies in the window's stretch
// of the run, and whose membrane the window names. Its memory does not grow with the log.
func GainsOf(header *tracelog.Header, window *tracelog.Window) (Question, error) {
	if !header.Filter.HoldsAll(trace.Select, trace.Spawn, trace.Cytolysis) {
		return nil, fmt.Errorf("the archive's gains need every Select, Spawn and Cytolysis, and this log holds only the messages of %s", header.Filter)
	}
	if len(window.Types) > 0 || window.Division != 0 {
		return nil, errors.New("-gains counts whole divisions, so it takes neither -types nor -division")
	}
	a := &gainCounter{
		window: window, budget: header.Budget, limit: int64(header.Largest), total: Yield{Group: "all"},
		recent: map[int64]*contribution{}, held: map[int64]provenance{}, archived: map[int64]*contribution{},
	}
	if intact := header.Intact(); intact > 0 { // Removing nothing is always possible, even if it was never archived.
		a.best.admit(Point{Pairs: intact})
	}
	for i := range a.tables {
		a.tables[i] = map[group]*Yield{}
	}
	return a, nil
}

func (a *gainCounter) Add(r *trace.Record) {
	switch {
	case tracelog.Admits(r):
		a.admit(r)
	case r.Type == trace.Cytolysis:
		delete(a.archived, r.To.Index)
	case tracelog.Adopts(r):
		a.adopt(r)
	case r.Division == 0:
	case r.Type == trace.Divide:
		c := a.division(r.Division)
		if c.membrane = r.To.Index; r.Fate == trace.Delivered {
			c.own = append(c.own, a.held[c.membrane])
		}
	case r.Type == trace.Bud && r.Fate == trace.Delivered && r.Outcome == "" && len(r.Parents) > 0:
		a.bud(r)
	case r.Type == trace.Select:
		a.selection(r)
	case r.Type == trace.Divided:
		c := a.division(r.Division)
		c.groups[byKind], c.work = group{name: cmp.Or(r.Kind, "none")}, r.Work
	}
}

func (a *gainCounter) division(number int64) *contribution {
	c := a.recent[number]
	if c == nil {
		c = &contribution{number: number, membrane: -1}
		for i := range c.groups {
			c.groups[i] = unknownGroup
		}
		a.recent[number] = c
		if old := a.recent[number-barrenAge]; old != nil {
			a.settle(old)
			delete(a.recent, old.number)
		}
	}
	return c
}

func (a *gainCounter) adopt(r *trace.Record) {
	held := provenance{r.Value.Origin, startingGroup}
	switch r.Type {
	case trace.Restore:
		held.source = restoredGroup
	case trace.Fuse:
		held.source = othersGroup
		if c := a.recent[r.Division]; c != nil && c.membrane == r.To.Index {
			held.source = ownGroup
		}
	}
	a.held[r.To.Index] = held
}

func (a *gainCounter) bud(r *trace.Record) {
	c := a.division(r.Division)
	c.membrane, c.parents = r.From.Index, c.parents[:0]
	for _, own := range c.own {
		if own.source.name != "" && own.origin == r.Parents[0].Origin {
			c.groups[bySource] = own.source
		}
	}
	for _, value := range r.Parents[:min(len(r.Parents), len(parentGroups))] {
		c.parents = append(c.parents, Parent{Point: pointOf(value)})
	}
}

func (a *gainCounter) selection(r *trace.Record) {
	c := a.division(r.Division)
	c.selected, c.selection, c.time = a.window.Covers(r), r.ID, r.Received
	if r.Value != nil && len(c.parents) > 0 {
		c.groups[byParent], c.parents = parentGroups[nearest(c.parents, pointOf(*r.Value))], nil
	}
	if c.groups[byStaleness] = lostGroup; r.Fate == trace.Delivered {
		if a.latest = c; r.Outcome != trace.Crashed {
			c.groups[byStaleness] = stalenessGroup(r.Stale)
		}
	}
}

// stalenessGroup has 0, 1, 2 to 3, 4 to 7, and so on.
func stalenessGroup(stale int64) group {
	if stale < 2 {
		return group{stale, fmt.Sprint(stale)}
	}
	first := int64(1) << (bits.Len64(uint64(stale)) - 1)
	return group{first, fmt.Sprintf("%d to %d", first, 2*first-1)}
}

func (a *gainCounter) admit(r *trace.Record) {
	var gain area
	switch {
	case a.limit != 0:
		gain = a.admitUnderLimit(r.Value)
	case a.budget == nil:
		gain = a.best.admit(pointOf(*r.Value))
	case r.Value.Cost <= *a.budget: // Within a budget all costs are alike, so only the pairs count.
		gain = a.best.admit(Point{Pairs: r.Value.Count()})
	}
	// The archive handles one Select at a time, and logs the Spawns before it takes the next.
	if c := a.latest; c != nil && r.Outcome == trace.Admitted {
		c.solutions++
		c.area.add(gain)
		a.archived[r.To.Index] = c
	}
}

// admitUnderLimit counts only the cost, since all sets that meet the limit are otherwise alike.
func (a *gainCounter) admitUnderLimit(v *trace.Value) (gain area) {
	if v.Largest > a.limit || v.Cost == 0 || a.leastCost != 0 && v.Cost >= a.leastCost {
		return gain
	}
	if a.leastCost != 0 {
		gain.right = math.Log(a.leastCost / v.Cost)
	}
	a.leastCost = v.Cost
	return gain
}

// rows returns the yields to which a division counts.
func (a *gainCounter) rows(c *contribution) []*Yield {
	if !c.selected || !a.window.Membranes.Contains(c.membrane) {
		return nil
	}
	if c.membrane >= 0 {
		c.groups[byMembrane] = group{c.membrane, trace.Address{Role: trace.Membrane, Index: c.membrane}.String()}
	}
	rows := []*Yield{&a.total}
	for i, g := range c.groups {
		if a.tables[i][g] == nil {
			a.tables[i][g] = &Yield{Group: g.name}
		}
		rows = append(rows, a.tables[i][g])
	}
	return rows
}

func (a *gainCounter) settle(c *contribution) {
	rows := a.rows(c)
	for _, y := range rows {
		y.Divisions++
		y.Successful += min(c.solutions, 1)
		y.Solutions += c.solutions
		y.Work += c.work
		y.area.add(c.area)
	}
	if c.solutions > 0 && rows != nil {
		// The axis may still grow and change the order, so many more are kept than are shown.
		const kept = 100 * greatestGains
		if a.greatest = append(a.greatest, c); len(a.greatest) == 2*kept {
			a.keepGreatest(kept)
		}
	}
}

func (a *gainCounter) keepGreatest(n int) {
	slices.SortFunc(a.greatest, func(c, d *contribution) int {
		return cmp.Or(cmp.Compare(a.best.size(d.area), a.best.size(c.area)), cmp.Compare(c.number, d.number))
	})
	a.greatest = a.greatest[:min(n, len(a.greatest))]
}

func (a *gainCounter) Answer(log *tracelog.Log) (Answer, error) {
	for _, number := range slices.Sorted(maps.Keys(a.recent)) {
		a.settle(a.recent[number])
	}
	for _, c := range a.archived {
		for _, y := range a.rows(c) {
			y.Surviving++
		}
	}
	g := &Gains{
		Format: Format, Run: log.Header.Brief(), Clock: log.Header.ClockName(), Total: a.measured(&a.total),
		Kinds: a.list(byKind), Sources: a.list(bySource), Parents: a.list(byParent), Staleness: a.list(byStaleness), Membranes: a.list(byMembrane),
		Greatest: []Admission{}, Warnings: append(Warnings{}, log.Warnings()...),
	}
	if !log.Header.Filter.HoldsAll(trace.Divide, trace.Bud, trace.Fuse) {
		g.Sources = []Yield{}
		g.Warnings = append(g.Warnings, "without every Divide, Bud and Fuse, the log cannot tell how a membrane came by its solution")
	}
	a.keepGreatest(greatestGains)
	for _, c := range a.greatest {
		y := a.measured(&Yield{area: c.area})
		g.Greatest = append(g.Greatest, Admission{c.selection, c.time, c.number, c.groups[byMembrane].name, c.groups[byKind].name, c.solutions, y.Gain, y.Share})
	}
	return g, nil
}

func (a *gainCounter) measured(y *Yield) Yield {
	if y.Gain = a.best.size(y.area); y.Gain > 0 {
		y.Share = y.Gain / a.best.size(a.total.area)
	}
	return *y
}

func (a *gainCounter) list(grouping int) []Yield {
	table, list := a.tables[grouping], []Yield{}
	for _, g := range slices.SortedFunc(maps.Keys(table), func(g, h group) int {
		return cmp.Or(cmp.Compare(g.rank, h.rank), cmp.Compare(g.name, h.name))
	}) {
		list = append(list, a.measured(table[g]))
	}
	return list
}
