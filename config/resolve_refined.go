package config

import (
	"cmp"
	"math"
	"slices"
)

// resolveRefined fills in the defaults of mea-ls. They follow from the graph's
// size and from the horizon, the work that the whole run can expect. As that
// grows, anneals get longer and more numerous in equal measure.
func (c *Config) resolveRefined(nodes, edges int) {
	pass := float64(nodes + 2*edges)
	horizon := min(6e5*pass, max(4e9, 800*pass))
	if c.Time > 0 && c.Generations == 0 {
		horizon = c.Time.Seconds() * WorkPerSecond * float64(c.Cores)
	}
	effort, membranes, neighbours := math.Sqrt(0.3*horizon*pass), 24, 3
	if c.Budget != nil {
		// Membranes on one bound would all take the best offspring, so each keeps to its own.
		effort, neighbours = math.Sqrt(12*horizon*pass), 1
		membranes = int(min(48, max(2, horizon/effort/8)))
	}
	if slices.Contains(c.Without, Population) {
		effort, c.InFlight = horizon, cmp.Or(c.InFlight, 1)
	}
	c.Effort = cmp.Or(c.Effort, int64(min(maxEffort, effort+1)))
	c.Membranes = cmp.Or(c.Membranes, max(membranes, c.Neighbours, c.PoolSize))
	c.Neighbours = cmp.Or(c.Neighbours, min(neighbours, c.Membranes))
	c.PoolSize = cmp.Or(c.PoolSize, min(16, c.Membranes))
	c.PoolInterval = cmp.Or(c.PoolInterval, 1)
	c.InFlight = cmp.Or(c.InFlight, c.Cores+1)
	// A set takes a bit for each node, and the archive 75 MB at most.
	c.ArchiveSize = cmp.Or(c.ArchiveSize, max(64, min(8192, 600_000_000/max(1, nodes))))
	if c.Time == 0 {
		c.Generations = cmp.Or(c.Generations, int(min(maxGenerations, max(1, horizon/float64(c.Effort)/float64(c.PoolSize)))))
	}
}
