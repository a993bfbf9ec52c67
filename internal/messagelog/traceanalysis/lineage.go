package traceanalysis

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/cndp-actors/cndp-actors/actors/trace"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/numfmt"
	"github.com/cndp-actors/cndp-actors/internal/messagelog/tracelog"
)

// barrenAge is the number of later divisions after which one is forgotten, if
// no membrane and no archive took its offspring.
const barrenAge = 1 << 16

// Lineage is where a solution came from.
type Lineage struct {
	Format   int                `json:"format"`
	Question evaluator.Question `json:"question,omitzero"`
	Clock    string             `json:"clock"`
	Solution Point              `json:"solution"`

	// Chain leads from the solution back to the starting population. Of each
	// division's parents it follows the one nearest in the objectives.
	Chain []int64 `json:"chain"`

	// Divisions is the solution's division and all its ancestors, the latest first.
	Divisions []Division `json:"divisions"`
	Warnings  `json:"warnings"`
}

// Division is the making of one offspring.
type Division struct {
	Division   int64         `json:"division"`
	Generation int           `json:"generation"`
	Time       time.Duration `json:"time"`
	Membrane   string        `json:"membrane"`
	Message    int64         `json:"message"` // the id of its Bud
	Parents    []Parent      `json:"parents"`
	Followed   int           `json:"followed"` // the index of the parent that the chain follows; -1 off the chain
}

// Parent is a solution that went into a division, and how its holder came by it.
type Parent struct {
	Point
	Holder  string     `json:"holder"`
	Via     trace.Type `json:"via,omitempty"`     // Fuse, or the holder's Spawn or Restore
	Message int64      `json:"message,omitempty"` // the id of that message
}

// holding is an actor with a solution, and the message that brought the two together.
type holding struct {
	holder  trace.Address
	value   trace.Value
	message int64
	via     trace.Type
}

type division struct {
	bud        int64
	generation int
	time       time.Duration
	membrane   trace.Address
	parents    []holding
	lenders    []holding // the senders of Variables, until the Bud
	arrivals   []holding // where its solutions were adopted or archived
}

// genealogy gathers the divisions of a log. Its memory grows with the number
// of solutions that were adopted or archived.
type genealogy struct {
	choose    func(*genealogy) (Point, error)
	divisions map[int64]*division // 0 stands for the starting population
	archive   archive
}

// LineageOfCost asks for the [Lineage] of the front's best point that costs at most the budget.
func LineageOfCost(header *tracelog.Header, budget float64) (Question, error) {
	return newGenealogy(header, func(g *genealogy) (Point, error) { return g.within(budget) })
}

// LineageOfDivision asks for the [Lineage] of a division's first solution that was adopted or archived.
func LineageOfDivision(header *tracelog.Header, number int64) (Question, error) {
	return newGenealogy(header, func(g *genealogy) (Point, error) { return g.madeBy(number) })
}

func newGenealogy(header *tracelog.Header, choose func(*genealogy) (Point, error)) (Question, error) {
	if !header.Filter.HoldsAll(trace.Variables, trace.Bud, trace.Fuse, trace.Spawn, trace.Cytolysis) {
		return nil, fmt.Errorf("a lineage needs every Variables, Bud, Fuse, Spawn and Cytolysis, and this log holds only the messages of %s", header.Filter)
	}
	return &genealogy{choose: choose, divisions: map[int64]*division{0: {}}, archive: archive{}}, nil
}

func (g *genealogy) Add(r *trace.Record) {
	g.archive.add(r)
	switch {
	case tracelog.Admits(r) || tracelog.Adopts(r):
		d := g.division(r.Value.Origin)
		d.arrivals = append(d.arrivals, holding{r.To, *r.Value, r.ID, r.Type})
	case r.Fate != trace.Delivered || r.Division == 0:
	case r.Type == trace.Variables && r.Value != nil:
		d := g.division(r.Division)
		d.lenders = append(d.lenders, holding{holder: r.From, value: *r.Value})
	case r.Type == trace.Bud && r.Outcome != trace.Refused: // A second attempt may bud late, with other parents.
		g.bud(r)
	}
}

func (g *genealogy) division(number int64) *division {
	d := g.divisions[number]
	if d == nil {
		d = &division{}
		g.divisions[number] = d
		if old := number - barrenAge; old > 0 && g.divisions[old] != nil && len(g.divisions[old].arrivals) == 0 {
			delete(g.divisions, old)
		}
	}
	return d
}

