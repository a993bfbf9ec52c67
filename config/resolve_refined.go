package config

import (
	"cmp"
	"math"
	"slices"
)

// The tuning values behind the defaults of mea-ls. Those marked "tuned" come from
// factorial trials on about half of the published graphs.
const (
	// Without a time limit, a run does defaultWork edge visits, which keeps it
	// short, but within these numbers of passes over the graph.
	defaultWork              = 3e9
	fewestPasses, mostPasses = 800, 2e5

	frontEffortFactor     = 0.3 // many short anneals cover a front; tuned
	budgetEffortFactor    = 36  // one budget repays long ones; tuned
	fewestDivisionsFactor = 40  // on a large graph, one budget still gets so many divisions; tuned
	cyclePasses           = 60  // about the least work of a division that cuts the graph afresh
	frontMembranes        = 24  // tuned
	frontNeighbours       = 3   // tuned
	divisionsPerMembrane  = 8   // on one budget; tuned
	longEffort            = 2e7 // a division with this effort takes far longer than its messages
	mostBudgetMembranes   = 48
	largestPool           = 16

	archiveBits                     = 600_000_000 // 75 MB, at a bit for each node of each set
	smallestArchive, largestArchive = 512, 8192
)

// resolveRefined fills in the defaults of mea-ls. They follow from the graph's
// size and from the horizon, the work that the whole run can expect. As that
// grows, anneals get longer and more numerous in equal measure.
func (c *Config) resolveRefined(nodes, edges int) {
	pass := float64(nodes + 2*edges)
	horizon := min(mostPasses*pass, max(defaultWork, fewestPasses*pass))
	if c.Time > 0 && c.Generations == 0 {
		horizon = c.Time.Seconds() * WorkPerSecond * float64(c.Cores)
	}
	effort, membranes, neighbours := math.Sqrt(frontEffortFactor*horizon*pass), frontMembranes, frontNeighbours
	if c.Focused() {
		// Membranes on one bound would all take the best offspring, so each keeps to its own.
		effort, neighbours = math.Sqrt(budgetEffortFactor*horizon*pass), 1
		membranes = int(min(mostBudgetMembranes, max(2, horizon/effort/divisionsPerMembrane)))
		effort = min(effort, horizon/fewestDivisionsFactor)
	}
	if slices.Contains(c.Without, Population) {
		effort, c.InFlight = horizon, cmp.Or(c.InFlight, 1)
	}
	c.Effort = cmp.Or(c.Effort, int64(min(maxEffort, effort+1)))
	c.Membranes = cmp.Or(c.Membranes, max(membranes, c.Neighbours, c.PoolSize))
	c.Neighbours = cmp.Or(c.Neighbours, min(neighbours, c.Membranes))
	c.PoolSize = cmp.Or(c.PoolSize, min(largestPool, c.Membranes))
	c.PoolInterval = cmp.Or(c.PoolInterval, 1)
	if c.Effort >= longEffort { // a waiting division would miss what the running ones find, to save a moment
		c.InFlight = cmp.Or(c.InFlight, c.Cores)
	}
	c.InFlight = cmp.Or(c.InFlight, c.Cores+1)
	c.ArchiveSize = cmp.Or(c.ArchiveSize, max(smallestArchive, min(largestArchive, archiveBits/max(1, nodes))))
	if c.Time == 0 {
		c.Generations = cmp.Or(c.Generations, int(min(maxGenerations, max(1, horizon/max(float64(c.Effort), cyclePasses*pass)/float64(c.PoolSize)))))
	}
}
