package report

import (
	"math/bits"
	"slices"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/run/components"
	"github.com/cndp-actors/cndp-actors/internal/run/delta"
	"github.com/cndp-actors/cndp-actors/internal/run/thinning"
)

// maxName is the number of characters after which the page cuts a name short.
const maxName = 120

// limits keep the page small, and quick to open.
type limits struct {
	drawnNodes, drawnEdges int // a graph within these is drawn
	wholeNodes, wholeEdges int // within these, the page holds the graph and ranks nodes by the pairs that return
	listed                 int // beyond them, it lists this many nodes; see nodesToList
	changes                int // nodes that enter or leave the set, summed along the front
}

var pageLimits = limits{
	drawnNodes: 10_000, drawnEdges: 60_000,
	wholeNodes: 50_000, wholeEdges: 400_000,
	listed: 20_000, changes: 1_000_000,
}

// pageData is the type Data of page/model.js. The page numbers the nodes that
// it lists from 0, and codes a rising list of them as the gaps between them.
type pageData struct {
	Folder    string  `json:"folder"`
	Nodes     int     `json:"nodes"`
	Pairs     int64   `json:"pairs"`
	TotalCost float64 `json:"totalCost"`
	Draw      bool    `json:"draw"`

	IDs       []string  `json:"ids"`
	Labels    []string  `json:"labels"`
	Costs     []float64 `json:"costs"`
	Degrees   []int     `json:"degrees"`
	Protected []int     `json:"protected"`
	Links     [][]int32 `json:"links"` // each node's higher neighbours, from itself; null without the whole graph

	Points  []pagePoint  `json:"points"`
	Knee    int          `json:"knee"`
	Start   int          `json:"start"`   // the point that the page opens on
	History [][2]float64 `json:"history"` // seconds and HV
	Virtual bool         `json:"virtual"` // the seconds are those of the virtual clock

	Budget *float64 `json:"budget"` // the run's own
	Proven bool     `json:"proven"` // no set within that budget beats the points

	Progress [][2]float64 `json:"progress"` // seconds and the breakup cost, or the fewest pairs if the run has none
}

type pagePoint struct {
	Cost       float64    `json:"cost"`
	Pairs      int64      `json:"pairs"`
	Removed    int        `json:"removed"`
	Components int        `json:"components"`
	Largest    []int32    `json:"largest"`
	Classes    [][2]int32 `json:"classes"`
	Changes    []int32    `json:"changes"` // the listed nodes in which the set differs from the one before
}

func (r *Run) pageData(within limits) *pageData {
	p, g := r.Problem, r.Problem.Graph()
	data := &pageData{
		Folder: escape.ShellPath(r.Folder), Nodes: g.Nodes(), Pairs: p.IntactPairs(), TotalCost: p.Amount(p.TotalCost()),
		Draw: g.Nodes() <= within.drawnNodes && g.Edges() <= within.drawnEdges,
		IDs:  []string{}, Protected: []int{}, History: [][2]float64{}, Progress: [][2]float64{},
	}
	listed := evaluator.NewSet(g.Nodes())
	if g.Nodes() <= within.wholeNodes && g.Edges() <= within.wholeEdges {
		for v := range evaluator.Node(g.Nodes()) {
			listed.Add(v)
		}
		data.Links = links(g)
	} else {
		listed = nodesToList(r.Front, g.Nodes(), within.listed)
	}
	places := r.listNodes(data, listed)

	knee := evaluator.Knee(r.Front.Points())
	sets := listedSets(r.Front, listed, places)
	before := make(evaluator.Set, len(sets[0]))
	for k, i := range shownPoints(r.Front, sets, within.changes) {
		s, pieces := r.Front[i], &r.Pieces[i]
		if i == knee {
			data.Knee = k
		}
		data.Points = append(data.Points, pagePoint{
			Cost: p.Amount(s.Cost), Pairs: s.Pairs, Removed: g.Nodes() - pieces.Nodes(), Components: pieces.Components(),
			Largest: pieces.Largest[:min(len(pieces.Largest), pieces.Components())], Classes: classes(pieces),
			Changes: changes(before, sets[i]),
		})
		before = sets[i]
	}
	data.Start, data.Budget, data.Virtual = data.Knee, r.Search.Config.Budget, r.Search.Config.Virtual()
	data.Proven = r.Search.Config.Algorithm == config.Exact && len(data.Points) == len(r.Front)
	if data.Budget != nil {
		data.Start = len(data.Points) - 1
	}
	for _, at := range r.Search.History {
		data.History = append(data.History, [2]float64{at.Elapsed.Seconds(), at.HV})
		switch {
		case at.BreakupCost > 0:
			data.Progress = append(data.Progress, [2]float64{at.Elapsed.Seconds(), at.BreakupCost})
		case r.Search.BreakupCost == 0 && at.FewestPairs >= 0:
			data.Progress = append(data.Progress, [2]float64{at.Elapsed.Seconds(), float64(at.FewestPairs)})
		}
	}
	return data
}

