// Package describe measures a network, whole or without some of its nodes or links, for
// the commands info and evaluate.
package describe

import (
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/input"
)

// format is the version of the JSON output. New fields do not raise it.
const format = 1

// firstNodes is the number of ids that show how the file was read.
const firstNodes = 5

// Info is what was read, with the figures of the paper's Table 1.
type Info struct {
	Format     int      `json:"format"`
	Name       string   `json:"name"`
	Source     string   `json:"source"`
	ReadAs     string   `json:"read_as"`
	Notes      []string `json:"notes"`
	FirstNodes []string `json:"first_nodes"`
	Labelled   int      `json:"labelled"`
	Attributes []string `json:"attributes"`

	Question       evaluator.Question `json:"question,omitzero"`
	NearPairs      *int64             `json:"near_pairs,omitzero"`      // within the question's hops
	EdgeAttributes []string           `json:"edge_attributes,omitzero"` // read only if links are removed

	Nodes int `json:"nodes"`
	Edges int `json:"edges"`
	Connectedness
	Isolated           int     `json:"isolated"`
	MeanDegree         float64 `json:"mean_degree"`
	MaxDegree          int     `json:"max_degree"`
	ArticulationPoints int     `json:"articulation_points"`
	Clustering         float64 `json:"clustering"`
	ClusteringSamples  int     `json:"clustering_samples"` // 0 when exact
	MeanPathLength     float64 `json:"mean_path_length"`
	PathSamples        int     `json:"mean_path_length_samples"` // 0 when exact
	Leaves             int     `json:"leaves"`
	LeafNeighbours     int     `json:"leaf_neighbours"`

	Costs     string  `json:"costs"`
	TotalCost float64 `json:"total_cost"`
	MinCost   float64 `json:"min_cost"`
	MaxCost   float64 `json:"max_cost"`
	Protected int     `json:"protected"`
}

// Connectedness says how far a graph holds together.
type Connectedness struct {
	Pairs      int64 `json:"pairs"`
	Components int   `json:"components"`
	Largest    int   `json:"largest"`
}

func (p *Connectedness) add(members []evaluator.Node) {
	p.Pairs += evaluator.PairsAmong(len(members))
	p.Components++
	p.Largest = max(p.Largest, len(members))
}

// Network measures a loaded problem. Samples are seeded, so the result is repeatable.
func Network(in *input.Input) *Info {
	p, g, n := in.Problem, in.Problem.Graph(), in.Network
	info := &Info{
		Format: format, Name: in.Name, Source: in.Source, ReadAs: n.Format,
		Notes: append([]string{}, n.Notes...), Attributes: append([]string{}, n.Attributes()...),
		Nodes: g.Nodes(), Edges: g.Edges(), MeanDegree: 2 * float64(g.Edges()) / float64(g.Nodes()),
		Question: p.Question(), Costs: in.Costs, TotalCost: p.Amount(p.TotalCost()),
	}
	if p.Question().Hops > 0 {
		info.NearPairs = new(p.IntactPairs())
	}
	if n.Stated != nil {
		info.EdgeAttributes = n.Stated.Attributes()
	}
	var pathWork float64
	evaluator.New(p).Components(evaluator.NewSet(p.Variables()), func(members []evaluator.Node) {
		info.add(members)
		for _, v := range members {
			pathWork += float64(len(members)) * float64(1+g.Degree(v))
		}
	})
	cheapest, costliest, besideLeaf := p.Cost(0), p.Cost(0), evaluator.NewSet(g.Nodes())
	for v := range evaluator.Node(p.Variables()) {
		cheapest, costliest = min(cheapest, p.Cost(v)), max(costliest, p.Cost(v))
		if p.Protected(v) {
			info.Protected++
		}
	}
	for v := range evaluator.Node(g.Nodes()) {
		info.MaxDegree = max(info.MaxDegree, g.Degree(v))
		switch g.Degree(v) {
		case 0:
			info.Isolated++
		case 1:
			info.Leaves++
			besideLeaf.Add(g.Neighbours(v)[0])
		}
		if n.Label(v) != g.ID(v) {
			info.Labelled++
		}
		if v < firstNodes {
			info.FirstNodes = append(info.FirstNodes, g.ID(v))
		}
	}
	info.MinCost, info.MaxCost, info.LeafNeighbours = p.Amount(cheapest), p.Amount(costliest), besideLeaf.Len()
	info.ArticulationPoints = articulationPoints(g)
	info.Clustering, info.ClusteringSamples = clustering(g, exactClusteringWork)
	info.MeanPathLength, info.PathSamples = meanPathLength(g, pathWork > exactPathWork, sampledPathWork)
	return info
}
