package membranes

import (
	"cmp"
	"math"
	"slices"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

// The search for near pairs. Shares are of the effort, unless they say otherwise.
const (
	hopsWideShare      = 0.01 // of the total cost; from this budget on, the start also restores from total removal
	hopsStartEfforts   = 4    // for a greedy pass of the start,
	hopsLeastStartWork = 1e6  // but at least this work
	hopsBetweenWork    = 1e8
	hopsSurveyDivisor  = 10
	hopsMostHarvest    = 64

	hopsAmpleSweeps      = 100 // with the effort to count each removed node so often, the restarts have half their weight
	hopsDissectionWeight = 0.4 // if all connected pairs are near,
	hopsScarceWeight     = 3   // and so much more if the effort is too small for an anneal that counts hops
	hopsUnionRate        = 0.3
	hopsOvershootRate    = 0.3
	hopsCycleRate        = 0.5 // searches for connected pairs that make a thin cut by a multilevel cycle
	hopsFromParentRate   = 0.3 // those that anneal the parent

	hopsOvershootLow, hopsOvershootHigh = 0.1, 1 // as shares of the cost
	hopsFreshOvershoot                  = 2
	hopsFreshRounds                     = 3
	hopsNoiseLow, hopsNoiseHigh         = 0.2, 3 // see near.Pass
	hopsHeatLow, hopsHeatHigh           = 0.01, 0.3

	hopsShakeShare       = 0.2
	hopsDisconnectShare  = 0.5
	hopsDisconnectPasses = 2000 // at most, over the graph
	hopsGreedyShare      = 0.4
	hopsLeastAnnealShare = 0.2
	hopsHarvestShare     = 0.15
)

// The defaults. A count is the work of evaluating the whole graph, and the horizon is the work that the run can expect.
const (
	hopsDefaultWork                  = 3e9 // without a time limit, but within these numbers of counts
	hopsFewestCounts, hopsMostCounts = 12, 5e4

	hopsFrontEffortFactor, hopsBudgetEffortFactor = 1, 3 // the effort is the root of this × horizon × count
	hopsFewestDivisions                           = 30
	hopsFrontMembranes                            = 24
	hopsDivisionsPerMembrane                      = 8 // on one budget
	hopsMostBudgetMembranes                       = 16
	hopsLargestPool                               = 16

	hopsRecountShare                        = 0.1 // of the horizon, for counting every saved set again
	hopsFrontCountShare                     = 0.2 // of a count, that a typical set of a whole front takes
	hopsLeastFrontSets, hopsLeastBudgetSets = 12, 2
)

// resolveHops fills in the defaults of mea-ls for near pairs. They follow from the work of a
// count, which grows with the hops and can be thousands of passes over the graph.
func resolveHops(p *evaluator.Problem, cfg config.Config) (config.Config, error) {
	usual, err := cfg.Resolve(p.Variables(), p.Graph().Edges())
	if err != nil {
		return usual, err
	}
	count := float64(p.EvaluationWork())
	horizon := min(hopsMostCounts*count, max(hopsDefaultWork, hopsFewestCounts*count))
	if cfg.Time > 0 && cfg.Generations == 0 {
		horizon = cfg.Time.Seconds() * config.WorkPerSecond * float64(usual.Cores)
	}
	factor, sets, leastSets := float64(hopsFrontEffortFactor), hopsRecountShare*horizon/count/hopsFrontCountShare, hopsLeastFrontSets
	if cfg.Focused() {
		factor, sets, leastSets = hopsBudgetEffortFactor, hopsRecountShare*horizon/count, hopsLeastBudgetSets
	}
	effort, membranes := min(math.Sqrt(factor*horizon*count), horizon/hopsFewestDivisions), hopsFrontMembranes
	if cfg.Focused() {
		membranes = int(min(hopsMostBudgetMembranes, max(2, horizon/effort/hopsDivisionsPerMembrane)))
	}
	if !slices.Contains(cfg.Without, config.Population) {
		cfg.Effort = cmp.Or(cfg.Effort, int64(min(effort, float64(math.MaxInt32))+1))
	}
	cfg.Effort = cmp.Or(cfg.Effort, usual.Effort)
	cfg.Membranes = cmp.Or(cfg.Membranes, max(membranes, cfg.Neighbours, cfg.PoolSize))
	cfg.PoolSize = cmp.Or(cfg.PoolSize, min(hopsLargestPool, cfg.Membranes))
	cfg.ArchiveSize = cmp.Or(cfg.ArchiveSize, max(leastSets, int(min(sets, float64(usual.ArchiveSize)))))
	if cfg.Time == 0 {
		cfg.Generations = cmp.Or(cfg.Generations, int(min(math.MaxInt16, max(1, horizon/float64(cfg.Effort)/float64(cfg.PoolSize)))))
	}
	return cfg.Resolve(p.Variables(), p.Graph().Edges())
}