// listNodes describes the listed nodes, and returns the page's number for each.
func (r *Run) listNodes(data *pageData, listed evaluator.Set) (places []int32) {
	p, g := r.Problem, r.Problem.Graph()
	places = make([]int32, g.Nodes())
	for v := range listed.All() {
		places[v] = int32(len(data.IDs))
		if p.Protected(v) {
			data.Protected = append(data.Protected, len(data.IDs))
		}
		data.IDs = append(data.IDs, escape.Short(g.ID(v), maxName))
		data.Costs = append(data.Costs, p.Amount(p.Cost(v)))
		data.Degrees = append(data.Degrees, g.Degree(v))
		if r.Labels != nil {
			data.Labels = append(data.Labels, escape.Short(r.Labels[v], maxName))
		}
	}
	return places
}

func links(g *evaluator.Graph) [][]int32 {
	rows, gaps := make([][]int32, g.Nodes()), make([]int32, 0, g.Edges())
	for v := range evaluator.Node(g.Nodes()) {
		from, last := len(gaps), v
		for _, u := range g.Neighbours(v) {
			if u > v {
				gaps, last = append(gaps, u-last), u
			}
		}
		rows[v] = gaps[from:]
	}
	return rows
}

// nodesToList returns at most size nodes. Up to half are those of the cheapest
// sets, which can thus be shown whole, and the rest are those in the most sets.
func nodesToList(front evaluator.Front, nodes, size int) evaluator.Set {
	// A node that is in the sets from a to b-1 loses a as it enters, and gains b as it leaves.
	times := make([]int32, nodes)
	for i, before := range delta.Steps(front) {
		for v := range delta.Nodes(before, front[i].Removed) {
			times[v] -= int32(i * delta.Sign(before, v))
		}
	}
	for v := range front[len(front)-1].Removed.All() {
		times[v] += int32(len(front))
	}
	chosen, room := evaluator.NewSet(nodes), size/2
cheapest:
	for _, s := range front {
		for v := range s.Removed.All() {
			if room == 0 {
				break cheapest
			}
			if !chosen.Has(v) {
				chosen.Add(v)
				times[v], room, size = 0, room-1, size-1
			}
		}
	}
	tally := make([]int, len(front)+1)
	for _, t := range times {
		tally[t]++
	}
	least := len(front)
	for ; least > 1 && tally[least] < size; least-- {
		size -= tally[least]
	}
	for v, t := range times {
		if int(t) == least {
			size--
		}
		if int(t) > least || int(t) == least && size >= 0 {
			chosen.Add(evaluator.Node(v))
		}
	}
	return chosen
}

// listedSets returns each set's listed nodes, by the page's numbers for them.
func listedSets(front evaluator.Front, listed evaluator.Set, places []int32) []evaluator.Set {
	sets := make([]evaluator.Set, len(front))
	set := evaluator.NewSet(listed.Len())
	for i, before := range delta.Steps(front) {
		for v := range delta.Nodes(before, front[i].Removed) {
			if listed.Has(v) {
				set[places[v]>>6] ^= 1 << (places[v] & 63)
			}
		}
		sets[i] = slices.Clone(set)
	}
	return sets
}

// shownPoints returns the indices of a part of the front, with its ends and its
// knee, whose listed sets take at most limit changes to code.
func shownPoints(front evaluator.Front, sets []evaluator.Set, limit int) []int {
	return thinning.ToFit(front.Points(), int64(limit), func(kept []int) (total int64) {
		before := make(evaluator.Set, len(sets[0]))
		for _, i := range kept {
			total, before = total+int64(delta.Len(before, sets[i])), sets[i]
		}
		return total
	})
}

func changes(before, after evaluator.Set) []int32 {
	gaps, last := []int32{}, int32(0)
	for place := range delta.Nodes(before, after) {
		gaps, last = append(gaps, place-last), place
	}
	return gaps
}

func classes(c *components.Summary) [][2]int32 {
	counts := make([][2]int32, bits.Len32(uint32(c.Largest[0])))
	for k := range counts {
		counts[k] = [2]int32{c.Classes[k].Components, c.Classes[k].Nodes}
	}
	return counts
}
