package report

import (
	"bytes"
	"cmp"
	"encoding/json"
	"io"
	"math/bits"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/run/components"
	"github.com/cndp-actors/cndp-actors/internal/run/trust"
)

// pageData is the type Data of page/model.js.
type pageData struct {
	Folder    string       `json:"folder"`
	Question  pageQuestion `json:"question"`
	Nodes     int          `json:"nodes"`
	Variables int          `json:"variables"` // the nodes or links that there are
	Count     int64        `json:"count"`     // what the question counts, in the intact network
	TotalCost float64      `json:"totalCost"`

	graph *pageGraph

	Points  []pagePoint `json:"points"`
	Knee    int         `json:"knee"`
	Start   int         `json:"start"`   // the point that the page opens on
	Stretch int         `json:"stretch"` // the last point of the stretch where decisions are made

	Budget *float64    `json:"budget"` // the run's own
	Proven bool        `json:"proven"` // no set within that budget beats the points
	Trust  []pageTrust `json:"trust"`
	Beyond int         `json:"beyond"` // the index in Trust for a budget that is past all points and the run's own

	History  [][2]float64 `json:"history"`  // seconds and HV
	Progress [][2]float64 `json:"progress"` // seconds and the measure that [Run.progress] names
	Virtual  bool         `json:"virtual"`  // the seconds are those of the virtual clock
}

type pageQuestion struct {
	Counted string `json:"counted"`
	Element string `json:"element"`
	Largest bool   `json:"largest"`
	Hops    int    `json:"hops"`
}

type pagePoint struct {
	Cost       float64    `json:"cost"`
	Count      int64      `json:"count"` // what the question counts
	Pairs      int64      `json:"pairs"` // that are connected
	Removed    int        `json:"removed"`
	Components int        `json:"components"`
	Largest    []int32    `json:"largest"`
	Classes    [][2]int32 `json:"classes"`
	Changes    numbers    `json:"changes"` // the elements in which the set differs from the one before
	Trust      int        `json:"trust"`   // an index in pageData.Trust
}

// pageTrust is a [trust.Assessment] that suits many budgets.
type pageTrust struct {
	Verdict trust.Verdict `json:"verdict"`
	Text    string        `json:"text"`
	Command []string      `json:"command"` // to be joined by the budget; null if there is none
}

func (r *Run) pageData(within limits) *pageData {
	p, q, cfg := r.Problem, r.Problem.Question(), r.Search.Config
	data := &pageData{
		Folder: escape.ShellPath(r.Folder), Question: pageQuestion{q.Counted(), q.Element(), q.Largest, q.Hops},
		Nodes: p.Graph().Nodes(), Variables: p.Variables(), Count: q.Value(p.IntactPairs()), TotalCost: p.Amount(p.TotalCost()),
		Budget: cfg.Budget, Virtual: cfg.Virtual(), History: [][2]float64{},
	}
	var sets []evaluator.Set
	data.graph, sets = r.graphAndSets(within)
	r.addPoints(data, sets, shownPoints(r.Front, sets, within.changes))
	data.Proven = cfg.Algorithm == config.Exact && len(data.Points) == len(r.Front)
	if data.Start = data.Knee; cfg.Focused() {
		data.Start = len(data.Points) - 1
	}
	r.addTrust(data)
	for _, at := range r.Search.History {
		data.History = append(data.History, [2]float64{at.Elapsed.Seconds(), at.HV})
	}
	_, data.Progress = r.progress()
	return data
}

// WriteTo writes the data as one JSON object. It takes the graph as it is,
// whereas package json would scan all its megabytes again.
func (d *pageData) WriteTo(w io.Writer) (int64, error) {
	rest, err := json.Marshal(d)
	if err := cmp.Or(err, d.graph.err); err != nil {
		return 0, err
	}
	rest[0] = ','
	return io.Copy(w, io.MultiReader(bytes.NewReader(d.graph.encoded[:len(d.graph.encoded)-1]), bytes.NewReader(rest)))
}

func (r *Run) addPoints(data *pageData, sets []evaluator.Set, shown []int) {
	p, knee, stretch := r.Problem, evaluator.Knee(r.Front.Points()), r.stretchEnd()
	before := make(evaluator.Set, len(sets[0]))
	for k, i := range shown {
		s, pieces := r.Front[i], &r.Pieces[i]
		if i == knee {
			data.Knee = k
		}
		if i <= stretch {
			data.Stretch = k
		}
		data.Points = append(data.Points, pagePoint{
			Cost: p.Amount(s.Cost), Count: p.Question().Value(s.Pairs), Pairs: pieces.Pairs, Removed: s.Removed.Len(), Components: pieces.Components(),
			Largest: pieces.Largest[:min(len(pieces.Largest), pieces.Components())], Classes: classes(pieces),
			Changes: changes(before, sets[i]),
		})
		before = sets[i]
	}
}

func (r *Run) addTrust(data *pageData) {
	add := func(a trust.Assessment, command ...string) int {
		data.Trust = append(data.Trust, pageTrust{a.Verdict, a.Text, command})
		return len(data.Trust) - 1
	}
	atBudget := func(budget float64) int {
		a := r.Trust.AtBudget(budget)
		switch last := len(data.Trust) - 1; {
		case last >= 0 && data.Trust[last].Text == a.Text:
			return last
		case a.Command == "":
			return add(a)
		}
		before, after := r.Trust.BudgetCommand(a.Verdict)
		return add(a, before, after)
	}
	for i := range data.Points {
		data.Points[i].Trust = atBudget(data.Points[i].Cost)
	}
	last := &data.Points[len(data.Points)-1]
	past := last.Cost
	if data.Budget != nil {
		past, last.Trust = *data.Budget, atBudget(*data.Budget)
	}
	data.Beyond = atBudget(2*past + data.TotalCost)
	if r.Trust.Limit > 0 {
		if a := r.Trust.AtLimit(r.Trust.Limit); a.Command == "" {
			last.Trust = add(a)
		} else {
			last.Trust = add(a, a.Command)
		}
	}
}

// progress returns the name of the measure that best shows the search's progress, and its values over time.
func (r *Run) progress() (name string, values [][2]float64) {
	p, search := r.Problem, r.Search
	values = [][2]float64{}
	switch {
	case r.Trust.Limit > 0:
		for _, at := range search.History {
			values = append(values, [2]float64{at.Elapsed.Seconds(), at.LastCost})
		}
		return "Cost of meeting the limit", values
	case search.BreakupCost > 0:
		for _, at := range search.History {
			if at.BreakupCost > 0 {
				values = append(values, [2]float64{at.Elapsed.Seconds(), at.BreakupCost})
			}
		}
		return "Breakup cost", values
	}
	for _, at := range search.History {
		if at.FewestPairs >= 0 {
			values = append(values, [2]float64{at.Elapsed.Seconds(), float64(p.Question().Value(at.FewestPairs))})
		}
	}
	return capitalised(p.Question().Counted()), values
}

func classes(c *components.Summary) [][2]int32 {
	counts := make([][2]int32, bits.Len32(uint32(c.Largest[0])))
	for k := range counts {
		counts[k] = [2]int32{c.Classes[k].Components, c.Classes[k].Nodes}
	}
	return counts
}
