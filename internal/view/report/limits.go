package report

import "github.com/cndp-actors/cndp-actors/evaluator"

// maxName is the number of characters after which the page cuts a name short.
const maxName = 120

// graphSize bounds a graph.
type graphSize struct{ nodes, edges int }

func (s graphSize) fits(g *evaluator.Graph) bool { return g.Nodes() <= s.nodes && g.Edges() <= s.edges }

// limits keep the page small, and quick to save and to open.
type limits struct {
	laidOut graphSize // without coordinates, the page lays out a graph of this size
	whole   graphSize // and holds one of this size whole
	mapped  graphSize // with coordinates, it holds and draws one of this size
	listed  int       // of a larger graph it lists this many nodes or links; see chooseListed
	changes int       // nodes or links that enter or leave the set, summed along the front
}

var pageLimits = limits{
	laidOut: graphSize{50_000, 600_000},
	whole:   graphSize{400_000, 1_500_000},
	mapped:  graphSize{2_000_000, 4_000_000},
	listed:  60_000, changes: 2_000_000,
}
