package report

import (
	"math/bits"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/base/escape"
	"github.com/cndp-actors/cndp-actors/internal/run/components"
	"github.com/cndp-actors/cndp-actors/internal/run/thinning"
)

// maxName is the number of characters after which the page cuts a name short.
const maxName = 120

// limits keep the page small, and quick to open.
type limits struct {
	drawnNodes, drawnEdges int // a graph within these is drawn
	wholeNodes, wholeEdges int // within these, the page holds the graph and ranks nodes by the pairs that return
	listed                 int // beyond them, it lists this many nodes: those removed most often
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
		IDs:  []string{}, Protected: []int{}, History: [][2]float64{},
	}
	listed := evaluator.NewSet(g.Nodes())
	if g.Nodes() <= within.wholeNodes && g.Edges() <= within.wholeEdges {
		for v := range evaluator.Node(g.Nodes()) {
			listed.Add(v)
		}
		data.Links = links(g)
	} else {
		listed = mostRemoved(r.Front, g.Nodes(), within.listed)
	}
	places := r.listNodes(data, listed)

	knee := evaluator.Knee(r.Front.Points())
	before := evaluator.NewSet(g.Nodes())
	for k, i := range shownPoints(r.Front, listed, within.changes) {
		s, pieces := r.Front[i], &r.Pieces[i]
		if i == knee {
			data.Knee = k
		}
		data.Points = append(data.Points, pagePoint{
			Cost: p.Amount(s.Cost), Pairs: s.Pairs, Removed: s.Removed.Len(), Components: pieces.Components(),
			Largest: pieces.Largest[:min(len(pieces.Largest), pieces.Components())], Classes: classes(pieces),
			Changes: changes(before, s.Removed, listed, places),
		})
		before = s.Removed
	}
	data.Start = data.Knee
	if r.Search.Config.Budget != nil {
		data.Start = len(data.Points) - 1
	}
	for _, at := range r.Search.History {
		data.History = append(data.History, [2]float64{at.Elapsed.Seconds(), at.HV})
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

// mostRemoved returns at most size nodes: those in the most sets of a front.
func mostRemoved(front evaluator.Front, nodes, size int) evaluator.Set {
	times, tally := make([]int32, nodes), make([]int, len(front)+1)
	for _, s := range front {
		for v := range s.Removed.All() {
			times[v]++
		}
	}
	for _, t := range times {
		tally[t]++
	}
	least := len(front)
	for ; least > 1 && tally[least] < size; least-- {
		size -= tally[least]
	}
	chosen := evaluator.NewSet(nodes)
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

// shownPoints returns the indices of a part of the front, with its ends and its
// knee, whose sets take at most limit changes to code.
func shownPoints(front evaluator.Front, listed evaluator.Set, limit int) []int {
	return thinning.ToFit(front.Points(), int64(limit), func(kept []int) (total int64) {
		before := make(evaluator.Set, len(listed))
		for _, i := range kept {
			for w, word := range front[i].Removed {
				total += int64(bits.OnesCount64((before[w] ^ word) & listed[w]))
			}
			before = front[i].Removed
		}
		return total
	})
}

func changes(before, after, listed evaluator.Set, places []int32) []int32 {
	gaps, last := []int32{}, int32(0)
	for i := range listed {
		for word := (before[i] ^ after[i]) & listed[i]; word != 0; word &= word - 1 {
			place := places[i<<6+bits.TrailingZeros64(word)]
			gaps, last = append(gaps, place-last), place
		}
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