func (g *genealogy) bud(r *trace.Record) {
	d := g.division(r.Division)
	d.bud, d.generation, d.time, d.membrane = r.ID, r.Generation, r.Received, r.From
	d.parents = make([]holding, len(r.Parents))
	for i, value := range r.Parents {
		// The dividing membrane stands in for a parent that never answered.
		d.parents[i] = holding{holder: r.From, value: value}
		for _, lender := range d.lenders {
			if i > 0 && lender.value == value && (i == 1) == (lender.holder.Role == trace.Archived) {
				d.parents[i] = lender
			}
		}
	}
	d.lenders = nil
}

func (g *genealogy) within(budget float64) (Point, error) {
	front := g.archive.front()
	if len(front) == 0 {
		return Point{}, errors.New("the log ends before any solution was archived")
	}
	for _, p := range slices.Backward(front) {
		if p.Cost <= budget {
			return p, nil
		}
	}
	return Point{}, fmt.Errorf("no point of the front costs at most %s; the cheapest costs %s", numfmt.Amount(budget), numfmt.Amount(front[0].Cost))
}

func (g *genealogy) madeBy(number int64) (Point, error) {
	d := g.divisions[number]
	if number == 0 || d == nil || len(d.arrivals) == 0 {
		return Point{}, fmt.Errorf("the log has no solution of division %d that was adopted or archived", number)
	}
	return pointOf(d.arrivals[0].value), nil
}

func (g *genealogy) Answer(log *tracelog.Log) (Answer, error) {
	solution, err := g.choose(g)
	if err != nil {
		return nil, err
	}
	l := &Lineage{Format: Format, Question: log.Header.Question, Clock: log.Header.ClockName(), Solution: solution, Chain: []int64{}, Divisions: []Division{}, Warnings: append(Warnings{}, log.Warnings()...)}
	index, missing := map[int64]int{}, 0
	seen := map[int64]bool{0: true}
	for queue := []int64{solution.Origin}; len(queue) > 0; queue = queue[1:] {
		number := queue[0]
		if seen[number] {
			continue
		}
		seen[number] = true
		d := g.divisions[number]
		if d == nil || d.bud == 0 {
			missing++
			continue
		}
		described := Division{number, d.generation, d.time, d.membrane.String(), d.bud, []Parent{}, -1}
		for _, p := range d.parents {
			described.Parents = append(described.Parents, g.parent(p, d.bud))
			queue = append(queue, p.value.Origin)
		}
		index[number] = len(l.Divisions)
		l.Divisions = append(l.Divisions, described)
	}
	for child := solution; ; {
		i, ok := index[child.Origin]
		if !ok || l.Divisions[i].Followed >= 0 {
			break
		}
		d := &l.Divisions[i]
		l.Chain = append(l.Chain, d.Division)
		if len(d.Parents) == 0 {
			break
		}
		d.Followed = nearest(d.Parents, child)
		child = d.Parents[d.Followed].Point
	}
	slices.SortFunc(l.Divisions, func(a, b Division) int { return cmp.Compare(b.Message, a.Message) })
	if missing > 0 {
		l.Warnings = append(l.Warnings, fmt.Sprintf("the Bud of %d ancestral divisions is unknown, so the lineage is incomplete", missing))
	}
	return l, nil
}

// parent finds the latest message before the Bud that gave the holder its solution.
func (g *genealogy) parent(h holding, bud int64) Parent {
	p := Parent{Point: pointOf(h.value), Holder: h.holder.String()}
	if d := g.divisions[h.value.Origin]; d != nil {
		for _, a := range d.arrivals {
			if a.holder == h.holder && a.value == h.value && a.message < bud {
				p.Via, p.Message = a.via, a.message
			}
		}
	}
	return p
}

// nearest measures by relative differences, which need no scale for either objective.
func nearest(parents []Parent, child Point) int {
	apart := func(a, b float64) float64 { return math.Abs(a-b) / max(a, b, math.SmallestNonzeroFloat64) }
	best, least := 0, math.Inf(1)
	for i, p := range parents {
		if distance := apart(p.Cost, child.Cost) + apart(float64(p.Pairs), float64(child.Pairs)); distance < least {
			best, least = i, distance
		}
	}
	return best
}
