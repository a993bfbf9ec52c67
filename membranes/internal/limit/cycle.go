package limit

import (
	"slices"

	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/membranes/internal/multilevel"
)

// Cycle runs one multilevel cycle, and returns a set that about meets the limit, or nil if time ran out.
// Without parents it cuts the graph afresh. Otherwise it improves the first, and can also cut where the others do.
func (s *Solver) Cycle(limit int, parents ...evaluator.Set) evaluator.Set {
	if len(s.nodes) == 0 {
		return evaluator.NewSet(0)
	}
	// Near the graph's own size, the limit asks for a small piece to be cut off.
	piece := float64(max(1, min(limit, int(s.weight)-limit)))
	plan := multilevel.Plan{
		Seed: s.rng.Next(), Heat: s.rng.LogUniform(cycleHeatLow, cycleHeatHigh),
		SweepFactor: cycleSweeps, LevelWork: min(s.pass(), mostLevelWork),
		Limit: multilevel.Limit{
			Size: int32(limit), ClusterMass: float32(piece * s.rng.LogUniform(clusterShareLow, clusterShareHigh)),
			GroupPrice: s.rng.LogUniform(groupPriceLow, groupPriceHigh) * float64(limit) / piece, VertexPrice: vertexPrice,
		},
		TimeUsed: func(work int64) float64 { return s.timeUsed(s.work + work) },
	}
	if len(parents) > 0 {
		plan.Start, plan.Boundary = parents[0], slices.Clone(parents[0])
		for _, set := range parents[1:] {
			for v := range set.All() {
				plan.Boundary.Add(v)
			}
		}
	}
	cut := s.partitioner.Confine(&s.graph.Graph, plan)
	s.work += cut.Work
	return cut.Removed
}

// Polish is a short anneal of a set whose separators are in about the right places. Its length follows the size of the cut.
func (s *Solver) Polish(start evaluator.Set, limit int, most int64) Cut {
	size := int64(fewestTrials)
	for v := range start.All() {
		size += moveWork + int64(len(s.graph.Row(v)))
	}
	return s.Anneal(start, Plan{Limit: limit, Work: min(most, int64(polishSweeps*float64(size))+polishPasses*s.pass()), Heat: polishHeat})
}
